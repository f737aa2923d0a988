"""Lexical entries expanded: strict information from types, defaults from psorts."""

from collections.abc import Iterable

from critter.errors import GrammarError, Position
from critter.limits import MAX_GRAMMAR_NESTING
from critter.lkb.descriptions import SELF, Description, InconsistencyError, TypeSystem
from critter.lkb.hierarchy import TOP, suggestion
from critter.lkb.structures import ClashError, FeaturePath, Node
from critter.notation.syntax import Declaration, Entry, Equation, Goals, Path

# The feature whose value has the entry's semantic type.
SENSE = "sense"


class Psorts:
    """The structures that entries inherit from: declared psorts, and other entries by their unit."""

    def __init__(self, system: TypeSystem, declared: Iterable[Declaration], entries: Iterable[Entry]) -> None:
        self._system = system
        self._sources: dict[str, Declaration | Entry] = {e.unit: e for e in entries if e.unit and e.type}
        self._expanded: dict[str, Node | None] = {}
        self._depth = 0
        self._classes: dict[str, tuple[Description, list[Node]]] = {}
        psorts: dict[str, Declaration] = {}
        for psort in declared:
            if (first := psorts.setdefault(psort.name, psort)) is not psort:
                raise GrammarError(psort.position, f"the psort '{psort.name}' is already declared at {first.position}.")
        self._sources.update(psorts)
        for psort in psorts.values():
            self._psort(psort.name, psort.position)

    def expand(self, entry: Entry, known: Goals = (), with_defaults: bool = True) -> Description:
        """An entry in full. `known` holds defaults from the morphology data, which its psorts override."""
        try:
            strict, class_defaults = self._class(entry.word_class, entry.position)
            description = strict.copy()
            root = description.roots[SELF]
            if entry.type in self._system.hierarchy.declarations:
                self._system.unifier.specialise(self._system.unifier.follow(root, (SENSE,)), entry.type)
            self._complete(description, entry.goals, entry.psorts, entry.position)
            data = [self._system.describe(TOP, known).roots[SELF]] if known else []
            for default in (*data, *class_defaults) if with_defaults else ():
                self._system.unifier.inherit(root, (), default)
        except ClashError as clash:
            raise GrammarError(entry.position, f"'{entry.lemma}': {clash}.") from None
        except InconsistencyError as error:
            subject = f"'{entry.lemma}'" + (error.cause[2:] if error.cause.startswith("it ") else f": {error.cause}")
            raise GrammarError(error.position, subject) from None
        return description

    def constrain_sense(self, entry: Entry) -> bool:
        """Whether an entry's class or psorts say anything of its semantic type."""
        strict, defaults = self._class(entry.word_class, entry.position)
        sources = [strict.roots[SELF], *defaults, *(self._shared(name, entry.position) for name in entry.psorts)]
        return any(SENSE in source.resolved().arcs for source in sources)

    def _class(self, name: str, position: Position) -> tuple[Description, list[Node]]:
        if name not in self._classes:
            hierarchy = self._system.hierarchy
            classes = [d.name for d in hierarchy.declarations.values() if d.keyword in ("word", "class")]
            if name not in classes:
                raise GrammarError(position, f"'{name}' is not a word class{suggestion(name, classes)}")
            lineage = hierarchy.lineage(name)
            strict = self._system.describe(name, tuple(goal for ancestor in lineage for goal in ancestor.goals))
            defaults = [
                _inheritable(self._system.describe(TOP, ancestor.defaults), ancestor.position)
                for ancestor in reversed(lineage)
                if ancestor.defaults
            ]
            self._classes[name] = strict, defaults
        return self._classes[name]

    def _complete(self, description: Description, goals: Goals, parents: tuple[str, ...], position: Position) -> None:
        unifier, root = self._system.unifier, description.roots[SELF]
        links = [goal for goal in goals if isinstance(goal, Equation) and goal.operator in ("<", "==")]
        self._system.apply(description, self._system.relations.expand(tuple(g for g in goals if g not in links)))
        if description.disjunctions:
            raise GrammarError(position, "an entry cannot have alternatives; write one entry for each.")
        defaults: list[tuple[FeaturePath, Node]] = [((), self._psort(name, position)) for name in parents]
        for link in links:
            if not isinstance(link.right, Path):
                raise GrammarError(link.position, f"'{link.operator}' needs a psort on its right.")
            parent = unifier.follow(self._psort(link.right.parts[0], link.position), link.right.parts[1:])
            if link.operator == "==":
                unifier.unify(unifier.follow(root, link.left.parts), parent)
            else:
                defaults.append((link.left.parts, parent))
        if not defaults:
            return
        merged = Node()
        for path, parent in defaults:
            try:
                unifier.unify(unifier.follow(merged, path), parent)
            except ClashError as clash:
                clash.path = (*path, *clash.path)
                raise InconsistencyError(position, f"the psorts that it inherits from conflict: {clash}.") from None
        for path, _ in defaults:
            unifier.specialise(unifier.follow(root, path), unifier.follow(merged, path).type)
        unifier.inherit(root, (), merged)

    def _psort(self, name: str, position: Position) -> Node:
        return self._shared(name, position).copy({})

    def _shared(self, name: str, position: Position) -> Node:
        if name not in self._sources:
            raise GrammarError(position, f"'{name}' is neither a psort nor a unit{suggestion(name, self._sources)}")
        if name not in self._expanded:
            if self._depth == MAX_GRAMMAR_NESTING:
                raise GrammarError(position, f"psorts may inherit from each other at most {self._depth} deep.")
            self._expanded[name] = None
            self._depth += 1
            try:
                self._expanded[name] = self._expand_source(self._sources[name])
            finally:
                self._depth -= 1
        if (node := self._expanded[name]) is None:
            raise GrammarError(position, f"'{name}' inherits from itself.")
        return node

    def _expand_source(self, source: Declaration | Entry) -> Node:
        if isinstance(source, Entry):
            # Without its class's defaults, which would otherwise override what the data says of the heir.
            return self.expand(source, with_defaults=False).roots[SELF]
        description = Description({SELF: Node()})
        try:
            self._complete(description, source.goals, source.parents, source.position)
        except ClashError as clash:
            raise GrammarError(source.position, f"'{source.name}': {clash}.") from None
        return _inheritable(description, source.position)


def _inheritable(description: Description, position: Position) -> Node:
    """The structure of a psort or of a class's defaults. Any other goal would be dropped, so it is refused."""
    if description != Description(description.roots):
        raise GrammarError(position, "a psort or a default holds only equations; put other goals in a class or entry.")
    return description.roots[SELF]
