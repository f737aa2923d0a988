"""Critter as it is measured: in fresh processes, on a copy of a grammar, with a cache of its own."""

import json
import math
import os
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.processes import Run, as_lines, count_words, run, typical_run

ROOT = Path(__file__).resolve().parent.parent


class Profile(NamedTuple):
    """The sentences that were translated in the time given, and the CPU seconds of each."""

    sentences: Sequence[str]
    megabytes: float
    times: list[float]
    full: int
    stages: dict[str, float]
    prolog: float

    @property
    def words_a_second(self) -> float:
        return count_words(self.sentences) / sum(self.times)

    def first(self, seconds: float) -> Sequence[str]:
        """The opening sentences that took about this long; at least one."""
        for number, time in enumerate(self.times):
            if (seconds := seconds - time) < 0:
                return self.sentences[: max(1, number)]
        return self.sentences


class Product:
    """A copy of the grammar in `original`, which measurements may edit."""

    def __init__(self, original: Path, scratch: Path) -> None:
        self.folder = scratch / "grammar"
        for part in ("grammars", "transfer", "semtypes"):
            shutil.copytree(original / part, self.folder / part)
        path = os.pathsep.join(filter(None, (str(ROOT), os.environ.get("PYTHONPATH"))))
        self._environment = os.environ | {"CRITTER_CACHE": str(scratch / "cache"), "PYTHONPATH": path}
        # An installed package has its bytecode.
        self._environment.pop("PYTHONDONTWRITEBYTECODE", None)

    def compile(self) -> Run:
        return run(self._command("compile"), "", self._environment)

    def translate(self, source: str, sentences: Sequence[str], jobs: int = 1) -> Run:
        command = self._command("translate", "--from", source, "--lines", "--jobs", str(jobs))
        return run(command, as_lines(sentences), self._environment)

    def translate_one(self, source: str, sentence: str) -> Run:
        return typical_run(self._command("translate", "--from", source), as_lines([sentence]), self._environment)

    def profile(self, source: str, sentences: Sequence[str], seconds: float = math.inf) -> Profile:
        command = [sys.executable, "-m", "benchmarks.probe", str(self.folder), source, str(seconds)]
        done = run(command, as_lines(sentences), self._environment)
        figures = json.loads(done.output)
        return Profile(sentences[: len(figures["times"])], done.megabytes, **figures)

    def _command(self, name: str, *options: str) -> list[str]:
        return [sys.executable, "-m", "critter", name, "--grammar", str(self.folder), *options]
