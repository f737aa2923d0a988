import pytest
from hypothesis import given
from hypothesis import strategies as st

from critter.text.sentences import split_sentences

ABBREVIATIONS = frozenset({"U.S.", "No.", "St.", "p.", "Dec.", "lbs.", "etc."})
OPENERS = frozenset({"the", "a", "no", "in", "l'"})


@pytest.mark.parametrize(
    "marked",
    [
        "Hogs rose 2.50.|Cattle fell.|2024 was dry.",
        "U.S. No. 2 corn left St. Louis on Dec. 4 (see p. 100).|It sold well.",
        "The U.S. Department agreed.",
        "J. A. Smith met J.-P. Roy at 8 a.m. Monday.",
        "Steers averaged 600 lbs.|The market was firm.",
        "Steers averaged 600 lbs.| Heifers were lighter.",
        "Steers of 600 lbs. and up were firm.",
        "Sales fell in the U.S.|A rebound is likely.",
        "Blé, orge, etc.|L’offre baisse.",
        "Buyers said no.|Prices fell.",
        "La récolte atteint 5 t.|Les cours baissent.",
        "It reached 30 °C.|Crops suffered.",
        'He said "Sell."|Why?|Nobody knows!|(Prices fell.)|Trade was slow.',
        "Il a dit : « Vendez. »|« Pourquoi ? »|Écoutez.",
        "Prices rose... then fell.",
        "1. Hogs rose.|2. Cattle fell.",
        "1/ Over 600 lbs.|2/ Live weight.",
        "See www.example.org/a.txt.|It is free.",
    ],
)
def test_boundaries(marked):
    expected = [sentence.strip() for sentence in marked.split("|")]
    assert split_sentences(marked.replace("|", " "), ABBREVIATIONS, OPENERS) == expected


def test_blank_text_has_no_sentences():
    assert split_sentences(" \n", ABBREVIATIONS) == []


@given(st.text(alphabet='aAÉ1.!?… \xa0\n"«»()*/'))
def test_nothing_is_lost(text):
    sentences = split_sentences(text, ABBREVIATIONS, OPENERS)
    assert all(sentences)
    assert " ".join(sentences).split() == text.split()
