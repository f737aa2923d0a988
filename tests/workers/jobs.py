"""Jobs that workers can import."""

import os
import signal
from pathlib import Path

from critter.errors import InputError
from critter.pipeline.segments import translate_segment

SENTENCES = [
    "John misses the hog.",
    "The price of the heifer rises.",
    "",
    "Mary walks slowly and the zebu eats the apple.",
    "zebus browse 1,234.5 acres",
] * 12


def process_id(direction, item):
    return os.getpid()


def noisy(direction, item):
    print("noise", flush=True)
    return f"{direction.source.name}>{direction.target.name} {item}"


def refuse(direction, item):
    if item == "bad":
        raise InputError("this one is bad.")
    return item


def die_once(direction, item):
    """Dies on a path that does not exist, after making it."""
    if isinstance(item, Path) and not item.exists():
        item.touch()
        os.kill(os.getpid(), signal.SIGKILL)
    return item


def die_on_poison(direction, text, locale=None):
    if "poison" in text:
        os.kill(os.getpid(), signal.SIGKILL)
    return translate_segment(direction, text, locale)


def spin(direction, item):
    """Loops for as long as the worker's clock runs, which it winds forward."""
    if item == "endless" and signal.getitimer(signal.ITIMER_VIRTUAL)[0]:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.05)
        while True:
            pass
    return item
