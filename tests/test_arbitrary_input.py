"""Seeded property tests: no crash, nothing executed, nothing lost."""

import re
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from critter import CritterError
from critter.compiler.sources import SourceFile, Sources
from critter.documents.files import decode
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Grammar
from critter.pipeline.transfer import Transfer
from critter.runtime.engine import EngineError, engine
from critter.semantics import penman_format
from tests.support import TOY, meaning_of, translated

# Each would leave a trace in Prolog's database if any of it were read as a term.
PAYLOAD = "assertz(user:was_executed)"
PROLOG = [f"{closing}, {PAYLOAD}, x({opening}" for closing, opening in [("')", "'"), ('")', '"'), ("\\')", "'")]]
PROLOG += [f"x{quote}, T), {PAYLOAD}, x({quote}" for quote in "'\""]
PROLOG += [f"). :- {PAYLOAD}. %", "~w~n", "%p", "0'", "\\", "/*", "_", "X", "[]", "{}", "end_of_file", "halt."]
WORDS = {
    "en": [
        "John",
        "the",
        "hog",
        "price",
        "of",
        "misses",
        "rises",
        "near",
        "which",
        "eats",
        "prices",
        "rose",
        "from",
        "to",
        "and",
    ],
    "fr": [
        "John",
        "le",
        "l'",
        "porc",
        "prix",
        "du",
        "manque",
        "à",
        "monte",
        "près",
        "de",
        "qui",
        "les",
        "ont",
        "augmenté",
        "et",
    ],
}
MARKS = [*".,;:()%$-–«»\"'\t\n\0\xa0\u0301\u202e\ud800", "1,234.5", "12", "3,75", "2024/25"]


def texts(language, longest=14):
    piece = st.one_of(*map(st.sampled_from, (WORDS[language], MARKS, PROLOG)), st.text(max_size=5))
    return st.lists(st.tuples(piece, st.sampled_from([" ", " ", ""])).map("".join), max_size=longest).map("".join)


CASES = st.one_of(*(st.tuples(st.just(language), texts(language)) for language in WORDS))


def was_executed():
    return engine().ask("(current_predicate(_:was_executed/0) -> Result = 1 ; Result = 0)")


def digits(text):
    return Counter(re.findall("[0-9]", text))


def check_segment(grammar, language, text):
    segment = translated(grammar, language, text)
    assert segment.source == text
    assert (segment.reason is None) == (segment.status == "full")
    assert not digits(text) - digits(segment.target)
    glossed = grammar.direction(language, grammar.partners(language)[0]).glosses
    copied = [word.lower() for word in segment.unknown if word.isascii() and word.isalpha()]
    assert all(word in segment.target.lower() or word in glossed for word in copied)
    assert not was_executed()


@settings(max_examples=150)
@given(CASES)
def test_any_segment_gets_an_answer(toy, case):
    check_segment(toy, *case)


@settings(max_examples=50)
@given(CASES)
def test_any_segment_gets_an_answer_from_the_shipped_grammar(shipped, case):
    check_segment(shipped, *case)


@given(CASES)
def test_any_overlong_segment_gets_an_answer(toy, case):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("critter.pipeline.analysis.MAX_TOKENS", 4)
        patch.setattr("critter.pipeline.segments.MAX_TOKENS", 4)
        check_segment(toy, *case)


@given(texts("en", 40) | st.text())
def test_any_document_keeps_its_digits(toy_translator, text):
    assert not digits(text) - digits(toy_translator.translate(text).text)
    assert not was_executed()


@given(st.binary(max_size=60))
def test_any_bytes_are_text_or_an_error(toy_translator, data):
    try:
        text = decode(data, "input")
    except CritterError as error:
        assert str(error).startswith("input: ")
    else:
        assert not digits(text) - digits(toy_translator.translate(text).text)


@st.composite
def broken(draw, text, additions):
    """The text, with a few of its tokens dropped, doubled, or replaced by others."""
    tokens = re.findall(r'"[^"\n]*"|\w+|\s+|.', text)
    places = [place for place, token in enumerate(tokens) if not token.isspace()]
    words = [token for token in tokens if token.isidentifier()]
    chance = draw(st.randoms(use_true_random=True))
    for place in chance.sample(places, chance.choice([1, 1, 2])):
        alike = chance.choice(words if tokens[place].isidentifier() else tokens)
        tokens[place] = chance.choice(["", tokens[place] * 2, alike, alike, alike, draw(additions)])
    return "".join(tokens)


def quoted(text):
    return '"' + text.replace('"', '\\"') + '"'


ADDITIONS = st.sampled_from([*PROLOG, *map(quoted, PROLOG), '""', "0", "-1"]) | st.text(max_size=4)
FILES = Sources(TOY).files


@settings(max_examples=60)
@given(st.sampled_from(FILES).flatmap(lambda file: st.tuples(st.just(file), broken(file.text(), ADDITIONS))))
def test_broken_grammar_file_compiles_or_is_refused(case):
    original, text = case
    sources = Sources(TOY)
    sources.files = [file._replace(content=text.encode()) if file == original else file for file in FILES]
    try:
        for language, sentence in [("en", "John misses the hog which rises 5%."), ("fr", "Le porc manque à John.")]:
            assert translated(Grammar(sources), language, sentence).target
    except CritterError as error:
        assert not isinstance(error, EngineError)
    assert not was_executed()


@pytest.mark.parametrize("name", PROLOG[:6])
def test_prolog_syntax_in_an_entry_is_only_a_name(name):
    unit = quoted(name)
    layer = [
        SourceFile("grammars/fr/own.lex", f"goret noun {unit}: ANIMAL.".encode()),
        SourceFile("transfer/en-fr/own.transfer", f"hog <-> {unit}. heifer(1: X) <-> {unit}(1: X).".encode()),
    ]
    assert translated(Grammar(TOY, [layer]), "en", "The hog walks.").target == "Le goret marche."
    assert not was_executed()


@given(st.data())
def test_broken_penman_is_read_or_refused(toy, data):
    english = toy.language("en")
    sound = penman_format.write(meaning_of(english, "The trader says that the price of the hog rises 5%."))
    try:
        meanings = penman_format.read(data.draw(broken(sound, ADDITIONS)), english.typing)
    except CritterError as error:
        assert str(error).endswith((".", "?"))
        return
    for meaning in meanings:
        generation, transfer = Generation(english, meaning), Transfer(toy.direction("en", "fr"), meaning)
        assert generation.wordings or generation.failure
        assert transfer.target or transfer.failure
    assert not was_executed()
