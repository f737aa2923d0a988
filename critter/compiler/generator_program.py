"""Rules compiled for generation: clauses that climb from a semantic head.

A rule fires when the daughter that has its meaning is complete, and fetches the other daughters by the nodes that
they express. A rule that introduces its own unit fires on that unit. runtime/generation.pl drives the clauses.
"""

from collections.abc import Collection, Iterator

from critter.compiler.encoding import Encoding, Terms
from critter.compiler.prolog_text import atom, clause, listed
from critter.compiler.rule_terms import RuleClause, mark_terms, test_terms
from critter.compiler.rules import RuleSet, Variant
from critter.lkb.descriptions import Description
from critter.notation.syntax import Symbol

DEFINED = ("climb/3", "finish/4", "introduce/3", "keep/2", "forget/0", "function_word/3")
IMPORTED = (
    "critter_generation:express/3",
    "critter_generation:modifier/3",
    "critter_generation:shared/1",
    "critter_generation:disorder/4",
    "critter_forest:one_gap/2",
)


class GeneratorProgram:
    """The clauses for the rules of one language. `functional` names the categories that have function words."""

    def __init__(self, rules: RuleSet, encoding: Encoding, functional: Collection[str]) -> None:
        self._rules, self._encoding, self._functional = rules, encoding, functional

    def clauses(self) -> Iterator[str]:
        written = [variant for variant in self._rules.variants if variant.written]
        fetched = dict.fromkeys(symbol.category for variant in written for symbol in _dependents(variant))
        for category in fetched:
            yield f":- dynamic {_table(category)}/1."
            yield clause(f"keep({atom(category)}, Edge)", [f"assertz({_table(category)}(Edge))"])
        yield clause("forget", [f"retractall({_table(category)}(_))" for category in fetched])
        for variant in written:
            yield f"\n% {variant.rule.source.position}"
            yield self._rule(variant)

    def _extras(self, description: Description, terms: Terms) -> tuple[int, list[str]]:
        tests = test_terms(description, terms, self._rules.language.ontology)
        return description.avoid, tests + mark_terms(description, terms)

    def _rule(self, variant: Variant) -> str:
        body, rule = RuleClause(self._rules, self._encoding, variant), variant.rule
        gaps, gap, gap_goals = body.gaps()
        symbols = [item for item in variant.present if isinstance(item, Symbol)]

        def edge(symbol: Symbol) -> str:
            index = symbols.index(symbol)
            return f"e({body.sign(symbol)}, {gaps[symbol]}, Cover{index}, Cost{index}, Edge{index})"

        trigger = edge(rule.head) if rule.head else body.link()
        covers = [f"Cover{symbols.index(rule.head)}"] if rule.head else []
        body.add(*(["absent_referent(Absent)"] if rule.introduced else []))
        if rule.head and rule.introduced:
            body.add(f"modifier({atom(rule.introduced.unit)}, {body.link()}, Introduced)")
            self._cover(body, covers, "Introduced")
        waiting = {symbol.variable: symbol for symbol in _dependents(variant)}
        # Phrases come first: they are few, and settle the features of the function words.
        for name in [*body.order("generate"), *sorted(waiting, key=lambda variable: variable not in rule.meaningful)]:
            if symbol := waiting.pop(name, None):
                body.add(self._fetch(body, symbol, edge(symbol), symbols.index(symbol)))
                self._cover(body, covers, f"Cover{symbols.index(symbol)}")
            else:
                body.choose(self._extras, name)
        body.add(*gap_goals)
        body.define_all()
        body.choose(self._extras)
        if variant.trace:
            body.add(f"shared({body.sign(variant.trace)})")
        costs, checks = body.outcome(self._extras)
        for index, order in enumerate(body.description.orders):
            kind = order.earlier.resolved().type
            scale = listed(self._encoding.value_term(kind, [value]) for value in self._encoding.hierarchy.values(kind))
            pair = f"{body.terms.term(order.earlier)}, {body.terms.term(order.later)}"
            body.add(f"disorder({pair}, {scale}, Disorder{index})")
            costs.append(f"{order.avoid} * Disorder{index}")
        covered = " \\/ ".join(covers) or "0"
        body.add(f"Covered is {covered}", f"express({listed(checks)}, Covered, Cover)" if checks else "Cover = Covered")
        body.add(f"Cost is {' + '.join([*(f'Cost{index}' for index in range(len(symbols))), *costs]) or 0}")
        how = body.how(f"Edge{symbols.index(i)}" if isinstance(i, Symbol) else "literal" for i in variant.present)
        mother = rule.source.mother
        result = f"Cost-c({atom(mother.category)}, {body.sign(mother)}, {gap}, Cover, {how})"
        if not rule.head:
            assert rule.introduced is not None
            return clause(f"introduce({atom(rule.introduced.unit)}, {trigger}, {result})", body.goals)
        if mother.category in (self._rules.start, self._rules.fragment):
            return clause(
                f"finish({atom(rule.head.category)}, {atom(mother.category)}, {trigger}, {result})", body.goals
            )
        return clause(f"climb({atom(rule.head.category)}, {trigger}, {result})", body.goals)

    def _fetch(self, body: RuleClause, symbol: Symbol, edge: str, index: int) -> str:
        word = f"function_word({atom(symbol.category)}, {edge}, Marks{index}), express(Marks{index}, 0, Cover{index})"
        if symbol.variable not in body.rule.meaningful:
            return word
        phrase = f"{_table(symbol.category)}({edge})"
        return f"( {phrase} ; {word} )" if symbol.category in self._functional else phrase

    @staticmethod
    def _cover(body: RuleClause, covers: list[str], cover: str) -> None:
        """Each node is expressed once, so the daughters cover no bit in common."""
        if covers:
            covered = " \\/ ".join(covers)
            body.add(f"({covered}) /\\ {cover} =:= 0")
        covers.append(cover)


def _dependents(variant: Variant) -> list[Symbol]:
    return [item for item in variant.present if isinstance(item, Symbol) and item != variant.rule.head]


def _table(category: str) -> str:
    return atom(f"built {category}")
