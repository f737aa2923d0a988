"""Feature structures as fixed-arity Prolog terms, so that their unification is Prolog's own."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import count
from typing import NamedTuple

from critter.compiler.prolog_text import atom
from critter.compiler.statements import ARGUMENTS
from critter.errors import GrammarError, Position
from critter.lkb.descriptions import PRESENCE
from critter.lkb.hierarchy import STRING, Hierarchy
from critter.lkb.psorts import SENSE
from critter.lkb.structures import Node

# These features serve while the lexicon is compiled, and stay out of the terms.
LEXICAL_FEATURES = (SENSE, *ARGUMENTS)
ABSENT = "0, none"


class Shape(NamedTuple):
    """One functor, shared by types that may unify. With several types, its first argument says which."""

    functor: str
    types: tuple[str, ...]
    features: tuple[str, ...]


def set_term(points: Sequence[str], members: Collection[str], fresh: Iterable[str]) -> str:
    """A subset, encoded so that unification intersects (Colmerauer's encoding).

    One argument stands between each two points, with a 0 before them all and a 1 after. Leaving a point out
    joins the arguments on both its sides, so leaving all out joins the 0 to the 1, and fails.
    """
    names = iter(fresh)
    current, remaining, slots = "0", len(members), []
    for point in points[:-1]:
        if point in members:
            remaining -= 1
            current = next(names) if remaining else "1"
        slots.append(current)
    return f"set({', '.join(slots)})"


class Encoding:
    """The terms of one language. `structures` are all those that will be encoded."""

    def __init__(self, hierarchy: Hierarchy, structures: Iterable[Node]) -> None:
        self.hierarchy = hierarchy
        self._shapes: dict[str, Shape | None] = {}
        # An atomic type needs sets only if some structure holds a true disjunction of its values.
        self.disjunctive = {
            node.type
            for node in _reachable(structures)
            if node.values and 1 < len(node.values) < len(hierarchy.values(node.type))
        }

    def shape(self, type_name: str) -> Shape | None:
        """The shape of a complex type; None for an abstract one."""
        if type_name not in self._shapes:
            self._shapes[type_name] = self._find_shape(type_name)
        return self._shapes[type_name]

    def value_term(self, type_name: str, values: Collection[str], fresh: Iterable[str] = ()) -> str:
        if type_name in self.disjunctive:
            return set_term(self.hierarchy.values(type_name), values, fresh)
        return atom(next(iter(values)))

    def concrete(self, type_name: str) -> list[str]:
        """The ancestors of a type that have a shape: classes and abstract types are erased."""
        return [d.name for d in self.hierarchy.lineage(type_name) if d.keyword == "type"]

    def _find_shape(self, type_name: str) -> Shape | None:
        hierarchy = self.hierarchy
        family = set(self.concrete(type_name))
        while True:
            below = {other for name in family for other in hierarchy.descendants[name]}
            wider = {name for other in below for name in self.concrete(other)}
            if wider == family:
                break
            family = wider
        if not family:
            return None
        types = tuple(name for name in hierarchy.order if name in family)
        features = dict.fromkeys(f for name in types for f in hierarchy.appropriate(name) if f not in LEXICAL_FEATURES)
        # Referents differ most from sign to sign. Last in the term, they let signs share more of a trie.
        return Shape(types[0], types, tuple(features if PRESENCE in features else reversed(features)))


class Terms:
    """The terms of one clause. A shared structure gets a variable, and an equation that defines it."""

    def __init__(self, encoding: Encoding, named: dict[str, Node], others: Iterable[Node], at: Position) -> None:
        self._encoding = encoding
        self._position = at
        self._prefix = "V"
        self._fresh = (f"{self._prefix}{number}" for number in count(1))
        self._names: dict[Node, str] = {}
        self._aliases = {name: self._names.setdefault(node.resolved(), name) for name, node in named.items()}
        tops = [node.resolved() for node in (*named.values(), *others)]
        self._uses = Counter([*tops, *(value for node in _reachable(tops) for value in _encoded_arcs(node))])
        self._defined: set[Node] = set()
        self._equations: list[str] = []

    def scoped(self, prefix: str) -> "Terms":
        """These terms, their own variables kept apart from those of the rest of the clause."""
        self._prefix = prefix
        return self

    def term(self, node: Node) -> str:
        node = node.resolved()
        if node in self._defined:
            return self._names[node]
        # An atom written in its place makes a clash fail sooner than one in an equation after the whole.
        is_atom = node.values is not None and len(node.values) == 1 and node.type not in self._encoding.disjunctive
        if node not in self._names and (is_atom or self._uses[node] < 2):
            return self._content(node) or "_"
        self._defined.add(node)
        name = self._names.setdefault(node, next(self._fresh))
        # A whole comes before its parts, so that Prolog matches them where it would otherwise build them first.
        place = len(self._equations)
        if content := self._content(node):
            self._equations.insert(place, f"{name} = {content}")
        return name

    def variable(self, node: Node) -> str:
        """The variable that will stand for a node, which must not have been written yet."""
        return self._names.setdefault(node.resolved(), next(self._fresh))

    def equations(self) -> list[str]:
        """The equations that the terms written since the last call depend on."""
        taken, self._equations = self._equations, []
        return taken

    def aliases(self) -> list[str]:
        """Equations between the variables that name one node."""
        return [f"{name} = {first}" for name, first in self._aliases.items() if name != first]

    def _content(self, node: Node) -> str | None:
        hierarchy = self._encoding.hierarchy
        if node.values is not None:
            if len(node.values) == len(hierarchy.values(node.type)) > 1:
                return None
            return self._encoding.value_term(node.type, node.values, self._fresh)
        if node.type == STRING or hierarchy.values(node.type):
            return None
        shape = self._encoding.shape(node.type)
        if shape is None:
            if _encoded_arcs(node):
                raise GrammarError(
                    self._position, f"a structure is only known to be a '{node.type}', which is abstract."
                )
            return None
        slots = [self._slot(node, feature) for feature in shape.features]
        if PRESENCE in shape.features:
            # Most referents say nothing of their attributes, and one variable then stands for them all.
            identity, *attributes = slots
            slots = [identity, f"attributes({', '.join(attributes)})" if set(attributes) - {"_"} else "_"]
        if len(shape.types) > 1:
            above = self._encoding.concrete(node.type)
            members = [name for name in shape.types if hierarchy.ancestors[name].issuperset(above)]
            slots.insert(0, set_term(shape.types, members, self._fresh) if len(members) < len(shape.types) else "_")
        return f"{atom(shape.functor)}({', '.join(slots)})" if set(slots) - {"_", "_, _"} else None

    def _slot(self, node: Node, feature: str) -> str:
        value = node.arcs.get(feature)
        if feature == PRESENCE:
            return self._identity(value)
        return self.term(value) if value else "_"

    def _identity(self, presence: Node | None) -> str:
        """A referent opens with the number of its node and its semantic type."""
        if presence is None:
            return "_, _"
        presence = presence.resolved()
        if presence.values:
            return ABSENT
        if presence not in self._names:
            self._names[presence] = f"{next(self._fresh)}, {next(self._fresh)}"
        return self._names[presence]


def _encoded_arcs(node: Node) -> list[Node]:
    return [value.resolved() for feature, value in node.arcs.items() if feature not in LEXICAL_FEATURES]


def _reachable(tops: Iterable[Node]) -> list[Node]:
    seen: dict[Node, None] = {}
    waiting = [node.resolved() for node in tops]
    while waiting:
        if (node := waiting.pop()) not in seen:
            seen[node] = None
            waiting += _encoded_arcs(node)
    return list(seen)
