"""A meaning as the nodes that the generator takes. runtime/generation.pl describes them."""

from typing import Literal, NamedTuple
from weakref import WeakKeyDictionary

from critter.compiler.prolog_text import atom, listed
from critter.compiler.tables import Word
from critter.compiler.uses import EVERYTHING, union
from critter.pipeline.grammar import Language
from critter.semantics.graph import Meaning
from critter.semantics.ontology import ARITY
from critter.text.lookup import PLACEHOLDER

_OTHER_LOCALE = 20
# The frugal attempt holds back a word that is avoided this much more than another of its category.
_SECOND_CHOICE = 4

Mode = Literal["frugal", "lazy", "eager"]


class Request(NamedTuple):
    """What an attempt to generate asks for. runtime/generation.pl describes the modes."""

    goal: str
    locale: str | None
    ignored: frozenset[str]
    mode: Mode


class _Written(NamedTuple):
    """The terms of one language that many nodes have in common, by what they depend on."""

    values: dict[tuple[object, ...], tuple[str, list[str]]]
    words: dict[tuple[object, ...], list[tuple[int, str]]]


_written: WeakKeyDictionary[Language, _Written] = WeakKeyDictionary()


def candidates(language: Language, node: Meaning) -> list[int]:
    """The words that have this node's unit, and can hold its value."""
    numbers = language.tables.words_by_unit.get(node.unit, ())
    return [n for n in numbers if _holds(language, language.word(n), node.value)]


def node_terms(language: Language, nodes: list[Meaning], request: Request) -> tuple[str, int]:
    """The nodes, of which the last is the root, and all the bits to cover."""
    ontology = language.tables.ontology
    number = {node: place for place, node in enumerate(nodes, 1)}
    written = _written.get(language) or _written.setdefault(language, _Written({}, {}))
    values = {node: _values(language, node, request.ignored, written) for node in nodes}
    marks: dict[Meaning, str] = {}
    # The bits of the marks that a node's own phrase expresses, and of those that the phrase around it does.
    inner, outer = dict.fromkeys(nodes, 0), dict.fromkeys(nodes, 0)
    parents = dict.fromkeys(nodes, 0)
    parents[nodes[-1]] = 1
    bit = 1 << len(nodes)
    for node in nodes:
        pairs = []
        for name in values[node][1]:
            pairs.append(f"{atom(name)}-{bit}")
            (outer if ontology.attributes[name].external else inner)[node] |= bit
            bit <<= 1
        marks[node] = ",".join(pairs)
        for argument in node.arguments.values():
            parents[argument] += 1
    modifiers = {modifier for node in nodes for modifier in node.modifiers}
    words = {node: _words(language, node, request, written) for node in nodes}
    useful = _useful(language, number, words, modifiers, request)
    terms = []
    for node, place in number.items():
        below = fronted = front_marks = 0
        for modifier in node.modifiers:
            below |= 1 << number[modifier] - 1
            fronted |= bool(outer[modifier]) << number[modifier] - 1
            front_marks |= outer[modifier]
        role = "modifier" if node in modifiers else "shared" if parents[node] > 1 + len(node.modifiers) else "plain"
        # A modifier that a rule introduces may do without a phrase of its own.
        need = "none" if node in modifiers and node.unit in ontology.units else "phrase"
        types = language.typing.of(node)
        arguments = [0] * ARITY
        for arc, argument in node.arguments.items():
            arguments[arc - 1] = number[argument]
        seeds = ",".join([term for category, term in words[node] if category & useful[node]])
        terms.append(
            f"node({place},{atom(node.unit)},{atom(types[0]) if len(types) == 1 else listed(map(atom, types))},"
            f"{values[node][0]},{arguments},[{marks[node]}],"
            f"bits({1 << place - 1},{inner[node]},{below},fronted({fronted},{front_marks})),"
            f"[{seeds}],role({role},{useful[node]},{need}))"
        )
    return listed(terms), bit - 1


