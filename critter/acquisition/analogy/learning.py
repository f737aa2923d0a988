"""Counts the right and wrong links of reports, reviewed readings and regression suites."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable
from functools import cache, partial
from pathlib import Path

from critter.acquisition.analogy.reviews import read_reviews
from critter.documents.plain import translate_text
from critter.errors import InputError
from critter.pipeline.analysis import Analysis
from critter.pipeline.grammar import Direction, Grammar, Language
from critter.pipeline.links import TOP, UNKNOWN, Link, Pattern, Triple, patterns
from critter.pipeline.patterns import Counts
from critter.pipeline.ranking import patterns_of
from critter.pipeline.readings import Reading
from critter.pipeline.transfer import Transfer
from critter.semantics import penman_format
from critter.semantics.graph import Meaning
from critter.text.sentences import split_sentences
from critter.workbench.profiles import read_profile
from critter.workbench.suites import read_suite

# The readings that are compared: this many of the cheapest derivations, within this cost of the first. Since many of
# those mean the same, they are joined by the cheapest that differ from the first by a single choice.
DERIVATIONS = 16
RIVALS = 32
MARGIN = 8
# A rejected reading is a warning only within this cost of the right one. A dearer one was never going to be chosen.
_TEMPTING = 4


class Learner:
    """Gathers `counts`. Of the `seen` sentences, `used` gave a triple or more."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self.counts: Counts = defaultdict(Counter)
        self.seen = self.used = 0

    def add_sentences(self, language: Language, sentences: Iterable[str]) -> None:
        """Whole sentences are seldom unambiguous, so each gives the links on which its readings agree."""
        for sentence in sentences:
            first, *others = [patterns_of(language, reading) for reading in candidates(language, sentence)] or [{}]
            self._count(language, [found for link, found in first.items() if all(link in own for own in others)])

    def add_review(self, language: Language, sentence: str, rejects: Callable[[Reading], bool]) -> bool:
        """The cheapest reading that is not rejected is right, and what only its rejected rivals have is wrong.

        Returns whether there was such a reading.
        """
        readings = candidates(language, sentence)
        accepted = [reading for reading in readings if not rejects(reading)]
        self._count(language, patterns_of(language, accepted[0]).values() if accepted else ())
        if accepted:
            allowed = {link for reading in accepted for link in patterns_of(language, reading)}
            met: dict[Link, Pattern] = {}
            for reading in readings:
                if reading.cost <= accepted[0].cost + _TEMPTING:
                    met = patterns_of(language, reading) | met
            self.counts[language.name].update((found, False) for link, found in met.items() if link not in allowed)
        return bool(accepted)

    def add_reviews(self, path: Path) -> list[str]:
        """Returns a warning for each sentence that has no acceptable reading."""
        warnings = []
        for review in read_reviews(path, self._grammar):
            if not self.add_review(review.language, review.sentence, review.rejects):
                warnings.append(f"{review.position}: no reading of this sentence is acceptable, so it was skipped.")
        return warnings

    def add_suite(self, path: Path) -> None:
        """An item that was accepted as passing gives its whole meaning, unless the lexicon has since lost a unit."""
        suite = read_suite(path, self._grammar)
        accepted = read_profile(suite.accepted) if suite.accepted.exists() else {}
        results = {(item.source, item.text): accepted.get((suite.name, item.name)) for item in suite.items}
        for (name, _), result in results.items():
            language = self._grammar.language(name)
            passed = result.meaning if result and not result.failure else None
            self._count(language, _written_patterns(language, passed) if passed else ())

    def add_counts(self, base: Counts) -> None:
        for name, counts in base.items():
            self.counts[name].update(counts)

    def carry_over(self) -> None:
        """Counts each right link again in the other languages, where both its units have a plain equivalent."""
        for name, own in [(name, own.copy()) for name, own in self.counts.items()]:
            for partner in self._grammar.partners(name):
                equivalent = cache(partial(_equivalent, self._grammar.direction(name, partner)))
                for (((head, role, dependent), governor), is_right), count in own.items():
                    if is_right and (above := equivalent(head)) and (below := equivalent(dependent)):
                        over = governor if governor in (TOP, UNKNOWN) else equivalent(governor) or UNKNOWN
                        self.counts[partner][Pattern(Triple(above, role, below), over), True] += count

    def _count(self, language: Language, right: Collection[Pattern]) -> None:
        self.counts[language.name].update((found, True) for found in right)
        self.seen += 1
        self.used += bool(right)


def candidates(language: Language, sentence: str) -> list[Reading]:
    """The readings to learn from. A sentence with a word that is unknown or guessed has none."""
    analysis = Analysis(language, sentence, DERIVATIONS, MARGIN)
    if not analysis.readings or analysis.unknown or analysis.exhausted or analysis.readings[0].guessed:
        return []
    readings = analysis.readings + analysis.rivals(range(len(analysis.text)), RIVALS, MARGIN)
    return sorted((reading for reading in readings if not reading.guessed), key=lambda reading: reading.cost)


def _written_patterns(language: Language, text: str) -> Collection[Pattern]:
    try:
        (meaning,) = penman_format.read(text, language.typing)
    except InputError:
        return ()
    return patterns(meaning, language.tables.ontology).values()


def _equivalent(direction: Direction, unit: str) -> str | None:
    target = Transfer(direction, Meaning(unit)).target
    return target.unit if target and len(target.nodes()) == 1 else None


def report_sentences(language: Language, text: str) -> list[str]:
    """The segments that translation would find in a plain-text report."""
    spelling, sentences = language.spelling, []

    def keep(segments: list[str]) -> list[str]:
        sentences.extend(segments)
        return segments

    def split(paragraph: str) -> list[str]:
        return split_sentences(paragraph, spelling.abbreviations, spelling.openers, language.tables.index.is_common)

    translate_text(text, split, keep, str)
    return sentences
