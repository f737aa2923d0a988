"""Lets examples vote on the type of a new word, each by its part in the mixture that best resembles that word.

This is ridge regression, solved for one word at a time, so that there is no model to train when the lexicon changes.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy
from scipy.sparse import csr_array, vstack
from scipy.sparse.linalg import lsqr

from critter.acquisition.wordnet.features import Feature, Features

# How much each group of features counts in the likeness of two words; see evaluation/wordnet/left_out.py --tuning.
_IMPORTANCE = {
    "kind": 1.0,
    "gloss": 1.5,
    "associate": 0.4,
    "field": 0.3,
    "mapped": 0.2,
    "head": 1.5,
    "word": 0.2,
    "ending": 0.6,
    "modifier": 0.4,
    "modifier kind": 0.5,
    "case": 0.3,
    "own head": 1.5,
    "own word": 0.2,
    "own ending": 0.6,
    "own modifier": 0.4,
}
_RIDGE = 1.0
_TOLERANCE = 1e-4


class Table:
    """The features of the examples, a row for each."""

    def __init__(self) -> None:
        self._columns: dict[Feature, int] = {}
        self._rows: Any = csr_array((0, 0))

    def extend(self, examples: Iterable[Features]) -> None:
        values: list[float] = []
        columns: list[int] = []
        ends = [0]
        for features in examples:
            values += _weighted(features).values()
            columns += (self._columns.setdefault(feature, len(self._columns)) for feature in features)
            ends.append(len(values))
        width = len(self._columns)
        self._rows.resize((self._rows.shape[0], width))
        added = csr_array((values, columns, ends), shape=(len(ends) - 1, width), dtype=float)
        self._rows = vstack([self._rows, added], format="csr")

    def votes(self, features: Features, rows: Sequence[int]) -> list[float]:
        """The part of each of these rows in the mixture. Some are negative."""
        return list(map(float, _solve(self._rows[rows].T, self._vector(features))))

    def support(self, candidates: Iterable[Features], rows: Sequence[int], chosen: Sequence[bool]) -> list[float]:
        """For each candidate, the sum of the votes of the chosen rows."""
        direction = _solve(self._rows[rows], numpy.array(chosen, dtype=float))
        return [float(direction @ self._vector(features)) for features in candidates]

    def _vector(self, features: Features) -> Any:
        vector = numpy.zeros(len(self._columns))
        for feature, value in _weighted(features).items():
            if feature in self._columns:
                vector[self._columns[feature]] = value
        return vector


def _weighted(features: Features) -> Features:
    return {feature: value * _IMPORTANCE[feature[0]] ** 0.5 for feature, value in features.items()}


def _solve(matrix: Any, target: Any) -> Any:
    return lsqr(matrix, target, damp=_RIDGE**0.5, atol=_TOLERANCE, btol=_TOLERANCE)[0]
