"""The choice between readings of nearly equal cost, by analogy where the grammar has a base over it."""

from typing import NamedTuple

from critter.pipeline.analysis import Analysis, Reading
from critter.pipeline.evidence import Support
from critter.pipeline.grammar import Language
from critter.pipeline.links import links

# Analogy chooses among this many of the cheapest readings, and only those within this cost of the first.
CONTENDERS = 3
MARGIN = 3


class Scored(NamedTuple):
    """A reading, and the evidence for the links that not all of its rivals have."""

    reading: Reading
    supports: tuple[Support, ...] = ()

    @property
    def score(self) -> int:
        """The lower the better. The weakest link counts, so that a reading gains nothing by the number of its links."""
        return self.reading.cost + max((support.doubt for support in self.supports), default=0)


def best_analysis(language: Language, text: str) -> Analysis:
    """An analysis that holds the chosen reading alone."""
    if language.evidence is None:
        return Analysis(language, text)
    analysis = Analysis(language, text, CONTENDERS, MARGIN)
    analysis.readings = [scored.reading for scored in _ranked(analysis)[:1]]
    return analysis


def scored_readings(analysis: Analysis) -> list[Scored]:
    """The contenders by score, and so the chosen reading first; then the other readings of the analysis, by cost."""
    language = analysis.language
    contenders = _ranked(Analysis(language, analysis.text, CONTENDERS, MARGIN)) if language.evidence else []
    trees = [scored.reading.tree for scored in contenders]
    return contenders + [Scored(reading) for reading in analysis.readings if reading.tree not in trees]


def _ranked(analysis: Analysis) -> list[Scored]:
    evidence, ontology = analysis.language.evidence, analysis.language.tables.ontology
    # A reading that guesses other words would change the status, which is not for analogy to decide.
    rivals = [reading for reading in analysis.readings if reading.guessed == analysis.readings[0].guessed]
    if evidence is None or len(rivals) < 2:
        return [Scored(reading) for reading in rivals]
    linked = [links(reading.meaning, ontology, reading.tree) for reading in rivals]
    shared = frozenset.intersection(*linked)
    scored = (
        Scored(reading, tuple(map(evidence.support, sorted({link.triple for link in own - shared}))))
        for reading, own in zip(rivals, linked, strict=True)
    )
    return sorted(scored, key=lambda rival: rival.score)
