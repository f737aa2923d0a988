"""A reading as the links between its words: what analogy learns from, and what it compares."""

from itertools import count, product
from typing import NamedTuple

from critter.semantics.graph import Meaning
from critter.semantics.ontology import Ontology

# In place of a governor: there is none, or it was not recorded.
TOP = "-"
UNKNOWN = ""
# The character at which the word of each node starts.
Starts = dict[Meaning, int]


class Triple(NamedTuple):
    """Two units and what joins them: the number of an argument, a relation or a conjunction."""

    head: str
    role: str
    dependent: str

    def __str__(self) -> str:
        return f"{self.head} :{'ARG' * self.role.isdecimal()}{self.role} {self.dependent}"


class Pattern(NamedTuple):
    """A triple, and the unit above the word that it attaches to: the head that competes for it."""

    triple: Triple
    governor: str = UNKNOWN


class Link(NamedTuple):
    """A triple, and the characters at which its two words start; -1 for a unit that no word expresses."""

    triple: Triple
    head_at: int
    dependent_at: int


def links(meaning: Meaning, ontology: Ontology, starts: Starts | None = None) -> frozenset[Link]:
    """Arguments, attachments and conjuncts. What is said of a coordination is said of each conjunct."""
    return frozenset(_patterns(meaning, ontology, starts, False))


def patterns(meaning: Meaning, ontology: Ontology, starts: Starts | None = None) -> dict[Link, Pattern]:
    """With a link to each conjunction that a relation has in its scope, since some seldom are: "because A; B"."""
    return _patterns(meaning, ontology, starts, True)


def _patterns(meaning: Meaning, ontology: Ontology, starts: Starts | None, with_scope: bool) -> dict[Link, Pattern]:
    governors = _governors(meaning, ontology)
    # Without the places of words, the numbers of the nodes tell equal triples apart.
    places = dict(zip(governors, count())) if starts is None else starts
    found = {}

    def join(head: Meaning, role: str, dependent: Meaning, host: Meaning) -> None:
        triple = Triple(head.unit, role, dependent.unit)
        found[Link(triple, places.get(head, -1), places.get(dependent, -1))] = Pattern(triple, governors[host])

    for node in governors:
        if not _is_relation(node, ontology):
            for number, argument in node.arguments.items():
                for word in _conjuncts(argument, ontology):
                    join(node, str(number), word, argument if node in argument.modifiers else node)
            continue
        heads, dependents = _conjuncts(node.arguments[1], ontology), _conjuncts(node.arguments[2], ontology)
        if node.unit in ontology.typed_as:
            heads, dependents = heads[-1:], dependents[:1]
        elif with_scope:
            dependents.append(node.arguments[2])
        for head, dependent in product(heads, dependents):
            join(head, node.unit, dependent, node if node.unit in ontology.typed_as else node.arguments[1])
    return found


def _governors(root: Meaning, ontology: Ontology) -> dict[Meaning, str]:
    """Every node, with the nearest word above it. A relation is passed over, but a conjunction is not."""
    governors: dict[Meaning, str] = {}

    def visit(node: Meaning, above: str) -> None:
        if node in governors:
            return
        governors[node] = above
        is_passed = node.unit not in ontology.typed_as and _is_relation(node, ontology)
        for argument in node.arguments.values():
            visit(argument, above if is_passed else node.unit)
        for modifier in node.modifiers:
            visit(modifier, _conjuncts(node, ontology)[-1].unit)

    visit(root, TOP)
    return governors


def _is_relation(node: Meaning, ontology: Ontology) -> bool:
    return node.unit in ontology.units and node.arguments.keys() == {1, 2}


def _conjuncts(node: Meaning, ontology: Ontology) -> list[Meaning]:
    if node.unit not in ontology.typed_as:
        return [node]
    parts = [node.arguments[n] for n in ontology.typed_as[node.unit] if n in node.arguments]
    return [word for part in parts for word in _conjuncts(part, ontology)] or [node]
