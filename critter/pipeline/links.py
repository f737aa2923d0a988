"""A reading as the links between its words: what analogy learns from, and what it compares."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from critter.pipeline.trees import Tree
from critter.semantics.graph import Meaning
from critter.semantics.ontology import Ontology


class Triple(NamedTuple):
    """Two units and what joins them: the number of an argument, a relation or a conjunction."""

    head: str
    role: str
    dependent: str

    def __str__(self) -> str:
        return f"{self.head} :{'ARG' * self.role.isdecimal()}{self.role} {self.dependent}"


class Link(NamedTuple):
    """A triple, and the characters at which its two words start; -1 for a unit that no word expresses."""

    triple: Triple
    head_at: int
    dependent_at: int


def links(meaning: Meaning, ontology: Ontology, tree: Tree | None = None) -> frozenset[Link]:
    """Arguments, attachments and conjuncts. What is said of a coordination is said of each conjunct."""
    return _links(meaning, ontology, tree, False)


def weighed_links(meaning: Meaning, ontology: Ontology, tree: Tree | None = None) -> frozenset[Link]:
    """With a link to each conjunction that a relation has in its scope, since some seldom are: "because A; B"."""
    return _links(meaning, ontology, tree, True)


def _links(meaning: Meaning, ontology: Ontology, tree: Tree | None, with_scope: bool) -> frozenset[Link]:
    nodes = meaning.nodes()
    # Without a tree, the numbers of the nodes tell equal triples apart.
    starts = {leaf.node: leaf.span.start for leaf in tree.walk() if leaf.node} if tree else dict(zip(nodes, count()))

    def conjuncts(node: Meaning) -> list[Meaning]:
        parts = [node.arguments[n] for n in ontology.typed_as.get(node.unit, ()) if n in node.arguments]
        return [word for part in parts for word in conjuncts(part)] or [node]

    def joined(node: Meaning) -> Iterator[tuple[list[Meaning], str, list[Meaning]]]:
        if node.unit in ontology.units and node.arguments.keys() == {1, 2}:
            first, second = conjuncts(node.arguments[1]), conjuncts(node.arguments[2])
            if node.unit in ontology.typed_as:
                yield first[-1:], node.unit, second[:1]
            else:
                yield first, node.unit, [*second, node.arguments[2]] if with_scope else second
        else:
            for number, argument in node.arguments.items():
                yield [node], str(number), conjuncts(argument)

    return frozenset(
        Link(Triple(head.unit, role, dependent.unit), starts.get(head, -1), starts.get(dependent, -1))
        for node in nodes
        for heads, role, dependents in joined(node)
        for head in heads
        for dependent in dependents
    )
