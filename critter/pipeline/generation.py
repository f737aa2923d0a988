"""From a meaning to its wordings."""

from typing import Any, NamedTuple

from critter.compiler.prolog_text import atom, listed
from critter.compiler.tables import Word
from critter.pipeline.grammar import Language
from critter.pipeline.trees import Tree, phrase
from critter.runtime.engine import BudgetError, engine
from critter.semantics.graph import Meaning
from critter.text.finishing import capitalised, finish
from critter.text.lookup import PLACEHOLDER

INFERENCES = 10_000_000
# How much costlier than the best of its kind a phrase may be, at each attempt. The complete search comes last, and
# briefly: it seldom finds what the wide beam missed.
_BEAMS = ("narrow(9)", "wide(24)")
_NO_BEAM = "none"
_LAST_RESORT = 300_000
_OTHER_LOCALE = 20


class Wording(NamedTuple):
    """One way to say a meaning. `words` are as generated, before elision and contraction."""

    text: str
    words: tuple[str, ...]
    tree: Tree
    cost: int


class Generation:
    """The best `count` wordings of a meaning. Without any, `failure` says why.

    Unless `retry` is false, a search that finds none is made again more widely.
    """

    def __init__(
        self,
        language: Language,
        meaning: Meaning,
        count: int = 1,
        locale: str | None = None,
        fragment: bool = False,
        retry: bool = True,
    ) -> None:
        self.language, self.meaning = language, meaning
        self.nodes = meaning.nodes()
        self._locale = locale or next(iter(language.tables.locales), None)
        self.wordings: list[Wording] = []
        self.unexpressed: list[Meaning] = []
        self.failure: str | None = None
        if node := language.typing.ill_typed(meaning):
            self.failure = f"no schema admits '{node.unit}' as {language.typing.signature(node)}"
            return
        goal = language.tables.fragment if fragment else language.tables.start
        optional = {name for name, attribute in language.tables.ontology.attributes.items() if attribute.optional}
        attempts: list[tuple[str, set[str]]] = [(beam, set()) for beam in (_BEAMS if count == 1 else (_NO_BEAM,))]
        if any(optional & node.attributes.keys() for node in self.nodes):
            attempts.append((attempts[-1][0], optional))
        if count == 1:
            attempts.append((_NO_BEAM, attempts[-1][1]))
        try:
            for beam, ignored in attempts if retry else attempts[:1]:
                if not self.wordings:
                    self._generate(goal, count, beam, ignored)
        except BudgetError:
            self.failure = None if self.unexpressed else "generation used up its budget"
        if not self.wordings and not self.failure:
            self.failure = (
                f"the '{language.name}' grammar cannot express '{(self.unexpressed or [meaning])[0].unit}' here"
            )

    def node_arguments(self, ignored: set[str]) -> tuple[str, int]:
        """The first two arguments of critter_generation:generate/5, and all the bits to cover."""
        tables, modules = self.language.tables, self.language.modules
        number = {node: place for place, node in enumerate(self.nodes, 1)}
        bit = {node: 1 << place for place, node in enumerate(self.nodes)}
        marks: dict[Meaning, dict[str, int]] = {node: {} for node in self.nodes}
        bits = len(self.nodes)
        for node in self.nodes:
            for name, value in node.attributes.items():
                if (
                    tables.ontology.attributes[name].default
                    and name not in ignored
                    and (name, value) not in tables.unmarked
                ):
                    marks[node][name] = 1 << bits
                    bits += 1
        modifiers = {modifier for node in self.nodes for modifier in node.modifiers}
        # The units that each node is an argument of; the root has "" among them.
        above: dict[Meaning, list[str]] = {node: [""] * (node is self.meaning) for node in self.nodes}
        for node in self.nodes:
            for argument in node.arguments.values():
                above[argument].append(node.unit)
        external = {name for name, attribute in tables.ontology.attributes.items() if attribute.external}
        inner = {node: sum(value for name, value in marks[node].items() if name not in external) for node in self.nodes}
        terms = []
        for node in self.nodes:
            outer = {modifier: sum(marks[modifier].values()) - inner[modifier] for modifier in node.modifiers}
            fronted = f"fronted({sum(bit[modifier] for modifier in outer if outer[modifier])},{sum(outer.values())})"
            role = (
                "modifier" if node in modifiers else "shared" if len(above[node]) > 1 + len(node.modifiers) else "plain"
            )
            useless = [atom(category) for category, units in tables.uses.items() if units.isdisjoint(above[node])]
            # A modifier that a rule introduces may do without a phrase of its own.
            need = "none" if node in modifiers and node.unit in tables.ontology.units else "phrase"
            fields = [
                number[node],
                atom(node.unit),
                atom(types[0]) if len(types := self.language.typing.of(node)) == 1 else listed(map(atom, types)),
                self._values(node, ignored),
                [number[node.arguments[n]] if n in node.arguments else 0 for n in (1, 2, 3)],
                listed(f"{atom(name)}-{value}" for name, value in marks[node].items()),
                f"bits({bit[node]},{inner[node]},{sum(bit[modifier] for modifier in node.modifiers)},{fronted})",
                listed(self._word_term(word, node) for word in self.candidates(node)),
                f"role({role},{listed(useless)},{need})",
            ]
            terms.append(f"node({','.join(map(str, fields))})")
        return f"grammar({atom(modules.lexicon)}, {atom(modules.generator)}), {listed(terms)}", (1 << bits) - 1

    def candidates(self, node: Meaning) -> list[int]:
        """The words that have this node's unit, and can hold its value."""
        tables = self.language.tables
        return [
            number
            for number in tables.words_by_unit.get(node.unit, ())
            if self._holds(tables.words[number], node.value)
        ]

    def _holds(self, word: Word, value: str | None) -> bool:
        placeholder = PLACEHOLDER.search(word.lemma)
        if placeholder is None or value is None:
            return placeholder is None and value is None
        return self.language.spelling.has_class(value, placeholder[1])

    def _word_term(self, number: int, node: Meaning) -> str:
        word = self.language.tables.words[number]
        avoid = word.avoid + (_OTHER_LOCALE if word.locale not in (None, self._locale) else 0)
        return f"word({number},{word.stem},{[cell for cell, _ in word.forms]},{avoid})"

    def _values(self, node: Meaning, ignored: set[str]) -> list[int]:
        values = []
        for name, attribute in self.language.tables.ontology.attributes.items():
            value = None if name in ignored else node.attributes.get(name)
            if value is None or (name, value) in self.language.tables.unmarked:
                value = attribute.default
            values.append(attribute.values.index(value) if value else -1)
        return values

    def _generate(self, goal: str, count: int, beam: str, ignored: set[str]) -> None:
        arguments, everything = self.node_arguments(ignored)
        limits = f"limits({count}, {beam})"
        call = f"critter_generation:generate({arguments}, goal({atom(goal)}, {everything}), {limits}, Result)"
        derivations, unexpressed = engine().ask(call, _LAST_RESORT if (count, beam) == (1, _NO_BEAM) else INFERENCES)
        self.unexpressed = [self.nodes[number - 1] for number in unexpressed]
        wordings: dict[str, Wording] = {}
        for cost, derivation in derivations:
            tree = self._tree(derivation)
            words = tuple(leaf.text for leaf in tree.walk() if leaf.text)
            text = capitalised(finish(words, self.language.spelling))
            wordings.setdefault(text, Wording(text, words, tree, cost))
        self.wordings = list(wordings.values())

    def _tree(self, derivation: list[Any]) -> Tree:
        tables = self.language.tables
        if derivation[0] >= 0:
            shape = tables.shapes[derivation[0]]
            present = [part for part in shape.parts if part.kind != "trace"]
            pairs = zip(present, derivation[1], strict=True)
            tree = phrase(shape, [self._tree(below) if below else Tree("", part.text) for part, below in pairs])
            tree.steps = (derivation[0], *derivation[2])
            return tree
        _, number, cell, node = derivation
        word = tables.words[number]
        form = dict(word.forms)[cell]
        if node and (value := self.nodes[node - 1].value) is not None:
            form = PLACEHOLDER.sub(lambda found: self.language.spelling.write_value(value, found[1]), form)
        expressed = self.nodes[node - 1] if node else None
        return Tree(word.category, form, [], word.position, word.lexical_rules, expressed, steps=(number, cell))
