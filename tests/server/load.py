"""Eight clients at once on a `critter serve` of its own, one of whose workers is killed half-way.

    python -m tests.server.load [--seconds 60] [--grammar DIR]

An answer is right if it equals what the library gives in one process. Exit status 1 if any is not.
"""

import argparse
import re
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import count
from typing import NamedTuple

import psutil

from critter import Translator
from tests.server.client import Client
from tests.support import ROOT

CLIENTS = 8
WORKERS = 2
_SENTENCES_A_REPORT = 6
_MAX_SECONDS = 600


class Tally(NamedTuple):
    before_kill: int
    after_kill: int
    wrong: list
    replaced: bool


@contextmanager
def launched(*options):
    """The process of a server on a free loopback port, and a client of it."""
    command = [sys.executable, "-m", "critter", "serve", "--port", "0", *map(str, options)]
    with psutil.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True) as process:
        try:
            line = process.stderr.readline()
            found = re.search(r"http://127\.0\.0\.1:\d+/", line)
            assert found, line
            yield process, Client(found[0])
        finally:
            if process.poll() is None:
                process.terminate()
            process.wait()


def load(process, client, cases, progress):
    """`cases` are (source, target, segment). `progress` turns the number of answers into the share of the run done."""
    answers, wrong, killed, guard = [], [], [], threading.Lock()

    def work(number):
        for turn in count(number):
            source, target, segment = cases[turn % len(cases)]
            status, body, _ = client.translate(segment.source, source, target)
            with guard:
                got = status == 200 and (body["translatedText"], [part["status"] for part in body["segments"]])
                if got != (segment.target, [segment.status]):
                    wrong.append((segment.source, status, body))
                answers.append(bool(killed))
                done = progress(len(answers))
                if done >= 0.5 and not killed:
                    killed.append(process.children()[0])
                    killed[0].kill()
            if done >= 1:
                return

    with ThreadPoolExecutor(CLIENTS) as threads:
        list(threads.map(work, range(CLIENTS)))
    workers = process.children()
    return Tally(answers.count(False), answers.count(True), wrong, len(workers) == WORKERS and killed[0] not in workers)


def _example_cases(grammar):
    with Translator(grammar) as translator:
        for path in sorted((ROOT / "corpus" / "examples").glob("*.??.txt")):
            report = translator.translate(path.read_text(encoding="utf-8"))
            sentences = [segment for segment in report.segments if segment.source.endswith(".")]
            yield from ((report.source, report.target, segment) for segment in sentences[:_SENTENCES_A_REPORT])


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--seconds", type=int, default=60, choices=range(1, _MAX_SECONDS + 1), metavar="N")
    parser.add_argument("--grammar", metavar="DIR")
    arguments = parser.parse_args()
    cases = list(_example_cases(arguments.grammar))
    with launched("--jobs", WORKERS, *(["--grammar", arguments.grammar] if arguments.grammar else [])) as server:
        start = time.monotonic()
        tally = load(*server, cases, lambda _: (time.monotonic() - start) / arguments.seconds)
    print(f"{len(cases)} sentences; {tally.before_kill} answers before the kill and {tally.after_kill} after it")
    print(
        f"{len(tally.wrong)} wrong; the worker was {'' if tally.replaced else 'not '}replaced", *tally.wrong, sep="\n"
    )
    return int(bool(tally.wrong) or not tally.replaced)


if __name__ == "__main__":
    sys.exit(main())
