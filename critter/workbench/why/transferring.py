"""Why a meaning has no equivalent."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from critter.compiler.sources import Sources
from critter.compiler.statements import select
from critter.errors import Position
from critter.notation.syntax import Correspondence, Entry, Pattern
from critter.pipeline.grammar import Direction
from critter.pipeline.transfer import Transfer
from critter.semantics.graph import Meaning, Typing
from critter.semantics.ontology import OPEN

_ENTRIES_SHOWN = 6
_UNPLACED = "it matches, but its result has no place for a shared node or a modifier"


def why_no_transfer(sources: Sources, direction: Direction, meaning: Meaning, transfer: Transfer) -> list[str]:
    """Lines that explain each unit that was left untranslated."""
    names = direction.source.name, direction.target.name
    side = 0 if names in sources.pairs else 1
    entries = select(sources.below(f"transfer/{'-'.join(names[::-1] if side else names)}"), Correspondence)
    declared = {e.unit: e for e in select(sources.below(f"grammars/{names[0]}"), Entry) if e.unit and e.type}
    matcher = _Matcher(direction.source.typing)
    lines, untranslated = [], transfer.untranslated
    if not untranslated:
        # Transfer did not end. An entry that loops is reached where the entries for a unit do not apply.
        patterns = [entry.sides[side] for entry in entries]
        untranslated = [
            node for node in meaning.nodes() if node.unit in declared and not matcher.translates(patterns, node)
        ]
        for looping in (entry for entry in entries if matcher.consumes_nothing(entry.sides[side])):
            lines += [
                f"{looping.position}: {_entry_text(looping)}",
                "  takes nothing from its node, so it matches again",
            ]
    for node in {node.unit: node for node in untranslated}.values():
        if entry := declared.get(node.unit):
            lines.append(f"{entry.position}: '{node.unit}' is declared here, as {entry.type}")
        near = [e for e in entries if any(p.name == node.unit and not p.is_variable for p in e.sides[side].walk())]
        misfits = [(matcher.reasons(entry.sides[side], node), entry) for entry in near]
        for reasons, match in sorted(misfits, key=lambda pair: len(pair[0]))[:_ENTRIES_SHOWN]:
            lines += [f"  {match.position}: {_entry_text(match)}", f"    {'; '.join(reasons) or _UNPLACED}"]
        if not near:
            lines.append("  no transfer entry mentions it")
            by_unit = {entry.sides[side].name: entry for entry in entries if not entry.sides[side].is_variable}
            for unit in get_close_matches(node.unit, by_unit, n=2, cutoff=0.8):
                lines.append(f"  {by_unit[unit].position}: {_entry_text(by_unit[unit])}, for a unit spelled like it")
    return lines


def _entry_text(entry: Correspondence) -> str:
    return " <-> ".join("~" * rare + _pattern_text(side) for side, rare in zip(entry.sides, entry.rare, strict=True))


def _pattern_text(pattern: Pattern) -> str:
    attributes = ", ".join(f"{name} = {value}" for name, value in pattern.attributes)
    arcs = ", ".join(f"{'inv' * (number < 0)}{number}: {_pattern_text(below)}" for number, below in pattern.arcs)
    types = f" is {'|'.join(pattern.types)}" if pattern.types else ""
    return pattern.name + (attributes and f"[{attributes}]") + (arcs and f"({arcs})") + types


class _Matcher:
    """Compares a side of an entry with a node, as transfer does."""

    def __init__(self, typing: Typing) -> None:
        self._typing = typing

    def translates(self, patterns: Iterable[Pattern], node: Meaning) -> bool:
        """Whether a side that starts with this node's unit matches it."""
        return any(pattern.name == node.unit and not self.reasons(pattern, node) for pattern in patterns)

    def consumes_nothing(self, pattern: Pattern) -> bool:
        attributes = self._typing.ontology.attributes
        unmarked = all(value in (OPEN, attributes[name].default) for name, value in pattern.attributes)
        return pattern.is_variable and not pattern.arcs and unmarked

    def reasons(self, pattern: Pattern, node: Meaning) -> list[str]:
        if pattern.name != node.unit:
            whole = _pattern_text(pattern)
            return [
                f"'{node.unit}' is translated here only as a part of {whole}, which did not match or was not reached"
            ]
        return list(self._differences(pattern, node, 0, True))

    def _differences(self, pattern: Pattern, node: Meaning, upward: int, is_root: bool) -> Iterator[str]:
        ontology, name = self._typing.ontology, f"'{node.unit}'"
        if not pattern.is_variable and pattern.name != node.unit:
            yield f"it needs '{pattern.name}' where the meaning has {name}"
            return
        types = self._typing.of(node)
        if pattern.types and not ontology.fits(types, self._expanded(pattern)):
            yield f"{pattern.name} must be {'|'.join(pattern.types)}, but {name} is {'+'.join(types)}"
        for attribute, wanted in pattern.attributes:
            found = node.attributes.get(attribute) or ontology.attributes[attribute].default or OPEN
            if found != wanted and not (wanted == OPEN and attribute not in node.attributes):
                yield f":{attribute} of {name} must be {wanted}, but is {found}"
        spare = list(node.modifiers)
        for number, below in pattern.arcs:
            if number < 0:
                yield from self._modifier(below, -number, node, spare)
            elif number in node.arguments:
                yield from self._differences(below, node.arguments[number], 0, False)
            elif not below.is_variable or below.types or below.arcs or below.attributes:
                yield f"{name} has no :ARG{number}"
        if not pattern.is_variable and not is_root:
            yield from self._losses(pattern, node, upward, spare)

    def _modifier(self, pattern: Pattern, number: int, node: Meaning, spare: list[Meaning]) -> list[str]:
        tried = {
            modifier: list(self._differences(pattern, modifier, number, False))
            for modifier in spare
            if node.inverse_arc(modifier) == number and (pattern.is_variable or modifier.unit == pattern.name)
        }
        if not tried:
            return [f"'{node.unit}' has no modifier '{pattern.name}'"]
        best = min(tried, key=lambda modifier: len(tried[modifier]))
        spare.remove(best)
        return tried[best]

    def _losses(self, pattern: Pattern, node: Meaning, upward: int, spare: list[Meaning]) -> Iterator[str]:
        """An inner node is used up, so it may hold nothing that the pattern does not mention."""
        mentioned = {*dict(pattern.arcs), *dict(pattern.attributes)}
        lost = [f"the modifier '{modifier.unit}'" for modifier in spare]
        lost += [f":ARG{number}" for number in node.arguments if number not in mentioned and number != upward]
        marked = [name for name in node.attributes if name in self._typing.ontology.essential_attributes]
        lost += [f":{name}" for name in marked if name not in mentioned] + [":value"] * (node.value is not None)
        yield from (f"it would lose {part} of '{node.unit}'" for part in lost)

    def _expanded(self, pattern: Pattern) -> tuple[str, ...]:
        return self._typing.ontology.expand(pattern.types, Position("", 0))
