import pytest

from critter.acquisition.wordnet.glossary import Glossary
from critter.acquisition.wordnet.terms import analyse
from critter.errors import SetupError


@pytest.fixture
def glossary():
    try:
        return Glossary("fr")
    except SetupError as error:
        pytest.skip(str(error))


@pytest.mark.parametrize(
    ("text", "defined", "opening"),
    [
        ("huile d'olive", "huile d'olive", "Huile destinée"),
        ("broutards", "broutard", "Veau ou agneau"),
        ("broutard de montagne", "broutard", "Veau ou agneau"),
    ],
)
def test_the_most_of_a_term_is_looked_up(glossary, text, defined, opening):
    lemma, senses = glossary.definitions(analyse(text, "fr", "noun"))
    assert (lemma, senses[0][: len(opening)]) == (defined, opening)


def test_a_variant_spelling_takes_the_senses_of_the_other(glossary):
    variant, other = (glossary.definitions(analyse(text, "fr", "noun"))[1] for text in ("sécheresse", "sècheresse"))
    assert variant[0] == other[0]


def test_a_word_or_a_language_may_have_no_definitions(glossary):
    assert glossary.definitions(analyse("xqzzt", "fr", "noun")) == ("", [])
    assert Glossary("en").definitions(analyse("table", "en", "noun")) == ("", [])
