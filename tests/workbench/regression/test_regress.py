import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

import critter

EN_RULES, TRANSFER = "grammars/en/phrases.rules", "transfer/en-fr/words.transfer"
PAIR = "en: The prices rise.\nfr: Les prix montent.\n"
WRONG = "from en: The hogs eat.\nto fr: Les porcs mangent.\n"
RISE = "(r / rise :tense present :ARG1 (p / price :number plural))"


def profile(bench, *options):
    bench.run("regress", "--profile", "run.jsonl", *options)
    header, *rows = map(json.loads, bench.read("run.jsonl").splitlines())
    assert header == {"format": "critter-profile", "version": 1}
    return {row["item"]: row for row in rows}


def test_each_kind_of_line_makes_its_items(bench):
    bench.suite(
        f"%! format 1\n{PAIR}% A comment.\nto en: The price rises.\n\n"
        "from fr: Le prix monte.\n\nen: John walks.\n* en: John walk.\n"
    )
    rows = profile(bench)
    assert list(rows) == [
        "en>fr: The prices rise.",
        "fr>en: Les prix montent.",
        "fr>en: Le prix monte.",
        "* en: John walk.",
        "en: John walks.",
    ]
    assert [row for row in rows.values() if "failure" in row] == []


def test_a_profile_holds_stage_readings_output_and_cost(bench):
    bench.suite(
        "from en: The hogs eat the apples near the street.\n\n"
        "en: The hogs eat near the street near the market.\n\nen: The price eats."
    )
    translated, ambiguous, refused = profile(bench).values()
    assert (translated["output"], translated["status"]) == ("Les porcs broutent les pommes près de la rue.", "full")
    assert translated["inferences"] > 0
    assert translated["cost"] > 0
    assert bench.line_of(TRANSFER, "apple") in translated["used"]
    assert (translated["readings"], ambiguous["readings"], refused["readings"]) == (1, 2, 0)
    assert refused["stopped"] == "types"


@pytest.mark.parametrize(
    ("suite", "failure"),
    [
        (WRONG, "the output is not among the correct ones"),
        ("from en: The prices zorb.", "stopped at words: not in the lexicon: zorb"),
        ("en: The prices rises.", "stopped at syntax"),
        ("from en: The price eats.", "stopped at types: no schema admits FEEDING(1: PRICE)"),
        ("from en: The hogs eat across the street.", "stopped at transfer"),
        ("* en: The prices rise.", "it parses, and must not"),
        ("* en: The prices zorb.", "refused for the wrong reason"),
        (f"en: The price rises.\nmeaning en: {RISE}", "the meaning is not the one expected"),
        (f"from en: The price rises.\nmeaning en: {RISE}", "the meaning is not the one expected"),
    ],
)
def test_failures(bench, suite, failure):
    bench.suite(suite)
    status, out, _ = bench.run("regress")
    assert status == 1
    assert out.startswith("corpus/small.suite:1: failed: ")
    assert out.splitlines()[1].strip().startswith(failure)


def test_a_correct_output_that_is_not_full_fails(bench):
    bench.suite("from en: The prices zorb.")
    (row,) = profile(bench).values()
    bench.suite(f"from en: The prices zorb.\nto fr: {row['output']}")
    assert bench.run("regress").status == 1


def test_a_meaning_may_span_lines_and_be_in_any_order(bench):
    slowly, near = ":ARG1-of (x / slowly)", ":ARG1-of (y / near :ARG2 (z / street :number singular))"
    for order in ((slowly, near), (near, slowly)):
        meaning = "(w / walk\n  {}\n  {}\n  :ARG1 (j / John) :tense present)".format(*order)
        bench.suite(f"en: John walks slowly near the street.\nmeaning en:\n  {meaning}")
        assert bench.run("regress").status == 0


def test_a_locale_holds_for_its_block(bench):
    sentence = "from en: The heifer walks.\n"
    bench.suite(f"{sentence}to fr: La taure marche.\n\nlocale: fr-FR\n{sentence}to fr: La génisse marche.")
    assert bench.run("regress").err.endswith("2 item(s): 2 passed\n")


def test_an_accepted_failure_is_known_and_never_passed(bench):
    bench.suite(WRONG)
    assert bench.run("regress", "--accept").status == 0
    assert bench.read("corpus/small.suite") == WRONG
    status, out, err = bench.run("regress")
    assert (status, out) == (0, "")
    assert err.endswith("1 item(s): 1 known failure(s)\n")
    assert "correct: Les porcs mangent." in bench.run("regress", "--known").out


