"""What all languages share: semantic types, abstract units, attributes and validating schemas."""

from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from critter.errors import GrammarError, Position
from critter.lkb.hierarchy import Hierarchy, suggestion
from critter.notation.syntax import Call, Declaration, Schema

# The types of a node: one, or one for each kind of conjunct in a coordination.
Types = tuple[str, ...]
ARITY = 3
# The value of an attribute that a pattern wants absent, or left open.
OPEN = "open"
_VERDICTS_KEPT = 50_000
_UNIT_FLAGS = ("typed_as", "stands_for")


class Attribute(NamedTuple):
    """A grammatical meaning, such as tense. Without a default, a meaning may leave it open."""

    values: tuple[str, ...]
    default: str | None
    # Expressed by the phrase around the node, not by the node's own.
    external: bool
    # A matter of style, given up when the target grammar cannot express it.
    optional: bool


class Ontology:
    """The contents of semtypes/. An abstract unit is also a type, with itself as only member."""

    def __init__(self, declarations: Sequence[Declaration], schemas: Iterable[Schema]) -> None:
        for declaration in declarations:
            if declaration.keyword not in ("type", "unit", "group", "attribute"):
                cause = f"semtypes/ declares a type, unit, group or attribute, not a '{declaration.keyword}'."
                raise GrammarError(declaration.position, cause)
        hierarchy = Hierarchy(d for d in declarations if d.keyword in ("type", "unit"))
        self.ancestors = hierarchy.ancestors
        self.positions = {name: declaration.position for name, declaration in hierarchy.declarations.items()}
        units = [d for d in declarations if d.keyword == "unit"]
        self.units = frozenset(unit.name for unit in units)
        # A coordination has the types of its conjuncts: the arguments named by `typed_as`.
        self.typed_as = {
            unit.name: _argument_numbers(flags["typed_as"], unit.position)
            for unit in units
            if "typed_as" in (flags := _flags(unit, _UNIT_FLAGS))
        }
        self.attributes = {d.name: _attribute(d) for d in declarations if d.keyword == "attribute"}
        self.numbered_attributes = list(self.attributes.items())
        # A node with a value for one of these cannot be dropped: its meaning would be lost.
        self.essential_attributes = tuple(name for name, a in self.attributes.items() if a.default and not a.optional)
        self._groups: dict[str, tuple[str, ...]] = {}
        for group in (d for d in declarations if d.keyword == "group"):
            self._groups[group.name] = self.expand(group.members, group.position)
        # A pro-form stands for an earlier noun of one of the types named by `stands_for`.
        self.pro_forms = {
            unit.name: self.expand(flags["stands_for"], unit.position)
            for unit in units
            if "stands_for" in (flags := _flags(unit, _UNIT_FLAGS))
        }
        self.schemas = sorted((self._expanded(schema) for schema in schemas), key=lambda schema: schema.doubt)
        self._applicable: dict[str, list[Schema]] = {}
        self._validating: dict[tuple[object, ...], list[Schema]] = {}

    def expand(self, names: Iterable[str], position: Position) -> tuple[str, ...]:
        """The types that these types and groups stand for."""
        types: list[str] = []
        for name in names:
            if name not in self.ancestors and name not in self._groups:
                known = [*self.ancestors, *self._groups]
                raise GrammarError(position, f"'{name}' is not a semantic type{suggestion(name, known)}")
            types += self._groups.get(name, (name,))
        return tuple(dict.fromkeys(types))

    def fits(self, types: Types, allowed: Iterable[str]) -> bool:
        """Whether each of the types lies below one that is allowed."""
        return all(not self.ancestors[name].isdisjoint(allowed) for name in types)

    def below(self, types: Types) -> frozenset[str]:
        """These types, and all that lie below one of them."""
        return frozenset(name for name, above in self.ancestors.items() if not above.isdisjoint(types))

    def check_attribute(self, name: str, position: Position, value: str = OPEN) -> None:
        """Raises an error unless a pattern can give this attribute this value."""
        if name not in self.attributes:
            raise GrammarError(position, f"'{name}' is not an attribute{suggestion(name, self.attributes)}")
        if value not in (*self.attributes[name].values, OPEN):
            raise GrammarError(position, f"the values of '{name}' are {', '.join(self.attributes[name].values)}.")

    def chain(self, name: str) -> tuple[str, ...]:
        """A type's ancestors from the most general down, then the type itself."""
        return tuple(sorted(self.ancestors[name], key=lambda above: (len(self.ancestors[above]), above)))

    def schemas_for(self, predicate: str) -> list[Schema]:
        """The schemas that a predicate of this type may use, least doubtful first."""
        if predicate not in self._applicable:
            above = self.ancestors[predicate]
            self._applicable[predicate] = [s for s in self.schemas if not above.isdisjoint(s.predicates)]
        return self._applicable[predicate]

    def validating_schema(self, predicate: str, arguments: dict[int, Types]) -> Schema | None:
        """The best schema that admits these arguments, by number."""
        key = (predicate, *arguments.items())
        # Another thread may clear the verdicts at any time, so the one found is not looked up again.
        if (known := self._validating.get(key)) is None:
            if len(self._validating) > _VERDICTS_KEPT:
                self._validating.clear()
            admitting = (schema for schema in self.schemas_for(predicate) if self._admits(schema, arguments))
            known = self._validating[key] = list(islice(admitting, 1))
        return known[0] if known else None

    def _admits(self, schema: Schema, arguments: dict[int, Types]) -> bool:
        places = schema.arguments
        return all(n <= len(places) and self.fits(types, places[n - 1]) for n, types in arguments.items())

    def _expanded(self, schema: Schema) -> Schema:
        if len(schema.arguments) > ARITY:
            raise GrammarError(schema.position, f"a predicate has at most {ARITY} arguments.")
        places = tuple(self.expand(place, schema.position) for place in schema.arguments)
        return Schema(self.expand(schema.predicates, schema.position), places, schema.doubt, schema.position)


def _flags(declaration: Declaration, known: tuple[str, ...]) -> dict[str, tuple[str, ...]]:
    flags = {}
    for goal in declaration.goals:
        if not isinstance(goal, Call) or goal.name not in known:
            raise GrammarError(goal.position, f"the body of '{declaration.name}' may only hold {', '.join(known)}.")
        flags[goal.name] = tuple(map(str, goal.arguments))
    return flags


def _argument_numbers(names: tuple[str, ...], position: Position) -> tuple[int, ...]:
    if not names or not set(names) <= {"1", "2", "3"}:
        raise GrammarError(position, "typed_as takes argument numbers, as in typed_as(1, 2).")
    return tuple(map(int, names))


def _attribute(declaration: Declaration) -> Attribute:
    flags = _flags(declaration, ("unmarked", "external", "optional"))
    default = "".join(flags["unmarked"]) if "unmarked" in flags else None
    if len(declaration.members) < 2 or default not in (None, *declaration.members):
        raise GrammarError(declaration.position, "an attribute has two values or more, one of which may be unmarked.")
    return Attribute(declaration.members, default, "external" in flags, "optional" in flags)
