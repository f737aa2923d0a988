import json

import pytest

from critter import Translator
from critter.pipeline import ranking
from critter.pipeline.analysis import Analysis
from critter.pipeline.grammar import Grammar
from critter.pipeline.links import TOP, Pattern, Triple, links, patterns
from critter.pipeline.patterns import NONE, SHIPPED, base_file
from tests.support import TOY

AMBIGUOUS = "John walks near the street near the market."
LOW = "near :ARG1 street"


def triples(language, reading):
    return [str(link.triple) for link in links(reading.meaning, language.tables.ontology, reading.starts)]


def base_of(tmp_path, *rows):
    path = tmp_path / "own.patterns"
    path.write_text("%! critter-patterns 2\n" + "".join("\t".join(row.split()) + "\n" for row in rows))
    return str(path)


def with_base(path, folder=TOY, name="en"):
    return Grammar(folder, [[base_file(path)]]).language(name)


def attaches_low(language):
    return LOW in triples(language, ranking.best_analysis(language, AMBIGUOUS).readings[0])


@pytest.fixture
def contrary(toy, tmp_path):
    """A base that has found wrong the attachment which cost alone chooses, and the other one right."""
    cheapest, other = ("street", "walk") if attaches_low(toy.language("en")) else ("walk", "street")
    return base_of(tmp_path, f"en near 1 {cheapest} 0 9", f"en near 1 {other} 9 0")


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


def test_a_base_of_format_1_objects_to_what_it_has_nothing_like(toy, tmp_path):
    low = attaches_low(toy.language("en"))
    (tmp_path / "old.patterns").write_text(f"%! critter-patterns 1\nen\tnear\t1\t{'walk' if low else 'street'}\t9\n")
    assert attaches_low(with_base(str(tmp_path / "old.patterns"))) != low


def test_a_reading_with_no_suspect_link_is_parsed_once(tmp_path, monkeypatch):
    monkeypatch.setattr(Analysis, "rivals", lambda *_: pytest.fail("a second parse"))
    base = base_of(tmp_path, "en near 1 walk 9 1", "en near 1 street 9 1")
    assert ranking.best_analysis(with_base(base), AMBIGUOUS).readings


def test_rivals_vary_only_what_is_above_the_given_words(toy):
    text = "The hog near the street near the market walks near the street near the market."
    english = toy.language("en")
    analysis = Analysis(english, text)
    first = links(analysis.readings[0].meaning, english.tables.ontology, analysis.readings[0].starts)
    rivals = analysis.rivals({text.index("market")}, 8, 6)
    changed = {link for rival in rivals for link in links(rival.meaning, english.tables.ontology, rival.starts) ^ first}
    assert changed
    assert all(link.head_at < text.index("walks") for link in changed)


def test_two_suspect_links_are_mended_together(shipped):
    french = shipped.language("fr")
    text = "Le recul des ventes (- 20 millions) dépasse la hausse des achats (+ 5 millions)."
    found = triples(french, ranking.best_analysis(french, text).readings[0])
    assert {"baisse :aside million", "hausse :aside million"} <= set(found)


def test_units_that_the_lexicon_lacks_are_ignored(toy, tmp_path):
    assert attaches_low(with_base(base_of(tmp_path, "en near 1 zebra 0 9"))) == attaches_low(toy.language("en"))


def test_all_readings_start_with_the_chosen_one_and_give_its_analogues(command, contrary):
    arguments = "parse", "--lang", "en", "--analogy", contrary, "--format", "json", AMBIGUOUS
    first, second = map(json.loads, command(*arguments, "--all").out.splitlines())
    assert first["meaning"] == json.loads(command(*arguments).out)["meaning"]
    assert first["cost"] > second["cost"]
    assert first["score"] < second["score"]
    assert first["analogues"][0].endswith("(9 right, 0 wrong)")
    assert second["analogues"][0].endswith("(0 right, 9 wrong)")


def test_scores_in_penman_are_comments(command, contrary):
    parsed = command("parse", "--lang", "en", "--analogy", contrary, "--all", AMBIGUOUS).out
    assert parsed.count("# ::score") == parsed.count("# ::analogue") == 2
    assert command("transfer", "--from", "en", "--to", "fr", stdin=parsed).status == 0


def test_translation_follows_the_base_in_workers_too(toy_copy, tmp_path):
    toy_copy.append("grammars/en/words.lex", "stock noun = hog.\nstock noun = apple.")
    for unit, other in ("hog", "apple"), ("apple", "hog"):
        base = base_of(tmp_path, f"en like 2 {unit} 3 0", f"en like 2 {other} 0 9")
        expected = Translator(toy_copy.path).translate(f"John likes the {unit}.", "en").text
        with Translator(toy_copy.path, analogy=base, jobs=2) as translator:
            assert translator.translate("John likes the stock.", "en").text == expected


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Prices rose.\n", "not a base"),
        ("%! critter-patterns 4\n", "upgrade Critter"),
        ("%! critter-patterns 1\nen\tnear\t1\twalk\t0\n", "bad.patterns:2:"),
        ("%! critter-patterns 2\nen\tnear\t1\twalk\t1\tmany\n", "bad.patterns:2:"),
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
    assert {english.evidence.support(Pattern(link.triple)).analogue.kind for link in found} == {"attested"}


def test_a_relation_is_linked_to_a_conjunction_in_its_scope(shipped):
    english = shipped.language("en")
    meaning = Analysis(english, "Prices rose because of weather and demand.").readings[0].meaning
    extra = patterns(meaning, english.tables.ontology).keys() - links(meaning, english.tables.ontology)
    assert [link.triple[1:] for link in extra] == [("because_of", "and")]


def test_the_governor_is_the_word_above_the_one_that_is_modified(shipped):
    english = shipped.language("en")
    meaning = Analysis(english, "Prices rose because of strong demand.").readings[0].meaning
    governors = {found.triple.role: found.governor for found in patterns(meaning, english.tables.ontology).values()}
    assert governors["because_of"] == TOP
    assert Pattern(Triple("strong", "1", "demand"), "increase") in patterns(meaning, english.tables.ontology).values()


@pytest.mark.parametrize(
    ("text", "link"),
    [
        ("Repli des livraisons d'avoine en juin", "baisse :during juin"),
        ("Les livraisons d'avoine en juin sont stables.", "livraison :during juin"),
        ("Le cours de l'orge est supérieur à la moyenne (+ 8 %).", "supérieur :aside pour_cent"),
    ],
)
def test_the_shipped_base_generalises_to_sentences_that_it_never_saw(shipped, text, link):
    french = shipped.language("fr")
    assert link in triples(french, ranking.best_analysis(french, text).readings[0])


def test_the_shipped_base_is_the_default_and_none_turns_it_off(shipped):
    link = Pattern(Triple("production", "1", "beef"))
    assert ranking.evidence_of(shipped.language("en")).support(link).analogue.kind == "attested"
    assert ranking.evidence_of(with_base(NONE, None)) is None
