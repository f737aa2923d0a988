"""Rules that can never apply, that loop, that say a meaning twice, or that have no example."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from critter.compiler.language import CompiledLanguage
from critter.compiler.rules import CheckedRule
from critter.compiler.sources import Sources
from critter.errors import Position
from critter.lkb.structures import ClashError, Node, Unifier
from critter.notation.syntax import Symbol
from critter.workbench.examples import read_examples
from critter.workbench.lint.findings import Finding
from critter.workbench.lint.structures import alternatives, compatible, stem_of


def check_rules(language: CompiledLanguage) -> Iterator[Finding]:
    yield from _Reach(language).findings()
    yield from _loops(language)
    for rule in language.rules.rules:
        yield from _doubled(rule)
    applied = {name for word in language.lexicon.words for name in word.lexical_rules}
    for lexical in language.source.lexical_rules:
        if lexical.name not in applied:
            yield Finding(lexical.position, "error", "unreachable", f"'{lexical.name}' applies to no entry.")


def check_examples(sources: Sources, language: CompiledLanguage) -> Iterator[Finding]:
    source = language.source
    examples = read_examples(sources, source.name)
    shown = {item.rule.position for item in examples.items if item.rule}
    phrase_rules = [rule.position for rule in source.rules if rule.mother.category != language.rules.fragment]
    for position in [*phrase_rules, *(rule.position for rule in source.lexical_rules)]:
        if position not in shown:
            yield Finding(position, "note", "example", "this rule has no `% e.g.` line above it.")
    for position in examples.stray:
        yield Finding(position, "note", "example", "this example is not run: no rule comes right after its comment.")


def _daughters(rule: CheckedRule) -> list[Symbol]:
    return [item for item in rule.source.items if isinstance(item, Symbol)]


def _sign(rule: CheckedRule, symbol: Symbol) -> Node:
    return rule.constraints.description.roots[symbol.variable]


class _Reach:
    """Which rules can be built up from words, and which of those can be part of a segment or a fragment.

    Each mother is tried against each daughter alone, so a rule that is reported can never apply, but not every
    such rule is reported.
    """

    def __init__(self, language: CompiledLanguage) -> None:
        self._rules, self._unifier = language.rules.rules, language.source.system.unifier
        self._tops = (language.rules.start, language.rules.fragment)
        self._stems: dict[str, dict[int, Node]] = {}
        for word in language.lexicon.words:
            self._stems.setdefault(word.category, {})[word.stem] = stem_of(language, word)
        self._fills = cache(self._rule_fills)
        self._has_word = cache(self._word_fills)

    def findings(self) -> Iterator[Finding]:
        built = self._closure(lambda number, found: self._unfilled(number, found) is None)
        reached = self._closure(self._is_wanted)
        for number, rule in enumerate(self._rules):
            if daughter := self._unfilled(number, built):
                cause = f"no word or phrase can be its {daughter.category}({daughter.variable})"
            elif number not in reached:
                cause = f"no rule that leads to a whole segment takes its {rule.source.mother.category}"
            else:
                continue
            yield Finding(rule.source.position, "error", "unreachable", f"this rule can never apply: {cause}.")

    def _closure(self, holds: Callable[[int, set[int]], bool]) -> set[int]:
        found: set[int] = set()
        while more := {number for number in range(len(self._rules)) if number not in found and holds(number, found)}:
            found |= more
        return found

    def _unfilled(self, number: int, built: set[int]) -> Symbol | None:
        for daughter in _daughters(self._rules[number]):
            if not self._has_word(number, daughter) and not any(self._fills(n, number, daughter) for n in built):
                return daughter
        return None

    def _is_wanted(self, number: int, reached: set[int]) -> bool:
        return self._rules[number].source.mother.category in self._tops or any(
            self._fills(number, above, daughter) for above in reached for daughter in _daughters(self._rules[above])
        )

    def _word_fills(self, number: int, daughter: Symbol) -> bool:
        wanted = _sign(self._rules[number], daughter)
        return any(compatible(self._unifier, stem, wanted) for stem in self._stems.get(daughter.category, {}).values())

    def _rule_fills(self, below: int, above: int, daughter: Symbol) -> bool:
        mother = self._rules[below].source.mother
        return mother.category == daughter.category and compatible(
            self._unifier, _sign(self._rules[below], mother), _sign(self._rules[above], daughter)
        )


class _Step(NamedTuple):
    """A way to use a rule that takes up no word beyond its one daughter."""

    position: Position
    daughter: str
    mother: str
    below: Node
    above: Node


def _loops(language: CompiledLanguage) -> Iterator[Finding]:
    """The compiler refuses a rule that feeds itself. These loops pass through several rules, or omitted terminals."""
    unifier = language.source.system.unifier
    steps = []
    for variant in language.rules.variants:
        rule = variant.rule.source
        if len(variant.items) == 1 and isinstance(daughter := variant.items[0], Symbol):
            for way in alternatives(unifier, variant.rule):
                signs = way.roots[daughter.variable], way.roots[rule.mother.variable]
                steps.append(_Step(rule.position, daughter.category, rule.mother.category, *signs))
    reported = set()
    for first in steps:
        if first.position not in reported and (cycle := _cycle(unifier, [first], steps)):
            reported.add(first.position)
            route = " > ".join([first.daughter, *(step.mother for step in cycle)])
            through = "".join(f", through {step.position}" for step in cycle[1:])
            cause = f"this rule loops without taking up a word: {route}{through}."
            yield Finding(first.position, "error", "loop", cause)


def _cycle(unifier: Unifier, chain: list[_Step], steps: list[_Step]) -> list[_Step] | None:
    """A way to continue the chain so that it applies to its own result."""
    if chain[-1].mother == chain[0].daughter and _applies(unifier, chain * 2):
        return chain
    for step in steps:
        fits = step.daughter == chain[-1].mother and all(step.position != taken.position for taken in chain)
        if fits and _applies(unifier, [*chain, step]) and (cycle := _cycle(unifier, [*chain, step], steps)):
            return cycle
    return None


def _applies(unifier: Unifier, chain: list[_Step]) -> bool:
    result = Node()
    try:
        for step in chain:
            copies: dict[Node, Node] = {}
            below, above = step.below.copy(copies), step.above.copy(copies)
            unifier.unify(result, below)
            result = above
    except ClashError:
        return False
    return True


def _doubled(rule: CheckedRule) -> Iterator[Finding]:
    """The compiler refuses a mother with two meanings. These double a meaning further down."""
    position = rule.source.position
    variables: dict[Node, str] = {}
    for variable in sorted(rule.meaningful):
        if (first := variables.setdefault(rule.referents[variable], variable)) != variable:
            yield Finding(position, "error", "doubled", f"{first} and {variable} would both say the same meaning.")
    if rule.introduced and len(set(rule.introduced.arguments)) < len(rule.introduced.arguments):
        yield Finding(position, "error", "doubled", f"one meaning is two arguments of '{rule.introduced.unit}'.")
