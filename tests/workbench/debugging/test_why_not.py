import re

import pytest

from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from critter.workbench.examples import read_examples
from critter.workbench.why.chart import Chart
from critter.workbench.why.climb import Climb
from critter.workbench.why.rulebook import RuleBook
from tests.support import TOY

WALKS = "(w / walk :tense past :ARG1 (h / hog :number plural))"


def place(name, text):
    lines = (TOY / name).read_text(encoding="utf-8").split("\n")
    return f"{name}:{next(number for number, line in enumerate(lines, 1) if text in line)}"


def why(command, sentence, language="en", *options):
    outcome = command("parse", "--lang", language, *options, sentence)
    assert (outcome.status, outcome.out) == (1, "")
    assert not re.search(r"critter_|referent\(|set\(|_G?\d|#\d|presence", outcome.err)
    return outcome.err


def test_an_unknown_word_gets_a_suggestion(command):
    assert "not in the lexicon: markte; did you mean 'market'?" in why(command, "John crosses the markte.")


def test_a_clash_has_its_rule_its_path_and_both_values(command):
    report = why(command, "The hogs crosses the street.")
    assert "[np The hogs]" in report
    assert f"{place('grammars/en/phrases.rules', 's(S) --> np')}: s(S) --> np(NP), vp(VP)" in report
    assert "NP.num is pl, but VP.num is sg" in report


def test_a_clash_is_found_inside_a_relative_clause(command):
    report = why(command, "The hog which John like walks.")
    assert 'over "John" + "like"' in report
    assert "NP.num is sg, but VP.num is pl" in report


def test_a_missing_schema_has_the_types_and_the_schema_that_came_nearest(command):
    report = why(command, "The hog eats the street.")
    assert f"no schema admits 'eat' ({place('grammars/en/words.lex', 'eat ')}) as FEEDING(2: PLACE)" in report
    assert f"{place('semtypes/meanings.schemas', 'FEEDING (')}: argument 2 must be FOOD" in report


def test_two_faults_are_not_passed_off_as_one(command):
    report = why(command, "The hogs eats the street.")
    assert "no single fault explains it" in report
    assert "would parse" not in report


def test_several_sentences_are_searched_only_on_request(command):
    text = "The hogs walks.\nJohn walks.\n"
    assert "NP.num" not in command("parse", "--lang", "en", stdin=text).err
    assert "NP.num" in command("parse", "--lang", "en", "--explain", stdin=text).err


@pytest.mark.parametrize(
    ("meaning", "expected"),
    [
        ("(l / like :tense past :ARG1 (j / John))", ["stuck at 'like' (the root)", "V.slot.kind is phrase"]),
        ("(w / walk :ARG1 (j / John))", ["VP.form is base, but the rule needs finite", 'gives "walk"']),
        ("(w / walk :tense past :ARG1 (j / John :tense past))", ["stuck at 'John' (:ARG1)", "unsaid: :tense past"]),
        (
            "(r / rise :tense past :ARG1 (p / price) :ARG2 (c / percent :ARG1 (f / figure)))",
            ["stuck at 'figure' (:ARG2 :ARG1)", "no entry can be written without a :value"],
        ),
        ("(w / walk :ARG1 (p / price))", ["as MOTION(1: PRICE)", "argument 1 must be PERSON|ANIMAL"]),
    ],
)
def test_generation_names_the_node_and_the_cause(command, meaning, expected):
    outcome = command("generate", "--lang", "en", "--explain", stdin=meaning)
    assert (outcome.status, outcome.out) == (1, "")
    assert [text for text in expected if text not in outcome.err] == []


def test_the_trace_can_be_limited_to_a_rule_or_a_depth(command):
    def traced(*options):
        outcome = command("generate", "--lang", "en", "--trace", *options, stdin=WALKS)
        assert outcome.out == "The hogs walked.\n"
        return outcome.err

    clause = place("grammars/en/phrases.rules", "s(S) --> np")
    assert "'hog' (:ARG1), depth 1" in traced()
    assert "'hog'" not in traced("--depth", "0")
    assert 'gives "the hogs walked"' in traced("--depth", "0")
    assert set(re.findall(r"grammars\S+\d", traced("--rule", "s"))) == {clause}
    assert traced("--rule", clause.rpartition("/")[2]) == traced("--rule", "s")
    assert command("generate", "--lang", "en", "--trace", "--rule", "zz", stdin=WALKS).status == 2


def test_transfer_lists_the_entries_that_nearly_matched(command, toy_copy):
    name = "transfer/en-fr/words.transfer"
    toy_copy.replace(name, "\neat <-> manger.", "")
    marked = toy_copy.append(name, "eat[tense = past](2: apple) <-> manger[tense = past](2: pomme).")
    meaning = "(e / eat :tense present :ARG1 (j / John) :ARG2 (a / apple))"
    report = command("transfer", "--from", "en", "--to", "fr", stdin=meaning, grammar=toy_copy.path).err
    assert "X must be ANIMAL, but 'John' is PERSON" in report
    assert f"{marked}: eat[tense = past](2: apple)" in report
    assert ":tense of 'eat' must be past, but is present" in report


@pytest.mark.parametrize("name", ["en", "fr"])
def test_the_explainers_accept_what_the_engine_accepts(shipped, name):
    language = shipped.language(name)
    book = RuleBook(language)
    examples = sorted(read_examples(shipped.sources, name).items, key=lambda item: len(item.text))
    for item in examples[:60:12]:
        analysis = Analysis(language, item.text)
        assert Chart(book, analysis).parses, item.text
        generation = Generation(language, analysis.readings[0].meaning)
        assert bool(Climb(book, generation, (), False).sentences()) == bool(generation.wordings), item.text


def test_a_transfer_entry_that_loops_is_named(command, toy_copy):
    looping = toy_copy.append("transfer/en-fr/words.transfer", "X[tense = untensed] <-> ~dire(2: X).")
    report = command("transfer", "--from", "en", "--to", "fr", stdin="(a / across)", grammar=toy_copy.path).err
    assert f"{looping}: X[tense = untensed]" in report
    assert "'across' is declared here" in report
