"""From a meaning to its wordings."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from critter.compiler.prolog_text import atom
from critter.pipeline.grammar import Language
from critter.pipeline.nodes import Mode, Request, node_terms
from critter.pipeline.trees import Tree, phrase
from critter.runtime.engine import BudgetError, engine
from critter.semantics.graph import Meaning
from critter.text.finishing import capitalised, finish
from critter.text.lookup import PLACEHOLDER

# The phrases that an attempt may look at.
STEPS = 100_000
# The mode and the beam of each search. A beam says how much costlier than the best of its kind a phrase may be; a
# narrow one, less if it is incomplete. The complete search comes last, and briefly: it seldom finds what others missed.
_Search = tuple[Mode, str]
_FRUGAL: _Search = ("frugal", "narrow(5, 4)")
_NARROW: _Search = ("lazy", "narrow(5, 4)")
_WIDE: _Search = ("lazy", "wide(24)")
_COMPLETE: _Search = ("eager", "none")
_LAST_RESORT = 3_000


@dataclass
class Wording:
    """One way to say a meaning. `words` are as generated, before elision and contraction."""

    text: str
    words: tuple[str, ...]
    cost: int
    _build_tree: Callable[[], Tree] = field(repr=False, compare=False)

    @cached_property
    def tree(self) -> Tree:
        return self._build_tree()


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
        optional = frozenset(name for name, known in language.tables.ontology.attributes.items() if known.optional)
        # A fragment that a narrow search cannot word gives way to smaller ones, which is quicker than a wider search.
        searches = [_COMPLETE] if count > 1 else [_FRUGAL, _NARROW] if fragment else [_FRUGAL, _NARROW, _WIDE]
        attempts = [(search, frozenset[str]()) for search in searches]
        if any(optional & node.attributes.keys() for node in self.nodes):
            attempts.append((attempts[-1][0], optional))
        if count == 1 and not fragment:
            attempts.append((_COMPLETE, attempts[-1][1]))
        try:
            for search, ignored in attempts if retry else attempts[: len(searches[:2])]:
                if not self.wordings:
                    self._generate(goal, count, search, ignored)
        except BudgetError:
            self.failure = None if self.unexpressed else "generation used up its budget"
        if not self.wordings and not self.failure:
            self.failure = (
                f"the '{language.name}' grammar cannot express '{(self.unexpressed or [meaning])[0].unit}' here"
            )

    def _generate(self, goal: str, count: int, search: _Search, ignored: frozenset[str]) -> None:
        modules, (mode, beam) = self.language.modules, search
        nodes, everything = node_terms(self.language, self.nodes, Request(goal, self._locale, ignored, mode))
        steps = min(STEPS, _LAST_RESORT) if (count, search) == (1, _COMPLETE) else STEPS
        derivations, unexpressed = engine().ask(
            f"critter_generation:generate(grammar({atom(modules.lexicon)}, {atom(modules.generator)}), {nodes}, "
            f"goal({atom(goal)}, {everything}), {mode}, limits({count}, {steps}, {beam}), Result)"
        )
        self.unexpressed = [self.nodes[number - 1] for number in unexpressed]
        wordings: dict[str, Wording] = {}
        reader = _Reader(self.language, self.nodes)
        for cost, derivation in derivations:
            words = tuple(filter(None, reader.words(derivation, [])))
            text = capitalised(finish(words, self.language.spelling))
            wordings.setdefault(text, Wording(text, words, cost, partial(reader.tree, derivation)))
        self.wordings = list(wordings.values())


@dataclass
class _Reader:
    """Turns what critter_generation:generate/6 reports into words and trees."""

    language: Language
    nodes: list[Meaning]

    def words(self, derivation: list[Any], words: list[str]) -> list[str]:
        """Adds the words of a phrase's derivation to those before it."""
        for place, below in enumerate(derivation[1]):
            if not below:
                words.append(self.language.tables.shapes[derivation[0]].present[place])
            elif below[0] < 0:
                words.append(self._form(below[1], below[2], below[3]))
            else:
                self.words(below, words)
        return words

    def _form(self, number: int, cell: int, node: int) -> str:
        form = self.language.form(number, cell)
        if node and (value := self.nodes[node - 1].value) is not None:
            return PLACEHOLDER.sub(lambda found: self.language.spelling.write_value(value, found[1]), form)
        return form

    def tree(self, derivation: list[Any]) -> Tree:
        tables = self.language.tables
        if derivation[0] >= 0:
            shape = tables.shapes[derivation[0]]
            pairs = zip(shape.present, derivation[1], strict=True)
            tree = phrase(shape, [self.tree(below) if below else Tree("", text) for text, below in pairs])
            tree.steps = (derivation[0], *derivation[2])
            return tree
        _, number, cell, node = derivation
        word, form = tables.words[number], self._form(number, cell, node)
        expressed = self.nodes[node - 1] if node else None
        return Tree(word.category, form, [], word.position, word.lexical_rules, expressed, steps=(number, cell))
