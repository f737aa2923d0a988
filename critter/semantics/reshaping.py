"""Changes the part of a meaning that one shape has matched into another shape."""

from collections.abc import Iterable

from critter.semantics.graph import Meaning, Typing
from critter.semantics.shapes import Binding, Shape


class Change:
    """One use of a rewording. The arcs of its left side are cut, and those of its right side are made."""

    def __init__(self, before: Shape, after: Shape, binding: Binding, root: Meaning, typing: Typing) -> None:
        self._before, self._after = before, after
        self._binding, self._root, self._typing = dict(binding), root, typing
        self._nodes = root.nodes()
        self._attached: list[Meaning] = []

    def made(self) -> Meaning | None:
        """The root of the changed meaning. Where something would be lost or ill typed, nothing changes."""
        saved = [(n, (n.unit, dict(n.attributes), dict(n.arguments), list(n.modifiers))) for n in self._nodes]
        before, after = self._before, self._after
        kept = {shape.name for shape in after.walk()}
        dropped = {shape.name: shape for shape in before.walk() if shape.name not in kept}
        old = self._binding[before.name]
        # A modifier has its host for an argument, and so refers to it from inside.
        outside = [node for node in _reached(self._root, old, []) if node is not old]
        self._cut(before)
        root = self._root
        if (new := self._node(after)) is not old:
            _redirect(outside, old, new)
            root = new if root is old else root
            self._hand_over(old, new, is_dropped=before.name in dropped)
        self._build(after)
        for node, (_, _, _, earlier) in saved:
            _keep_places(node, earlier, self._attached)
        if self._loses_nothing(dropped.values(), root) and not self._typing.ill_typed(root):
            return root
        for node, parts in saved:
            node.unit, node.attributes, node.arguments, node.modifiers = parts
        return None

    def _cut(self, shape: Shape) -> None:
        node = self._binding[shape.name]
        for number, below in shape.arcs:
            if not below.absent and below.name in self._binding:
                child = self._binding[below.name]
                if number > 0:
                    del node.arguments[number]
                else:
                    node.modifiers.remove(child)
                    del child.arguments[-number]
                self._cut(below)

    def _node(self, shape: Shape) -> Meaning:
        if shape.name not in self._binding:
            self._binding[shape.name] = Meaning(shape.units[0])
        return self._binding[shape.name]

    def _hand_over(self, old: Meaning, new: Meaning, is_dropped: bool) -> None:
        """The new top gets the old one's place in the sentence, and all else that it has if it is dropped."""
        tested, known = dict(self._before.attributes), self._typing.ontology.attributes
        for name in [name for name in old.attributes if known[name].external or is_dropped]:
            value = old.attributes.pop(name)
            if known[name].external or name not in tested:
                new.attributes.setdefault(name, value)
        if is_dropped:
            _redirect(self._nodes, old, new)
            new.modifiers += old.modifiers
            old.modifiers = []

    def _build(self, shape: Shape) -> Meaning:
        node = self._node(shape)
        node.unit = shape.units[0] if shape.units else node.unit
        given = node.attributes | dict(shape.attributes)
        node.attributes = {name: value for name in self._typing.ontology.attributes if (value := given.get(name))}
        for number, below in shape.arcs:
            if self._is_empty(below):
                continue
            child = self._build(below)
            if number > 0:
                node.arguments[number] = child
            else:
                child.arguments[-number] = node
                node.modifiers.append(child)
                self._attached.append(child)
        return node

    def _is_empty(self, shape: Shape) -> bool:
        """Whether it is an optional variable that found nothing, or a new node that was to hold only such ones."""
        if shape.name in self._binding:
            return False
        return shape.is_variable or bool(shape.arcs and all(self._is_empty(below) for _, below in shape.arcs))

    def _loses_nothing(self, dropped: Iterable[Shape], root: Meaning) -> bool:
        gone = set()
        for shape in dropped:
            if node := self._binding.get(shape.name):
                gone.add(node)
                untested = node.attributes.keys() - dict(shape.attributes).keys()
                if node.value is not None or not untested.isdisjoint(self._typing.ontology.essential_attributes):
                    return False
        nodes = root.nodes()
        return (
            gone.isdisjoint(nodes)
            and gone.union(nodes).issuperset(self._nodes)
            and all(node in modifier.arguments.values() for node in nodes for modifier in node.modifiers)
        )


def _keep_places(node: Meaning, earlier: list[Meaning], attached: list[Meaning]) -> None:
    """The order of modifiers settles ties between wordings. Those of a right side share out their old places."""
    node.modifiers.sort(key=lambda modifier: earlier.index(modifier) if modifier in earlier else len(earlier))
    written = iter([modifier for modifier in attached if modifier in node.modifiers])
    node.modifiers = [next(written) if modifier in attached else modifier for modifier in node.modifiers]


def _reached(node: Meaning, barrier: Meaning, found: list[Meaning]) -> list[Meaning]:
    if node not in found:
        found.append(node)
        for below in (*node.arguments.values(), *node.modifiers) if node is not barrier else ():
            _reached(below, barrier, found)
    return found


def _redirect(nodes: Iterable[Meaning], old: Meaning, new: Meaning) -> None:
    for node in nodes:
        node.arguments = {number: new if below is old else below for number, below in node.arguments.items()}
        node.modifiers = [new if below is old else below for below in node.modifiers]
