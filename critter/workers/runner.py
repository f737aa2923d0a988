"""Chooses where a job runs."""

import os
import threading
import weakref
from collections.abc import Callable, Iterable, Iterator, Sized
from itertools import chain, islice

from critter.errors import CritterError, InputError
from critter.limits import MAX_JOBS
from critter.pipeline.grammar import Direction, Grammar
from critter.runtime.engine import lock
from critter.workers.jobs import ATTEMPTS, Backend, Item, Job, Lost, Result, Task, in_order

# Fewer segments than this are done in about the time that workers need to start.
_WORTH_WORKERS = 40
LOST = f"the work on this segment ended {ATTEMPTS} worker processes"


class Runner:
    """Runs jobs on a grammar. Threads may share it.

    With `jobs` at 1 they run in this process, and above 1 in that many workers. None means one worker a core
    for a long input, and this process for a short one. With `scheduler` they run on that Dask cluster.
    With `apart`, even a single job runs in a worker.
    """

    def __init__(
        self, grammar: Grammar, jobs: int | None = 1, scheduler: str | None = None, apart: bool = False
    ) -> None:
        if jobs is not None and not (type(jobs) is int and 1 <= jobs <= MAX_JOBS):
            raise InputError(f"the number of jobs is a whole number from 1 to {MAX_JOBS}, not {jobs!r}.")
        if scheduler is not None and jobs not in (None, 1):
            raise InputError("a cluster has its own workers; give a scheduler or a number of jobs, not both.")
        self._grammar, self._jobs, self._scheduler, self._apart = grammar, jobs, scheduler, apart
        self._backend: Backend | None = None
        self._release: Callable[[], object] = lambda: None
        self._guard = threading.Lock()

    def map(
        self,
        job: Job[Item, Result],
        direction: Direction,
        items: Iterable[Item],
        lost: Callable[[Item], Result] | None = None,
    ) -> Iterator[Result]:
        """`job(direction, item)` for each item, in order. The job has the Prolog engine to itself.

        The job, its items and its results must pickle. What it raises is raised here. `lost` gives the result
        for an item on which workers keep dying; without it, such an item is an error.
        """
        items, size = self._sized(items)
        if size == 1 and self._scheduler is None and not self._apart:
            for item in items:
                with lock:
                    result = job(direction, item)
                yield result
            return
        for outcome in in_order(self._started(size), Task(job, direction.source.name, direction.target.name), items):
            if not isinstance(outcome, Lost):
                yield outcome
            elif lost:
                yield lost(outcome.item)
            else:
                raise CritterError(f"{LOST}: {outcome.item!r:.80}")

    def close(self) -> None:
        """End the workers. Further work starts new ones."""
        with self._guard:
            self._release()
            self._backend = None

    def _sized(self, items: Iterable[Item]) -> tuple[Iterable[Item], int]:
        """The same items, and the number of processes to give them."""
        if self._jobs is not None or self._scheduler is not None:
            return items, self._jobs or 1
        if isinstance(items, Sized):
            length = len(items)
        else:
            rest = iter(items)
            first = list(islice(rest, _WORTH_WORKERS))
            items, length = chain(first, rest), len(first)
        return items, cores() if length >= _WORTH_WORKERS else 1

    def _started(self, size: int) -> Backend:
        with self._guard:
            if self._backend is None:
                self._backend = self._start(size)
                # Also at exit, and when a translator is dropped without being closed.
                self._release = weakref.finalize(self, self._backend.close)
            return self._backend

    def _start(self, size: int) -> Backend:
        if self._scheduler is not None:
            from critter.workers.cluster import Cluster

            return Cluster(self._grammar.sources, self._scheduler)
        from critter.workers.pool import Pool

        return Pool(self._grammar.sources, size)


def cores() -> int:
    """The number of workers that gives one to each core."""
    return min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, MAX_JOBS)
