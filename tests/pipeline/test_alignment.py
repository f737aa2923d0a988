from pathlib import Path

import pytest

from critter.pipeline.alignment import align
from critter.pipeline.grammar import Grammar
from critter.pipeline.segments import translate_segment

TOY = Path(__file__).parent.parent / "toy"


def linked_words(text, source="en", target="fr"):
    direction = Grammar(TOY).direction(source, target)
    output = translate_segment(direction, text).target
    return [
        (text[read.start : read.stop], output[written.start : written.stop]) for read, written in align(direction, text)
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("John misses Mary.", [("Mary", "Mary"), ("misses", "manque"), ("John", "John")]),
        (
            "The trader likes the dairy cows.",
            [("trader", "acheteur"), ("likes", "aime"), ("dairy cows", "vaches laitières")],
        ),
        ("The trader likes the hog.", [("trader", "acheteur"), ("likes", "aime"), ("hog", "porc")]),
    ],
)
def test_words_are_followed_to_their_translations(text, expected):
    assert linked_words(text) == expected


def test_the_parts_of_a_restructured_phrase_go_together():
    links = linked_words("John walks across the street.")
    assert {("across", "traverse"), ("walks", "à pied"), ("street", "rue")} <= set(links)


def test_a_sentence_without_an_analysis_has_no_links():
    assert linked_words("The street eats.") == []
