"""The files that `critter translate` reads and writes."""

import argparse
import json
import sys
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

from critter import FileTranslation, InputError, Segment
from critter.documents.files import write_atomically
from critter.documents.formats import EXPORTS, FORMATS, TEXT, Format, exporter, format_of


class Input(NamedTuple):
    """A file, or standard input."""

    name: str
    data: bytes
    format: Format


def add_files(parser: argparse.ArgumentParser) -> None:
    kinds = "plain text, Markdown, HTML, DOCX, CSV, TSV or XLIFF"
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help=f"{kinds}; by default standard input")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="write to this file, or into this folder")
    parser.add_argument("--type", choices=FORMATS, help="the format of the input; by default told by its extension")
    parser.add_argument(
        "--format",
        choices=("text", "jsonl", *EXPORTS),
        help="text, the default, is the input's own format; the others list the segments",
    )
    parser.add_argument("--encoding", help="the encoding of the input; by default detected")


def read_inputs(arguments: argparse.Namespace) -> list[Input]:
    inputs = []
    for path in arguments.files or [Path("-")]:
        if str(path) == "-" and sys.stdin is None:
            raise InputError("standard input is closed.")
        name, data = ("standard input", sys.stdin.buffer.read()) if str(path) == "-" else (str(path), path.read_bytes())
        kind = FORMATS[arguments.type] if arguments.type else TEXT if arguments.lines else format_of(name)
        if arguments.lines and kind is not TEXT:
            raise InputError(f"--lines is for plain text, not for {kind.title}.")
        inputs.append(Input(name, data, kind))
    return inputs


class Output:
    """Where the translations go. It is checked before any work is done."""

    def __init__(self, arguments: argparse.Namespace, inputs: list[Input]) -> None:
        path: Path | None = arguments.output
        extension = path.suffix.lower() if path and not path.is_dir() else ""
        implied = (name for name, kind in EXPORTS.items() if extension in kind.extensions and inputs[0].format != kind)
        self.format: str = arguments.format or next(implied, "text")
        self._export = exporter(EXPORTS[self.format]) if self.format in EXPORTS else None
        self._locale: str = arguments.locale or ""
        # The inputs that go to each file; None is standard output.
        self.groups: dict[Path | None, list[Input]] = {path: inputs}
        if path and path.is_dir():
            if not arguments.files or "-" in map(str, arguments.files):
                raise InputError(f"cannot write {path}: it is a folder, and standard input has no name.")
            self.groups = {path / self._file_name(Path(given.name)): [given] for given in inputs}
            if len(self.groups) < len(inputs):
                raise InputError(f"two inputs would have the same name in {path}; translate them apart.")
        for destination, group in self.groups.items():
            if destination:
                _check_path(destination, [*arguments.files, *filter(None, [arguments.glossary])])
            if self.format == "text":
                _check_formats(destination, group)

    def _file_name(self, path: Path) -> str:
        if self.format == "text":
            return path.name
        return path.stem + (EXPORTS[self.format].extensions[0] if self._export else ".jsonl")

    def write(self, destination: Path | None, parts: Iterable[tuple[Input, Iterable[FileTranslation]]]) -> None:
        """An input may come in several parts, so that each is shown as soon as it is done."""
        if destination:
            write_atomically(destination, b"".join(self._pieces(parts)))
            return
        for piece in self._pieces(parts):
            sys.stdout.buffer.write(piece)
            sys.stdout.buffer.flush()

    def _pieces(self, parts: Iterable[tuple[Input, Iterable[FileTranslation]]]) -> Iterator[bytes]:
        documents = []
        for given, translations in parts:
            if self._export:
                if done := list(translations):
                    target = self._locale if self._locale.startswith(done[0].target + "-") else done[0].target
                    segments = [segment for part in done for segment in part.segments if segment.source.strip()]
                    documents.append((Path(given.name).name, done[0].source, target, segments))
            elif self.format == "jsonl":
                yield from (_row(segment) for part in translations for segment in part.segments)
            else:
                for part in translations:
                    yield part.data.removesuffix(b"\n") + b"\n" if given.format is TEXT and part.data else part.data
        if self._export:
            yield self._export(documents)


def _check_path(destination: Path, inputs: list[Path]) -> None:
    if destination.exists() and any(path.exists() and path.samefile(destination) for path in inputs):
        raise InputError(f"{destination} is an input; name another file for the output.")
    if not destination.parent.is_dir():
        raise InputError(f"cannot write {destination}: there is no folder {destination.parent}.")


def _check_formats(destination: Path | None, group: list[Input]) -> None:
    word, first = FORMATS["docx"], group[0]
    if len(group) > 1 and any(given.format is not TEXT for given in group):
        raise InputError("only plain texts can be joined in one output; give -o a folder.")
    if first.format is word and destination is None and sys.stdout.isatty():
        raise InputError("a Word document cannot be shown in a terminal; give -o a file.")
    if destination and destination.suffix and (format_of(destination.name) is word) != (first.format is word):
        raise InputError(f"cannot write {destination}: the translation of {first.name} is {first.format.title}.")


def _row(segment: Segment) -> bytes:
    return (json.dumps(asdict(segment), ensure_ascii=False) + "\n").encode(errors="replace")
