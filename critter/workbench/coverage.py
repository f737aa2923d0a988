"""How many sentences get through each stage, and what stops the others."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from critter.pipeline.grammar import Direction
from critter.pipeline.segments import Attempt, conclude
from critter.runtime.engine import lock
from critter.workbench.stages import STAGES, Stop, attempt_stop


class Row(NamedTuple):
    """A sentence with its line number. `stop` is None where it translates as `full`."""

    line: int
    text: str
    stop: Stop | None
    unknown: tuple[str, ...]
    output: str | None


def measure(direction: Direction, line: int, text: str) -> Row:
    with lock:
        attempt = Attempt(direction, text)
        stop, output = attempt_stop(attempt), None
        if stop is None:
            segment = conclude(attempt, direction, text)
            stop, output = (Stop("generation", segment.reason), None) if segment.reason else (None, segment.target)
    guessed = attempt.reading.guessed if attempt.reading else ()
    return Row(line, text, stop, tuple(dict.fromkeys([*attempt.analysis.unknown, *guessed])), output)


class Coverage:
    """The sums over some rows."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self.rows = list(rows)

    def through(self) -> dict[str, int]:
        """How many sentences got through each stage."""
        stopped = Counter(row.stop.stage for row in self.rows if row.stop)
        return {stage: len(self.rows) - sum(stopped[s] for s in STAGES[: n + 1]) for n, stage in enumerate(STAGES)}

    def unknown(self) -> list[tuple[str, int]]:
        """Each unknown word, in lower case, with the number of sentences that have it; the commonest first."""
        counts = Counter(word for row in self.rows for word in {word.lower() for word in row.unknown})
        return sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))

    def failures(self) -> list[tuple[Stop, list[Row]]]:
        """The largest group first, and in each the shortest sentence first."""
        groups: dict[Stop, list[Row]] = {}
        for row in sorted(self.rows, key=lambda row: len(row.text)):
            if row.stop:
                groups.setdefault(row.stop, []).append(row)
        return sorted(groups.items(), key=lambda group: (-len(group[1]), STAGES.index(group[0].stage), group[0].cause))
