import pytest

from critter import GrammarError
from critter.pipeline.analysis import Analysis
from tests.support import meaning_of, outline, translated, wordings


def test_frame_maps_complements_to_arguments(toy):
    english = toy.language("en")
    assert outline(meaning_of(english, "John says that Mary likes John.")) == "say(1: John, 2: like(1: Mary, 2: John))"
    assert not Analysis(english, "John walks the street.").readings
    assert not Analysis(english, "John likes.").readings


def test_control_shares_the_subject(shipped):
    promise = meaning_of(shipped.language("en"), "John promised Mary to sell the hogs.")
    assert promise.arguments[3].arguments[1] is promise.arguments[1]


def test_synonym_is_read_and_written_last(toy):
    english = toy.language("en")
    assert wordings(english, meaning_of(english, "The pig walks.")) == ["The hog walks.", "The pig walks."]


def test_gender_comes_from_the_data_unless_the_entry_says(toy_copy):
    toy_copy.replace("grammars/fr/words.lex", "FOOD.", "FOOD { gender = masc }.")
    assert translated(toy_copy.grammar(), "en", "John likes the street.").target == "John aime la rue."
    assert translated(toy_copy.grammar(), "en", "John likes the apple.").target == "John aime le pomme."


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("sow nuon ANIMAL.", "did you mean 'noun'"),
        ("sow noun ANIMEL.", "did you mean 'ANIMAL'"),
        ("hog noun FOOD.", "already declared at grammars/en/words.lex"),
        ("sow noun = hogg.", "did you mean 'hog'"),
        ("stew noun FOOD { sense.sex = male }.", "'stew' has the feature 'sex', which only a CREATURE has"),
        ('sow noun ANIMAL { form("x", "sows") }.', "the tags of 'noun' are s, p"),
        ('sow noun ANIMAL { inflects_like("zzz") }.', "has no noun 'zzz'"),
        ('sow noun ANIMAL { inflects_like("city") }.', "endings differ"),
        ('"sow *" noun ANIMAL.', "directly after the word"),
        ("zorp intransitive MOTION.", "no `guess` tells how to inflect"),
        ('sow noun ANIMAL { locale("en-CA") }.', "not among the `locales`"),
        ("sow noun ANIMAL { ( num = sg ; num = pl ) }.", "cannot have alternatives"),
    ],
)
def test_faulty_entry_is_reported_at_its_line(toy_copy, entry, cause):
    place = toy_copy.append("grammars/en/words.lex", entry)
    with pytest.raises(GrammarError, match=f"^{place}: .*{cause}"):
        toy_copy.grammar().language("en")


def test_the_type_that_a_class_asks_for_is_asked_of_every_entry(toy_copy):
    toy_copy.append("grammars/en/signs.types", "class beast < noun { sense = ANIMAL }.")
    toy_copy.append("grammars/en/words.lex", "ewe beast ANIMAL.")
    place = toy_copy.append("grammars/en/words.lex", "stew beast FOOD.")
    with pytest.raises(GrammarError, match=f"^{place}: 'stew'"):
        toy_copy.grammar().language("en")
