import re

import pytest

from critter.pipeline import generation
from critter.pipeline.generation import Generation
from critter.semantics.penman_format import read
from tests.support import meaning_of, translated, wordings


@pytest.mark.parametrize(
    "text",
    [
        "John walks across the street near the market slowly.",
        "The price of the heifer near the market near the street rose 5%.",
        "The heifer which John says that Mary likes walked.",
        "John wants to want to eat the apples.",
    ],
)
def test_left_recursion_traces_and_control_generate(toy, text):
    english = toy.language("en")
    assert wordings(english, meaning_of(english, text), 1) == [text]


def test_optional_terminal_is_written_the_first_way(toy):
    english = toy.language("en")
    assert wordings(english, meaning_of(english, "John says Mary walks.")) == ["John says that Mary walks."]


@pytest.mark.parametrize(
    ("text", "failure"),
    [
        ("(e / eat :tense past :ARG1 (p / price))", "no schema admits 'eat'"),
        ("(l / like :tense past :ARG1 (j / John))", "cannot express 'like'"),
        ("(w / want :tense past :ARG1 (j / John) :ARG2 (x / walk :ARG1 (m / Mary)))", "cannot express"),
        ("(w / walk :tense past :ARG1 (j / John :tense past))", "cannot express"),
    ],
)
def test_nothing_is_written_unless_all_is_said(toy, text, failure):
    english = toy.language("en")
    result = Generation(english, read(text, english.typing)[0])
    assert result.wordings == []
    assert failure in result.failure


def test_budget(toy, monkeypatch):
    monkeypatch.setattr(generation, "STEPS", 2)
    english = toy.language("en")
    assert Generation(english, meaning_of(english, "John walks.")).failure == "generation used up its budget"


@pytest.mark.parametrize(
    ("source", "text", "wanted"),
    [
        ("en", "The heifers that the producers sold were heavy.", "^Les génisses que .* ont vendues .* lourdes"),
        ("en", "The steers that traders believe the packers bought were heavy.", "ont achetés .* lourds"),
        ("en", "The heifers were sold.", "ont été vendues"),
        ("en", "Producers sell hogs.", "vendent des porcs"),
        ("en", "Hog prices rose.", "^Les prix d(u|es) porcs? ont"),
        ("en", "The lamb is heavy.", "^L'agneau est lourd"),
        ("en", "The increase supports prices.", "^(La hausse|L'augmentation) "),
        ("en", "Prices rose in Quebec.", " au Québec"),
        ("en", "Prices rose in Ontario.", " en Ontario"),
        ("en", "Prices rose in the United States.", " aux États-Unis"),
        ("en", "Prices rose 5.5% to $1,234.50.", "de 5,5\xa0%.* à 1\xa0234,50\xa0\\$"),
        ("en", "Production totalled 2.01 billion pounds.", "2,01.milliards de livres"),
        ("en", "Prices rose on August 24, 2023.", "le 24.août 2023"),
        ("en", "Prices rose on May 1.", "le 1er.mai"),
        ("fr", "Une hausse soutient les prix.", "^An increase "),
        (
            "fr",
            "Les prix ont augmenté de 5,5 % à 1 234,50 $ le 24 août 2023.",
            r"5\.5%.* \$1,234\.50.* August 24, 2023",
        ),
    ],
)
def test_shipped_grammars_write_well(shipped, source, text, wanted):
    segment = translated(shipped, source, text)
    assert segment.status == "full"
    assert re.search(wanted, segment.target), segment.target
