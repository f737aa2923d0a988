"""Prose: telling wrapped lines from deliberate ones, joining them, and wrapping them again."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from critter.documents.segments import ADDRESS, BULLET, MARKER, Segment, Split

_SENTENCE_END = re.compile(r"""[.!?…](?:["'’”)\]*]|\s?»)*$""")
_BROKEN_WORD = re.compile(r"\w[-\xad]$")
_SUSPENDED_HYPHEN = re.compile(r"[^\W\d]{1,3} \w+-\w")  # What follows the first hyphen of "2- and 3-year".
_WORD = re.compile(r"\w+(?:-\w+)*")
_CLOSING_WORD = re.compile(r"\b\w+(?=[.,;)])")

_NARROWEST = 20  # Shorter lines are a list, not a wrapped paragraph.
_USUAL_WIDTH = 65  # Assumed where the lines themselves give no sign of wrapping.
_WIDEST = 135  # A longer line was never wrapped.
_DEEPEST_INDENT = 10  # Deeper lines are centred.
# How much of the width a line must fill, with the next word, to have been wrapped. Typists leave a ragged margin.
_FULL, _NEARLY_FULL, _RAGGED = 0.95, 0.85, 0.6


@dataclass(frozen=True)
class Paragraph:
    """A paragraph, list item or heading. Without a width it stays on one line."""

    segments: list[Segment]
    first_indent: str
    indent: str
    width: int | None

    def lay_out(self, texts: list[str]) -> list[str]:
        text = " ".join(texts)
        if self.width is None:
            return [self.first_indent + text]
        first, rest = self.first_indent.expandtabs(), self.indent.expandtabs()
        lines = textwrap.wrap(
            text,
            self.width,
            initial_indent=first,
            subsequent_indent=rest,
            break_long_words=False,
            break_on_hyphens=False,
        ) or [first]
        return [self.first_indent + lines[0][len(first) :], *(self.indent + line[len(rest) :] for line in lines[1:])]


@dataclass(frozen=True)
class _Line:
    indent: str
    text: str

    @classmethod
    def read(cls, line: str) -> "_Line":
        return cls(line[: len(line) - len(line.lstrip())], line.strip())

    @property
    def depth(self) -> int:
        return len(self.indent.expandtabs())

    @property
    def width(self) -> int:
        return len((self.indent + self.text).expandtabs())


class ProseReader:
    """Reads the runs of prose lines of one document."""

    def __init__(self, document: str, split: Split) -> None:
        self._split = split
        self._words = set(_WORD.findall(document.lower()))
        self._closing_words = set(_CLOSING_WORD.findall(document))

    def read(self, run: list[str]) -> Iterator[Paragraph]:
        """Yield the paragraphs of consecutive lines that have no blank line between them."""
        lines = [_Line.read(line) for line in run]
        width = max((line.width for line in lines if line.width <= _WIDEST), default=_WIDEST)
        ends = [self._ends_sentence(line, following) for line, following in pairwise(lines)]
        ends.append(bool(_SENTENCE_END.search(lines[-1].text)))
        last_end = max((index for index, end in enumerate(ends) if end), default=-1)
        visibly_wrapped = any(_runs_on(*pair) and not end for pair, end in zip(pairwise(lines), ends, strict=False))
        # With one sentence a line, no line but a heading stops short of a sentence's end.
        keeps_lines = not visibly_wrapped and all(ends[1:-1])
        margin = width if visibly_wrapped else max(width, _USUAL_WIDTH)

        group = [lines[0]]
        for index, line in enumerate(lines[1:]):
            if ends[index]:
                joins = not keeps_lines and _fills(group[-1], line, margin, _NEARLY_FULL)
            else:
                joins = _continues(group, line, margin, index < last_end, self._dangles(group[-1]))
            if joins and not _starts_block(group, line, after_sentence=ends[index]):
                group.append(line)
            else:
                yield self._paragraph(group, width)
                group = [line]
        yield self._paragraph(group, width)

    def _ends_sentence(self, line: _Line, following: _Line) -> bool:
        if not _SENTENCE_END.search(line.text):
            return False
        # Only the splitter knows whether the full stop is an abbreviation's.
        sentences = self._split(f"{line.text} {following.text}")
        if len(sentences) > len(self._split(line.text)) or MARKER.match(following.text):
            return True
        return line.text.split()[-1][0].islower() and following.text[0].isupper()

    def _dangles(self, line: _Line) -> bool:
        """Whether the line ends in what looks like a function word: short, and never last in a clause."""
        word = line.text.split()[-1]
        return len(word) <= 3 and word.isalpha() and word.islower() and word not in self._closing_words

    def _paragraph(self, lines: list[_Line], width: int) -> Paragraph:
        text = lines[0].text
        for line in lines[1:]:
            text = self._join(text, line.text)
        segments = [Segment.read(sentence) for sentence in self._split(text.replace("\xad", ""))]
        wrapped_at = max(width, *(line.width for line in lines)) if len(lines) > 1 else None
        return Paragraph(segments, lines[0].indent, lines[-1].indent, wrapped_at)

    def _join(self, text: str, following: str) -> str:
        if not _BROKEN_WORD.search(text[-2:]) or (text[-1] == "-" and _SUSPENDED_HYPHEN.match(following)):
            return f"{text} {following}"
        head = _WORD.findall(text.rsplit(None, 1)[-1].lower())[-1]
        tail = word[0].lower() if (word := _WORD.match(following)) else ""
        # The hyphen is the typesetter's only if the document spells the word without one elsewhere.
        solid = (head + tail).isalpha() and head + tail in self._words and f"{head}-{tail}" not in self._words
        return (text[:-1] if solid and tail else text) + following


def _runs_on(line: _Line, following: _Line) -> bool:
    """Whether the wording alone shows that a sentence goes on across the line break."""
    if line.width < _NARROWEST or (following.text[0].islower() and MARKER.match(following.text)):
        return False
    if line.text.endswith((",", "-", "\xad")) and not line.text.endswith("--"):
        return True
    if ADDRESS.match(following.text):
        return line.text[-1].islower() or line.text[-1] == ":"
    return following.text[0].islower()


def _fills(line: _Line, following: _Line, margin: int, share: float) -> bool:
    return line.width <= _WIDEST and line.width + 1 + len(following.text.split(" ")[0]) > share * margin


def _continues(group: list[_Line], line: _Line, margin: int, sentence_ahead: bool, dangles: bool) -> bool:
    """Whether `line` goes on with the unfinished last line of `group`."""
    last = group[-1]
    if _runs_on(last, line):
        return len(group) > 1 or last.width > _WIDEST or _fills(last, line, margin, _RAGGED)
    if ADDRESS.match(line.text) or line.width > _WIDEST or not (sentence_ahead or len(group) > 1):
        return False
    if len(group) > 1:
        return _fills(last, line, margin, _RAGGED)
    # A first line may be a heading, with its paragraph right below.
    if not any(word.islower() for word in last.text.split() if len(word) > 4):
        return _fills(last, line, margin, _FULL)
    return _fills(last, line, margin, _RAGGED if dangles or line.text[0].isdigit() else _NEARLY_FULL)


def _starts_block(group: list[_Line], line: _Line, after_sentence: bool) -> bool:
    """Whether a marker or an indent sets `line` apart, however full the line above it is."""
    first, last = group[0], group[-1]
    item = MARKER.match(first.text)
    if MARKER.match(line.text):
        # Wrapping can also leave a dash or a figure at the start of a line.
        same_list = item and line.depth <= first.depth and not first.text.startswith(item[0].strip()[:-1] + "/")
        nested = item and re.match(BULLET, first.text) and re.match(BULLET, line.text)
        if after_sentence or same_list or nested or last.text.endswith(":"):
            return True
    if _runs_on(last, line) and not after_sentence:
        return False
    if line.depth > _DEEPEST_INDENT:
        return True
    if len(group) > 1:
        return line.depth != last.depth
    return line.depth > last.depth and not item
