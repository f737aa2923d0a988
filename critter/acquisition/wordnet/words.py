"""Compares English names and texts, allowing for inflection, spelling and compounds."""

import re
from collections.abc import Iterable
from functools import cache

from critter.acquisition.wordnet.reader import NOUN, PARTS_OF_SPEECH, WordNet
from critter.acquisition.wordnet.settings import STOP_WORDS

_SAME_HEAD = 0.75


class Words:
    """Normal forms of words, and how alike two names are."""

    def __init__(self, wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self.normal = cache(self._normal)
        self.components = cache(self._components)

    def content(self, text: str) -> list[str]:
        """The distinct words of a text that carry meaning, in normal form."""
        words = (word for word in re.findall(r"[^\W\d_]+", text.lower()) if word not in STOP_WORDS)
        return list(dict.fromkeys(map(self.normal, words)))

    def nouns(self, text: str) -> list[str]:
        """The words of a text that can be nouns."""
        return [word for word in self.content(text) if self._wordnet.synsets(word, NOUN)]

    def similarity(self, first: str, second: str) -> float:
        """1 for one name, 0.75 where one ends in the other, and else the share of their words that both have."""
        short, long = sorted((self.components(first), self.components(second)), key=len)
        if not short:
            return 0.0
        if short == long[-len(short) :]:
            return 1.0 if short == long else _SAME_HEAD
        return len(set(short) & set(long)) / len({*short, *long})

    def overlap(self, offered: Iterable[str], wanted: Iterable[str], threshold: float) -> int:
        """How many of the wanted names are at least this like an offered one."""
        by_component: dict[str, list[str]] = {}
        for name in offered:
            for component in self.components(name):
                by_component.setdefault(component, []).append(name)
        return sum(
            any(
                self.similarity(name, other) >= threshold
                for component in self.components(name)
                for other in by_component.get(component, ())
            )
            for name in wanted
        )

    def _normal(self, word: str) -> str:
        return next(filter(None, (self._wordnet.base_form(word, part) for part in PARTS_OF_SPEECH)), word)

    def _components(self, name: str) -> tuple[str, ...]:
        words = re.findall(r"[^\W_]+", name.lower())
        return tuple(self.normal(word) for word in words if word not in STOP_WORDS or len(words) == 1)
