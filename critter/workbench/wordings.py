"""Wordings as the grammar writer inspects them: with their derivations, and read back."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from textwrap import indent
from typing import TYPE_CHECKING

from critter.pipeline.generation import Wording
from critter.pipeline.grammar import Language
from critter.semantics.graph import Meaning
from critter.workbench.pictures import terminal
from critter.workbench.pictures.figure import tree_figure
from critter.workbench.round_trip import Place, differences, round_trip

if TYPE_CHECKING:
    from critter.workbench.why.variation import Variation

_MARGIN = "    "


class Inspector:
    """Each wording is a line of its own, and whatever is said of it is indented."""

    def __init__(self, language: Language, derivations: bool = False, check: bool = False) -> None:
        self._language, self._derivations, self._check = language, derivations, check
        # The wordings checked, by the place of their meaning among their readings.
        self._places: Counter[Place] = Counter()

    @property
    def misread(self) -> int:
        """How many wordings had another meaning as their best reading."""
        return self._places.total() - self._places["best"]

    def lines(self, meaning: Meaning, wordings: Sequence[Wording]) -> Iterator[str]:
        for place, wording in enumerate(wordings):
            yield wording.text
            if self._check:
                yield from (_MARGIN + line for line in self._read_back(meaning, wording))
            if self._derivations:
                if place and (note := self._variation.note(wording, wordings[:place])):
                    yield _MARGIN + note
                yield f"{_MARGIN}cost {wording.cost}"
                yield indent(terminal.draw(tree_figure(wording.tree, sources=True)), _MARGIN)

    def summary(self) -> str:
        places = self._places
        counts = (
            f"{places['best']} as their best reading, {places['lower']} as a lower one, {places['lost']} not at all"
        )
        return f"of {places.total()} wordings, the meaning is read back from {counts}"

    @cached_property
    def _variation(self) -> "Variation":
        # These import the compiler, which plain generation does without.
        from critter.workbench.why.rulebook import RuleBook
        from critter.workbench.why.variation import Variation

        return Variation(RuleBook(self._language))

    def _read_back(self, meaning: Meaning, wording: Wording) -> Iterator[str]:
        place, best = round_trip(self._language, meaning, wording)
        self._places[place] += 1
        if best is None:
            yield "it has no parse" if place == "lost" else "the usual search finds no parse, though it has one"
        elif place != "best":
            yield "its meaning is only a lower reading" if place == "lower" else "it does not parse back to its meaning"
            yield from differences(meaning, best, self._language.tables)
