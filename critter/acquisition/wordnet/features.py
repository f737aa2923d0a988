"""Describes a word by what bears on its type: its senses' place in WordNet, their glosses, and its use in a sentence.

A word of another language is described by its English renderings, and by its own definitions and make-up.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache

from critter.acquisition.wordnet.glossary import Glossary
from critter.acquisition.wordnet.reader import ADJECTIVE, NOUN, Synset, WordNet
from critter.acquisition.wordnet.settings import MENTION_FRAME, USAGE_FRAMES, WORDNET_LANGUAGE, language_settings
from critter.acquisition.wordnet.terms import Term, senses
from critter.acquisition.wordnet.vectors import framed
from critter.acquisition.wordnet.words import Words

# A feature is a group and a name within it. Each group of a word has length 1, or is missing.
Feature = tuple[str, str]
Features = dict[Feature, float]

_ENDINGS = (2, 3, 4, 5)
_RUNS = (3, 4, 5)
_STEM = 6
_DEFINITION_READ = 160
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

    def of_word(self, term: Term, language: str, part_of_speech: str, renderings: Mapping[Term, float]) -> Features:
        """`renderings` are the word in WordNet's language, each with its weight."""
        features = _mixed((self._of_english(other, part_of_speech), weight) for other, weight in renderings.items())
        if language != WORDNET_LANGUAGE:
            definitions = Glossary(language).definitions(term)[1]
            features |= _mixed((of_definition(text), rank**-0.8) for rank, text in enumerate(definitions, 1))
            features |= _normalised(_own(term, language, part_of_speech))
        return features | ({("case", "upper"): 1.0} if term.text[:1].isupper() else {})

    def of_type(self, synset: Synset) -> Features:
        return self.of_synset(synset) | _usage(synset.words[0], NOUN)

    def _english(self, term: Term, part_of_speech: str) -> Features:
        lemma, likelihoods = senses(self._wordnet, term, part_of_speech)
        features = _mixed((self.of_synset(synset), weight) for synset, weight in likelihoods.items())
        head = self._words.normal(term.head)
        extra = defaultdict(float, _usage(term.text, part_of_speech))
        extra["head", head] = extra["head", lemma or head] = 1.0
        if term.modifiers:
            # Terms with one head agree more with one another than with that word alone, which may have other senses.
            extra["term head", head] = 1.0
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


def of_definition(text: str) -> Features:
    """The features of a definition in the word's own language."""
    words = [word[:_STEM] for word in re.findall(r"\w{4,}", text.lower())]
    return _normalised(
        {
            ("definition meaning", text[:_DEFINITION_READ]): 1.0,
            **{("genus", word): 1.0 for word in words[:1]},
            **{("definition", word): _DECAY**place for place, word in reversed(list(enumerate(words)))},
        }
    )


def of_mention(text: str) -> Features:
    """What can be said of a word of WordNet's language before its part of speech is known."""
    return {("mention", framed(MENTION_FRAME, text)): 1.0}


def _own(term: Term, language: str, part_of_speech: str) -> Features:
    """The make-up of a word that is not in WordNet's language."""
    frame = language_settings(language).noun_frame if part_of_speech == NOUN else "{}"
    head = f"<{term.head}>"
    return {
        ("own meaning", term.text): 1.0,
        ("own meaning", frame.format(term.text)): 1.0,
        **({("own term head", term.head): 1.0} if term.modifiers else {}),
        **{("own word", word): 1.0 for word in (term.head, *term.modifiers)},
        **{("own modifier", word): 1.0 for word in term.modifiers},
        **{("own modifier meaning", word): 1.0 for word in term.modifiers},
        **{("own ending", term.head[-n:]): 1.0 for n in _ENDINGS if n <= len(term.head)},
        **{("own letters", head[start : start + n]): 1.0 for n in _RUNS for start in range(len(head) - n + 1)},
    }


def _usage(text: str, part_of_speech: str) -> Features:
    return {("usage", framed(USAGE_FRAMES[part_of_speech], text)): 1.0} | of_mention(text)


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
