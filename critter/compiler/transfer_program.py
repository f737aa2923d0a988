"""The transfer lexicon compiled: each entry is indexed, with its rank, for each direction.

Most entries only rename a unit. Any other also has a clause that rewrites the top of a source node into a target
skeleton with holes. runtime/transfer.pl fills the holes.
"""

from collections.abc import Sequence
from itertools import count

from critter.compiler.prolog_text import atom, clause, listed, program, string
from critter.compiler.tables import Tables
from critter.errors import GrammarError, Position
from critter.lkb.hierarchy import suggestion
from critter.notation.syntax import Correspondence, Pattern
from critter.semantics.ontology import OPEN, Ontology

_IMPORTED = ("critter_transfer:has_attributes/3", "critter_transfer:has_type/3", "critter_transfer:nothing_marked/2")
_DEFINED = ("forward/4", "backward/4", "anywhere/5", "rewrite/4")


def specificity(pattern: Pattern) -> int:
    """How many conditions a side puts on the source."""
    return sum(
        2 * (not node.is_variable) + len(node.attributes) + bool(node.types) + len(node.arcs) for node in pattern.walk()
    )


def ranked(entries: Sequence[Correspondence], source: int) -> list[int]:
    """The numbers of the entries, in the order in which one direction tries them."""
    return sorted(
        range(len(entries)),
        key=lambda n: (entries[n].rare[1 - source], -entries[n].layer, -specificity(entries[n].sides[source]), n),
    )


def units(entries: Sequence[Correspondence], side: int) -> set[str]:
    """The units that the entries need one language to have."""
    return {node.name for entry in entries for node in entry.sides[side].walk() if not node.is_variable}


def compile_transfer(module: str, entries: Sequence[Correspondence], languages: Sequence[tuple[str, Tables]]) -> str:
    """The program for a pair of languages, given in the order of the entries' sides."""
    ontology = languages[0][1].ontology
    for entry in entries:
        check_entry(entry, languages)
    # An abstract unit is its own translation, unless a usual entry applies.
    abstract = (Pattern(unit, False, (), (), ()) for unit in sorted(ontology.units))
    same = [(-1, Correspondence((unit, unit), (False, False), Position("", 0))) for unit in abstract]
    clauses: list[str] = []
    for source, name in enumerate(("forward", "backward")):
        order = [(number, entries[number]) for number in ranked(entries, source)]
        usual = sum(not entry.rare[1 - source] for _, entry in order)
        for number, entry in (*order[:usual], *same, *order[usual:]):
            clauses += _Clause(entry, source, ontology).texts(name, len(clauses), number)
    purpose = f"Transfer between '{languages[0][0]}' and '{languages[1][0]}'."
    return program(module, purpose, _DEFINED, _IMPORTED, clauses)


def check_entry(entry: Correspondence, languages: Sequence[tuple[str, Tables]]) -> None:
    """Raises the first mistake of an entry."""
    for side, (language, tables) in zip(entry.sides, languages, strict=True):
        for node in side.walk():
            if not node.is_variable and node.name not in tables.unit_types:
                raise GrammarError(
                    entry.position,
                    f"'{node.name}' is not a unit of '{language}'{suggestion(node.name, tables.unit_types)}",
                )
            _check_node(node, tables.ontology, entry.position)
        if side.is_variable and not side.arcs and not side.attributes:
            raise GrammarError(entry.position, "a side that is a lone variable would match everything.")
    left, right = (sorted(node.name for node in side.walk() if node.is_variable) for side in entry.sides)
    if left != right or len(set(left)) < len(left):
        raise GrammarError(
            entry.position, "each variable must stand once on each side, or a meaning is lost or doubled."
        )


def _check_node(node: Pattern, ontology: Ontology, position: Position) -> None:
    ontology.expand(node.types, position)
    for name, value in node.attributes:
        ontology.check_attribute(name, position, value)
    if node.types and not node.is_variable:
        raise GrammarError(position, f"'{node.name}' has one type already; only a variable takes `is`.")
    if node.is_variable and any(number > 0 for number, _ in node.arcs):
        raise GrammarError(position, f"the variable {node.name} can have modifiers, but no arguments.")


