"""Translates a part with and without a base, and counts first-reading errors, statuses and CPU time."""

import argparse
import json
import time
from collections import Counter, defaultdict
from pathlib import Path
from typing import NamedTuple

from labels import Label, facts, read_labels
from parts import sentences

from critter.garbage import uncollected
from critter.pipeline.grammar import Direction, Grammar
from critter.pipeline.patterns import NONE, SHIPPED, base_file
from critter.pipeline.segments import Attempt, conclude


class Outcome(NamedTuple):
    """The facts of the chosen reading, which are none without one, and the translation."""

    facts: frozenset[str]
    target: str
    is_full: bool
    seconds: float


def translated(direction: Direction, text: str) -> Outcome:
    started = time.process_time()
    with uncollected():
        attempt = Attempt(direction, text)
        segment = conclude(attempt, direction, text)
    seconds = time.process_time() - started
    found = facts(direction.source, attempt.reading) if attempt.reading else frozenset()
    return Outcome(found, segment.target, segment.status == "full", seconds)


def compared(before: Outcome, after: Outcome, label: Label | None) -> dict[str, int]:
    counts = {
        "sentences": 1,
        "translations_changed": int(before.target != after.target),
        "became_full": int(before.is_full < after.is_full),
        "ceased_to_be_full": int(before.is_full > after.is_full),
    }
    if not label or not before.facts:
        return counts
    was_wrong, is_wrong = label.rejects(before.facts), label.rejects(after.facts)
    return counts | {
        "labelled": 1,
        "errors_without": int(was_wrong),
        "errors_with": int(is_wrong),
        "mended": int(was_wrong > is_wrong),
        "mended_and_reworded": int(was_wrong > is_wrong and before.target != after.target),
        "spoilt": int(was_wrong < is_wrong),
        # The grammar has changed since the labelling, so that the choice rests on a fact that nobody judged.
        "unjudged": int(bool((before.facts ^ after.facts) - label.judged)),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--part", choices=("tuning", "test"), default="test")
    parser.add_argument("--base", action="append", help="`shipped` by default; repeat it to compare bases")
    arguments = parser.parse_args()
    labels, names = read_labels(), [NONE, *(arguments.base or [SHIPPED])]
    grammars = [Grammar(None, [] if name == SHIPPED else [[base_file(name)]]) for name in names]
    totals: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    milliseconds: dict[str, Counter[str]] = defaultdict(Counter)
    for number, sentence in enumerate(sentences(arguments.folder, arguments.part)):
        (target,) = grammars[0].partners(sentence.language)
        directions = [grammar.direction(sentence.language, target) for grammar in grammars]
        # Whichever runs later finds warm caches, so they take turns.
        order = [(number + side) % len(names) for side in range(len(names))]
        outcomes = {names[side]: translated(directions[side], sentence.text) for side in order}
        for group in (sentence.language, "all"):
            milliseconds[group].update({name: round(1000 * found.seconds) for name, found in outcomes.items()})
            for name in names[1:]:
                totals[name, group].update(compared(outcomes[NONE], outcomes[name], labels.get(sentence.key)))
    for (name, group), counts in sorted(totals.items()):
        seconds = [milliseconds[group][side] / 1000 for side in (NONE, name)]
        print(json.dumps({"base": name, "language": group, **counts, "cpu_seconds": seconds}))


if __name__ == "__main__":
    main()
