"""A faithful translation may still be a calque. Each language says how it would rather put a meaning."""

from collections.abc import Iterable, Mapping
from operator import itemgetter
from typing import NamedTuple

from critter.compiler.uses import union
from critter.errors import GrammarError, Position
from critter.notation.facts import Facts
from critter.notation.syntax import Rewording
from critter.semantics.graph import Meaning, Typing
from critter.semantics.ontology import Ontology
from critter.semantics.reshaping import Change
from critter.semantics.shapes import Names, Shape, ShapeReader

# For one meaning. It ends a rewording that makes new nodes for itself.
MAX_REWORDINGS = 50
# Of a rule's needs, those that the fewest names meet. Testing more takes longer than it saves.
_NEEDS_INDEXED = 4


class _Rule(NamedTuple):
    before: Shape
    context: Shape | None
    after: Shape
    # A meaning that it can apply to has a unit, a type or a value of an attribute from each of these sets.
    needs: tuple[frozenset[str | None], ...]
    position: Position


class Style:
    """The `@reword` statements of one language."""

    def __init__(
        self, rewordings: Iterable[Rewording], facts: Facts, ontology: Ontology, unit_types: Mapping[str, str]
    ) -> None:
        names = Names(ontology, unit_types, {row[0]: row[1] for row in facts.rows("figure")})
        self._rules = [_rule(rewording, names) for rewording in rewordings]
        # Sets of rules are integers, with a bit for each. The nth of `_meeting` gives the rules whose nth need a name
        # meets, and `_by_top` those whose top can be a unit or a type. None stands for any.
        self._meeting: list[dict[str | None, int]] = []
        self._by_top: dict[str | None, int] = {None: 0}
        for number, rule in enumerate(self._rules):
            for place, need in enumerate(rule.needs):
                if place == len(self._meeting):
                    self._meeting.append(
                        {None: union(1 << n for n, r in enumerate(self._rules) if len(r.needs) <= place)}
                    )
                _enter(self._meeting[place], need, number)
            _enter(self._by_top, _tops(rule.before, ontology), number)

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
        names: set[str | None] = {None}
        for node in nodes:
            names.update((node.unit, typing.unit_types[node.unit], *node.attributes.values()))
        possible, by_top = -1, self._by_top
        for meeting in self._meeting:
            possible &= union(map(meeting.__getitem__, meeting.keys() & names))
        places = []
        for node in nodes:
            rules = possible & (by_top[None] | by_top.get(node.unit, 0) | by_top.get(typing.unit_types[node.unit], 0))
            while rules:
                places.append((last := rules.bit_length() - 1, node))
                rules ^= 1 << last
        for number, node in sorted(places, key=itemgetter(0)):
            rule = self._rules[number]
            for binding in rule.before.matches(node, {}, typing):
                if (use := (number, frozenset(binding.values()))) in tried:
                    continue
                if rule.context and not any(rule.context.matches(other, {}, typing) for other in nodes):
                    break
                tried.add(use)
                if reworded := Change(rule.before, rule.after, binding, root, typing).made():
                    return reworded, rule.position
        return None


def _enter(index: dict[str | None, int], names: Iterable[str | None], number: int) -> None:
    for name in names:
        index[name] = index.get(name, 0) | 1 << number


def _tops(shape: Shape, ontology: Ontology) -> Iterable[str | None]:
    if shape.twins or shape.negated or not (shape.units or shape.types):
        return [None]
    return [*shape.units, *shape.types, *(ontology.typed_as if shape.types else ())]


def _rule(rewording: Rewording, names: Names) -> _Rule:
    position = rewording.position
    before, after = (ShapeReader(names, position).shape(s) for s in (rewording.before, rewording.after))
    if any(node.absent for node in rewording.after.walk()) or any(
        node.figure or node.negated or node.types or node.twins or len(node.units) > 1 for node in after.walk()
    ):
        raise GrammarError(position, "the right side says what to write: it takes no tests and no alternatives.")
    left, right = ({node.name for node in side.walk() if node.is_variable} for side in (before, after))
    if left != right:
        raise GrammarError(position, "each variable must stand on both sides, or a meaning is lost.")
    bound, written = ({node.name for node in side.walk()} for side in (before, after))
    context = ShapeReader(names, position).shape(rewording.context) if rewording.context else None
    needs = _needs(before, names.ontology) + (_needs(context, names.ontology) if context else [])
    rarest = sorted(dict.fromkeys(needs), key=len)[:_NEEDS_INDEXED]
    return _Rule(before, context, _renaming(after, before, bound - written, bound), tuple(rarest), position)


def _renaming(after: Shape, before: Shape, dropped: set[str], bound: set[str]) -> Shape:
    """A new unit where an old one stood is that node, renamed. It is taken out of `dropped`, to be used once."""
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


def _needs(shape: Shape, ontology: Ontology) -> list[frozenset[str | None]]:
    if shape.optional or shape.absent:
        return []
    own = [frozenset(_tops(shape, ontology)), *(frozenset([value]) for _, value in shape.attributes)]
    below = [names for _, arc in shape.arcs for names in _needs(arc, ontology)]
    return [names for names in own if None not in names] + below
