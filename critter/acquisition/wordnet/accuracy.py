"""How often each heuristic, each set of weights and the first sense give a labelled synset."""

from collections.abc import Sequence
from typing import NamedTuple

from critter.acquisition.wordnet.fitting import by_regression, by_search, cross_validated
from critter.acquisition.wordnet.heuristics import WEIGHTS, Scores
from critter.acquisition.wordnet.labels import Case

FITS = {"regression": by_regression, "search": by_search}


class Accuracy(NamedTuple):
    """The numbers of cases that a method gets right."""

    method: str
    right: int
    right_types: int
    # Counting only the first of a case's labels.
    best_label: int
    # Counting a tie with a wrong sense as wrong, where it would else go to the commoner sense.
    outright: int


def accuracies(cases: Sequence[Case]) -> list[Accuracy]:
    """Every case must have a right synset."""
    nothing = Scores(0, 0, 0, 0, 0)
    fixed = {
        "first sense": nothing,
        **{f"{name} alone": nothing._replace(**{name: 1}) for name in Scores._fields},
        **{f"{name} weights": WEIGHTS[name] for name in ("default", "optimised")},
    }
    methods = {method: [weights] * len(cases) for method, weights in fixed.items()}
    methods |= {f"{name}, cross-validated": cross_validated(cases, fit) for name, fit in FITS.items()}
    return [_accuracy(method, list(zip(cases, weights, strict=True))) for method, weights in methods.items()]


def _accuracy(method: str, trials: list[tuple[Case, Scores]]) -> Accuracy:
    solved = [(case, weights) for case, weights in trials if case.is_solved_by(weights)]
    return Accuracy(
        method,
        len(solved),
        sum(case.is_type for case, _ in solved),
        sum(case._replace(right=case.right[:1]).is_solved_by(weights) for case, weights in solved),
        sum(_wins_outright(case, weights) for case, weights in solved),
    )


def _wins_outright(case: Case, weights: Scores) -> bool:
    totals = {match.synset.name: round(match.scores.total(weights), 9) for match in case.matches}
    return all(name in case.right for name, total in totals.items() if total == max(totals.values()))
