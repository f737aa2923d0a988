"""The options that spread work over processes, and the progress bar."""

import argparse
import sys
from collections.abc import Iterable, Iterator, Sized

from critter.cli.common import positive
from critter.pipeline.grammar import Direction
from critter.pipeline.segments import Segment
from critter.translator import Translator

# Seconds before the bar appears, so that short work shows none.
_DELAY = 1


def add_workers(parser: argparse.ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group()
    where.add_argument(
        "-j", "--jobs", type=positive, metavar="N", help="worker processes; by default one a core for a long input"
    )
    where.add_argument("--scheduler", metavar="ADDRESS", help="translate on the Dask cluster at tcp://HOST:PORT")


class WatchedTranslator(Translator):
    """Shows its progress where standard error is a terminal."""

    # Rows that go to the same terminal as they are done show progress themselves, and a bar would break them.
    shows_progress = True

    def _segments(self, texts: Iterable[str], direction: Direction, locale: str | None = None) -> Iterator[Segment]:
        segments = super()._segments(texts, direction, locale)
        total = len(texts) if isinstance(texts, Sized) else None
        if not (self.shows_progress and sys.stderr and sys.stderr.isatty()) or total == 1:
            return segments
        from tqdm import tqdm

        bar: Iterable[Segment] = tqdm(segments, total=total, unit=" segments", delay=_DELAY, leave=False)
        return iter(bar)
