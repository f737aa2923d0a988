"""What a command costs, with all the processes that it starts."""

import os
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence
from statistics import median
from typing import NamedTuple

_REPEATS = 5


class BenchmarkError(Exception):
    """A measurement that cannot be made."""


class Run(NamedTuple):
    """`megabytes` is the peak of the largest process."""

    wall: float
    cpu: float
    megabytes: float
    output: str


def run(command: Sequence[str], text: str, environment: Mapping[str, str] | None = None) -> Run:
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as errors:
        given.write(text.encode())
        given.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=given, stdout=out, stderr=errors, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            errors.seek(0)
            raise BenchmarkError(f"`{' '.join(command)}` failed:\n{errors.read().decode(errors='replace')}")
        out.seek(0)
        return Run(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, out.read().decode())


def typical_run(command: Sequence[str], text: str, environment: Mapping[str, str] | None = None) -> Run:
    """The medians of several runs."""
    runs = [run(command, text, environment) for _ in range(_REPEATS)]
    return runs[0]._replace(wall=median(r.wall for r in runs), cpu=median(r.cpu for r in runs))


def as_lines(sentences: Sequence[str]) -> str:
    return "".join(f"{sentence}\n" for sentence in sentences)


def count_words(sentences: Sequence[str]) -> int:
    return sum(len(sentence.split()) for sentence in sentences)
