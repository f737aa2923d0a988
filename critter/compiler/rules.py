"""Phrase rules, checked and put in the form from which both programs are compiled."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from critter.compiler.statements import ARGUMENTS, LanguageSource
from critter.errors import GrammarError, Position
from critter.limits import MAX_OPTIONAL_ITEMS
from critter.lkb.descriptions import Description, InconsistencyError, TypeSystem
from critter.lkb.hierarchy import suggestion
from critter.lkb.structures import ClashError, Node
from critter.notation.syntax import Disjunction, Goals, Literal, Rule, Symbol


class Introduced(NamedTuple):
    """The abstract unit that a rule means, with its referent and those of its arguments."""

    unit: str
    referent: Node
    arguments: tuple[Node, ...]


@dataclass
class Constraints:
    """What always holds, and the choices that are left to run time. `in_context` adds what holds around a branch."""

    description: Description
    choices: list["Choice"]
    in_context: Description

    def all(self) -> Iterator["Constraints"]:
        yield self
        for choice in self.choices:
            for branch in choice.branches:
                yield from branch.all()

    def least(self, cost: Callable[[Description], int]) -> int:
        """What the cheapest alternative costs."""
        inner = (min(branch.least(cost) for branch in choice.branches) for choice in self.choices)
        return cost(self.description) + sum(inner)


class Choice(NamedTuple):
    """A disjunction. `number` tells it from the others of its rule."""

    name: str
    number: int
    branches: list[Constraints]


@dataclass
class CheckedRule:
    """A rule with its goals solved. `head` is the daughter that has the mother's meaning, if any has."""

    source: Rule
    constraints: Constraints
    head: Symbol | None
    introduced: Introduced | None
    # The daughters that can carry a meaning, and the referent of each variable.
    meaningful: frozenset[str]
    referents: dict[str, Node]


class Variant(NamedTuple):
    """A rule with its optional terminals settled, and perhaps one daughter left as a trace."""

    number: int
    rule_number: int
    rule: CheckedRule
    items: tuple[Symbol | Literal, ...]
    trace: Symbol | None
    written: bool

    @property
    def present(self) -> list[Symbol | Literal]:
        return [item for item in self.items if item != self.trace]


class RuleSet:
    """The rules of a language. `contentful` names the word categories that have words with a meaning."""

    def __init__(self, language: LanguageSource, contentful: Collection[str]) -> None:
        self.language = language
        self._meaningless = set(language.word_categories) - set(contentful)
        self.start, self.fragment = (self._declared(name) for name in ("start", "fragment"))
        if not self.start:
            raise GrammarError(Position(f"grammars/{language.name}", 0), "no start(Category) is declared.")
        self.transparent = {
            self.category(name, fact.position) for fact in language.facts.all("transparent") for name in fact.values
        }
        self.markers = {rule.mother.category for rule in language.rules if rule.displaced}
        self._displaced = {rule.displaced.category for rule in language.rules if rule.displaced}
        self.rules = [self._check(rule) for rule in language.rules]
        self.variants: list[Variant] = []
        for number, rule in enumerate(self.rules):
            for items, trace, written in self._variations(rule):
                self.variants.append(Variant(len(self.variants), number, rule, items, trace, written))

    def _declared(self, fact: str) -> str:
        settings = self.language.facts.all(fact)
        return self.category(settings[-1].values[0], settings[-1].position) if settings else ""

    def category(self, name: str, position: Position) -> str:
        if name not in self.language.categories:
            raise GrammarError(position, f"'{name}' is not a category{suggestion(name, self.language.categories)}")
        return name

    def _check(self, rule: Rule) -> CheckedRule:
        system = self.language.system
        daughters = [item for item in rule.items if isinstance(item, Symbol)]
        symbols = [rule.mother, *daughters, *([rule.displaced] if rule.displaced else [])]
        if len({symbol.variable for symbol in symbols}) < len(symbols):
            raise GrammarError(rule.position, "each non-terminal of a rule needs a variable of its own.")
        types = {s.variable: self.language.categories[self.category(s.category, rule.position)] for s in symbols}
        description = Description({variable: system.unifier.new(name) for variable, name in types.items()})
        solver = _Solver(system)
        constraints = solver.solve(description, system.relations.expand(rule.goals))
        introduced = self._introduced(description, rule)
        referents = {variable: system.unifier.follow(description.roots[variable], ("sem",)) for variable in types}
        meaningful = frozenset(d.variable for d in daughters if d.category not in self._meaningless)
        checked = CheckedRule(rule, constraints, None, introduced, meaningful, referents)
        checked.head = _semantic_head(checked, daughters)
        self._check_nothing_lost(checked, daughters)
        self._check_no_loop(checked)
        for part in constraints.all():
            for test in part.description.tests:
                self.language.ontology.expand(test.types, test.position)
        return checked

    def _introduced(self, description: Description, rule: Rule) -> Introduced | None:
        system = self.language.system
        if not description.calls:
            return None
        call = description.calls[0]
        if len(description.calls) > 1 or call.name != "means":
            raise GrammarError(rule.position, "a rule may have one `means`, and none of the goals of lexical entries.")
        unit = str(call.arguments[1])
        if unit not in self.language.ontology.units:
            known = self.language.ontology.units
            raise GrammarError(call.position, f"'{unit}' is not an abstract unit{suggestion(unit, known)}")
        terms = (call.arguments[0], *call.arguments[2:])
        referent, *arguments = (system.referent_at(description, term, call.position) for term in terms)
        return Introduced(unit, referent, tuple(arguments))

    def _check_nothing_lost(self, rule: CheckedRule, daughters: list[Symbol]) -> None:
        linked = [rule.introduced.referent, *rule.introduced.arguments] if rule.introduced else []
        for daughter in daughters:
            if daughter.variable not in rule.meaningful or daughter == rule.head:
                continue
            if rule.referents[daughter.variable] in linked:
                continue
            if not any(self._shares_referent(part.description, daughter.variable) for part in rule.constraints.all()):
                cause = f"this rule loses the meaning of {daughter.variable}: nothing links it to the rest."
                raise GrammarError(rule.source.position, cause)

    def _shares_referent(self, description: Description, variable: str) -> bool:
        if variable not in description.roots:
            return False
        own = {node for _, node in description.roots[variable].walk() if self._holds_referent(node.type)}
        others = (root for name, root in description.roots.items() if name != variable)
        return any(node in own for root in others for _, node in root.walk())

    def _holds_referent(self, type_name: str) -> bool:
        hierarchy = self.language.system.hierarchy
        below = (hierarchy.value_type[f] for f in hierarchy.appropriate(type_name) if f not in ARGUMENTS)
        return type_name == "referent" or any(map(self._holds_referent, below))

    def _check_no_loop(self, rule: CheckedRule) -> None:
        source = rule.source
        daughter = source.items[0]
        if len(source.items) > 1 or not isinstance(daughter, Symbol) or daughter.category != source.mother.category:
            return
        first, second = rule.constraints.description.copy(), rule.constraints.description.copy()
        try:
            self.language.system.unifier.unify(first.roots[source.mother.variable], second.roots[daughter.variable])
        except ClashError:
            return
        cause = "this rule could loop: it applies to its own result. Make it change a feature."
        raise GrammarError(source.position, cause)

    def _variations(self, rule: CheckedRule) -> Iterator[tuple[tuple[Symbol | Literal, ...], Symbol | None, bool]]:
        source = rule.source
        if sum(len(_settlings(item)) > 1 for item in source.items) > MAX_OPTIONAL_ITEMS:
            raise GrammarError(source.position, f"a rule may have at most {MAX_OPTIONAL_ITEMS} optional words.")
        for chosen in product(*map(_settlings, source.items)):
            items = tuple(item for item, _ in chosen if item is not None)
            written = all(first for _, first in chosen)
            yield items, None, written
            if source.mother.category in self.transparent and len(items) > 1:
                for item in items:
                    if isinstance(item, Symbol) and item.category in self._displaced and item != rule.head:
                        yield items, item, written


