"""Finds the genus of a dictionary definition, and the words that modify it, by syntax alone."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from critter.acquisition.draft import Vocabulary
from critter.acquisition.lemmas import lemmas
from critter.acquisition.wordnet.reader import ADJECTIVE, ADVERB, NOUN, VERB

_TOKEN = re.compile(r"[^\W_]+(?:[-.][^\W_]+)*|[,;:]")


@dataclass(frozen=True)
class Formulas:
    """A language's definitions.toml, which explains each field."""

    conjunctions: list[str]
    determiners: list[str]
    boundaries: list[str]
    function_words: list[str]
    linking_word: str
    empty_heads: list[str]
    infinitive_marker: str
    participles: list[str]
    synonyms: dict[str, str] = field(default_factory=dict)
    relations: dict[str, str] = field(default_factory=dict)
    adjective_types: dict[str, str] = field(default_factory=dict)
    adverb_types: dict[str, str] = field(default_factory=dict)


class Analysed(NamedTuple):
    """`relations` pairs a relation that a formula signals with its target."""

    genera: tuple[str, ...]
    modifiers: tuple[str, ...]
    relations: tuple[tuple[str, str], ...]
    type: str


class Analyser:
    def __init__(self, vocabulary: Vocabulary, formulas: Formulas) -> None:
        self._vocabulary, self._formulas = vocabulary, formulas
        self._closed = {*formulas.conjunctions, *formulas.determiners, *formulas.boundaries, *formulas.function_words}
        self._readings: dict[str, dict[str, str]] = {}

    def analyse(self, definition: str, category: str) -> Analysed:
        text = re.sub(r"\([^()]*\)", " ", definition.lower()).strip()
        words = _TOKEN.findall(text)
        formulas = {ADJECTIVE: self._formulas.adjective_types, ADVERB: self._formulas.adverb_types}.get(category, {})
        kind = next((kind for pattern, kind in formulas.items() if re.search(pattern, text)), "")
        heads = self._noun_heads(words, 0) if category == NOUN else self._first_heads(words, category)
        heads = [] if kind else heads
        genera = dict(self._genus(words, head, category) for head in heads)
        used = {place for places in genera.values() for place in places}
        modifiers = [
            self._lemma(word)
            for place, word in enumerate(words)
            if place not in used and word not in self._closed and word[0].isalpha() and len(word) > 1
        ]
        relations = [
            (self._formulas.relations[name], self._genus(words, whole, NOUN)[0])
            for head in heads[-1:]
            if category == NOUN and (name := self._lemma(words[head], NOUN)) in self._formulas.relations
            if words[head + 1 : head + 2] == [self._formulas.linking_word]
            for whole in self._noun_heads(words, head + 2)
        ]
        return Analysed(
            tuple(genera), tuple(w for w in dict.fromkeys(modifiers) if w not in genera), tuple(relations), kind
        )

    def _noun_heads(self, words: list[str], start: int) -> list[int]:
        """The last noun of the first phrase, and of each conjunct that is a phrase of its own."""
        end = next((place for place in range(start, len(words)) if self._ends_phrase(words, start, place)), len(words))
        nouns = [place for place in range(start, end) if self._is(words[place], NOUN)]
        passes_on = not nouns or self._lemma(words[nouns[-1]], NOUN) in self._formulas.empty_heads
        if passes_on and words[end : end + 1] == [self._formulas.linking_word]:
            return self._noun_heads(words, end + 1) or nouns[-1:]
        earlier = [
            place
            for place in nouns[:-1]
            if words[place + 1] in self._formulas.conjunctions and not self._is(words[place], ADJECTIVE)
            # In "beef or dairy cattle", the first noun only modifies.
            if place + 2 == nouns[-1] or self._qualifies(words[place + 2]) or words[place + 2] in self._closed
        ]
        return earlier + nouns[-1:]

    def _ends_phrase(self, words: list[str], start: int, place: int) -> bool:
        word, formulas = words[place], self._formulas
        if word in formulas.boundaries or word in ";:":
            return True
        before = words[place - 1] if place > start else ""
        if not self._is(before, NOUN) or word in formulas.conjunctions:
            return False
        following = words[place + 1] if place + 1 < len(words) else ";"
        leads_on = following in formulas.boundaries or following in formulas.determiners or following in ";:"
        if self._is(before, ADJECTIVE) and not leads_on:
            return word in formulas.function_words
        if word == "," or word in self._closed:
            return True
        if self._is_participle(word):
            # In "the cattle farming of a region", the participle is the noun.
            return following != formulas.linking_word or not self._is(word, NOUN)
        if self._is(word, NOUN):
            # As in "a tree native to Asia".
            return following == formulas.infinitive_marker and self._is(word, ADJECTIVE)
        return leads_on or self._is(word, ADVERB)

    def _first_heads(self, words: list[str], category: str) -> list[int]:
        """The word that opens the definition, past any adverbs, and those coordinated with it."""
        place = int(category == VERB and words[:1] == [self._formulas.infinitive_marker])
        while place < len(words) and self._is(words[place], ADVERB) and not self._is(words[place], category):
            place += 1
        heads: list[int] = []
        while place < len(words) and self._is(words[place], category) and (heads or words[place] not in self._closed):
            heads.append(place)
            if place + 1 == len(words) or words[place + 1] not in (",", *self._formulas.conjunctions):
                break
            place += 2
        return heads

    def _genus(self, words: list[str], head: int, category: str) -> tuple[str, range]:
        """The head, or the longest term of the lexicon that ends in it, and the places that it takes."""
        lemma = self._lemma(words[head], category)
        lemma = self._formulas.synonyms.get(lemma, lemma)
        terms = (
            (" ".join([*words[start:head], lemma]), range(start, head + 1)) for start in range(max(0, head - 2), head)
        )
        known = self._vocabulary.by_lemma
        return next((term for term in terms if category == NOUN and term[0] in known), (lemma, range(head, head + 1)))

    def _is(self, word: str, category: str) -> bool:
        return word not in self._closed and category in self._read(word)

    def _qualifies(self, word: str) -> bool:
        """Whether a word is an adjective in general use. The lexicon also counts nouns that classify."""
        return any(category == ADJECTIVE for _, category in lemmas(self._vocabulary, word))

    def _is_participle(self, word: str) -> bool:
        verb = self._read(word).get(VERB, word)
        paradigms = self._vocabulary.morphology.listed_in_data(verb) if verb != word else []
        return any(form == word and name in self._formulas.participles for p in paradigms for form, name in p.forms)

    def _lemma(self, word: str, category: str = "") -> str:
        readings = self._read(word)
        return (
            readings.get(category)
            or (word if word in readings.values() else readings.get(NOUN))
            or next(iter(readings.values()), word)
        )

    def _read(self, word: str) -> dict[str, str]:
        """A word's lemma by part of speech. One that no data has is a noun, or with a hyphen an adjective."""
        if word not in self._readings:
            known = [(s.lemma, s.category) for s in self._vocabulary.by_lemma.get(word, ())]
            readings: dict[str, str] = {}
            for lemma, category in (*known, *lemmas(self._vocabulary, word)):
                readings.setdefault(category, lemma)
            if self._vocabulary.morphology.data.record(word, "Adv"):
                readings.setdefault(ADVERB, word)
            guessed = {ADJECTIVE if "-" in word else NOUN: word} if word[:1].isalpha() else {}
            self._readings[word] = {NOUN: word} if word in self._formulas.synonyms else readings or guessed
        return self._readings[word]
