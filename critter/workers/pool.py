"""Worker processes on this machine.

The standard library's pools do not serve: one dead worker breaks them, and they run the caller's script again.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from queue import LifoQueue
from typing import Any

from critter.compiler.cache import writable_folder
from critter.compiler.sources import Sources
from critter.errors import CritterError, SetupError
from critter.workers.jobs import ATTEMPTS, Lost, Pending, Task

_CLOSED = "the translator was closed before its work was done."


class Pool:
    """Up to `size` processes, started as they are needed and replaced when they die."""

    largest_batch = 4

    def __init__(self, sources: Sources, size: int) -> None:
        self.size = size
        # Workers get the files as they were read, so an edit made since then cannot set them apart.
        grammar = pickle.dumps(sources)
        self._workers = [_Worker(grammar) for _ in range(size)]
        self._idle: LifoQueue[_Worker] = LifoQueue()
        for worker in self._workers:
            self._idle.put(worker)
        self._threads = ThreadPoolExecutor(size, "critter-worker")
        self._closed = False

    def submit(self, task: Task, items: list[Any]) -> Pending:
        try:
            return self._threads.submit(self._run, task, items)
        except RuntimeError:
            if self._closed:
                raise CritterError(_CLOSED) from None
            raise

    def close(self) -> None:
        """End every process at once. Batches under way raise an error."""
        self._closed = True
        self._threads.shutdown(wait=False)
        for worker in self._workers:
            worker.retire()

    def _run(self, task: Task, items: list[Any]) -> list[Any]:
        worker = self._idle.get()
        try:
            return worker.run(task, items)
        finally:
            self._idle.put(worker)


class _Worker:
    """A place for one process. One thread at a time runs batches on it, and any thread may retire it."""

    def __init__(self, grammar: bytes) -> None:
        self._grammar = grammar
        self._process: subprocess.Popen[bytes] | None = None
        self._retired = False
        self._guard = threading.RLock()

    def run(self, task: Task, items: list[Any]) -> list[Any]:
        results: list[Any] = []
        false_starts = deaths = 0
        while len(results) < len(items):
            replies = self._replies(task, items[len(results) :])
            loaded = False
            for error, result in replies:
                if error:
                    raise error
                if loaded:
                    results.append(result)
                    deaths = 0
                loaded = True
            if len(results) < len(items):
                false_starts, deaths = (0, deaths + 1) if loaded else (false_starts + 1, deaths)
            if false_starts == ATTEMPTS:
                raise SetupError("worker processes end as soon as they start; memory may be short. Try --jobs 1.")
            if deaths == ATTEMPTS:
                results.append(Lost(items[len(results)]))
                deaths = 0
        return results

    def retire(self) -> None:
        with self._guard:
            self._retired = True
            self._stop()

    def _replies(self, task: Task, items: list[Any]) -> Iterator[tuple[Exception | None, Any]]:
        """The replies to a batch, as far as the process lives."""
        # Pickled twice, so that a job which the worker cannot import leaves its input readable.
        request = pickle.dumps(pickle.dumps((task, items)))
        with self._guard:
            if self._retired:
                raise CritterError(_CLOSED)
            if self._process is None:
                self._process, request = _spawn(), self._grammar + request
            requests, replies = self._process.stdin, self._process.stdout
        assert requests and replies
        try:
            requests.write(request)
            requests.flush()
            for _ in range(1 + len(items)):
                yield pickle.load(replies)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            self._stop()

    def _stop(self) -> None:
        with self._guard:
            if process := self._process:
                process.kill()
                process.wait()
                for pipe in filter(None, (process.stdin, process.stdout)):
                    with suppress(OSError):
                        pipe.close()
            self._process = None


def _spawn() -> "subprocess.Popen[bytes]":
    shared = {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)), "CRITTER_CACHE": str(writable_folder())}
    try:
        # In a session of its own a worker does not hear Ctrl-C: the parent does, and ends it.
        return subprocess.Popen(
            [sys.executable, "-P", "-m", "critter.workers.process"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | shared,
            start_new_session=True,
        )
    except OSError as error:
        raise SetupError(f"cannot start a worker process: {error.strerror}. Try fewer with --jobs.") from None
