"""The sentences, headings and table rows of a file."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from critter.documents.delimited import read_sheet
from critter.documents.files import decode
from critter.documents.formats import FORMATS, format_of, rewriter
from critter.documents.inline import Run
from critter.documents.lines import Kind, classify
from critter.documents.paragraphs import ProseReader
from critter.documents.scribe import Sampler
from critter.documents.segments import Split
from critter.errors import InputError
from critter.pipeline.grammar import Language
from critter.text.sentences import split_sentences

# Stands between the cells of a row, where a space would join two figures into one.
_CELLS = " | "
_GAP = re.compile(r"(?:\s*(?:[\t|│]|\s{2}|\.{3,}))+\s*")


def splitter(language: Language) -> Split:
    spelling, index = language.spelling, language.tables.index
    return lambda paragraph: split_sentences(paragraph, spelling.abbreviations, spelling.openers, index.is_common)


def sentences_of(data: bytes, name: str, language: Language, encoding: str | None = None) -> list[str]:
    """In reading order. The file's format is that of its name."""
    kind = format_of(name)
    if kind is FORMATS["xliff"]:
        raise InputError(f"{name}: an XLIFF file holds both languages; give the source and the translation apart.")
    if kind in (FORMATS["csv"], FORMATS["tsv"]):
        texts = [_CELLS.join(cells) for _, cells in read_sheet(decode(data, name, encoding), name).rows]
    else:
        collector = _Collector(split=splitter(language))
        rewriter(kind)(data, name, encoding, collector)
        texts = collector.texts
    return [text for text in texts if any(map(str.isalnum, text))]


@dataclass
class _Collector(Sampler):
    split: Split = field(kw_only=True)

    def runs(self, runs: Sequence[Run]) -> list[Run]:
        self.texts += self.split(re.sub(r"[ \t\n]+", " ", "".join(run.text or " " for run in runs)))
        return list(runs)

    def report(self, text: str) -> str:
        self.texts += self._pieces(text)
        return text

    def _pieces(self, text: str) -> Iterator[str]:
        lines, prose = text.split("\n"), ProseReader(text, self.split)
        for kind, group in groupby(zip(classify(lines), lines, strict=True), key=lambda pair: pair[0]):
            run = [line for _, line in group]
            if kind is Kind.PROSE:
                yield from (segment.text for block in prose.read(run) for segment in block.segments)
            else:
                yield from (_CELLS.join(filter(None, _GAP.split(line))).strip() for line in run)
