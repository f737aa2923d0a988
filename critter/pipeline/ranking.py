"""The choice between readings: by cost, and by analogy where the cheapest has a suspect link."""

from functools import lru_cache
from typing import NamedTuple

from critter.compiler.cache import remembered
from critter.compiler.sources import digest
from critter.pipeline.analysis import Analysis
from critter.pipeline.evidence import Evidence, Families, Support, sorted_into_families
from critter.pipeline.grammar import Language
from critter.pipeline.links import Link, Pattern, patterns
from critter.pipeline.patterns import read_counts, shipped_file
from critter.pipeline.readings import Reading

# A suspect reading meets this many rivals at most, and only those within this cost of it.
RIVALS = 16
MARGIN = 8
_LANGUAGES_REMEMBERED = 8


class Scored(NamedTuple):
    """A reading, the evidence for the links that not all of its rivals have, and what that adds to its cost."""

    reading: Reading
    supports: tuple[Support, ...] = ()
    doubt: int = 0

    @property
    def score(self) -> int:
        """The lower the better."""
        return self.reading.cost + self.doubt


def best_analysis(language: Language, text: str) -> Analysis:
    """An analysis that holds the chosen reading alone."""
    analysis = Analysis(language, text)
    if rivals := _rivals(analysis):
        scored = _scored(language, [*analysis.readings, *rivals])
        analysis.readings = [min(scored, key=lambda rival: rival.score).reading]
    return analysis


def scored_readings(analysis: Analysis) -> list[Scored]:
    """The contenders by score, and so the chosen reading first; then the other readings of the analysis, by cost."""
    language = analysis.language
    cheapest = Analysis(language, analysis.text)
    contenders = [*cheapest.readings, *_rivals(cheapest)]
    trees = [reading.tree for reading in contenders]
    others = [reading for reading in analysis.readings if reading.tree not in trees]
    listed = _supported(language, contenders + others)
    doubts = [rival.doubt for rival in _scored(language, contenders)]
    ranked = (own._replace(doubt=doubt) for own, doubt in zip(listed, doubts, strict=False))
    return sorted(ranked, key=lambda rival: rival.score) + listed[len(contenders) :]


def evidence_of(language: Language) -> Evidence | None:
    """What the base laid over the grammar knows of a language, or else the shipped base."""
    return language.evidence if language.sources.below("analogy") else _shipped_evidence(language)


@lru_cache(_LANGUAGES_REMEMBERED)
def _shipped_evidence(language: Language) -> Evidence | None:
    file = shipped_file()

    def read() -> Families:
        return sorted_into_families(read_counts(file, f"{language.name}\t")[language.name], language.tables)

    # Reading the file takes longer than analogy spends on a whole report.
    families = remembered(f"families-{language.name}-{language.tables.types_key}-{digest([file])}", read)
    return Evidence(families, language.tables) if families.rows else None


def patterns_of(language: Language, reading: Reading) -> dict[Link, Pattern]:
    """The links of a reading, each with its pattern."""
    return patterns(reading.meaning, language.tables.ontology, reading.starts)


def _rivals(analysis: Analysis) -> list[Reading]:
    """The other ways to read the words of any suspect link. That takes a second parse, which few sentences need."""
    language = analysis.language
    if not analysis.readings or analysis.unknown or analysis.exhausted or not (evidence := evidence_of(language)):
        return []
    first = analysis.readings[0]
    suspects = {link for link, pattern in patterns_of(language, first).items() if evidence.suspects(pattern)}
    if not (places := {place for link in suspects for place in (link.head_at, link.dependent_at)}):
        return []
    rivals = _mending(analysis, analysis.rivals(places, RIVALS, MARGIN), suspects)
    mended = [frozenset(links) for _, links in rivals]
    # Where rivals mend different links, and none mends them all, it takes two choices.
    if mended and (mendable := frozenset.union(*mended)) not in mended:
        places = {link.dependent_at for link in mendable}
        rivals += _mending(analysis, analysis.rivals(places, RIVALS, MARGIN, 2), suspects)
    return [reading for reading, _ in rivals]


def _mending(analysis: Analysis, rivals: list[Reading], suspects: set[Link]) -> list[tuple[Reading, set[Link]]]:
    """The rivals that lack a suspect link, with those that they lack."""
    first = analysis.readings[0]
    # Whether a reading is trusted is not for analogy to decide.
    return [
        (reading, mended)
        for reading in rivals
        if (reading.guessed, not reading.strained) == (first.guessed, not first.strained)
        if (mended := suspects - patterns_of(analysis.language, reading).keys())
    ]


def _scored(language: Language, contenders: list[Reading]) -> list[Scored]:
    """The first wins a tie, so they stay in order."""
    return [
        rival._replace(doubt=sum(support.doubt for support in rival.supports))
        for rival in _supported(language, contenders)
    ]


def _supported(language: Language, readings: list[Reading]) -> list[Scored]:
    """Each reading with the evidence for the links that not all of them have."""
    if not readings or not (evidence := evidence_of(language)):
        return [Scored(reading) for reading in readings]
    linked = [patterns_of(language, reading) for reading in readings]
    shared = set(linked[0]).intersection(*linked)
    supports = (tuple(evidence.support(own[link]) for link in sorted(own.keys() - shared)) for own in linked)
    return [Scored(reading, own) for reading, own in zip(readings, supports, strict=True)]
