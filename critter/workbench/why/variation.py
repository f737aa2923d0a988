"""Why one meaning has two wordings that differ in a single word: the rule that does not tell them apart."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, product

from critter.compiler.rules import Variant
from critter.compiler.tables import Word
from critter.errors import Position
from critter.lkb.structures import FeaturePath
from critter.pipeline.generation import Wording
from critter.pipeline.trees import Tree
from critter.text.lookup import PLACEHOLDER
from critter.workbench.why.phrases import rule_text
from critter.workbench.why.rulebook import RuleBook, daughters
from critter.workbench.why.signs import Sign, disagreements, value_at

# A tree does not say which alternatives of its rules were taken, so a phrase may have several signs.
_SIGNS = 64


class Variation:
    """Compares the wordings of one language."""

    def __init__(self, book: RuleBook) -> None:
        self._book = book
        self._words: dict[Position | None, list[Word]] = defaultdict(list)
        for word in book.language.tables.words:
            self._words[word.position].append(word)
        self._variants: dict[Position | None, list[Variant]] = defaultdict(list)
        for variant in book.rules.variants:
            self._variants[variant.rule.source.position].append(variant)

    def note(self, wording: Wording, earlier: Sequence[Wording]) -> str | None:
        """Which rule lets this wording stand beside an earlier one."""
        for other in earlier:
            if len(spine := _spine(other.tree, wording.tree)) > 1 and (cause := self._indifference(spine)):
                return f'differs from "{other.text}" in one word: {cause}'
        return None

    def _indifference(self, spine: list[tuple[Tree, Tree]]) -> str | None:
        """The rule above the highest pair of phrases whose features differ."""
        ones, others = map(self._signs, spine[0])
        for (mother, twin), (first, second) in pairwise(spine):
            ones, others = self._taken(mother, ones, first), self._taken(twin, others, second)
            differing = [set(disagreements(one.root, other.root)) for one, other in product(ones, others)]
            paths: set[FeaturePath] = set.intersection(*differing) if differing else set()
            # A difference in meaning is the choice of an attribute left open, and no rule's doing.
            if any(path[-1] in self._book.language.tables.ontology.attributes for path in paths):
                return None
            if paths:
                variant, path = self._variant(mother), min(paths)
                name = ".".join((daughters(variant)[_place(mother, first)].variable, *path))
                values = f"{value_at(ones[0].root, path)} and as {value_at(others[0].root, path)}"
                return f"{mother.position}: {rule_text(variant)} accepts {name} as {values}"
        return None

    def _variant(self, tree: Tree) -> Variant:
        shapes = self._book.language.tables.shapes
        found = [(c.category or c.text, c.is_trace) for c in tree.children]
        return next(
            variant
            for variant in self._variants[tree.position]
            if found == [(part.text, part.kind == "trace") for part in shapes[variant.number].parts]
        )

    def _signs(self, tree: Tree) -> list[Sign]:
        signs = (made for made, _ in self._ways(tree)) if tree.children else self._word_signs(tree)
        return list(dict.fromkeys(signs))

    def _taken(self, mother: Tree, signs: list[Sign], child: Tree) -> list[Sign]:
        """The signs of a daughter that give its mother one of these."""
        return list(dict.fromkeys(parts[_place(mother, child)] for made, parts in self._ways(mother) if made in signs))

    def _word_signs(self, leaf: Tree) -> Iterator[Sign]:
        for word in self._words[leaf.position]:
            for cell, form in word.forms if word.lexical_rules == leaf.lexical_rules else ():
                if (form == leaf.text or PLACEHOLDER.search(form)) and (outcome := self._book.word(word, cell)):
                    yield outcome.sign

    def _ways(self, tree: Tree) -> Iterator[tuple[Sign, tuple[Sign, ...]]]:
        """Each sign of a phrase, with those of its daughters."""
        variant = self._variant(tree)
        names = [symbol.variable for symbol in daughters(variant)]
        for parts in islice(product(*map(self._signs, _parts(tree))), _SIGNS):
            for outcome in self._book.outcomes(variant, dict(zip(names, parts, strict=True))):
                yield outcome.sign, parts


def _parts(tree: Tree) -> list[Tree]:
    return [child for child in tree.children if child.category and not child.is_trace]


def _place(mother: Tree, child: Tree) -> int:
    return next(place for place, part in enumerate(_parts(mother)) if part is child)


def _spine(first: Tree, second: Tree) -> list[tuple[Tree, Tree]]:
    """The pairs of phrases from the root down to the one word in which two trees differ; else nothing."""
    if not first.children and not second.children:
        return [(first, second)] if first.category == second.category and first.text != second.text else []
    if first.position != second.position or len(first.children) != len(second.children):
        return []
    pairs = [pair for pair in zip(first.children, second.children, strict=True) if pair[0] != pair[1]]
    below = _spine(*pairs[0]) if len(pairs) == 1 else []
    return [(first, second), *below] if below else []
