"""Rules compiled for generation: clauses that climb from a semantic head.

A rule fires when the daughter that has its meaning is complete, and fetches the other daughters by the nodes that
they express. A rule that introduces its own unit fires on that unit. runtime/generation.pl drives the clauses.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from operator import attrgetter

from critter.compiler.encoding import Encoding, Terms
from critter.compiler.liveness import kept_terms
from critter.compiler.prolog_text import atom, clause, listed
from critter.compiler.rule_terms import ON_DEMAND, Mode, RuleClause, filler_clauses, mark_terms
from critter.compiler.rules import CheckedRule, RuleSet, Variant
from critter.compiler.uses import TRACES, Unlikely, Use, Uses, union
from critter.errors import Position
from critter.lkb.descriptions import Description
from critter.notation.syntax import Equation, Path, Symbol

DEFINED = (
    "climb/6",
    "finish/5",
    "introduce/5",
    "demand/4",
    "anticipation/6",
    "shelf/4",
    "blank_shelves/4",
    "unit_cue/2",
    "filler/2",
)
IMPORTED = (
    "critter_dependents:built/4",
    "critter_dependents:modifying/4",
    "critter_dependents:modifier/4",
    "critter_dependents:express/4",
    "critter_dependents:disorder/4",
    "critter_dependents:shared/2",
    "critter_dependents:on_demand/1",
    "critter_forest:one_gap/2",
    "critter_typing:tested/6",
)
# The cues that runtime/generation.pl knows by their bits, and the place of the first shelf among a node's phrases.
_FIXED_CUES = {("eager", ""): 1, ("shared", ""): 2, ("below", ""): 4}
_FIRST_SHELF = 4
# The frugal attempt leaves out each alternative that is avoided this much. At 8, some wordings of reports get worse.
_COSTLY = 12
_MODE = Mode(attrgetter("avoid"), mark_terms, guards=lambda avoid: ["Mode \\== frugal"] * (avoid >= _COSTLY))


class GeneratorProgram:
    """The clauses for the rules of one language. `functional` names the categories that have function words."""

    def __init__(self, rules: RuleSet, encoding: Encoding, functional: Collection[str]) -> None:
        self._rules, self._encoding, self._functional = rules, encoding, functional
        self._written = [variant for variant in rules.variants if variant.written]
        self._demanded = [variant for variant in self._written if _is_on_demand(variant)]
        # Phrases come first, since only their bits are tested in Prolog, where small integers are quicker.
        mothers = [variant.rule.source.mother.category for variant in self._written]
        self._bits = {name: 2 << n for n, name in enumerate(dict.fromkeys([*mothers, *rules.language.categories]))}
        self._cues = dict(_FIXED_CUES)
        self._shelves: dict[str, int] = {}
        anticipated = [(phrase, feature) for _, _, feature, phrase in rules.language.facts.rows("anticipate")]
        self._kept = kept_terms(rules, encoding, anticipated, ordered=True)

    def clauses(self) -> Iterator[str]:
        for category in self._rules.language.word_categories:
            yield f":- discontiguous {_function_word(category)}/4."
        yield from self._anticipations()
        yield from filler_clauses(self._rules, self._encoding)
        for variant in self._written:
            yield f"\n% {variant.rule.source.position}"
            yield self._rule(variant, demanded=False)
            if variant in self._demanded:
                yield self._rule(variant, demanded=True)
        yield ""
        for name, place in self._shelves.items():
            built, modifying = (self._cues.get((kind, name), 0) for kind in ("built", "modifying"))
            yield clause(f"shelf({atom(name)}, {place}, {built}, {modifying})")
        shelves = ", ".join(["Above", "Modified", "Least", *["[]"] * len(self._shelves)])
        yield clause(f"blank_shelves(Above, Modified, Least, shelves({shelves}))")
        yield from (
            clause(f"unit_cue({atom(name)}, {bit})") for (kind, name), bit in self._cues.items() if kind == "unit"
        )

    def uses(self) -> Uses:
        bits = self._bits
        rules = (
            Use(
                bits[variant.rule.source.mother.category],
                bits[variant.rule.head.category] if variant.rule.head else 0,
                union(bits[symbol.category] for symbol in _dependents(variant)),
                _needed_unit(variant.rule),
                variant.rule.constraints.least(_MODE.cost) >= _COSTLY,
            )
            for variant in self._written
        )
        controlled = (s for variant in self._written for s in _dependents(variant) if _is_controlled(variant.rule, s))
        fillers = union(bits[name] for name in self._rules.markers)
        return Uses(bits, rules, fillers, union(bits[symbol.category] for symbol in controlled), self._unlikely())

    def _unlikely(self) -> Unlikely:
        language, unlikely = self._rules.language, Unlikely(defaultdict(int), defaultdict(int))
        for (attribute, *categories), _, position in language.facts.all("unlikely_with"):
            language.ontology.check_attribute(attribute, position)
            unlikely.by_attribute[attribute] |= self._category_bits(categories, position)
        for (word, *categories), _, position in language.facts.all("unlikely_alone"):
            unlikely.alone[self._category_bits([word], position)] |= self._category_bits(categories, position)
        return unlikely

    def _category_bits(self, names: list[str], position: Position) -> int:
        return union(self._bits[self._rules.category(name, position)] for name in names)

    def _shelf(self, category: str) -> int:
        return self._shelves.setdefault(category, _FIRST_SHELF + len(self._shelves))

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
            head = f"anticipation({atom(word)}, Word, Referent, Value, {self._shelf(phrase)}, Phrase)"
            yield clause(head, terms.equations())

    def _rule(self, variant: Variant, demanded: bool) -> str:
        body, rule = RuleClause(self._rules, self._encoding, variant), variant.rule
        mother = rule.source.mother
        gaps, gap, gap_goals = body.gaps()
        symbols = [item for item in variant.present if isinstance(item, Symbol)]

        def edge(symbol: Symbol) -> str:
            index = symbols.index(symbol)
            return f"e({body.sign(symbol)}, {gaps[symbol]}, Cover{index}, Cost{index}, Edge{index})"

        climbs = not demanded and mother.category not in (self._rules.start, self._rules.fragment)
        guard = self._guard(variant) if climbs else []
        guard += ["Context = context(Memo, _, _, _, _, Mode, _)", *_MODE.guards(rule.constraints.least(_MODE.cost))]
        if demanded:
            body.sign(mother)
        trigger = edge(rule.head) if rule.head else body.link()
        covers = [f"Cover{symbols.index(rule.head)}"] if rule.head else []
        if demanded and rule.head:
            # Most demands name a function word that does not exist, which is quicker to find out first.
            for word in (symbol for symbol in _dependents(variant) if symbol.variable not in rule.meaningful):
                body.add(f"\\+ \\+ {_function_word(word.category)}({body.sign(word)}, _, _, _)")
            body.add(f"built({self._shelf(rule.head.category)}, Node, Context, {trigger})")
        if rule.head and rule.introduced:
            body.add(f"modifier({atom(rule.introduced.unit)}, {body.link()}, Context, Introduced)")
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
                self._fetch(body, symbol, edge, symbols.index(symbol), covers[0] if climbs and rule.head else None)
                self._cover(body, covers, f"Cover{symbols.index(symbol)}")
            else:
                body.choose(_MODE, name)
        body.add(*gap_goals)
        self._conclude(body, covers, len(symbols))
        how = body.how(f"Edge{symbols.index(i)}" if isinstance(i, Symbol) else "literal" for i in variant.present)
        if demanded:
            made = f"e({body.sign(mother)}, {gap}, Cover, Cost, {how})"
            return clause(f"demand({atom(mother.category)}, Node, Context, {made})", guard + body.goals)
        kept = self._kept[mother.category]
        body.add(f"{body.sign(mother)} = {kept}")
        goals = [*body.goals, f"Result = Cost-c({atom(mother.category)}, {kept}, {gap}, Cover, {how})"]
        if not rule.head:
            assert rule.introduced is not None
            return clause(f"introduce({atom(rule.introduced.unit)}, {trigger}, Useful, Context, Result)", guard + goals)
        category = atom(rule.head.category)
        if not climbs:
            return clause(f"finish({category}, {atom(mother.category)}, {trigger}, Context, Result)", guard + goals)
        return clause(f"climb({category}, Head, Useful, Cues, Context, Result)", [*guard, f"Head = {trigger}", *goals])

    def _guard(self, variant: Variant) -> list[str]:
        """Tests of bits for all that must hold of a node before the rule is worth trying there."""
        rule = variant.rule
        useful = self._bits[rule.source.mother.category] | (TRACES if variant.trace else 0)
        cues = [("shared", "")] * (variant.trace is not None) + [("eager", "")] * (variant in self._demanded)
        cues += [("unit", unit)] if (unit := _needed_unit(rule)) else []
        for symbol in _dependents(variant):
            if symbol.variable not in rule.meaningful or symbol.category in self._functional:
                continue
            if self._can_demand(symbol):
                cues.append(("below", ""))
            else:
                cues.append(("modifying" if _modifies_head(rule, symbol) else "built", symbol.category))
        mask = union(self._cues.setdefault(cue, 1 << len(self._cues)) for cue in cues) if rule.head else 0
        return [f"Cues /\\ {mask} =:= {mask}"] * bool(mask) + [f"Useful /\\ {useful} =:= {useful}"]

    def _can_demand(self, symbol: Symbol) -> bool:
        return any(variant.rule.source.mother.category == symbol.category for variant in self._demanded)

    def _conclude(self, body: RuleClause, covers: list[str], daughters: int) -> None:
        """The goals that follow the daughters: the remaining choices, then the mother's cover and cost."""
        body.define_all()
        body.test_types()
        body.choose(_MODE)
        body.test_trace()
        if body.variant.trace:
            body.add(f"shared({body.sign(body.variant.trace)}, Context)")
        costs, checks = body.outcome(_MODE)
        for index, order in enumerate(body.description.orders):
            kind = order.earlier.resolved().type
            earlier, later = body.terms.term(order.earlier), body.terms.term(order.later)
            if kind in self._encoding.disjunctive:
                # The term of a single value is ground, and has the more zeros the later that value is declared.
                test = f"ground({earlier}), ground({later}), {later} @> {earlier}"
                body.add(f"( {test} -> Disorder{index} = 1 ; Disorder{index} = 0 )")
            else:
                scale = listed(map(atom, self._encoding.hierarchy.values(kind)))
                body.add(f"disorder({earlier}, {later}, {scale}, Disorder{index})")
            costs.append(f"{order.avoid} * Disorder{index}")
        covered = " \\/ ".join(covers) or "0"
        if checks == "[]":
            body.add(f"Cover is {covered}")
        else:
            body.add(f"Covered is {covered}", _expressing(checks, "Covered", "Cover"))
        body.add(f"Cost is {' + '.join([*(f'Cost{index}' for index in range(daughters)), *costs]) or 0}")

    def _fetch(
        self, body: RuleClause, symbol: Symbol, edge: Callable[[Symbol], str], index: int, head: str | None
    ) -> None:
        """Add the goals that find a dependent. `head` is the cover of the head, where its node is the one in hand."""
        category, node, ways = atom(symbol.category), f"Node{index}", []
        if symbol.variable in body.rule.meaningful:
            shelf = self._shelf(symbol.category)
            if head and _modifies_head(body.rule, symbol) and not self._can_demand(symbol):
                ways.append(f"modifying({shelf}, {head}, Context, {edge(symbol)})")
            else:
                referent = body.terms.term(body.rule.referents[symbol.variable])
                present = "" if symbol.category in self._functional else f", {node} \\== 0"
                body.add(
                    *[f"( var({referent}) -> true ; {referent} = referent({node}, _, _){present} )"] * (referent != "_")
                )
                ways.append(f"built({shelf}, {node}, Context, {edge(symbol)})")
            if self._can_demand(symbol):
                ways.append(f"on_demand(Context), demand({category}, {node}, Context, {edge(symbol)})")
        if not ways or symbol.category in self._functional:
            gap = body.gaps()[0][symbol]
            word = f"{_function_word(symbol.category)}({body.sign(symbol)}, Cost{index}, Edge{index}, Marks{index})"
            ways.append(
                f"{gap} = none, " * (gap != "none") + f"{word}, {_expressing(f'Marks{index}', '0', f'Cover{index}')}"
            )
        body.add(f"( {' ; '.join(ways)} )")

    @staticmethod
    def _cover(body: RuleClause, covers: list[str], cover: str) -> None:
        """Each node is expressed once, so the daughters cover no bit in common."""
        if covers:
            covered = " \\/ ".join(covers)
            body.add(f"({covered}) /\\ {cover} =:= 0")
        covers.append(cover)


