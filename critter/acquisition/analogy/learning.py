"""Counts the triples that can be trusted in reports and in regression suites."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from critter.documents.plain import translate_text
from critter.errors import InputError
from critter.pipeline.analysis import Analysis
from critter.pipeline.grammar import Grammar, Language
from critter.pipeline.links import links
from critter.pipeline.patterns import Counts
from critter.semantics import penman_format
from critter.text.sentences import split_sentences
from critter.workbench.profiles import read_profile
from critter.workbench.suites import read_suite

# A link is unambiguous when this many of the cheapest readings, within this cost of the first, all have it.
RIVALS = 12
MARGIN = 10


class Learner:
    """Gathers `counts`. Of the `seen` sentences, `used` gave a triple or more."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self.counts: Counts = defaultdict(Counter)
        self.seen = self.used = 0

    def add_sentences(self, language: Language, sentences: Iterable[str]) -> None:
        """Whole sentences are seldom unambiguous, so each gives the links on which its readings agree."""
        for sentence in sentences:
            analysis = Analysis(language, sentence, RIVALS, MARGIN)
            self.seen += 1
            if analysis.readings and not (analysis.unknown or analysis.exhausted or analysis.readings[0].guessed):
                linked = (links(found.meaning, language.tables.ontology, found.tree) for found in analysis.readings)
                agreed = frozenset.intersection(*linked)
                self.counts[language.name].update(link.triple for link in agreed)
                self.used += bool(agreed)

    def add_suite(self, path: Path) -> None:
        """An item that was accepted as passing gives its whole meaning, unless the lexicon has since lost a unit."""
        suite = read_suite(path, self._grammar)
        accepted = read_profile(suite.accepted) if suite.accepted.exists() else {}
        results = {(item.source, item.text): accepted.get((suite.name, item.name)) for item in suite.items}
        for (name, _), result in results.items():
            self.seen += 1
            if result and result.meaning and not result.failure:
                self._add_meaning(self._grammar.language(name), result.meaning)

    def _add_meaning(self, language: Language, text: str) -> None:
        try:
            (meaning,) = penman_format.read(text, language.typing)
        except InputError:
            return
        found = links(meaning, language.tables.ontology)
        self.counts[language.name].update(link.triple for link in found)
        self.used += bool(found)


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
