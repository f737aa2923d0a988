import json

import pytest

from critter import Translator
from critter.pipeline import ranking
from critter.pipeline.analysis import Analysis
from critter.pipeline.grammar import Grammar
from critter.pipeline.links import links
from critter.pipeline.patterns import SHIPPED, base_file
from tests.support import TOY

AMBIGUOUS = "John walks near the street near the market."
LOW = "near :ARG1 street"


def triples(language, reading):
    return [str(link.triple) for link in links(reading.meaning, language.tables.ontology, reading.tree)]


def base_of(tmp_path, *rows):
    path = tmp_path / "own.patterns"
    path.write_text("%! critter-patterns 1\n" + "".join("\t".join(row.split()) + "\n" for row in rows))
    return str(path)


def with_base(path, folder=TOY, name="en"):
    return Grammar(folder, [[base_file(path)]]).language(name)


def attaches_low(language):
    return LOW in triples(language, ranking.best_analysis(language, AMBIGUOUS).readings[0])


@pytest.fixture
def contrary(toy, tmp_path):
    """A base that attests the attachment which cost alone rejects."""
    return base_of(tmp_path, "en near 1 walk 9" if attaches_low(toy.language("en")) else "en near 1 street 9")


def test_a_margin_keeps_only_the_close_readings(toy):
    text = "John walks" + " near the street" * 4 + "."
    costs = [reading.cost for reading in Analysis(toy.language("en"), text, 50).readings]
    close = [reading.cost for reading in Analysis(toy.language("en"), text, 50, 3).readings]
    assert close == [cost for cost in costs if cost <= costs[0] + 3] != costs


def test_a_base_overturns_a_close_reading(toy, contrary):
    assert attaches_low(with_base(contrary)) != attaches_low(toy.language("en"))


def test_a_base_leaves_a_reading_outside_the_margin(toy, contrary, monkeypatch):
    monkeypatch.setattr(ranking, "MARGIN", 0)
    assert attaches_low(with_base(contrary)) == attaches_low(toy.language("en"))


def test_units_that_the_lexicon_lacks_are_ignored(toy, tmp_path):
    assert attaches_low(with_base(base_of(tmp_path, "en near 1 zebra 9"))) == attaches_low(toy.language("en"))


def test_all_readings_start_with_the_chosen_one_and_give_its_analogues(command, contrary):
    arguments = "parse", "--lang", "en", "--analogy", contrary, "--format", "json", AMBIGUOUS
    first, second = map(json.loads, command(*arguments, "--all").out.splitlines())
    assert first["meaning"] == json.loads(command(*arguments).out)["meaning"]
    assert first["cost"] > second["cost"]
    assert first["score"] < second["score"]
    assert "attested" in first["analogues"][0]
    assert second["analogues"][0].endswith("no analogue")


def test_scores_in_penman_are_comments(command, contrary):
    parsed = command("parse", "--lang", "en", "--analogy", contrary, "--all", AMBIGUOUS).out
    assert parsed.count("# ::score") == parsed.count("# ::analogue") == 2
    assert command("transfer", "--from", "en", "--to", "fr", stdin=parsed).status == 0


def test_translation_follows_the_base_in_workers_too(toy_copy, tmp_path):
    toy_copy.append("grammars/en/words.lex", "stock noun = hog.\nstock noun = apple.")
    for unit in ("hog", "apple"):
        expected = Translator(toy_copy.path).translate(f"John likes the {unit}.", "en").text
        with Translator(toy_copy.path, analogy=base_of(tmp_path, f"en like 2 {unit} 3"), jobs=2) as translator:
            assert translator.translate("John likes the stock.", "en").text == expected


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Prices rose.\n", "not a base"),
        ("%! critter-patterns 2\n", "upgrade Critter"),
        ("%! critter-patterns 1\nen\tnear\t1\twalk\t0\n", "bad.patterns:2:"),
    ],
)
def test_a_damaged_base_is_refused(command, tmp_path, content, cause):
    (tmp_path / "bad.patterns").write_text(content)
    outcome = command("translate", "--analogy", tmp_path / "bad.patterns", stdin=AMBIGUOUS)
    assert outcome.status == 2
    assert cause in outcome.err


def test_what_is_said_of_a_coordination_is_said_of_each_conjunct(shipped):
    english = shipped.language("en")
    found = triples(english, Analysis(english, "Producers sold hogs and calves.").readings[0])
    assert {"hog :and calf", "sell :ARG2 hog", "sell :ARG2 calf"} <= set(found)


def test_the_shipped_base_fits_the_shipped_lexicon(shipped):
    english = with_base(SHIPPED, None)
    reading = ranking.best_analysis(english, "Beef production is raised.").readings[0]
    found = links(reading.meaning, english.tables.ontology)
    assert {english.evidence.support(link.triple).analogue.kind for link in found} == {"attested"}
