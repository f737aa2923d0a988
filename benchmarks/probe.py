"""Times each sentence and each stage inside one process.

    python -m benchmarks.probe GRAMMAR SOURCE SECONDS < sentences

It stops once SECONDS of CPU time are spent, and prints JSON.
"""

import json
import sys
from collections import Counter
from pathlib import Path
from time import process_time
from typing import Any

from critter.garbage import collect_seldom
from critter.pipeline.analysis import Analysis
from critter.pipeline.fragments import Patchwork
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Grammar
from critter.pipeline.segments import translate_segment
from critter.pipeline.transfer import Transfer
from critter.runtime.engine import Engine

_STAGES = {"analysis": Analysis, "transfer": Transfer, "generation": Generation, "fragments": Patchwork}


class _Clock:
    """The CPU time spent in some methods. One that another calls counts towards its caller."""

    def __init__(self) -> None:
        self.spent: Counter[str] = Counter()
        self._running = False

    def watch(self, name: str, owner: type, method: str) -> None:
        original = getattr(owner, method)

        def timed(*arguments: Any, **options: Any) -> Any:
            if self._running:
                return original(*arguments, **options)
            self._running, start = True, process_time()
            try:
                return original(*arguments, **options)
            finally:
                self._running = False
                self.spent[name] += round((process_time() - start) * 1e6)

        setattr(owner, method, timed)


def main(folder: str, source: str, seconds: str) -> None:
    collect_seldom()
    sentences = sys.stdin.buffer.read().decode().split("\n")[:-1]
    grammar = Grammar(Path(folder))
    direction = grammar.direction(source, grammar.partners(source)[0])
    # Prolog loads libraries and builds indexes on first use, which is part of start-up.
    translate_segment(direction, sentences[0])
    clock, engine_clock = _Clock(), _Clock()
    for name, stage in _STAGES.items():
        clock.watch(name, stage, "__init__")
    engine_clock.watch("prolog", Engine, "_call")
    times, full, deadline = [], 0, process_time() + float(seconds)
    for sentence in sentences:
        start = process_time()
        full += translate_segment(direction, sentence).status == "full"
        times.append(process_time() - start)
        if process_time() > deadline:
            break
    total = sum(times) * 1e6
    stages = {name: clock.spent[name] / total for name in _STAGES}
    print(json.dumps({"times": times, "full": full, "stages": stages, "prolog": engine_clock.spent["prolog"] / total}))


if __name__ == "__main__":
    main(*sys.argv[1:])
