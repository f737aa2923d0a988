"""Measures the shipped base on held-out USDA sentences: first-reading errors, statuses and CPU time."""

import argparse
import json
import time
from collections import Counter
from pathlib import Path

from usda import key, sentences

from critter.pipeline.grammar import Direction, Grammar
from critter.pipeline.links import links
from critter.pipeline.patterns import SHIPPED, base_file
from critter.pipeline.segments import Attempt

LABELS = Path(__file__).with_name("labels.tsv")


def read_labels(part: str) -> dict[str, set[str]]:
    """The wrong links of each sentence, by the sentence's key."""
    rows = (line.split("\t") for line in LABELS.read_text(encoding="utf-8").splitlines() if not line.startswith("#"))
    return {sentence: set(wrong) for sentence, own_part, *wrong in rows if own_part == part}


def outcome(direction: Direction, text: str, wrong: set[str]) -> dict[str, float]:
    started = time.process_time()
    attempt = Attempt(direction, text)
    seconds = time.process_time() - started
    reading = attempt.reading
    found = links(reading.meaning, direction.source.tables.ontology, reading.tree) if reading else frozenset()
    is_error = not reading or any(f"{link.triple} {link.head_at} {link.dependent_at}" in wrong for link in found)
    return {"error": is_error, "full": not attempt.reason, "seconds": seconds, "links": hash(found)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--part", choices=("tuning", "test"), default="test")
    arguments = parser.parse_args()
    labels = read_labels(arguments.part)
    texts = [text for text in sentences(arguments.folder, held_out=True) if key(text) in labels]
    if len(texts) < len(labels):
        raise SystemExit(f"{arguments.folder} has only {len(texts)} of the {len(labels)} labelled sentences.")
    directions = [grammar.direction("en", "fr") for grammar in (Grammar(), Grammar(None, [[base_file(SHIPPED)]]))]
    totals: Counter[str] = Counter()
    seconds = [0.0, 0.0]
    for number, text in enumerate(texts):
        # Whichever runs second finds warm caches, so they take turns.
        results = {side: outcome(directions[side], text, labels[key(text)]) for side in (number % 2, 1 - number % 2)}
        before, after = results[0], results[1]
        # The first sentence also loads the programs.
        seconds = [total + results[side]["seconds"] * bool(number) for side, total in enumerate(seconds)]
        totals.update(
            errors_without=int(before["error"]),
            errors_with=int(after["error"]),
            changed=int(before["links"] != after["links"]),
            mended=int(before["error"] > after["error"]),
            spoilt=int(before["error"] < after["error"]),
            became_full=int(before["full"] < after["full"]),
            ceased_to_be_full=int(before["full"] > after["full"]),
        )
    print(json.dumps({"sentences": len(texts), **totals, "cpu_seconds": [round(total, 2) for total in seconds]}))


if __name__ == "__main__":
    main()
