import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from critter import Segment
from tests.support import translated

WORDS = ["the", "hog", "price", "of", "rose", "walks", "near", "John", "and", "zebu", "Zorro", "2023/24", *"%,.(-$/"]
FIGURES = ["5", "69.00", "1,234", "1,234,567.89", "-3.5", "0.5", "10:30", "1.2.3", "202-555-0100"]


def test_full(toy):
    assert translated(toy, "en", "John walks.") == Segment("John walks.", "John marche.", "full", (), None)


def test_partial_joins_fragments_with_glosses_and_copied_words(toy):
    segment = translated(toy, "en", "The price rose 1,234.5% and John walks yonder.")
    assert segment.target == "Le prix montait de 1\xa0234,5\xa0% et John marche yonder."
    assert (segment.status, segment.unknown) == ("partial", ("and", "yonder"))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("The prices ate the street.", "no well-typed analysis"),
        ("John eats across the street.", "no transfer entry translates 'across'"),
        ("John wants to miss the hog.", "cannot express"),
        ("Zorro likes the hog.", "Zorro"),
    ],
)
def test_reason_names_the_stage(toy, text, reason):
    segment = translated(toy, "en", text)
    assert segment.status == "partial"
    assert reason in segment.reason


def test_untranslated_passes_the_words_and_localises_the_figures(toy):
    segment = translated(toy, "en", "zebus browse 1,234.5 acres")
    assert (segment.status, segment.target) == ("untranslated", "zebus browse 1\xa0234,5 acres")
    assert segment.unknown == ("zebus", "browse", "acres")


def test_overlong_segment_is_passed_through(toy):
    segment = translated(toy, "en", "the hog " * 5000)
    assert (segment.status, segment.target) == ("untranslated", segment.source)
    assert segment.reason.startswith("longer than")


def test_capitals_stay_capitals(toy):
    assert translated(toy, "en", "JOHN MISSES THE HOG.").target == "LE PORC MANQUE À JOHN."


@pytest.mark.parametrize("text", ["Hog prices ate the street.", "Hog prices increases 5%."])
def test_shipped_grammar_refuses_nonsense(shipped, text):
    assert translated(shipped, "en", text).status != "full"


@given(st.lists(st.sampled_from(WORDS + FIGURES), min_size=1, max_size=14))
def test_no_figure_or_unknown_word_is_lost(toy, words):
    target = translated(toy, "en", " ".join(words)).target
    assert sorted(re.findall(r"\d", target)) == sorted(re.findall(r"\d", "".join(words)))
    assert target.lower().count("zebu") == words.count("zebu")


@given(st.sampled_from(["en", "fr"]), st.lists(st.sampled_from(WORDS) | st.text(max_size=4), max_size=8))
def test_any_text_gets_an_answer(toy, source, pieces):
    segment = translated(toy, source, " ".join(pieces))
    assert (segment.status == "full") == (segment.reason is None)
    assert bool(segment.target.strip()) == bool(segment.source.strip())


def test_digits_that_spell_a_word_are_no_lost_figure(shipped):
    segment = translated(shipped, "fr", "Les prix ont baissé de 5 p. 100.")
    assert (segment.status, segment.target[-3:]) == ("full", "5%.")
