"""A sieve lets through all that a rule could take, so it changes no reading."""

import pytest

from critter.compiler import sieves
from critter.compiler.demands import cases
from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from critter.workbench.guided_parse import readings_along
from tests.support import outline

RULES = "grammars/en/phrases.rules"
TEXTS = (
    "John walks.",
    "The hogs walk near the streets.",
    "The traders want to eat the apples near the market.",
    "Mary says that the price of the hogs which John likes rose 5%.",
)


def demanded(toy_copy, goals):
    """The cases of the daughter of a new rule."""
    toy_copy.append(RULES, f"piece(P) --> ^vp(V), {{ P.sem = V.sem, {goals} }}.")
    compiled = toy_copy.grammar().language("en").compiled
    found = cases(compiled.rules.rules[-1].constraints, "V", compiled.encoding)
    return sorted(", ".join(f"{'.'.join(path)}={'|'.join(values)}" for path, _, values in case) for case in found)


@pytest.mark.parametrize(
    ("goals", "expected"),
    [
        ("V.num = P.num", [""]),
        ("V[form = base, slot.kind = none]", ["form=base, slot.kind=none"]),
        ("V.form = base, ( V.num = sg ; V.slot.kind = none )", ["form=base, num=sg", "form=base, slot.kind=none"]),
        ("( V.num = sg ; V.num = pl, doubt(1) )", [""]),
        ("( V.num = sg ; V[num = sg, form = base], doubt(1) )", ["num=sg"]),
        ("( V.num = sg ; P.num = pl )", [""]),
        ("V.num = P.num, ( P.num = sg ; P.form = base, V.form = P.form )", ["form=base", "num=sg"]),
    ],
)
def test_cases_that_a_rule_demands(toy_copy, goals, expected):
    assert demanded(toy_copy, goals) == expected


def readings(language):
    return [sorted((r.cost, outline(r.meaning)) for r in Analysis(language, text, 50).readings) for text in TEXTS]


@pytest.mark.parametrize(("name", "value"), [("cases", lambda *_: [()]), ("_BITS", 1), ("_BITS", 2)])
def test_a_coarser_sieve_gives_the_same_readings(toy, toy_copy, monkeypatch, name, value):
    usual = toy.language("en")
    monkeypatch.setattr(sieves, name, value)
    # The cache goes by the text of the rules.
    toy_copy.append(RULES, f"% {name} {value}")
    coarse = toy_copy.grammar().language("en")
    assert coarse.programs().parser.partition("\nsieve(")[2] != usual.programs().parser.partition("\nsieve(")[2]
    assert readings(coarse) == readings(usual)
    assert all(readings(usual))


@pytest.mark.parametrize("text", ["The price does not rise.", "The price did not rise."])
def test_a_literal_inside_a_rule_is_read_where_no_category_is_expected(shipped, text):
    language = shipped.language("en")
    meaning = Analysis(language, text).readings[0].meaning
    wording = Generation(language, meaning).wordings[0]
    # Along one derivation, no rival phrase expects anything at 'not'.
    found = readings_along(Analysis(language, wording.text), wording.tree)
    assert outline(meaning) in [outline(reading.meaning) for reading in found]
