"""The choices between two values of one attribute, which the parser can leave open until a rule above demands one.

`( N.sem.definiteness = definite ; N.sem.definiteness = indefinite, doubt(3) )` would double every phrase above N.
"""

from collections.abc import Collection
from typing import NamedTuple

from critter.compiler.commitment import given_values
from critter.compiler.encoding import Encoding
from critter.compiler.rules import Choice
from critter.lkb.descriptions import Description
from critter.lkb.structures import Node


class Leaning(NamedTuple):
    """`either` allows both values at `node`. The one that is not `usual` has the doubt."""

    either: Description
    node: Node
    usual: frozenset[str]
    doubt: int


def leaning(choice: Choice, encoding: Encoding, attributes: Collection[str]) -> Leaning | None:
    """The choice as a leaning, if it is one."""
    if len(choice.branches) != 2 or any(branch.choices or branch.description.tests for branch in choice.branches):
        return None
    usual, other = sorted((branch.description for branch in choice.branches), key=lambda branch: branch.doubt)
    first, second = (given_values(branch, encoding) or {} for branch in (usual, other))
    if usual.doubt or len(first) != 1 or first.keys() != second.keys():
        return None
    [((name, path), node)] = first.items()
    own, others = frozenset(node.values or ()), frozenset(second[name, path].values or ())
    if node.type not in attributes or node.type not in encoding.disjunctive or (len(own), len(others - own)) != (1, 1):
        return None
    either = usual.copy()
    widened = either.roots[name].at(path)
    assert widened
    widened.values = own | others
    return Leaning(either, widened, own, other.doubt)
