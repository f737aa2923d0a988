"""What is translated in a piece of text, and what is copied around it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol

Localise = Callable[[str], str]
Split = Callable[[str], list[str]]

ADDRESS = re.compile(r"<?(?:[a-z]{1,32}://|www\.)\S+|<?[\w.+-]{1,64}@[\w-]+\.\S+")
BULLET = r"[-–—*•·▪◦\uf0b7]"
# A bullet, an item number or a footnote's mark, at the start of a line or sentence.
MARKER = re.compile(rf"(?:{BULLET}|\d{{1,2}}[/.)]|\(\w\)|[a-z]\))\s+")

_CODE = re.compile(r"(?:(?=\S*(?:\d{3}|_))[A-Z][A-Z\d_/-]+|\([A-Z]\)|\[[A-Z]+\]|[IVX]+\*?)\.?")
# A dash before a figure may be its sign.
_OPENING = re.compile(rf"(?![-–]\s+\d){MARKER.pattern}|[*#=_]+\s*|-{{2,}}\s*")
_CLOSING = re.compile(r"(?:\s\d{1,2}/|\s?[*=_]|\s-{2,}){1,80}$")
_BRACKETED = re.compile(r"\([^()]+\)|\[[^\[\]]+\]")
_SPACES = re.compile(r"\s{2,}|\t")


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


@dataclass(frozen=True)
class Segment:
    """A sentence, heading or label, between the marks that decorate it."""

    opening: str
    text: str
    closing: str

    @classmethod
    def read(cls, text: str) -> "Segment":
        text = _SPACES.sub(" ", text)
        if not has_letters(text):
            return cls("", text, "")
        start = opening.end() if (opening := _OPENING.match(text)) else 0
        end = closing.start() if (closing := _CLOSING.search(text, start)) else len(text)
        if _BRACKETED.fullmatch(text, start, end) and not _CODE.fullmatch(text, start, end):
            start, end = start + 1, end - 1
        elif text[start:end].count("[") != text[start:end].count("]"):
            # Brackets around several sentences.
            start, end = start + text.startswith("[", start), end - text.endswith("]", start, end)
        return cls(text[:start], text[start:end], text[end:])

    @property
    def is_translated(self) -> bool:
        return has_letters(self.text) and not (_CODE.fullmatch(self.text) or ADDRESS.fullmatch(self.text))

    def render(self, translations: Iterator[str], localise: Localise) -> str:
        """Return the segment in the target language, taking the next translation if it has words."""
        if self.is_translated:
            text = next(translations)
        elif not has_letters(self.text) and any(map(str.isdigit, self.text)):
            text = localise(self.text)
        else:
            text = self.text
        return self.opening + text + self.closing


class Block(Protocol):
    """Consecutive lines that are laid out together."""

    @property
    def segments(self) -> list[Segment]:
        """The block's segments, in reading order."""

    def lay_out(self, texts: list[str]) -> list[str]:
        """Return the block's lines, with one of `texts` in the place of each segment."""
