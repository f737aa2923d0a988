"""The examples that vote on a new word: the lexicon's words of its part of speech, and the mapped types' synsets."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from tqdm import tqdm

from critter.acquisition.wordnet.concepts import Taxonomy
from critter.acquisition.wordnet.features import Describer, Features
from critter.acquisition.wordnet.heuristics import WEIGHTS
from critter.acquisition.wordnet.importance import importance
from critter.acquisition.wordnet.mapper import Mapper, map_types
from critter.acquisition.wordnet.reader import NOUN, Synset, WordNet
from critter.acquisition.wordnet.settings import CLOSED_CLASSES, WORDNET_LANGUAGE
from critter.acquisition.wordnet.storage import stored_from
from critter.acquisition.wordnet.terms import analyse
from critter.acquisition.wordnet.vocabulary import KnownWord, Vocabulary
from critter.acquisition.wordnet.voting import Table
from critter.compiler.sources import Sources

# Each type that nouns have, and its synset.
TypeMapping = Mapping[str, Synset]

# A synonym often has its unit's type only in a marginal sense: a "cut" is a reduction.
_SYNONYM_TRUST = 1 / 3


def map_noun_types(wordnet: WordNet, sources: Sources, vocabulary: Vocabulary) -> TypeMapping:
    taxonomy = Taxonomy(sources, vocabulary.members(WORDNET_LANGUAGE))
    types = sorted({word.type for word in vocabulary.words if word.part_of_speech == NOUN})

    def compute() -> dict[str, str]:
        matches = map_types(Mapper(wordnet), taxonomy, types, WEIGHTS["fitted"])
        return {name: match.synset.name for name, match in matches.items()}

    names = stored_from(wordnet, "mapping", repr([taxonomy.concept(name) for name in types]), compute)
    return {name: wordnet.synset(synset) for name, synset in names.items()}


class Example(NamedTuple):
    type: str
    # None for the synset of the type itself.
    word: KnownWord | None


class Examples:
    """The examples of one language and part of speech, in the order of the rows of `table`."""

    def __init__(
        self, wordnet: WordNet, describer: Describer, vocabulary: Vocabulary, language: str, part_of_speech: str
    ) -> None:
        self._describer = describer
        self._vocabulary = vocabulary
        words = [w for w in vocabulary.words if (w.language, w.part_of_speech) == (language, part_of_speech)]
        words = [word for word in words if word.word_class not in CLOSED_CLASSES]
        # The user's words change often, so only the others are kept in the cache.
        packaged, own = [word for word in words if not word.layer], [word for word in words if word.layer]
        mapping = describer.mapping if part_of_speech == NOUN else {}
        weights = importance(language, part_of_speech)
        trust = [1.0] * len(mapping) + _trust(packaged)
        wordings = [(word.lemma, self._renderings(word)) for word in packaged]
        inputs = (language, part_of_speech, describer.mapping, wordings, trust)

        def compute() -> Table:
            described = self._described(tqdm(packaged, "Indexing the lexicon", leave=False, disable=None))
            return Table(weights, [*map(describer.of_type, mapping.values()), *described], trust)

        self.table = stored_from(wordnet, "examples", repr(inputs), compute)
        self.table.extend(list(self._described(own)), _trust(own))
        self.rows = [*(Example(name, None) for name in mapping), *(Example(w.type, w) for w in (*packaged, *own))]

    def _renderings(self, word: KnownWord) -> list[str]:
        if word.language == WORDNET_LANGUAGE:
            return [word.lemma]
        return self._vocabulary.translations(word, WORDNET_LANGUAGE)

    def _described(self, words: Iterable[KnownWord]) -> Iterator[Features]:
        for word in words:
            part = word.part_of_speech
            renderings = {analyse(text, WORDNET_LANGUAGE, part): 1.0 for text in self._renderings(word)}
            yield self._describer.of_word(analyse(word.lemma, word.language, part), word.language, part, renderings)


def _trust(words: Iterable[KnownWord]) -> list[float]:
    return [1.0 if word.declares else _SYNONYM_TRUST for word in words]
