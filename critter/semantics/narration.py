"""A language may tell what is past in its present tense. Transfer needs the tense that is meant."""

from collections.abc import Iterator, Mapping, Sequence

from critter.errors import GrammarError, Position
from critter.notation.facts import Facts
from critter.semantics.graph import Meaning, Typing
from critter.semantics.ontology import Ontology


class Narration:
    """The `narrates` facts of one language, and those that say where they apply."""

    def __init__(self, facts: Facts, ontology: Ontology, unit_types: Mapping[str, str]) -> None:
        def kinds(names: Sequence[str], position: Position) -> frozenset[str]:
            """Units of the language stay as they are, and a type brings those below it."""
            units = {name for name in names if name in unit_types}
            types = ontology.expand((name for name in names if name not in units), position)
            return ontology.below(types) | units

        def all_kinds(fact: str) -> frozenset[str]:
            return frozenset(kind for row in facts.all(fact) for kind in kinds(row.values, row.position))

        valued = [(values, at) for values, _, at in (*facts.all("narrates"), *facts.all("undated_with"))]
        for values, position in (*valued, *((values[:2], at) for values, _, at in facts.all("ongoing"))):
            attribute = ontology.attributes.get(values[0])
            if attribute is None or not set(values[1:]) <= set(attribute.values):
                raise GrammarError(position, "this fact names an attribute, and then values of it.")
        self._shifts = [(row[0], row[1], row[2]) for row in facts.rows("narrates")]
        self._dates = [(kinds(values[:1], at), kinds(values[1:], at)) for values, _, at in facts.all("dated_by")]
        self._undating = all_kinds("undated_by")
        self._undating_values = {(row[0], value) for row in facts.rows("undated_with") for value in row[1:]}
        self._timeless = all_kinds("timeless")
        self._ongoing = [(values[0], values[1], kinds(values[2:], at)) for values, _, at in facts.all("ongoing")]

    def meant(self, meaning: Meaning, typing: Typing) -> dict[Meaning, dict[str, str]]:
        """The attributes that nodes are meant to have in place of their own."""
        nodes = meaning.nodes() if self._shifts else []
        kinds = {node.unit for node in nodes} | {typing.unit_types[node.unit] for node in nodes}
        values = {pair for node in nodes for pair in node.attributes.items()}
        if not nodes or kinds & self._undating or values & self._undating_values:
            return {}
        told = {
            node: {name: meant}
            for node in self._told(meaning, typing, set())
            for name, written, meant in self._shifts
            if node.attributes.get(name) == written
        }
        if not told or self._is_dated(nodes, kinds, typing):
            return told
        return {
            node: {name: value}
            for node in told
            for name, value, ongoing in self._ongoing
            if name not in node.attributes and _is_of(node, ongoing, typing)
        }

    def _is_dated(self, nodes: list[Meaning], kinds: set[str], typing: Typing) -> bool:
        return any(
            _is_of(node, predicates, typing)
            and (not times or (2 in node.arguments and not times.isdisjoint(typing.of(node.arguments[2]))))
            for predicates, times in self._dates
            if not kinds.isdisjoint(predicates)
            for node in nodes
        )

    def _told(self, node: Meaning, typing: Typing, seen: set[Meaning]) -> Iterator[Meaning]:
        if node not in seen and not _is_of(node, self._timeless, typing):
            seen.add(node)
            yield node
            for below in (*node.arguments.values(), *node.modifiers):
                yield from self._told(below, typing, seen)


def _is_of(node: Meaning, kinds: frozenset[str], typing: Typing) -> bool:
    return node.unit in kinds or typing.unit_types[node.unit] in kinds
