"""The program of a worker process.

It reads pickles on standard input: the grammar's sources, then a task with its items, any number of times.
It answers a task with one reply once the grammar is loaded, and one for each item. It ends when its input does.
"""

import os
import pickle
import signal
import sys
import traceback
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, BinaryIO

from critter.errors import CritterError
from critter.garbage import collect_seldom
from critter.limits import WORKER_SECONDS
from critter.pipeline.grammar import Grammar


def serve(requests: BinaryIO, replies: BinaryIO) -> None:
    grammar = Grammar(pickle.load(requests))
    while True:
        for reply in _replies(grammar, pickle.load(requests)):
            replies.write(reply)
            replies.flush()


def _replies(grammar: Grammar, request: bytes) -> Iterator[bytes]:
    """Each holds an error or None, and a result. An error ends the batch."""
    try:
        task, items = pickle.loads(request)
        direction = grammar.direction(task.source, task.target)
        yield pickle.dumps((None, None))
        for item in items:
            _end_after(WORKER_SECONDS)
            yield pickle.dumps((None, task.job(direction, item)))
    except Exception as error:
        yield pickle.dumps((_portable(error), None))
    finally:
        _end_after(0)


def _end_after(seconds: float) -> None:
    """The signal ends the process even inside Prolog. It counts CPU time, so a busy machine does not bring it on."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds)


def _portable(error: Exception) -> Any:
    trace = "".join(traceback.format_exception(error))
    if not isinstance(error, CritterError):
        error.add_note(f"In a worker:\n{trace}")
    try:
        return pickle.loads(pickle.dumps(error))
    except Exception:
        return RuntimeError(trace)


def main() -> None:
    collect_seldom()
    # Whatever a job or Prolog prints must not mix with the replies.
    with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError), os.fdopen(os.dup(1), "wb") as replies:
        os.dup2(2, 1)
        serve(sys.stdin.buffer, replies)


if __name__ == "__main__":
    main()
