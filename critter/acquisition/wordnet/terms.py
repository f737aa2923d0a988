"""Takes a word or a term apart, and finds what it may mean in WordNet's language."""

import re
import unicodedata
from typing import NamedTuple

from critter.acquisition.wordnet.freedict import Dictionary
from critter.acquisition.wordnet.reader import NOUN, Synset, WordNet
from critter.acquisition.wordnet.settings import WORDNET_LANGUAGE, language_settings
from critter.acquisition.wordnet.vocabulary import Vocabulary

# Shorter endings of a closed compound are mostly accidents: the "ant" of "coolant".
_SHORTEST_PART = 4
_TRANSLATIONS_USED = 4


class Term(NamedTuple):
    text: str
    head: str
    modifiers: tuple[str, ...]


def analyse(text: str, language: str, part_of_speech: str) -> Term:
    settings = language_settings(language)
    words = re.findall(r"[^\W_]+", re.sub(r"\(.*?\)", "", text).lower()) or [text]
    words = [word for word in words if word not in settings.articles] or words
    end = next((n for n, word in enumerate(words) if n and word in settings.links), len(words))
    head = words.pop(end - 1 if part_of_speech in settings.head_last else 0)
    return Term(text, head, tuple(word for word in words if word not in settings.links))


def senses(wordnet: WordNet, term: Term, part_of_speech: str) -> tuple[str, dict[Synset, float]]:
    """The most of an English term that WordNet has, and the likelihood of each of its senses."""
    text, head = term.text, term.head
    words = text.replace("-", " ").split()
    wholes = [text, " ".join(words), "-".join(words), "".join(words)]
    shorter = [" ".join(words[n:]) for n in range(1, len(words) - 1) if words[-1].lower() == head]
    endings = [head[n:] for n in range(2, len(head) - _SHORTEST_PART + 1)]
    for form in (*wholes, *shorter, head, *endings):
        if lemma := wordnet.base_form(form, part_of_speech):
            return lemma, _likelihoods(wordnet, lemma, part_of_speech, text[:1].isupper())
    return "", {}


def _likelihoods(wordnet: WordNet, lemma: str, part_of_speech: str, capitalised: bool) -> dict[Synset, float]:
    """The corpus is of general English, so its counts are flattened. A sense written in another case is unlikely."""
    weights = {}
    for rank, (synset, count) in enumerate(wordnet.sense_counts(lemma, part_of_speech).items(), 1):
        same_case = any(word.lower() == lemma and word[:1].isupper() == capitalised for word in synset.words)
        weights[synset] = (count + 1) ** 0.25 / rank**0.5 * (1 if same_case else 0.1)
    total = sum(weights.values())
    return {synset: weight / total for synset, weight in weights.items()}


class Rendering(NamedTuple):
    """A term in WordNet's language, and how it was reached from another."""

    term: Term
    route: str


class Renderer:
    """Puts a term of another language into WordNet's, with the lexicon, a dictionary or a cognate."""

    def __init__(self, wordnet: WordNet, language: str, dictionary: Dictionary) -> None:
        self._wordnet = wordnet
        self._language = language
        self._settings = language_settings(language)
        self._dictionary = dictionary

    def renderings(self, term: Term, part_of_speech: str, vocabulary: Vocabulary) -> list[Rendering]:
        if whole := self._equivalents(term.text, part_of_speech, vocabulary):
            return [Rendering(analyse(text, WORDNET_LANGUAGE, part_of_speech), route) for text, route in whole]
        modifiers = tuple(
            analyse(text, WORDNET_LANGUAGE, NOUN).head
            for word in term.modifiers
            for text, _ in self._equivalents(word, NOUN, vocabulary)[:1]
        )
        return [
            Rendering(analyse(text, WORDNET_LANGUAGE, part_of_speech)._replace(modifiers=modifiers), route)
            for text, route in self._equivalents(term.head, part_of_speech, vocabulary)
        ]

    def _equivalents(self, text: str, part_of_speech: str, vocabulary: Vocabulary) -> list[tuple[str, str]]:
        for lemma in [text, *rewritten(text, self._settings.plurals)]:
            known = vocabulary.entries(self._language, lemma, part_of_speech)
            routes = {
                "in the lexicon": [
                    other for word in known for other in vocabulary.translations(word, WORDNET_LANGUAGE)
                ],
                "in FreeDict": self._dictionary.translations(lemma, part_of_speech),
            }
            for route, found in routes.items():
                if found:
                    used = list(dict.fromkeys(found))[:_TRANSLATIONS_USED]
                    return [(other, f"'{lemma}' is '{other}' {route}") for other in used]
        return [(other, f"'{text}' looks like '{other}'") for other in self._cognates(text, part_of_speech)[:1]]

    def _cognates(self, text: str, part_of_speech: str) -> list[str]:
        plain = "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
        forms = [plain, *rewritten(plain, self._settings.cognates)]
        return [form for form in forms if len(form) >= _SHORTEST_PART and self._wordnet.base_form(form, part_of_speech)]


def rewritten(word: str, endings: tuple[tuple[str, str], ...]) -> list[str]:
    """The word with each ending that it has replaced by its counterpart."""
    return [word.removesuffix(old) + new for old, new in endings if word.endswith(old)]
