"""From a meaning in one language to its equivalent in another."""

from typing import Any

from critter.compiler.prolog_text import atom, listed
from critter.errors import Position
from critter.pipeline.grammar import Direction
from critter.runtime.engine import BudgetError, engine
from critter.semantics.graph import Meaning
from critter.semantics.ontology import ARITY, OPEN

INFERENCES = 1_000_000
_ABSENT, _UP = 0, -1


class Transfer:
    """The equivalent of a meaning, in `target`. Without one, `failure` says why.

    Where an entry with conditions or restructuring gives an ill-typed result, the next entry is tried in its place.
    """

    def __init__(self, direction: Direction, meaning: Meaning, reword: bool = True) -> None:
        self._direction = direction
        self._nodes = meaning.nodes()
        self._numbers = {node: number for number, node in enumerate(self._nodes, 1)}
        self.target: Meaning | None = None
        self.failure: str | None = None
        # The source nodes that no entry translates, and the entries behind each target node.
        self.untranslated: list[Meaning] = []
        self._entries: dict[Meaning, list[int]] = {}
        # The source nodes that each target node stands for.
        self.origins: dict[Meaning, list[Meaning]] = {}
        self._meant = direction.source.tables.narration.meant(meaning, direction.source.typing)
        source = self._term(meaning, set(), None)
        refused: set[int] = set()
        while self._attempt(source, refused) and (suspects := self._suspects() - refused):
            refused |= suspects
        # The rewordings that were applied.
        self.reworded: list[Position] = []
        if self.target:
            self.target = self._polished(self.target, reword)

    @property
    def used(self) -> list[Position]:
        """The entries and the rewordings that were applied."""
        entries = [self._direction.positions[n] for numbers in self._entries.values() for n in numbers if n >= 0]
        return entries + self.reworded

    def _polished(self, target: Meaning, reword: bool) -> Meaning:
        language = self._direction.target
        if reword:
            target, self.reworded = language.tables.style.reword(target, language.typing)
        target, merged = language.tables.repetition.avoid(target, language.typing)
        for kept, dropped in merged:
            self.origins.setdefault(kept, []).extend(self.origins.pop(dropped, ()))
        return target

    def _attempt(self, source: str, refused: set[int]) -> bool:
        direction = self._direction
        program = f"program({atom(direction.module)}, {direction.predicate}, {atom(direction.source.modules.lexicon)})"
        try:
            built = engine().ask(
                f"critter_transfer:transfer({program}, {source}, {sorted(refused)}, Result)", INFERENCES
            )
        except BudgetError:
            self.failure = "transfer does not end; an entry may apply to its own result"
            return False
        reader = _Reader(self._nodes, direction)
        target = reader.graph(built)
        if reader.untranslated and self.target is None:
            self.untranslated = reader.untranslated
            self.failure = f"no transfer entry translates '{reader.untranslated[0].unit}' here"
        if not reader.untranslated:
            self.target, self._entries, self.origins = target, reader.entries, reader.origins
        return not reader.untranslated

    def _suspects(self) -> set[int]:
        node = self._direction.target.typing.ill_typed(self.target) if self.target else None
        if node is None:
            return set()
        near = [node, *node.arguments.values()]
        near += [part for argument in node.arguments.values() for part in argument.arguments.values()]
        return {number for part in near for number in self._entries[part]} & self._direction.restructuring

    def _term(self, node: Meaning, seen: set[Meaning], parent: Meaning | None) -> str:
        number = self._numbers[node]
        if node in seen:
            return f"ref({number},{self._type(node)})"
        seen.add(node)
        upward = parent.inverse_arc(node) if parent else 0
        arguments = ["none"] * ARITY
        for place, below in sorted(node.arguments.items()):
            arguments[place - 1] = f"up({self._type(below)})" if place == upward else self._term(below, seen, None)
        values = node.attributes | self._meant[node] if node in self._meant else node.attributes
        attributes = [f"{atom(name)}-{atom(value)}" for name, value in values.items()]
        if node.value is not None:
            attributes.append(f"value-'{number}'")
        modifiers = [self._term(modifier, seen, node) for modifier in node.modifiers]
        parts = ",".join(map(listed, (attributes, arguments, modifiers)))
        return f"n({number},{atom(node.unit)},{self._type(node)},{parts})"

    def _type(self, node: Meaning) -> str:
        return listed(map(atom, self._direction.source.typing.of(node)))


class _Reader:
    """Builds the graph that critter_transfer:transfer/4 describes."""

    def __init__(self, sources: list[Meaning], direction: Direction) -> None:
        self._sources = sources
        self._attributes = direction.target.tables.ontology.attributes
        self.untranslated: list[Meaning] = []
        self.entries: dict[Meaning, list[int]] = {}
        self.origins: dict[Meaning, list[Meaning]] = {}
        self._outermost: dict[int, Meaning] = {}
        self._references: list[tuple[Meaning, int, int]] = []

    def graph(self, built: list[Any]) -> Meaning:
        root = self._node(built, None, {})
        for node, number, source in self._references:
            if source in self._outermost:
                node.arguments[number] = self._outermost[source]
            else:
                self.untranslated.append(self._sources[source - 1])
        return root

    def _node(self, built: list[Any], parent: Meaning | None, enclosing: dict[int, Meaning]) -> Meaning:
        sources, unit, attributes, arguments, modifiers, entries = built
        if not unit:
            self.untranslated.append(self._sources[sources[-1] - 1])
        node = Meaning(unit)
        self.entries[node] = entries
        self.origins[node] = [self._sources[source - 1] for source in sources]
        if given := dict(attributes):
            node.attributes = {name: given[name] for name in self._attributes if name in given and given[name] != OPEN}
            node.value = self._sources[int(given["value"]) - 1].value if "value" in given else None
        for source in sources:
            self._outermost.setdefault(source, node)
        # One source node may become two, one inside the other. Each reference goes to the nearer.
        inside = enclosing | dict.fromkeys(sources, node)
        for number, argument in enumerate(arguments, 1):
            if argument == _ABSENT:
                continue
            if isinstance(argument, list):
                node.arguments[number] = self._node(argument, None, inside)
            elif argument == _UP and parent:
                node.arguments[number] = parent
            elif argument in enclosing:
                node.arguments[number] = enclosing[argument]
            elif argument > _ABSENT:
                self._references.append((node, number, argument))
        node.modifiers = [self._node(modifier, node, inside) for modifier in modifiers]
        return node