def test_another_wrong_full_output_is_a_regression(bench):
    bench.suite(WRONG)
    bench.run("regress", "--accept")
    bench.replace(TRANSFER, "hog <-> porc.", "hog <-> taure.")
    status, out, _ = bench.run("regress")
    assert status == 1
    assert "first difference: transfer" in out


def test_gained_then_lost(bench):
    bench.suite(WRONG)
    bench.run("regress", "--accept")
    before = bench.read(TRANSFER)
    bench.replace(TRANSFER, "eat(1: X is ANIMAL) <-> brouter(1: X).", "")
    status, out, _ = bench.run("regress", "--accept")
    assert (status, out.splitlines()[0]) == (0, "corpus/small.suite:1: gained: en>fr: The hogs eat.")
    bench.write(TRANSFER, before)
    status, out, _ = bench.run("regress")
    assert (status, out.splitlines()[0]) == (1, "corpus/small.suite:1: lost: en>fr: The hogs eat.")


def test_a_change_between_correct_outputs_is_shown_and_passes(bench):
    bench.suite("from fr: Le porc marche.\nto en: The hog walks.\nto en: The pig walks.")
    bench.run("regress", "--accept")
    bench.replace("grammars/en/words.lex", "ANIMAL.", "ANIMAL { avoid(9) }.")
    status, out, _ = bench.run("regress")
    assert status == 0
    assert [line.strip() for line in out.splitlines()] == [
        "corpus/small.suite:1: changed: fr>en: Le porc marche.",
        "first difference: generation",
        "was: The hog walks.",
        "now: The pig walks.",
    ]


def test_accepting_some_items_keeps_the_others(bench):
    bench.suite(f"{WRONG}\n* en: The prices rise.\n\n* en: John walks.")
    bench.run("regress", "--accept", "--match", "hogs")
    bench.run("regress", "--accept", "--match", "prices")
    assert bench.run("regress").err.endswith("3 item(s): 2 known failure(s), 1 failed\n")


def test_saved_profiles_are_compared(bench):
    bench.suite(PAIR)
    bench.run("regress", "--profile", "old.jsonl")
    bench.replace("semtypes/meanings.schemas", "MOVEMENT (PRICE, MEASURE).", "")
    live = bench.run("regress", "--against", "old.jsonl", "--profile", "new.jsonl")
    saved = bench.run("regress", "--compare", "old.jsonl", "new.jsonl")
    for status, out, err in (live, saved):
        assert (status, out.count("first difference: types")) == (1, 2)
        assert "readings: 2 before, 0 now" in err
    assert bench.run("regress", "--compare", "new.jsonl", "old.jsonl").err.endswith("2 gained\n")


def test_junit(bench):
    bench.suite(WRONG)
    bench.run("regress", "--accept")
    bench.suite(f"{WRONG}\n{PAIR}\nen: <The> \x01 prices & rise.")
    bench.run("regress", "--junit", "run.xml")
    root = ElementTree.fromstring(bench.read("run.xml"))
    assert [root.get(name) for name in ("tests", "failures", "skipped")] == ["4", "1", "1"]
    cases = [(case.get("line"), [part.tag for part in case]) for case in root.iter("testcase")]
    assert cases == [("1", ["skipped"]), ("4", []), ("5", []), ("7", ["failure"])]


def test_unused_rules_and_entries(bench):
    bench.suite(f"{PAIR}\n* en: John walks.")
    lines = {line.partition(": unused: ")[0] for line in bench.run("regress", "--unused").out.splitlines()}
    assert {bench.line_of(TRANSFER, "hog"), bench.line_of(EN_RULES, "np(NP) --> ^name")} <= lines
    used = [(TRANSFER, "price"), (EN_RULES, "s(S) -->"), (EN_RULES, "intransitivation"), (EN_RULES, "piece(P)")]
    assert lines.isdisjoint(bench.line_of(*place) for place in used)


