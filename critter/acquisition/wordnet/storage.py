"""Keeps slow results in Critter's cache, under a key that changes with this package and with WordNet."""

import hashlib
from collections.abc import Callable
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import TypeVar

from critter.acquisition.wordnet.reader import WordNet
from critter.compiler.cache import remembered

_Value = TypeVar("_Value")


def stored(wordnet: WordNet, kind: str, inputs: str, compute: Callable[[], _Value]) -> _Value:
    """What `compute` gives for these inputs."""
    size = (wordnet.folder / "data.noun").stat().st_size
    key = hashlib.sha256(f"{_package_digest()}\0{wordnet.folder}\0{size}\0{inputs}".encode()).hexdigest()
    return remembered(f"wordnet-{kind}-{key[:24]}", compute)


@cache
def _package_digest() -> str:
    paths = sorted(path for path in Path(__file__).parent.iterdir() if path.suffix in (".py", ".toml"))
    # NLTK names the synsets, and SciPy's matrices are pickled.
    libraries = " ".join(map(version, ("nltk", "numpy", "scipy")))
    return hashlib.sha256(libraries.encode() + b"".join(path.read_bytes() for path in paths)).hexdigest()
