"""A faithful translation may still be a calque. Each language says how it would rather put a meaning."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from critter.errors import GrammarError, Position
from critter.notation.facts import Facts
from critter.notation.syntax import Rewording
from critter.semantics.graph import Meaning, Typing
from critter.semantics.ontology import Ontology
from critter.semantics.shapes import Binding, Names, Shape, ShapeReader

# For one meaning. It ends a rewording that makes new nodes for itself.
MAX_REWORDINGS = 50


class _Rule(NamedTuple):
    before: Shape
    after: Shape
    # A meaning that it can apply to has a unit of each of these sets.
    needs: tuple[frozenset[str], ...]
    position: Position


class Style:
    """The `@reword` statements of one language."""

    def __init__(self, facts: Facts, ontology: Ontology, unit_types: Mapping[str, str]) -> None:
        names = Names(ontology, unit_types, {row[0]: row[1] for row in facts.rows("figure")})
        self._rules = [_rule(rewording, names) for rewording in facts.rewordings]
        # The numbers of the rules, under the rarest units that they need, or else under None.
        self._index: dict[str | None, list[int]] = {}
        for number, rule in enumerate(self._rules):
            rarest = min(rule.needs, key=lambda units: (len(units & ontology.units), len(units)), default=[None])
            for unit in rarest:
                self._index.setdefault(unit, []).append(number)

    def reword(self, meaning: Meaning, typing: Typing) -> tuple[Meaning, list[Position]]:
        """Changes a meaning in place. Gives its root, and the rewordings that were applied."""
        applied: list[Position] = []
        tried: set[tuple[int, frozenset[Meaning]]] = set()
        while len(applied) < MAX_REWORDINGS and (step := self._step(meaning, typing, tried)):
            meaning, position = step
            applied.append(position)
        return meaning, applied

    def _step(
        self, root: Meaning, typing: Typing, tried: set[tuple[int, frozenset[Meaning]]]
    ) -> tuple[Meaning, Position] | None:
        """Applies the earliest rule that can be, at the highest node."""
        nodes = root.nodes()[::-1]
        units = {node.unit for node in nodes}
        for number in sorted({number for unit in (None, *units) for number in self._index.get(unit, ())}):
            rule = self._rules[number]
            if any(map(units.isdisjoint, rule.needs)):
                continue
            heads = rule.before.units if _is_only_units(rule.before) else units
            for binding in (b for node in nodes if node.unit in heads for b in rule.before.matches(node, {}, typing)):
                if (use := (number, frozenset(binding.values()))) not in tried:
                    tried.add(use)
                    if reworded := _Change(rule, binding, root, typing).made():
                        return reworded, rule.position
        return None


def _is_only_units(shape: Shape) -> bool:
    return bool(shape.units) and not (shape.types or shape.twins or shape.negated)


def _rule(rewording: Rewording, names: Names) -> _Rule:
    position = rewording.call.position
    before, after = (ShapeReader(names, position).shape(s) for s in (rewording.before, rewording.after))
    if any(node.absent for node in rewording.after.walk()) or any(
        node.figure or node.negated or node.types or node.twins or len(node.units) > 1 for node in after.walk()
    ):
        raise GrammarError(position, "the right side says what to write: it takes no tests and no alternatives.")
    left, right = ({node.name for node in side.walk() if node.is_variable} for side in (before, after))
    if left != right:
        raise GrammarError(position, "each variable must stand on both sides, or a meaning is lost.")
    bound, written = ({node.name for node in side.walk()} for side in (before, after))
    return _Rule(before, _renaming(after, before, bound - written, bound), tuple(_needs(before)), position)


def _renaming(after: Shape, before: Shape, dropped: set[str], bound: set[str]) -> Shape:
    """A new unit where an old one stood is that node, renamed. `dropped` is left with the nodes that do go."""
    if after.name not in bound and before.name in dropped:
        dropped.remove(before.name)
        after = after._replace(name=before.name)
    if after.name != before.name:
        return after
    arcs = []
    for number, below in after.arcs:
        rivals = [old for arc, old in before.arcs if arc == number and not old.absent]
        wanted = {below.name} if below.name in bound else dropped
        old = next((old for old in rivals if old.name in wanted), None)
        arcs.append((number, _renaming(below, old, dropped, bound) if old else below))
    return after._replace(arcs=tuple(arcs))


def _needs(shape: Shape) -> list[frozenset[str]]:
    if shape.optional or shape.absent:
        return []
    own = [frozenset(shape.units)] if _is_only_units(shape) else []
    return own + [units for _, below in shape.arcs for units in _needs(below)]


class _Change:
    """One use of a rule. The arcs of its left side are cut, and those of its right side are made."""

    def __init__(self, rule: _Rule, binding: Binding, root: Meaning, typing: Typing) -> None:
        self._rule, self._binding, self._root, self._typing = rule, dict(binding), root, typing
        self._nodes = root.nodes()
        self._attached: list[Meaning] = []
        attributes = typing.ontology.attributes
        self._external = {name for name, known in attributes.items() if known.external}
        self._marked = {name for name, known in attributes.items() if known.default and not known.optional}

    def made(self) -> Meaning | None:
        """The root of the changed meaning. Where something would be lost or ill typed, nothing changes."""
        saved = [(n, (n.unit, dict(n.attributes), dict(n.arguments), list(n.modifiers))) for n in self._nodes]
        before, after = self._rule.before, self._rule.after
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
        tested = dict(self._rule.before.attributes)
        for name in [name for name in old.attributes if name in self._external or is_dropped]:
            value = old.attributes.pop(name)
            if name in self._external or name not in tested:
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
                if node.value is not None or self._marked & (node.attributes.keys() - dict(shape.attributes).keys()):
                    return False
        nodes = root.nodes()
        return (
            gone.isdisjoint(nodes)
            and gone.union(nodes).issuperset(self._nodes)
            and all(node in modifier.arguments.values() for node in nodes for modifier in node.modifiers)
        )


def _keep_places(node: Meaning, earlier: list[Meaning], attached: list[Meaning]) -> None:
    """The order of modifiers settles ties between wordings. Those of a right side share out the places that they had."""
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
