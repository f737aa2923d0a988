"""Describes a word by what bears on its type: its senses' place in WordNet, their glosses, and its own make-up."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache

from critter.acquisition.wordnet.reader import ADJECTIVE, NOUN, Synset, WordNet
from critter.acquisition.wordnet.settings import WORDNET_LANGUAGE
from critter.acquisition.wordnet.terms import Term, senses
from critter.acquisition.wordnet.words import Words

# A feature is a group and a name within it. Each group of a word has length 1, or is missing.
Feature = tuple[str, str]
Features = dict[Feature, float]

_ENDINGS = (2, 3, 4, 5)
_DECAY = 0.85
# A gloss opens with its genus, and ends in detail.
_GLOSS_DECAY = 0.9


class Describer:
    """`mapping` gives the synset of each type."""

    def __init__(self, wordnet: WordNet, mapping: Mapping[str, Synset]) -> None:
        self._wordnet = wordnet
        self.mapping = mapping
        self._mapped: dict[Synset, list[str]] = {}
        for name, synset in mapping.items():
            self._mapped.setdefault(synset, []).append(name)
        self._words = Words(wordnet)
        self.of_synset = cache(self._of_synset)
        self._of_english = cache(self._english)

    def of_word(self, term: Term, language: str, part_of_speech: str, renderings: Iterable[Term]) -> Features:
        """`renderings` are the word in WordNet's language."""
        features = _mixed((self._of_english(other, part_of_speech), 1.0) for other in renderings)
        if language != WORDNET_LANGUAGE:
            features |= _normalised(_spelling(term, "own "))
        return features | ({("case", "upper"): 1.0} if term.text[:1].isupper() else {})

    def _english(self, term: Term, part_of_speech: str) -> Features:
        lemma, likelihoods = senses(self._wordnet, term, part_of_speech)
        features = _mixed((self.of_synset(synset), weight) for synset, weight in likelihoods.items())
        normal = Term(term.text, self._words.normal(term.head), tuple(map(self._words.normal, term.modifiers)))
        extra = defaultdict(float, _spelling(normal, ""))
        if lemma and lemma != normal.head:
            extra["head", lemma] = 1.0
        for word in term.modifiers:
            alone = Term(word, word, ())
            found = senses(self._wordnet, alone, NOUN)[1] or senses(self._wordnet, alone, ADJECTIVE)[1]
            for synset, weight in found.items():
                for above, steps in synset.ancestors.items():
                    extra["modifier kind", above.name] += weight * _DECAY**steps
        return features | _normalised(extra)

    def _of_synset(self, synset: Synset) -> Features:
        features: Features = defaultdict(float)
        features["field", synset.field] = 1.0
        for above, steps in synset.ancestors.items():
            features["kind", above.name] = _DECAY**steps
        for associate in synset.associates:
            for above, steps in associate.ancestors.items():
                features["associate", above.name] += _DECAY**steps
        for place, word in enumerate(self._words.content(synset.gloss)):
            features["gloss", word] = _GLOSS_DECAY**place
        for word in self._words.content(" ".join(synset.words)):
            features["gloss", word] = 1.0
        for name in next((self._mapped[above] for above in synset.ancestors if above in self._mapped), ()):
            features["mapped", name] = 1.0
        return _normalised(features)


def _spelling(term: Term, prefix: str) -> Features:
    return {
        (f"{prefix}head", term.head): 1.0,
        **{(f"{prefix}word", word): 1.0 for word in (term.head, *term.modifiers)},
        **{(f"{prefix}modifier", word): 1.0 for word in term.modifiers},
        **{(f"{prefix}ending", term.head[-n:]): 1.0 for n in _ENDINGS if n <= len(term.head)},
    }


def _mixed(parts: Iterable[tuple[Features, float]]) -> Features:
    total: Features = defaultdict(float)
    for features, weight in parts:
        for feature, value in features.items():
            total[feature] += weight * value
    return _normalised(total)


def _normalised(features: Features) -> Features:
    squares: dict[str, float] = defaultdict(float)
    for (group, _), value in features.items():
        squares[group] += value * value
    return {feature: value / math.sqrt(squares[feature[0]]) for feature, value in features.items()}
