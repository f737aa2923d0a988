"""What is kept of a compiled language on the Python side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from critter.compiler.uses import Uses
from critter.errors import Position
from critter.semantics.ontology import Ontology

if TYPE_CHECKING:
    from critter.semantics.narration import Narration
    from critter.semantics.repetition import Repetition
    from critter.semantics.style import Style
    from critter.text.lookup import Index
    from critter.text.spelling import Spelling


class Word(NamedTuple):
    """An entry, or what a lexical rule made of it, with its forms by cell."""

    lemma: str
    category: str
    stem: int
    unit: str | None
    forms: tuple[tuple[int, str], ...]
    avoid: int
    doubt: int
    locale: str | None
    position: Position
    lexical_rules: tuple[str, ...]
    layer: int = 0


class Paradigm(NamedTuple):
    """Every form of an entry with its description, as `critter inflect` lists them."""

    category: str
    forms: tuple[tuple[str, str], ...]


class Part(NamedTuple):
    """A daughter of a rule: a "phrase" or a "trace" with its category, or a "literal" with its spelling."""

    kind: str
    text: str


class RuleShape(NamedTuple):
    """What it takes to turn a use of a rule into a tree."""

    category: str
    parts: tuple[Part, ...]
    unit: str | None
    position: Position
    # The text of each part that is not a trace.
    present: tuple[str, ...]


class Modules(NamedTuple):
    """One text for each of a language's Prolog modules: their names, or their programs."""

    lexicon: str
    parser: str
    generator: str


@dataclass(frozen=True)
class Tables:
    """Words and rules, under the numbers by which the Prolog modules know them."""

    modules: Modules
    ontology: Ontology
    unit_types: dict[str, str]
    # Names the ontology and the types of the units.
    types_key: str
    words: Sequence[Word]
    words_by_unit: Mapping[str, list[int]]
    index: "Index"
    shapes: list[RuleShape]
    spelling: "Spelling"
    start: str
    fragment: str
    # Attribute values that the language does not express.
    unmarked: frozenset[tuple[str, str]]
    narration: "Narration"
    style: "Style"
    repetition: "Repetition"
    locales: tuple[str, ...]
    uses: Uses
    # Whether any word is from a layer over the grammar.
    is_layered: bool
