"""How alike two words are, given their features: the kernel of the regression."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy
from scipy.sparse import csr_array

from critter.acquisition.wordnet.features import TEXT_GROUPS, Feature, Features
from critter.acquisition.wordnet.vectors import DIMENSIONS, encode


class Points(NamedTuple):
    """Words, a row for each: their named features, and a vector for each group of texts."""

    named: Any
    vectors: dict[str, Any]


class Likeness:
    """`importance` weighs each group of features. 'close GROUP' weighs the cube, which only near neighbours share."""

    def __init__(self, importance: Mapping[str, float]) -> None:
        self._importance = importance
        self._columns: dict[Feature, int] = {}
        # What all texts of a group share says nothing. It is taken from the first words seen.
        self._centres: dict[str, Any] = {}

    def points(self, words: Sequence[Features]) -> Points:
        groups = [group for group in TEXT_GROUPS if group in self._importance]
        return Points(self._named(words), {group: self._vectors(words, group) for group in groups})

    def between(self, first: Points, second: Points) -> Any:
        """A row for each of the first words, and a column for each of the second."""
        for points in (first, second):
            points.named.resize((points.named.shape[0], len(self._columns)))
        total = (first.named @ second.named.T).toarray()
        for group, vectors in first.vectors.items():
            cosines = vectors @ second.vectors[group].T
            total += cosines * (self._importance[group] + self._importance.get(f"close {group}", 0) * cosines**2)
        return total

    def _named(self, words: Sequence[Features]) -> Any:
        weights = {group: weight**0.5 for group, weight in self._importance.items() if group not in TEXT_GROUPS}
        return _matrix(words, weights, self._columns)

    def _vectors(self, words: Sequence[Features], group: str) -> Any:
        texts: dict[Feature, int] = {}
        vectors = _unit(_matrix(words, {group: 1.0}, texts) @ encode([text for _, text in texts]))
        present = vectors.any(axis=1)
        if group not in self._centres:
            self._centres[group] = vectors[present].mean(axis=0) if present.any() else numpy.zeros(DIMENSIONS)
        vectors[present] -= self._centres[group]
        return _unit(vectors)


def _matrix(words: Sequence[Features], weights: Mapping[str, float], columns: dict[Feature, int]) -> Any:
    """The features of the weighted groups. Those not yet in `columns` are added to it."""
    values, places, ends = [], [], [0]
    for features in words:
        for feature, value in features.items():
            if weight := weights.get(feature[0]):
                values.append(value * weight)
                places.append(columns.setdefault(feature, len(columns)))
        ends.append(len(values))
    return csr_array((values, places, ends), shape=(len(words), len(columns)), dtype=numpy.float32)


def _unit(vectors: Any) -> Any:
    return vectors / numpy.linalg.norm(vectors, axis=1, keepdims=True).clip(1e-6)
