"""A translation may repeat a word where its source did not. Each language says how it avoids that."""

from collections import Counter
from collections.abc import Iterator, Mapping

from critter.errors import GrammarError
from critter.lkb.hierarchy import suggestion
from critter.notation.facts import Facts
from critter.semantics.graph import Meaning, Typing
from critter.semantics.ontology import Ontology


class Repetition:
    """The `shares_head`, `shares_attributes`, `varies` and `echoes` facts of one language."""

    def __init__(self, facts: Facts, ontology: Ontology, unit_types: Mapping[str, str]) -> None:
        named = [(values[:1], at) for values, _, at in (*facts.all("shares_head"), *facts.all("shares_attributes"))]
        named += [(values, at) for values, _, at in (*facts.all("varies"), *facts.all("echoes"))]
        for units, position in named:
            for unit in units:
                if unit not in unit_types:
                    raise GrammarError(position, f"'{unit}' is not a unit{suggestion(unit, unit_types)}")
        for values, _, position in facts.all("shares_attributes"):
            for name in values[1:]:
                ontology.check_attribute(name, position)
        self._hoisted = {row[0]: frozenset(row[1:]) for row in facts.rows("shares_attributes")}
        self._shared = {values[0]: ontology.expand(values[1:], at) for values, _, at in facts.all("shares_head")}
        self._variants = {row[0]: row for row in facts.rows("varies")}
        self._echoes = {echo: row[0] for row in facts.rows("echoes") for echo in row[1:]}

    def avoid(self, meaning: Meaning, typing: Typing) -> tuple[Meaning, list[tuple[Meaning, Meaning]]]:
        """Changes a meaning in place. Gives its root, and each head that was left out after the one that stays."""
        merged, nodes = [], meaning.nodes()
        for node in nodes:
            if node.unit in self._hoisted:
                _hoist(node, self._hoisted[node.unit])
            if node.unit in self._shared and (heads := self._merge(node, meaning, typing)):
                merged.append(heads)
                meaning = heads[0] if node is meaning and node in heads[0].arguments.values() else meaning
        if any(node.unit in self._variants for node in nodes):
            self._vary(meaning)
        return meaning, merged

    def _merge(self, both: Meaning, root: Meaning, typing: Typing) -> tuple[Meaning, Meaning] | None:
        """The rise in A and the rise in B becomes the rise in A and B."""
        if both.arguments.keys() != {1, 2}:
            return None
        first, rest = both.arguments[1], both.arguments[2]
        is_list = rest.unit == both.unit and 1 in rest.arguments
        second = rest.arguments[1] if is_list else rest
        if not self._are_alike(first, second, self._shared[both.unit], typing):
            return None
        parents = [node for node in root.nodes() if both in node.arguments.values()]
        joined = Meaning(both.unit, {}, {1: first.arguments[1], 2: second.arguments[1]})
        if _uses(second, root) > 1 or typing.ill_typed(Meaning(first.unit, {}, {1: joined})):
            return None
        if is_list:
            first.arguments[1], both.arguments[2] = joined, rest.arguments[2]
            return first, second
        first.attributes |= both.attributes
        first.modifiers, both.modifiers = both.modifiers, []
        both.attributes, both.arguments, first.arguments[1] = {}, joined.arguments, both
        for parent in parents:
            parent.arguments = {n: first if below is both else below for n, below in parent.arguments.items()}
        return first, second

    def _are_alike(self, first: Meaning, second: Meaning, types: tuple[str, ...], typing: Typing) -> bool:
        """Whether they differ in their one argument alone. A list or a phrase after the first would blur the two."""
        return (
            (first.unit, first.attributes) == (second.unit, second.attributes)
            and first.arguments.keys() == second.arguments.keys() == {1}
            and not (first.modifiers or second.modifiers)
            and first.arguments[1].unit not in self._shared
            and not any(2 in modifier.arguments for modifier in first.arguments[1].modifiers)
            and typing.ontology.fits(typing.of(first), types)
        )

    def _vary(self, meaning: Meaning) -> None:
        nodes = list(_from_the_top(meaning, set()))
        uses = Counter({self._echoes[node.unit] for node in nodes if node.unit in self._echoes})
        for node in nodes:
            if variants := self._variants.get(node.unit):
                node.unit = variants[uses[variants[0]] % len(variants)]
                uses[variants[0]] += 1


def _hoist(both: Meaning, names: frozenset[str]) -> None:
    """Two predicates of one subject, with just these attributes, leave them to their conjunction."""
    left, right = both.arguments.get(1), both.arguments.get(2)
    if not (left and right and 1 in left.arguments and left.arguments[1] is right.arguments.get(1)):
        return
    if left.attributes == right.attributes and left.attributes.keys() == names and names.isdisjoint(both.attributes):
        both.attributes |= left.attributes
        left.attributes, right.attributes = {}, {}


def _uses(node: Meaning, root: Meaning) -> int:
    return sum(node in other.arguments.values() for other in root.nodes())


def _from_the_top(node: Meaning, seen: set[Meaning]) -> Iterator[Meaning]:
    if node not in seen:
        seen.add(node)
        yield node
        for below in (*(argument for _, argument in sorted(node.arguments.items())), *node.modifiers):
            yield from _from_the_top(below, seen)
