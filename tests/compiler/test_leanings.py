"""A leaning left open gives the reading and the cost that deciding it at once would."""

import pytest

from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from critter.workbench.round_trip import round_trip
from tests.support import meaning_of

RULES = "grammars/en/phrases.rules"
NAME = "NP[sem = N.sem, num = N.num] }"
OBJECT = "projects(VP, V), V.slot.ref = NP.sem }"
TEXT = "John misses Mary."


def edited(toy_copy, on_object, doubt=3):
    toy_copy.append("semtypes/status.types", "attribute status = known | novel | vague.")
    leaning = f"( N.sem.status = novel, doubt({doubt}) ; N.sem.status = known )"
    toy_copy.replace(RULES, NAME, f"{NAME[:-2]}, {leaning} }}")
    toy_copy.replace(RULES, OBJECT, f"{OBJECT[:-2]}, {on_object} }}")
    toy_copy.append(RULES, "piece(P) --> ^vp(V), { P.sem = V.sem, V.sem.status = known|novel }.")
    language = toy_copy.grammar().language("en")
    assert "leaning(" in language.programs().parser
    return language


def described(toy, reading):
    """The cost that the edits add, and the status of the subject and of the object."""
    statuses = (reading.meaning.arguments[number].attributes["status"] for number in (1, 2))
    return reading.cost - Analysis(toy.language("en"), TEXT).readings[0].cost, *statuses


@pytest.mark.parametrize(
    ("on_object", "expected"),
    [
        ("NP.num = sg", (0, "known", "known")),
        ("NP.sem.status = known", (0, "known", "known")),
        ("NP.sem.status = novel|vague", (3, "known", "novel")),
        ("( NP.sem.status = novel ; NP.sem.status = known, doubt(1) )", (1, "known", "known")),
        ("( NP.sem.status = novel ; NP.sem.status = known, doubt(5) )", (3, "known", "novel")),
    ],
)
def test_the_best_reading_is_the_first_of_all(toy, toy_copy, on_object, expected):
    language = edited(toy_copy, on_object)
    assert [described(toy, Analysis(language, TEXT, count).readings[0]) for count in (1, 10)] == [expected] * 2


def test_all_readings_have_each_value(toy, toy_copy):
    readings = Analysis(edited(toy_copy, "NP.num = sg"), TEXT, 10).readings
    assert sorted(described(toy, reading) for reading in readings) == [
        (0, "known", "known"),
        (3, "known", "novel"),
        (3, "novel", "known"),
        (6, "novel", "novel"),
    ]


def test_a_wording_leads_back_to_the_less_likely_value(toy_copy):
    language = edited(toy_copy, "NP.num = sg")
    meaning = meaning_of(language, TEXT)
    meaning.arguments[2].attributes["status"] = "novel"
    assert round_trip(language, meaning, Generation(language, meaning).wordings[0]).place == "lower"


def test_a_third_value_is_still_refused(toy_copy):
    assert not Analysis(edited(toy_copy, "NP.sem.status = vague"), TEXT).readings


@pytest.mark.parametrize(("status", "strained"), [("known", None), ("novel", "Mary")])
def test_a_demanded_doubt_strains_the_reading(toy_copy, status, strained):
    assert Analysis(edited(toy_copy, f"NP.sem.status = {status}", 14), TEXT).readings[0].strained == strained
