"""How much each group of features counts in the likeness of two words.

The weights were fitted to nouns left out in turn, none of them listed in evaluation/wordnet, and then rounded.
"""

from critter.acquisition.wordnet.reader import NOUN
from critter.acquisition.wordnet.settings import WORDNET_LANGUAGE

_OF_WORDNET_LANGUAGE = {
    "usage": 3.0,
    "close usage": 1.0,
    "mention": 3.0,
    "close mention": 1.0,
    "field": 0.4,
    "kind": 0.7,
    "mapped": 0.05,
    "gloss": 0.25,
    "head": 0.03,
    "term head": 0.2,
    "modifier kind": 0.1,
    "case": 0.3,
}
# A new word's translation is only a guess, so what it brings counts for less than what is the word's own.
_OF_OTHER_LANGUAGES = {
    "usage": 1.2,
    "close usage": 0.5,
    "field": 0.1,
    "kind": 0.2,
    "gloss": 0.1,
    "own meaning": 0.7,
    "close own meaning": 1.4,
    "own term head": 1.2,
    "own word": 0.5,
    "own ending": 0.15,
    "own letters": 0.03,
    "own modifier": 1.4,
    "own modifier meaning": 0.6,
    "genus": 0.1,
    "definition": 0.35,
    "definition meaning": 0.7,
    "close definition meaning": 0.4,
    "case": 0.2,
}
# Adjectives and adverbs have no hypernyms, and verbs few.
_BEYOND_NOUNS = {"associate": 0.3}
# In the vote on the part of speech.
OF_PARTS = {"mention": 4.0, "close mention": 1.0}


def importance(language: str, part_of_speech: str) -> dict[str, float]:
    weights = _OF_WORDNET_LANGUAGE if language == WORDNET_LANGUAGE else _OF_OTHER_LANGUAGES
    return weights if part_of_speech == NOUN else weights | _BEYOND_NOUNS
