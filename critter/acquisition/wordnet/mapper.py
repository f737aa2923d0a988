"""Maps concepts to synsets: finds candidates by name, and ranks them by the weighted heuristics."""

from collections.abc import Iterable
from typing import NamedTuple

from critter.acquisition.wordnet.concepts import Concept, Taxonomy
from critter.acquisition.wordnet.heuristics import Heuristics, Scores
from critter.acquisition.wordnet.information import InformationContent
from critter.acquisition.wordnet.reader import NOUN, Synset, WordNet
from critter.acquisition.wordnet.words import Words


class Match(NamedTuple):
    synset: Synset
    scores: Scores


class Mapper:
    def __init__(self, wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self._heuristics = Heuristics(Words(wordnet), InformationContent(wordnet))

    def candidates(self, name: str) -> list[Synset]:
        """The noun senses of a name, commonest first. Failing those, the senses of its longest suffix and prefix."""
        words = name.replace("_", " ").split()
        for length in range(len(words), 0, -1):
            parts = (" ".join(words[-length:]), " ".join(words[:length]))
            if found := [synset for part in parts for synset in self._wordnet.synsets(part, NOUN)]:
                return list(dict.fromkeys(found))
        return []

    def matches(self, concept: Concept) -> list[Match]:
        """Every candidate with its scores, commonest sense first."""
        return [Match(synset, self._heuristics.scores(synset, concept)) for synset in self.candidates(concept.name)]


def ranked(matches: Iterable[Match], weights: Scores) -> list[Match]:
    """Best first. A tie goes to the commoner sense."""
    return sorted(matches, key=lambda match: -round(match.scores.total(weights), 9))


def map_types(mapper: Mapper, taxonomy: Taxonomy, types: Iterable[str], weights: Scores) -> dict[str, Match]:
    """The best match of each of these types that has a candidate."""
    rankings = {name: ranked(mapper.matches(taxonomy.concept(name)), weights) for name in types}
    return {name: ranking[0] for name, ranking in rankings.items() if ranking}
