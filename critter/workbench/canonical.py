"""One spelling for each meaning, so that meanings can be stored and compared as text."""

import copy

from critter.semantics import penman_format
from critter.semantics.graph import Meaning


def canonical(meaning: Meaning) -> str:
    """PENMAN on one line, whatever the names of the variables and the order of attributes and modifiers."""
    ordered = copy.deepcopy(meaning)
    _put_in_order(ordered, set())
    return " ".join(line.strip() for line in penman_format.write(ordered).split("\n"))


def _put_in_order(node: Meaning, above: set[Meaning]) -> str:
    """Sorts in place, and gives the key by which the node is sorted among other modifiers."""
    if node in above:
        return "^"
    inside = above | {node}
    node.attributes = dict(sorted(node.attributes.items()))
    arguments = [(number, _put_in_order(below, inside)) for number, below in sorted(node.arguments.items())]
    keys = {modifier: _put_in_order(modifier, inside) for modifier in node.modifiers}
    node.modifiers.sort(key=keys.__getitem__)
    return f"({node.unit} {node.value} {node.attributes} {arguments} {sorted(keys.values())})"
