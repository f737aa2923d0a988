"""Lexical rules: entries derived from other entries."""

from typing import NamedTuple

from critter.compiler.statements import LanguageSource
from critter.errors import GrammarError
from critter.lkb.descriptions import SELF, Description
from critter.lkb.structures import ClashError
from critter.notation.syntax import Call, Equation, LexicalRule, Path


class Stem(NamedTuple):
    """An entry before inflection. `derivation` names the suffix that spells it, if it is a new word."""

    word_class: str
    description: Description
    rules: tuple[LexicalRule, ...] = ()
    derivation: str | None = None


class LexicalRules:
    """Applies each rule once, in the order of the files, to an entry and to what earlier rules made of it.

    The result keeps every feature of the source that the rule does not mention on the result.
    """

    def __init__(self, language: LanguageSource) -> None:
        self._system = language.system
        self._rules = [(rule, self._describe(rule)) for rule in language.lexical_rules]

    def closure(self, stem: Stem) -> list[Stem]:
        stems = [stem]
        for rule, description in self._rules:
            stems += [made for source in stems if (made := self._apply(rule, description, source))]
        return stems

    def _describe(self, rule: LexicalRule) -> Description:
        system, hierarchy = self._system, self._system.hierarchy
        source, result = (hierarchy.require(symbol.category, rule.position) for symbol in (rule.source, rule.result))
        goals = system.relations.expand(rule.goals)
        paths = [term for goal in goals if isinstance(goal, Equation) for term in (goal.left, goal.right)]
        paths += [term for goal in goals if isinstance(goal, Call) for term in goal.arguments]
        changed = {
            p.parts[1] for p in paths if isinstance(p, Path) and p.parts[0] == rule.result.variable and p.parts[1:]
        }
        common = set(hierarchy.appropriate(source)) & set(hierarchy.appropriate(result))
        excepted = tuple((changed - {"sem"}) & common)
        keep = Equation(Path((rule.result.variable,)), "=", Path((rule.source.variable,)), excepted, rule.position)
        description = Description(
            {rule.source.variable: system.unifier.new(source), rule.result.variable: system.unifier.new(result)}
        )
        system.apply(description, (*goals, keep))
        if description.disjunctions:
            raise GrammarError(rule.position, "a lexical rule cannot have alternatives; write one rule for each.")
        return description

    def _apply(self, rule: LexicalRule, pattern: Description, stem: Stem) -> Stem | None:
        if stem.derivation or not self._system.hierarchy.subsumes(rule.source.category, stem.word_class):
            return None
        applied, source = pattern.copy(), stem.description.copy()
        try:
            self._system.unifier.unify(applied.roots[rule.source.variable], source.roots[SELF])
        except ClashError:
            return None
        made = Description(
            {SELF: applied.roots[rule.result.variable]},
            source.tests + applied.tests,
            source.marks + applied.marks,
            source.avoid + applied.avoid,
            source.doubt + applied.doubt,
        )
        derivation = next((str(call.arguments[0]) for call in applied.calls if call.name == "spelled"), None)
        return Stem(rule.result.category, made, (*stem.rules, rule), derivation)
