from functools import cache

import pytest

from critter.compiler.morphology import Morphology
from critter.compiler.sources import Sources, packaged_folder
from critter.compiler.statements import select
from critter.notation.facts import Facts
from critter.notation.syntax import Fact
from tests.support import goals


@cache
def morphology(language):
    files = [file for file in Sources(packaged_folder()).below(f"grammars/{language}") if file.name.endswith(".rules")]
    return Morphology(Facts(select(files, Fact)))


def inflected(language, paradigm, lemma, *more):
    return morphology(language).inflect(lemma, goals(", ".join([f"inflects({paradigm})", *more])))


@pytest.mark.parametrize(
    ("language", "paradigm", "lemma", "tag", "form"),
    [
        ("en", "noun", "calf", "p", "calves"),
        ("en", "noun", "feeder calf", "p", "feeder calves"),
        ("en", "noun", "bill* of lading", "p", "bills of lading"),
        ("en", "noun", "subindustry", "p", "subindustries"),
        ("en", "noun", "barley", "p", "barleys"),
        ("fr", "verb", "mettre* fin", "p6+pas", "mettent pas fin"),
        ("en", "verb", "rise", "pp", "risen"),
        ("en", "verb", "drop", "ps3", "dropped"),
        ("en", "verb", "pick up", "p3", "picks up"),
        ("en", "adjective", "heavy", "co", "heavier"),
        ("en", "adjective", "good", "su", "best"),
        ("fr", "noun", "veau de lait", "p", "veaux de lait"),
        ("fr", "noun", "vache* laitière*", "p", "vaches laitières"),
        ("fr", "noun", "bœuf", "p", "bœufs"),
        ("fr", "noun", "œil", "s", "œil"),
        ("fr", "noun", "œil", "p", "yeux"),
        ("fr", "noun", "canola", "p", "canolas"),
        ("fr", "adjective", "mondial", "mp", "mondiaux"),
        ("fr", "verb", "atteindre", "pp4", "atteintes"),
        ("fr", "verb", "aller", "s3", "aille"),
        ("fr", "verb", "réallonger", "i3", "réallongeait"),
    ],
)
def test_form(language, paradigm, lemma, tag, form):
    assert inflected(language, paradigm, lemma).forms[tag] == form


def test_french_verb_has_every_simple_form():
    finite, imperative, participles, infinitive = 7 * 6, 3, 5, 1
    assert len(inflected("fr", "verb", "vendre").forms) == finite + imperative + participles + infinitive


def test_entry_overrides_the_data():
    assert inflected("en", "noun", "head", 'form("p", "head")').forms == {"s": "head", "p": "head"}
    assert inflected("en", "noun", "head", 'form("p", "")').forms == {"s": "head"}
    assert inflected("en", "verb", "oversell", 'inflects_like("sell")').forms["pp"] == "oversold"


@pytest.mark.parametrize(
    ("language", "derivation", "pairs"),
    [
        ("en", "ly", {"sharp": "sharply", "steady": "steadily", "notable": "notably", "drastic": "drastically"}),
        ("fr", "ment", {"net": "nettement", "modéré": "modérément", "récent": "récemment", "lent": "lentement"}),
    ],
)
def test_derivation(language, derivation, pairs):
    derive = morphology(language).derive
    assert {word: derive(inflected(language, "adjective", word), derivation) for word in pairs} == pairs
