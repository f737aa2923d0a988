"""Typed feature structures: unification, type inference and default unification."""

from collections.abc import Callable, Iterator

from critter.lkb.hierarchy import STRING, TOP, Hierarchy, suggestion

FeaturePath = tuple[str, ...]


class Node:
    """A node of a feature structure. A feature without an arc has its most general value."""

    __slots__ = ("arcs", "forward", "type", "values")

    def __init__(self, type_name: str = TOP, values: frozenset[str] | None = None) -> None:
        self.type = type_name
        self.values = values
        self.arcs: dict[str, Node] = {}
        self.forward: Node | None = None

    def resolved(self) -> "Node":
        """The node that this one has been unified into."""
        node = self
        while node.forward is not None:
            node = node.forward
        return node

    def copy(self, copies: dict["Node", "Node"]) -> "Node":
        """A copy with the same reentrancies, also towards nodes already in `copies`."""
        node = self.resolved()
        if (twin := copies.get(node)) is None:
            copies[node] = twin = Node(node.type, node.values)
            for feature, value in node.arcs.items():
                twin.arcs[feature] = value.copy(copies)
        return twin

    def at(self, path: FeaturePath) -> "Node | None":
        """The node at a path, if the structure has one there."""
        node = self.resolved()
        for feature in path:
            if feature not in node.arcs:
                return None
            node = node.arcs[feature].resolved()
        return node

    def walk(self, path: FeaturePath = ()) -> Iterator[tuple[FeaturePath, "Node"]]:
        """Every path, with the node at its end."""
        node = self.resolved()
        yield path, node
        for feature, value in node.arcs.items():
            yield from value.walk((*path, feature))

    def is_cyclic(self, above: frozenset["Node"] = frozenset()) -> bool:
        node = self.resolved()
        return node in above or any(value.is_cyclic(above | {node}) for value in node.arcs.values())

    def __str__(self) -> str:
        node = self.resolved()
        if node.values is None:
            return node.type
        return "|".join(f'"{value}"' if node.type == STRING else value for value in sorted(node.values))


class ClashError(Exception):
    """Two pieces of information that cannot both hold. `path` leads to them."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.cause = cause
        self.path: FeaturePath = ()

    def __str__(self) -> str:
        return self.cause + (f" at {'.'.join(self.path)}" if self.path else "")


class Unifier:
    """The operations on well-formed structures of one hierarchy. All of them change their arguments."""

    def __init__(self, hierarchy: Hierarchy, constraint_of: Callable[[str], Node]) -> None:
        self.hierarchy = hierarchy
        self._constraint_of = constraint_of

    def new(self, type_name: str) -> Node:
        """The most general well-formed structure of a type."""
        return self._constraint_of(type_name).copy({})

    def specialise(self, node: Node, type_name: str) -> None:
        if not self.hierarchy.subsumes(type_name, node.resolved().type):
            self.unify(node, self.new(type_name))

    def follow(self, node: Node, path: FeaturePath) -> Node:
        """The value at a path. Each feature gives its node the type that introduces it."""
        for feature in path:
            node = node.resolved()
            if feature not in node.arcs:
                self._admit(node, feature)
                node = node.resolved()
            if feature not in node.arcs:
                node.arcs[feature] = self.new(self.hierarchy.value_type[feature])
            node = node.arcs[feature]
        return node.resolved()

    def unify(self, first: Node, second: Node) -> None:
        first, second = first.resolved(), second.resolved()
        if first is second:
            return
        meet = self.hierarchy.meet(first.type, second.type)
        if first.values is None or second.values is None:
            values = first.values if second.values is None else second.values
        else:
            values = first.values & second.values
        if meet is None or values == frozenset():
            raise ClashError(f"{first} clashes with {second}")
        gains_constraint = meet not in (first.type, second.type)
        first.type, first.values, second.forward = meet, values, first
        for feature, value in second.arcs.items():
            try:
                self.unify(first.resolved().arcs.setdefault(feature, value), value)
            except ClashError as clash:
                clash.path = (feature, *clash.path)
                raise
        if gains_constraint:
            self.unify(first, self.new(meet))

    def inherit(self, root: Node, path: FeaturePath, default: Node) -> None:
        """Default unification: add, at `path`, each piece of `default` that is consistent with `root`."""
        self.specialise(self.follow(root, path), default.resolved().type)
        first_paths: dict[Node, FeaturePath] = {}
        for below, node in default.walk(path):
            twin = first_paths.setdefault(node, below)
            if self._holds(root, below, node, twin):
                continue
            try:
                self._add(root.copy({}), below, node, twin)
            except ClashError:
                continue
            self._add(root, below, node, twin)

    def are_consistent(self, specific: Node, other: Node) -> bool:
        """Whether two structures would unify. This one operation changes neither."""
        specific, other = specific.resolved(), other.resolved()
        if self.hierarchy.subsumes(other.type, specific.type):
            # The root gains no constraint, so only the features that both have can clash.
            copies: dict[Node, Node] = {}
            copy = copies[specific] = Node(specific.type, specific.values)
            copy.arcs = {name: specific.arcs[name].copy(copies) for name in other.arcs if name in specific.arcs}
        else:
            copy = specific.copy({})
        try:
            self.unify(copy, other.copy({}))
        except ClashError:
            return False
        return True

    def _holds(self, root: Node, path: FeaturePath, node: Node, twin: FeaturePath) -> bool:
        """Whether `_add` would add nothing, as is usual: then it need not be tried on a copy."""
        if (target := root.at(path)) is None:
            return False
        if twin != path:
            return target is root.at(twin)
        narrow = node.values is None or (target.values is not None and target.values <= node.values)
        return narrow and self.hierarchy.subsumes(node.type, target.type)

    def _add(self, root: Node, path: FeaturePath, node: Node, twin: FeaturePath) -> None:
        target = self.follow(root, path)
        if twin != path:
            self.unify(target, self.follow(root, twin))
        elif node.values is None:
            self.specialise(target, node.type)
        else:
            self.unify(target, Node(node.type, node.values))

    def _admit(self, node: Node, feature: str) -> None:
        owner = self.hierarchy.introducer.get(feature)
        if owner is None:
            raise ClashError(f"'{feature}' is not a feature{suggestion(feature, self.hierarchy.introducer)}")
        if self.hierarchy.meet(node.type, owner) is None:
            raise ClashError(f"it has the feature '{feature}', which only a {owner} has; its type is {node.type}")
        self.specialise(node, owner)
