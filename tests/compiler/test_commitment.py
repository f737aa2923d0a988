"""A branch that holds outright cuts the later ones, but only those that could add nothing."""

import pytest

from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from tests.support import meaning_of

RULES = "grammars/en/phrases.rules"
NAME = "NP[sem = N.sem, num = N.num] }"
CLAUSE = "VP[subject = NP.sem, num = NP.num] }"


def with_choice(toy_copy, rule, choice):
    toy_copy.replace(RULES, rule, f"{rule.removesuffix(' }')}, ( {choice} ) }}")
    return toy_copy.grammar().language("en")


def extra_costs(toy, language, text):
    """What each reading costs beyond the one of the unedited grammar."""
    plain = Analysis(toy.language("en"), text).readings[0].cost
    return [reading.cost - plain for reading in Analysis(language, text, 10).readings]


@pytest.mark.parametrize(
    ("choice", "costs"),
    [
        ("N.num = sg ; doubt(3)", [0]),
        ("N.num = pl ; doubt(3)", [3]),
        ("N.sem is not MOTION ; doubt(3)", [0]),
        ("N.sem is MOTION ; doubt(3)", [3]),
        ("N.num = sg, doubt(5) ; doubt(3)", [3, 5]),
        ("N.num = sg ; N.sem.number = plural, doubt(3)", [0, 3]),
    ],
)
def test_readings_that_a_choice_leaves(toy, toy_copy, choice, costs):
    assert extra_costs(toy, with_choice(toy_copy, NAME, choice), "John walks.") == costs


def test_a_branch_that_gives_a_value_leaves_the_others_open(toy, toy_copy):
    toy_copy.replace(RULES, CLAUSE, "VP[subject = NP.sem, num = NP.num], NP.slot.kind = clause }")
    language = with_choice(toy_copy, NAME, "NP.slot.kind = none ; doubt(3), avoid(2)")
    assert extra_costs(toy, language, "John walks.") == [3]
    assert Generation(language, meaning_of(language, "John walks.")).wordings[0].cost == 2


def test_a_test_of_a_type_still_to_come_leaves_the_others_open(toy, toy_copy):
    language = with_choice(toy_copy, "P.object = NP.sem }", "P.target is not MOTION ; doubt(3)")
    assert extra_costs(toy, language, "John walks near the street.") == [3]


def test_generation_weighs_branches_by_their_own_cost(toy_copy):
    language = with_choice(toy_copy, NAME, "N.num = sg, avoid(2) ; doubt(3)")
    assert Generation(language, meaning_of(language, "John walks.")).wordings[0].cost == 0
