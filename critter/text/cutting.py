"""Cuts a segment that is too long to parse at its punctuation."""

from typing import NamedTuple

from critter.text.tokens import Token

# The strongest marks first: a weaker one is used only inside a stretch that is still too long.
_MARKS = (frozenset(".!?…"), frozenset(";"), frozenset(":"), frozenset("—–"), frozenset(","))


class Stretch(NamedTuple):
    """Some text, and the mark that it was cut at. The last stretch of a segment has no mark."""

    text: str
    mark: str


def cut(text: str, tokens: list[Token], longest: int, abbreviations: frozenset[str]) -> list[Stretch]:
    """Only white space is left out. A stretch without punctuation may still have more than `longest` tokens."""
    usable = [place for place in range(1, len(tokens) - 1) if _may_cut(text, tokens, place, abbreviations)]

    def places(start: int, end: int, strength: int) -> list[int]:
        if end - start <= longest or strength == len(_MARKS):
            return []
        chosen: list[int] = []
        for place in usable:
            if start < place < end - 1 and tokens[place].text in _MARKS[strength]:
                chosen += [*places(start, place, strength + 1), place]
                start = place + 1
        return chosen + places(start, end, strength + 1)

    stretches, position = [], 0
    for mark in (tokens[place] for place in places(0, len(tokens), 0)):
        stretches.append(Stretch(text[position : mark.start].strip(), mark.text))
        position = mark.end
    return [*stretches, Stretch(text[position:].strip(), "")]


def _may_cut(text: str, tokens: list[Token], place: int, abbreviations: frozenset[str]) -> bool:
    before, mark, after = tokens[place - 1 : place + 2]
    if mark.end == after.start:
        return False
    if mark.text in "—–":
        # Between figures a dash is a range.
        return after.is_word
    if mark.text == ".":
        word = text[: mark.end].rsplit(maxsplit=1)[-1]
        is_initial = before.is_word and len(before.text) == 1
        return after.text[0].isupper() and not is_initial and word not in abbreviations
    return any(mark.text in marks for marks in _MARKS)