def _function_word(category: str) -> str:
    """Each category has a predicate of its own, so that Prolog indexes its words by the features inside their signs."""
    return atom(f"function_word_{category}")


def _expressing(checks: str, before: str, after: str) -> str:
    express = f"express({checks}, Context, {before}, {after})"
    return express if checks.startswith("[") else f"( {checks} == [] -> {after} = {before} ; {express} )"


def _dependents(variant: Variant) -> list[Symbol]:
    return [item for item in variant.present if isinstance(item, Symbol) and item != variant.rule.head]


def _is_on_demand(variant: Variant) -> bool:
    notes = variant.rule.source.annotations
    return variant.rule.head is not None and any(ON_DEMAND in map(str, note.arguments) for note in notes)


def _needed_unit(rule: CheckedRule) -> str | None:
    """The unit that the node must have for a rule without a head, or one of its modifiers for a rule with one."""
    if rule.introduced and (not rule.head or rule.referents[rule.head.variable] in rule.introduced.arguments):
        return rule.introduced.unit
    return None


def _modifies_head(rule: CheckedRule, symbol: Symbol) -> bool:
    """Whether a dependent holds the head's referent, and nothing else in the rule can hold its own."""
    roots, own = rule.constraints.description.roots, rule.referents[symbol.variable]
    if not rule.head or (rule.introduced and own in (rule.introduced.referent, *rule.introduced.arguments)):
        return False
    if all(node is not rule.referents[rule.head.variable] for _, node in roots[symbol.variable].walk()):
        return False
    return all(("sem",) not in _shared_paths(part.description, symbol) for part in rule.constraints.all())


def _is_controlled(rule: CheckedRule, symbol: Symbol) -> bool:
    """Whether a dependent shares some referent with the rest of the rule, other than its own and the head's."""
    if _modifies_head(rule, symbol):
        return False
    descriptions = (part.description for part in rule.constraints.all())
    return any(path != ("sem",) for description in descriptions for path in _shared_paths(description, symbol))


def _shared_paths(description: Description, symbol: Symbol) -> list[tuple[str, ...]]:
    """The paths in a daughter to the referents that the rest of a description holds too."""
    others = {node for name, root in description.roots.items() if name != symbol.variable for _, node in root.walk()}
    own = description.roots[symbol.variable].walk()
    return [path for path, node in own if node.type == "referent" and node in others]
