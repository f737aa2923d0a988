import pytest

from critter.errors import GrammarError
from tests.support import translated

FACTS = "grammars/fr/narration.rules"
DATED, UNDATED = "Le prix monte de 5 %.", "Le prix monte."


@pytest.fixture
def narrating(toy_copy):
    toy_copy.append(FACTS, "narrates(tense, present, past).\ndated_by(MOVEMENT, MEASURE).")
    return toy_copy


def test_only_a_dated_segment_changes_its_tense(narrating):
    grammar = narrating.grammar()
    assert translated(grammar, "fr", DATED).target == "The price rose 5%."
    assert translated(grammar, "fr", UNDATED).target == "The price rises."


def test_the_other_direction_keeps_its_tense(narrating):
    assert translated(narrating.grammar(), "en", "The price rises 5%.").target == "Le prix monte de 5\xa0%."


@pytest.mark.parametrize("fact", ["undated_by(prix).", "undated_by(PRICE).", "undated_with(number, singular)."])
def test_one_node_can_undate_a_segment(narrating, fact):
    narrating.append(FACTS, fact)
    assert translated(narrating.grammar(), "fr", DATED).target == "The price rises 5%."


def test_a_timeless_clause_keeps_its_tense(narrating):
    narrating.append(FACTS, "timeless(which).")
    target = translated(narrating.grammar(), "fr", "Le prix du porc que mange monte de 5 %.").target
    assert target == "The price of the hog which eats rose 5%."


@pytest.mark.parametrize("fact", ["narrates(tense, present, gone).", "timeless(NOTHING).", "ongoing(tense)."])
def test_a_mistaken_fact_is_placed(toy_copy, fact):
    place = toy_copy.append(FACTS, fact)
    with pytest.raises(GrammarError, match=place):
        toy_copy.grammar().language("fr")
