"""What a new word may be: its parts of speech, and for each its lemma and its senses in WordNet."""

from typing import NamedTuple

from critter.acquisition.wordnet.freedict import Dictionary
from critter.acquisition.wordnet.glossary import Glossary
from critter.acquisition.wordnet.reader import ADJECTIVE, ADVERB, NOUN, PARTS_OF_SPEECH, VERB, Synset, WordNet
from critter.acquisition.wordnet.renderings import Renderer, Rendering
from critter.acquisition.wordnet.settings import WORDNET_LANGUAGE, language_settings
from critter.acquisition.wordnet.terms import Term, analyse, rewritten, senses
from critter.acquisition.wordnet.vocabulary import Vocabulary
from critter.compiler.morphology_data import InflectionData

_INFLECTION_TAGS = {NOUN: "N", VERB: "V", ADJECTIVE: "A", ADVERB: "Adv"}
_INFLECTED_COUNT = 0.5
_UNLISTED_COUNT = 0.1
# Most new terms are nouns. Any more than this loses more verbs and adjectives than it gains nouns.
_NOUN_PREFERENCE = 1.2
# WordNet's "control" is as often a verb, but "price control" shows how the trade uses it.
_HEAD_PREFERENCE = 4


class Sense(NamedTuple):
    synset: Synset
    likelihood: float
    # The steps from the word to the lemma that has this sense; none where they are the same.
    route: tuple[str, ...]


class Reading(NamedTuple):
    term: Term
    part_of_speech: str
    # Each with its weight.
    renderings: dict[Term, float]
    senses: list[Sense]
    # In the word's own language, and the part of the term that they define.
    definitions: list[str]
    defined: str


class Reader:
    def __init__(self, wordnet: WordNet, language: str) -> None:
        self._wordnet = wordnet
        self._language = language
        self._inflections = InflectionData(language)
        self._dictionary = None if language == WORDNET_LANGUAGE else Dictionary(language, WORDNET_LANGUAGE)
        self._glossary = Glossary(language)
        self._renderer = self._dictionary and Renderer(wordnet, language, self._dictionary)

    def parts_of_speech(self, word: str, vocabulary: Vocabulary) -> dict[str, float]:
        """Each with its likelihood. A word that no source lists is most likely a noun, as most new terms are."""
        counts = {part: count for part in PARTS_OF_SPEECH if (count := self._count(word, part))}
        if not counts:
            others = PARTS_OF_SPEECH if self._language == WORDNET_LANGUAGE else ()
            counts = dict.fromkeys(others, _UNLISTED_COUNT) | {NOUN: 1}
        # A report may use as a noun what WordNet knows only as a form of a verb: restocking.
        if self._is_nominalised(word):
            counts.setdefault(NOUN, _INFLECTED_COUNT)
        if NOUN in counts:
            counts[NOUN] *= _NOUN_PREFERENCE * (_HEAD_PREFERENCE if self._heads_a_term(word, vocabulary) else 1)
        return {part: count / sum(counts.values()) for part, count in counts.items()}

    def reading(self, word: str, part_of_speech: str, vocabulary: Vocabulary) -> Reading | None:
        """None where nothing shows that this is a word at all."""
        term = analyse(self._lemma(word, part_of_speech), self._language, part_of_speech)
        found = self._renderer.renderings(term, part_of_speech, vocabulary) if self._renderer else [Rendering(term)]
        meanings = [sense for rendering in found for sense in self._senses(rendering, part_of_speech)]
        defined, definitions = self._glossary.definitions(term)
        is_listed = self._is_listed(term.head, part_of_speech) or self._is_nominalised(term.head)
        if meanings or definitions or is_listed or self._is_used(term, vocabulary):
            return Reading(term, part_of_speech, {r.term: r.weight for r in found}, meanings, definitions, defined)
        return None

    def _senses(self, rendering: Rendering, part_of_speech: str) -> list[Sense]:
        lemma, likelihoods = senses(self._wordnet, rendering.term, part_of_speech)
        route = [rendering.route] if rendering.route else []
        if lemma != rendering.term.text.lower():
            route.append(f"'{rendering.term.text}' is looked up as '{lemma}'")
        return [
            Sense(synset, likelihood * rendering.weight, tuple(route)) for synset, likelihood in likelihoods.items()
        ]

    def _count(self, word: str, part: str) -> float:
        lemma = self._lemma(word, part)
        if self._dictionary:
            return self._is_listed(lemma, part) + 2 * (part in self._dictionary.parts_of_speech(lemma))
        count = sum(count + 1 for count in self._wordnet.sense_counts(lemma, part).values())
        # "feeding" is more likely meant as it stands than as a form of "feed".
        return min(count, _INFLECTED_COUNT) if lemma != word else count**0.5

    def _lemma(self, word: str, part: str) -> str:
        if self._language == WORDNET_LANGUAGE:
            base = self._wordnet.base_form(word, part)
            return base if base and word.islower() and word.isalpha() else word
        if self._is_listed(word, part) or part not in (NOUN, ADJECTIVE):
            return word
        singulars = rewritten(word, language_settings(self._language).plurals)
        return next((lemma for lemma in singulars if self._is_listed(lemma, part)), word)

    def _is_listed(self, lemma: str, part: str) -> bool:
        return self._inflections.record(lemma, _INFLECTION_TAGS[part]) is not None

    def _is_nominalised(self, word: str) -> bool:
        ending = language_settings(self._language).verbal_noun
        return bool(ending and word.endswith(ending) and self._wordnet.base_form(word, VERB))

    def _heads_a_term(self, word: str, vocabulary: Vocabulary) -> bool:
        nouns = (w for w in vocabulary.words if (w.language, w.part_of_speech) == (self._language, NOUN))
        terms = (noun.lemma for noun in nouns if noun.declares and " " in noun.lemma and word in noun.lemma)
        return any(analyse(term, self._language, NOUN).head == word for term in terms)

    def _is_used(self, term: Term, vocabulary: Vocabulary) -> bool:
        """Whether the lexicon has the term or one of its words."""
        return any(vocabulary.entries(self._language, word) for word in (term.text, term.head, *term.modifiers))
