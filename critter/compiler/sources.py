"""The files of a grammar: where they are, and what they hold."""

import hashlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from critter.errors import GrammarError, InputError, Position

_PACKAGE = Path(__file__).resolve().parent.parent
_SUFFIXES = (".types", ".rules", ".lex", ".schemas", ".transfer")


def packaged_folder() -> Path:
    """The folder that holds the shipped grammars/, transfer/, semtypes/ and corpus/."""
    installed = _PACKAGE / "data"
    return installed if installed.is_dir() else _PACKAGE.parent


class SourceFile(NamedTuple):
    """A file, named from the top of its grammar folder."""

    name: str
    content: bytes

    def text(self) -> str:
        try:
            wide = self.content.startswith((b"\xff\xfe", b"\xfe\xff"))
            return self.content.decode("utf-16" if wide else "utf-8-sig").replace("\r\n", "\n")
        except UnicodeDecodeError as error:
            line = self.content.count(b"\n", 0, error.start) + 1
            raise GrammarError(Position(self.name, line), "this is not UTF-8; save the file as UTF-8.") from None


def digest(files: Iterable[SourceFile]) -> str:
    """A name for these contents."""
    summary = hashlib.sha256()
    for file in files:
        summary.update(f"{file.name}\0{len(file.content)}\0".encode() + file.content)
    return summary.hexdigest()[:24]


class Sources:
    """The files of a grammar folder, read once so that later edits do not mix with them."""

    def __init__(self, folder: Path) -> None:
        for part in ("grammars", "transfer", "semtypes"):
            if not (folder / part).is_dir():
                raise InputError(f"{folder} is not a grammar folder: it has no {part}/.")
        self.folder = folder
        self.files: Sequence[SourceFile] = [
            SourceFile(path.relative_to(folder).as_posix(), path.read_bytes())
            for part in ("semtypes", "grammars", "transfer")
            for path in sorted((folder / part).rglob("*"))
            if path.suffix in _SUFFIXES and not path.name.startswith(".") and path.is_file()
        ]
        self.languages = self._subfolders("grammars")
        self.pairs = [(pair[0], pair[1]) for name in self._subfolders("transfer") if len(pair := name.split("-")) == 2]

    def below(self, *folders: str) -> list[SourceFile]:
        prefixes = tuple(folder + "/" for folder in folders)
        return [file for file in self.files if file.name.startswith(prefixes)]

    def _subfolders(self, part: str) -> list[str]:
        return sorted({file.name.split("/")[1] for file in self.below(part) if file.name.count("/") > 1})
