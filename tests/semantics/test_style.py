import pytest

from critter.errors import GrammarError
from critter.pipeline.transfer import Transfer
from critter.semantics.style import MAX_REWORDINGS
from tests.support import meaning_of, outline, translated

STYLE = "grammars/fr/style.rules"

# A rewording, an English sentence, and its French.
CASES = {
    "a unit below the top": ("aimer(2: rue) ==> aimer(2: halle)", "John likes the streets.", "John aime les halles."),
    "a variable is renamed": (
        "aimer(2: X is PLACE) ==> aimer(2: X is pomme)",
        "John likes the street.",
        "John aime la pomme.",
    ),
    "an attribute is tested and set": (
        "X[number = plural] is ANIMAL ==> X[number = singular]",
        "John likes the hogs.",
        "John aime le porc.",
    ),
    "a variable has arguments": (
        "V(1: X is John, 2: Y is PERSON) ==> V(1: Y, 2: X)",
        "John likes Mary.",
        "Mary aime John.",
    ),
    "a node is dropped": ("monter(1: prix(1: X)) ==> monter(1: X)", "The price of the hog rose.", "Le porc montait."),
    "a modifier is added": (
        "marcher(inv-1!: M) ==> marcher(inv-1: lentement)",
        "John walks.",
        "John marche lentement.",
    ),
    "an absent modifier is there": (
        "marcher(inv-1!: M) ==> marcher(inv-1: à_pied)",
        "John walks slowly.",
        "John marche lentement.",
    ),
    "a type is excluded": (
        "aimer(2: X is not ANIMAL) ==> aimer(2: X[number = plural])",
        "John likes the hog.",
        "John aime le porc.",
    ),
    "a unit is repeated": (
        "aimer(1: X, 2: Y is X) ==> aimer(1: X, 2: Y is Mary)",
        "John likes John.",
        "John aime Mary.",
    ),
    "a unit is not repeated": (
        "aimer(1: X, 2: Y is X) ==> aimer(1: X, 2: Y is rue)",
        "John likes Mary.",
        "John aime Mary.",
    ),
    "the context is there": ("rue, A is ANIMAL ==> halle", "The hog crosses the street.", "Le porc traverse la halle."),
    "the context is not": ("rue, A is ANIMAL ==> halle", "John crosses the street.", "John traverse la rue."),
    "the result would be ill typed": ("manger ==> traverser", "John eats the apple.", "John mange la pomme."),
}


def styled(toy_copy, *rewordings):
    toy_copy.append(STYLE, "\n".join(f"@reword {rewording}." for rewording in rewordings))
    return toy_copy.grammar()


def transfer(grammar, text):
    return Transfer(grammar.direction("en", "fr"), meaning_of(grammar.language("en"), text))


@pytest.mark.parametrize("case", CASES)
def test_a_rewording(toy_copy, case):
    rewording, english, french = CASES[case]
    assert translated(styled(toy_copy, rewording), "en", english).target == french


def test_style_is_not_for_reading(toy_copy):
    grammar = styled(toy_copy, "rue ==> halle")
    assert translated(grammar, "en", "John likes the street.").target == "John aime la halle."
    assert translated(grammar, "fr", "John aime la rue.").target == "John likes the street."


def test_what_cannot_be_said_is_not_reworded(toy_copy):
    segment = translated(styled(toy_copy, "aimer(2: X) ==> aimer(2: X[tense = past])"), "en", "John likes Mary.")
    assert (segment.status, segment.target) == ("full", "John aime Mary.")


def test_one_rewording_feeds_another(toy_copy):
    made = transfer(styled(toy_copy, "halle ==> pomme", "rue ==> halle"), "John likes the street.")
    assert outline(made.target) == "aimer(1: John, 2: pomme)"
    assert [position.line for position in made.reworded] == [2, 1]


def test_a_shared_node_stays_shared(toy_copy):
    made = transfer(styled(toy_copy, "vouloir(2: marcher) ==> vouloir(2: manger)"), "John wants to walk.")
    assert outline(made.target) == "vouloir(1: John, 2: manger(1: *John))"


