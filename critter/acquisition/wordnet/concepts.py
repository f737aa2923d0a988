"""The semantic types as the mapper sees them: named, defined and arranged in a taxonomy."""

from collections.abc import Iterable
from typing import NamedTuple

from critter.compiler.sources import Sources
from critter.compiler.statements import select
from critter.lkb.hierarchy import Hierarchy
from critter.notation.syntax import Declaration


class Concept(NamedTuple):
    """A type, or a word below its type."""

    name: str
    definition: str
    # Each chain of names from this concept up to a root.
    paths: tuple[tuple[str, ...], ...]
    children: tuple[str, ...]
    siblings: tuple[str, ...]


class Taxonomy:
    """The types of semtypes/. `members` are English lemmas with their types, and hang below them as leaves."""

    def __init__(self, sources: Sources, members: Iterable[tuple[str, str]] = ()) -> None:
        declarations = [d for d in select(sources.below("semtypes"), Declaration) if d.keyword == "type"]
        self._hierarchy = Hierarchy(declarations)
        # An atomic type, such as `sex`, is the range of a feature and not a concept.
        self._types = {d.name: d for d in declarations if not d.members}
        self._subtypes = {name: [d.name for d in self._types.values() if name in d.parents] for name in self._types}
        self._members: dict[str, dict[str, None]] = {name: {} for name in self._types}
        for lemma, type_name in members:
            self._members.get(type_name, {})[lemma] = None

    @property
    def types(self) -> list[str]:
        """Breadth first."""
        return sorted(self._types, key=lambda name: min(map(len, self._paths(name))))

    def concept(self, name: str) -> Concept:
        declaration = self._types[name]
        siblings = [other for parent in declaration.parents for other in self._subtypes[parent] if other != name]
        return Concept(
            name,
            declaration.documentation or ", ".join(declaration.parents),
            self._paths(name),
            (*self._subtypes[name], *(lemma for lemma in self._members[name] if lemma != name.lower())),
            tuple(dict.fromkeys(siblings)),
        )

    def leaf(self, lemma: str, type_name: str) -> Concept:
        """A word as a concept. It has no definition of its own, so its type's stands in."""
        parent = self.concept(type_name)
        paths = tuple((lemma, *path) for path in parent.paths)
        return Concept(lemma, parent.definition, paths, (), tuple(name for name in parent.children if name != lemma))

    def lineage(self, name: str) -> list[str]:
        """A type and those above it, most specific first."""
        above = self._hierarchy.ancestors
        return sorted(above[name] & self._types.keys(), key=lambda other: (-len(above[other]), other))

    def _paths(self, name: str) -> tuple[tuple[str, ...], ...]:
        return tuple((name, *path) for parent in self._types[name].parents for path in self._paths(parent)) or (
            (name,),
        )
