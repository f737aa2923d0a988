"""The choices that bear only on wording, and the rules without them.

`( Head.last = unmodified ; avoid(3) )` admits every phrase at no doubt. A parser that made the choice would learn
nothing, and would have to keep apart the phrases that differ only in what it tests.
"""

from collections.abc import Collection, Hashable, Iterator
from copy import copy
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from critter.compiler.commitment import given_values
from critter.compiler.encoding import Encoding
from critter.compiler.rules import Choice, Constraints, RuleSet
from critter.lkb.descriptions import Description

_TRUTHS = frozenset([True, False])
# No list of strings is complete, so one unlisted string stands for all that can be there.
_STRINGS = frozenset([None])


class _Condition(NamedTuple):
    """What is asked of a feature or of a type test, and what could be so."""

    subject: Hashable
    allowed: frozenset[object]
    possible: frozenset[object]


def for_parsing(rules: RuleSet, encoding: Encoding) -> RuleSet:
    """The same rules and variants, without the choices that tell no two readings apart."""
    pruner, pruned = _Pruner(encoding, rules.language.ontology.attributes), copy(rules)
    pruned.rules = [
        replace(rule, constraints=pruner.pruned(rule.constraints, rule.source.annotated("parse")))
        for rule in rules.rules
    ]
    pruned.variants = [variant._replace(rule=pruned.rules[variant.rule_number]) for variant in rules.variants]
    return pruned


class _Pruner:
    def __init__(self, encoding: Encoding, attributes: Collection[str]) -> None:
        self._encoding, self._attributes = encoding, attributes

    def pruned(self, constraints: Constraints, spared: Collection[str] = ()) -> Constraints:
        choices = (choice._replace(branches=list(map(self.pruned, choice.branches))) for choice in constraints.choices)
        context = constraints.in_context
        return replace(constraints, choices=[c for c in choices if c.name in spared or not self._is_idle(c, context)])

    def _is_idle(self, choice: Choice, context: Description) -> bool:
        """Whether its branches only test, and one that has no doubt always holds. An attribute is more than a test."""
        for part in (part.description for branch in choice.branches for part in branch.all()):
            values = given_values(part, self._encoding)
            if values is None or part.doubt < 0 or any(path and path[-1] in self._attributes for _, path in values):
                return False
        return _are_exhaustive(list(self._free_ways(choice, context)))

    def _free_ways(self, choice: Choice, context: Description) -> Iterator[list[_Condition]]:
        """The conditions of each way through a choice that has no doubt."""
        for branch in (branch for branch in choice.branches if not branch.description.doubt):
            own = list(self._conditions(branch.description, context))
            for ways in product(*(self._free_ways(inner, context) for inner in branch.choices)):
                yield own + [condition for way in ways for condition in way]

    def _conditions(self, description: Description, context: Description) -> Iterator[_Condition]:
        for (name, path), node in (given_values(description, self._encoding) or {}).items():
            known = context.roots[name].at(path) if name in context.roots else None
            possible = (known and known.values) or self._encoding.hierarchy.values(node.type) or _STRINGS
            yield _Condition((name, path), frozenset(node.values or ()), frozenset(possible))
        places = {node: (name, path) for name, root in description.roots.items() for path, node in root.walk()}
        for test in description.tests:
            subject = places[test.referent.resolved()], frozenset(test.types)
            yield _Condition(subject, frozenset([not test.negated]), _TRUTHS)


def _are_exhaustive(ways: list[list[_Condition]]) -> bool:
    if not ways or not all(ways):
        return bool(ways)
    subject, _, possible = ways[0][0]
    for value in possible:
        left = (way for way in ways if all(value in asked.allowed for asked in way if asked.subject == subject))
        if not _are_exhaustive([[asked for asked in way if asked.subject != subject] for way in left]):
            return False
    return True