def test_a_dropped_top_hands_over_what_it_has(toy_copy):
    grammar = styled(toy_copy, "vouloir(1: X, 2: V(1: X)) ==> V(1: X)")
    assert translated(grammar, "en", "John wanted to walk.").target == "John marchait."


def test_an_optional_part_is_kept_only_if_it_is_there(toy_copy):
    grammar = styled(toy_copy, "monter(1: prix(1: X), 2?: M) ==> monter(1: X, 2: M)")
    assert translated(grammar, "en", "The price of the hog rose.").target == "Le porc montait."
    assert translated(grammar, "en", "The price of the hog rose 5%.").target == "Le porc montait de 5\xa0%."


@pytest.mark.parametrize(
    ("rewording", "text"),
    [
        ("monter(2: pour_cent) ==> monter", "The price rose 5%."),
        ("monter(1: prix) ==> monter", "The price of the hog rose."),
        ("vouloir(2: marcher) ==> vouloir", "John wants to walk slowly."),
    ],
)
def test_nothing_unnamed_is_lost(toy, toy_copy, rewording, text):
    made = transfer(styled(toy_copy, rewording), text)
    assert made.reworded == []
    assert outline(made.target) == outline(transfer(toy, text).target)


def test_a_class_of_figures(toy_copy):
    toy_copy.append(STYLE, 'figure(small, "\\d").')
    grammar = styled(toy_copy, "monter(2: M[figure = small]) ==> monter(2: M, inv-1: lentement)")
    assert "lentement" in translated(grammar, "en", "The price rose 5%.").target
    assert "lentement" not in translated(grammar, "en", "The price rose 15%.").target


@pytest.mark.parametrize(
    ("figures", "descends"),
    [("120 à 110", True), ("1 000 à 999,5", True), ("9 à 10", False), ("5 à 5", False), ("-2 à -3", False)],
)
def test_a_range_descends_by_the_values_of_its_numbers(shipped, figures, descends):
    segment = translated(shipped, "fr", f"Les prix ont baissé de {figures} euros.")
    assert (segment.status, "fell from" in segment.target) == ("full", descends)


def test_a_rewording_that_feeds_itself_ends(toy_copy):
    made = transfer(styled(toy_copy, "V(inv-1: M) ==> V(inv-1: M, inv-1: à_pied)"), "John walks slowly.")
    assert len(made.reworded) == MAX_REWORDINGS


@pytest.mark.parametrize(
    ("rewording", "cause"),
    [
        ("ru ==> halle", "'ru' is not a unit; did you mean 'rue'"),
        ("X is PLAC ==> X", "'PLAC' is not a semantic type"),
        ("aimer(2: X) ==> aimer", "each variable must stand on both sides"),
        ("rue[numbr = plural] ==> halle", "'numbr' is not an attribute"),
        ("rue[number = dual] ==> halle", "the values of 'number' are singular, plural"),
        ("X[figure = odd] ==> X", "'odd' is not a class of figures"),
        ("rue is PLACE ==> halle", "only a variable takes `is`"),
        ("X ==> X is PLACE", "the right side says what to write"),
        ("rue ==> halle | pomme", "the right side says what to write"),
    ],
)
def test_mistakes_are_named(toy_copy, rewording, cause):
    with pytest.raises(GrammarError, match=cause) as raised:
        styled(toy_copy, rewording).language("fr")
    assert raised.value.position.file == STYLE


@pytest.mark.parametrize("entry", ["like(2!: X) <-> aimer(2: X).", "like(2: X is not PLACE) <-> aimer(2: X)."])
def test_a_transfer_entry_takes_no_negation(toy_copy, entry):
    toy_copy.append("transfer/en-fr/words.transfer", entry)
    with pytest.raises(GrammarError, match="serves both ways"):
        toy_copy.grammar().direction("en", "fr")
