"""Compiled grammars on disk, named by content, written atomically, and rebuilt when damaged."""

import os
import pickle
import shutil
import sys
import tempfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from critter.compiler.sources import SourceFile, digest
from critter.errors import SetupError
from critter.garbage import lasting

_MANIFEST = "checksum"
# Builds kept of each kind, so that going back to an earlier edit costs nothing.
_KEPT = 24
_VALUES = "values"
_VALUES_KEPT = 4000
_Value = TypeVar("_Value")


def cache_folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("CRITTER_CACHE") or user_cache_path("critter"))


def writable_folder() -> Path:
    """The cache, or where that cannot be written a folder that lasts as long as this process."""
    return _writable(cache_folder())


@cache
def engine_digest() -> str:
    """Changes with the code that compiles and runs grammars, and with the data that it depends on."""
    from critter.compiler.morphology_data import data_folder

    package = Path(__file__).resolve().parent.parent
    parts = ("notation", "lkb", "semantics", "compiler", "runtime", "text", "pipeline")
    paths = sorted(path for part in parts for path in (package / part).iterdir() if path.is_file())
    sizes = sorted((path.name, path.stat().st_size) for path in data_folder().glob("*.json"))
    surroundings = SourceFile("surroundings", repr((sys.version_info[:2], sizes)).encode())
    return digest([surroundings, *(SourceFile(path.name, path.read_bytes()) for path in paths)])


def built(kind: str, key: str, build: Callable[[Path], None]) -> Path:
    """The folder that `build` fills for this key, built now unless a sound one is cached."""
    shelf = writable_folder() / kind
    target = shelf / f"{engine_digest()[:12]}-{key}"
    if _is_sound(target):
        return target
    from filelock import FileLock

    try:
        shelf.mkdir(exist_ok=True)
        with FileLock(shelf / ".lock"):
            if not _is_sound(target):
                _build_into(target, build)
                _prune(shelf)
                _prune_values(shelf.parent / _VALUES)
    except OSError as error:
        raise SetupError(f"cannot write to the cache {shelf}: {error.strerror}. Set CRITTER_CACHE.") from None
    return target


def remembered(key: str, compute: Callable[[], _Value]) -> _Value:
    """A small part of a build, computed now unless a sound copy is cached. One that cannot be kept is still given."""
    path = writable_folder() / _VALUES / f"{engine_digest()[:12]}-{key}"
    with suppress(OSError):
        stored = path.read_bytes()
        if len(stored) > 4 and stored[:4] == zlib.crc32(stored[4:]).to_bytes(4):
            os.utime(path)
            with lasting():
                kept: _Value = pickle.loads(stored[4:])
            return kept
    value = compute()
    data = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    # A file that is half written fails its checksum, so no lock is needed.
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, exist_ok=True)
        path.write_bytes(zlib.crc32(data).to_bytes(4) + data)
    return value


def save(path: Path, value: object) -> None:
    path.write_bytes(pickle.dumps(value, pickle.HIGHEST_PROTOCOL))


def load(path: Path) -> Any:
    with lasting():
        return pickle.loads(path.read_bytes())


@cache
def _writable(folder: Path) -> Path:
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    if folder.is_dir() and os.access(folder, os.W_OK):
        return folder
    import atexit

    scratch = Path(tempfile.mkdtemp(prefix="critter-"))
    atexit.register(shutil.rmtree, scratch, ignore_errors=True)
    return scratch


def _checksum(folder: Path) -> str:
    files = sorted(path for path in folder.iterdir() if path.name != _MANIFEST)
    return "".join(f"{zlib.crc32(path.read_bytes()):08x} {path.name}\n" for path in files)


def _is_sound(folder: Path) -> bool:
    try:
        sound = (folder / _MANIFEST).read_bytes() == _checksum(folder).encode()
        os.utime(folder)
    except OSError:
        return False
    return sound


def _build_into(target: Path, build: Callable[[Path], None]) -> None:
    scratch = Path(tempfile.mkdtemp(prefix=".building-", dir=target.parent))
    try:
        with lasting():
            build(scratch)
        (scratch / _MANIFEST).write_bytes(_checksum(scratch).encode())
        shutil.rmtree(target, ignore_errors=True)
        target.unlink(missing_ok=True)
        scratch.rename(target)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _prune_values(folder: Path) -> None:
    with suppress(OSError):
        if len(paths := list(folder.iterdir())) > _VALUES_KEPT:
            for path in sorted(paths, key=lambda path: path.stat().st_mtime)[: -_VALUES_KEPT // 2]:
                path.unlink()


def _prune(shelf: Path) -> None:
    folders = sorted((path for path in shelf.iterdir() if path.is_dir()), key=lambda path: path.stat().st_mtime)
    for folder in folders[:-_KEPT]:
        shutil.rmtree(folder, ignore_errors=True)
