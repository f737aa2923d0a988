"""Keeps slow results in Critter's cache, under a key that changes with this package and with WordNet."""

import hashlib
from collections.abc import Callable
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import TypeVar

from critter.acquisition.wordnet.reader import WordNet
from critter.acquisition.wordnet.settings import GLOSSARY_PACKAGES
from critter.compiler.cache import built, load, save

_FILE = "value"
_Value = TypeVar("_Value")


def stored(kind: str, inputs: str, compute: Callable[[], _Value]) -> _Value:
    """What `compute` gives for these inputs. Some values are large, so each kind has a shelf that keeps only a few."""
    key = hashlib.sha256(f"{_package_digest()}\0{inputs}".encode()).hexdigest()[:24]
    value: _Value = load(built(f"wordnet-{kind}", key, lambda folder: save(folder / _FILE, compute())) / _FILE)
    return value


def stored_from(wordnet: WordNet, kind: str, inputs: str, compute: Callable[[], _Value]) -> _Value:
    """The same, for a value that depends on WordNet."""
    return stored(kind, repr((wordnet.folder, (wordnet.folder / "data.noun").stat().st_size, inputs)), compute)


@cache
def _package_digest() -> str:
    paths = sorted(path for path in Path(__file__).parent.iterdir() if path.suffix in (".py", ".toml"))
    # NLTK names the synsets, SciPy's matrices are pickled, and the others hold data.
    libraries = " ".join(map(_version, ("nltk", "numpy", "scipy", *GLOSSARY_PACKAGES)))
    return hashlib.sha256(libraries.encode() + b"".join(path.read_bytes() for path in paths)).hexdigest()


def _version(package: str) -> str:
    """Empty for one that is missing, as only some values need it."""
    try:
        return version(package)
    except PackageNotFoundError:
        return ""
