"""A language's rules and words, applied to signs one at a time."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations, product
from typing import NamedTuple

from critter.compiler.encoding import LEXICAL_FEATURES
from critter.compiler.rules import CheckedRule, Choice, Variant
from critter.compiler.statements import ARGUMENTS
from critter.compiler.tables import Word
from critter.lkb.descriptions import SELF, Description, Test
from critter.lkb.hierarchy import TOP
from critter.lkb.structures import ClashError, FeaturePath, Node
from critter.notation.syntax import Symbol
from critter.pipeline.grammar import Language
from critter.workbench.why.signs import (
    ABSENT,
    Clash,
    FailedTest,
    Fault,
    Gap,
    MissingSchema,
    Predication,
    Sign,
    Value,
    disagreements,
    identity,
    identity_of,
    prune,
    referent,
    types_in,
    unlikeliness,
    value_at,
)

# The variables under which a rule or a word holds the referents of its unit and of the unit's arguments.
LINK = ("the node", "ARG1", "ARG2", "ARG3")
# The distance of signs that are about different nodes, or that differ in too much to be worth reporting.
FAR = 100
_FEW = 3

# The sign given to each variable of a rule.
Bound = Mapping[str, Sign]


class Outcome(NamedTuple):
    """The sign that a rule or a word makes. `marks` pairs the identity of a referent with an attribute expressed."""

    sign: Sign
    doubt: int
    avoid: int
    marks: tuple[tuple[str, str], ...]
    faults: tuple[Fault, ...]


@dataclass
class _Alternative:
    """A rule with one branch taken of each choice, and what can be checked of it without unifying."""

    description: Description
    values: dict[str, list[tuple[FeaturePath, frozenset[str]]]] = field(default_factory=dict)
    tests: dict[str, list[tuple[FeaturePath, Test]]] = field(default_factory=dict)
    shared: list[tuple[str, FeaturePath, str, FeaturePath]] = field(default_factory=list)


class RuleBook:
    """Equal signs are one object, so that what a rule makes of them is worked out once."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._compiled = language.compiled
        self.rules = self._compiled.rules
        self._unifier = self._compiled.source.system.unifier
        self._ontology = language.tables.ontology
        self._alternatives: dict[int, list[_Alternative]] = {}
        self._signs: dict[tuple[object, ...], Sign] = {}
        self._misfits: dict[tuple[int, str, Sign], list[int]] = {}
        self._distances: dict[tuple[object, ...], list[int]] = {}
        self._outcomes: dict[tuple[object, ...], list[Outcome]] = {}
        # A measure of the work done, which keeps results the same on any machine.
        self.steps = 0

    def word(self, word: Word, cell: int, link: Bound | None = None) -> Outcome | None:
        """A form of a word, with any faults. In generation, `link` gives the referents of its node."""
        stem, inflection = self._compiled.lexicon.descriptions(word, cell)
        description = stem.copy()
        self._merge(description, inflection)
        root = description.roots[SELF].resolved()
        if word.unit:
            referents = [self._unifier.follow(root, (feature,)) for feature in ("sem", *ARGUMENTS)]
            description.roots.update(zip(LINK, referents, strict=True))
        self._erase_class(root)
        description.doubt, description.avoid = word.doubt + inflection.doubt, word.avoid + inflection.avoid
        unit = None if link or not word.unit else Predication(word.unit, word.position, root, ())
        return self._apply(_Alternative(description.copy()), link or {}, SELF, unit, None, FAR)

    def distance(self, variant: Variant, bound: Bound) -> int:
        """A lower bound on the number of faults that a rule finds in these daughters."""
        return min(self._distances_of(variant, bound), default=FAR)

    def outcomes(self, variant: Variant, bound: Bound, faults: int = 0) -> list[Outcome]:
        """What a rule makes of its daughters, if exactly that many faults are overlooked."""
        key = (variant.number, faults, *bound.values())
        if key not in self._outcomes:
            source, introduced = variant.rule.source, variant.rule.introduced
            unit = Predication(introduced.unit, source.position, Node(), ()) if introduced else None
            made = [
                self._apply(alternative, bound, source.mother.variable, unit, variant, faults)
                for alternative, distance in zip(self._of(variant), self._distances_of(variant, bound), strict=True)
                if distance <= faults
            ]
            self._outcomes[key] = [outcome for outcome in made if outcome and len(outcome.faults) == faults]
        return self._outcomes[key]

    def nearest(self, variant: Variant, bound: Bound) -> Outcome | None:
        """The outcome with the fewest faults, where there are few."""
        for faults in range(self.distance(variant, bound), _FEW + 1):
            if outcomes := self.outcomes(variant, bound, faults):
                return min(outcomes, key=lambda outcome: sum(map(unlikeliness, outcome.faults)) + outcome.avoid)
        return None

    def passes_gaps(self, variant: Variant, bound: Bound) -> bool:
        """Whether each filler meets its trace, and any other trace may go up to the mother."""
        symbols, source = daughters(variant), variant.rule.source
        room = not (source.displaced or variant.trace) and source.mother.category in self.rules.transparent
        filler = None
        for symbol in symbols:
            gap = bound[symbol.variable].gap
            if filler:
                if not gap or gap[:2] != ("trace", filler.category):
                    return False
                filler = None
            elif symbol.category in self.rules.markers:
                filler = gap
            elif gap:
                if not room or symbol.category not in self.rules.transparent:
                    return False
                room = False
        return True

    def _of(self, variant: Variant) -> list[_Alternative]:
        if variant.rule_number not in self._alternatives:
            rule = variant.rule
            whole = rule.constraints.description
            referents = (rule.introduced.referent, *rule.introduced.arguments) if rule.introduced else ()
            roots = whole.roots | dict(zip(LINK, referents, strict=False))
            linked = Description(roots, whole.tests, whole.marks, whole.avoid, whole.doubt).copy()
            self._alternatives[variant.rule_number] = [
                self._prepared(description, rule) for description in self._chosen(linked, rule.constraints.choices)
            ]
        return self._alternatives[variant.rule_number]

    def _chosen(self, description: Description, choices: Sequence[Choice]) -> Iterator[Description]:
        if not choices:
            yield description
            return
        for branch in choices[0].branches:
            try:
                self._merge(combined := description.copy(), branch.description)
            except ClashError:
                continue
            yield from self._chosen(combined, [*branch.choices, *choices[1:]])

    def _merge(self, description: Description, other: Description) -> None:
        other = other.copy()
        for name, node in other.roots.items():
            self._unifier.unify(description.roots.setdefault(name, node), node)
        description.tests += other.tests
        description.marks += other.marks
        description.avoid += other.avoid
        description.doubt += other.doubt

    def _erase_class(self, root: Node) -> None:
        """Word classes and their features serve the lexicon alone."""
        root.type = (self._compiled.encoding.concrete(root.type) or [TOP])[-1]
        root.arcs = {feature: node for feature, node in root.arcs.items() if feature not in LEXICAL_FEATURES}

    def _prepared(self, description: Description, rule: CheckedRule) -> _Alternative:
        description.roots = {n: node for n, node in description.roots.items() if n in rule.referents or n in LINK}
        for name in rule.referents:
            self._erase_class(description.roots[name].resolved())
        for name in LINK[1:] if rule.introduced else ():
            description.roots.setdefault(name, referent(ABSENT))
        alternative = _Alternative(description := description.copy())
        prune([*description.roots.values(), *(t.referent for t in description.tests), *dict(description.marks)])
        paths = {name: list(root.walk()) for name, root in description.roots.items()}
        for name, found in paths.items():
            alternative.values[name] = [(path, node.values) for path, node in found if node.values]
            alternative.tests[name] = [(p, t) for p, node in found for t in description.tests if t.referent is node]
        given = [name for name in paths if name != rule.source.mother.variable]
        for first, second in combinations(given, 2):
            pairs = [(p, q) for (p, one), (q, other) in product(paths[first], paths[second]) if one is other]
            outermost = [(p, q) for p, q in pairs if not (p and q and p[-1] == q[-1] and (p[:-1], q[:-1]) in pairs)]
            alternative.shared += [(first, p, second, q) for p, q in outermost]
        return alternative

    def _distances_of(self, variant: Variant, bound: Bound) -> list[int]:
        key = (variant.rule_number, *bound.items())
        if key not in self._distances:
            self.steps += 1
            own = zip(*(self._misfits_of(variant, name, sign) for name, sign in bound.items()), strict=True)
            self._distances[key] = [
                distance if distance > _FEW else distance + _conflicts(alternative, bound)
                for alternative, distance in zip(self._of(variant), map(sum, own), strict=False)
            ]
        return self._distances[key]

    def _misfits_of(self, variant: Variant, name: str, sign: Sign) -> list[int]:
        """For each alternative, how many of its own conditions on a variable a sign breaks."""
        key = (variant.rule_number, name, sign)
        if key not in self._misfits:
            self._misfits[key] = counts = []
            for alternative in self._of(variant):
                values = ((value_at(sign.root, path), wanted) for path, wanted in alternative.values.get(name, ()))
                tested = alternative.tests.get(name, ())
                tests = ((identity_of(value_at(sign.root, path)), test) for path, test in tested)
                counts.append(
                    sum(wanted.isdisjoint(node.values) for node, wanted in values if node and node.values)
                    + sum(not self._meets(test, found) for found, test in tests if found)
                )
        return self._misfits[key]

    def _meets(self, test: Test, name: str) -> bool:
        allowed = self._ontology.expand(test.types, test.position)
        return (name != ABSENT and self._ontology.fits(types_in(name), allowed)) != test.negated

    def _apply(
        self,
        alternative: _Alternative,
        bound: Bound,
        mother: str,
        unit: Predication | None,
        variant: Variant | None,
        tolerance: int,
    ) -> Outcome | None:
        faults: list[Fault] = []
        # Unification is destructive, so after a clash it starts again, without the daughter's value.
        while True:
            self.steps += 10
            description = alternative.description.copy()
            signs = {name: sign.copy({}) for name, sign in bound.items()}
            for fault in faults:
                if isinstance(fault, Clash) and (owner := value_at(signs[fault.found.variable].root, fault.found.path)):
                    owner.values = None
            clash = self._unify(alternative, description, signs, bound)
            if clash is None:
                break
            if clash in faults or len(faults) == tolerance:
                return None
            faults.append(clash)
        roots = description.roots
        # A node's attribute would clash again wherever the node is met, so once overlooked it is left open.
        for fault in faults:
            if isinstance(fault, Clash) and not self._ontology.attributes.keys().isdisjoint(fault.found.path[-1:]):
                self._unifier.follow(roots[fault.found.variable], fault.found.path).values = None
        sign = Sign(roots[mother], None, description.tests, [], [])
        for daughter in signs.values():
            sign.tests += daughter.tests
            sign.predications += daughter.predications
            description.marks += daughter.marks
        if unit and LINK[0] not in bound:
            arguments = tuple(roots[name] for name in LINK[1:])
            sign.predications.append(unit._replace(referent=roots[LINK[0]], arguments=arguments))
        try:
            sign.gap = self._gap(variant, roots, signs) if variant else None
            doubt = description.doubt + self._check_schemas(sign, faults)
        except ClashError:
            return None
        self._check_tests(sign, faults)
        if len(faults) > tolerance:
            return None
        marks = tuple((name, attribute) for node, attribute in description.marks if (name := identity_of(node)))
        sign.marks = [] if variant else [mark for mark in description.marks if not identity_of(mark[0])]
        sign = sign.copy({})
        prune(sign.tops())
        return Outcome(self._signs.setdefault(sign.key(), sign), doubt, description.avoid, marks, tuple(faults))

    def _unify(self, alternative: _Alternative, rule: Description, signs: Bound, originals: Bound) -> Clash | None:
        for name, sign in signs.items():
            try:
                self._unifier.unify(rule.roots[name], sign.root)
            except ClashError as error:
                found = Value(name, error.path, str(value_at(sign.root, error.path) or ""))
                wanted = value_at(rule.roots[name], error.path)
                given = value_at(originals[name].root, error.path)
                if given and given.values:
                    found = found._replace(text=str(given))
                return Clash(found, str(wanted), _other_side(alternative, found, originals))
        return None

    def _gap(self, variant: Variant, roots: Mapping[str, Node], signs: Bound) -> Gap | None:
        waiting: list[Gap] = []
        for symbol in daughters(variant):
            if gap := signs[symbol.variable].gap:
                if waiting and waiting[-1].kind == "filler":
                    self._unifier.unify(waiting.pop().node, gap.node)
                else:
                    waiting.append(gap)
        displaced = variant.rule.source.displaced
        if moved := displaced or variant.trace:
            return Gap("filler" if displaced else "trace", moved.category, roots[moved.variable])
        return next(iter(waiting), None)

    def _check_schemas(self, sign: Sign, faults: list[Fault]) -> int:
        """Gives referents their types, and keeps the predications that still lack an argument's. Sums the doubts."""
        doubt, waiting = 0, []
        for predication in sign.predications:
            unit, position, own, arguments = predication
            predicate = self.language.tables.unit_types[unit]
            names = {number: identity_of(argument) for number, argument in enumerate(arguments, 1)}
            known = {number: types_in(name) for number, name in names.items() if name and name != ABSENT}
            parts = self._ontology.typed_as.get(unit, ())
            if all(names.get(number, ABSENT) for number in parts):
                types = tuple(sorted({name for number in parts for name in known.get(number, ())})) or (predicate,)
                self._unifier.unify(own, referent(identity(types)))
            schema = self._ontology.validating_schema(predicate, known)
            if known and not schema:
                faults.append(MissingSchema(unit, position, known))
            elif not all(names.values()):
                waiting.append(predication)
            elif known and schema:
                doubt += schema.doubt
        sign.predications = waiting
        return doubt

    def _check_tests(self, sign: Sign, faults: list[Fault]) -> None:
        named = [(test, identity_of(test.referent)) for test in sign.tests]
        faults += [FailedTest(test, types_in(name)) for test, name in named if name and not self._meets(test, name)]
        sign.tests = [test for test, name in named if not name]


def daughters(variant: Variant) -> list[Symbol]:
    """The non-terminals of a rule that are not left as a trace."""
    return [item for item in variant.present if isinstance(item, Symbol)]


def _conflicts(alternative: _Alternative, bound: Bound) -> int:
    """How many values the daughters disagree on, among those that the rule makes them share."""
    count = 0
    for first, here, second, there in alternative.shared:
        if first in bound and second in bound:
            one, other = value_at(bound[first].root, here), value_at(bound[second].root, there)
            if one and other:
                names = identity_of(one), identity_of(other)
                if names[0] != names[1] and all(names):
                    return FAR
                count += sum(1 for _ in disagreements(one, other))
    return count


def _other_side(alternative: _Alternative, found: Value, bound: Bound) -> Value | None:
    """The value of another daughter that the rule equates with this one, and that differs from it."""
    given = value_at(bound[found.variable].root, found.path)
    for first, here, second, there in alternative.shared:
        for own, start, name, path in ((first, here, second, there), (second, there, first, here)):
            if own == found.variable and name in bound and found.path[: len(start)] == start:
                path += found.path[len(start) :]
                node = value_at(bound[name].root, path)
                if given and node and any(True for _ in disagreements(given, node)):
                    return Value(name, path, str(node))
    return None
