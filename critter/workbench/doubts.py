"""The doubts behind a meaning and its wording, read from the derivation and not from a parse."""

from collections.abc import Sequence

from critter.compiler.rules import Constraints
from critter.pipeline.generation import Wording
from critter.pipeline.grammar import Language
from critter.pipeline.readings import STRAIN
from critter.pipeline.trees import Tree
from critter.semantics.graph import Meaning

# Small doubts add up, to sentences that are well typed and yet would hardly be meant that way.
_MAX_DOUBT = 30


def is_plausible(language: Language, meaning: Meaning, wording: Wording) -> bool:
    """Whether no schema, entry or rule had to relax a check, and their doubts are small in sum.

    One rule may stand at the threshold itself, since that is how headings and gapping rank below whole clauses.
    """
    schemas = [language.typing.doubt(node) for node in meaning.nodes()]
    entries = [_doubt(language, tree) for tree in wording.tree.walk() if not tree.children]
    rules = [_doubt(language, tree) for tree in wording.tree.walk() if tree.children]
    return (
        max(schemas + entries) < STRAIN
        and sum(doubt for doubt in rules if doubt >= STRAIN) <= STRAIN
        and sum(schemas + entries + rules) <= _MAX_DOUBT
    )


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
