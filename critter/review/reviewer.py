"""A whole translation against its source."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from critter.pipeline.analysis import MAX_TOKENS
from critter.pipeline.grammar import Direction, Grammar, Language
from critter.review.alignment import Bead, Gist, align
from critter.review.comparison import Comparison, Finding, unshared_figures
from critter.review.knowledge import Knowledge
from critter.review.passages import Passage
from critter.review.sentences import Sentence, analysed, skimmed
from critter.review.texts import splitter
from critter.workers.runner import Runner

Verdict = Literal["same", "differs", "unchecked"]
VERDICTS: tuple[Verdict, ...] = ("same", "differs", "unchecked")
OMISSION, ADDITION = "omission", "addition"
_Texts = tuple[Sequence[str], Sequence[str]]
_Analyses = tuple[list[Sentence], list[Sentence]]


class Row(NamedTuple):
    """A sentence or a line, and its translation. `reason` says why a row is `unchecked`."""

    source: str
    target: str
    findings: tuple[Finding, ...]
    reason: str | None

    @property
    def verdict(self) -> Verdict:
        return "differs" if self.findings else "unchecked" if self.reason else "same"


class Reviewer:
    """Reviews in one direction. `jobs` is as for a Runner; close the reviewer to end its workers."""

    def __init__(self, grammar: Grammar, source: str, target: str, jobs: int | None = 1) -> None:
        self._direction = grammar.direction(source, target)
        self._languages = self._direction.source, self._direction.target
        self._knowledge = Knowledge(grammar.sources, {language.name: language.tables for language in self._languages})
        self._runner = Runner(grammar, jobs)

    def close(self) -> None:
        self._runner.close()

    def sentences(self, source: Sequence[str], target: Sequence[str]) -> Iterator[Row]:
        """One row for each group of sentences that go together."""
        return self._rows(self._aligned(source, target))

    def lines(self, pairs: Iterable[tuple[str, str]]) -> Iterator[Row]:
        """One row for each pair, which may hold several sentences."""
        split_source, split_target = map(splitter, self._languages)
        lines = [(pair, self._aligned(split_source(pair[0]), split_target(pair[1]))) for pair in pairs]
        rows = self._rows([group for _, groups in lines for group in groups])
        for pair, groups in lines:
            own = [next(rows) for _ in groups]
            findings = tuple(finding for row in own for finding in row.findings)
            yield Row(*pair, findings, None if findings else next((row.reason for row in own if row.reason), None))

    def _aligned(self, source: Sequence[str], target: Sequence[str]) -> list[_Texts]:
        if len(source) == len(target) == 1:
            beads = [Bead(range(1), range(1))]
        else:
            beads = align(self._gists(self._direction.source, source), self._gists(self._direction.target, target))
        return [([source[i] for i in bead.source], [target[j] for j in bead.target]) for bead in beads]

    def _gists(self, language: Language, texts: Sequence[str]) -> list[Gist]:
        return [Gist.of(Passage(self._knowledge, language.name, [skimmed(language, text)])) for text in texts]

    def _rows(self, groups: list[_Texts]) -> Iterator[Row]:
        analyses = self._runner.map(_analyse, self._direction, groups, self._skim)
        for (sources, targets), sides in zip(groups, analyses, strict=True):
            source, target = " ".join(sources), " ".join(targets)
            if sources and targets:
                yield Row(source, target, *self._compare(sides))
            else:
                yield Row(
                    source, target, (Finding(OMISSION if sources else ADDITION, source or None, target or None),), None
                )

    def _compare(self, sides: _Analyses) -> tuple[tuple[Finding, ...], str | None]:
        source, target = (
            Passage(self._knowledge, language.name, sentences)
            for language, sentences in zip(self._languages, sides, strict=True)
        )
        if any(len(sentence.tokens) > MAX_TOKENS for sentences in sides for sentence in sentences):
            findings = tuple(unshared_figures(source, target))
            return findings, None if findings else f"longer than {MAX_TOKENS} tokens"
        comparison = Comparison(self._knowledge, source, target)
        return tuple(comparison.findings), comparison.doubt

    def _skim(self, group: _Texts) -> _Analyses:
        """For a group on which the workers keep dying."""
        source, target = self._languages
        return [skimmed(source, text) for text in group[0]], [skimmed(target, text) for text in group[1]]


def _analyse(direction: Direction, group: _Texts) -> _Analyses:
    if not all(group):
        return [], []
    return [analysed(direction.source, text) for text in group[0]], [
        analysed(direction.target, text) for text in group[1]
    ]
