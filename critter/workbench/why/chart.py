"""A chart parser that may overlook one fault, to find the fault that stands between a sentence and its parse."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from critter.compiler.rule_terms import item_category
from critter.compiler.rules import Variant
from critter.notation.syntax import Literal, Symbol
from critter.pipeline.analysis import Analysis
from critter.workbench.why.phrases import MARGIN, Attempt, Miss, Phrase, likeliest
from critter.workbench.why.rulebook import Outcome, RuleBook
from critter.workbench.why.signs import unlikeliness

# The work allowed, in the rule book's steps, for the sound phrases and again for those with a fault.
STEPS = 150_000
# The phrases kept of one category over the same words.
_WIDTH = 10
# What it costs to leave a stretch of the sentence outside a phrase.
_PIECE = 25


class _Edge(NamedTuple):
    """A phrase, or a terminal, between two tokens. `anchor` is the place of its head word."""

    start: int
    end: int
    anchor: int
    phrase: Phrase | None


class _Candidate(NamedTuple):
    variant: Variant
    edges: tuple[_Edge, ...]

    def attempt(self) -> Attempt:
        return Attempt(self.variant, tuple(edge.phrase for edge in self.edges if edge.phrase))


class Chart:
    """`parses` says whether the rules give a sound parse. If not, `complete` holds the faults that alone prevent one.

    Failing those too, `nearest` is the fault that would join the most.
    """

    def __init__(self, book: RuleBook, analysis: Analysis) -> None:
        self._book, self._analysis, self._length = book, analysis, len(analysis.tokens)
        self._ending: dict[tuple[str, int], list[_Edge]] = defaultdict(list)
        self._starting: dict[tuple[str, int], list[_Edge]] = defaultdict(list)
        self._packed: dict[tuple[str, int, int, bool], dict[object, Phrase]] = defaultdict(dict)
        self._uses: dict[str, list[tuple[Variant, int]]] = defaultdict(list)
        for variant in book.rules.variants:
            if variant.rule.source.mother.category != book.rules.fragment:
                for place, item in enumerate(variant.present):
                    self._uses[item_category(item)].append((variant, place))
        self._order = count()
        self._near: list[_Candidate] = []
        self._first_filler = self._earliest_filler()
        self.parses = self.exhausted = False
        self.complete: list[Miss] = []
        self.nearest: Miss | None = None
        self._fill()
        if not self.parses:
            self._overlook()

    def _fill(self) -> None:
        """Builds the sound phrases, the shorter first."""
        limit = self._book.steps + STEPS
        agenda = [(e.end - e.start, _cost(e), next(self._order), name, e) for name, e in self._lexical()]
        heapq.heapify(agenda)
        while agenda:
            *_, category, edge = heapq.heappop(agenda)
            if not self._is_new(edge):
                continue
            self._ending[category, edge.end].append(edge)
            self._starting[category, edge.start].append(edge)
            self.parses |= category == self._book.rules.start
            self.exhausted = self._book.steps > limit
            for candidate in () if self.exhausted else self._candidates(category, edge):
                made = list(self._made(candidate, 0))
                for new in made:
                    name = candidate.variant.rule.source.mother.category
                    heapq.heappush(agenda, (new.end - new.start, _cost(new), next(self._order), name, new))
                if not made and self._book.distance(candidate.variant, candidate.attempt().signs()) <= 1:
                    self._near.append(candidate)

    def _overlook(self) -> None:
        """Grows phrases with one fault towards the whole sentence, first those that leave the least outside."""
        limit = self._book.steps + STEPS
        before, after = self._covers()
        agenda: list[tuple[int, int, _Candidate | _Edge]] = []

        def push(item: _Candidate | _Edge) -> None:
            edges = item.edges if isinstance(item, _Candidate) else (item,)
            outside = before[edges[0].start] + after[edges[-1].end]
            heapq.heappush(agenda, (sum(map(_cost, edges)) + outside, next(self._order), item))

        for candidate in self._near:
            push(candidate)
        joined = {edge.phrase.extent for edges in self._starting.values() for edge in edges if edge.phrase}
        whole: list[Phrase] = []
        while agenda and self._book.steps < limit:
            estimate, _, item = heapq.heappop(agenda)
            if whole and estimate > whole[0].cost + MARGIN + 2 * _PIECE:
                break
            if isinstance(item, _Candidate):
                for edge in self._made(item, 1):
                    push(edge)
            elif item.phrase and self._is_new(item):
                if self.nearest is None and not any(item.phrase.extent & ~extent == 0 for extent in joined):
                    self.nearest = item.phrase.misses[0][1]
                if item.phrase.category == self._book.rules.start:
                    whole.append(item.phrase)
                for candidate in self._candidates(item.phrase.category, item):
                    for edge in self._made(candidate, 0):
                        push(edge)
        self.exhausted |= self._book.steps >= limit
        self.complete = likeliest(whole)

    def _earliest_filler(self) -> int:
        """No trace can lie before the first word that may open a displaced phrase."""
        rules, words = self._book.rules, self._book.language.tables.words
        openers = {item_category(variant.items[0]) for variant in rules.variants if variant.rule.source.displaced}
        if any(rule.source.mother.category in openers for rule in rules.rules):
            return 0
        found = [m.end for m in self._analysis.matches if (m.literal or words[m.word].category) in openers]
        return min(found, default=self._length)

    def _lexical(self) -> Iterator[tuple[str, _Edge]]:
        for match in self._analysis.matches:
            if match.word < 0:
                yield match.literal, _Edge(match.start, match.end, match.start, None)
                continue
            word = self._book.language.tables.words[match.word]
            outcome = self._book.word(word, match.cell)
            if outcome and not outcome.faults:
                text = tuple(token.text for token in self._analysis.tokens[match.start : match.end])
                extent = (1 << match.end) - (1 << match.start)
                phrase = Phrase(word.category, outcome.sign, text, extent, outcome.doubt + match.doubt, word)
                yield word.category, _Edge(match.start, match.end, match.start, phrase)

    def _is_new(self, edge: _Edge) -> bool:
        if (phrase := edge.phrase) is None:
            return True
        kept = self._packed[phrase.category, edge.start, edge.end, bool(phrase.misses)]
        if twin := kept.get(phrase.sign):
            twin.absorb(phrase)
            return False
        if len(kept) == _WIDTH and edge.end - edge.start > 2:
            return False
        kept[phrase.sign] = phrase
        return True

    def _candidates(self, category: str, edge: _Edge) -> Iterator[_Candidate]:
        """Each way to complete a rule with this edge and sound ones beside it."""
        for variant, place in self._uses[category]:
            items = variant.present
            for left in self._leftwards(items[:place], edge.start):
                for right in self._rightwards(items[place + 1 :], edge.end):
                    candidate = _Candidate(variant, (*left, edge, *right))
                    start, end = candidate.edges[0].start, candidate.edges[-1].end
                    is_start = variant.rule.source.mother.category == self._book.rules.start
                    if (is_start and end - start < self._length) or (variant.trace and start < self._first_filler):
                        continue
                    if self._book.passes_gaps(variant, candidate.attempt().signs()):
                        yield candidate

    def _leftwards(self, items: Sequence[Symbol | Literal], end: int) -> list[tuple[_Edge, ...]]:
        if not items:
            return [()]
        edges = self._ending[item_category(items[-1]), end]
        return [(*rest, edge) for edge in edges for rest in self._leftwards(items[:-1], edge.start)]

    def _rightwards(self, items: Sequence[Symbol | Literal], start: int) -> list[tuple[_Edge, ...]]:
        if not items:
            return [()]
        edges = self._starting[item_category(items[0]), start]
        return [(edge, *rest) for edge in edges for rest in self._rightwards(items[1:], edge.end)]

    def _made(self, candidate: _Candidate, faults: int) -> Iterator[_Edge]:
        attempt = candidate.attempt()
        cheapest: dict[object, Outcome] = {}
        for outcome in sorted(self._book.outcomes(attempt.variant, attempt.signs(), faults), key=_outcome_cost):
            cheapest.setdefault(outcome.sign, outcome)
        if not cheapest:
            return
        variant, edges = candidate
        rule, start, end = variant.rule, edges[0].start, edges[-1].end
        carriers = [edge for edge in edges if edge.phrase] or edges
        anchor = (edges[variant.present.index(rule.head)] if rule.head else carriers[0]).anchor
        cost = sum(_cost(edge) + abs(edge.anchor - anchor) for edge in carriers)
        words = tuple(token.text for token in self._analysis.tokens[start:end])
        inherited = next((part.misses for part in attempt.parts if part.misses), [])
        for outcome in cheapest.values():
            misses = [(0, Miss(attempt, fault)) for fault in outcome.faults] or list(inherited)
            category, extent = rule.source.mother.category, (1 << end) - (1 << start)
            phrase = Phrase(
                category, outcome.sign, words, extent, cost + _outcome_cost(outcome), attempt.head(), misses
            )
            yield _Edge(start, end, anchor, phrase)

    def _covers(self) -> tuple[list[int], list[int]]:
        """The cost of covering, with sound pieces, what lies before each token and what lies from it on."""
        pieces = {(place, place + 1): _PIECE for place in range(self._length)}
        for edges in self._starting.values():
            for edge in edges:
                pieces[edge[:2]] = min(pieces.get(edge[:2], _cost(edge)), _cost(edge))
        before, after = [0] * (self._length + 1), [0] * (self._length + 1)
        for place in range(1, self._length + 1):
            before[place] = min(before[s] + pieces[s, place] + _PIECE for s in range(place) if (s, place) in pieces)
        for place in reversed(range(self._length)):
            ends = range(place + 1, self._length + 1)
            after[place] = min(after[e] + pieces[place, e] + _PIECE for e in ends if (place, e) in pieces)
        return before, after


def _cost(edge: _Edge) -> int:
    return edge.phrase.cost if edge.phrase else 0


def _outcome_cost(outcome: Outcome) -> int:
    return outcome.doubt + sum(map(unlikeliness, outcome.faults))
