"""Plain-text reports: find the structure, translate the words, and keep the shape."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby

from critter.documents.lines import Kind, classify
from critter.documents.paragraphs import ProseReader
from critter.documents.segments import Block, Localise, Segment, Split
from critter.documents.tables import Table


@dataclass
class _Verbatim:
    lines: list[str]
    segments: list[Segment] = field(default_factory=list)

    def lay_out(self, texts: list[str]) -> list[str]:
        return self.lines


def translate_text(text: str, split: Split, translate: Callable[[list[str]], list[str]], localise: Localise) -> str:
    """Translate a report whose lines end in line feeds.

    `split` cuts a paragraph into sentences. `translate` is called once, with every sentence, heading and label
    in document order. `localise` rewrites the numbers of a piece that has no words.
    """
    # Columns are counted in characters, so each must be one that is seen. A soft hyphen that ends a line is seen.
    text = re.sub("\xad(?! *\n)", "", unicodedata.normalize("NFC", text))
    blocks = list(_read_blocks(text, split))
    sources = [segment.text for block in blocks for segment in block.segments if segment.is_translated]
    targets = translate(sources)
    if len(targets) != len(sources):
        raise ValueError(f"{len(sources)} segments were given {len(targets)} translations")
    translations = iter(targets)
    lines = []
    for block in blocks:
        lines += block.lay_out([segment.render(translations, localise) for segment in block.segments])
    return "\n".join(lines)


def _read_blocks(text: str, split: Split) -> Iterator[Block]:
    lines = text.split("\n")
    prose = ProseReader(text, split)
    for kind, group in groupby(zip(classify(lines), lines, strict=True), key=lambda pair: pair[0]):
        run = [line for _, line in group]
        if kind is Kind.PROSE:
            yield from prose.read(run)
        elif kind is Kind.ROW:
            yield Table(run)
        else:
            yield _Verbatim(run)
