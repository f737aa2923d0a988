"""For each rule, a sentence that the generator writes with it, and from whose meaning nothing more can be dropped."""

import copy
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from critter.compiler.sources import Sources
from critter.errors import Position
from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation, Wording
from critter.pipeline.grammar import Language
from critter.semantics import penman_format
from critter.semantics.graph import Meaning
from critter.workbench.examples import read_examples
from critter.workbench.random_meanings import Sample, random_samples

_WORDINGS = 60
_RANDOM_MEANINGS = 40


class Least(NamedTuple):
    """`text` is None where no wording was found that uses the rule."""

    position: Position
    category: str
    text: str | None


def least_sentences(sources: Sources, language: Language, locale: str | None = None) -> Iterator[Least]:
    """Starts from the meanings of the rules' examples, and from random ones for the rules that those leave out."""
    search = _Search(language, locale)
    for item in read_examples(sources, language.name).items:
        for reading in Analysis(language, item.text).readings:
            search.word(reading.meaning)
    rules = {shape.position: shape.category for shape in language.tables.shapes}
    if any(position not in search.best for position, category in rules.items() if category != language.tables.fragment):
        for sample in islice(random_samples(language, 0, locale), _RANDOM_MEANINGS):
            search.word(sample.meaning)
    for position, category in rules.items():
        if category != language.tables.fragment:
            search.shrink(position)
    for position, category in rules.items():
        if category != language.tables.fragment:
            yield Least(position, category, search.best[position].wording.text if position in search.best else None)


class _Search:
    def __init__(self, language: Language, locale: str | None) -> None:
        self._language, self._locale = language, locale
        self._worded: set[str] = set()
        self.best: dict[Position | None, Sample] = {}

    def word(self, meaning: Meaning) -> None:
        """Keeps each wording of a meaning for the rules that it is the least sentence of so far."""
        if (key := penman_format.write(meaning)) in self._worded:
            return
        self._worded.add(key)
        for wording in Generation(self._language, meaning, _WORDINGS, self._locale).wordings:
            for tree in wording.tree.walk():
                old = self.best.get(tree.position)
                if tree.children and (old is None or _size(meaning, wording) < _size(*old)):
                    self.best[tree.position] = Sample(meaning, wording)

    def shrink(self, position: Position) -> None:
        tried = None
        while (sample := self.best.get(position)) is not tried:
            tried = sample
            for smaller in _reductions(sample.meaning) if sample else ():
                self.word(smaller)


def _size(meaning: Meaning, wording: Wording) -> tuple[int, int, int]:
    return len(meaning.nodes()), wording.cost, len(wording.text)


def _reductions(meaning: Meaning) -> Iterator[Meaning]:
    """The meaning without one of its modifiers or arguments."""
    for place, node in enumerate(meaning.nodes()):
        for index in range(len(node.modifiers)):
            smaller = copy.deepcopy(meaning)
            del smaller.nodes()[place].modifiers[index]
            yield smaller
        for number, argument in node.arguments.items():
            if node not in argument.modifiers:
                smaller = copy.deepcopy(meaning)
                del smaller.nodes()[place].arguments[number]
                yield smaller
