"""Units that cannot get into the other language, and transfer entries that are ill matched or hidden."""

from collections.abc import Iterator, Sequence

from critter.compiler.language import CompiledLanguage
from critter.compiler.sources import Sources
from critter.compiler.statements import select
from critter.compiler.transfer_program import check_entry, ranked
from critter.errors import GrammarError, Position
from critter.notation.syntax import Correspondence, Pattern
from critter.workbench.lint.findings import Finding

_Pair = tuple[CompiledLanguage, CompiledLanguage]


def check_transfer(sources: Sources, left: CompiledLanguage, right: CompiledLanguage) -> Iterator[Finding]:
    pair, entries = (left, right), []
    written = select(sources.below(f"transfer/{left.source.name}-{right.source.name}"), Correspondence)
    for entry in written:
        try:
            check_entry(entry, [(language.source.name, language.tables) for language in pair])
        except GrammarError as error:
            yield Finding(error.position, "error", "compile", error.cause)
        else:
            entries.append(entry)
            yield from _mismatch(entry, pair)
    for side in (0, 1):
        yield from _untranslated([entry.sides[side] for entry in written], pair[side], pair[1 - side])
        yield from _one_sided(entries, side)
    yield from _shadowed(entries, left.source.ontology.units)


def _is_unconditional(side: Pattern) -> bool:
    """Whether the side matches its unit wherever it stands; it may name the arguments."""
    plain = (
        n > 0 and below.is_variable and not (below.attributes or below.arcs or below.types) for n, below in side.arcs
    )
    return not side.is_variable and not side.attributes and all(plain)


def _mismatch(entry: Correspondence, pair: _Pair) -> Iterator[Finding]:
    """A pair of one unit for another, with the arguments in the same places, must fit the same schemas."""
    ontology = pair[0].source.ontology
    left, right = entry.sides
    if any(side.is_variable or side.name in ontology.units for side in entry.sides) or left.arcs != right.arcs:
        return
    first, second = (language.tables.unit_types[side.name] for language, side in zip(pair, entry.sides, strict=True))
    if first != second:
        related = first in ontology.ancestors[second] or second in ontology.ancestors[first]
        cause = f"'{left.name}' is {first}, but '{right.name}' is {second}."
        yield Finding(entry.position, "note" if related else "error", "type-mismatch", cause)


def _untranslated(sides: list[Pattern], source: CompiledLanguage, target: CompiledLanguage) -> Iterator[Finding]:
    always = {side.name for side in sides if _is_unconditional(side)}
    sometimes = {node.name for side in sides for node in side.walk() if not node.is_variable}
    abstract, expressed, into = source.source.ontology.units, _declared(target), target.source.name
    for unit, position in _declared(source).items():
        if unit in always or (unit in abstract and unit in expressed):
            continue
        if unit in abstract:
            check, cause = "no-word", f"'{into}' has no word or rule for '{unit}'"
        else:
            check, cause = "no-transfer", f"no transfer entry translates '{unit}' into '{into}'"
        if unit in sometimes:
            yield Finding(position, "note", check, f"{cause}, outside the contexts that transfer entries name.")
        else:
            yield Finding(position, "error", check, f"{cause}.")
    for unit in abstract - expressed.keys() - _declared(source).keys():
        yield Finding(source.source.ontology.positions[unit], "note", "no-word", f"no word or rule means '{unit}'.")


def _declared(language: CompiledLanguage) -> dict[str, Position]:
    """Each unit that the language can say: where it is declared, or else first used."""
    entries = sorted(language.source.entries, key=lambda entry: entry.type is None)
    uses = [(entry.unit, entry.position) for entry in entries if entry.unit]
    uses += [(rule.introduced.unit, rule.source.position) for rule in language.rules.rules if rule.introduced]
    return dict(reversed(uses))


def _is_plain(entry: Correspondence) -> bool:
    return not any(side.is_variable or side.arcs or side.attributes for side in entry.sides)


def _one_sided(entries: Sequence[Correspondence], side: int) -> Iterator[Finding]:
    """A type test is made only on the side that is read, yet naming an argument ranks an entry above a plain pair."""
    usual = [entry for entry in entries if not entry.rare[1 - side]]
    plain = {entry.sides[side].name: entry for entry in reversed(usual) if _is_plain(entry)}
    for entry in usual:
        source, target = entry.sides[side], entry.sides[1 - side]
        rival = plain.get(source.name)
        if rival and source.arcs and _is_unconditional(source) and any(node.types for node in target.walk()):
            cause = f"this entry takes every '{source.name}' from {rival.position}"
            advice = f"put its type test on both sides, or mark '{target.name}' with ~"
            yield Finding(entry.position, "error", "shadowed", f"{cause}; {advice}.")


def _shadowed(entries: Sequence[Correspondence], abstract: frozenset[str]) -> Iterator[Finding]:
    forward, backward = (_hidden(entries, side, abstract) for side in (0, 1))
    for number in forward.keys() & backward.keys():
        rivals = " and ".join(dict.fromkeys((forward[number], backward[number])))
        cause = f"this entry never applies in either direction, because of {rivals}."
        yield Finding(entries[number].position, "error", "shadowed", cause)


def _hidden(entries: Sequence[Correspondence], side: int, abstract: frozenset[str]) -> dict[int, str]:
    """The entries that one direction never gets to, each with what comes before it.

    An entry with conditions hides only its own copy: where its result is ill typed, the next entry is tried.
    """
    hidden: dict[int, str] = {}
    bare: dict[str, Position] = {}
    seen: dict[tuple[Pattern, Pattern], Position] = {}
    for number in ranked(entries, side):
        entry = entries[number]
        source = entry.sides[side]
        if rival := seen.get(entry.sides) or bare.get(source.name):
            hidden[number] = str(rival)
        elif entry.rare[1 - side] and source.name in abstract:
            hidden[number] = f"the abstract unit '{source.name}', which translates itself"
        seen.setdefault(entry.sides, entry.position)
        if _is_plain(entry):
            bare.setdefault(source.name, entry.position)
    return hidden
