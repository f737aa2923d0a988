"""The type hierarchy, and the features that each type introduces."""

from collections.abc import Iterable
from difflib import get_close_matches
from graphlib import CycleError, TopologicalSorter
from itertools import combinations

from critter.errors import GrammarError, Position
from critter.notation.syntax import Declaration, Introduction

TOP = "top"
STRING = "string"
_BUILT_IN = Position("<built in>", 0)


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of a sentence about an unknown name, with the nearest known one."""
    close = get_close_matches(name, list(known), n=1)
    return f"; did you mean '{close[0]}'?" if close else "."


class Hierarchy:
    """A partial order of types in which two consistent types have one greatest lower bound."""

    def __init__(self, declarations: Iterable[Declaration]) -> None:
        self.declarations = {
            TOP: Declaration("abstract", TOP, (), (), "The most general type.", (), (), _BUILT_IN),
            STRING: Declaration("type", STRING, (), (), "Any string; two different ones clash.", (), (), _BUILT_IN),
        }
        for declaration in declarations:
            if earlier := self.declarations.get(declaration.name):
                cause = f"the type '{declaration.name}' is already declared at {earlier.position}."
                raise GrammarError(declaration.position, cause)
            if len(set(declaration.members)) < len(declaration.members):
                raise GrammarError(declaration.position, f"'{declaration.name}' lists one of its values twice.")
            self.declarations[declaration.name] = declaration
        self.order = self._top_down()
        self.ancestors: dict[str, frozenset[str]] = {}
        self.descendants: dict[str, set[str]] = {name: set() for name in self.order}
        for name in self.order:
            self.ancestors[name] = frozenset([name]).union(*(self.ancestors[parent] for parent in self.parents(name)))
            for ancestor in self.ancestors[name]:
                self.descendants[ancestor].add(name)
        self._check_lower_bounds()
        self.introducer: dict[str, str] = {}
        self.value_type: dict[str, str] = {}
        self._introduce_features()

    def parents(self, name: str) -> tuple[str, ...]:
        return self.declarations[name].parents or (() if name == TOP else (TOP,))

    def require(self, name: str, position: Position) -> str:
        """The name, if it is a type."""
        if name not in self.declarations:
            raise GrammarError(position, f"'{name}' is not a type{suggestion(name, self.declarations)}")
        return name

    def subsumes(self, general: str, specific: str) -> bool:
        return general in self.ancestors[specific]

    def meet(self, first: str, second: str) -> str | None:
        """The greatest lower bound, or None where the types are inconsistent."""
        if self.subsumes(first, second):
            return second
        if self.subsumes(second, first):
            return first
        return next(iter(self._greatest_below(first, second)), None)

    def values(self, name: str) -> tuple[str, ...]:
        """The values of an atomic type; nothing for any other."""
        return self.declarations[name].members

    def lineage(self, name: str) -> list[Declaration]:
        """The declarations of a type and its ancestors, most general first."""
        return [self.declarations[other] for other in self.order if other in self.ancestors[name]]

    def appropriate(self, name: str) -> list[str]:
        """The features that a structure of this type may have."""
        return [feature for feature, owner in self.introducer.items() if owner in self.ancestors[name]]

    def _top_down(self) -> list[str]:
        for declaration in self.declarations.values():
            for parent in declaration.parents:
                if self.values(self.require(parent, declaration.position)) or parent == STRING:
                    raise GrammarError(declaration.position, f"'{parent}' is atomic, so it has no subtypes.")
        try:
            return list(TopologicalSorter({name: self.parents(name) for name in self.declarations}).static_order())
        except CycleError as error:
            cycle = error.args[1]
            cause = f"the types form a cycle: {' < '.join(reversed(cycle))}."
            raise GrammarError(self.declarations[cycle[0]].position, cause) from None

    def _greatest_below(self, first: str, second: str) -> list[str]:
        common = self.descendants[first] & self.descendants[second]
        return sorted(name for name in common if common.isdisjoint(self.parents(name)))

    def _check_lower_bounds(self) -> None:
        # Two bounds of one pair both have several parents, so only their ancestors need comparing.
        joins = [name for name in self.order if len(self.parents(name)) > 1]
        above = sorted(set().union(*(self.ancestors[name] for name in joins)))
        for first, second in combinations(above, 2):
            if len(bounds := self._greatest_below(first, second)) > 1:
                raise GrammarError(
                    max(self.declarations[bound].position for bound in bounds),
                    f"'{first}' and '{second}' have no unique greatest lower bound: both '{bounds[0]}' and "
                    f"'{bounds[1]}' lie directly below them. Put one common subtype above the two.",
                )

    def _introduce_features(self) -> None:
        for name in self.order:
            for goal in self.declarations[name].goals:
                if not isinstance(goal, Introduction):
                    continue
                self.require(goal.type, goal.position)
                owner = self.introducer.setdefault(goal.feature, name)
                self.value_type.setdefault(goal.feature, goal.type)
                if not self.subsumes(owner, name):
                    raise GrammarError(
                        goal.position,
                        f"the feature '{goal.feature}' is already introduced by '{owner}'; "
                        "a feature is introduced at one type only.",
                    )
        contains = {name: [self.value_type[feature] for feature in self.appropriate(name)] for name in self.order}
        try:
            TopologicalSorter(contains).prepare()
        except CycleError as error:
            name = error.args[1][0]
            cause = f"'{name}' contains itself through its features, so it has no finite structure."
            raise GrammarError(self.declarations[name].position, cause) from None
