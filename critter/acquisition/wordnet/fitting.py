"""Fits the weights of the heuristics to labelled cases, in the paper's two ways."""

from collections.abc import Callable, Sequence
from itertools import product

import numpy

from critter.acquisition.wordnet.heuristics import WEIGHTS, Scores
from critter.acquisition.wordnet.labels import Case

Fit = Callable[[Sequence[Case]], Scores]
_STEPS = 10
_FOLDS = 10
_GRID = [
    Scores(*(step / _STEPS for step in steps))
    for steps in product(range(_STEPS + 1), repeat=len(Scores._fields))
    if sum(steps) == _STEPS
]


def by_regression(cases: Sequence[Case]) -> Scores:
    """Regresses each candidate's rightness on its scores. Negative coefficients become 0, and the rest sum to 1."""
    rows = [(*match.scores, 1.0) for case in cases for match in case.matches]
    targets = [float(match.synset.name in case.right) for case in cases for match in case.matches]
    if not rows:
        return WEIGHTS["default"]
    coefficients = numpy.linalg.lstsq(numpy.array(rows), numpy.array(targets), rcond=None)[0][:-1].clip(min=0)
    return Scores(*map(float, coefficients / coefficients.sum())) if coefficients.any() else WEIGHTS["default"]


def by_search(cases: Sequence[Case]) -> Scores:
    """The weights, in tenths, that solve the most cases. Of several, those nearest the default."""
    grid = numpy.array(_GRID)
    solved = numpy.zeros(len(grid))
    for case in cases:
        totals = numpy.array([match.scores for match in case.matches]) @ grid.T
        solved += numpy.array([match.synset.name in case.right for match in case.matches])[totals.round(9).argmax(0)]
    distance = ((grid - WEIGHTS["default"]) ** 2).sum(1).round(9)
    return _GRID[int(numpy.lexsort((distance, -solved))[0])]


def cross_validated(cases: Sequence[Case], fit: Fit) -> list[Scores]:
    """For each case, weights fitted without it: on the other nine tenths."""
    weights = [fit([case for n, case in enumerate(cases) if n % _FOLDS != fold]) for fold in range(_FOLDS)]
    return [weights[n % _FOLDS] for n in range(len(cases))]