def _useful(
    language: Language,
    number: dict[Meaning, int],
    words: dict[Meaning, list[tuple[int, str]]],
    modifiers: set[Meaning],
    request: Request,
) -> dict[Meaning, int]:
    """The categories that could serve at each node, found from the root down."""
    if request.mode == "eager":
        return dict.fromkeys(number, EVERYTHING)
    uses, abstract = language.tables.uses, language.tables.ontology.units
    wanted, useful = dict.fromkeys(number, 0), {}
    wanted[next(reversed(number))] = uses.bits.get(request.goal, 0)
    for node in reversed(number):
        introduced = [modifier for modifier in node.modifiers if modifier.unit in abstract]
        own = union([category for category, _ in words[node]])
        is_lone = node in modifiers and len(node.arguments) == 1 and not node.modifiers
        spared = uses.unlikely.at(node.attributes, own * is_lone) if request.mode == "frugal" else None
        useful[node], below = uses.at(
            wanted[node],
            own,
            node.unit if node.unit in abstract else None,
            frozenset([modifier.unit for modifier in introduced]),
            spared,
        )
        for dependent in (*node.arguments.values(), *node.modifiers):
            wanted[dependent] |= below
        if wanted[node] & useful[node] & uses.controlled:
            for argument in node.arguments.values():
                wanted[argument] |= wanted[node] & ~(spared or 0)
        for modifier in introduced:
            for argument in modifier.arguments.values():
                wanted[argument] |= below
    return useful


def _values(language: Language, node: Meaning, ignored: frozenset[str], written: _Written) -> tuple[str, list[str]]:
    """The number of each attribute's value, and the attributes that must be expressed."""
    key = (ignored, *node.attributes.items())
    if key not in written.values:
        declared, unmarked = language.tables.ontology.attributes, language.tables.unmarked
        given = dict(pair for pair in node.attributes.items() if pair[0] not in ignored and pair not in unmarked)
        values = [(attribute, given.get(name, attribute.default)) for name, attribute in declared.items()]
        numbers = ",".join(str(attribute.values.index(value) if value else -1) for attribute, value in values)
        written.values[key] = f"[{numbers}]", [name for name in given if declared[name].default]
    return written.values[key]


def _words(language: Language, node: Meaning, request: Request, written: _Written) -> list[tuple[int, str]]:
    """Each word for a node, with the bit of its category."""
    if node.value is not None:
        return _word_terms(language, node, request.locale, request.mode)
    key = (node.unit, request.locale, request.mode)
    if key not in written.words:
        written.words[key] = _word_terms(language, node, request.locale, request.mode)
    return written.words[key]


def _word_terms(language: Language, node: Meaning, locale: str | None, mode: Mode) -> list[tuple[int, str]]:
    tables = language.tables
    terms = []
    cheapest: dict[str, int] = {}
    # A word is never chosen over an earlier one that is described alike and no more avoided.
    least: dict[tuple[int, tuple[int, ...]], int] = {}
    for number in candidates(language, node):
        word = language.word(number)
        avoid = word.avoid + (_OTHER_LOCALE if word.locale not in (None, locale) else 0)
        cells = tuple(cell for cell, _ in word.forms)
        if mode == "eager" or avoid < least.get((word.stem, cells), avoid + 1):
            least[word.stem, cells] = avoid
            cheapest[word.category] = min(avoid, cheapest.get(word.category, avoid))
            terms.append((word.category, avoid, f"{number},{word.stem},{list(cells)},{avoid}"))
    return [
        (tables.uses.bits[name], f"word({term},{int(mode == 'frugal' and avoid - cheapest[name] >= _SECOND_CHOICE)})")
        for name, avoid, term in terms
    ]


def _holds(language: Language, word: Word, value: str | None) -> bool:
    placeholder = PLACEHOLDER.search(word.lemma)
    if placeholder is None or value is None:
        return placeholder is None and value is None
    return language.spelling.has_class(value, placeholder[1])
