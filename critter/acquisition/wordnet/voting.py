"""Lets examples vote on the type of a new word, each by its part in the mixture that best resembles that word.

This is kernel ridge regression. Examples can be added or left out without training again.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy
from scipy.linalg import cholesky, solve_triangular
from scipy.linalg.lapack import spptrs, stpttr, strttp
from scipy.sparse import vstack

from critter.acquisition.wordnet.features import Features
from critter.acquisition.wordnet.likeness import Likeness, Points

_RIDGE = 1.0


class Table:
    """The examples, a row for each. The lower its `trust`, which is usually 1, the less closely one is followed."""

    def __init__(self, importance: Mapping[str, float], examples: Sequence[Features], trust: Sequence[float]) -> None:
        self._likeness = Likeness(importance)
        self._points = self._likeness.points(examples)
        self._size = len(examples)
        # The upper Cholesky factor of the examples' likenesses, packed to halve the cache.
        self._factor = strttp(cholesky(self._among(self._points, trust), overwrite_a=True))[0]

    def extend(self, examples: Sequence[Features], trust: Sequence[float]) -> None:
        if not examples:
            return
        old, new = self._points, self._likeness.points(examples)
        upper = stpttr(self._size, self._factor)[0]
        side = solve_triangular(upper, self._likeness.between(old, new), trans="T")
        corner = cholesky(self._among(new, trust) - side.T @ side)
        self._factor = strttp(numpy.block([[upper, side], [numpy.zeros_like(side.T), corner]]))[0]
        self._size += len(examples)
        self._points = Points(
            vstack([old.named, new.named], format="csr"),
            {group: numpy.vstack([vectors, new.vectors[group]]) for group, vectors in old.vectors.items()},
        )

    def votes(self, features: Features, rows: Sequence[int]) -> list[float]:
        """The part of each of these rows in the mixture, as if there were no others. Some are negative."""
        return list(map(float, self._solve(self._likenesses([features])[rows, 0], rows)))

    def support(self, candidates: Sequence[Features], rows: Sequence[int], chosen: Sequence[bool]) -> list[float]:
        """For each candidate, the sum of the votes of the chosen rows."""
        return list(map(float, self._solve(chosen, rows) @ self._likenesses(candidates)[rows]))

    def _likenesses(self, words: Sequence[Features]) -> Any:
        return self._likeness.between(self._points, self._likeness.points(words))

    def _among(self, points: Points, trust: Sequence[float]) -> Any:
        likenesses = self._likeness.between(points, points)
        likenesses[numpy.diag_indices_from(likenesses)] += _RIDGE / numpy.array(trust)
        return likenesses

    def _solve(self, target: Any, rows: Sequence[int]) -> Any:
        """Solves the system of these rows alone, by taking from the whole one's solution what the others add."""
        absent = numpy.setdiff1d(numpy.arange(self._size), rows)
        columns = numpy.zeros((self._size, 1 + len(absent)), numpy.float32)
        columns[rows, 0] = target
        columns[absent, 1 + numpy.arange(len(absent))] = 1
        solved = spptrs(self._size, self._factor, columns)[0]
        whole, inverse = solved[:, 0], solved[:, 1:]
        return whole[rows] - inverse[rows] @ numpy.linalg.solve(inverse[absent], whole[absent])
