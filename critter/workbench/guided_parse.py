"""Parses a wording along the derivation that wrote it, however many readings rank above that one."""

from collections.abc import Iterator, Sequence

from critter.pipeline.analysis import Analysis
from critter.pipeline.readings import Reading
from critter.pipeline.trees import Tree
from critter.text.lookup import Match


def readings_along(analysis: Analysis, derivation: Tree) -> Iterator[Reading]:
    """Every reading of the text that has the derivation's entries, and its rules over the same words.

    The derivation only narrows the search: look-up finds the words in the text, and the parser applies the rules.
    """
    leaves = [tree for tree in derivation.walk() if tree.text]
    for borders in _alignments(leaves, analysis.matches, 0, len(analysis.tokens)):
        matches = [
            match
            for leaf, start, end in zip(leaves, borders, borders[1:], strict=False)
            for match in analysis.matches
            if (match.start, match.end) == (start, end) and _reads(match, leaf)
        ]
        yield from analysis.readings_within(matches, set(_phrases(derivation, borders)))


def _reads(match: Match, leaf: Tree) -> bool:
    return match.word == leaf.steps[0] if leaf.steps else match.word < 0


def _alignments(leaves: Sequence[Tree], matches: Sequence[Match], start: int, length: int) -> Iterator[list[int]]:
    """Each way to cut the tokens from `start` on into these leaves, as the borders between them."""
    if not leaves:
        if start == length:
            yield [start]
        return
    for end in sorted({match.end for match in matches if match.start == start and _reads(match, leaves[0])}):
        yield from ([start, *rest] for rest in _alignments(leaves[1:], matches, end, length))


def _phrases(tree: Tree, borders: Sequence[int]) -> Iterator[tuple[int, int, int]]:
    """The start, end and rule of each phrase of a tree whose first leaf starts at the first border."""
    if tree.children:
        yield borders[0], borders[_width(tree)], tree.steps[0]
    for child in tree.children:
        yield from _phrases(child, borders)
        borders = borders[_width(child) :]


def _width(tree: Tree) -> int:
    return sum(1 for below in tree.walk() if below.text)
