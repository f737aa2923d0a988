"""Cutting a paragraph into sentences."""

import re
from collections.abc import Callable

# A stop, the quotes and brackets that close after it, and the space before the next word.
_STOP = re.compile(r"""(?<![.!?…])(?P<stop>[.!?…]++)(?:["'’”)\]*]|\s?»)*+(?P<space>\s++)(?=\S)""")
_NEXT_WORD = re.compile(r"""(?:["'‘“(\[]|[«—–•*]\s?)*+(?P<word>[^\W\d_]+|\S)(?P<after>\S?)""")
_LAST_WORD = re.compile(r"[^\W\d_][\w.-]*\.$")
_INITIALS = re.compile(r"(?:[^\W\d_]\.-?)+")
_ITEM_NUMBER = re.compile(r"(?:\d{1,2}\.)+|[IVX]+\.")
_FOOTNOTE = re.compile(r"\d{1,2}/\s+(\w)")
_LONGEST_WORD = 40


def split_sentences(
    paragraph: str,
    abbreviations: frozenset[str],
    openers: frozenset[str] = frozenset(),
    is_common: Callable[[str], bool] = lambda _: False,
) -> list[str]:
    """Return the sentences of a paragraph. Only the white space around them is left out.

    `abbreviations` are written with their full stop. One of them, or an initial, ends a sentence only before
    a capitalised member of `openers` (lower-case function words), a footnote, or two spaces and a capital.
    One in small letters, such as a unit, also ends it before a capitalised word that `is_common`: that is no name.
    """
    # An abbreviation may be capitalised, but "No." does not make one of "no."
    known = {form for word in abbreviations for form in (word, word.upper(), word[:1].upper() + word[1:])}
    sentences = []
    start = 0
    for stop in _STOP.finditer(paragraph):
        if _ends_sentence(paragraph, start, stop, known, openers, is_common):
            sentences.append(paragraph[start : stop.end()].strip())
            start = stop.end()
    rest = paragraph[start:].strip()
    return [*sentences, rest] if rest else sentences


def _ends_sentence(
    text: str,
    start: int,
    stop: re.Match[str],
    known: set[str],
    openers: frozenset[str],
    is_common: Callable[[str], bool],
) -> bool:
    following = _NEXT_WORD.match(text, stop.end())
    if not following:
        return False
    word = following["word"]
    if word[0].islower() or word in ",;:.!?…)]»":
        return False
    if stop["stop"] != ".":
        return word[0].isupper() or stop["stop"][-1] in "!?"
    before = text[max(start, stop.start() - _LONGEST_WORD) : stop.end("stop")]
    if _ITEM_NUMBER.fullmatch(before.strip()):
        return False
    if not _is_abbreviated(before, known):
        return True
    if footnote := _FOOTNOTE.match(text, stop.end()):
        return footnote[1].isupper()
    if len(stop["space"]) > 1 and word[0].isupper():
        return True
    # In "J. A. Smith" and "U.S. No. 2", what looks like an opener is itself abbreviated.
    if following["after"] in (".", "-") or not word.istitle():
        return False
    if before.split()[-1].islower() and is_common(word):
        return True
    return word.lower() in openers or (following["after"] in ("'", "’") and f"{word.lower()}'" in openers)


def _is_abbreviated(before: str, known: set[str]) -> bool:
    last = _LAST_WORD.search(before)
    if not last:
        return False
    word = last[0]
    if word in known or word.rpartition("-")[2] in known:
        return True
    # A lone letter is an initial only as a capital that stands apart: not in "5 t." or "30 °C."
    stands_apart = not before[: last.start()][-1:].strip("([ \xa0")
    return bool(_INITIALS.fullmatch(word)) and (len(word) > 2 or (word.isupper() and stands_apart))
