"""The sides of a rewording, checked and ready to be matched against a meaning."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from critter.errors import GrammarError, Position
from critter.lkb.hierarchy import suggestion
from critter.notation.syntax import Pattern
from critter.semantics.graph import Meaning, Typing
from critter.semantics.ontology import OPEN, Ontology

# Stands among the attributes of a pattern, and names a class of figures.
FIGURE = "figure"
# The class of a range whose first number is the greater, which no pattern of digits could state.
DESCENDING = "descending"
_UNSIGNED = re.compile(r"\d*\.?\d+")
# The node of each name in a shape.
Binding = dict[str, Meaning]


class Shape(NamedTuple):
    """A node of a pattern. A unit is named by itself and its place among its repeats; a variable, by its letter."""

    name: str
    is_variable: bool
    # What the node may be: these units, these types, or the unit of these variables.
    units: tuple[str, ...]
    types: frozenset[str]
    twins: tuple[str, ...]
    negated: bool
    # None is the lack of a value.
    attributes: tuple[tuple[str, str | None], ...]
    # What the digits of its first figure must match, or DESCENDING.
    figure: re.Pattern[str] | str | None
    arcs: tuple[tuple[int, "Shape"], ...]
    optional: bool
    absent: bool

    def walk(self) -> Iterator["Shape"]:
        """This node, and all that may be bound below it."""
        yield self
        for _, below in self.arcs:
            if not below.absent:
                yield from below.walk()

    def matches(self, node: Meaning, binding: Binding, typing: Typing) -> list[Binding]:
        """Each way to extend the binding so that this shape stands for the node."""
        for name, value in self.attributes:
            if node.attributes.get(name) != value:
                return []
        if binding.get(self.name, node) is not node or not self._admits(node, binding, typing):
            return []
        if self.figure and not _has_class(node, self.figure):
            return []
        found = [binding | {self.name: node}]
        for number, below in self.arcs:
            found = [longer for shorter in found for longer in below._match_arc(number, node, shorter, typing)]
            if not found:
                break
        return found

    def _admits(self, node: Meaning, binding: Binding, typing: Typing) -> bool:
        if not (self.units or self.types or self.twins):
            return True
        fits = (
            node.unit in self.units
            or typing.unit_types[node.unit] in self.types
            # A conjunction has the types of its parts, as well as its own.
            or (node.unit in typing.ontology.typed_as and self.types.issuperset(typing.of(node)))
            or any(binding[twin].unit == node.unit for twin in self.twins if twin in binding)
        )
        return fits != self.negated

    def _match_arc(self, number: int, above: Meaning, binding: Binding, typing: Typing) -> list[Binding]:
        if number > 0:
            found = self.matches(above.arguments[number], binding, typing) if number in above.arguments else []
        else:
            free = (m for m in above.modifiers if m.arguments.get(-number) is above and m not in binding.values())
            found = [longer for modifier in free for longer in self.matches(modifier, binding, typing)]
        if self.absent:
            return [] if found else [binding]
        return found or [binding] * self.optional


def _has_class(node: Meaning, figure: re.Pattern[str] | str) -> bool:
    second = None
    while node.value is None and 1 in node.arguments:
        node, second = node.arguments[1], node.arguments.get(2)
    if not isinstance(figure, str):
        return bool(figure.fullmatch(node.value or ""))
    ends = [(end.value or "").replace(",", "") for end in (node, second) if end]
    return len(ends) == 2 and all(map(_UNSIGNED.fullmatch, ends)) and float(ends[0]) > float(ends[1])


class Names(NamedTuple):
    """What a rewording of one language can name."""

    ontology: Ontology
    unit_types: Mapping[str, str]
    # The pattern of each class of figures.
    figures: Mapping[str, str]


class ShapeReader:
    """Checks the names in one side of a rewording."""

    def __init__(self, names: Names, position: Position) -> None:
        self._ontology, self._unit_types, self._figures = names
        self._position = position
        self._seen = Counter[str]()
        self._variables: set[str] = set()

    def shape(self, pattern: Pattern, is_absent: bool = False) -> Shape:
        """The shape of a pattern, whose nodes are read from left to right."""
        is_absent = is_absent or pattern.absent
        if pattern.is_variable:
            twins = tuple(kind for kind in pattern.types if kind in self._variables)
            units = tuple(kind for kind in pattern.types if kind in self._unit_types)
            others = (kind for kind in pattern.types if kind not in (*twins, *units))
            name, types = pattern.name, self._ontology.below(self._ontology.expand(others, self._position))
            self._variables.add(name)
        else:
            twins, types, units = (), frozenset(), self._units(pattern)
            self._seen[pattern.name] += not is_absent
            name = f"{pattern.name} {'!' if is_absent else self._seen[pattern.name]}"
        attributes = dict(pattern.attributes)
        figure = self._figure(attributes.pop(FIGURE)) if FIGURE in attributes else None
        return Shape(
            name,
            pattern.is_variable,
            units,
            types,
            twins,
            pattern.negated,
            tuple((attribute, self._value(attribute, value)) for attribute, value in attributes.items()),
            figure,
            tuple((number, self.shape(below, is_absent)) for number, below in pattern.arcs),
            pattern.optional,
            pattern.absent,
        )

    def _units(self, pattern: Pattern) -> tuple[str, ...]:
        if pattern.types:
            raise GrammarError(self._position, f"'{pattern.name}' has one type already; only a variable takes `is`.")
        for unit in (pattern.name, *pattern.others):
            if unit not in self._unit_types:
                raise GrammarError(self._position, f"'{unit}' is not a unit{suggestion(unit, self._unit_types)}")
        return (pattern.name, *pattern.others)

    def _figure(self, name: str) -> re.Pattern[str] | str:
        if name in self._figures:
            return re.compile(self._figures[name])
        if name == DESCENDING:
            return name
        raise GrammarError(self._position, f"'{name}' is not a class of figures{suggestion(name, self._figures)}")

    def _value(self, name: str, value: str) -> str | None:
        self._ontology.check_attribute(name, self._position, value)
        return None if value in (OPEN, self._ontology.attributes[name].default) else value