def _settlings(item: Symbol | Literal) -> list[tuple[Symbol | Literal | None, bool]]:
    """The ways an item can appear, each with whether it is the one written."""
    if isinstance(item, Symbol) or "" not in item.spellings:
        return [(item, True)]
    spelled = replace(item, spellings=tuple(spelling for spelling in item.spellings if spelling))
    return [(spelled, item.spellings[0] != ""), (None, item.spellings[0] == "")]


def _semantic_head(rule: CheckedRule, daughters: list[Symbol]) -> Symbol | None:
    position, meaning = rule.source.position, rule.referents[rule.source.mother.variable]
    for daughter in daughters:
        if daughter.marked_head and rule.referents[daughter.variable] is not meaning:
            raise GrammarError(position, f"{daughter.variable} is marked ^, but the mother does not have its meaning.")
        if daughter.marked_head and daughter.variable not in rule.meaningful:
            raise GrammarError(position, f"{daughter.variable} is marked ^, but no {daughter.category} has a unit.")
    heads = [d for d in daughters if d.variable in rule.meaningful and rule.referents[d.variable] is meaning]
    introduces = rule.introduced is not None and rule.introduced.referent is meaning
    if len(heads) + introduces > 1:
        raise GrammarError(position, "this rule doubles a meaning: the mother has it from two places.")
    if not heads and not introduces:
        raise GrammarError(position, "the mother has no meaning: share it with a daughter, or give it with `means`.")
    return heads[0] if heads else None


class _Solver:
    """Solves a rule's goals as far as is possible before run time."""

    def __init__(self, system: TypeSystem) -> None:
        self._system = system
        self.choices = 0

    def solve(self, description: Description, goals: Goals) -> Constraints:
        self._system.apply(description, goals)
        return Constraints(description, self._open_choices(description, description), description)

    def _open_choices(self, own: Description, context: Description) -> list[Choice]:
        """The disjunctions of `own`. A branch that clashes with `context` is dropped, and a lone one merged."""
        choices = []
        while own.disjunctions:
            disjunction = own.disjunctions.pop(0)
            viable = self._viable(disjunction, context)
            if len(viable) > 1:
                self.choices += 1
                choices.append(Choice(disjunction.name, self.choices, [self._branch(*pair) for pair in viable]))
                continue
            self._system.apply(own, viable[0][0])
            if context is not own:
                self._system.apply(context, viable[0][0])
        return choices

    def _viable(self, disjunction: Disjunction, context: Description) -> list[tuple[Goals, Description]]:
        viable, failures = [], []
        for branch in disjunction.branches:
            try:
                self._system.apply(combined := context.copy(), branch)
                viable.append((branch, combined))
            except InconsistencyError as error:
                failures.append(error)
        if not viable:
            raise failures[0]
        return viable

    def _branch(self, goals: Goals, combined: Description) -> Constraints:
        own = Description({name: Node(node.resolved().type) for name, node in combined.roots.items()})
        self._system.apply(own, goals)
        if own.calls or own.orders:
            raise GrammarError(goals[0].position, "'means' and 'ordered' cannot stand in one alternative alone.")
        return Constraints(own, self._open_choices(own, combined), combined)
