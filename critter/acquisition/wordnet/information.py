"""Resnik's similarity: two nouns are as alike as their most informative common ancestor is rare in a corpus."""

import math
from collections import Counter
from collections.abc import Mapping

from critter.acquisition.wordnet.reader import NOUN, Synset, WordNet
from critter.acquisition.wordnet.storage import stored_from


class InformationContent:
    """Frequencies of synsets, estimated from the counts of nouns in a corpus.

    The default corpus is the semantic concordance that comes with WordNet. Its sense tags are ignored, as the method
    is meant for untagged text: a word counts once towards every synset that subsumes any of its senses.
    """

    def __init__(self, wordnet: WordNet, counts: Mapping[str, int] | None = None) -> None:
        self._wordnet = wordnet
        self._subsumers: dict[str, dict[Synset, float]] = {}
        self._total, self._frequencies = (
            _frequencies(wordnet, counts)
            if counts is not None
            else stored_from(wordnet, "frequencies", "", lambda: _frequencies(wordnet, wordnet.word_counts(NOUN)))
        )

    def of(self, synset: Synset) -> float:
        """Minus the logarithm of its probability. Adding one keeps that finite for what the corpus lacks."""
        return math.log((self._total + 1) / (self._frequencies.get(synset.name, 0) + 1))

    def most_informative_subsumer(self, first: str, second: str) -> tuple[Synset | None, float]:
        """The rarest synset above a sense of each noun, and its information, which is their similarity."""
        others = self._above(second)
        return next(((synset, value) for synset, value in self._above(first).items() if synset in others), (None, 0.0))

    def _above(self, noun: str) -> dict[Synset, float]:
        if noun not in self._subsumers:
            # Of two synsets with one frequency, the lower says more.
            ranked = sorted(_subsumers(self._wordnet, noun), key=lambda s: (-self.of(s), -len(s.ancestors), s.name))
            self._subsumers[noun] = {synset: self.of(synset) for synset in ranked}
        return self._subsumers[noun]


def _subsumers(wordnet: WordNet, noun: str) -> set[Synset]:
    return {ancestor for sense in wordnet.synsets(noun, NOUN) for ancestor in sense.ancestors}


def _frequencies(wordnet: WordNet, counts: Mapping[str, int]) -> tuple[int, dict[str, int]]:
    total, frequencies = 0, Counter[str]()
    for noun, count in counts.items():
        if subsumers := _subsumers(wordnet, noun):
            total += count
            for synset in subsumers:
                frequencies[synset.name] += count
    return total, dict(frequencies)
