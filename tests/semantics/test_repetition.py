import pytest

from critter.errors import GrammarError
from critter.semantics.graph import Meaning
from tests.support import outline, translated

FACTS = "grammars/fr/repetition.rules"


def price_of(goods, number="singular"):
    return Meaning("prix", {"number": number}, {1: Meaning(goods)})


def both(left, right):
    return Meaning("and", {}, {1: left, 2: right})


@pytest.fixture
def merged(toy_copy):
    toy_copy.append("semtypes/conjunctions.types", "unit and < RELATION { typed_as(1, 2) }.")
    toy_copy.append("semtypes/conjunctions.schemas", "and (THING, THING).")
    toy_copy.append(FACTS, "shares_head(and, PRICE).")
    french = toy_copy.grammar().language("fr")
    return lambda meaning: outline(french.tables.repetition.avoid(meaning, french.typing)[0])


def test_conjuncts_share_their_head(merged):
    subject = both(price_of("porc"), both(price_of("taure"), price_of("pomme")))
    assert merged(Meaning("monter", {}, {1: subject})) == "monter(1: prix(1: and(1: porc, 2: and(1: taure, 2: pomme))))"
    assert merged(both(price_of("porc"), price_of("taure"))) == "prix(1: and(1: porc, 2: taure))"


def test_the_rest_of_a_list_stays(merged):
    meaning = both(price_of("porc"), both(price_of("taure"), Meaning("rue")))
    assert merged(meaning) == "and(1: prix(1: and(1: porc, 2: taure)), 2: rue)"


def test_conjuncts_that_differ_keep_their_heads(merged):
    meaning = both(price_of("porc"), price_of("taure", "plural"))
    assert merged(meaning) == "and(1: prix(1: porc), 2: prix(1: taure))"


def test_a_second_use_takes_a_variant(toy_copy):
    toy_copy.append(FACTS, "varies(rue, halle).")
    target = translated(toy_copy.grammar(), "en", "John likes the street near the street.").target
    assert target == "John aime la rue près de la halle."


def test_an_echo_counts_as_a_use(toy_copy):
    toy_copy.append(FACTS, "varies(rue, halle).\nechoes(rue, traverser).")
    grammar = toy_copy.grammar()
    assert translated(grammar, "en", "John crosses the street.").target == "John traverse la halle."
    assert translated(grammar, "en", "John likes the street.").target == "John aime la rue."


def test_an_unknown_unit_is_placed(toy_copy):
    place = toy_copy.append(FACTS, "varies(rue, avenue).")
    with pytest.raises(GrammarError, match=f"{place}.*avenue"):
        toy_copy.grammar().language("fr")
