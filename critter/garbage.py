"""Spares Python's search for cycles: a grammar is many objects, and little of it is garbage."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def uncollected() -> Iterator[None]:
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@contextmanager
def lasting() -> Iterator[None]:
    """Counts what is made here as old, which spares the next two collections a search of it all."""
    with uncollected():
        yield
        if not gc.get_freeze_count():
            gc.freeze()
            gc.unfreeze()


def collect_seldom() -> None:
    """For Critter's own processes. The setting is global, so the library leaves it to the program that imports it."""
    gc.set_threshold(10_000, 20, 20)
    # After a compilation, taking the grammar apart at exit would last most of a second.
    atexit.register(gc.freeze)
