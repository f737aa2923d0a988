"""Semantic graphs: acyclic, with argument arcs, inverse-argument arcs and shared nodes."""

from collections.abc import Mapping
from dataclasses import dataclass, field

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
        seen: set[Meaning] = set()
        ordered: list[Meaning] = []

        def visit(node: Meaning) -> None:
            if node not in seen:
                seen.add(node)
                for _, argument in sorted(node.arguments.items()):
                    visit(argument)
                for modifier in node.modifiers:
                    visit(modifier)
                ordered.append(node)

        visit(self)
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
            arguments = {number: self.of(argument) for number, argument in node.arguments.items()}
            if arguments and not self.ontology.validating_schema(self.unit_types[node.unit], arguments):
                return node
        return None

    def doubt(self, node: Meaning) -> int:
        """The doubt of the best schema that admits a predicate."""
        arguments = {number: self.of(argument) for number, argument in node.arguments.items()}
        schema = self.ontology.validating_schema(self.unit_types[node.unit], arguments) if arguments else None
        return schema.doubt if schema else 0

    def signature(self, node: Meaning) -> str:
        """A predicate as a schema would have to admit it."""
        places = ", ".join(f"{n}: {a.unit} is {'+'.join(self.of(a))}" for n, a in sorted(node.arguments.items()))
        return f"{self.unit_types[node.unit]}({places})"
