"""Rules compiled for analysis: the clauses of a bottom-up chart parser.

A rule fires when its last daughter is complete, and looks leftwards in the chart for the others. Left recursion
therefore needs no rewriting. runtime/chart.pl drives the clauses.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from critter.compiler.encoding import Encoding, Terms
from critter.compiler.prolog_text import atom, clause, listed
from critter.compiler.rule_terms import RuleClause, item_category, test_terms
from critter.compiler.rules import RuleSet, Variant
from critter.lkb.descriptions import Description
from critter.notation.syntax import Literal, Symbol

DEFINED = ("extend/6", "complete/6", "piece/6", "shelf/2", "blank_column/1", "shape/5")
IMPORTED = ("critter_typing:settle/4", "critter_forest:one_gap/2")
# Among the things that can precede a category: the start of the segment, and anything at all.
_OPENING, _ANYTHING = "<opening>", "<anything>"
_FEW = 8


class ParserProgram:
    """The clauses for the rules of one language."""

    def __init__(self, rules: RuleSet, encoding: Encoding) -> None:
        self._rules, self._encoding = rules, encoding
        looked_for = dict.fromkeys(item_category(item) for variant in rules.variants for item in variant.present[:-1])
        # A column of the chart has a shelf for each, after the place that says if a filler waits for its trace.
        self._shelves = {name: place for place, name in enumerate(looked_for, 2)}
        self._preceders = _preceders(rules)

    def clauses(self) -> Iterator[str]:
        yield from self._chart()
        for variant in self._rules.variants:
            yield f"\n% {variant.rule.source.position}"
            yield self._rule(variant)
            yield self._shape(variant)

    def _chart(self) -> Iterator[str]:
        yield from (clause(f"shelf({atom(category)}, {place})") for category, place in self._shelves.items())
        yield clause(f"blank_column(column({', '.join(['none', *['[]'] * len(self._shelves)])}))")

    def _extras(self, description: Description, terms: Terms) -> tuple[int, list[str]]:
        return description.doubt, test_terms(description, terms, self._rules.language.ontology)

    def _rule(self, variant: Variant) -> str:
        body, source = RuleClause(self._rules, self._encoding, variant), variant.rule.source
        items, (gaps, gap, gap_goals) = variant.present, body.gaps()
        last = len(items) - 1

        def edge(index: int) -> str:
            item = items[index]
            if isinstance(item, Literal):
                return f"e(_, _, _, At{index}, _, Edge{index})"
            return f"e({body.sign(item)}, {gaps[item]}, Pending{index}, At{index}, Cost{index}, Edge{index})"

        body.goals[:0] = self._filters(variant)
        trigger = edge(last)
        for name in body.order("parse"):
            body.choose(self._extras, name)
        for index in reversed(range(last)):
            span = f"span(From{index}, _, Left{index}, _, {edge(index)})"
            body.add(*([self._shelf(items, index)] if index < last - 1 else []), f"member({span}, Shelf{index})")
        if source.mother.category == self._rules.start:
            body.add("From0 == 0")
        elif last:
            body.add(*self._context(source.mother.category))
        body.add(*gap_goals)
        body.define_all()
        body.choose(self._extras)
        costs, checks = body.outcome(self._extras)
        phrases = [index for index, item in enumerate(items) if isinstance(item, Symbol)]
        if introduced := variant.rule.introduced:
            checks.append(f"unit({atom(introduced.unit)}, {body.link()})")
        body.add(f"settle({listed([*(f'Pending{index}' for index in phrases), *checks])}, Memo, Pending, Doubt)")
        anchor, distances = _distances(variant)
        body.add(f"Cost is {' + '.join([*(f'Cost{index}' for index in phrases), *costs, *distances, 'Doubt'])}")
        how = body.how(f"Edge{index}" for index in range(len(items)))
        result = (
            f"Cost-c({atom(source.mother.category)}, {body.sign(source.mother)}, {gap}, Pending, At{anchor}, {how})"
        )
        name = {self._rules.start: "complete", self._rules.fragment: "piece"}.get(source.mother.category, "extend")
        head = f"{name}({atom(item_category(items[last]))}, {trigger}, From{last}, Left{last}, Memo, Result)"
        return clause(head, [*body.goals, f"Result = From0-({result})"])

    def _filters(self, variant: Variant) -> list[str]:
        """Cheap tests on what ends where the last daughter starts, made before any term is built."""
        items = variant.present
        last = len(items) - 1
        filters = [f"arg(1, Left{last}, Waiting)", "Waiting == filler"] if variant.trace else []
        if last:
            return [*filters, self._shelf(items, last - 1), f"Shelf{last - 1} \\== []"]
        return filters + self._context(variant.rule.source.mother.category)

    def _shelf(self, items: list[Symbol | Literal], index: int) -> str:
        """The edges that could be a daughter: those of its category that end where the next one starts."""
        return f"arg({self._shelves[item_category(items[index])]}, Left{index + 1}, Shelf{index})"

    def _context(self, category: str) -> list[str]:
        """A test on what precedes a category that can follow only a few others, or open the segment."""
        before = self._preceders[category]
        if len(before) > _FEW or _ANYTHING in before:
            return []
        tests = [
            "From0 == 0" if name == _OPENING else f"arg({self._shelves[name]}, Left0, [_|_])" for name in sorted(before)
        ]
        return [f"( {' ; '.join(f'{test} -> true' for test in tests) or 'fail'} )"]

    def _shape(self, variant: Variant) -> str:
        """The rule without the chart, for building the meaning of a derivation once it is chosen."""
        body = RuleClause(self._rules, self._encoding, variant)
        gaps, gap, gap_goals = body.gaps()
        body.define_all()
        body.choose(_doubt_alone)
        doubt = " + ".join(body.outcome(_doubt_alone)[0]) or "0"
        link = body.link() if variant.rule.introduced else "none"
        signs = [f"{body.sign(item)}/{gaps[item]}" if isinstance(item, Symbol) else "_" for item in variant.present]
        mother = f"{body.sign(variant.rule.source.mother)}/{gap}"
        choices = listed(f"Choice{number}" for number in range(1, variant.rule.choice_count + 1))
        rest = f"rest({link}, {listed(gap_goals)}, {doubt})"
        return clause(f"shape({variant.number}, {choices}, {mother}, {listed(signs)}, {rest})", body.goals)


def _doubt_alone(description: Description, _terms: Terms) -> tuple[int, list[str]]:
    return description.doubt, []


def _preceders(rules: RuleSet) -> dict[str, set[str]]:
    """What can stand just before each category."""
    before: dict[str, set[str]] = defaultdict(set, {rules.start: {_OPENING}, rules.fragment: {_ANYTHING}})
    for variant in rules.variants:
        for left, right in pairwise(variant.present):
            before[item_category(right)].add(item_category(left))
    corners = {(variant.rule.source.mother.category, item_category(variant.present[0])) for variant in rules.variants}
    while grown := [(mother, first) for mother, first in corners if not before[mother] <= before[first]]:
        for mother, first in grown:
            before[first] |= before[mother]
    return before


def _distances(variant: Variant) -> tuple[int, list[str]]:
    """Which daughter holds the head word, and how far each dependent is from it. Short dependencies win ties."""
    items, rule = variant.present, variant.rule
    carriers = [i for i, item in enumerate(items) if isinstance(item, Symbol) and item.variable in rule.meaningful]
    anchor = items.index(rule.head) if rule.head else (carriers or [0])[0]
    return anchor, [f"abs(At{anchor} - At{index})" for index in carriers if index != anchor]
