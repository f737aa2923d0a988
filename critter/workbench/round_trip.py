"""Whether a wording is read as the meaning that it came from."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from critter.compiler.tables import Tables
from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Wording
from critter.pipeline.grammar import Language
from critter.semantics.graph import Meaning
from critter.workbench.guided_parse import readings_along

Place = Literal["best", "lower", "lost"]
_Pairing = dict[Meaning, Meaning]


class RoundTrip(NamedTuple):
    """The place of a meaning among the readings of its wording, and the best of those readings."""

    place: Place
    best: Meaning | None


def round_trip(language: Language, meaning: Meaning, wording: Wording) -> RoundTrip:
    analysis = Analysis(language, wording.text)
    if analysis.unknown:
        return RoundTrip("lost", None)
    best = analysis.readings[0].meaning if analysis.readings else None
    if best and same_meaning(meaning, best, language.tables):
        return RoundTrip("best", best)
    readings = readings_along(analysis, wording.tree)
    found = any(same_meaning(meaning, reading.meaning, language.tables) for reading in readings)
    return RoundTrip("lower" if found else "lost", best)


def same_meaning(first: Meaning, second: Meaning, tables: Tables) -> bool:
    """Whether two graphs have the same units, values, arcs and shared nodes, and attributes that do not conflict.

    The order of modifiers does not count. Nor does an attribute that either graph leaves open, one that is a matter
    of style, or a value that the language does not express.
    """
    return any(len(set(pairing.values())) == len(pairing) for pairing in _pairings(first, second, {}, tables))


def differences(meant: Meaning, read: Meaning, tables: Tables) -> list[str]:
    """What each of two meanings has that the other lacks."""
    ours, theirs = Counter(_facts(meant)), Counter(_facts(read))
    lost, gained = list(ours - theirs), list(theirs - ours)
    others = read.nodes()
    for node in meant.nodes():
        if twins := [other for other in others if other.unit == node.unit]:
            twin = min(twins, key=lambda other: len(_conflicts(node, other, tables)))
            others.remove(twin)
            for name in _conflicts(node, twin, tables):
                lost.append(f"'{node.unit}' :{name} {_value(node, name, tables)}")
                gained.append(f"'{node.unit}' :{name} {_value(twin, name, tables)}")
    if not lost and not gained:
        return ["the same units and arcs, but between other nodes"]
    return [f"{label} {'; '.join(facts) or 'nothing more'}" for label, facts in (("meant:", lost), ("read: ", gained))]


def _facts(meaning: Meaning) -> Iterator[str]:
    def name(node: Meaning) -> str:
        return f"'{node.unit}'" if node.value is None else f"'{node.unit} {node.value}'"

    yield f"the root is {name(meaning)}"
    for node in meaning.nodes():
        yield from (
            f"{name(node)} :ARG{number} {name(argument)}" for number, argument in sorted(node.arguments.items())
        )


def _value(node: Meaning, name: str, tables: Tables) -> str | None:
    value = node.attributes.get(name)
    return tables.ontology.attributes[name].default if value is None or (name, value) in tables.unmarked else value


def _conflicts(first: Meaning, second: Meaning, tables: Tables) -> list[str]:
    return [
        name
        for name, attribute in tables.ontology.attributes.items()
        if not attribute.optional and len({_value(first, name, tables), _value(second, name, tables)} - {None}) > 1
    ]


def _pairings(first: Meaning, second: Meaning, paired: _Pairing, tables: Tables) -> Iterator[_Pairing]:
    """Each way to extend a pairing of nodes to these two, and to all below them."""
    if first in paired:
        if paired[first] is second:
            yield paired
        return
    if _outline(first) != _outline(second) or _conflicts(first, second, tables):
        return
    pairings = [paired | {first: second}]
    for number, argument in first.arguments.items():
        pairings = [new for old in pairings for new in _pairings(argument, second.arguments[number], old, tables)]
    for pairing in pairings:
        yield from _in_any_order(first.modifiers, second.modifiers, pairing, tables)


def _outline(node: Meaning) -> tuple[object, ...]:
    return node.unit, node.value, sorted(node.arguments), len(node.modifiers)


def _in_any_order(
    ours: Sequence[Meaning], theirs: Sequence[Meaning], paired: _Pairing, tables: Tables
) -> Iterator[_Pairing]:
    if not ours:
        yield paired
    for other in theirs:
        for pairing in _pairings(ours[0], other, paired, tables):
            yield from _in_any_order(ours[1:], [node for node in theirs if node is not other], pairing, tables)
