"""How alike two words are, given their features: the kernel of the regression."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy
from scipy.sparse import csr_array

from critter.acquisition.wordnet.features import Feature, Features
from critter.acquisition.wordnet.vectors import meanings, unit, usages

# The names in these groups are texts, which are compared as vectors. Other names match only if they are equal.
_ENCODERS = {
    "usage": usages,
    "mention": usages,
    "own meaning": meanings,
    "own modifier meaning": meanings,
    "definition meaning": meanings,
}
# Stands in for the spread where there are too few words to show it.
_LEAST_SPREAD = 1e-3


class Points(NamedTuple):
    """Words, a row for each: their named features, and a vector for each group of texts that some of them have."""

    named: Any
    vectors: dict[str, Any]


class Likeness:
    """`importance` weighs each group of features. 'close GROUP' weighs the cube, which only near neighbours share."""

    def __init__(self, importance: Mapping[str, float]) -> None:
        self._importance = importance
        self._columns: dict[Feature, int] = {}
        # What all texts of a group share says nothing. Mean and spread are taken from the first words seen.
        self._standards: dict[str, tuple[Any, Any]] | None = None

    def points(self, words: Sequence[Features]) -> Points:
        groups = _ENCODERS.keys() & self._importance.keys() if self._standards is None else self._standards.keys()
        found = {group: _vectors(words, group) for group in sorted(groups)}
        if self._standards is None:
            self._standards = {group: _standard(rows) for group, rows in found.items() if rows is not None}
        vectors = {group: _standardised(found[group], len(words), *self._standards[group]) for group in self._standards}
        return Points(self._named(words), vectors)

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
        weights = {group: weight**0.5 for group, weight in self._importance.items() if group not in _ENCODERS}
        return _matrix(words, weights, self._columns)


def _vectors(words: Sequence[Features], group: str) -> Any:
    """None where no word has a text of the group."""
    texts: dict[Feature, int] = {}
    weights = _matrix(words, {group: 1.0}, texts)
    return unit(weights @ _ENCODERS[group]([text for _, text in texts])) if texts else None


def _standard(vectors: Any) -> tuple[Any, Any]:
    present = vectors[vectors.any(axis=1)]
    return present.mean(axis=0), present.std(axis=0).clip(_LEAST_SPREAD)


def _standardised(vectors: Any, count: int, mean: Any, spread: Any) -> Any:
    if vectors is None:
        return numpy.zeros((count, len(mean)), numpy.float32)
    return unit((vectors - mean) / spread * vectors.any(axis=1, keepdims=True))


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
