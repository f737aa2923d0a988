"""The parser is spared a choice only where no reading or cost depends on it."""

import pytest

from critter.compiler.indifference import for_parsing
from critter.pipeline.generation import Generation
from tests.support import meaning_of

RULES = "grammars/en/phrases.rules"


def choices_left(toy_copy, goals, note=""):
    toy_copy.append(RULES, "any_number(V) :- ( V.num = sg ; V.num = pl ).")
    toy_copy.append(RULES, f"piece(P) --> ^vp(V), {{ P.sem = V.sem, {goals} }} {note}.")
    compiled = toy_copy.grammar().language("en").compiled
    assert compiled.rules.rules[-1].constraints.choices
    return sum(len(part.choices) for part in for_parsing(compiled.rules, compiled.encoding).rules[-1].constraints.all())


@pytest.mark.parametrize(
    ("goals", "left"),
    [
        ("( V.num = sg ; avoid(3) )", 0),
        ("( V.num = sg ; V.num = pl, avoid(3) )", 0),
        ("( V.sem is MOTION ; V.sem is not MOTION, avoid(3) )", 0),
        ("( V.num = sg ; V.num = pl, ( V.sem is MOTION ; avoid(3) ) )", 0),
        ("( V.num = sg ; V[num = pl, form = base] ; V.form \\= base ; doubt(3) )", 0),
        ("V.slot.kind = none|phrase, ( V.slot.kind = none ; V.slot.kind = phrase, avoid(3) )", 0),
        ("( V.slot.kind = none ; V.slot.kind = phrase, avoid(3) )", 1),
        ("( V.num = sg ; doubt(3) )", 1),
        ("( V.num = sg, doubt(-1) ; avoid(3) )", 1),
        ("( V.num = sg ; V[num = pl, form = base] )", 1),
        ("( V.num = sg, P.num = sg ; V.num = pl, P.num = pl )", 1),
        ("( V.num = P.num ; avoid(3) )", 1),
        ("( V.sem is MOTION ; V.sem is not EVENT )", 1),
        ("( V.sem.tense = past ; avoid(3) )", 1),
        ("( V.num = sg ; V.num = pl, doubt(3), ( V.form = base ; avoid(3) ) )", 1),
        ("( V.num = sg ; V.num = pl, ( V.form = base ; doubt(3) ) )", 2),
    ],
)
def test_choices_that_the_parser_makes(toy_copy, goals, left):
    assert choices_left(toy_copy, goals) == left


def test_a_choice_that_is_given_a_place_in_the_order_stays(toy_copy):
    assert choices_left(toy_copy, "any_number(V)", "@parse(any_number)") == 1


def test_the_generator_still_makes_the_choice(toy, toy_copy):
    toy_copy.replace(
        RULES, "NP[sem = N.sem, num = N.num] }", "NP[sem = N.sem, num = N.num], ( N.num = pl ; avoid(3) ) }"
    )
    plain, edited = (
        Generation(language, meaning_of(language, "John walks.")).wordings[0].cost
        for language in (toy.language("en"), toy_copy.grammar().language("en"))
    )
    assert edited == plain + 3
