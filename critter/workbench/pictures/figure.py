"""What every format draws: a tree of labelled boxes, with extra arcs to the nodes that are shared."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from critter.pipeline.trees import Tree
from critter.semantics.graph import Meaning, Typing


class Arc(NamedTuple):
    """An arc that is `shared` leads to a box that another arc has placed."""

    label: str
    box: "Box"
    shared: bool = False


@dataclass(eq=False)
class Box:
    """A phrase, a word or a node of a meaning."""

    title: str
    details: list[str] = field(default_factory=list)
    arcs: list[Arc] = field(default_factory=list)

    @property
    def children(self) -> list["Box"]:
        return [arc.box for arc in self.arcs if not arc.shared]

    def walk(self) -> Iterator["Box"]:
        yield self
        for child in self.children:
            yield from child.walk()


def tree_figure(tree: Tree, sources: bool = False) -> Box:
    """With `sources`, each box names the rule or entry behind it."""
    box = Box(f"{tree.category} {'(trace)' if tree.is_trace else tree.text}".strip())
    if sources and tree.position:
        box.details = [str(tree.position), *(f"by {rule}" for rule in tree.lexical_rules)]
    box.arcs = [Arc("", tree_figure(child, sources)) for child in tree.children]
    return box


def meaning_figure(meaning: Meaning, typing: Typing) -> Box:
    """Each box has a node's unit, its type and its attributes, in the order of PENMAN."""
    boxes: dict[Meaning, Box] = {}

    def arc(label: str, node: Meaning, upward: int = 0) -> Arc:
        if node in boxes:
            return Arc(label, boxes[node], True)
        title = node.unit if node.value is None else f'{node.unit} "{node.value}"'
        attributes = [f"{name}={value}" for name, value in node.attributes.items()]
        boxes[node] = box = Box(title, ["+".join(_declared(name, typing) for name in typing.of(node)), *attributes])
        box.arcs = [arc(f"ARG{n}", below) for n, below in sorted(node.arguments.items()) if n != upward]
        box.arcs += [arc(f"ARG{node.inverse_arc(m)}-of", m, node.inverse_arc(m)) for m in node.modifiers]
        return Arc(label, box)

    return arc("", meaning).box


def _declared(name: str, typing: Typing) -> str:
    """An abstract unit is a type of its own, so it is shown with the type above it."""
    ancestors = typing.ontology.ancestors
    if name not in typing.ontology.units:
        return name
    return max(sorted(ancestors[name] - {name}), key=lambda above: len(ancestors[above]))
