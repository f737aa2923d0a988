"""The inherent features of words that come without an analysis."""

from collections.abc import Iterator
from functools import cache

from critter.acquisition.wordnet.reader import NOUN, VERB, WordNet
from critter.pipeline.grammar import Language
from critter.semantics.analogues import Features
from critter.text.spelling import folded

# The top of WordNet's nouns is too general to say anything, and the lexicographer file stands in its place.
_TOP_SYNSETS = {NOUN: 2, VERB: 0}
_ENDINGS = (2, 3)


def bare(word: str, category: str) -> Features:
    """The word alone. All figures are one word."""
    is_figure = any(map(str.isdecimal, word)) and not any(map(str.isalpha, word))
    return ("<figure>" if is_figure else word.lower(),)


class Taxonomy:
    """Hypernyms from WordNet if given, else from the semantic types. A word that both lack is classed by its ending."""

    def __init__(self, language: Language, wordnet: WordNet | None = None) -> None:
        self._tables = language.tables
        self._wordnet = wordnet
        self.features = cache(self._features)

    def _features(self, word: str, category: str) -> Features:
        (lemma,) = bare(word, category)
        if category not in (NOUN, VERB) or lemma != word.lower():
            return (lemma,)
        if category == NOUN and word[0].isupper():
            return ("<name>", lemma)
        known = self._from_wordnet(lemma, category) or next(self._from_lexicon(lemma, category), None)
        return known or (*(f"-{lemma[-length:]}" for length in _ENDINGS), lemma)

    def _from_wordnet(self, word: str, category: str) -> Features | None:
        """The whole chain of the commonest sense."""
        if not self._wordnet or not (lemma := self._wordnet.base_form(word, category)):
            return None
        sense = self._wordnet.synsets(lemma, category)[0]
        return (sense.field, *(synset.name for synset in sense.paths[0][::-1][_TOP_SYNSETS[category] :]), lemma)

    def _from_lexicon(self, word: str, category: str) -> Iterator[Features]:
        tables = self._tables
        for number, _, _ in tables.index.entries(folded(word)):
            if number >= 0 and (entry := tables.words[number]).unit and entry.category == category:
                yield (*tables.ontology.chain(tables.unit_types[entry.unit]), entry.lemma)
