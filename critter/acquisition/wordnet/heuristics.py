"""The five ways of scoring a synset against a concept (O'Hara, Mahesh and Nirenburg). Each gives 0 to 1."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from critter.acquisition.wordnet.concepts import Concept
from critter.acquisition.wordnet.information import InformationContent
from critter.acquisition.wordnet.reader import Synset
from critter.acquisition.wordnet.settings import EQUIVALENCES
from critter.acquisition.wordnet.words import Words

_SAME_NODE = 0.75
_SIMILAR_FORM = 0.25


class Scores(NamedTuple):
    """A figure for each heuristic: its score, or its weight."""

    hierarchy: float
    similarity: float
    children: float
    siblings: float
    text: float

    def total(self, weights: "Scores") -> float:
        return sum(score * weight for score, weight in zip(self, weights, strict=True))


WEIGHTS = {
    "default": Scores(hierarchy=0.25, similarity=0.25, children=0.2, siblings=0.2, text=0.1),
    "optimised": Scores(hierarchy=0.4, similarity=0.1, children=0.1, siblings=0.1, text=0.3),
    # The two above are the paper's. These come from a search on evaluation/wordnet/labels.tsv.
    "fitted": Scores(hierarchy=0.5, similarity=0.0, children=0.3, siblings=0.0, text=0.2),
}


class Heuristics:
    def __init__(self, words: Words, information: InformationContent) -> None:
        self._words = words
        self._information = information

    def scores(self, synset: Synset, concept: Concept) -> Scores:
        heuristics = (self.hierarchy, self.similarity, self.children, self.siblings, self.text)
        return Scores(*(heuristic(synset, concept) for heuristic in heuristics))

    def hierarchy(self, synset: Synset, concept: Concept) -> float:
        """The share of nodes that match, on the pair of paths to the roots that align best."""
        return max(self._align(synsets, names) for synsets, names in product(synset.paths, concept.paths))

    def similarity(self, synset: Synset, concept: Concept) -> float:
        """How much of what the nouns of the two definitions have in common lies above the synset."""
        support = total = 0.0
        for pair in product(self._words.nouns(synset.gloss), self._words.nouns(concept.definition)):
            subsumer, information = self._information.most_informative_subsumer(*pair)
            total += information
            if subsumer in synset.ancestors:
                support += information
        return support / total if total else 0.0

    def children(self, synset: Synset, concept: Concept) -> float:
        return self._intersection((word for child in synset.hyponyms for word in child.words), concept.children)

    def siblings(self, synset: Synset, concept: Concept) -> float:
        siblings = (other for parent in synset.hypernyms for other in parent.hyponyms if other is not synset)
        return self._intersection((word for sibling in siblings for word in sibling.words), concept.siblings)

    def text(self, synset: Synset, concept: Concept) -> float:
        return self._intersection(self._words.content(synset.gloss), self._words.content(concept.definition))

    def _intersection(self, offered: Iterable[str], wanted: Sequence[str]) -> float:
        return self._words.overlap(offered, wanted, _SIMILAR_FORM) / (1 + len(wanted))

    def _align(self, synsets: Sequence[Synset], names: Sequence[str]) -> float:
        """A longest common subsequence, in which a skipped node still counts towards the length."""

        @cache
        def best(row: int, column: int) -> tuple[float, int]:
            if row == len(synsets) or column == len(names):
                return 0.0, len(synsets) - row + len(names) - column
            match = self._node_similarity(synsets[row], names[column])
            if match >= _SAME_NODE:
                score, nodes = best(row + 1, column + 1)
                return score + match, nodes + 1
            skips = (best(row + 1, column), best(row, column + 1), best(row + 1, column + 1))
            score, nodes = max(skips, key=lambda found: (found[0], -found[1]))
            return score, nodes + 1

        score, nodes = best(0, 0)
        return score / nodes

    def _node_similarity(self, synset: Synset, name: str) -> float:
        if any(word in synset.words for word in EQUIVALENCES.get(name, ())):
            return 1.0
        return max(self._words.similarity(word, name) for word in synset.words)
