"""The Prolog goals that the parser's and the generator's clauses for a rule have in common."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

from critter.compiler.commitment import decisive_values
from critter.compiler.encoding import ABSENT, Encoding, Terms
from critter.compiler.leanings import Leaning, leaning
from critter.compiler.prolog_text import atom, clause, disjunction, listed, type_set
from critter.compiler.rules import Choice, Constraints, RuleSet, Variant
from critter.errors import GrammarError
from critter.lkb.descriptions import Description
from critter.lkb.structures import Node
from critter.notation.syntax import Literal, Symbol
from critter.semantics.ontology import Ontology

# In `@generate(on_demand)`: build the phrase only when a rule asks for it, and so under that rule's constraints.
ON_DEMAND = "on_demand"


class Mode(NamedTuple):
    """What parsing or generation keeps of an alternative."""

    cost: Callable[[Description], int]
    # The terms, beside type tests, that are checked after the rule.
    checks: Callable[[Description, Terms], list[str]]
    # The types whose values tell two results apart, however alike their words are.
    meant: Collection[str] = ()
    # The goals that open an alternative which costs at least so much.
    guards: Callable[[int], list[str]] = lambda _cost: []
    # The goal that holds where a leaning may be left open, if it ever may.
    leans: str | None = None


def prolog_variable(name: str) -> str:
    """A rule's variable, kept apart from those that the compiler makes."""
    return "S_" + re.sub(r"[^A-Za-z0-9_]", lambda match: f"u{ord(match[0])}", name)


def literal_category(literal: Literal) -> str:
    return '"' + "|".join(literal.spellings) + '"'


def item_category(item: Symbol | Literal) -> str:
    return item.category if isinstance(item, Symbol) else literal_category(item)


def _terms_of(encoding: Encoding, description: Description, variant: Variant) -> Terms:
    named = {prolog_variable(name): node for name, node in description.roots.items()}
    others = [*(test.referent for test in description.tests), *(node for node, _ in description.marks)]
    if description is variant.rule.constraints.description:
        others += variant.rule.referents.values()
    others += [node for order in description.orders for node in (order.earlier, order.later)]
    if description is variant.rule.constraints.description and (introduced := variant.rule.introduced):
        others += [introduced.referent, *introduced.arguments]
    return Terms(encoding, named, others, variant.rule.source.position)


def test_terms(description: Description, terms: Terms, ontology: Ontology) -> list[str]:
    """Each type test as `typed(Referent, Types, Wanted)`."""
    return [f"typed({arguments})" for arguments in _tests(description, terms, ontology)]


def _tests(description: Description, terms: Terms, ontology: Ontology) -> list[str]:
    return [
        f"{terms.term(test.referent)}, {type_set(ontology.expand(test.types, test.position))}, "
        f"{'false' if test.negated else 'true'}"
        for test in description.tests
    ]


def mark_terms(description: Description, terms: Terms) -> list[str]:
    return [f"{terms.term(referent)}-{atom(attribute)}" for referent, attribute in description.marks]


def filler_clauses(rules: RuleSet, encoding: Encoding) -> Iterator[str]:
    """`filler(Category, Sign)` for each phrase that a rule displaces."""
    for variant in rules.variants:
        if moved := variant.rule.source.displaced:
            body = RuleClause(rules, encoding, variant)
            yield clause(f"filler({atom(moved.category)}, {body.sign(moved)})", body.goals)


