"""What a format hands its text to.

A format is one function from bytes to bytes, and is run three times: with a `Sampler`, to learn the language; with a
`Scribe` that lists the segments, so that they can be translated together; and with one that writes the translations.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Protocol

from critter.documents import segments as pieces
from critter.documents.inline import Mark, Role, Run, item, merged
from critter.documents.plain import translate_text
from critter.documents.projection import Projection
from critter.pipeline.alignment import Link
from critter.pipeline.grammar import Direction
from critter.pipeline.segments import Segment
from critter.text.figures import localise
from critter.text.sentences import split_sentences
from critter.text.spelling import normalised

# A line end with the indent around it is one space to the reader.
_LETTER = re.compile(r"[ \t]*\n\s*|.")


class Writer(Protocol):
    """The services that a format uses."""

    # The target language as documents name it: en, fr-CA.
    language_tag: str
    segments: list[Segment]

    def declare(self, source: str | None, target: str | None) -> None:
        """Note the languages that the document says it is from and for."""

    def runs(self, runs: Sequence[Run]) -> list[Run]:
        """Translate a paragraph, heading or cell, with its markup."""

    def report(self, text: str) -> str:
        """Translate plain text whose layout matters."""


def translate_string(writer: Writer, text: str) -> str:
    """Translate a text without markup, line by line."""
    runs = [run for line in text.split("\n") for run in (item(Role.BREAK, "\n"), Run(line))][1:]
    return "".join(run.markup or run.text for run in writer.runs(runs))


@dataclass
class Sampler:
    """Gathers a document's text, and changes none of it."""

    language_tag: str = ""
    segments: list[Segment] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    source: str | None = None
    target: str | None = None

    def declare(self, source: str | None, target: str | None) -> None:
        self.source, self.target = source, target

    def runs(self, runs: Sequence[Run]) -> list[Run]:
        self.texts.append("".join(run.text or " " for run in runs))
        return list(runs)

    def report(self, text: str) -> str:
        self.texts.append(text)
        return text


@dataclass
class Scribe:
    """Cuts text into segments, and puts their translations in their places."""

    direction: Direction
    language_tag: str
    translate: Callable[[str], Segment]
    align: Callable[[str], Sequence[Link]]
    segments: list[Segment] = field(default_factory=list)

    def declare(self, source: str | None, target: str | None) -> None:
        """The languages are settled by now."""

    def report(self, text: str) -> str:
        return translate_text(text, self._split, lambda texts: [self._segment(t).target for t in texts], self._localise)

    def runs(self, runs: Sequence[Run]) -> list[Run]:
        letters = [
            letter
            for run in merged(runs)
            for letter in ([run] if run.role else (Run(s, run.marks) for s in _LETTER.findall(normalised(run.text))))
        ]
        result: list[Run] = []
        for is_break, line in groupby(letters, key=lambda run: run.role is Role.BREAK):
            group = list(line)
            result += group if is_break else self._line(group)
        return list(runs) if result == letters else merged(_closing_gaps(result))

    def _split(self, paragraph: str) -> list[str]:
        spelling, index = self.direction.source.spelling, self.direction.source.tables.index
        return split_sentences(paragraph, spelling.abbreviations, spelling.openers, index.is_common)

    def _localise(self, text: str) -> str:
        return localise(text, self.direction.source.spelling, self.direction.target.spelling)

    def _segment(self, text: str) -> Segment:
        self.segments.append(self.translate(text))
        return self.segments[-1]

    def _line(self, line: list[Run]) -> Iterator[Run]:
        places = [place for place, run in enumerate(line) if run.text]
        text = "".join(" " if "\n" in line[place].text else line[place].text for place in places)
        done = end = 0
        for sentence in self._split(text):
            start = text.index(sentence, end)
            end = start + len(sentence)
            words = [place for place in places[start:end] if not line[place].role and line[place].text.strip()]
            if words:
                yield from line[done : words[0]]
                done = words[-1] + 1
                yield from self._sentence(line[words[0] : done])
        yield from line[done:]

    def _sentence(self, written: list[Run]) -> list[Run]:
        letters = list(_single_spaced(written))
        places = [place for place, run in enumerate(letters) if run.text]
        piece = pieces.Segment.read("".join(run.text for run in letters))
        segment = self._segment(piece.text) if piece.is_translated else None
        target = segment.target if segment else piece.text
        if not pieces.has_letters(piece.text):
            target = self._localise(piece.text)
        if target == piece.text:
            return written
        start, end = places[len(piece.opening)], places[len(piece.opening) + len(piece.text) - 1] + 1
        is_full = segment is not None and segment.status == "full"
        projection = Projection(
            letters[start:end], target, lambda: self.align(piece.text) if is_full else (), self._renderings
        )
        return [*letters[:start], *projection.runs(), *letters[end:]]

    def _renderings(self, words: str) -> Iterator[str]:
        yield self._localise(words)
        if pieces.has_letters(words):
            yield self.translate(words).target


def _single_spaced(letters: list[Run]) -> Iterator[Run]:
    after_space = False
    for run in letters:
        if not run.text.isspace():
            yield run
        elif not after_space:
            yield run if run.text in "\u00a0\u202f\u2009" else Run(" ", run.marks)
        after_space = run.text.isspace() if run.text else after_space


def _closing_gaps(runs: list[Run]) -> list[Run]:
    """A single mark takes in whatever has come between its parts."""
    first: dict[Mark, int] = {}
    last: dict[Mark, int] = {}
    for place, run in enumerate(runs):
        for mark in (mark for mark in run.marks if mark.single):
            first.setdefault(mark, place)
            last[mark] = place
    for mark, start in first.items():
        for place in range(start, last[mark]):
            if mark not in runs[place].marks:
                runs[place] = runs[place]._replace(marks=(mark, *runs[place].marks))
    return runs
