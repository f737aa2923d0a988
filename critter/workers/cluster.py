"""The workers of a Dask cluster."""

import time
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from critter.compiler.cache import engine_digest
from critter.compiler.sources import SourceFile, Sources, digest, packaged_folder
from critter.errors import CritterError, SetupError
from critter.limits import CLUSTER_SECONDS, EMPTY_CLUSTER_SECONDS
from critter.pipeline.grammar import Grammar
from critter.runtime.engine import lock
from critter.workers.jobs import Lost, Pending, Task


class _Identity(NamedTuple):
    """What a worker must have. A `folder` of None is the packaged grammar, wherever that is installed."""

    folder: Path | None
    grammar: str
    engine: str
    # The files laid over the folder, which travel with the work.
    layers: tuple[tuple[SourceFile, ...], ...] = ()


class Cluster:
    """A connection to a scheduler. Dask itself moves the batches of a dead worker to another."""

    largest_batch = 32

    def __init__(self, sources: Sources, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise SetupError("a cluster needs Dask; in Critter's folder, run `pip install '.[dask]'`.") from None
        folder = None if sources.folder == packaged_folder() else sources.folder.resolve()
        top = max(file.layer for file in sources.files)
        layers = tuple(tuple(file for file in sources.files if file.layer == n) for n in range(1, top + 1))
        self._identity = _Identity(folder, digest(sources.files), engine_digest(), layers)
        self._address = address
        if not address.strip():
            # Dask would start a cluster of its own.
            raise SetupError("the scheduler's address is empty; write it as tcp://HOST:PORT.")
        try:
            self._client: Any = Client(address, timeout=CLUSTER_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise SetupError(f"no Dask scheduler answers at {address}: {error}") from None
        try:
            self.size = self._check_workers()
        except BaseException:
            self.close()
            raise

    def submit(self, task: Task, items: list[Any]) -> Pending:
        return _Batch(self, task, items)

    def close(self) -> None:
        self._client.close()

    def start(self, task: Task, items: list[Any]) -> Any:
        """The Dask future of a batch."""
        # Dask would look inside bare tuples and lists for tasks of its own.
        return self._client.submit(_Call(self._identity, task, items), pure=False)

    def wait(self, future: Any) -> list[Any]:
        """Dask alone would wait for ever on a cluster whose workers are all gone."""
        staffed = time.monotonic()
        while time.monotonic() - staffed < EMPTY_CLUSTER_SECONDS:
            try:
                return list(future.result(timeout=CLUSTER_SECONDS))
            except TimeoutError:
                if self._client.nthreads():
                    staffed = time.monotonic()
        raise SetupError(f"the cluster at {self._address} has lost all its workers.")

    def _check_workers(self) -> int:
        try:
            self._client.wait_for_workers(1, timeout=CLUSTER_SECONDS)
        except TimeoutError:
            raise SetupError(f"the cluster at {self._address} has no workers.") from None
        answers = self._client.run(_check, self._identity, on_error="return")
        for worker, error in sorted(answers.items()):
            if error is not None:
                cause = error if isinstance(error, CritterError) else f"it cannot run Critter ({error})."
                raise SetupError(f"the worker at {worker} cannot be used: {cause}")
        return max(1, len(answers))


class _Batch:
    def __init__(self, cluster: Cluster, task: Task, items: list[Any], is_retry: bool = False) -> None:
        self._cluster, self._task, self._items, self._is_retry = cluster, task, items, is_retry
        self._future = cluster.start(task, items)

    def result(self) -> list[Any]:
        from concurrent.futures import CancelledError

        from distributed import KilledWorker

        try:
            return self._cluster.wait(self._future)
        except KilledWorker:
            if self._is_retry:
                return [Lost(self._items[0])]
            # Dask blames every batch that was on a dead worker. One item at a time, only the culprit is lost.
            return [_Batch(self._cluster, self._task, [item], is_retry=True).result()[0] for item in self._items]
        except CancelledError:
            raise SetupError("the connection to the cluster ended before the work was done.") from None

    def cancel(self) -> None:
        self._future.release()


class _Call:
    """A batch as it runs on a worker. One that joined the cluster late is checked here."""

    def __init__(self, identity: _Identity, task: Task, items: list[Any]) -> None:
        self._identity, self._task, self._items = identity, task, items

    def __call__(self) -> list[Any]:
        with lock:
            direction = _grammar(self._identity).direction(self._task.source, self._task.target)
            return [self._task.job(direction, item) for item in self._items]


def _check(identity: _Identity) -> None:
    _grammar(identity)


@lru_cache(maxsize=4)
def _grammar(identity: _Identity) -> Grammar:
    if engine_digest() != identity.engine:
        raise SetupError("it has another version of Critter, of Python or of the inflection data.")
    grammar = Grammar(Sources(identity.folder or packaged_folder(), identity.layers))
    if digest(grammar.sources.files) != identity.grammar:
        raise SetupError(f"its grammar in {grammar.sources.folder} differs from the one here.")
    return grammar
