"""A quick check before unification: which of the cases that rules demand of its category a phrase meets.

Each case has a bit. A phrase can be a daughter only if it has one of that daughter's bits.
"""

from collections import defaultdict
from collections.abc import Iterator

from critter.compiler.demands import Case, cases
from critter.compiler.encoding import Encoding, Terms
from critter.compiler.prolog_text import atom, clause
from critter.compiler.rule_terms import RuleClause, item_category
from critter.compiler.rules import RuleSet, Variant
from critter.compiler.uses import union
from critter.errors import Position
from critter.lkb.structures import Node
from critter.notation.syntax import Literal, Symbol

# Larger integers are slow in Prolog. Cases that share a bit only let more through.
_BITS = 55
_GAPS = {"none": "none", "trace": "trace(_)", "filler": "filler(_)"}


class Sieves:
    """The sieve of each category of one language."""

    def __init__(self, rules: RuleSet, encoding: Encoding) -> None:
        self._rules, self._encoding = rules, encoding
        self._cases: dict[tuple[int, str], list[Case]] = {}
        # The bit of each case, with the term of its gap where that matters.
        self._bits: dict[str, dict[tuple[Case, str], int]] = defaultdict(dict)
        self._holes = [[self._number(variant, item) for item in variant.present] for variant in rules.variants]

    def holes(self, variant: Variant, place: int) -> int:
        """The bits of one daughter."""
        return self._holes[variant.number][place]

    def clauses(self) -> Iterator[str]:
        """`sieve(Category, Sign, Gap, Bits)` for each category."""
        for category in dict.fromkeys([*self._rules.language.categories, *self._bits]):
            goals = ["Bits0 = 0"]
            for n, ((case, gap), bit) in enumerate(self._bits[category].items()):
                sign = self._pattern(category, case, f"V{n}_")
                unmet = f"\\+ ( Sign = {sign}, Gap = {gap} )"
                goals.append(f"( {unmet} -> Bits{n + 1} = Bits{n} ; Bits{n + 1} is Bits{n} \\/ {bit} )")
            yield clause(f"sieve({atom(category)}, Sign, Gap, Bits)", [*goals, f"Bits = Bits{len(goals) - 1}"])

    def _number(self, variant: Variant, item: Symbol | Literal) -> int:
        demanded, gap = list[Case]([()]), "_"
        if isinstance(item, Symbol):
            if (key := (variant.rule_number, item.variable)) not in self._cases:
                self._cases[key] = cases(variant.rule.constraints, item.variable, self._encoding)
            gaps = RuleClause(self._rules, self._encoding, variant).gaps()[0]
            demanded, gap = self._cases[key], _GAPS.get(gaps[item].partition("(")[0], "_")
        bits = self._bits[item_category(item)]
        return union([bits.setdefault((case, gap), 1 << len(bits) % _BITS) for case in demanded])

    def _pattern(self, category: str, case: Case, prefix: str) -> str:
        if not case:
            return "_"
        language = self._rules.language
        sign, unifier = Node(language.categories[category]), language.system.unifier
        for path, kind, values in case:
            unifier.unify(unifier.follow(sign, path), Node(kind, values))
        terms = Terms(self._encoding, {}, [sign], Position(f"grammars/{language.name}", 0)).scoped(prefix)
        return ", ".join([terms.term(sign), *terms.equations()])
