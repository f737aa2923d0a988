"""Semantic graphs as PENMAN text."""

import json
import logging
import re
from collections import Counter
from typing import Any

import penman

from critter.errors import InputError
from critter.lkb.hierarchy import suggestion
from critter.semantics.graph import Meaning, Typing

MAX_DEPTH = 100
MAX_NODES = 400
_ARGUMENT = re.compile(r":ARG([123])(-of)?")
_TOKEN = re.compile(r'"(?:[^"\\\n]|\\.)*"|#[^\n]*|[()]|[^\s()"]+|"')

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
            edges.append((":value", json.dumps(node.value, ensure_ascii=False)))
        edges += [(f":{name}", value) for name, value in node.attributes.items()]
        edges += [(f":ARG{n}", branch(below)) for n, below in sorted(node.arguments.items()) if n != upward]
        for modifier in node.modifiers:
            number = node.inverse_arc(modifier)
            edges.append((f":ARG{number}-of", branch(modifier, number)))
        return variables[node], edges

    return str(penman.format(penman.Tree(branch(meaning)), indent=3))


def read(text: str, typing: Typing) -> list[Meaning]:
    """Every graph of a text, its units and attributes checked against a language."""
    _check_brackets(text)
    try:
        trees = list(penman.iterparse(text))
    except penman.DecodeError as error:
        raise InputError(f"bad PENMAN at line {error.lineno}: {error.message}.") from None
    if not trees:
        raise InputError("expected a meaning in PENMAN, such as the output of `critter parse`.")
    return [_Reader(typing).graph(tree.node) for tree in trees]


def _check_brackets(text: str) -> None:
    """The library would stop without a word at text between two graphs, and has no limit on depth."""
    depth = 0
    for token in _TOKEN.finditer(text):
        if depth == 0 and token[0][0] not in "(#":
            line = text.count("\n", 0, token.start()) + 1
            raise InputError(f"bad PENMAN at line {line}: '{token[0][:40]}' stands outside any graph.")
        depth += {"(": 1, ")": -1}.get(token[0], 0)
        if depth > MAX_DEPTH:
            raise InputError(f"a meaning may be nested at most {MAX_DEPTH} deep.")


def _unquoted(value: str) -> str:
    try:
        return str(json.loads(value)) if value.startswith('"') else value
    except ValueError:
        raise InputError(f"{value} is not a well-formed string; a backslash is written twice.") from None


class _Reader:
    def __init__(self, typing: Typing) -> None:
        self._typing = typing
        self._nodes: dict[str, Meaning] = {}
        self._references: list[tuple[Meaning, int, str]] = []

    def graph(self, tree: Any) -> Meaning:
        root = self._node(tree)
        for node, number, variable in self._references:
            if variable not in self._nodes:
                raise InputError(f"the variable '{variable}' names no node.")
            self._attach(node, number, self._nodes[variable])
        for node in self._nodes.values():
            self._check_acyclic(node)
        return root

    def _node(self, tree: Any) -> Meaning:
        variable, edges = tree
        unit = dict(edges).get("/")
        if len(self._nodes) == MAX_NODES:
            raise InputError(f"a meaning may have at most {MAX_NODES} nodes.")
        if variable is None:
            raise InputError("a node is written (variable / unit), and () is empty.")
        if unit is None or variable in self._nodes:
            raise InputError(f"the node '{variable}' must be defined once, as ({variable} / unit).")
        if unit not in self._typing.unit_types:
            raise InputError(f"'{unit}' is not a unit of this language{suggestion(unit, self._typing.unit_types)}")
        self._nodes[variable] = node = Meaning(unit)
        for role, target in edges:
            if target is None:
                raise InputError(f"{role} under '{unit}' has no value.")
            if arc := _ARGUMENT.fullmatch(role):
                self._arc(node, int(arc[1]), bool(arc[2]), target)
            elif any(other == role and value != target for other, value in edges):
                raise InputError(f"'{unit}' has two {role}.")
            elif role != "/":
                self._attribute(node, role[1:], target)
        return node

    def _arc(self, node: Meaning, number: int, inverse: bool, target: Any) -> None:
        if isinstance(target, tuple) and inverse:
            node.modifiers.append(modifier := self._node(target))
            self._attach(modifier, number, node)
        elif isinstance(target, tuple):
            self._attach(node, number, self._node(target))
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
            node.value = _unquoted(value)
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
