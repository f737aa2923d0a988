"""An entry in full: its values and where each came from, its forms, and its case structure."""

from dataclasses import replace
from typing import NamedTuple

from critter.acquisition.draft import Vocabulary
from critter.compiler.morphology import Inflected
from critter.compiler.statements import ARGUMENTS
from critter.errors import GrammarError
from critter.lkb.descriptions import SELF, Description, Test
from critter.lkb.hierarchy import TOP
from critter.lkb.psorts import SENSE
from critter.lkb.structures import FeaturePath, Node
from critter.notation.syntax import Call, Entry, Equation, Goals, Path


class Expansion(NamedTuple):
    description: Description
    inflected: Inflected

    @property
    def root(self) -> Node:
        return self.description.roots[SELF].resolved()

    def value(self, path: str) -> str | None:
        """The one value at a dotted path, if it has one."""
        node = self.root.at(tuple(path.split(".")))
        return next(iter(node.values)) if node and node.values and len(node.values) == 1 else None


class Value(NamedTuple):
    path: str
    value: str
    origin: str


class Case(NamedTuple):
    """A place around a word, the argument that fills it, and the types allowed there."""

    slot: str
    argument: str
    kind: str
    marker: str
    optional: bool
    types: tuple[str, ...]
    restrictions: tuple[Test, ...]


def expand(vocabulary: Vocabulary, entry: Entry) -> Expansion:
    """As the compiler expands it, before lexical rules."""
    if entry.unit and not entry.type and entry.unit in vocabulary.by_unit:
        entry = replace(entry, type=vocabulary.by_unit[entry.unit].type)
    own = [goal for goal in vocabulary.source.system.relations.expand(entry.goals) if isinstance(goal, Call)]
    calls = _described(vocabulary, replace(entry, type=None, psorts=(), goals=()), ()).calls + own
    try:
        inflected = vocabulary.morphology.inflect(entry.lemma, calls)
    except GrammarError as error:
        raise GrammarError(entry.position, error.cause) from None
    return Expansion(_described(vocabulary, entry, inflected.defaults), inflected)


def _described(vocabulary: Vocabulary, entry: Entry, defaults: Goals) -> Description:
    key = (entry.word_class, entry.type, entry.psorts, entry.goals, defaults)
    if key not in vocabulary.descriptions:
        vocabulary.descriptions[key] = vocabulary.source.psorts.expand(entry, defaults)
    return vocabulary.descriptions[key]


def is_link(goal: object) -> bool:
    """Whether a goal inherits at a path."""
    return isinstance(goal, Equation) and goal.operator in ("<", "==") and isinstance(goal.right, Path)


def parents(entry: Entry) -> list[str]:
    """The psorts and units that an entry inherits from, as a whole or at a path."""
    links = [goal.right for goal in entry.goals if isinstance(goal, Equation) and is_link(goal)]
    return [*entry.psorts, *(link.parts[0] for link in links if isinstance(link, Path))]


def ancestry(vocabulary: Vocabulary, entry: Entry) -> list[str]:
    """Its parents, their parents, and so on."""
    found = parents(entry)
    for name in found:
        if name in vocabulary.psorts:
            found += (above for above in vocabulary.psorts[name].parents if above not in found)
        elif name in vocabulary.by_unit:
            found += (above for above in parents(vocabulary.by_unit[name].entry) if above not in found)
    return found


def values(vocabulary: Vocabulary, entry: Entry) -> list[Value]:
    """Each value, credited to the first source that states it, in the order in which sources take precedence."""
    system, expansion = vocabulary.source.system, expand(vocabulary, entry)
    lineage = vocabulary.hierarchy.lineage(entry.word_class)

    def stated(goals: Goals, kind: str = TOP) -> dict[FeaturePath, str]:
        return _leaves(system.describe(kind, tuple(goal for goal in goals if not is_link(goal))).roots[SELF])

    origins = [
        (f"class {above.name}", stated(tuple(g for d in lineage[: n + 1] for g in d.goals), above.name))
        for n, above in enumerate(lineage)
        if above.keyword in ("word", "class")
    ]
    origins.append(("the entry", stated(entry.goals, entry.word_class)))
    for name in ancestry(vocabulary, entry):
        if name in vocabulary.psorts:
            origins.append((f"psort {name}", stated(vocabulary.psorts[name].goals)))
        elif name in vocabulary.by_unit:
            origins.append((f"entry {name}", stated(vocabulary.by_unit[name].entry.goals)))
    origins.append(("the inflection data", stated(expansion.inflected.defaults)))
    origins += [(f"default of class {above.name}", stated(above.defaults)) for above in reversed(lineage)]
    inherited = ", ".join(f"entry {name}" for name in parents(entry) if name in vocabulary.by_unit)
    rows = [Value(SENSE, sense.type, "the entry")] if (sense := expansion.root.at((SENSE,))) else []
    for path, value in sorted(_leaves(expansion.root).items()):
        origin = next((name for name, leaves in origins if leaves.get(path) == value), inherited or "unification")
        rows.append(Value(".".join(path), value, origin))
    return rows


def _leaves(root: Node) -> dict[FeaturePath, str]:
    """Atomic values, and the paths that lead to an argument."""
    arguments = {node: name for name in ARGUMENTS if (node := root.at((name,)))}
    leaves = {}
    for path, node in root.walk():
        if node.values is not None:
            leaves[path] = str(node)
        elif node in arguments and path != (arguments[node],):
            leaves[path] = arguments[node]
    return leaves


def cases(vocabulary: Vocabulary, entry: Entry, kind: str) -> list[Case]:
    """The case structure: what the class offers and the schemas of the type allow."""
    expansion, found = expand(vocabulary, entry), []
    schemas = vocabulary.source.ontology.schemas_for(kind) if kind in vocabulary.source.ontology.ancestors else []
    for path, slot in vocabulary.profile.slots.items():
        filler, holder = expansion.root.at(tuple(path.split("."))), path.partition(".")[0]
        for number, argument in enumerate(ARGUMENTS):
            places = [schema.arguments[number] for schema in schemas if number < len(schema.arguments)]
            if filler is None or filler is not expansion.root.at((argument,)) or not places:
                continue
            tests = [test for test in expansion.description.tests if test.referent.resolved() is filler]
            found.append(
                Case(
                    slot,
                    argument,
                    expansion.value(f"{holder}.kind") or "phrase",
                    expansion.value(f"{holder}.marker") or "",
                    expansion.value(f"{holder}.optional") == "yes",
                    tuple(dict.fromkeys(name for place in places for name in place)),
                    tuple(tests),
                )
            )
    return found
