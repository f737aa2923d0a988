"""The generator's first attempt leaves much out. What it needs of that must still be found."""

import pytest

from critter import GrammarError
from critter.pipeline import generation
from tests.support import meaning_of, translated, wordings

RULES = "grammars/en/phrases.rules"
WORDS = "grammars/en/words.lex"


@pytest.fixture
def modes(monkeypatch):
    """The mode of each search that is made."""
    made, search = [], generation.node_terms
    monkeypatch.setattr(generation, "node_terms", lambda *given: made.append(given[2].mode) or search(*given))
    return made


def written(folder, text):
    english = folder.grammar().language("en")
    return wordings(english, meaning_of(english, text), 1)


def test_a_usual_sentence_takes_one_search(toy_copy, modes):
    assert written(toy_copy, "John walks across the street slowly.") == ["John walks across the street slowly."]
    assert modes == ["frugal"]


@pytest.mark.parametrize(
    ("goals", "searches"),
    [
        ("avoid(11)", ["frugal"]),
        ("avoid(12)", ["frugal", "lazy"]),
        ("( N.num = pl ; N.num = sg, avoid(12) )", ["frugal", "lazy"]),
        ("avoid(6), ( N.num = pl ; N.num = sg, avoid(6) )", ["frugal", "lazy"]),
    ],
)
def test_a_costly_alternative_is_written_where_there_is_no_other(toy_copy, modes, goals, searches):
    toy_copy.replace(RULES, "{ NP = N, A.num = N.num }", f"{{ NP = N, A.num = N.num, {goals} }}")
    assert written(toy_copy, "The heifer walks.") == ["The heifer walks."]
    assert modes == searches


@pytest.mark.parametrize(
    ("hint", "text"),
    [("unlikely_with(tense, vp).", "John walks."), ("unlikely_alone(adverb, adjunct).", "John walks slowly.")],
)
def test_a_wrong_hint_costs_only_a_second_search(toy_copy, modes, hint, text):
    toy_copy.append(RULES, hint)
    assert written(toy_copy, text) == [text]
    assert modes == ["frugal", "lazy"]


@pytest.mark.parametrize(
    ("hint", "cause"),
    [
        ("unlikely_with(tens, vp).", "did you mean 'tense'"),
        ("unlikely_with(tense, vpp).", "did you mean 'vp'"),
        ("unlikely_alone(advreb, adjunct).", "did you mean 'adverb'"),
    ],
)
def test_a_misspelt_hint_is_reported_at_its_line(toy_copy, hint, cause):
    place = toy_copy.append(RULES, hint)
    with pytest.raises(GrammarError, match=f"^{place}: .*{cause}"):
        toy_copy.grammar().language("en")


@pytest.mark.parametrize(("cost", "wanted"), [(3, "John walks."), (7, "John strolls to.")])
def test_a_second_choice_of_word_wins_where_the_first_needs_a_costlier_rule(toy_copy, modes, cost, wanted):
    toy_copy.replace(
        RULES, "kind = none]), { projects(VP, V) }", f"kind = none]), {{ projects(VP, V), avoid({cost}) }}"
    )
    toy_copy.append(
        RULES, 'vp(VP) --> ^verb(V[slot.kind = infinitive]), "to", { projects(VP, V), absent(V.slot.ref) }.'
    )
    toy_copy.append(WORDS, "stroll control_verb = walk.")
    assert written(toy_copy, "John walks.") == [wanted]
    assert modes == ["frugal"]


@pytest.mark.parametrize(
    ("source", "text", "wanted"),
    [
        (
            "fr",
            "La prévision est abaissée en raison des prix actuels et de l'augmentation de la production.",
            "due to current prices and the increase",
        ),
        ("fr", "Les prix ont augmenté de 0,50 à 1,00 $.", "0.50 to 1.00 dollars"),
        ("fr", "Le nombre de porcs abattus baisse.", "number of hogs slaughtered"),
        ("en", "Prices rose in May and in June.", "en mai et"),
    ],
)
def test_the_shipped_grammars_keep_their_avoided_wordings(shipped, source, text, wanted):
    assert wanted in translated(shipped, source, text).target
