"""Phrases built from signs, and their faults in the grammar writer's terms."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from critter.compiler.rules import Variant
from critter.compiler.tables import Word
from critter.errors import Position
from critter.lkb.descriptions import PRESENCE
from critter.notation.syntax import Literal, Schema, Symbol
from critter.pipeline.grammar import Language
from critter.semantics.ontology import Types
from critter.text.finishing import finish
from critter.workbench.why.rulebook import LINK, daughters
from critter.workbench.why.signs import ABSENT, Clash, FailedTest, Fault, MissingSchema, Sign, Value

# A fault is reported if it costs at most this much more than the likeliest.
MARGIN = 12
_FAULTS_SHOWN = 3
_SCHEMAS_SHOWN = 4


@dataclass(eq=False)
class Phrase:
    """`extent` has a bit for each token that the phrase spans, or for each part of a meaning that it expresses."""

    category: str
    sign: Sign
    words: tuple[str, ...]
    extent: int
    cost: int
    head: Word | None
    # The one fault overlooked within it, and others that would have given the same phrase, by what they cost more.
    misses: list[tuple[int, "Miss"]] = field(default_factory=list)

    def absorb(self, twin: "Phrase") -> None:
        """Keeps the faults of a costlier way to the same phrase."""
        known = {miss.gist() for _, miss in self.misses}
        extra = twin.cost - self.cost
        self.misses += [(more + extra, miss) for more, miss in twin.misses if miss.gist() not in known]


class Attempt(NamedTuple):
    """A rule, and a phrase for each of its non-terminals."""

    variant: Variant
    parts: tuple[Phrase, ...]
    # In generation, the referents of the unit that the rule introduces.
    link: tuple[Sign, ...] = ()

    @property
    def position(self) -> Position:
        return self.variant.rule.source.position

    def by_variable(self) -> dict[str, Phrase]:
        return {symbol.variable: part for symbol, part in zip(daughters(self.variant), self.parts, strict=True)}

    def signs(self) -> dict[str, Sign]:
        return dict(zip(LINK, self.link, strict=False)) | {name: part.sign for name, part in self.by_variable().items()}

    def words(self) -> tuple[str, ...]:
        parts = iter(self.parts)
        items = self.variant.present
        return tuple(w for i in items for w in (i.spellings[:1] if isinstance(i, Literal) else next(parts).words))

    def head(self) -> Word | None:
        symbol = self.variant.rule.head
        return self.by_variable()[symbol.variable].head if symbol else None


class Miss(NamedTuple):
    """A rule that would have applied but for one fault."""

    attempt: Attempt
    fault: Fault

    def gist(self) -> object:
        """The same for one fault met again in a larger or smaller phrase."""
        if isinstance(self.fault, Clash):
            return self.attempt.position, self.fault.found.name
        return self.fault.unit if isinstance(self.fault, MissingSchema) else self.fault.test.position


def likeliest(phrases: Iterable[Phrase]) -> list[Miss]:
    """The few faults that these phrases overlook at the least cost."""
    ranked = sorted(((p.cost + more, miss) for p in phrases for more, miss in p.misses), key=lambda pair: pair[0])
    distinct: dict[object, Miss] = {}
    for cost, miss in ranked:
        if cost <= ranked[0][0] + MARGIN:
            distinct.setdefault(miss.gist(), miss)
    return list(distinct.values())[:_FAULTS_SHOWN]


def rule_text(variant: Variant) -> str:
    """A rule without its goals."""

    def shown(item: Symbol | Literal) -> str:
        if isinstance(item, Literal):
            return f'"{item.spellings[0]}"'
        return f"{item.category}({item.variable}{': trace' if item == variant.trace else ''})"

    return f"{shown(variant.rule.source.mother)} --> {', '.join(map(shown, variant.items))}"


class Wordsmith:
    """Words the faults of one language. `name_of` says what the identity of a referent stands for."""

    def __init__(self, language: Language, name_of: Callable[[str], str] = str) -> None:
        self._language, self._name_of = language, name_of

    def quoted(self, words: Sequence[str]) -> str:
        return f'"{finish(words, self._language.spelling)}"'

    def daughters(self, attempt: Attempt) -> str:
        return " + ".join(self.quoted(part.words) for part in attempt.parts)

    def miss(self, miss: Miss) -> Iterator[str]:
        attempt, fault = miss
        yield f"{attempt.position}: {rule_text(attempt.variant)}"
        yield f"  over {self.daughters(attempt)}"
        yield from (f"  {line}" for line in self.fault(fault, attempt.by_variable()))

    def fault(self, fault: Fault, parts: Mapping[str, Phrase], asker: str = "the rule") -> Iterator[str]:
        """The fault in one line, and then the lines of the grammar that bear on it."""
        if isinstance(fault, MissingSchema):
            yield from self.missing_schema(fault)
        elif isinstance(fault, FailedTest):
            test, found = fault.test, "+".join(fault.types)
            condition = f"is {'not ' if test.negated else ''}{'|'.join(test.types)}"
            yield f"the test `{condition}` ({test.position}) fails on {'nothing' if found == ABSENT else found}"
        else:
            yield from self._clash(fault, parts, asker)

    def missing_schema(self, fault: MissingSchema) -> Iterator[str]:
        ontology, predicate = self._language.tables.ontology, self._language.tables.unit_types[fault.unit]
        places = ", ".join(f"{number}: {'+'.join(types)}" for number, types in sorted(fault.arguments.items()))
        yield f"no schema admits '{fault.unit}' ({fault.position}) as {predicate}({places})"
        refusals = [(self._refusals(schema, fault.arguments), schema) for schema in ontology.schemas_for(predicate)]
        for reasons, schema in sorted(refusals, key=lambda pair: len(pair[0]))[:_SCHEMAS_SHOWN]:
            yield f"{schema.position}: {'; '.join(reasons)}"
        if not refusals:
            yield f"{ontology.positions[predicate]}: {predicate} is declared here, and has no schema at all"

    def _refusals(self, schema: Schema, arguments: Mapping[int, Types]) -> list[str]:
        return [
            f"takes no argument {number}"
            if number > len(schema.arguments)
            else f"argument {number} must be {'|'.join(schema.arguments[number - 1])}"
            for number, types in sorted(arguments.items())
            if number > len(schema.arguments)
            or not self._language.tables.ontology.fits(types, schema.arguments[number - 1])
        ]

    def _clash(self, clash: Clash, parts: Mapping[str, Phrase], asker: str) -> Iterator[str]:
        found, other = clash.found, clash.other
        if other:
            yield f"{self._value(other)}, but {self._value(found)}"
        else:
            yield f"{self._value(found)}, but {asker} needs {self._text(found._replace(text=clash.wanted))}"
        for value in filter(None, (other, found)):
            if value.variable in parts and (word := parts[value.variable].head):
                yield f"{word.position}: the entry '{word.lemma}', head of {value.variable}"

    def _value(self, value: Value) -> str:
        if value.variable not in LINK:
            return f"{value.name} is {self._text(value)}"
        attributes = [f":{feature} of " for feature in value.path if feature != PRESENCE]
        return f"{''.join(attributes)}{value.variable} is {self._text(value)}"

    def _text(self, value: Value) -> str:
        if value.path[-1:] != (PRESENCE,):
            return value.text
        name = value.text.strip('"')
        return "left out" if name == ABSENT else self._name_of(name)
