"""The files of a grammar: where they are, and what they hold."""

import hashlib
import re
from collections.abc import Iterable, Sequence
from copy import copy
from pathlib import Path
from typing import NamedTuple

from critter.errors import GrammarError, InputError, Position

_PACKAGE = Path(__file__).resolve().parent.parent
# Where each kind of file is read. One that stands anywhere else would be ignored.
_PLACES = {
    ".types": (r"semtypes/.+|grammars/[^/]+/.+", "semtypes/ or grammars/LANGUAGE/"),
    ".rules": (r"grammars/[^/]+/.+", "grammars/LANGUAGE/"),
    ".lex": (r"grammars/[^/]+/.+", "grammars/LANGUAGE/"),
    ".schemas": (r"semtypes/.+", "semtypes/"),
    ".transfer": (r"transfer/[^/-]+-[^/-]+/.+", "transfer/LANGUAGE-LANGUAGE/"),
    ".review": (r"transfer/[^/-]+-[^/-]+/.+", "transfer/LANGUAGE-LANGUAGE/"),
    ".patterns": (r"analogy/.+", "another folder, and is named with --analogy"),
}


def packaged_folder() -> Path:
    """The folder that holds the shipped grammars/, transfer/, semtypes/ and corpus/."""
    installed = _PACKAGE / "data"
    return installed if installed.is_dir() else _PACKAGE.parent


class SourceFile(NamedTuple):
    """A file, named from the top of its grammar folder."""

    name: str
    content: bytes
    # 0 in the grammar folder, then 1, 2 and so on in the layers over it.
    layer: int = 0
    # What messages call the file, where that is not its name.
    origin: str = ""

    def text(self) -> str:
        try:
            wide = self.content.startswith((b"\xff\xfe", b"\xfe\xff"))
            return re.sub(r"\r\n?", "\n", self.content.decode("utf-16" if wide else "utf-8-sig"))
        except UnicodeDecodeError as error:
            line = self.content.count(b"\n", 0, error.start) + 1
            raise GrammarError(
                Position(self.origin or self.name, line), "this is not UTF-8; save the file as UTF-8."
            ) from None


def digest(files: Iterable[SourceFile]) -> str:
    """A name for these contents."""
    summary = hashlib.sha256()
    for file in files:
        summary.update(f"{file.name}\0{file.layer}\0{file.origin}\0{len(file.content)}\0".encode() + file.content)
    return summary.hexdigest()[:24]


def text_digest(*texts: str) -> str:
    return digest(SourceFile("", text.encode()) for text in texts)


def read_folder(folder: Path) -> list[SourceFile]:
    """The files below a folder's semtypes/, grammars/ and transfer/, any of which may be missing."""
    return [
        SourceFile(path.relative_to(folder).as_posix(), path.read_bytes())
        for part in ("semtypes", "grammars", "transfer")
        for path in sorted((folder / part).rglob("*"))
        if path.suffix in _PLACES and not path.name.startswith(".") and path.is_file()
    ]


def folder_layer(folder: Path) -> list[SourceFile]:
    """A folder as a layer. Messages give the whole path of its files."""
    return [file._replace(origin=str(folder / file.name)) for file in read_folder(folder)]


class Sources:
    """The files of a grammar folder, read once so that later edits do not mix with them.

    Each of `layers` adds files. Its entries and transfer entries win over those of the folder and of earlier layers.
    """

    def __init__(self, folder: Path, layers: Iterable[Iterable[SourceFile]] = ()) -> None:
        for part in ("grammars", "transfer", "semtypes"):
            if not (folder / part).is_dir():
                raise InputError(f"{folder} is not a grammar folder: it has no {part}/.")
        self.folder = folder
        self._below: dict[tuple[str, ...], list[SourceFile]] = {}
        self.files: Sequence[SourceFile] = [
            *read_folder(folder),
            *(file._replace(layer=number) for number, layer in enumerate(layers, 1) for file in layer),
        ]
        for file in self.files:
            pattern, place = _PLACES[Path(file.name).suffix]
            if not re.fullmatch(pattern, file.name):
                raise GrammarError(Position(file.origin or file.name, 1), f"a file of this kind belongs in {place}.")
        self.languages = self._subfolders("grammars")
        if not self.languages:
            raise InputError(f"{folder} is not a grammar folder: it has no language in grammars/.")
        self.pairs: list[tuple[str, str]] = []
        for name in self._subfolders("transfer"):
            self._add_pair(*name.split("-"))

    def under(self, layer: Iterable[SourceFile]) -> "Sources":
        """These files with one more layer, which brings no new language."""
        number = max(file.layer for file in self.files) + 1
        layered = copy(self)
        layered.files = [*self.files, *(file._replace(layer=number) for file in layer)]
        layered._below = {}
        return layered

    def below(self, *folders: str) -> list[SourceFile]:
        if folders not in self._below:
            prefixes = tuple(folder + "/" for folder in folders)
            self._below[folders] = [file for file in self.files if file.name.startswith(prefixes)]
        return list(self._below[folders])

    def _subfolders(self, part: str) -> list[str]:
        return sorted({file.name.split("/")[1] for file in self.below(part)})

    def _add_pair(self, first: str, second: str) -> None:
        name = f"transfer/{first}-{second}"
        for language in (first, second):
            if language not in self.languages:
                raise InputError(f"{name}/ names the language '{language}', and there is no grammars/{language}/.")
        if (second, first) in self.pairs:
            raise InputError(f"{name}/ repeats transfer/{second}-{first}/; one transfer lexicon serves both ways.")
        self.pairs.append((first, second))
