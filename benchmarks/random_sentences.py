"""python -m benchmarks.random_sentences SOURCE TARGET [--sentences N] [--seed S]"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from critter.errors import CritterError
from critter.pipeline.grammar import Direction, Grammar
from critter.pipeline.segments import translate_segment
from critter.workbench.random_meanings import random_samples
from critter.workbench.round_trip import round_trip


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.random_sentences",
        description="Counts the random sentences that parse back, and those that translate as `full`.",
    )
    parser.add_argument("source", help="the language of the sentences")
    parser.add_argument("target", help="the language to translate them into")
    parser.add_argument("--sentences", type=int, default=500, metavar="N", help="how many to draw (500)")
    parser.add_argument("--seed", type=int, default=0, metavar="S", help="as for `critter generate --random` (0)")
    arguments = parser.parse_args(argv)
    if arguments.sentences < 1:
        parser.error("--sentences must be above zero")
    try:
        direction = Grammar().direction(arguments.source, arguments.target)
        for line in _report(direction, arguments.sentences, arguments.seed):
            print(line, flush=True)
    except CritterError as error:
        print(f"benchmarks: {error}", file=sys.stderr)
        return 2
    return 0


def _report(direction: Direction, sentences: int, seed: int) -> Iterator[str]:
    """Each failure as it is found, the counts after every hundred sentences, and the counts at the end."""
    language = direction.source
    rules = {shape.position for shape in language.tables.shapes if shape.category != language.tables.fragment}
    unused = set(rules)
    counts: Counter[str] = Counter()
    for done, (meaning, wording) in enumerate(islice(random_samples(language, seed), sentences), 1):
        place = round_trip(language, meaning, wording).place
        segment = translate_segment(direction, wording.text)
        counts.update(back=place != "lost", best=place == "best", full=segment.status == "full")
        counts["words"] += len(wording.text.split())
        unused.difference_update(tree.position for tree in wording.tree.walk())
        if place == "lost":
            yield f"does not parse back\t{wording.text}"
        if segment.status != "full":
            yield f"{segment.status}\t{wording.text}\t{segment.reason}"
        if done % 100 == 0 or done == sentences:
            yield (
                f"Of {done} sentences, {counts['back']} parse back, {counts['best']} as the best reading, and "
                f"{counts['full']} are full. They average {counts['words'] / done:.1f} words, and use "
                f"{len(rules) - len(unused)} of {len(rules)} rules."
            )


if __name__ == "__main__":
    sys.exit(main())
