"""From a segment to its readings, or to the fragments that it has."""

from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

from critter.compiler.prolog_text import atom, listed
from critter.pipeline.grammar import Language
from critter.pipeline.precedence import by_layer
from critter.pipeline.readings import Built, Reading, ReadingBuilder
from critter.runtime.engine import BudgetError, engine
from critter.text.lookup import Lookup, Match
from critter.text.spelling import normalised
from critter.text.tokens import stretch, tokenise

MAX_TOKENS = 250
# After this many edges and pairs of edges, only short phrases are built.
STEPS = 200_000
# A phrase this much costlier than the best over the same words is dropped, unless all readings are asked for. The
# narrow beam is tried first, and the wide one where that gives no reading to trust.
_NARROW_BEAM = 16
BEAM = 45
_NO_BEAM = 10**6
# How many derivations are looked at when the best one leaves a meaning unconnected.
_SECOND_LOOK = 8


class Piece(NamedTuple):
    """A stretch of tokens that is a fragment, and its edge in the chart."""

    start: int
    end: int
    cost: int
    edge: int


class Analysis:
    """The `count` cheapest readings of a segment. Its pieces can be read until the next analysis starts.

    With a `margin`, they are only those that the usual search finds within that cost of the cheapest.
    """

    def __init__(self, language: Language, text: str, count: int = 1, margin: int | None = None) -> None:
        self.language = language
        self.text = normalised(text)
        self.tokens = tokenise(self.text, language.spelling)
        self.too_long = len(self.tokens) > MAX_TOKENS
        found = Lookup(self.text, [] if self.too_long else self.tokens, language.tables.index, language.spelling).find()
        self.matches = by_layer(found.matches, language.tables.words) if language.tables.is_layered else found.matches
        self._words = self._word_terms(enumerate(self.matches))
        self.unknown = list(dict.fromkeys(self.source_text(*span) for span in found.unknown))
        self.readings: list[Reading] = []
        self.exhausted = self._abandoned = False
        pruned = count == 1 or margin is not None
        self._beam = self._last_beam = f"wide({BEAM if pruned else _NO_BEAM})"
        self._margin = _NO_BEAM if margin is None else margin
        self._leanings = "open" if count == 1 else "decided"
        if self.matches and not (pruned and self._parses_narrowly(count)):
            # Fragments are of no use beside a reading, however doubtful.
            rejected = self._parse(count, f"narrow({BEAM})" if self.readings else self._beam)
            if rejected and pruned:
                self._margin = _NO_BEAM
                self._parse(_SECOND_LOOK, self._beam)
                del self.readings[1:]

    def source_text(self, start: int, end: int) -> str:
        """The text of a stretch of tokens."""
        return stretch(self.text, self.tokens, start, end)

    def pieces(self) -> list[Piece]:
        if not self.matches or self._abandoned:
            return []
        arguments = self._chart_arguments(self._words, 1, self._beam, self._margin)
        try:
            found = engine().ask(f"critter_chart:pieces({arguments}, Result)")
        except BudgetError:
            return []
        return [Piece(*piece) for piece in found]

    def read_piece(self, piece: Piece) -> Reading | None:
        grammar = self._grammar(self._leanings)
        found = engine().ask(f"findall(R, critter_chart:piece_reading({grammar}, {piece.edge}, R), Result)")
        return self._reading(piece.cost, found[0]) if found else None

    def rivals(self, places: Collection[int], count: int, margin: int, choices: int = 1) -> list[Reading]:
        """The cheapest readings that differ from the first by so many choices above the words at these characters."""
        leaves = [number for number, match in enumerate(self.matches) if self.tokens[match.start].start in places]
        arguments = self._chart_arguments(self._words, count, self._last_beam, margin)
        try:
            return self._read(engine().ask(f"critter_chart:rivals({arguments}, {leaves}, {choices}, Result)"))
        except BudgetError:
            return []

    def readings_within(self, matches: Collection[Match], phrases: Collection[tuple[int, int, int]]) -> list[Reading]:
        """All the readings of these matches that use a rule only where `phrases` has its start, end and number."""
        words = self._word_terms((number, match) for number, match in enumerate(self.matches) if match in matches)
        guide = listed(f"{start}-{end}-{variant}" for start, end, variant in phrases)
        arguments = self._chart_arguments(words, _NO_BEAM, f"guided({guide})", _NO_BEAM, "decided")
        return self._read(engine().ask(f"critter_chart:parse({arguments}, Result)")[1])

    def _chart_arguments(self, words: str, count: int, beam: str, margin: int, leanings: str = "") -> str:
        """The first four arguments of the predicates of critter_chart."""
        grammar = self._grammar(leanings or self._leanings)
        return f"{grammar}, {words}, {len(self.tokens)}, limits({count}, {STEPS}, {beam}, {margin})"

    def _read(self, found: list[Any]) -> list[Reading]:
        return [reading for cost, built in found if (reading := self._reading(cost, built))]

    def _reading(self, cost: int, built: Built) -> Reading | None:
        return ReadingBuilder(self.language, self.text, self.tokens, self.matches).reading(cost, built)

    def _grammar(self, leanings: str) -> str:
        modules = self.language.modules
        return f"grammar({atom(modules.lexicon)}, {atom(modules.parser)}, {leanings})"

    def _parses_narrowly(self, count: int) -> bool:
        self._parse(count, f"narrow({_NARROW_BEAM})")
        return self.exhausted or bool(self.readings and not self.readings[0].strained)

    def _parse(self, count: int, beam: str) -> bool:
        """Whether there were derivations, but none with a connected meaning."""
        self._last_beam = beam
        arguments = self._chart_arguments(self._words, count, beam, self._margin)
        try:
            exhausted, readings = engine().ask(f"critter_chart:parse({arguments}, Result)")
        except BudgetError:
            exhausted, readings, self._abandoned = True, [], True
        self.exhausted = bool(exhausted)
        self.readings = self._read(readings)
        return bool(readings) and not self.readings

    def _word_terms(self, matches: Iterable[tuple[int, Match]]) -> str:
        terms, form_term = [], self.language.form_term
        for number, (start, end, index, cell, literal, doubt, _, _) in matches:
            if index < 0:
                terms.append(f"literal({start},{end},{atom(literal)},{number})")
            else:
                form, own = form_term(index, cell)
                terms.append(f"word({start},{end},{form},{doubt + own},{number})")
        return f"[{','.join(terms)}]"
