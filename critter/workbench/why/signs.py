"""Signs, and the faults that keep them from combining."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from critter.errors import Position
from critter.lkb.descriptions import PRESENCE, Test
from critter.lkb.hierarchy import STRING
from critter.lkb.structures import FeaturePath, Node
from critter.semantics.ontology import Types

ABSENT = "absent"


class Predication(NamedTuple):
    """A unit whose arguments are still to be checked against the schemas."""

    unit: str
    position: Position
    referent: Node
    arguments: tuple[Node, ...]


class Gap(NamedTuple):
    """A displaced phrase: its "filler", or the "trace" that it left."""

    kind: str
    category: str
    node: Node


@dataclass(eq=False)
class Sign:
    """A feature structure, with the checks that wait for the types of its referents."""

    root: Node
    gap: Gap | None
    tests: list[Test]
    predications: list[Predication]
    # The attributes that a function word expresses, of referents that only the rule above it knows.
    marks: list[tuple[Node, str]]

    def copy(self, copies: dict[Node, Node]) -> "Sign":
        return Sign(
            self.root.copy(copies),
            self.gap._replace(node=self.gap.node.copy(copies)) if self.gap else None,
            [test._replace(referent=test.referent.copy(copies)) for test in self.tests],
            [
                Predication(unit, position, referent.copy(copies), tuple(node.copy(copies) for node in arguments))
                for unit, position, referent, arguments in self.predications
            ],
            [(referent.copy(copies), attribute) for referent, attribute in self.marks],
        )

    def tops(self) -> list[Node]:
        checked = [node for each in self.predications for node in (each.referent, *each.arguments)]
        checked += [*(test.referent for test in self.tests), *(referent for referent, _ in self.marks)]
        return [self.root, *([self.gap.node] if self.gap else []), *checked]

    def key(self) -> tuple[object, ...]:
        """Equal for signs that every rule treats alike."""
        numbers: dict[Node, int] = {}

        def spelled(node: Node) -> object:
            if node in numbers:
                return numbers[node]
            numbers[node] = len(numbers)
            return node.values or (node.type, *((name, spelled(node.arcs[name])) for name in sorted(node.arcs)))

        return (
            self.gap and self.gap[:2],
            *((test.types, test.negated) for test in self.tests),
            *(each[:2] for each in self.predications),
            *(attribute for _, attribute in self.marks),
            *map(spelled, self.tops()),
        )


class Value(NamedTuple):
    """What stands at a path of one of a rule's variables."""

    variable: str
    path: FeaturePath
    text: str

    @property
    def name(self) -> str:
        return ".".join((self.variable, *(feature for feature in self.path if feature != PRESENCE)))


class Clash(NamedTuple):
    """Two values that must be one. Without `other`, it is the rule that asks for `wanted`."""

    found: Value
    wanted: str
    other: Value | None


class FailedTest(NamedTuple):
    """A condition `is` or `is not` that a referent's types do not meet."""

    test: Test
    types: Types


class MissingSchema(NamedTuple):
    """A predicate that no schema admits with arguments of these types. `position` is that of its entry or rule."""

    unit: str
    position: Position
    arguments: dict[int, Types]


Fault = Clash | FailedTest | MissingSchema


def unlikeliness(fault: Fault) -> int:
    """Daughters that disagree were probably meant for each other. What a rule itself refuses may be another's."""
    if isinstance(fault, MissingSchema):
        return 4
    if isinstance(fault, Clash) and fault.other:
        return 0 if fault.found.path[-1:] == fault.other.path[-1:] else 8
    return 14


def identity(types: Types, number: int | None = None) -> str:
    """What tells a referent from others: its types, and in generation the number of its node."""
    return "+".join(types) + ("" if number is None else f"#{number}")


def referent(name: str) -> Node:
    """A referent with this identity."""
    node = Node("referent")
    node.arcs[PRESENCE] = Node(STRING, frozenset([name]))
    return node


def identity_of(referent: Node | None) -> str | None:
    presence = value_at(referent, (PRESENCE,)) if referent else None
    return next(iter(presence.values)) if presence and presence.values else None


def types_in(name: str) -> Types:
    return tuple(name.partition("#")[0].split("+"))


def value_at(node: Node, path: FeaturePath) -> Node | None:
    """The node at a path, without building any."""
    node = node.resolved()
    for feature in path:
        if (below := node.arcs.get(feature)) is None:
            return None
        node = below.resolved()
    return node


def disagreements(first: Node, second: Node, path: FeaturePath = ()) -> Iterator[FeaturePath]:
    """The paths at which two freshly copied structures have no value in common."""
    if first.values and second.values and first.values.isdisjoint(second.values):
        yield path
    for feature, below in first.arcs.items():
        if other := second.arcs.get(feature):
            yield from disagreements(below, other, (*path, feature))


def prune(tops: Iterable[Node]) -> None:
    """Removes, from freshly copied structures, the arcs that say nothing."""
    uses: Counter[Node] = Counter()
    ordered: list[Node] = []

    def visit(node: Node) -> None:
        uses[node] += 1
        if uses[node] == 1:
            for below in node.arcs.values():
                visit(below)
            ordered.append(node)

    for top in tops:
        visit(top)
    for node in ordered:
        if node.arcs:
            node.arcs = {name: n for name, n in node.arcs.items() if n.values or n.arcs or uses[n] > 1}
