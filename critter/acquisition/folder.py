"""The user's own folder: where it is, and how its files change together or not at all.

A save first writes all its texts to a journal, in one rename. Whoever finds a journal finishes that save.
"""

import json
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path, PurePosixPath

from critter.compiler.sources import SourceFile, read_folder
from critter.errors import InputError, SetupError
from critter.limits import LEXICON_LOCK_SECONDS

FORMAT_VERSION = 1
NOTES = "notes.json"
RELATIONS = "relations.toml"
_FORMAT = "format"
_JOURNAL = ".journal"

Files = Mapping[str, bytes]


def own_folder(grammar: Path | None) -> Path:
    """The folder that is laid over the packaged grammar, or over the one named."""
    if grammar is not None:
        return grammar.absolute() / "own"
    if chosen := os.environ.get("CRITTER_LEXICON"):
        return Path(chosen).expanduser().absolute()
    from platformdirs import user_data_path

    return user_data_path("critter") / "lexicon"


def as_layers(folder: Path, files: Files) -> list[list[SourceFile]]:
    """The grammar files among these, as one layer or none."""
    layer = [SourceFile(name, files[name], origin=str(folder / name)) for name in sorted(files) if "/" in name]
    return [layer] if layer else []


def own_layers(grammar: Path | None) -> list[list[SourceFile]]:
    folder = own_folder(grammar)
    return as_layers(folder, read(folder))


def read(folder: Path) -> Files:
    """The files as the last save left them."""
    if not folder.exists():
        return {}
    if not folder.is_dir():
        raise InputError(f"{folder} should be the folder of your own words, and is a file.")
    if not os.access(folder, os.W_OK):
        return _files(folder) | {name: text.encode() for name, (_, text) in _journal(folder).items()}
    with _locked(folder):
        return _files(folder)


def replace(folder: Path, expected: Files, wanted: Files) -> bool:
    """Write the files that differ, unless the folder no longer holds what was expected."""
    folder.mkdir(parents=True, exist_ok=True)
    with _locked(folder):
        if _files(folder) != expected:
            return False
        changed = {name: content for name, content in wanted.items() if expected.get(name) != content}
        if changed and not (folder / _FORMAT).exists():
            changed[_FORMAT] = f"{FORMAT_VERSION}\n".encode()
        rows = {name: (_fingerprint(expected.get(name, b"")), content.decode()) for name, content in changed.items()}
        _write(folder / _JOURNAL, json.dumps(rows).encode())
        _finish(folder)
    return True


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    try:
        with FileLock(folder / ".lock", timeout=LEXICON_LOCK_SECONDS):
            _finish(folder)
            yield
    except Timeout:
        raise SetupError(f"another process has kept {folder} locked for {LEXICON_LOCK_SECONDS} seconds.") from None


def _files(folder: Path) -> dict[str, bytes]:
    _check_format(folder / _FORMAT)
    files = {file.name: file.content for file in read_folder(folder)}
    return files | {name: (folder / name).read_bytes() for name in (NOTES, RELATIONS) if (folder / name).exists()}


def _check_format(path: Path) -> None:
    stated = path.read_bytes().strip() if path.exists() else b"1"
    if not stated.isdigit():
        raise InputError(f"{path} should hold the number of the folder's format, such as {FORMAT_VERSION}.")
    if int(stated) > FORMAT_VERSION:
        cause = f"is in format {int(stated)}, and this Critter reads up to {FORMAT_VERSION}"
        raise InputError(f"{path.parent} {cause}; upgrade Critter.")


def _journal(folder: Path) -> dict[str, tuple[str, str]]:
    """For each file of an unfinished save, the fingerprint of its old text, and its new text."""
    path = folder / _JOURNAL
    if not path.exists():
        return {}
    _check_format(folder / _FORMAT)
    try:
        rows = {name: (str(old), str(new)) for name, (old, new) in json.loads(path.read_bytes()).items()}
        if all(not PurePosixPath(name).is_absolute() and ".." not in PurePosixPath(name).parts for name in rows):
            return rows
    except (ValueError, TypeError, AttributeError):
        pass
    raise InputError(f"{path}, the record of an unfinished save, is damaged; move it away to go on without it.")


def _finish(folder: Path) -> None:
    for name, (old, text) in _journal(folder).items():
        path, new = folder / name, text.encode()
        if path.exists() and (present := path.read_bytes()) != new and _fingerprint(present) != old:
            # Edited by hand since the save was cut short.
            _write(path.with_name(f"{path.name}.edited"), present)
        _write(path, new)
    (folder / _JOURNAL).unlink(missing_ok=True)


def _fingerprint(content: bytes) -> str:
    return sha256(content).hexdigest()


def _write(path: Path, content: bytes) -> None:
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.new")
    with scratch.open("wb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())
    if path.exists():
        shutil.copymode(path, scratch)
    scratch.replace(path)
    if os.name == "posix":
        directory = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(directory)
        finally:
            os.close(directory)
