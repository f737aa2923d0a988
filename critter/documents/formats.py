"""The formats of files, told apart by name. Each one's module is imported only when it is needed."""

from collections.abc import Callable, Iterable
from importlib import import_module
from pathlib import PurePath
from typing import NamedTuple

from critter.documents.extras import require
from critter.documents.files import decode
from critter.documents.scribe import Writer
from critter.errors import InputError
from critter.pipeline.segments import Segment

Rewrite = Callable[[bytes, str, str | None, Writer], bytes]


class Format(NamedTuple):
    title: str
    module: str
    extensions: tuple[str, ...]
    media_type: str
    library: str | None = None


TEXT = Format("plain text", "", (".txt",), "text/plain")
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
FORMATS = {
    "text": TEXT,
    "markdown": Format("Markdown", "markdown", (".md", ".markdown"), "text/markdown", "markdown_it"),
    "html": Format("HTML", "html", (".html", ".htm", ".xhtml"), "text/html"),
    "docx": Format("DOCX", "docx", (".docx",), _WORD_TYPE, "docx"),
    "csv": Format("CSV", "delimited", (".csv",), "text/csv"),
    "tsv": Format("TSV", "delimited", (".tsv", ".tab"), "text/tab-separated-values"),
    "xliff": Format("XLIFF", "xliff", (".xlf", ".xliff"), "application/x-xliff+xml", "lxml"),
}
# Files of segments, which can be made from a document of any format.
EXPORTS = {"xliff": FORMATS["xliff"], "tmx": Format("TMX", "tmx", (".tmx",), "application/x-tmx+xml", "translate")}


def format_of(name: str, stated: str | None = None) -> Format:
    """Plain text, unless a format is stated or the extension says otherwise."""
    if stated is not None:
        if stated not in FORMATS:
            raise InputError(f"'{stated}' is not a format; the formats are {', '.join(FORMATS)}.")
        return FORMATS[stated]
    extension = PurePath(name).suffix.lower()
    return next((kind for kind in FORMATS.values() if extension in kind.extensions), TEXT)


def rewriter(kind: Format) -> Rewrite:
    """The function that puts a file's text through a writer. Its arguments are data, name, encoding and writer."""
    if kind is TEXT:
        return lambda data, name, encoding, writer: writer.report(decode(data, name, encoding)).encode()
    if kind.library:
        require(kind.library, kind.title)
    rewrite: Rewrite = import_module(f"critter.documents.{kind.module}").translate
    return rewrite


def exporter(kind: Format) -> Callable[[Iterable[tuple[str, str, str, Iterable[Segment]]]], bytes]:
    """The function that writes documents, each given as its name, its two languages and its segments."""
    require(kind.library or "", kind.title)
    export: Callable[..., bytes] = import_module(f"critter.documents.{kind.module}").export
    return export
