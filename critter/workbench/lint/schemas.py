"""Units that need an argument for which no schema has a place."""

from collections.abc import Iterator
from functools import cache

from critter.compiler.language import CompiledLanguage
from critter.compiler.statements import ARGUMENTS
from critter.errors import Position
from critter.lkb.descriptions import PRESENCE
from critter.lkb.structures import Node
from critter.workbench.lint.findings import Finding
from critter.workbench.lint.structures import compatible, stem_of, words_by_entry


def check_schemas(language: CompiledLanguage) -> Iterator[Finding]:
    unifier, closed = language.source.system.unifier, list(_closed_slots(language))

    @cache
    def needed(stem: Node) -> int:
        """The highest argument that a word cannot go without: its subject or target, or a slot that no rule closes."""
        slots = [slot for owner, slot in closed if unifier.hierarchy.meet(owner, stem.resolved().type)]
        numbers = [0]
        for path, holder in stem.walk():
            for feature, value in holder.arcs.items():
                number = _argument_number(stem, value) if feature not in ARGUMENTS else 0
                if number and not (path and any(compatible(unifier, holder, slot) for slot in slots)):
                    numbers.append(number)
        return max(numbers)

    for entry, words in words_by_entry(language):
        if entry.unit:
            least = min(needed(stem_of(language, word)) for word in words)
            yield from _check(language, entry.unit, least, entry.position)
    for rule in language.rules.rules:
        if rule.introduced:
            present = [n for n, referent in enumerate(rule.introduced.arguments, 1) if not _is_absent(referent)]
            yield from _check(language, rule.introduced.unit, max(present, default=0), rule.source.position)


def _check(language: CompiledLanguage, unit: str, needed: int, position: Position) -> Iterator[Finding]:
    kind = language.lexicon.unit_types[unit]
    schemas = language.source.ontology.schemas_for(kind)
    if needed > max((len(schema.arguments) for schema in schemas), default=0):
        cause = (
            f"no schema for {kind} has that place; see {schemas[0].position}" if schemas else f"{kind} has no schema"
        )
        yield Finding(position, "error", "no-schema", f"'{unit}' needs argument {needed}, and {cause}.")


def _is_absent(referent: Node) -> bool:
    presence = referent.resolved().arcs.get(PRESENCE)
    return presence is not None and presence.resolved().values == frozenset(["absent"])


def _argument_number(stem: Node, value: Node) -> int:
    arcs = stem.resolved().arcs
    for number, feature in enumerate(ARGUMENTS, 1):
        if feature in arcs and arcs[feature].resolved() is value.resolved() and not _is_absent(value):
            return number
    return 0


def _closed_slots(language: CompiledLanguage) -> Iterator[tuple[str, Node]]:
    """The slots that some rule leaves unfilled, each with the type of its sign. A fragment may leave out anything."""
    for rule in language.rules.rules:
        if rule.source.mother.category != language.rules.fragment:
            roots = (root for part in rule.constraints.all() for root in part.description.roots.values())
            slots = {(root.resolved().type, node) for root in roots for path, node in root.walk() if path}
            yield from ((owner, slot) for owner, slot in slots if any(map(_is_absent, slot.arcs.values())))
