"""Mistakes planted in a copy of the shipped grammar, each of which a tool must trace to its file and line."""

import re
import shutil
from types import SimpleNamespace

import pytest

from critter.compiler.statements import read_ontology, select
from critter.errors import Position
from critter.notation.syntax import Correspondence, Entry
from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Grammar
from critter.pipeline.transfer import Transfer
from critter.workbench.why.generating import why_no_wording
from critter.workbench.why.parsing import why_no_parse
from critter.workbench.why.transferring import why_no_transfer
from critter.workbench.wordings import Inspector
from tests.support import ROOT, meaning_of


def position_in(language, sentence, category, text=None):
    """The outermost rule that builds a category in a sentence, or the entry of a word."""
    trees = Analysis(language, sentence).readings[0].tree.walk()
    return next(tree.position for tree in trees if tree.category == category and text in (None, tree.text))


def rewrite(folder, position, pattern, replacement):
    """Changes the first match from this line on. Every line keeps its number."""
    path = folder / position.file
    *before, rest = path.read_text(encoding="utf-8").split("\n", position.line - 1)
    changed, count = re.subn(pattern, replacement, rest, count=1)
    assert count == 1
    path.write_text("\n".join([*before, changed]), encoding="utf-8")


def append(folder, name, statement):
    (folder / name).write_text(f"%! format 1\n{statement}\n", encoding="utf-8")
    return Position(name, 2)


@pytest.fixture(scope="module")
def planted(shipped, tmp_path_factory):
    """One copy holds all the mistakes, because compiling a copy takes seconds. No sentence below meets two."""
    folder = tmp_path_factory.mktemp("planted")
    for part in ("grammars", "transfer", "semtypes"):
        shutil.copytree(ROOT / part, folder / part)
    english, french = shipped.language("en"), shipped.language("fr")
    places = SimpleNamespace()

    places.agreement = position_in(english, "Prices rose.", "s")
    rewrite(folder, Position(places.agreement.file, 1), r", agr = NP\.agr", "")

    places.feature = position_in(english, "Prices rose despite demand.", "adjunct")
    rewrite(folder, places.feature, r"np\(NP\)", "np(NP[joined = yes])")

    places.gender = position_in(french, "La trituration augmente.", "noun")
    rewrite(
        folder,
        places.gender,
        r"(\s*\{)|(\.[ \t]*(?:%.*)?\n)",
        lambda m: " { agr.gender = masc" + (" }.\n" if m[2] else ","),
    )

    places.verb = position_in(english, "The hogs eat.", "verb")
    [schema, *others] = read_ontology(shipped.sources).schemas_for(english.tables.unit_types["eat"])
    for position in (each.position for each in (schema, *others)):
        rewrite(folder, position, r"\(", "(WAY, WAY). %")
    places.schema = schema.position

    places.unit = next(e.position for e in select(shipped.sources.below("grammars/en"), Entry) if e.unit == "heifer")
    for entry in select(shipped.sources.below("transfer/en-fr"), Correspondence):
        if entry.sides[0].name == "heifer":
            rewrite(folder, entry.position, "^", "% ")

    places.condition = append(folder, "transfer/en-fr/planted.transfer", "zorg(1: X is FOOD) <-> augmenter(1: X).")
    append(folder, "grammars/en/lexicon/planted.lex", "zorg  change_verb  MOVEMENT.")
    return Grammar(folder), places


def why_not(grammar, language, sentence):
    analysis = Analysis(grammar.language(language), sentence)
    assert not analysis.readings
    return "\n".join(why_no_parse(analysis))


def why_not_transferred(grammar, sentence):
    direction = grammar.direction("en", "fr")
    meaning = meaning_of(direction.source, sentence)
    transfer = Transfer(direction, meaning)
    return "\n".join(why_no_transfer(grammar.sources, direction, meaning, transfer))


def test_dropped_agreement(planted):
    grammar, places = planted
    english = grammar.language("en")
    meaning = meaning_of(english, "This price rises.")
    lines = Inspector(english, derivations=True).lines(meaning, Generation(english, meaning, 20).wordings)
    assert re.search(rf"{places.agreement}: .* accepts \w+\.agr\.num as (sg and as pl|pl and as sg)", "\n".join(lines))


def test_wrong_feature_in_a_rule_in_analysis(planted):
    grammar, places = planted
    report = why_not(grammar, "en", "Prices rose despite the demand.")
    assert re.search(rf"{places.feature}: .*\n.*\n.*NP.joined is no, but the rule needs yes", report)


def test_wrong_feature_in_a_rule_in_generation(planted, shipped):
    grammar, places = planted
    meaning = meaning_of(shipped.language("en"), "Prices rose despite the demand.")
    report = "\n".join(why_no_wording(Generation(grammar.language("en"), meaning)))
    assert report.startswith("stuck at 'despite'")
    assert re.search(rf"{places.feature}: .*\n.*\n.*NP.joined is no, but the rule needs yes", report)


def test_wrong_gender(planted):
    grammar, places = planted
    report = why_not(grammar, "fr", "Cette trituration augmente.")
    assert "D.agr.gender is fem, but N.agr.gender is masc" in report
    assert f"{places.gender}: the entry 'trituration'" in report


def test_missing_schema(planted):
    grammar, places = planted
    report = why_not(grammar, "en", "The hogs have eaten.")
    assert f"no schema admits 'eat' ({places.verb})" in report
    assert f"{places.schema}: argument 1 must be WAY" in report


def test_missing_transfer_entry(planted):
    grammar, places = planted
    report = why_not_transferred(grammar, "The heifers rose.")
    assert f"{places.unit}: 'heifer' is declared here" in report


def test_wrong_condition_in_a_transfer_entry(planted):
    grammar, places = planted
    report = why_not_transferred(grammar, "The prices have zorged.")
    assert re.search(rf"{places.condition}: .*\n.*X must be FOOD, but 'price' is PRICE", report)
