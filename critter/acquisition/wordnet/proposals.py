"""Ranked, typed entries for a new word, each with its gloss and its reasons."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from copy import copy
from functools import cache, partial
from typing import NamedTuple

from critter.acquisition.wordnet.concepts import Taxonomy
from critter.acquisition.wordnet.examples import Example, Examples, TypeMapping, map_noun_types
from critter.acquisition.wordnet.features import Describer, Features, of_definition
from critter.acquisition.wordnet.parts import PartVoters
from critter.acquisition.wordnet.reader import Synset, WordNet
from critter.acquisition.wordnet.readings import Reader, Reading, Sense
from critter.acquisition.wordnet.settings import WORDNET_LANGUAGE
from critter.acquisition.wordnet.vocabulary import KnownWord, Vocabulary, read_vocabulary
from critter.compiler.sources import Sources

# A proposal with less than this part of the best score is noise.
_LEAST_PART = 0.15
_NEIGHBOURS_SHOWN = 3
# A sense's likelihood only tips the balance between senses that suit a type about equally.
_LIKELIHOOD_WEIGHT = 0.3


class Proposal(NamedTuple):
    lemma: str
    part_of_speech: str
    word_class: str
    # The proposed type, then those above it.
    types: list[str]
    score: float
    synset: Synset | None
    reasons: list[str]


class _Poll(NamedTuple):
    """The vote on one reading: each example with its row and its vote."""

    reading: Reading
    examples: Examples
    votes: dict[int, tuple[Example, float]]

    def totals(self) -> dict[str, float]:
        totals: dict[str, float] = defaultdict(float)
        for example, vote in self.votes.values():
            totals[example.type] += vote
        return {name: min(total, 1.0) for name, total in totals.items() if total > 0}

    def voters(self, type_name: str) -> list[tuple[KnownWord, float]]:
        """The words of a type, strongest vote first."""
        words = [(e.word, vote) for e, vote in self.votes.values() if e.word and e.type == type_name]
        return sorted(words, key=lambda found: -found[1])


class Candidate(NamedTuple):
    """A proposal before its sense is chosen, which is the slow part."""

    type: str
    word_class: str
    score: float
    poll: _Poll


class Suggester:
    """Proposes entries in one language. By default, the whole lexicon sets the examples and helps to map the types."""

    def __init__(
        self,
        wordnet: WordNet,
        sources: Sources,
        language: str,
        mapping: TypeMapping | None = None,
        vocabulary: Vocabulary | None = None,
    ) -> None:
        self._wordnet = wordnet
        self._language = language
        self._taxonomy = Taxonomy(sources)
        self.vocabulary = self._whole_vocabulary = vocabulary or read_vocabulary(sources)
        self._describer = Describer(wordnet, mapping or map_noun_types(wordnet, sources, self.vocabulary))
        self._reader = Reader(wordnet, language)
        self._examples: dict[str, Examples] = {}
        self._part_voters = cache(partial(PartVoters, wordnet, self._whole_vocabulary))

    def without(self, lemmas: Collection[str]) -> "Suggester":
        """As if the lexicon lacked these words, their synonyms and their translations."""
        reduced = copy(self)
        reduced.vocabulary = self.vocabulary.without(self._language, lemmas)
        return reduced

    def proposals(self, word: str, part_of_speech: str | None = None, limit: int = 5) -> list[Proposal]:
        return [self._proposal(candidate) for candidate in self.candidates(word, part_of_speech)[:limit]]

    def candidates(self, word: str, part_of_speech: str | None = None) -> list[Candidate]:
        """Best first. A score is the sum of a type's votes, times the likelihood of the part of speech."""
        parts = {part_of_speech: 1.0} if part_of_speech else self._parts_of_speech(word)
        found: list[Candidate] = []
        least = 0.0
        for part in sorted(parts, key=lambda part: -parts[part]):
            # A part of speech too unlikely to be shown need not be indexed.
            if parts[part] >= least and (poll := self._poll(word, part)):
                found += [
                    Candidate(name, _word_class(poll.reading.term.text, voters), total * parts[part], poll)
                    for name, total in poll.totals().items()
                    if (voters := poll.voters(name))
                ]
                least = _LEAST_PART * max((candidate.score for candidate in found), default=0)
        return sorted((c for c in found if c.score >= least), key=lambda c: (-c.score, c.type))

    def _parts_of_speech(self, word: str) -> dict[str, float]:
        parts = self._reader.parts_of_speech(word, self.vocabulary)
        if len(parts) == 1 or self._language != WORDNET_LANGUAGE:
            return parts
        return self._part_voters().revised(word, parts, self.vocabulary)

    def _poll(self, word: str, part: str) -> _Poll | None:
        if not (reading := self._reader.reading(word, part, self.vocabulary)):
            return None
        if part not in self._examples:
            self._examples[part] = Examples(
                self._wordnet, self._describer, self._whole_vocabulary, self._language, part
            )
        examples, present = self._examples[part], set(self.vocabulary.words)
        rows = {n: example for n, example in enumerate(examples.rows) if not example.word or example.word in present}
        if not rows:
            return None
        features = self._describer.of_word(reading.term, self._language, part, reading.renderings)
        votes = examples.table.votes(features, list(rows))
        return _Poll(reading, examples, {n: (rows[n], vote) for n, vote in zip(rows, votes, strict=True)})

    def _proposal(self, candidate: Candidate) -> Proposal:
        type_name, word_class, score, poll = candidate
        sense = self._sense(type_name, poll)
        return Proposal(
            poll.reading.term.text,
            poll.reading.part_of_speech,
            word_class,
            self._taxonomy.lineage(type_name),
            score,
            sense.synset if sense else None,
            list(self._reasons(type_name, sense, poll)),
        )

    def _best_for(self, type_name: str, poll: _Poll, meanings: list[Features], likelihoods: list[float]) -> int:
        """The place of the meaning that speaks most for a type."""
        if len(meanings) == 1:
            return 0
        chosen = [example.type == type_name for example, _ in poll.votes.values()]
        support = poll.examples.table.support(meanings, list(poll.votes), chosen)
        merit = [value * likelihood**_LIKELIHOOD_WEIGHT for value, likelihood in zip(support, likelihoods, strict=True)]
        return merit.index(max(merit))

    def _sense(self, type_name: str, poll: _Poll) -> Sense | None:
        if not (senses := poll.reading.senses):
            return None
        meanings = [self._describer.of_synset(sense.synset) for sense in senses]
        return senses[self._best_for(type_name, poll, meanings, [sense.likelihood for sense in senses])]

    def _definition(self, type_name: str, poll: _Poll) -> str | None:
        if not (texts := poll.reading.definitions):
            return None
        likelihoods = [1 / rank for rank in range(1, len(texts) + 1)]
        return texts[self._best_for(type_name, poll, list(map(of_definition, texts)), likelihoods)]

    def _reasons(self, type_name: str, sense: Sense | None, poll: _Poll) -> Iterator[str]:
        if sense is None:
            yield "no sense was found in WordNet"
        else:
            yield from sense.route
            mapping, above = self._describer.mapping, sense.synset.ancestors
            if name := next((n for n in self._taxonomy.lineage(type_name) if mapping.get(n) in above), None):
                relation = "is" if mapping[name] is sense.synset else f"is a kind of {mapping[name].name},"
                yield f"{sense.synset.name} {relation} the synset of {name}"
            elif sense.synset.hypernyms:
                yield f"{sense.synset.name} is a kind of {sense.synset.hypernyms[0].name}"
        if definition := self._definition(type_name, poll):
            yield f"Wiktionary defines '{poll.reading.defined}' as: {definition}"
        if lemmas := list(dict.fromkeys(word.lemma for word, vote in poll.voters(type_name) if vote > 0)):
            yield f"the most similar words of type {type_name}: {', '.join(lemmas[:_NEIGHBOURS_SHOWN])}"


def _word_class(lemma: str, voters: list[tuple[KnownWord, float]]) -> str:
    """The class with most votes, among the entries that need nothing but their class and are in the same case."""
    plain = [(word, vote) for word, vote in voters if not word.has_equations] or voters
    alike = [(word, vote) for word, vote in plain if word.lemma[:1].isupper() == lemma[:1].isupper()] or plain
    totals: dict[str, float] = defaultdict(float)
    for word, vote in alike:
        totals[word.word_class] += vote
    return max(totals, key=lambda name: totals[name])
