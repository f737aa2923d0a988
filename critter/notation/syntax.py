"""The statements of a grammar file, as read."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from critter.errors import Position


@dataclass(frozen=True)
class Path:
    """Dotted names: a variable or feature and the features below it, or a lone value."""

    parts: tuple[str, ...]

    def __str__(self) -> str:
        return ".".join(self.parts)


@dataclass(frozen=True)
class Atoms:
    """An atomic disjunction."""

    names: tuple[str, ...]

    def __str__(self) -> str:
        return "|".join(self.names)


Term = Path | Atoms | str | int


@dataclass(frozen=True)
class Equation:
    """`left = right`, or one of the operators `:=`, `\\=`, `==` and `<`."""

    left: Path
    operator: str
    right: Term
    excepted: tuple[str, ...] | None
    position: Position = field(compare=False)


@dataclass(frozen=True)
class Introduction:
    """`feature: type` in a type's body."""

    feature: str
    type: str
    position: Position = field(compare=False)


@dataclass(frozen=True)
class TypeTest:
    """`X.sem is PRICE|COST`."""

    path: Path
    types: tuple[str, ...]
    negated: bool
    position: Position = field(compare=False)


@dataclass(frozen=True)
class Call:
    """A relation, a built-in goal or a non-terminal, with its arguments."""

    name: str
    arguments: tuple[Term, ...]
    position: Position = field(compare=False)


@dataclass(frozen=True)
class Disjunction:
    """Alternative lists of goals. `name` is the relation that they came from, if any."""

    branches: tuple[tuple["Goal", ...], ...]
    position: Position = field(compare=False)
    name: str = ""


Goal = Equation | Introduction | TypeTest | Call | Disjunction
Goals = tuple[Goal, ...]


@dataclass(frozen=True)
class Declaration:
    """A statement of a `.types` file."""

    keyword: str
    name: str
    parents: tuple[str, ...]
    members: tuple[str, ...]
    documentation: str
    goals: Goals
    defaults: Goals
    position: Position


@dataclass(frozen=True)
class Symbol:
    """A non-terminal and its one argument."""

    category: str
    variable: str
    marked_head: bool = False


@dataclass(frozen=True)
class Literal:
    """A terminal. All its spellings are read and the first is written; "" stands for nothing."""

    spellings: tuple[str, ...]


@dataclass(frozen=True)
class Rule:
    """A phrase rule. `displaced` is the phrase after `...` in an extraposition rule."""

    mother: Symbol
    displaced: Symbol | None
    items: tuple[Symbol | Literal, ...]
    goals: Goals
    annotations: tuple[Call, ...]
    position: Position

    def annotated(self, mode: str) -> list[str]:
        """The names in the rule's `@parse` or `@generate`, in order."""
        return [str(name) for note in self.annotations if note.name == mode for name in note.arguments]


@dataclass(frozen=True)
class LexicalRule:
    """A rule that derives one lexical entry from another."""

    name: str
    source: Symbol
    result: Symbol
    goals: Goals
    position: Position


@dataclass(frozen=True)
class Clause:
    """One clause of a named relation."""

    name: str
    parameters: tuple[str, ...]
    goals: Goals
    position: Position


@dataclass(frozen=True)
class Fact:
    """A setting of a language, such as a cell of a paradigm or a contraction."""

    call: Call
    goals: Goals | None


@dataclass(frozen=True)
class Entry:
    """A lexical entry. A function word has no unit; a synonym has a unit and no type."""

    lemma: str
    word_class: str
    unit: str | None
    type: str | None
    psorts: tuple[str, ...]
    goals: Goals
    position: Position
    layer: int = 0


@dataclass(frozen=True)
class Schema:
    """A validating schema. Each place lists alternative types."""

    predicates: tuple[str, ...]
    arguments: tuple[tuple[str, ...], ...]
    doubt: int
    position: Position


@dataclass(frozen=True)
class Pattern:
    """One node of a transfer entry. Arcs are numbered 1 to 3, and -1 to -3 when inverse."""

    name: str
    is_variable: bool
    attributes: tuple[tuple[str, str], ...]
    arcs: tuple[tuple[int, "Pattern"], ...]
    types: tuple[str, ...]
    optional: bool = False
    # Further units that are read in place of `name`. The reader makes an entry for each.
    others: tuple[str, ...] = ()
    # In a rewording: the node must have none of `types`; no such node may be there.
    negated: bool = False
    absent: bool = False

    def walk(self) -> Iterator["Pattern"]:
        """This node, and then all below it."""
        yield self
        for _, below in self.arcs:
            yield from below.walk()


@dataclass(frozen=True)
class Rewording:
    """A meaning that a language would not write, and the one that it prefers."""

    before: Pattern
    # What must stand somewhere in the same meaning.
    context: Pattern | None
    after: Pattern
    position: Position


@dataclass(frozen=True)
class Correspondence:
    """A transfer entry. A rare side is written only when nothing else applies."""

    sides: tuple[Pattern, Pattern]
    rare: tuple[bool, bool]
    position: Position
    layer: int = 0


@dataclass(frozen=True)
class Gloss:
    """A pair of function words, for the gaps between the fragments of a partial translation."""

    sides: tuple[str, str]
    position: Position


Statement = Declaration | Rule | LexicalRule | Clause | Fact | Entry | Schema | Correspondence | Gloss | Rewording
