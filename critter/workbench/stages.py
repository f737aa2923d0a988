"""How far a segment gets, and what stops it there."""

import copy
from typing import NamedTuple

from critter.compiler.prolog_text import atom
from critter.pipeline.analysis import MAX_TOKENS, Analysis
from critter.pipeline.grammar import Language
from critter.pipeline.segments import Attempt
from critter.runtime.engine import engine

STAGES = ("words", "syntax", "types", "transfer", "generation")
# The doubt of an ill-typed predicate: high enough that the reading with the fewest is the one blamed.
_ILL_TYPED = 30


class Stop(NamedTuple):
    """The stage that a segment did not get through. Segments that fail alike have the same `cause`."""

    stage: str
    cause: str


def attempt_stop(attempt: Attempt) -> Stop | None:
    """Call this, and `analysis_stop`, before any other analysis: they read the chart, and may replace it."""
    if stop := analysis_stop(attempt.analysis):
        return stop
    if attempt.generation is None:
        return Stop("transfer", attempt.reason or "")
    return Stop("generation", attempt.reason) if attempt.reason else None


def analysis_stop(analysis: Analysis) -> Stop | None:
    if analysis.too_long:
        return Stop("words", f"longer than {MAX_TOKENS} tokens")
    if analysis.unknown:
        return Stop("words", "a word is not in the lexicon")
    if analysis.readings:
        return Stop("words", "a word was taken as a name") if analysis.readings[0].guessed else None
    if analysis.exhausted:
        return Stop("syntax", "analysis used up its budget")
    where = _where_stopped(analysis)
    typing = analysis.language.typing
    for reading in Analysis(_with_schemas_relaxed(analysis.language), analysis.text).readings:
        if node := typing.ill_typed(reading.meaning):
            places = ", ".join(f"{n}: {'+'.join(typing.of(below))}" for n, below in sorted(node.arguments.items()))
            return Stop("types", f"no schema admits {typing.unit_types[node.unit]}({places})")
    return Stop("syntax", where)


def _where_stopped(analysis: Analysis) -> str:
    """What follows the longest fragment that opens the segment: a function word or a mark, or else a category."""
    reached = max((piece.end for piece in analysis.pieces() if piece.start == 0), default=0)
    if reached == len(analysis.tokens):
        return "the whole is a fragment, but not a segment"
    words = analysis.language.tables.words
    here = [match for match in analysis.matches if match.start == reached and not match.guessed]
    categories = sorted({words[match.word].category for match in here if match.word >= 0 and words[match.word].unit})
    is_function_word = not categories or any(match.word < 0 or not words[match.word].unit for match in here)
    what = f"'{analysis.tokens[reached].text.lower()}'" if is_function_word else "|".join(categories)
    return f"stops before {what}" if reached else f"no fragment starts at {what}"


def _with_schemas_relaxed(language: Language) -> Language:
    """The same language, over a lexicon module that inherits everything, and adds a schema that admits anything."""
    typed, untyped = language.modules.lexicon, f"{language.modules.lexicon}_untyped"
    real, proxy = atom(typed), atom(untyped)
    clauses = (
        f"(schema(P, A, B, C, Doubt) :- {real}:schema(P, A, B, C, Doubt))",
        f"schema(_, [anything], [anything], [anything], {_ILL_TYPED})",
        f"(isa(Type, Above) :- {real}:isa(Type, Above))",
        "isa(_, anything)",
    )
    steps = ", ".join(f"assertz({proxy}:{clause})" for clause in clauses)
    engine().ask(
        f"(import_module({proxy}, {real}) -> true ; add_import_module({proxy}, {real}, start), {steps}), Result = 0"
    )
    relaxed = copy.copy(language)
    relaxed.modules = language.modules._replace(lexicon=untyped)
    return relaxed
