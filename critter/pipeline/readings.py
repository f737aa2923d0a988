"""From what critter_reading:reading/3 reports to a graph, and to a tree where one is wanted."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from critter.pipeline import anaphora
from critter.pipeline.grammar import Language
from critter.pipeline.trees import Tree, phrase
from critter.semantics.graph import Meaning
from critter.text.lookup import Match
from critter.text.tokens import Token, stretch

# A doubt from STRAIN up relaxes a check, where a smaller one only ranks. From STRAIN_LIMIT, a reading is not `full`.
STRAIN = 10
STRAIN_LIMIT = 12

# A phrase or a leaf, as it is reported.
Built = list[Any]


@dataclass(eq=False)
class Reading:
    """One analysis. `guessed` lists the words that it took on trust."""

    meaning: Meaning
    cost: int
    guessed: tuple[str, ...]
    # Each word, phrase or predicate that only a doubtful entry, rule or schema admits, with that doubt.
    strains: tuple[tuple[int, str], ...]
    # The character at which the word of each node starts.
    starts: dict[Meaning, int]
    _build_tree: Callable[[], Tree] = field(repr=False)

    @cached_property
    def tree(self) -> Tree:
        return self._build_tree()

    @property
    def strained(self) -> str | None:
        """The most doubtful part, if the reading rests on too much doubt to be trusted."""
        return max(self.strains)[1] if sum(doubt for doubt, _ in self.strains) >= STRAIN_LIMIT else None


class ReadingBuilder:
    """Builds one reading of a segment, whose leaves are numbers among its matches."""

    def __init__(self, language: Language, text: str, tokens: list[Token], matches: list[Match]) -> None:
        self._typing, self._tables, self._word = language.typing, language.tables, language.word
        self._text, self._tokens, self._matches = text, tokens, matches
        self._nodes: dict[int, Meaning] = {}
        self._arguments: dict[int, list[int]] = {}
        # Pairs of a phrase's node and a node that depends on it, innermost first.
        self._dependents: list[tuple[int, int]] = []
        self._guessed: list[str] = []
        self._words: list[tuple[Meaning, int | None]] = []
        self._starts: dict[Meaning, int] = {}
        self._doubts: list[tuple[int, Built]] = []
        # The largest phrase that each node heads.
        self._phrases: dict[int, Built] = {}

    def reading(self, cost: int, built: Built) -> Reading | None:
        nodes, arguments = self._nodes, self._arguments
        (self._visit_leaf if built[0] < 0 else self._visit)(built)
        for number, numbers in arguments.items():
            for place, below in enumerate(numbers, 1):
                if below:
                    nodes[number].arguments[place] = nodes[below]
        used = {below for head, below in self._dependents if below in arguments[head]}
        for head, below in self._dependents:
            if head in arguments[below] and below not in used:
                nodes[head].modifiers.append(nodes[below])
                used.add(below)
        root = nodes.get(built[1])
        # A grammar that leaves a word's meaning unconnected has not understood the sentence.
        if root is None or len(root.nodes()) < len(nodes):
            return None
        strains = self._strains()
        anaphora.resolve(self._words, self._typing)
        return Reading(root, cost, tuple(self._guessed), strains, self._starts, partial(self._tree, built))

    def _strains(self) -> tuple[tuple[int, str], ...]:
        phrases = ((self._nodes[number], built) for number, built in self._phrases.items())
        doubts = self._doubts + [(self._typing.doubt(node), built) for node, built in phrases if node.arguments]
        return tuple((doubt, self._wording(built)) for doubt, built in doubts if doubt >= STRAIN)

    def _wording(self, built: Built) -> str:
        tree = self._tree(built)
        spans = [leaf.span for leaf in tree.walk() if leaf.span]
        return self._text[spans[0].start : spans[-1].stop] if spans else tree.text

    def _visit(self, built: Built) -> None:
        variant, node, predication, parts, doubt = built
        nodes, inner = self._nodes, []
        for part in parts:
            (self._visit_leaf if part[0] < 0 else self._visit)(part)
            if part[1] != node and part[1] in nodes:
                inner.append(part[1])
        if doubt >= STRAIN:
            self._doubts.append((doubt, built))
        if unit := self._tables.shapes[variant].unit:
            own, arguments = predication[:2]
            self._words.append((self._add(unit, predication, None), None))
            self._phrases[own] = built
            if own != node:
                self._dependents += [(own, number) for number in inner if number in arguments]
                inner = [own, *(number for number in inner if number not in arguments)]
        if node in nodes:
            self._phrases[node] = built
            for number in inner:
                self._dependents.append((node, number))

    def _visit_leaf(self, built: Built) -> None:
        _, _, predication, leaf, doubt = built
        match = self._matches[leaf]
        if match.word >= 0:
            word = self._word(match.word)
            doubt += word.doubt
            if word.unit:
                node = self._add(word.unit, predication, match.value)
                self._words.append((node, predication[3]))
                self._starts[node] = self._tokens[match.start].start
            if match.guessed:
                self._guessed.append(stretch(self._text, self._tokens, match.start, match.end))
        if doubt >= STRAIN:
            self._doubts.append((doubt, built))

    def _add(self, unit: str, predication: list[Any], value: str | None) -> Meaning:
        number, self._arguments[predication[0]], possible, _ = predication
        attributes = {}
        for place, *numbers in possible:
            name, (values, default, _, _) = self._tables.ontology.numbered_attributes[place]
            if default is None or values.index(default) not in numbers:
                attributes[name] = values[numbers[0]]
        node = self._nodes[number] = Meaning(unit, attributes, {}, [], value)
        return node

    def _tree(self, built: Built) -> Tree:
        variant, _, predication, below, _ = built
        if variant >= 0:
            return phrase(self._tables.shapes[variant], [self._tree(part) for part in below])
        match = self._matches[below]
        text = stretch(self._text, self._tokens, match.start, match.end)
        if match.word < 0:
            return Tree("", text)
        word = self._word(match.word)
        node = self._nodes[predication[0]] if word.unit else None
        span = range(self._tokens[match.start].start, self._tokens[match.end - 1].end)
        return Tree(word.category, text, [], word.position, word.lexical_rules, node, span)
