"""From goals to the feature structures that satisfy them."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from critter.errors import GrammarError, Position
from critter.lkb.hierarchy import STRING, Hierarchy, suggestion
from critter.lkb.relations import Relations
from critter.lkb.structures import ClashError, Node, Unifier
from critter.notation.syntax import Atoms, Call, Disjunction, Equation, Goal, Goals, Introduction, Path, Term, TypeTest

# The root of an entry, a type or a cell, whose paths start with a feature.
SELF = "Self"
# The built-in feature of a referent that says that an argument is left unexpressed.
PRESENCE = "presence"


class InconsistencyError(GrammarError):
    """Goals that are each well formed, but cannot hold together."""


class Test(NamedTuple):
    """A condition on the semantic type of a referent."""

    referent: Node
    types: tuple[str, ...]
    negated: bool
    position: Position


class Order(NamedTuple):
    """A preference in writing: that one value is not declared after another of its type."""

    earlier: Node
    later: Node
    avoid: int


@dataclass
class Description:
    """Feature structures by variable, and the goals on them that unification does not express."""

    roots: dict[str, Node]
    tests: list[Test] = field(default_factory=list)
    marks: list[tuple[Node, str]] = field(default_factory=list)
    avoid: int = 0
    doubt: int = 0
    orders: list[Order] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)
    disjunctions: list[Disjunction] = field(default_factory=list)

    def copy(self) -> "Description":
        copies: dict[Node, Node] = {}
        return replace(
            self,
            roots={name: node.copy(copies) for name, node in self.roots.items()},
            tests=[test._replace(referent=test.referent.copy(copies)) for test in self.tests],
            marks=[(node.copy(copies), attribute) for node, attribute in self.marks],
            orders=[Order(o.earlier.copy(copies), o.later.copy(copies), o.avoid) for o in self.orders],
            calls=list(self.calls),
            disjunctions=list(self.disjunctions),
        )


class TypeSystem:
    """A hierarchy with its constraints expanded, and the relations that goals may call."""

    def __init__(self, hierarchy: Hierarchy, relations: Relations) -> None:
        self.hierarchy = hierarchy
        self.relations = relations
        self.unifier = Unifier(hierarchy, self._constraint)
        self._constraints: dict[str, Node] = {}
        for name in hierarchy.order:
            self._constraint(name)

    def describe(self, type_name: str, goals: Goals) -> Description:
        """The most general structure of a type that satisfies the goals."""
        description = Description({SELF: self.unifier.new(type_name)})
        self.apply(description, self.relations.expand(goals))
        return description

    def apply(self, description: Description, goals: Goals) -> None:
        """Add expanded goals to a description."""
        for goal in goals:
            try:
                self._apply(description, goal)
            except ClashError as clash:
                if isinstance(goal, Equation):
                    clash.path = (*goal.left.parts, *clash.path) if " clashes " in clash.cause else ()
                raise InconsistencyError(goal.position, str(clash).removesuffix(".") + ".") from None

    def node_at(self, description: Description, path: Path, position: Position) -> Node:
        """The node at a path, which starts with a variable, or with a feature of the described entry."""
        first = path.parts[0]
        if first[0].isupper():
            root, features = description.roots.setdefault(first, Node()), path.parts[1:]
        elif SELF in description.roots:
            root, features = description.roots[SELF], path.parts
        else:
            raise GrammarError(position, f"the path '{path}' must start with a variable.")
        for feature in features:
            if feature not in self.hierarchy.introducer:
                cause = f"'{feature}' is not a feature{suggestion(feature, self.hierarchy.introducer)}"
                raise GrammarError(position, cause)
        return self.unifier.follow(root, features)

    def _apply(self, description: Description, goal: Goal) -> None:
        match goal:
            case Equation(operator="=", excepted=None) | Equation(operator="\\="):
                self._equate(description, goal)
            case Equation(operator="="):
                self._share(description, goal)
            case Equation(operator=":="):
                self._mark(description, goal)
            case Equation():
                raise GrammarError(goal.position, f"only an entry or a psort can inherit with '{goal.operator}'.")
            case Introduction():
                if goal.type != self.hierarchy.value_type.get(goal.feature):
                    node = self.node_at(description, Path((goal.feature,)), goal.position)
                    self.unifier.specialise(node, self.hierarchy.require(goal.type, goal.position))
            case TypeTest():
                referent = self.referent_at(description, goal.path, goal.position)
                description.tests.append(Test(referent, goal.types, goal.negated, goal.position))
            case Disjunction():
                description.disjunctions.append(goal)
            case Call(name="absent"):
                referent = self.referent_at(description, goal.arguments[0], goal.position)
                self.unifier.unify(self.unifier.follow(referent, (PRESENCE,)), Node(STRING, frozenset(["absent"])))
            case Call(name="avoid" | "doubt"):
                if not isinstance(amount := goal.arguments[0], int):
                    raise GrammarError(goal.position, f"'{goal.name}' takes a number.")
                setattr(description, goal.name, getattr(description, goal.name) + amount)
            case Call(name="ordered"):
                description.orders.append(self._order(description, goal))
            case Call():
                description.calls.append(goal)

    def referent_at(self, description: Description, term: Term, position: Position) -> Node:
        """The node at a path that must lead to a referent."""
        node = self.node_at(description, term, position) if isinstance(term, Path) else None
        if node is None or self.hierarchy.meet(node.type, "referent") is None:
            raise GrammarError(position, f"'{term}' is not a referent; a path such as X.sem is needed.")
        self.unifier.specialise(node, "referent")
        return node.resolved()

    def _order(self, description: Description, goal: Call) -> Order:
        match goal.arguments:
            case (Path() as first, Path() as second, int() as avoid):
                earlier, later = (self.node_at(description, path, goal.position) for path in (first, second))
                if earlier.type == later.type and self.hierarchy.values(earlier.type):
                    return Order(earlier, later, avoid)
        raise GrammarError(goal.position, "'ordered' takes two paths of one atomic type, and a number.")

    def _equate(self, description: Description, goal: Equation) -> None:
        left = self.node_at(description, goal.left, goal.position)
        right = self._value(description, left, goal)
        if goal.operator == "\\=":
            if right.values is None or right.type == STRING:
                raise GrammarError(goal.position, "'\\=' needs values of an atomic type on its right.")
            right = Node(right.type, frozenset(self.hierarchy.values(right.type)) - right.values)
        self.unifier.unify(left, right)
        if left.is_cyclic():
            raise GrammarError(goal.position, f"this makes '{goal.left}' a part of itself; a structure has no cycle.")

    def _value(self, description: Description, left: Node, goal: Equation) -> Node:
        term = goal.right
        if isinstance(term, str | int):
            return Node(STRING, frozenset([str(term)]))
        names = term.names if isinstance(term, Atoms) else term.parts
        allowed = self.hierarchy.values(left.type)
        if isinstance(term, Atoms) or (len(names) == 1 and names[0] in allowed):
            if wrong := [name for name in names if name not in allowed]:
                raise GrammarError(goal.position, _not_a_value(wrong[0], goal.left, allowed))
            return Node(left.type, frozenset(names))
        is_variable = names[0] in description.roots or (names[0][0].isupper() and SELF not in description.roots)
        if len(names) > 1 or is_variable or (names[0] in self.hierarchy.introducer and SELF in description.roots):
            return self.node_at(description, term, goal.position)
        if allowed:
            raise GrammarError(goal.position, _not_a_value(names[0], goal.left, allowed))
        return self.unifier.new(self.hierarchy.require(names[0], goal.position))

    def _share(self, description: Description, goal: Equation) -> None:
        left = self.node_at(description, goal.left, goal.position)
        right = self._value(description, left, goal)
        common = [f for f in self.hierarchy.appropriate(left.type) if f in self.hierarchy.appropriate(right.type)]
        for feature in goal.excepted or ():
            if feature not in common:
                raise GrammarError(goal.position, f"'{goal.left}' and '{goal.right}' do not both have '{feature}'.")
        for feature in common:
            if feature not in (goal.excepted or ()):
                try:
                    self.unifier.unify(self.unifier.follow(left, (feature,)), self.unifier.follow(right, (feature,)))
                except ClashError as clash:
                    clash.path = (feature, *clash.path)
                    raise

    def _mark(self, description: Description, goal: Equation) -> None:
        *owner, attribute = goal.left.parts
        if not owner or self.hierarchy.introducer.get(attribute) != "referent":
            raise GrammarError(goal.position, "':=' expresses an attribute of a referent, as in X.sem.polarity := neg.")
        self._equate(description, goal)
        description.marks.append((self.referent_at(description, Path(tuple(owner)), goal.position), attribute))

    def _constraint(self, name: str) -> Node:
        if name not in self._constraints:
            declaration = self.hierarchy.declarations[name]
            # The node is registered first, because unifying its parents may ask for their meet: this very type.
            self._constraints[name] = root = Node(name)
            try:
                for parent in self.hierarchy.parents(name):
                    self.unifier.unify(root, self.unifier.new(parent))
            except ClashError as clash:
                raise GrammarError(declaration.position, f"the parents of '{name}' conflict: {clash}.") from None
            description = Description({SELF: root})
            self.apply(description, self.relations.expand(declaration.goals))
            if description.disjunctions:
                raise GrammarError(declaration.position, "a type cannot have alternatives; use a lexical rule.")
            if any(path and node.type == name for path, node in root.walk()):
                raise GrammarError(declaration.position, f"'{name}' contains itself, so it has no finite structure.")
        return self._constraints[name]


def _not_a_value(name: str, path: Path, allowed: tuple[str, ...]) -> str:
    choice = f"its values are {', '.join(allowed)}" if allowed else "it is not atomic"
    return f"'{name}' is not a value of '{path}'; {choice}."
