from dataclasses import replace
from itertools import islice

from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from critter.semantics import penman_format
from critter.workbench.guided_parse import readings_along
from critter.workbench.random_meanings import random_samples
from critter.workbench.round_trip import round_trip, same_meaning

WALKS = "(w / walk :tense past :ARG1 (h / hog :number plural))"


def worded(language, text):
    (meaning,) = penman_format.read(text, language.typing)
    return meaning, Generation(language, meaning).wordings[0]


def walk_near(markets):
    """Each market is said of the walk, where the parser prefers the market before it."""
    near = " ".join(f":ARG1-of (n{n} / near :ARG2 (m{n} / market))" for n in range(markets))
    return f"(w / walk :tense past :ARG1 (j / John) {near})"


def test_the_best_reading(toy):
    language = toy.language("en")
    assert round_trip(language, *worded(language, WALKS)).place == "best"


def test_a_meaning_below_hundreds_of_readings_parses_back(toy):
    language = toy.language("en")
    meaning, wording = worded(language, walk_near(8))
    first = Analysis(language, wording.text, 400).readings
    assert len(first) == 400
    assert not any(same_meaning(meaning, reading.meaning, language.tables) for reading in first)
    assert round_trip(language, meaning, wording).place == "lower"


def test_the_derivation_leaves_no_other_attachment(toy):
    language = toy.language("en")
    meaning, wording = worded(language, walk_near(3))
    readings = list(readings_along(Analysis(language, wording.text), wording.tree))
    assert [same_meaning(meaning, reading.meaning, language.tables) for reading in readings] == [True]


def test_another_meaning_is_lost(toy):
    language = toy.language("en")
    present, _ = worded(language, WALKS.replace("past", "present"))
    assert round_trip(language, present, worded(language, WALKS)[1]).place == "lost"


def test_a_wording_that_breaks_agreement_is_lost(toy):
    language = toy.language("en")
    meaning, wording = worded(language, WALKS.replace("past", "present"))
    assert wording.text == "The hogs walk."
    assert round_trip(language, meaning, replace(wording, text="The hogs walks.")) == ("lost", None)


def test_a_grammar_that_writes_what_it_cannot_read_is_caught(toy_copy):
    toy_copy.replace("grammars/en/spelling.rules", 'space("%", "", " ").', 'space("the", " ", "").')
    language = toy_copy.grammar().language("en")
    meaning, wording = worded(language, WALKS)
    assert wording.text == "Thehogs walked."
    assert round_trip(language, meaning, wording).place == "lost"


def test_every_derivation_of_the_shipped_grammar_guides_the_parser_to_its_meaning(shipped):
    language = shipped.language("fr")
    for meaning, wording in islice(random_samples(language, seed=2), 15):
        readings = readings_along(Analysis(language, wording.text), wording.tree)
        assert any(same_meaning(meaning, reading.meaning, language.tables) for reading in readings), wording.text
