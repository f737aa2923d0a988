"""Semantic graphs: acyclic, with argument arcs, inverse-argument arcs and shared nodes."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from critter.notation.syntax import Schema
from critter.semantics.ontology import Ontology, Types


@dataclass(eq=False, repr=False)
class Meaning:
    """A node. Each modifier has this node among its own arguments: that is the inverse arc."""

    unit: str
    attributes: dict[str, str] = field(default_factory=dict)
    arguments: dict[int, "Meaning"] = field(default_factory=dict)
    modifiers: list["Meaning"] = field(default_factory=list)
    # The digits of a figure, or the spelling of a name.
    value: str | None = None

    def inverse_arc(self, modifier: "Meaning") -> int:
        """Which argument of the modifier this node is."""
        return next(number for number, argument in sorted(modifier.arguments.items()) if argument is self)

    def nodes(self) -> list["Meaning"]:
        """Every node once, each after those below it."""
        return self._collect(set(), [])

    def _collect(self, seen: set["Meaning"], ordered: list["Meaning"]) -> list["Meaning"]:
        seen.add(self)
        for number in sorted(self.arguments) if len(self.arguments) > 1 else self.arguments:
            if (argument := self.arguments[number]) not in seen:
                argument._collect(seen, ordered)
        for modifier in self.modifiers:
            if modifier not in seen:
                modifier._collect(seen, ordered)
        ordered.append(self)
        return ordered


class Typing:
    """The semantic types of a language's meanings."""

    def __init__(self, ontology: Ontology, unit_types: Mapping[str, str]) -> None:
        self.ontology = ontology
        self.unit_types = unit_types

    def of(self, node: Meaning) -> Types:
        """The types that a node has as an argument."""
        if node.unit not in self.ontology.typed_as:
            return (self.unit_types[node.unit],)
        types, seen, waiting = set(), {node}, [node]
        while waiting:
            part = waiting.pop()
            below = {part.arguments[n] for n in self.ontology.typed_as.get(part.unit, ()) if n in part.arguments}
            if not below:
                types.add(self.unit_types[part.unit])
            waiting += below - seen
            seen |= below
        return tuple(sorted(types))

    def ill_typed(self, meaning: Meaning) -> Meaning | None:
        """The first predicate that no schema validates."""
        for node in meaning.nodes():
            if node.arguments and not self._schema(node):
                return node
        return None

    def doubt(self, node: Meaning) -> int:
        """The doubt of the best schema that admits a predicate."""
        schema = self._schema(node) if node.arguments else None
        return schema.doubt if schema else 0

    def signature(self, node: Meaning) -> str:
        """A predicate as a schema would have to admit it."""
        places = ", ".join(f"{n}: {a.unit} is {'+'.join(self.of(a))}" for n, a in sorted(node.arguments.items()))
        return f"{self.unit_types[node.unit]}({places})"

    def _schema(self, node: Meaning) -> Schema | None:
        arguments = {number: self.of(argument) for number, argument in node.arguments.items()}
        return self.ontology.validating_schema(self.unit_types[node.unit], arguments)
