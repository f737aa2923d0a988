"""Generation from the leaves of a meaning up, with a record of every entry and rule that is tried."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from itertools import count, product
from typing import NamedTuple

from critter.compiler.rules import Variant
from critter.compiler.tables import Word
from critter.lkb.structures import Node
from critter.notation.syntax import Symbol
from critter.pipeline.generation import Generation
from critter.pipeline.nodes import candidates
from critter.semantics.graph import Meaning
from critter.text.lookup import PLACEHOLDER
from critter.workbench.why.phrases import Attempt, Miss, Phrase
from critter.workbench.why.rulebook import FAR, LINK, Outcome, RuleBook, daughters
from critter.workbench.why.signs import ABSENT, Fault, Sign, identity, identity_of, referent, unlikeliness

# The work allowed, in the rule book's steps.
STEPS = 400_000
# The phrases with a fault that are kept of one category that says the same.
_WIDTH = 12
# How many arcs below a node the other daughters of its rules may lie.
_REACH = 3


class Form(NamedTuple):
    """A form of a word that was tried for a node."""

    word: Word
    text: str
    faults: tuple[Fault, ...]


class Trial(NamedTuple):
    """A rule tried on daughters that say `extent` between them: what it made, or else its nearest attempt."""

    attempt: Attempt
    extent: int
    distance: int
    made: Phrase | None


class Climb:
    """The phrases of each node. With `tolerant`, a phrase may overlook one fault of a rule.

    A phrase's extent has a bit for each node that it expresses, and for each marked attribute.
    """

    def __init__(self, book: RuleBook, generation: Generation, ignored: Collection[str], tolerant: bool) -> None:
        self._book, self._generation, self._tolerant = book, generation, tolerant
        self._limit = book.steps + STEPS
        self._tables = book.language.tables
        nodes = generation.nodes
        self.bit = {node: 1 << place for place, node in enumerate(nodes)}
        self.marks: dict[tuple[Meaning, str], int] = {}
        names = {node: identity(book.language.typing.of(node), place) for place, node in enumerate(nodes)}
        self.named = {name: node for node, name in names.items()}
        self._referents = {node: self._referent(node, names[node], ignored) for node in nodes}
        self._absent = Sign(referent(ABSENT), None, [], [], [])
        self.everything = (1 << len(nodes) + len(self.marks)) - 1
        self._headed: dict[str, list[Variant]] = defaultdict(list)
        self._introducing: dict[str, list[Variant]] = defaultdict(list)
        uses = Counter(argument for node in nodes for argument in node.arguments.values())
        self._shared = {node for node, times in uses.items() if times > 1}
        for variant in book.rules.variants:
            rule = variant.rule
            usable = variant.written and (self._shared or not variant.trace)
            if usable and rule.source.mother.category != book.rules.fragment:
                if rule.head:
                    self._headed[rule.head.category].append(variant)
                elif rule.introduced:
                    self._introducing[rule.introduced.unit].append(variant)
        self._function_words = self._words_without_meaning()
        self.forms: dict[Meaning, list[Form]] = defaultdict(list)
        self.trials: dict[Meaning, dict[tuple[int, int], Trial]] = defaultdict(dict)
        self.phrases: dict[Meaning, list[Phrase]] = defaultdict(list)
        self._complete: dict[tuple[Meaning, str], list[Phrase]] = defaultdict(list)
        # The node at which a fault was overlooked, by the daughters of the rule.
        self.places: dict[tuple[Phrase, ...], Meaning] = {}
        for node in nodes:
            self._build(node)

    @property
    def exhausted(self) -> bool:
        return self._book.steps > self._limit

    def sentences(self) -> list[Phrase]:
        """The phrases of the start category that say everything."""
        start = self._book.rules.start
        return [p for p in self.phrases[self._generation.meaning] if (p.category, p.extent) == (start, self.everything)]

    def own_bits(self, node: Meaning) -> int:
        return self.bit[node] + sum(bit for (owner, _), bit in self.marks.items() if owner is node)

    def extent_of(self, outcome: Outcome, extent: int) -> int | None:
        """With the attributes that an outcome expresses; None if one would be expressed twice."""
        for name, attribute in outcome.marks:
            bit = self.marks.get((self.named[name], attribute), 0) if name != ABSENT else 0
            if extent & bit:
                return None
            extent |= bit
        return extent

    def _referent(self, node: Meaning, name: str, ignored: Collection[str]) -> Sign:
        root = referent(name)
        for feature, attribute in self._tables.ontology.attributes.items():
            value = node.attributes.get(feature)
            if value and feature in ignored:
                continue
            if (feature, value) in self._tables.unmarked:
                value = None
            if value and attribute.default:
                self.marks[node, feature] = 1 << len(self.bit) + len(self.marks)
            if value := value or attribute.default:
                root.arcs[feature] = Node(feature, frozenset([value]))
        return Sign(root, None, [], [], [])

    def _link(self, node: Meaning) -> tuple[Sign, ...]:
        arguments = (self._referents[node.arguments[n]] if n in node.arguments else self._absent for n in (1, 2, 3))
        return self._referents[node], *arguments

    def _words_without_meaning(self) -> dict[str, list[Phrase]]:
        phrases: dict[str, list[Phrase]] = defaultdict(list)
        for word in self._tables.words:
            for cell, form in word.forms if word.unit is None else ():
                if (outcome := self._book.word(word, cell)) and not outcome.faults:
                    phrases[word.category].append(Phrase(word.category, outcome.sign, (form,), 0, outcome.avoid, word))
        return phrases

    def _build(self, node: Meaning) -> None:
        order = count()
        agenda = [(phrase.cost, next(order), phrase) for phrase in self._seeds(node)]
        heapq.heapify(agenda)
        packed: dict[tuple[str, int, bool], dict[Sign, Phrase]] = defaultdict(dict)
        attributes = self._tables.ontology.attributes
        needed = sum(self.bit[modifier] for modifier in node.modifiers)
        needed += sum(bit for (n, name), bit in self.marks.items() if n is node and not attributes[name].external)
        while agenda and not self.exhausted:
            *_, phrase = heapq.heappop(agenda)
            sound = packed[phrase.category, phrase.extent, False]
            kept = packed[phrase.category, phrase.extent, bool(phrase.misses)]
            if twin := kept.get(phrase.sign):
                twin.absorb(phrase)
            elif not phrase.misses or (len(kept) < _WIDTH and phrase.sign not in sound):
                kept[phrase.sign] = phrase
                self.phrases[node].append(phrase)
                if phrase.extent & needed == needed:
                    self._complete[node, phrase.category].append(phrase)
                for variant in self._headed[phrase.category]:
                    for made in self._climb(node, variant, phrase):
                        heapq.heappush(agenda, (made.cost, next(order), made))

    def _seeds(self, node: Meaning) -> Iterator[Phrase]:
        link = dict(zip(LINK, self._link(node), strict=True))
        for word in (self._tables.words[number] for number in candidates(self._generation.language, node)):
            for cell, form in word.forms:
                if outcome := self._book.word(word, cell, link):
                    text = self._written(form, node.value)
                    self.forms[node].append(Form(word, text, outcome.faults))
                    if not outcome.faults and (extent := self.extent_of(outcome, self.bit[node])):
                        yield Phrase(word.category, outcome.sign, (text,), extent, outcome.avoid, word)
        for variant in self._introducing[node.unit]:
            yield from self._apply(node, variant, None, node)

    def _written(self, form: str, value: str | None) -> str:
        spelling = self._book.language.spelling
        return form if value is None else PLACEHOLDER.sub(lambda found: spelling.write_value(value, found[1]), form)

    def _climb(self, node: Meaning, variant: Variant, head: Phrase) -> Iterator[Phrase]:
        if not (introduced := variant.rule.introduced):
            yield from self._apply(node, variant, head, None)
            return
        for modifier in node.modifiers:
            if modifier.unit == introduced.unit and not self.bit[modifier] & head.extent:
                yield from self._apply(node, variant, head, modifier)

    def _apply(self, node: Meaning, variant: Variant, head: Phrase | None, unit: Meaning | None) -> Iterator[Phrase]:
        """A rule with this head, or introducing this node's unit, over each choice of its other daughters."""
        link, own = (self._link(unit), self.bit[unit]) if unit else ((), 0)
        choices = [
            [head] if head and symbol == variant.rule.head else self._dependents(node, variant, symbol, head, link)
            for symbol in daughters(variant)
        ]
        for parts in product(*choices):
            extents = [own, *(part.extent for part in parts)]
            faulty = sum(bool(part.misses) for part in parts)
            self._book.steps += 1
            if faulty > 1 or sum(extents).bit_count() < sum(extent.bit_count() for extent in extents):
                continue
            attempt = Attempt(variant, parts, link)
            signs = attempt.signs()
            if (distance := self._book.distance(variant, signs)) >= FAR or not self._book.passes_gaps(variant, signs):
                continue
            made = list(self._made(attempt, sum(extents), 0))
            if not faulty:
                self._record(node, Trial(attempt, sum(extents), distance, min(made, key=_cost, default=None)))
            if self._tolerant and not faulty and not made:
                self.places[parts] = node
                made += self._made(attempt, sum(extents), 1)
            yield from made

    def _dependents(
        self, node: Meaning, variant: Variant, symbol: Symbol, head: Phrase | None, link: tuple[Sign, ...]
    ) -> list[Phrase]:
        near = {node}
        for _ in range(_REACH):
            near |= {below for above in near for below in (*above.arguments.values(), *above.modifiers)}
        bound = dict(zip(LINK, link, strict=False))
        if head and variant.rule.head:
            bound[variant.rule.head.variable] = head.sign
            near |= {self.named[name] for _, n in head.sign.root.walk() if (name := identity_of(n)) in self.named}
        said = head.extent if head else 0
        phrases = [
            phrase
            for other in self._generation.nodes
            if other in near and not self.bit[other] & said
            for phrase in self._complete[other, symbol.category]
            if not (phrase.misses and head and head.misses)
        ]
        # With more daughters to come, only one that fits by itself is worth combining with each of them.
        most = 1 if len(daughters(variant)) > 2 else FAR - 1
        return [
            phrase
            for phrase in (*phrases, *self._function_words[symbol.category])
            if self._book.distance(variant, bound | {symbol.variable: phrase.sign}) <= most
        ]

    def _made(self, attempt: Attempt, extent: int, faults: int) -> Iterator[Phrase]:
        variant = attempt.variant
        for outcome in self._book.outcomes(variant, attempt.signs(), faults):
            whole = self.extent_of(outcome, extent)
            if whole and (not variant.trace or self._is_shared(outcome.sign)):
                cost = sum(map(_cost, attempt.parts)) + outcome.avoid + sum(map(unlikeliness, outcome.faults))
                misses = [(0, Miss(attempt, fault)) for fault in outcome.faults]
                misses += [miss for part in attempt.parts for miss in part.misses]
                category = variant.rule.source.mother.category
                yield Phrase(category, outcome.sign, attempt.words(), whole, cost, attempt.head(), misses)

    def _is_shared(self, sign: Sign) -> bool:
        """Whether a trace stands for a node that is expressed elsewhere."""
        name = identity_of(sign.gap.node.arcs.get("sem")) if sign.gap else None
        return name is None or self.named.get(name) in self._shared

    def _record(self, node: Meaning, trial: Trial) -> None:
        key = trial.attempt.variant.rule_number, trial.extent
        earlier = self.trials[node].get(key)
        if earlier is None or _rank(trial) < _rank(earlier):
            self.trials[node][key] = trial


def _cost(phrase: Phrase) -> int:
    return phrase.cost


def _rank(trial: Trial) -> tuple[int, int, int]:
    if trial.made:
        return 0, -trial.made.extent.bit_count(), trial.made.cost
    return 1, trial.distance, sum(map(_cost, trial.attempt.parts))
