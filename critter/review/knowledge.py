"""What the `.review` files and the transfer lexicon of a pair of languages say about their units."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from functools import cache

from critter.compiler.sources import Sources
from critter.compiler.statements import select
from critter.compiler.tables import Tables
from critter.errors import GrammarError, Position
from critter.notation.facts import Facts
from critter.notation.syntax import Correspondence, Fact
from critter.semantics.graph import Meaning

SIGNATURES = {
    "compare": "Kind Unit...",
    "strict": "Kind...",
    "vague": "Unit...",
    "incidental": "Unit...",
    "contrast": "Kind Unit...",
    "alike": "Unit...",
    "covers": "Unit Unit...",
    "changing": "Unit...",
    "direction": "Way Unit...",
    "comparative": "Way Unit...",
    "graded": "Attribute More Less",
    "apart": "Attribute Value Value",
    "numerals": "Unit...",
    "value": "Unit Number",
    "scale": "Unit Number",
    "share": "Unit Unit Number",
    "worth": "Unit Unit Number",
    "role": "Role Number Unit...",
    "lead": "Role Language Pattern",
    "range": "Language Pattern",
    "link": "Language Pattern",
    "boundary": "Language Pattern",
    "negation": "Language Pattern",
    "denial": "Language Pattern",
}
UP, DOWN, NO_WAY = "up", "down", "none"
_WAYS = (UP, DOWN, "steady", NO_WAY)

# A unit with its language, as in `fr.hausse`. An abstract unit is that of the pair's first language.
Concept = str
Concepts = frozenset[Concept]


class Knowledge:
    """Facts are stated of the first language's units. A unit of the second has those of its translations."""

    def __init__(self, sources: Sources, tables: Mapping[str, Tables]) -> None:
        self.pair = next(pair for pair in sources.pairs if set(pair) == set(tables))
        self._tables = tables
        self._ontology = tables[self.pair[0]].ontology
        files = sources.below(f"transfer/{'-'.join(self.pair)}")
        self.facts = Facts(select(files, Fact), SIGNATURES)
        # The lexicon may have moved on. That is for lint to report, and no reason to refuse a review.
        self.stale: list[tuple[Position, str]] = []
        self._members: dict[str, list[Concept]] = defaultdict(list)
        for language in self.pair:
            for unit, kind in tables[language].unit_types.items():
                for above in self._ontology.ancestors[kind]:
                    self._members[above].append(self._concept(language, unit))
        self._check()
        self.conjunctions = frozenset(self._ontology.typed_as)
        self.kinds = self._labelled("compare")
        self.ways = self._labelled("direction")
        self.graded_ways = self._labelled("comparative")
        self.vague, self.incidental, self.changing, self.numerals = (
            frozenset(self._named(self.facts.words(name))) for name in ("vague", "incidental", "changing", "numerals")
        )
        self.values = {c: Decimal(row[1]) for row in self.facts.rows("value") for c in self._named(row[:1])}
        self.scales = {c: int(Decimal(row[1])) for row in self.facts.rows("scale") for c in self._named(row[:1])}
        self.shares, self.worths = self._quantities("share"), self._quantities("worth")
        self.roles = {
            (c, int(Decimal(n))): role for role, n, *names in self.facts.rows("role") for c in self._named(names)
        }
        self.contrasts = [(kind, frozenset(self._named(names))) for kind, *names in self.facts.rows("contrast")]
        self._alike: dict[Concept, set[Concept]] = defaultdict(set)
        for row in self.facts.rows("alike"):
            for concept in self._named(row):
                self._alike[concept].update(self._named(row))
        self._covered: dict[Concept, set[Concept]] = defaultdict(set)
        for broad, *narrow in self.facts.rows("covers"):
            for concept in self._named([broad]):
                self._covered[concept].update(self._named(narrow))
        self._translations: dict[Concept, set[Concept]] = defaultdict(set)
        self._companions: dict[Concept, set[Concept]] = defaultdict(set)
        # The power of ten inside a unit such as Mt.
        self.built_in_scales: dict[Concept, int] = {}
        for entry in select(files, Correspondence):
            self._learn(entry)

    def concepts(self, language: str, units: Iterable[str]) -> Concepts:
        """The units themselves, and what the transfer lexicon makes of them in the first language."""
        own = [self._concept(language, unit) for unit in units if unit]
        return frozenset(own).union(*(self._translations.get(concept, ()) for concept in own))

    def alike(self, concepts: Concepts) -> Concepts:
        return concepts.union(*(self._alike.get(concept, ()) for concept in concepts))

    def covered(self, concepts: Concepts) -> Concepts:
        """The narrower concepts."""
        return frozenset().union(*(self._covered.get(concept, ()) for concept in concepts))

    def companions(self, concepts: Concepts) -> Concepts:
        """What stands across from these in the transfer entries that restructure."""
        return frozenset().union(*(self._companions.get(concept, ()) for concept in concepts))

    def apart(self, one: Meaning, other: Meaning) -> str | None:
        """An attribute in which two nodes cannot say the same."""
        for name, *values in self.facts.rows("apart"):
            if {node.attributes.get(name, self._ontology.attributes[name].default) for node in (one, other)} == {
                *values
            }:
                return name
        return None

    def pattern(self, name: str, language: str, *labels: str) -> re.Pattern[str]:
        """The patterns of a fact for one language, as one."""
        return _any_of(tuple(row[-1] for row in self.facts.rows(name) if row[:-1] == (*labels, language)))

    def _concept(self, language: str, unit: str) -> Concept:
        return f"{self.pair[0] if unit in self._ontology.units else language}.{unit}"

    def _named(self, names: Iterable[str]) -> Iterator[Concept]:
        """A name is a unit of the first language, `language.unit`, or a type for all of its units."""
        for name in names:
            language, dot, unit = name.partition(".")
            if not dot or language not in self.pair:
                language, unit = self.pair[0], name
            if unit in self._tables[language].unit_types or unit in self._ontology.units:
                yield self._concept(language, unit)
            else:
                yield from self._members.get(name, ())

    def _labelled(self, name: str) -> dict[Concept, str]:
        return {concept: label for label, *names in self.facts.rows(name) for concept in self._named(names)}

    def _quantities(self, name: str) -> dict[Concept, tuple[Concepts, Decimal]]:
        return {
            concept: (frozenset(self._named([unit])), Decimal(number))
            for named, unit, number in self.facts.rows(name)
            for concept in self._named([named])
        }

    def _learn(self, entry: Correspondence) -> None:
        sides = [
            [self._concept(language, node.name) for node in side.walk() if not node.is_variable]
            for language, side in zip(self.pair, entry.sides, strict=True)
        ]
        for own, other in (sides, sides[::-1]):
            for concept in own:
                self._companions[concept].update(other)
        first, second = sides
        if len(first) == len(second) == 1:
            # Relations are swapped freely by transfer, and are no more alike for that.
            if second[0].startswith(self.pair[1] + "."):
                self._translations[second[0]].add(first[0])
        elif sorted(map(len, sides)) == [1, 2]:
            (whole,), (measure, scale) = sorted(sides, key=len)
            if powers := [self.scales[c] for c in (scale, *self._translations.get(scale, ())) if c in self.scales]:
                self.built_in_scales[whole] = powers[0]
                self._translations[whole] |= {measure, *self._translations.get(measure, ())}

    def _check(self) -> None:
        for name, signature in SIGNATURES.items():
            parameters = signature.removesuffix("...").split()
            for setting in self.facts.all(name):
                if len(setting.values) < len(parameters):
                    raise GrammarError(
                        setting.position, f"this fact is written {name}({signature.replace(' ', ', ')})."
                    )
                for place, value in enumerate(setting.values):
                    self._check_argument(parameters[min(place, len(parameters) - 1)], value, setting.position)

    def _check_argument(self, parameter: str, value: str, position: Position) -> None:
        if parameter == "Unit" and not any(self._named([value])) and value not in self._ontology.ancestors:
            self.stale.append((position, value))
        if parameter == "Number" and not re.fullmatch(r"\d{1,9}(\.\d+)?", value):
            raise GrammarError(position, f"'{value}' is not a number.")
        allowed = {"Way": _WAYS, "Language": self.pair, "Attribute": self._ontology.attributes}.get(parameter)
        if allowed and value not in allowed:
            raise GrammarError(position, f"'{value}' is not one of {', '.join(allowed)}.")


@cache
def _any_of(patterns: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(f"(?:{pattern})" for pattern in patterns) or "(?!)", re.IGNORECASE)
