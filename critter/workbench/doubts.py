"""The doubts of the entries and rules behind a wording, read from its derivation and not from a parse."""

from collections.abc import Sequence

from critter.compiler.rules import Constraints
from critter.pipeline.analysis import STRAIN
from critter.pipeline.generation import Wording
from critter.pipeline.grammar import Language
from critter.pipeline.trees import Tree


def is_relaxed(language: Language, wording: Wording) -> bool:
    """Whether a wording needs an entry or a rule that relaxes a check.

    One rule may stand at the threshold itself, since that is how headings and gapping rank below whole clauses.
    """
    strains = [(doubt, tree) for tree in wording.tree.walk() if (doubt := _doubt(language, tree)) >= STRAIN]
    return sum(doubt for doubt, _ in strains) > STRAIN or any(not tree.children for _, tree in strains)


def _doubt(language: Language, tree: Tree) -> int:
    if not tree.steps:
        return 0
    number, *choices = tree.steps
    if tree.children:
        return _doubt_of_branches(language.compiled.rules.variants[number].rule.constraints, choices)
    word = language.tables.words[number]
    _, inflection = language.compiled.lexicon.descriptions(word, choices[0])
    return word.doubt + inflection.doubt


def _doubt_of_branches(constraints: Constraints, taken: Sequence[int]) -> int:
    branches = (choice.branches[taken[choice.number - 1]] for choice in constraints.choices)
    return constraints.description.doubt + sum(_doubt_of_branches(branch, taken) for branch in branches)
