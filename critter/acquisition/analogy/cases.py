"""Tables of labelled cases, and how many of them analogy gets right."""

from collections import Counter, defaultdict
from collections.abc import Callable
from typing import NamedTuple

from critter.errors import InputError
from critter.semantics.analogues import Features, KnowledgeBase, Pattern, Words


class Layout(NamedTuple):
    """The category of the word in each column, the columns that an analogue must share, and that of the baseline."""

    categories: tuple[str, ...]
    anchors: tuple[int, ...]
    baseline: int


_LAYOUTS = {
    ("verb", "noun", "label"): Layout(("verb", "noun"), (), 0),
    ("verb", "noun", "preposition", "object", "label"): Layout(("verb", "noun", "preposition", "noun"), (2,), 2),
}


class Cases(NamedTuple):
    """Rows of words, each with its label last."""

    layout: Layout
    rows: list[list[str]]


def read_cases(text: str, name: str) -> Cases:
    header, *lines = text.split("\n")
    columns = tuple(cell.strip() for cell in header.split("\t"))
    if columns not in _LAYOUTS:
        known = " or ".join(f"'{' '.join(names)}'" for names in _LAYOUTS)
        raise InputError(f"{name}:1: the first line names the columns, separated by tabs: {known}.")
    rows = []
    for number, line in enumerate(lines, 2):
        if line.strip():
            rows.append(row := [cell.strip() for cell in line.split("\t")])
            if len(row) != len(columns) or not all(row):
                raise InputError(f"{name}:{number}: a row has {len(columns)} cells, separated by tabs, and none empty.")
    if not rows:
        raise InputError(f"{name} holds no cases.")
    return Cases(_LAYOUTS[columns], rows)


def evaluate(train: Cases, test: Cases, features: Callable[[str, str], Features], strict: bool) -> dict[str, object]:
    """The outcomes on `test` of a base that holds `train` alone, in all and by the kind of evidence that decided."""
    if train.layout != test.layout:
        raise InputError("the two files have different columns.")

    def words(row: list[str]) -> Words:
        return tuple(map(features, row, train.layout.categories))

    base = KnowledgeBase(Counter(Pattern(words(row), row[-1]) for row in train.rows), train.layout.anchors)
    decide = base.decide_strictly if strict else base.decide
    outcomes = {"correct": 0, "wrong": 0, "ambiguous": 0}
    evidence = {kind: {"correct": 0, "wrong": 0} for kind in ("attested", "core", "extension")}
    for row in test.rows:
        role, analogues = decide(words(row))
        outcome = "ambiguous" if role is None else "correct" if role == row[-1] else "wrong"
        outcomes[outcome] += 1
        if analogues:
            evidence[analogues[0].kind][outcome] += 1
    return {**outcomes, "total": len(test.rows), "baseline": _baseline(train, test), "evidence": evidence}


def _baseline(train: Cases, test: Cases) -> int:
    """How many cases have the commonest label of their verb or preposition; for an unseen one, of all."""
    column = train.layout.baseline
    labels: dict[str, Counter[str]] = defaultdict(Counter)
    for row in train.rows:
        labels[row[column].lower()][row[-1]] += 1
    overall = Counter(row[-1] for row in train.rows)
    return sum(labels.get(row[column].lower(), overall).most_common(1)[0][0] == row[-1] for row in test.rows)
