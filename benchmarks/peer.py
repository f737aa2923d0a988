"""Apertium, through Spanish, since it has no English-French pair in Debian."""

import os
import re
import select
import shutil
import subprocess
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import psutil

from benchmarks.processes import BenchmarkError, as_lines, count_words, run, typical_run

INSTALL = "apt-get install apertium apertium-eng-spa apertium-fr-es"
_MODES = {"en": ("eng-spa", "es-fr"), "fr": ("fr-es", "spa-eng")}
# The sample is repeated up to this many words, so that start-up is a small part of the run.
_WORDS = 15_000
_PATIENCE = 30
_RESERVED = re.compile(r"[\[\]{}^$/\\@<>]")


class PeerFigures(NamedTuple):
    """`latencies` are wall-clock seconds, and `megabytes` is the sum over the pipeline's processes."""

    one_sentence: float
    latencies: list[float]
    megabytes: float


def is_installed(source: str) -> bool:
    if source not in _MODES or not shutil.which("apertium"):
        return False
    return set(_MODES[source]) <= set(run(["apertium", "-l"], "").output.split())


def measure(source: str, sentences: Sequence[str], typical: str) -> PeerFigures:
    return PeerFigures(typical_run(_command(source), as_lines([typical])).wall, *_one_by_one(source, sentences))


def words_a_second(source: str, sentences: Sequence[str], typical: str) -> float:
    """In CPU time, less that of a run on one typical sentence, which is nearly all start-up."""
    one = run(_command(source), as_lines([typical]))
    many = list(sentences) * -(-_WORDS // count_words(sentences))
    whole = run(_command(source), as_lines(many))
    if not whole.output.strip():
        raise BenchmarkError("Apertium wrote nothing.")
    return (count_words(many) - count_words([typical])) / (whole.cpu - one.cpu)


def _command(source: str) -> list[str]:
    return ["bash", "-o", "pipefail", "-c", " | ".join(f"apertium -u {mode}" for mode in _MODES[source])]


def _flushing_command(source: str) -> list[str]:
    """The modes' own programs, since the `apertium` script holds their output back."""
    modes = Path(shutil.which("apertium") or "").resolve().parent.parent / "share/apertium/modes"
    stages = [run(["apertium-wblank-mode", "-z", str(modes / f"{mode}.mode")], "").output for mode in _MODES[source]]
    return ["bash", "-c", " | ".join(map(str.strip, stages)), "apertium", "-n"]


def _one_by_one(source: str, sentences: Sequence[str]) -> tuple[list[float], float]:
    """With -z the pipeline stays up and answers at each null byte, as it does in Apertium's own server."""
    latencies = []
    command = _flushing_command(source)
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdin and process.stdout
        # The first answer waits for the dictionaries to load, and is not counted.
        for sentence in [sentences[0], *sentences]:
            start = time.perf_counter()
            process.stdin.write(_RESERVED.sub(r"\\\g<0>", sentence).encode() + b"[\n]\0")
            process.stdin.flush()
            answer = b""
            while b"\0" not in answer:
                ready = select.select([process.stdout], [], [], _PATIENCE)[0]
                if not (ready and (answer := os.read(process.stdout.fileno(), 1 << 16))):
                    raise BenchmarkError(f"Apertium gave no answer to: {sentence}")
            latencies.append(time.perf_counter() - start)
        parts = psutil.Process(process.pid).children(recursive=True)
        megabytes = sum(part.memory_full_info().pss for part in parts) / 2**20
        process.communicate()
    return latencies[1:], megabytes
