"""The branches of a choice that make the later ones needless.

Branches often overlap, as in `( Head.last = unmodified ; doubt(9) )`. Where the first holds without binding anything,
the second can only give the same phrase again at no less cost, once for each way through the rule's other choices.
"""

from collections.abc import Callable, Collection

from critter.compiler.encoding import LEXICAL_FEATURES, Encoding
from critter.compiler.rules import Constraints
from critter.lkb.descriptions import PRESENCE, Description
from critter.lkb.structures import FeaturePath, Node

_Values = dict[tuple[str, FeaturePath], Node]


def decisive_values(
    branches: list[Constraints], encoding: Encoding, cost: Callable[[Description], int], meant: Collection[str]
) -> list[Node] | None:
    """The values that must be known already for the first of some branches to rule out the rest, if it ever can.

    A branch that gives a value to one of the types in `meant` is never ruled out, since it has a meaning of its own.
    """
    first, *later = branches
    values = given_values(first.description, encoding)
    if first.choices or values is None:
        return None
    # A branch that contradicts the first fails by itself wherever the first holds.
    rivals = [branch for branch in later if not _contradicts(branch.description, values)]
    if not rivals or any(branch.least(cost) < cost(first.description) for branch in rivals):
        return None
    for part in (part for branch in rivals for part in branch.all()):
        others = given_values(part.description, encoding)
        if others is None or any(node.type in meant for node in others.values()):
            return None
    return list(values.values())


def _contradicts(description: Description, values: _Values) -> bool:
    pairs = ((description.roots[name].at(path), node) for (name, path), node in values.items())
    return any(other and other.values and not other.values & (node.values or set()) for other, node in pairs)


def given_values(description: Description, encoding: Encoding) -> _Values | None:
    """The atomic values that a description gives. None if it says more than those and type tests."""
    found = {(name, path): node for name, root in description.roots.items() for path, node in root.walk()}
    if description.marks or len(set(found.values())) < len(found):
        return None
    values = {}
    for (name, path), node in found.items():
        if node.values is not None and len(node.values) != len(encoding.hierarchy.values(node.type)):
            if path and path[-1] in (PRESENCE, *LEXICAL_FEATURES):
                return None
            values[name, path] = node
        elif path and (shape := encoding.shape(node.type)) and len(shape.types) > 1:
            return None
    return values