class _Clause:
    """One entry in one direction. What the source's root has beyond the pattern goes to the target's root."""

    def __init__(self, entry: Correspondence, source: int, ontology: Ontology) -> None:
        self._source, self._target = entry.sides[source], entry.sides[1 - source]
        self._position, self._ontology = entry.position, ontology
        self._goals: list[str] = []
        self._type_tests: list[str] = []
        self._serial = count(1)
        self._bound: dict[str, str] = {}

    def texts(self, direction: str, rank: int, number: int) -> list[str]:
        """The entry's fact in the index, and its clause if it needs one."""
        source, target = self._source, self._target
        if not any(side.is_variable or side.attributes or side.arcs for side in (source, target)):
            return [f"{direction}({atom(source.name)}, {rank}, {number}, {string(target.name)})."]
        if source.is_variable:
            index = f"anywhere({self._key()}, {direction}, {rank}, {number}, rewrite)."
        else:
            index = f"{direction}({atom(source.name)}, {rank}, {number}, rewrite)."
        return [index, self._rewrite(rank)]

    def _key(self) -> str:
        """An entry for any unit is found by what else it needs: the unit of a modifier, or a value of an attribute."""
        source, attributes = self._source, self._ontology.attributes
        units = [below.name for arc, below in source.arcs if arc < 0 and not below.is_variable]
        values = [value for name, value in source.attributes if value not in (OPEN, attributes[name].default)]
        return next(map(atom, units + values), "[]")

    def _rewrite(self, rank: int) -> str:
        source, target = self._source, self._target
        if source.is_variable:
            pattern = self._match(source, 0)
            self._goals.insert(0, f"{pattern} = n(Id, _, _, _, _, _)")
            result = f"also(Id, [], [], {self._build(target, 0, {})})"
        else:
            mentioned = {n for n, _ in source.arcs}
            taken = {n for n, _ in target.arcs}
            carried = {n: f"Carried{n}" for n in (1, 2, 3) if n not in mentioned | taken and not target.is_variable}
            pattern, attributes, modifiers = self._match_unit(source, "Id", carried)
            result = f"also(Id, {attributes}, {modifiers}, {self._build(target, 0, carried)})"
        goals = [*self._goals, *self._type_tests, f"Result = {result}"]
        return clause(f"rewrite({rank}, Lexicon, {pattern}, Result)", goals)

    def _match(self, node: Pattern, upward: int) -> str:
        serial = next(self._serial)
        if not node.is_variable:
            pattern, attributes, modifiers = self._match_unit(node, "_", {upward: "up(_)"} if upward else {})
            # An inner node is used up, so it may hold nothing that the pattern would lose.
            self._goals += [f"{modifiers} == []", f"nothing_marked({attributes}, {self._marked()})"]
            return pattern
        whole = self._bound[node.name] = f"Node{serial}"
        if node.types:
            self._type_tests.append(f"has_type(Lexicon, {whole}, {self._types(node)})")
        if node.attributes or node.arcs:
            kept = f"Id{serial}, Unit{serial}, Type{serial}"
            self._goals.append(f"{whole} = n({kept}, Attributes{serial}, Arguments{serial}, Modifiers{serial})")
            attributes, modifiers = self._take(node, serial)
            self._bound[node.name] = f"n({kept}, {attributes}, Arguments{serial}, {modifiers})"
        return whole

    def _match_unit(self, node: Pattern, identity: str, slots: dict[int, str]) -> tuple[str, str, str]:
        """A pattern for the node, and the variables of its other attributes and modifiers."""
        serial = next(self._serial)
        slots = slots | {number: self._match(below, 0) for number, below in node.arcs if number > 0}
        arguments = listed(slots.get(number, "none") for number in (1, 2, 3))
        pattern = f"n({identity}, {atom(node.name)}, _, Attributes{serial}, {arguments}, Modifiers{serial})"
        return pattern, *self._take(node, serial)

    def _take(self, node: Pattern, serial: int) -> tuple[str, str]:
        attributes, modifiers = f"Attributes{serial}", f"Modifiers{serial}"
        if node.attributes:
            self._goals.append(f"has_attributes({self._attributes(node)}, {attributes}, Other{attributes})")
            attributes = f"Other{attributes}"
        for number, below in node.arcs:
            if number < 0:
                place = len(self._goals)
                pattern, rest = self._match(below, -number), f"Modifiers{next(self._serial)}"
                self._goals.insert(place, f"select({pattern}, {modifiers}, {rest})")
                modifiers = rest
        return attributes, modifiers

    def _build(self, node: Pattern, upward: int, slots: dict[int, str]) -> str:
        modifiers = listed(self._build(below, -number, {}) for number, below in node.arcs if number < 0)
        if node.is_variable:
            hole = f"hole({self._bound[node.name]})"
            return f"changed({self._attributes(node)}, {modifiers}, {hole})" if node.attributes or node.arcs else hole
        filled = {number: f"hole({variable})" for number, variable in slots.items()} | (
            {upward: "up"} if upward else {}
        )
        filled |= {number: self._build(below, 0, {}) for number, below in node.arcs if number > 0}
        arguments = listed(filled.get(number, "none") for number in (1, 2, 3))
        return f"new({string(node.name)}, {self._attributes(node)}, {arguments}, {modifiers})"

    def _attributes(self, node: Pattern) -> str:
        defaults = {name: attribute.default for name, attribute in self._ontology.attributes.items()}
        return listed(
            f"{atom(name)}-{OPEN if value == defaults[name] else atom(value)}" for name, value in node.attributes
        )

    def _types(self, node: Pattern) -> str:
        return listed(map(atom, self._ontology.expand(node.types, self._position)))

    def _marked(self) -> str:
        return listed(["value", *map(atom, self._ontology.essential_attributes)])