@pytest.mark.parametrize(
    ("rule", "example", "status"),
    [
        ("nbar(NBar) --> ^nbar(N)", "The hogs eat near the [street near the market].", 0),
        ("nbar(NBar) --> ^nbar(N)", "The hogs [eat near the street].", 1),
        ("intransitivation", "The hogs [eat].", 0),
        ("intransitivation", "The hogs [walk].", 1),
        ("np(NP) --> article", "[The hogs] eat [the apples].", 0),
    ],
)
def test_an_example_must_use_its_rule(bench, rule, example, status):
    bench.replace(EN_RULES, rule, f"% e.g. {example}\n% More about the rule.\n{rule}")
    assert bench.run("regress").status == status


def test_an_example_may_need_a_reading_below_the_best(bench):
    rule = "nbar(NBar) --> ^nbar(N), adjunct(A), {"
    bench.replace(EN_RULES, rule, f"% e.g. The hogs eat near the [street near the market].\n{rule} doubt(30),")
    assert bench.run("regress").status == 0


def test_examples_run_by_default_and_not_with_named_suites(bench):
    bench.suite(PAIR)
    for rule in ("np(NP) --> article", "np(NP) --> ^name"):
        bench.replace(EN_RULES, rule, f"% e.g. [John] likes [the hogs].\n{rule}")
    counts = [
        len(profile(bench, *options)) for options in ([], ["corpus"], ["--no-examples"], ["corpus", "--examples"])
    ]
    assert counts == [4, 2, 2, 4]


@pytest.mark.parametrize(
    ("suite", "error"),
    [
        ("%! format 2\n", "small.suite:1: this suite is in format 2"),
        ("\nThe prices rise.", "small.suite:2: a line starts with"),
        ("de: Die Preise steigen.", "small.suite:1: 'de' is not a language"),
        ("en:", "small.suite:1: nothing follows"),
        ("en: John walks.\n\nto fr: John marche.", "small.suite:3: no sentence of this block"),
        (f"{PAIR}\n{PAIR}", "small.suite:4: this sentence is already tested at line 1"),
        ("en: John walks.\nmeaning en: (w / wolk)", "small.suite:2: 'wolk' is not a unit"),
        (f"fr: John marche.\nmeaning en: {RISE}", "small.suite:2: this block has no 'en' sentence"),
        (f"{PAIR}locale: fr-BE", "small.suite:3: the locales of this grammar are"),
        ("% Nothing.", "there are no items"),
    ],
)
def test_a_bad_suite(bench, suite, error):
    bench.suite(suite)
    status, _, err = bench.run("regress")
    assert status == 2
    assert error in err


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("[]", "is not a profile"),
        ('{"format": "critter-profile", "version": 2}', "upgrade Critter"),
        ('{"format": "critter-profile", "version": 1}\n<<<<<<< HEAD', "small.accepted:2: this line"),
        ('{"format": "critter-profile", "version": 1}\n{"suite": "small", "item": 3}', "small.accepted:2: this line"),
    ],
)
def test_a_bad_accepted_file_is_refused_and_kept(bench, text, error):
    bench.suite(PAIR)
    bench.write("corpus/small.accepted", text)
    status, _, err = bench.run("regress", "--accept")
    assert (status, bench.read("corpus/small.accepted")) == (2, text)
    assert error in err


@pytest.mark.parametrize(
    ("options", "error"),
    [
        (["--revision", "no-such-branch"], "at revision 'no-such-branch'"),
        (["--profile", "corpus/small.suite"], "name another file"),
        (["--junit", "missing/run.xml"], "there is no folder"),
        (["--match", "zorb"], "no item's name holds"),
        (["grammars"], "holds no .suite file"),
        (["missing.suite"], "missing.suite"),
    ],
)
def test_bad_options(bench, options, error):
    bench.suite(PAIR)
    bench.commit()
    status, _, err = bench.run("regress", *options)
    assert (status, bench.read("corpus/small.suite")) == (2, PAIR)
    assert error in err


def test_pytest_collects_the_same_items(bench):
    bench.suite(WRONG)
    bench.run("regress", "--accept")
    bench.suite(f"{WRONG}\n{PAIR}\n* en: John walks.")
    bench.replace(EN_RULES, "intransitivation", "% e.g. The hogs [eat].\nintransitivation")
    command = [sys.executable, "-m", "pytest", "-q", "-p", "critter.workbench.pytest_plugin"]
    environment = os.environ | {"PYTHONPATH": str(Path(critter.__file__).parents[1])}
    out = subprocess.run(command, env=environment, capture_output=True, text=True, check=False).stdout
    assert "1 failed, 3 passed, 1 xfailed" in out
    assert "corpus/small.suite:7: failed" in out
