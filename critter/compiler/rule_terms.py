"""The Prolog goals that the parser's and the generator's clauses for a rule have in common."""

import re
from collections.abc import Callable, Iterable, Iterator

from critter.compiler.encoding import ABSENT, Encoding, Terms
from critter.compiler.prolog_text import atom, clause, disjunction, listed, type_set
from critter.compiler.rules import Choice, Constraints, RuleSet, Variant
from critter.errors import GrammarError
from critter.lkb.descriptions import Description
from critter.notation.syntax import Literal, Symbol
from critter.semantics.ontology import Ontology

# In `@generate(on_demand)`: build the phrase only when a rule asks for it, and so under that rule's constraints.
ON_DEMAND = "on_demand"
# What a mode keeps of one alternative: its cost, and the terms beside type tests that are checked after the rule.
Extras = Callable[[Description, Terms], tuple[int, list[str]]]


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
        self._undecided: list[str] = []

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
        names = []
        for note in self.rule.source.annotations:
            if note.name not in ("parse", "generate"):
                raise GrammarError(
                    note.position, f"'@{note.name}' is unknown; the annotations are @parse and @generate."
                )
            for name in (str(argument) for argument in note.arguments if str(argument) != ON_DEMAND):
                if name not in known:
                    raise GrammarError(note.position, f"'{name}' is neither a daughter nor a relation with a choice.")
                names += [name] if note.name == mode else []
        return names

    def choose(self, extras: Extras, name: str | None = None) -> None:
        """Add the choices of a named relation, or all that are left."""
        chosen = [choice for choice in self._waiting if name in (None, choice.name)]
        if chosen:
            self.define_all()
        for choice in chosen:
            self._waiting.remove(choice)
            self.add(self._choice(choice, extras))

    def test_types(self) -> None:
        """Add the type tests that hold in every alternative."""
        goals, self._undecided = self._type_tests(self.description, self.terms, "Test")
        self.add(*goals)

    def test_trace(self) -> None:
        """Add the test that some filler could stand for the variant's trace, if it has one."""
        if trace := self.variant.trace:
            self.add(f"\\+ \\+ filler({atom(trace.category)}, {self.sign(trace)})")

    def outcome(self, extras: Extras) -> tuple[list[str], list[str]]:
        """The parts of the rule's own cost, and the terms to check, in nested lists."""
        costs, checks = _outcome(self.rule.constraints, self.terms, extras)
        return costs, self._undecided + checks

    def choices(self) -> str:
        return listed(f"Choice{number}" for number in range(1, self.rule.choice_count + 1))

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

    def _choice(self, choice: Choice, extras: Extras) -> str:
        return disjunction(self._branch(choice, index, branch, extras) for index, branch in enumerate(choice.branches))

    def _branch(self, choice: Choice, index: int, branch: Constraints, extras: Extras) -> list[str]:
        prefix = f"A{choice.number}_{index}_"
        terms = _terms_of(self._encoding, branch.description, self.variant).scoped(prefix)
        for node in branch.description.roots.values():
            terms.term(node)
        inner = [self._choice(nested, extras) for nested in branch.choices]
        tests, undecided = self._type_tests(branch.description, terms, f"{prefix}Test")
        costs, checks = _outcome(branch, terms, extras)
        results = [
            f"Choice{choice.number} = {index}",
            f"Extra{choice.number} = {' + '.join(costs) or 0}",
            f"Checks{choice.number} = {joined(undecided + checks)}",
        ]
        return [*terms.aliases(), *terms.equations(), *tests, *inner, *results]

    def _type_tests(self, description: Description, terms: Terms, prefix: str) -> tuple[list[str], list[str]]:
        """Goals that decide each test whose type is known by then, and the variables that hold the other tests."""
        tests = _tests(description, terms, self._rules.language.ontology)
        names = [f"{prefix}{number}" for number in range(len(tests))]
        return [f"tested({test}, Memo, {name})" for test, name in zip(tests, names, strict=True)], names


def joined(checks: list[str]) -> str:
    """Checks as one term, which is a check or a list of such terms."""
    return checks[0] if len(checks) == 1 else listed(checks)


def _outcome(constraints: Constraints, terms: Terms, extras: Extras) -> tuple[list[str], list[str]]:
    cost, checks = extras(constraints.description, terms)
    numbers = [choice.number for choice in constraints.choices]
    costs = ([str(cost)] if cost else []) + [f"Extra{number}" for number in numbers]
    return costs, checks + [f"Checks{number}" for number in numbers]
