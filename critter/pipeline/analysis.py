"""From a segment to its readings, or to the fragments that it has."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from critter.compiler.prolog_text import atom, listed
from critter.pipeline import anaphora
from critter.pipeline.grammar import Language
from critter.pipeline.precedence import by_layer
from critter.pipeline.trees import Tree, phrase
from critter.runtime.engine import BudgetError, engine
from critter.semantics.graph import Meaning
from critter.text.lookup import Lookup, Match
from critter.text.spelling import normalised
from critter.text.tokens import tokenise

MAX_TOKENS = 250
# After this many edges and pairs of edges, only short phrases are built.
STEPS = 200_000
# A phrase this much costlier than the best over the same words is dropped, unless all readings are asked for. The
# narrow beam is tried first, and the wide one where that gives no reading to trust.
_NARROW_BEAM = 16
BEAM = 45
_NO_BEAM = 10**6
# A doubt from STRAIN up relaxes a check, where a smaller one only ranks. From STRAIN_LIMIT, a reading is not `full`.
STRAIN = 10
STRAIN_LIMIT = 12
# How many derivations are looked at when the best one leaves a meaning unconnected.
_SECOND_LOOK = 8


class Reading(NamedTuple):
    """One analysis. `guessed` lists the words that it took on trust."""

    meaning: Meaning
    tree: Tree
    cost: int
    guessed: tuple[str, ...]
    # Each word, phrase or predicate that only a doubtful entry, rule or schema admits, with that doubt.
    strains: tuple[tuple[int, str], ...] = ()

    @property
    def strained(self) -> str | None:
        """The most doubtful part, if the reading rests on too much doubt to be trusted."""
        return max(self.strains)[1] if sum(doubt for doubt, _ in self.strains) >= STRAIN_LIMIT else None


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
        if self.matches and not (pruned and self._parses_narrowly(count)):
            rejected = self._parse(count, self._beam)
            if rejected and pruned:
                self._margin = _NO_BEAM
                self._parse(_SECOND_LOOK, self._beam)
                del self.readings[1:]

    def source_text(self, start: int, end: int) -> str:
        """The text of a stretch of tokens."""
        if end == start + 1:
            return self.tokens[start].text
        return self.text[self.tokens[start].start : self.tokens[end - 1].end]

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
        found = engine().ask(f"findall(R, critter_chart:piece_reading({self._modules()}, {piece.edge}, R), Result)")
        return _Builder(self).reading(piece.cost, found[0]) if found else None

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
        arguments = self._chart_arguments(words, _NO_BEAM, f"guided({guide})", _NO_BEAM)
        return self._read(engine().ask(f"critter_chart:parse({arguments}, Result)")[1])

    def _chart_arguments(self, words: str, count: int, beam: str, margin: int) -> str:
        """The first four arguments of the predicates of critter_chart."""
        return f"{self._modules()}, {words}, {len(self.tokens)}, limits({count}, {STEPS}, {beam}, {margin})"

    def _read(self, found: list[Any]) -> list[Reading]:
        return [reading for cost, built in found if (reading := _Builder(self).reading(cost, built))]

    def _modules(self) -> str:
        return f"grammar({atom(self.language.modules.lexicon)}, {atom(self.language.modules.parser)})"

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


@dataclass
class _Builder:
    """Turns what critter_reading:reading/3 reports into a tree and a graph."""

    analysis: Analysis
    nodes: dict[int, Meaning] = field(default_factory=dict)
    arguments: dict[int, list[int]] = field(default_factory=dict)
    # Pairs of a phrase's node and a node that depends on it, innermost first.
    dependents: list[tuple[int, int]] = field(default_factory=list)
    guessed: list[str] = field(default_factory=list)
    words: list[tuple[Meaning, int | None]] = field(default_factory=list)
    doubts: list[tuple[int, Tree]] = field(default_factory=list)
    # The largest phrase that each node heads.
    phrases: dict[Meaning, Tree] = field(default_factory=dict)

    def reading(self, cost: int, built: list[Any]) -> Reading | None:
        tree = self._tree(built)
        for number, arguments in self.arguments.items():
            self.nodes[number].arguments = {n: self.nodes[below] for n, below in enumerate(arguments, 1) if below}
        used = {below for head, below in self.dependents if below in self.arguments[head]}
        for head, below in self.dependents:
            if head in self.arguments[below] and below not in used:
                self.nodes[head].modifiers.append(self.nodes[below])
                used.add(below)
        root = self.nodes.get(built[1])
        # A grammar that leaves a word's meaning unconnected has not understood the sentence.
        if root is None or len(root.nodes()) < len(self.nodes):
            return None
        strains = self._strains()
        anaphora.resolve(self.words, self.analysis.language.typing)
        return Reading(root, tree, cost, tuple(self.guessed), strains)

    def _strains(self) -> tuple[tuple[int, str], ...]:
        typing = self.analysis.language.typing
        doubts = self.doubts + [(typing.doubt(node), tree) for node, tree in self.phrases.items()]
        return tuple((doubt, self._text(tree)) for doubt, tree in doubts if doubt >= STRAIN)

    def _text(self, tree: Tree) -> str:
        spans = [leaf.span for leaf in tree.walk() if leaf.span]
        return self.analysis.text[spans[0].start : spans[-1].stop] if spans else tree.text

    def _tree(self, built: list[Any]) -> Tree:
        variant, node, predication, below, doubt = built
        tables = self.analysis.language.tables
        if variant < 0:
            match = self.analysis.matches[below]
            tree = self._leaf(match, predication)
            if (doubt := doubt + (tables.words[match.word].doubt if match.word >= 0 else 0)) >= STRAIN:
                self.doubts.append((doubt, tree))
            return tree
        shape = tables.shapes[variant]
        tree = phrase(shape, [self._tree(part) for part in below])
        if doubt >= STRAIN:
            self.doubts.append((doubt, tree))
        if shape.unit:
            self._add(shape.unit, predication, None)
            self.phrases[self.nodes[predication[0]]] = tree
            self.words.append((self.nodes[predication[0]], None))
        if node in self.nodes:
            self.phrases[self.nodes[node]] = tree
        if len(below) == 1 and below[0][1] == node and not shape.unit:
            return tree
        inner = [part[1] for part in below if part[1] in self.nodes and part[1] != node]
        if shape.unit and predication[0] != node:
            self.dependents += [(predication[0], number) for number in inner if number in predication[1]]
            inner = [predication[0], *(number for number in inner if number not in predication[1])]
        self.dependents += [(node, number) for number in inner if node in self.nodes]
        return tree

    def _leaf(self, match: Match, predication: list[Any]) -> Tree:
        text = self.analysis.source_text(match.start, match.end)
        if match.word < 0:
            return Tree("", text)
        word = self.analysis.language.tables.words[match.word]
        if word.unit:
            self._add(word.unit, predication, match.value)
            self.words.append((self.nodes[predication[0]], predication[3]))
        if match.guessed:
            self.guessed.append(text)
        node = self.nodes[predication[0]] if word.unit else None
        span = range(self.analysis.tokens[match.start].start, self.analysis.tokens[match.end - 1].end)
        return Tree(word.category, text, [], word.position, word.lexical_rules, node, span)

    def _add(self, unit: str, predication: list[Any], value: str | None) -> None:
        number, self.arguments[predication[0]], possible, _ = predication
        declared = self.analysis.language.tables.ontology.numbered_attributes
        attributes = {}
        for place, *numbers in possible:
            name, attribute = declared[place]
            values = [attribute.values[index] for index in numbers]
            if attribute.default not in values:
                attributes[name] = values[0]
        self.nodes[number] = Meaning(unit, attributes, value=value)
