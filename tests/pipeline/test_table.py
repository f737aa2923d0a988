"""The parser's table and the generator's filters save work, and must change no result."""

from critter.pipeline import analysis
from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from critter.pipeline.segments import translate_segment
from critter.runtime.engine import engine

SENTENCES = [
    "Hog prices rose sharply last week on strong demand for pork in Japan and Mexico.",
    "The heifers that producers sold in July were heavy.",
    "Beef exports higher but imports lower",
    "Prices the of rose exports in.",
]


def forget_the_table():
    engine().ask("critter_states:forget_tables, Result = 0")


def states():
    return engine().ask("get_flag(critter_states, Result)")


def test_what_was_translated_before_changes_nothing(shipped):
    direction = shipped.direction("en", "fr")
    alone = []
    for text in SENTENCES:
        forget_the_table()
        alone.append(translate_segment(direction, text))
    assert [translate_segment(direction, text) for text in reversed(SENTENCES)] == alone[::-1]


def test_the_budget_is_spent_alike_with_a_full_table_and_an_empty_one(toy, monkeypatch):
    monkeypatch.setattr(analysis, "STEPS", 600)
    text = "John walks" + " near the street" * 15 + "."
    forget_the_table()
    first = Analysis(toy.language("en"), text)
    pieces = first.pieces()
    assert first.exhausted
    assert Analysis(toy.language("en"), text).pieces() == pieces


def test_other_words_of_the_same_kinds_add_no_states(shipped):
    english = shipped.language("en")
    forget_the_table()
    Analysis(english, "Prices rose 5% in 2019.")
    known = states()
    assert Analysis(english, "Prices rose 7% in 2021.").readings
    assert states() == known > 0


def test_an_overgrown_table_starts_again(toy):
    english = toy.language("en")
    Analysis(english, "John walks near the street.")
    before = states()
    engine().ask("set_flag(critter_states, 1000000), Result = 0")
    assert Analysis(english, "John walks.").readings
    assert 0 < states() < before


def test_the_first_attempt_finds_what_the_complete_search_does(shipped):
    english = shipped.language("en")
    for text in SENTENCES[:3]:
        meaning = Analysis(english, text).readings[0].meaning
        quick = Generation(english, meaning, retry=False).wordings[0]
        assert quick.cost == Generation(english, meaning, 2).wordings[0].cost, text


def test_a_guided_parse_uses_only_the_phrases_given(toy):
    english = toy.language("en")
    parsed = Analysis(english, "John walks near the street near the street.", 20)
    length, variants = len(parsed.tokens), range(len(english.tables.shapes))
    anywhere = [(start, end, n) for start in range(length) for end in range(start + 1, length + 1) for n in variants]
    assert len(parsed.readings_within(parsed.matches, anywhere)) == len(parsed.readings) == 2
    not_nested = [phrase for phrase in anywhere if phrase[:2] != (3, 8)]
    assert len(parsed.readings_within(parsed.matches, not_nested)) == 1