class RuleClause:
    """The body of one clause for a rule, built goal by goal."""

    def __init__(self, rules: RuleSet, encoding: Encoding, variant: Variant) -> None:
        self._rules, self._encoding, self.variant = rules, encoding, variant
        self.rule = variant.rule
        self.description = self.rule.constraints.description
        self.terms = _terms_of(encoding, self.description, variant)
        self.goals = self.terms.aliases()
        self._waiting = list(self.rule.constraints.choices)
        # The list of what is left to check after the goals so far.
        self._checks = "[]"

    def sign(self, symbol: Symbol) -> str:
        """The variable of a non-terminal, once the goals say what it is."""
        self.terms.term(self.description.roots[symbol.variable])
        self.add()
        return prolog_variable(symbol.variable)

    def add(self, *goals: str) -> None:
        self.goals += [*self.terms.equations(), *goals]

    def define_all(self) -> None:
        for node in self.description.roots.values():
            self.terms.term(node)
        self.add()

    def link(self) -> str:
        """The referents of the unit that the rule introduces."""
        assert self.rule.introduced is not None
        nodes = (self.rule.introduced.referent, *self.rule.introduced.arguments)
        terms = [self.terms.term(node) for node in nodes]
        return f"link({', '.join(terms + [f'referent({ABSENT}, _)'] * (4 - len(terms)))})"

    def order(self, mode: str) -> list[str]:
        """The daughters and relations that the rule's annotation for a mode names."""
        known = {*self.description.roots, *(choice.name for choice in self.rule.constraints.choices)}
        for note in self.rule.source.annotations:
            if note.name not in ("parse", "generate"):
                raise GrammarError(
                    note.position, f"'@{note.name}' is unknown; the annotations are @parse and @generate."
                )
            for name in (str(argument) for argument in note.arguments if str(argument) != ON_DEMAND):
                if name not in known:
                    raise GrammarError(note.position, f"'{name}' is neither a daughter nor a relation with a choice.")
        return [name for name in self.rule.source.annotated(mode) if name != ON_DEMAND]

    def choose(self, mode: Mode, name: str | None = None) -> None:
        """Add the choices of a named relation, or all that are left."""
        chosen = [choice for choice in self._waiting if name in (None, choice.name)]
        if chosen:
            self.define_all()
        for choice in chosen:
            self._waiting.remove(choice)
            self.add(self._choice(choice, mode, self._checks, mode.cost(self.description)))
            self._checks = f"Checks{choice.number}"

    def test_types(self) -> None:
        """Add the type tests that hold in every alternative."""
        goals, self._checks = self._type_tests(self.description, self.terms, "Tested", self._checks)
        self.add(*goals)

    def test_trace(self) -> None:
        """Add the test that some filler could stand for the variant's trace, if it has one."""
        if trace := self.variant.trace:
            self.add(f"\\+ \\+ filler({atom(trace.category)}, {self.sign(trace)})")

    def outcome(self, mode: Mode) -> tuple[list[str], str]:
        """The parts of the rule's own cost, and the list of terms to check."""
        return _outcome(self.rule.constraints, self.terms, mode, self._checks)

    def choices(self) -> str:
        """The branch taken at each choice. The term is copied with each phrase, and a list would be thrice its size."""
        numbers = sorted(choice.number for part in self.rule.constraints.all() for choice in part.choices)
        return f"choices({', '.join(f'Choice{number}' for number in numbers)})"

    def how(self, parts: Iterable[str]) -> str:
        return f"rule({self.variant.number}, {self.choices()}, {listed(parts)})"

    def gaps(self) -> tuple[dict[Symbol, str], str, list[str]]:
        """The gap of each daughter and of the mother, and the goals that relate them."""
        source, trace = self.rule.source, self.variant.trace
        symbols = [item for item in self.variant.present if isinstance(item, Symbol)]
        gaps = dict.fromkeys(symbols, "none")
        passing = []
        for index, symbol in enumerate(symbols):
            if symbol.category in self._rules.markers:
                if index + 1 == len(symbols):
                    raise GrammarError(source.position, f"'{symbol.category}' needs a phrase after it for its trace.")
                gaps[symbol], gaps[symbols[index + 1]] = f"filler(Moved{index})", f"trace(Moved{index})"
            elif gaps[symbol] == "none" and {symbol.category, source.mother.category} <= self._rules.transparent:
                passing.append(symbol)
        if moved := source.displaced or trace:
            kind = "filler" if source.displaced else "trace"
            return gaps, f"{kind}({atom(moved.category)}-{prolog_variable(moved.variable)})", []
        gaps.update((symbol, f"Gap{index}") for index, symbol in enumerate(passing))
        if len(passing) < 2:
            return gaps, "Gap0" if passing else "none", []
        return gaps, "Gap", [f"one_gap({listed(gaps[symbol] for symbol in passing)}, Gap)"]

    def _choice(self, choice: Choice, mode: Mode, checks: str, spent: int) -> str:
        """A disjunction, whose variable `ChecksN` is the list `checks` with those of the branch taken.

        `spent` is the cost of the rule, and of the branches around the choice.
        """
        decisive = [
            decisive_values(choice.branches[index:], self._encoding, mode.cost, mode.meant)
            for index in range(len(choice.branches))
        ]
        branches = disjunction(
            mode.guards(spent + branch.least(mode.cost)) + self._branch(choice, n, decisive[n], mode, checks, spent)
            for n, branch in enumerate(choice.branches)
        )
        commits = any(values is not None for values in decisive)
        made = f"prolog_current_choice(Point{choice.number}),\n    " * commits + branches
        if mode.leans and (found := leaning(choice, self._encoding, mode.meant)):
            return f"(   {self._left_open(choice.number, found, mode.leans, checks)}\n    ;   {made}\n    )"
        return made

    def _left_open(self, number: int, found: Leaning, allowed: str, checks: str) -> str:
        """A condition and its goals. A value of which something is known may already lean, and is decided at once."""
        terms = _terms_of(self._encoding, found.either, self.variant).scoped(f"Open{number}_")
        value, usual = terms.variable(found.node), self._encoding.value_term(found.node.type, found.usual)
        for node in found.either.roots.values():
            terms.term(node)
        equations = terms.equations()
        either = next(goal for goal in equations if goal.startswith(f"{value} = "))
        condition = [
            *terms.aliases(),
            *(goal for goal in equations if goal != either),
            f"( var(Choice{number}) -> {allowed}, var({value}) ; true )",
            f"Choice{number} = open",
        ]
        goals = [either, f"Extra{number} = 0", f"Checks{number} = [leaning({value}, {usual}, {found.doubt})|{checks}]"]
        return "\n    ->  ".join(",\n        ".join(part) for part in (condition, goals))

    def _branch(
        self, choice: Choice, index: int, decisive: list[Node] | None, mode: Mode, earlier: str, spent: int
    ) -> list[str]:
        """With `decisive` values, the branch cuts the later ones where those were known and its tests are decided."""
        branch, prefix = choice.branches[index], f"A{choice.number}_{index}_"
        terms = _terms_of(self._encoding, branch.description, self.variant).scoped(prefix)
        probes = {terms.variable(node): node for node in decisive or ()}
        for node in branch.description.roots.values():
            terms.term(node)
        goals, checks = self._type_tests(branch.description, terms, f"{prefix}Checks", earlier)
        if decisive is not None:
            sure = [f"{checks} == {earlier}"] * bool(goals) + [f"{prefix}Known == true"] * bool(probes)
            cut = f"prolog_cut_to(Point{choice.number})"
            goals.append(f"( {', '.join(sure)} -> {cut} ; true )" if sure else cut)
        for nested in branch.choices:
            goals.append(self._choice(nested, mode, checks, spent + mode.cost(branch.description)))
            checks = f"Checks{nested.number}"
        costs, checks = _outcome(branch, terms, mode, checks)
        goals += [
            f"Choice{choice.number} = {index}",
            f"Extra{choice.number} = {' + '.join(costs) or 0}",
            f"Checks{choice.number} = {checks}",
        ]
        return [*terms.aliases(), *self._probed(terms.equations(), probes, f"{prefix}Known"), *goals]

    def _probed(self, equations: list[str], probes: dict[str, Node], flag: str) -> list[str]:
        """The equations, with a flag that says whether the probed values were known before they were given."""
        if not probes:
            return equations
        sets = self._encoding.disjunctive
        known = ", ".join(f"{'ground' if node.type in sets else 'nonvar'}({name})" for name, node in probes.items())
        values = [goal for goal in equations if goal.partition(" ")[0] in probes]
        structure = [goal for goal in equations if goal not in values]
        return [*structure, f"( {known} -> {flag} = true ; {flag} = false )", *values]

    def _type_tests(self, description: Description, terms: Terms, prefix: str, checks: str) -> tuple[list[str], str]:
        """Goals that decide each test whose type is known by then, and the list `checks` with the other tests."""
        goals = []
        for number, test in enumerate(_tests(description, terms, self._rules.language.ontology)):
            goals.append(f"tested({test}, Memo, {checks}, {prefix}{number})")
            checks = f"{prefix}{number}"
        return goals, checks


def _outcome(constraints: Constraints, terms: Terms, mode: Mode, checks: str) -> tuple[list[str], str]:
    cost, own = mode.cost(constraints.description), mode.checks(constraints.description, terms)
    costs = ([str(cost)] if cost else []) + [f"Extra{choice.number}" for choice in constraints.choices]
    return costs, f"[{', '.join(own)}|{checks}]" if own else checks
