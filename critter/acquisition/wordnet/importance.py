"""How much each group of features counts in the likeness of two words.

The weights were fitted to nouns left out in turn, none of them listed in evaluation/wordnet, and then rounded.
"""

from critter.acquisition.wordnet.reader import NOUN
from critter.acquisition.wordnet.settings import WORDNET_LANGUAGE

_OF_WORDNET_LANGUAGE = {
    "field": 0.15,
    "kind": 0.5,
    "mapped": 0.15,
    "gloss": 0.35,
    "gloss meaning": 0.5,
    "meaning": 1.4,
    "close meaning": 0.9,
    "head": 0.1,
    "head meaning": 0.1,
    "term head": 0.4,
    "word": 0.15,
    "ending": 0.08,
    "letters": 0.15,
    "modifier": 0.1,
    "modifier kind": 0.6,
    "modifier meaning": 0.2,
    "case": 0.25,
}
# A new word's translation is only a guess, so what it brings counts for less than what is the word's own.
_OF_OTHER_LANGUAGES = {
    "field": 0.03,
    "kind": 0.25,
    "mapped": 0.04,
    "gloss": 0.2,
    "gloss meaning": 0.12,
    "meaning": 0.08,
    "close meaning": 0.25,
    "head": 0.05,
    "own meaning": 0.55,
    "close own meaning": 2.0,
    "own head": 0.05,
    "own head meaning": 0.05,
    "own term head": 1.8,
    "own word": 0.9,
    "own ending": 0.2,
    "own letters": 0.05,
    "own modifier": 2.0,
    "own modifier meaning": 1.2,
    "genus": 0.15,
    "definition": 0.5,
    "definition meaning": 0.8,
    "close definition meaning": 0.55,
    "case": 0.2,
}
# Adjectives and adverbs have no hypernyms, and verbs few.
_BEYOND_NOUNS = {"associate": 0.3}


def importance(language: str, part_of_speech: str) -> dict[str, float]:
    weights = _OF_WORDNET_LANGUAGE if language == WORDNET_LANGUAGE else _OF_OTHER_LANGUAGES
    return weights if part_of_speech == NOUN else weights | _BEYOND_NOUNS
