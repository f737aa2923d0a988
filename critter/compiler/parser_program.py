"""Rules compiled for analysis: the clauses from which runtime/states.pl builds the table of a bottom-up parser.

A rule fires when its last daughter is complete, and looks leftwards in the chart for the others. Left recursion
therefore needs no rewriting. A group is a number for the categories that some rules end with.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from operator import attrgetter

from critter.compiler.encoding import Encoding
from critter.compiler.liveness import kept_terms
from critter.compiler.prolog_text import atom, clause, listed
from critter.compiler.rule_terms import Mode, RuleClause, filler_clauses, item_category
from critter.compiler.rules import RuleSet, Variant
from critter.compiler.sieves import Sieves
from critter.notation.syntax import Symbol

DEFINED = (
    "combine/7",
    "sieve/4",
    "variant/4",
    "group/3",
    "longer/3",
    "followed/4",
    "category/2",
    "expected/2",
    "blank_column/3",
    "kept/3",
    "filler/2",
)
IMPORTED = ("critter_typing:tested/6", "critter_forest:one_gap/2")
# In a column of the chart, the shelves come after its position, what it expects, and its candidates.
_FIRST_SHELF = 4


class ParserProgram:
    """The clauses for the rules of one language."""

    def __init__(self, rules: RuleSet, encoding: Encoding) -> None:
        self._rules, self._encoding = rules, encoding
        looked_for = dict.fromkeys(item_category(item) for variant in rules.variants for item in variant.present[:-1])
        self._shelves = {name: place for place, name in enumerate(looked_for, _FIRST_SHELF)}
        # The lowest bit is that of a filler.
        self._bits = {name: 2 << place for place, name in enumerate(rules.language.categories)}
        self._sieves = Sieves(rules, encoding)
        self._corners = _left_corners(rules)
        endings = dict.fromkeys(ending for variant in rules.variants for ending in self._endings(variant))
        attributes = rules.language.ontology.attributes
        self._mode = Mode(attrgetter("doubt"), lambda _description, _terms: [], attributes, leans="Leanings == open")
        self._groups = {ending: number for number, ending in enumerate(endings)}

    def clauses(self) -> Iterator[str]:
        yield from self._categories()
        yield from self._group_clauses()
        for category, kept in kept_terms(self._rules, self._encoding).items():
            yield clause(f"kept({atom(category)}, {kept}, {kept})")
        yield from filler_clauses(self._rules, self._encoding)
        yield from self._sieves.clauses()
        for variant in self._rules.variants:
            yield f"\n% {variant.rule.source.position}"
            yield self._variant(variant)
            yield self._rule(variant)

    def _endings(self, variant: Variant) -> list[tuple[str, ...]]:
        """The rule's goal with the category of its last daughter, with those of its last two, and so on."""
        mother = variant.rule.source.mother.category
        goal = {self._rules.start: "1", self._rules.fragment: "2"}.get(mother, "3" if variant.trace else "0")
        backwards = [item_category(item) for item in reversed(variant.present)]
        return [(goal, *backwards[:length]) for length in range(1, len(backwards) + 1)]

    def _expected(self, category: str) -> int:
        """The bits of all that can start where a category does."""
        return sum(self._bits.get(name, 0) for name in self._corners[category] | {category})

    def _categories(self) -> Iterator[str]:
        """Each category with its bit; and by the holes of its sieve, its shelf and what can start after it."""
        yield from (clause(f"category({atom(name)}, {bit})") for name, bit in self._bits.items())
        follows: dict[tuple[str, int], int] = defaultdict(int)
        for variant in self._rules.variants:
            for place, (left, right) in enumerate(pairwise(map(item_category, variant.present))):
                follows[left, self._sieves.holes(variant, place)] |= self._expected(right)
        for (name, holes), bits in follows.items():
            yield clause(f"followed({atom(name)}, {holes}, {self._shelves[name]}, {bits})")
        yield clause(f"expected(start, {self._expected(self._rules.start)})")
        yield clause(f"expected(fragment, {self._expected(self._rules.fragment)})")
        column = ", ".join(["Position", "Expected", *["[]"] * (1 + len(self._shelves))])
        yield clause(f"blank_column(Position, Expected, column({column}))")

    def _group_clauses(self) -> Iterator[str]:
        """The group of each last daughter; and by the holes of a group's first daughter, what it wants before it."""
        for ending, number in self._groups.items():
            if len(ending) == 2:
                yield clause(f"group({ending[0]}, {atom(ending[1])}, {number})")
        wants = []
        for variant in self._rules.variants:
            places = reversed(range(len(variant.present) - 1))
            for place, (ending, longer) in zip(places, pairwise(self._endings(variant)), strict=True):
                starts = -1 if place else self._bits[variant.rule.source.mother.category]
                own, before = (self._sieves.holes(variant, n) for n in (place + 1, place))
                want = f"want({self._groups[longer]}, {self._shelves[longer[-1]]}, {before}, {starts})"
                wants.append(f"longer({self._groups[ending]}, {own}, {want})")
        yield from map(clause, dict.fromkeys(wants))

    def _variant(self, variant: Variant) -> str:
        """The mother, and among the places of the daughters' head words, her own and those that depend on it.

        With two daughters, that is the side of the other one, and 1 if it is a dependent.
        """
        items, rule = variant.present, variant.rule
        carriers = [i for i, item in enumerate(items) if isinstance(item, Symbol) and item.variable in rule.meaningful]
        anchor = items.index(rule.head) if rule.head else (carriers or [0])[0]
        heads = [f"At{index}" for index in range(len(items))]
        dependents = [heads[i] for i in carriers if i != anchor]
        if len(items) > 2:
            places = f"places({listed(heads)}, At{anchor}, {listed(dependents)})"
        else:
            places = "only" if len(items) == 1 else f"{'before' if anchor else 'after'}({len(dependents)})"
        mother, group = rule.source.mother.category, self._groups[self._endings(variant)[-1]]
        return clause(f"variant({variant.number}, {group}, {atom(mother)}-{self._bits[mother]}, {places})")

    def _rule(self, variant: Variant) -> str:
        body = RuleClause(self._rules, self._encoding, variant)
        gaps, gap, gap_goals = body.gaps()
        daughters = listed(
            f"d({body.sign(item)}, {gaps[item]}, Pending{index})" if isinstance(item, Symbol) else "_"
            for index, item in enumerate(variant.present)
        )
        body.add(*gap_goals)
        body.define_all()
        body.test_types()
        # A reading is rebuilt with its choices given, and must not try every combination of them.
        body.add(f"Choices = {body.choices()}")
        for name in body.order("parse"):
            body.choose(self._mode, name)
        body.choose(self._mode)
        body.test_trace()
        costs, checks = body.outcome(self._mode)
        pending = [f"Pending{index}" for index, item in enumerate(variant.present) if isinstance(item, Symbol)]
        introduced = variant.rule.introduced
        body.add(f"Link = {body.link() if introduced else 'none'}", f"Doubt is {' + '.join(costs) or 0}")
        pending += [checks] * (checks != "[]") + ([f"[unit({atom(introduced.unit)}, Link)]"] if introduced else [])
        mother = f"mother({body.sign(variant.rule.source.mother)}, {gap}, Link, {listed(pending)}, Doubt)"
        group = self._groups[self._endings(variant)[-1]]
        head = f"combine({group}, {variant.number}, Choices, {daughters}, Leanings, Memo, Mother)"
        return clause(head, [*body.goals, f"Mother = {mother}"])


def _left_corners(rules: RuleSet) -> dict[str, set[str]]:
    """The categories that each can start with."""
    corners: dict[str, set[str]] = defaultdict(set)
    pairs = {(variant.rule.source.mother.category, item_category(variant.present[0])) for variant in rules.variants}
    while grown := [(mother, first) for mother, first in pairs if not corners[first] | {first} <= corners[mother]]:
        for mother, first in grown:
            corners[mother] |= corners[first] | {first}
    return corners
