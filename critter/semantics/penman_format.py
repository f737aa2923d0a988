"""Semantic graphs as PENMAN text."""

import logging
import re
from collections import Counter
from typing import Any

import penman
from penman import constant

from critter.errors import InputError
from critter.lkb.hierarchy import suggestion
from critter.semantics.graph import Meaning, Typing

MAX_DEPTH = 100
_ARGUMENT = re.compile(r":ARG([123])(-of)?")

# The library warns of faults that are reported here as errors.
logging.getLogger("penman").setLevel(logging.CRITICAL)


def write(meaning: Meaning) -> str:
    """One graph, indented."""
    variables: dict[Meaning, str] = {}
    initials: Counter[str] = Counter()

    def branch(node: Meaning, upward: int = 0) -> Any:
        if node in variables:
            return variables[node]
        initial = node.unit[0].lower() if node.unit[0].isascii() and node.unit[0].isalpha() else "x"
        initials[initial] += 1
        variables[node] = initial + (str(initials[initial]) if initials[initial] > 1 else "")
        edges: list[tuple[str, Any]] = [("/", node.unit)]
        if node.value is not None:
            edges.append((":value", constant.quote(node.value) if '"' in node.value else f'"{node.value}"'))
        edges += [(f":{name}", value) for name, value in node.attributes.items()]
        edges += [(f":ARG{n}", branch(below)) for n, below in sorted(node.arguments.items()) if n != upward]
        for modifier in node.modifiers:
            number = node.inverse_arc(modifier)
            edges.append((f":ARG{number}-of", branch(modifier, number)))
        return variables[node], edges

    return str(penman.format(penman.Tree(branch(meaning)), indent=3))


def read(text: str, typing: Typing) -> list[Meaning]:
    """Every graph of a text, its units and attributes checked against a language."""
    try:
        trees = list(penman.iterparse(text))
    except penman.DecodeError as error:
        raise InputError(f"bad PENMAN at line {error.lineno}: {error.message}.") from None
    except RecursionError:
        raise InputError(f"a meaning may be nested at most {MAX_DEPTH} deep.") from None
    if not trees:
        raise InputError("expected a meaning in PENMAN, such as the output of `critter parse`.")
    return [_Reader(typing).graph(tree.node) for tree in trees]


class _Reader:
    def __init__(self, typing: Typing) -> None:
        self._typing = typing
        self._nodes: dict[str, Meaning] = {}
        self._references: list[tuple[Meaning, int, str]] = []

    def graph(self, tree: Any) -> Meaning:
        root = self._node(tree, 0)
        for node, number, variable in self._references:
            if variable not in self._nodes:
                raise InputError(f"the variable '{variable}' names no node.")
            self._attach(node, number, self._nodes[variable])
        for node in self._nodes.values():
            self._check_acyclic(node)
        return root

    def _node(self, tree: Any, depth: int) -> Meaning:
        variable, edges = tree
        unit = dict(edges).get("/")
        if depth > MAX_DEPTH:
            raise InputError(f"a meaning may be nested at most {MAX_DEPTH} deep.")
        if unit is None or variable in self._nodes:
            raise InputError(f"the node '{variable}' must be defined once, as ({variable} / unit).")
        if unit not in self._typing.unit_types:
            raise InputError(f"'{unit}' is not a unit of this language{suggestion(unit, self._typing.unit_types)}")
        self._nodes[variable] = node = Meaning(unit)
        for role, target in edges:
            if arc := _ARGUMENT.fullmatch(role):
                self._arc(node, int(arc[1]), bool(arc[2]), target, depth)
            elif role != "/":
                self._attribute(node, role[1:], target)
        return node

    def _arc(self, node: Meaning, number: int, inverse: bool, target: Any, depth: int) -> None:
        if isinstance(target, tuple) and inverse:
            node.modifiers.append(modifier := self._node(target, depth + 1))
            self._attach(modifier, number, node)
        elif isinstance(target, tuple):
            self._attach(node, number, self._node(target, depth + 1))
        elif inverse:
            raise InputError(f":ARG{number}-of under '{node.unit}' must lead to a new node.")
        else:
            self._references.append((node, number, target))

    def _attach(self, node: Meaning, number: int, argument: Meaning) -> None:
        if node.arguments.setdefault(number, argument) is not argument:
            raise InputError(f"'{node.unit}' has two :ARG{number}.")

    def _attribute(self, node: Meaning, name: str, value: Any) -> None:
        attributes = self._typing.ontology.attributes
        if name == "value" and isinstance(value, str):
            node.value = str(constant.evaluate(value)) if value.startswith('"') else value
        elif name not in attributes:
            raise InputError(f"':{name}' is not an arc or an attribute{suggestion(name, attributes)}")
        elif value not in attributes[name].values:
            raise InputError(f"the values of ':{name}' are {', '.join(attributes[name].values)}.")
        elif value != attributes[name].default:
            node.attributes[name] = value

    def _check_acyclic(self, start: Meaning) -> None:
        seen: set[Meaning] = set()
        waiting = list(start.arguments.values())
        while waiting:
            if (node := waiting.pop()) is start:
                raise InputError(f"'{start.unit}' is among its own arguments; a meaning has no cycle.")
            if node not in seen:
                seen.add(node)
                waiting += node.arguments.values()
