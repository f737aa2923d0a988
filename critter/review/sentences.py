"""A sentence as a row of words, each with the sense that analysis gave it and those that it could have had."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from critter.pipeline.analysis import Analysis, Piece
from critter.pipeline.grammar import Language
from critter.pipeline.readings import Reading
from critter.semantics.graph import Meaning
from critter.text.lookup import Lookup, Match
from critter.text.spelling import normalised
from critter.text.tokens import Token, tokenise

# The sense of a function word.
NO_UNIT = ""
# Against the costs of the fragments themselves: what it costs to start another, and to leave a token out of all.
_PIECE = 25
_SKIP = 45

Span = tuple[int, int]


@dataclass(frozen=True, eq=False)
class Word:
    """A word, a term or a mark, between two token positions. A word that the lexicon lacks has no senses."""

    start: int
    end: int
    senses: frozenset[str]
    node: Meaning | None = None
    # The senses that are left, once the phrase around the word is known.
    likely: frozenset[str] = frozenset()
    # The shorter words inside a term.
    parts: tuple["Word", ...] = ()


@dataclass(frozen=True)
class Sentence:
    """`meanings` has the whole sentence's, or else those of its fragments, and then `problem` says why."""

    text: str
    tokens: list[Token]
    words: list[Word]
    meanings: list[Meaning]
    problem: str | None


def skimmed(language: Language, text: str) -> Sentence:
    """The longest terms of the lexicon, with no analysis."""
    text = normalised(text)
    tokens = tokenise(text, language.spelling)
    matches = Lookup(text, tokens, language.tables.index, language.spelling).find().matches
    return Sentence(text, tokens, _words(language, tokens, matches, {}), [], "not analysed")


def analysed(language: Language, text: str) -> Sentence:
    """The caller holds the engine's lock."""
    analysis = Analysis(language, text)
    if analysis.too_long:
        return skimmed(language, text)
    if analysis.readings:
        readings = {(0, len(analysis.tokens)): analysis.readings[0]}
    else:
        readings = {(p.start, p.end): reading for p in _cover(analysis) if (reading := analysis.read_piece(p))}
    problem = None
    if analysis.unknown:
        problem = f"not in the lexicon: {', '.join(analysis.unknown)}"
    elif not analysis.readings or analysis.readings[0].guessed:
        problem = "no analysis spans the sentence"
    words = _words(language, analysis.tokens, analysis.matches, readings)
    return Sentence(analysis.text, analysis.tokens, words, [reading.meaning for reading in readings.values()], problem)


def _cover(analysis: Analysis) -> list[Piece]:
    """The cheapest fragments that do not overlap."""
    ending = defaultdict(list)
    for piece in analysis.pieces():
        ending[piece.end].append(piece)
    best: list[tuple[int, list[Piece]]] = [(0, [])]
    for end in range(1, len(analysis.tokens) + 1):
        options = [(best[p.start][0] + p.cost + _PIECE, [*best[p.start][1], p]) for p in ending[end]]
        best.append(min([*options, (best[-1][0] + _SKIP, best[-1][1])], key=lambda option: option[0]))
    return best[-1][1]


def _words(language: Language, tokens: list[Token], matches: list[Match], readings: dict[Span, Reading]) -> list[Word]:
    senses: dict[Span, set[str]] = defaultdict(set)
    for match in matches:
        unit = language.tables.words[match.word].unit if match.word >= 0 else None
        if not match.guessed:
            senses[match.start, match.end].add(unit or NO_UNIT)
    ends: dict[int, list[int]] = defaultdict(list)
    for start, end in senses:
        ends[start].append(end)
    chosen = {span[0]: (span[1], node, trusted) for span, node, trusted in _leaves(tokens, readings, senses)}

    def row(first: int, last: int, inside: bool) -> Iterator[Word]:
        start = first
        while start < last:
            fitting = (end for end in ends[start] if end <= last and not (inside and (start, end) == (first, last)))
            end, node, trusted = max(fitting, default=start + 1), None, False
            if not inside and start in chosen and (chosen[start][2] or chosen[start][0] == end):
                end, node, trusted = chosen[start]
            possible = frozenset(senses.get((start, end), ()))
            likely = frozenset([node.unit if node else NO_UNIT]) if trusted else possible
            parts = tuple(row(start, end, inside=True)) if end - start > 1 else ()
            yield Word(start, end, possible | likely, node, likely, parts)
            start = end

    return list(row(0, len(tokens), inside=False))


def _leaves(
    tokens: list[Token], readings: dict[Span, Reading], senses: dict[Span, set[str]]
) -> Iterator[tuple[Span, Meaning | None, bool]]:
    """The words of the readings. A fragment of one word is not trusted, as nothing around it chose its sense."""
    # The halves of a contraction have the same characters, so these may belong to several stretches of tokens.
    spans = defaultdict(list)
    for start, end in senses:
        spans[range(tokens[start].start, tokens[end - 1].end)].append((start, end))
    for (place, last), reading in readings.items():
        leaves = [leaf for leaf in reading.tree.walk() if leaf.text]
        found = {}
        for leaf in leaves:
            unit = leaf.node.unit if leaf.node else NO_UNIT
            if span := next((span for span in spans[leaf.span] if unit in senses[span]), None):
                found[span[0]] = span, leaf.node
        while place < last:
            # What no word covers is a terminal of a rule, or a word that was guessed.
            span, node = found.get(place, ((place, place + 1), None))
            if place in found or not tokens[place].is_word or senses.get(span):
                yield span, node, len(leaves) > 1
            place = span[1]
