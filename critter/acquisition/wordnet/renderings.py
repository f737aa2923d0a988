"""Puts a term of another language into WordNet's, with the lexicon, dictionaries or a cognate."""

import math
import unicodedata
from typing import NamedTuple

from critter.acquisition.wordnet.freedict import Dictionary, IndirectDictionary
from critter.acquisition.wordnet.reader import NOUN, WordNet
from critter.acquisition.wordnet.settings import WORDNET_LANGUAGE, language_settings
from critter.acquisition.wordnet.terms import Term, analyse, rewritten
from critter.acquisition.wordnet.vectors import meanings
from critter.acquisition.wordnet.vocabulary import Vocabulary

_SHORTEST_COGNATE = 4
_TRANSLATIONS_USED = 5
# A dictionary of the two languages counts for more than a detour or a likeness of spelling.
_DIRECT_WEIGHT = 1.5
# How strongly the model's opinion sorts the translations.
_SHARPNESS = 5


class Rendering(NamedTuple):
    """A term in WordNet's language, and how it was reached from another. The best of a word's has weight 1."""

    term: Term
    route: str = ""
    weight: float = 1.0


class Renderer:
    def __init__(self, wordnet: WordNet, language: str, dictionary: Dictionary) -> None:
        self._wordnet = wordnet
        self._language = language
        self._settings = language_settings(language)
        self._dictionary = dictionary
        self._indirect = IndirectDictionary(language, WORDNET_LANGUAGE)

    def renderings(self, term: Term, part_of_speech: str, vocabulary: Vocabulary) -> list[Rendering]:
        if whole := self._equivalents(term.text, part_of_speech, vocabulary):
            return whole
        modifiers = tuple(
            found.term.head for word in term.modifiers for found in self._equivalents(word, NOUN, vocabulary)[:1]
        )
        return [
            found._replace(term=Term(" ".join((*modifiers, found.term.text)), found.term.head, modifiers))
            for found in self._equivalents(term.head, part_of_speech, vocabulary)
        ]

    def _equivalents(self, text: str, part: str, vocabulary: Vocabulary) -> list[Rendering]:
        for lemma in [text, *rewritten(text, self._settings.plurals)]:
            if found := self._from_lexicon(lemma, part, vocabulary) or self._from_outside(lemma, part):
                return found
        return []

    def _from_lexicon(self, lemma: str, part: str, vocabulary: Vocabulary) -> list[Rendering]:
        known = vocabulary.entries(self._language, lemma, part)
        found = dict.fromkeys(other for word in known for other in vocabulary.translations(word, WORDNET_LANGUAGE))
        return [
            Rendering(analyse(other, WORDNET_LANGUAGE, part), f"'{lemma}' is '{other}' in the lexicon")
            for other in list(found)[:_TRANSLATIONS_USED]
        ]

    def _from_outside(self, lemma: str, part: str) -> list[Rendering]:
        """Best are the translations that several sources give, and that the model finds close to the word."""
        offers = [
            *((other, "is '{}' in FreeDict", _DIRECT_WEIGHT) for other in self._dictionary.translations(lemma, part)),
            *(
                (other, "is '{}' in FreeDict, by way of a third language", 1.0)
                for other in self._indirect.translations(lemma, part)
                if self._wordnet.base_form(other, part)
            ),
            *((other, "looks like '{}'", 1.0) for other in self._cognates(lemma, part)[:1]),
        ]
        if not offers:
            return []
        routes = {other: f"'{lemma}' {route.format(other)}" for other, route, _ in reversed(offers)}
        own, *vectors = meanings([lemma, *routes])
        merits = {other: math.exp(_SHARPNESS * own @ vector) for other, vector in zip(routes, vectors, strict=True)}
        weights = {other: merits[other] * sum(w for same, _, w in offers if same == other) for other in routes}
        best = sorted(weights, key=lambda other: -weights[other])[:_TRANSLATIONS_USED]
        return [
            Rendering(analyse(other, WORDNET_LANGUAGE, part), routes[other], weights[other] / weights[best[0]])
            for other in best
        ]

    def _cognates(self, text: str, part: str) -> list[str]:
        plain = "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
        forms = [plain, *rewritten(plain, self._settings.cognates)]
        return [form for form in forms if len(form) >= _SHORTEST_COGNATE and self._wordnet.base_form(form, part)]
