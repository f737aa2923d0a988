"""Lets the lexicon vote on a new word's part of speech.

WordNet's counts are of general English, where "lard" is as much a verb as a noun, and it lacks most terms.
"""

import math
from collections import defaultdict
from collections.abc import Mapping

from critter.acquisition.wordnet.features import of_mention
from critter.acquisition.wordnet.importance import OF_PARTS
from critter.acquisition.wordnet.reader import WordNet
from critter.acquisition.wordnet.settings import CLOSED_CLASSES, WORDNET_LANGUAGE
from critter.acquisition.wordnet.storage import stored_from
from critter.acquisition.wordnet.vocabulary import Vocabulary
from critter.acquisition.wordnet.voting import Table

# How the votes and the dictionaries' counts weigh against one another, fitted to words of all parts of speech.
_SHARPNESS = 6
_COUNT_POWER = 0.5
_TRUST = 0.5


class PartVoters:
    """The words of WordNet's language that declare a unit."""

    def __init__(self, wordnet: WordNet, vocabulary: Vocabulary) -> None:
        words = [w for w in vocabulary.words if w.language == WORDNET_LANGUAGE and w.declares and not w.layer]
        self._words = [word for word in words if word.word_class not in CLOSED_CLASSES]
        lemmas = [word.lemma for word in self._words]

        def compute() -> Table:
            return Table(OF_PARTS, list(map(of_mention, lemmas)), [_TRUST] * len(lemmas))

        self._table = stored_from(wordnet, "parts", repr(lemmas), compute) if lemmas else None

    def revised(self, word: str, likelihoods: Mapping[str, float], vocabulary: Vocabulary) -> dict[str, float]:
        """The likelihood of each of these parts of speech, once the words of `vocabulary` have voted."""
        present = set(vocabulary.words)
        rows = [row for row, known in enumerate(self._words) if known in present]
        if not self._table or not rows:
            return dict(likelihoods)
        votes = self._table.votes(of_mention(word), rows)
        # What no word accounts for is shared out among all.
        rest = (1 - sum(votes)) / len(rows)
        totals: dict[str, float] = defaultdict(float)
        for row, vote in zip(rows, votes, strict=True):
            totals[self._words[row].part_of_speech] += vote + rest
        odds = {part: own**_COUNT_POWER * math.exp(_SHARPNESS * totals[part]) for part, own in likelihoods.items()}
        return {part: value / sum(odds.values()) for part, value in odds.items()}
