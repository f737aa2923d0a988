"""Rules compiled for generation: clauses that climb from a semantic head.

A rule fires when the daughter that has its meaning is complete, and fetches the other daughters by the nodes that
they express. A rule that introduces its own unit fires on that unit. runtime/generation.pl drives the clauses.
"""

from collections.abc import Collection, Iterator
from typing import TypeGuard

from critter.compiler.encoding import Encoding, Terms
from critter.compiler.prolog_text import atom, clause, listed
from critter.compiler.rule_terms import ON_DEMAND, RuleClause, mark_terms, test_terms
from critter.compiler.rules import RuleSet, Variant
from critter.lkb.descriptions import Description
from critter.notation.syntax import Equation, Path, Symbol

DEFINED = ("climb/4", "cue/2", "finish/4", "introduce/3", "demand/3", "anticipation/6", "function_word/3")
IMPORTED = (
    "critter_generation:built/3",
    "critter_generation:express/3",
    "critter_generation:modifier/3",
    "critter_generation:shared/1",
    "critter_generation:eager/0",
    "critter_generation:disorder/4",
    "critter_forest:one_gap/2",
)


class GeneratorProgram:
    """The clauses for the rules of one language. `functional` names the categories that have function words."""

    def __init__(self, rules: RuleSet, encoding: Encoding, functional: Collection[str]) -> None:
        self._rules, self._encoding, self._functional = rules, encoding, functional
        self._written = [variant for variant in rules.variants if variant.written]
        self._demanded = [variant for variant in self._written if _is_on_demand(variant)]
        self._limited = self.uses()
        self._cues: dict[str, int] = {}

    def clauses(self) -> Iterator[str]:
        yield from self._anticipations()
        for variant in self._written:
            yield f"\n% {variant.rule.source.position}"
            yield self._rule(variant, demanded=False)
            if variant in self._demanded:
                yield self._rule(variant, demanded=True)
        yield from (clause(f"cue({cue}, {bit})") for cue, bit in self._cues.items())

    def uses(self) -> dict[str, frozenset[str]]:
        """The categories that are of use only at the root (""), or only below certain abstract units."""
        uses: dict[str, set[str | None]] = {category: set() for category in self._rules.language.categories}
        uses.update((category, {""}) for category in (self._rules.start, self._rules.fragment) if category)
        for variant in self._written:
            rule = variant.rule
            arguments = rule.introduced.arguments if rule.introduced else ()
            for symbol in _dependents(variant):
                below_unit = rule.introduced and rule.referents[symbol.variable] in arguments
                uses[symbol.category].add(rule.introduced.unit if rule.introduced and below_unit else None)
        for _ in uses:
            for rule in (variant.rule for variant in self._written):
                if rule.head:
                    uses[rule.head.category] |= uses[rule.source.mother.category]
        return {name: frozenset(filter(_is_unit, units)) for name, units in uses.items() if None not in units}

    def _anticipations(self) -> Iterator[str]:
        """A word takes a feature from the finished phrases of its argument, in place of trying each value."""
        language = self._rules.language
        for (word, argument, feature, phrase), _, position in language.facts.all("anticipate"):
            goals = (
                Equation(Path(("Word", argument)), "=", Path(("Phrase", "sem")), None, position),
                Equation(Path(("Word", feature)), "=", Path(("Phrase", feature)), None, position),
            )
            types = {"Word": word, "Phrase": phrase}
            kinds = {name: language.categories[self._rules.category(kind, position)] for name, kind in types.items()}
            description = Description({name: language.system.unifier.new(kind) for name, kind in kinds.items()})
            language.system.apply(description, goals)
            referent, value = (language.system.node_at(description, goal.left, position) for goal in goals)
            terms = Terms(self._encoding, description.roots | {"Referent": referent, "Value": value}, (), position)
            for node in description.roots.values():
                terms.term(node)
            head = f"anticipation({atom(word)}, Word, Referent, Value, {atom(phrase)}, Phrase)"
            yield clause(head, terms.equations())

    def _extras(self, description: Description, terms: Terms) -> tuple[int, list[str]]:
        tests = test_terms(description, terms, self._rules.language.ontology)
        return description.avoid, tests + mark_terms(description, terms)

    def _rule(self, variant: Variant, demanded: bool) -> str:
        body, rule = RuleClause(self._rules, self._encoding, variant), variant.rule
        mother = rule.source.mother
        gaps, gap, gap_goals = body.gaps()
        symbols = [item for item in variant.present if isinstance(item, Symbol)]

        def edge(symbol: Symbol) -> str:
            index = symbols.index(symbol)
            return f"e({body.sign(symbol)}, {gaps[symbol]}, Cover{index}, Cost{index}, Edge{index})"

        if demanded:
            body.sign(mother)
        elif rule.head and mother.category not in (self._rules.start, self._rules.fragment):
            body.goals[:0] = self._guard(variant)
        trigger = edge(rule.head) if rule.head else body.link()
        covers = [f"Cover{symbols.index(rule.head)}"] if rule.head else []
        if demanded and rule.head:
            body.add(f"built({atom(rule.head.category)}, Node, {trigger})")
        if rule.head and rule.introduced:
            body.add(f"modifier({atom(rule.introduced.unit)}, {body.link()}, Introduced)")
            self._cover(body, covers, "Introduced")
        waiting = {symbol.variable: symbol for symbol in _dependents(variant)}
        # Phrases come first: they are few, and with the choices (None) they settle the features of the function words.
        phrases = [variable for variable in waiting if variable in rule.meaningful]
        for name in [
            *body.order("generate"),
            *phrases,
            None,
            *(variable for variable in waiting if variable not in phrases),
        ]:
            if symbol := waiting.pop(name or "", None):
                body.add(*self._fetch(body, symbol, edge(symbol), symbols.index(symbol)))
                self._cover(body, covers, f"Cover{symbols.index(symbol)}")
            else:
                body.choose(self._extras, name)
        body.add(*gap_goals)
        self._conclude(body, covers, len(symbols))
        how = body.how(f"Edge{symbols.index(i)}" if isinstance(i, Symbol) else "literal" for i in variant.present)
        if demanded:
            return clause(
                f"demand({atom(mother.category)}, Node, e({body.sign(mother)}, {gap}, Cover, Cost, {how}))", body.goals
            )
        result = f"Cost-c({atom(mother.category)}, {body.sign(mother)}, {gap}, Cover, {how})"
        if not rule.head:
            assert rule.introduced is not None
            return clause(f"introduce({atom(rule.introduced.unit)}, {trigger}, {result})", body.goals)
        if mother.category in (self._rules.start, self._rules.fragment):
            return clause(
                f"finish({atom(rule.head.category)}, {atom(mother.category)}, {trigger}, {result})", body.goals
            )
        return clause(
            f"climb({atom(rule.head.category)}, {trigger}, Cues, Result)", [*body.goals, f"Result = {result}"]
        )

    def _guard(self, variant: Variant) -> list[str]:
        """One test of bits for all that must hold of a node before the rule is worth trying on its phrases."""
        rule, mother = variant.rule, variant.rule.source.mother
        cues = ["shared"] * (variant.trace is not None) + ["eager"] * (variant in self._demanded)
        if mother.category in self._limited:
            cues.append(f"useful({atom(mother.category)})")
        if rule.introduced and rule.referents[mother.variable] in rule.introduced.arguments:
            cues.append(f"modifier({atom(rule.introduced.unit)})")
        for symbol in _dependents(variant):
            if symbol.variable in rule.meaningful and symbol.category not in self._functional:
                cues.append("below" if self._can_demand(symbol) else f"built({atom(symbol.category)})")
        mask = sum({self._cues.setdefault(cue, 1 << len(self._cues)) for cue in cues})
        return [f"Cues /\\ {mask} =:= {mask}"] if mask else []

    def _can_demand(self, symbol: Symbol) -> bool:
        return any(variant.rule.source.mother.category == symbol.category for variant in self._demanded)

    def _conclude(self, body: RuleClause, covers: list[str], daughters: int) -> None:
        """The goals that follow the daughters: the remaining choices, then the mother's cover and cost."""
        body.define_all()
        body.choose(self._extras)
        if body.variant.trace:
            body.add(f"shared({body.sign(body.variant.trace)})")
        costs, checks = body.outcome(self._extras)
        for index, order in enumerate(body.description.orders):
            kind = order.earlier.resolved().type
            scale = listed(self._encoding.value_term(kind, [value]) for value in self._encoding.hierarchy.values(kind))
            pair = f"{body.terms.term(order.earlier)}, {body.terms.term(order.later)}"
            body.add(f"disorder({pair}, {scale}, Disorder{index})")
            costs.append(f"{order.avoid} * Disorder{index}")
        covered = " \\/ ".join(covers) or "0"
        body.add(
            *(
                [f"Covered is {covered}", f"express({listed(checks)}, Covered, Cover)"]
                if checks
                else [f"Cover is {covered}"]
            )
        )
        body.add(f"Cost is {' + '.join([*(f'Cost{index}' for index in range(daughters)), *costs]) or 0}")

    def _fetch(self, body: RuleClause, symbol: Symbol, edge: str, index: int) -> list[str]:
        category = atom(symbol.category)
        word = f"function_word({category}, {edge}, Marks{index}), express(Marks{index}, 0, Cover{index})"
        if symbol.variable not in body.rule.meaningful:
            return [word]
        ways = [f"built({category}, Node{index}, {edge})"]
        if self._can_demand(symbol):
            ways.append(f"\\+ eager, demand({category}, Node{index}, {edge})")
        ways += [word] if symbol.category in self._functional else []
        referent = body.terms.term(body.rule.referents[symbol.variable])
        known = [f"( var({referent}) -> true ; arg(1, {referent}, Node{index}) )"] if referent != "_" else []
        return [*known, f"( {' ; '.join(ways)} )"]

    @staticmethod
    def _cover(body: RuleClause, covers: list[str], cover: str) -> None:
        """Each node is expressed once, so the daughters cover no bit in common."""
        if covers:
            covered = " \\/ ".join(covers)
            body.add(f"({covered}) /\\ {cover} =:= 0")
        covers.append(cover)


def _dependents(variant: Variant) -> list[Symbol]:
    return [item for item in variant.present if isinstance(item, Symbol) and item != variant.rule.head]


def _is_on_demand(variant: Variant) -> bool:
    notes = variant.rule.source.annotations
    return variant.rule.head is not None and any(ON_DEMAND in map(str, note.arguments) for note in notes)


def _is_unit(use: str | None) -> TypeGuard[str]:
    return use is not None
