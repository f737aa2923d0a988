"""Telling the rows of tables from the lines of prose."""

import re
from enum import Enum, auto
from itertools import groupby, pairwise

from critter.documents.segments import MARKER, has_letters

_LEADER = re.compile(r"\.{4,}|(?:\. ){4,}|\.{2,}:|\.{2} +\d+$")
_RULE = re.compile(r"[-=_*~+|:#.\s\u2500-\u257f–—]{3,}")
_GAP = re.compile(r"(?<=\S)\s{2,}(?=\S)")
_AFTER_PUNCTUATION = re.compile(r"""(?:[.!?:;,]["'’”»)]?|\d/)$""")
_WIDE_GAP = 5
_PROSE_WORDS = 8


class Kind(Enum):
    BLANK = auto()
    RULE = auto()
    ROW = auto()
    PROSE = auto()


def is_rule(line: str) -> bool:
    return bool(_RULE.fullmatch(line.strip())) and bool(line.replace(":", "").replace("|", "").strip())


def bar_columns(line: str) -> set[int]:
    """Return the columns of the characters that could divide cells."""
    return {column for column, character in enumerate(line.expandtabs()) if character in ":|│"}


def classify(lines: list[str]) -> list[Kind]:
    """Return the kind of each line. Rules and blank lines that belong to a table count as its rows."""
    kinds = [_kind_alone(line) for line in lines]
    downwards = list(pairwise(range(len(lines))))
    for known, other in downwards + [(below, above) for above, below in reversed(downwards)]:
        if kinds[other] is Kind.PROSE and _lines_up(lines[other], lines[known], kinds[known]):
            kinds[other] = Kind.ROW
    _attach_to_tables(lines, kinds, Kind.RULE)
    _attach_to_tables(lines, kinds, Kind.PROSE)
    _attach_to_tables(lines, kinds, Kind.BLANK)
    return kinds


def _kind_alone(line: str) -> Kind:
    text = line.strip()
    if not text:
        return Kind.BLANK
    if is_rule(text):
        return Kind.RULE
    if text[0] in "|│" or text == ":" or text.count("|") > 1:
        return Kind.ROW
    if marker := MARKER.match(text):
        text = text[marker.end() :]
    gaps = _gaps(text)
    is_row = any(len(gap) > 2 for gap in gaps) or len(gaps) > 1 or (gaps and not has_letters(text))
    if _LEADER.search(text) and not (_reads_as_prose(text) and text[-1] in ".!?"):
        return Kind.ROW
    return Kind.ROW if is_row or ("\t" in text and not _reads_as_prose(text)) else Kind.PROSE


def _reads_as_prose(text: str) -> bool:
    words = text.split()
    return len(words) >= _PROSE_WORDS and 2 * sum(word[0].islower() for word in words) > len(words)


def _gaps(line: str) -> list[range]:
    """Return the runs of spaces that neither a typist's habit nor justified text explains."""
    line = line.expandtabs()
    prose = _reads_as_prose(line)
    last_letter = max((column for column, character in enumerate(line) if character.isalpha()), default=-1)
    gaps = []
    for gap in _GAP.finditer(line):
        start, end = gap.span()
        after_punctuation = _AFTER_PUNCTUATION.search(line, max(0, start - 2), start)
        before_figures = end > last_letter and end - start > 2 and not line.rstrip().endswith("/")
        if end - start >= _WIDE_GAP or not (prose or (after_punctuation and not before_figures)):
            gaps.append(range(start, end))
    return gaps


def _lines_up(line: str, neighbour: str, kind: Kind) -> bool:
    if kind in (Kind.ROW, Kind.RULE) and bar_columns(line) & bar_columns(neighbour):
        return True
    if kind is Kind.RULE:
        return len(bar_columns(line)) > 2
    gaps = _gaps(line)
    return bool(gaps) and any(set(gap) & set(other) for other in _gaps(neighbour) for gap in gaps)


def _attach_to_tables(lines: list[str], kinds: list[Kind], wanted: Kind) -> None:
    end = 0
    for kind, length in [(kind, len(list(run))) for kind, run in groupby(kinds)]:
        start, end = end, end + length
        if kind is not wanted:
            continue
        above = start > 0 and kinds[start - 1] is Kind.ROW
        below = end < len(lines) and kinds[end] is Kind.ROW
        if kind is Kind.RULE:
            belongs = above or below
        elif kind is Kind.PROSE:
            # A subheading inside a table.
            belongs = above and below and length == 1 and not lines[start].rstrip().endswith(".")
        else:
            # A double-spaced table of contents.
            belongs = above and below and all(_LEADER.search(lines[index]) for index in (start - 1, end))
        if belongs:
            kinds[start:end] = [Kind.ROW] * length
