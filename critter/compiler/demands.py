"""What a rule demands of one daughter alone, whatever the others are. A sign that meets no case cannot be that one."""

from collections.abc import Iterable
from itertools import permutations, product
from typing import NamedTuple

from critter.compiler.encoding import LEXICAL_FEATURES, Encoding
from critter.compiler.rules import Constraints
from critter.lkb.structures import FeaturePath, Node


class Demand(NamedTuple):
    """The values that are allowed at a path, and their type."""

    path: FeaturePath
    type: str
    values: frozenset[str]


# Demands that hold together, in the order of their paths.
Case = tuple[Demand, ...]
# A choice that would make more cases than this is left to the rule itself.
_MAX_CASES = 6


def cases(constraints: Constraints, variable: str, encoding: Encoding) -> list[Case]:
    """The ways in which the sign of a variable can satisfy some constraints. They may allow more than those do."""
    found = [_demands(constraints.in_context.roots[variable], encoding)]
    for choice in constraints.choices:
        either = _fewest([case for branch in choice.branches for case in cases(branch, variable, encoding)], encoding)
        if len(both := _fewest(_conjunctions(found, either), encoding)) <= _MAX_CASES:
            found = both
    return found


def _demands(sign: Node, encoding: Encoding) -> Case:
    narrowed = (
        Demand(path, node.type, node.values)
        for path, node in sign.walk()
        if node.values and len(node.values) != len(encoding.hierarchy.values(node.type))
    )
    return tuple(sorted(demand for demand in narrowed if set(demand.path).isdisjoint(LEXICAL_FEATURES)))


def _conjunctions(firsts: list[Case], seconds: list[Case]) -> Iterable[Case]:
    for first, second in product(firsts, seconds):
        both = {demand.path: demand for demand in first}
        for demand in second:
            both[demand.path] = demand._replace(values=demand.values & both.get(demand.path, demand).values)
        if all(demand.values for demand in both.values()):
            yield tuple(sorted(both.values()))


def _fewest(alternatives: Iterable[Case], encoding: Encoding) -> list[Case]:
    """The same alternatives, with any two that one case can state made into that case."""
    kept = list(dict.fromkeys(alternatives))
    for first, second in permutations(kept, 2):
        if (either := _either(first, second, encoding)) is not None:
            return _fewest([either, *(case for case in kept if case not in (first, second))], encoding)
    return kept


def _either(first: Case, second: Case, encoding: Encoding) -> Case | None:
    allowed = {demand.path: demand.values for demand in second}
    unmet = [demand for demand in first if demand.path not in allowed or not allowed[demand.path] <= demand.values]
    if not unmet:
        return first
    path, kind, values = unmet[0]
    others = [demand for demand in first if demand.path != path]
    if path not in allowed or others != [demand for demand in second if demand.path != path]:
        return None
    if len(values := values | allowed[path]) == len(encoding.hierarchy.values(kind)):
        return tuple(others)
    return tuple(sorted([*others, Demand(path, kind, values)])) if kind in encoding.disjunctive else None
