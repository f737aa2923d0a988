"""What a worker is asked to do, and how the asking is cut into batches."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import count, islice
from typing import Any, NamedTuple, Protocol, TypeVar

from critter.pipeline.grammar import Direction

Item = TypeVar("Item")
Result = TypeVar("Result")
# A job travels by pickle, so it is a function of a module or a `functools.partial` of one.
Job = Callable[[Direction, Item], Result]

# An item is given up after it has been in this many workers as they died.
ATTEMPTS = 3
# Enough batches under way for each worker that one slow sentence leaves no other worker idle.
_BATCHES_AHEAD = 8


class Task(NamedTuple):
    """A job, and the names of the languages that it runs between."""

    job: Job[Any, Any]
    source: str
    target: str


class Lost(NamedTuple):
    """Stands for the result of an item that no worker survived."""

    item: Any


class Pending(Protocol):
    """The future results of a batch, one for each item."""

    def result(self) -> list[Any]: ...

    def cancel(self) -> object: ...


class Backend(Protocol):
    """Somewhere to run batches. Threads may share it."""

    size: int
    largest_batch: int

    def submit(self, task: Task, items: list[Any]) -> Pending: ...

    def close(self) -> None: ...


def in_order(backend: Backend, task: Task, items: Iterable[Any]) -> Iterator[Any]:
    """The result of each item as soon as those before it are given. Only a bounded number are read ahead."""
    pending: deque[Pending] = deque()
    try:
        for batch in _batches(iter(items), backend):
            pending.append(backend.submit(task, batch))
            if len(pending) >= _BATCHES_AHEAD * backend.size:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        for abandoned in pending:
            abandoned.cancel()


def _batches(items: Iterator[Any], backend: Backend) -> Iterator[list[Any]]:
    """They start small, so that a short input is spread over the workers too."""
    for number in count():
        if not (batch := list(islice(items, min(1 + number // backend.size, backend.largest_batch)))):
            return
        yield batch
