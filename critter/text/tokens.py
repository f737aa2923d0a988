"""Cuts a segment into tokens."""

import re
from typing import NamedTuple

from critter.text.spelling import Spelling, folded, plain

_ADDRESS = r"(?:https?://|www\.)[^\s<>()]*[\w/]|[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+"
# Accents and variation selectors belong to the character before them.
_MARKS = "\u0300-\u036f\ufe0e\ufe0f"
_PLAIN_TOKEN = re.compile(rf"(?P<address>{_ADDRESS})|(?P<word>[^\W\d][\w{_MARKS}]*)|\d+|\S(?:\u200d\S|[{_MARKS}])*")
# Digits joined by marks, where the language's own numbers do not account for them all.
_ODD_FIGURE = re.compile(r"\d+(?:[.,:]\d+)+")
_TELEPHONE = re.compile(
    r"(?:(?:\+?1[-.\s])?(?:\(\d{3}\)\s?|\d{3}[-.\s])\d{3}[-.]|(?:\+1\s\d{3}|1\s8\d\d)\s\d{3}\s)\d{4}(?!\d|[.,]\d)"
)
_TELEPHONE_ABROAD = re.compile(r"\+\d{2,3}(?:\s\(0\))?\s?\d(?:\s\d\d){4}(?!\d)")
# Marks in a code are not those of a number: 0201.10 and 0 800 123 456 by their first zero, B-1.13 by its letter.
_ZERO_PADDED = re.compile(r"0\d+\D.*|0(?:\s\d{3})+")
_CODE_PREFIX = re.compile(r"(?<!\w)[A-Z]{1,2}-$")
_CLITIC = re.compile(r"['’][^\W\d]+")
# Most tokens are letters before a space, which need none of the other patterns.
_NEXT = re.compile(r"(?P<word>[a-zA-ZÀ-ÖØ-öø-ÿ]+(?= ))|\S")


class Token(NamedTuple):
    """A word, a mark or a figure. The two halves of a contraction have the same place in the text."""

    text: str
    start: int
    end: int
    # The spellings that it can stand for, and the placeholders that it can fill with a value.
    spellings: tuple[str, ...]
    values: tuple[tuple[str, str], ...] = ()
    # The value of a number, to be written each language's way.
    number: str | None = None

    @property
    def is_word(self) -> bool:
        return self.text[0].isalpha()


def tokenise(text: str, spelling: Spelling) -> list[Token]:
    tokens: list[Token] = []
    position = 0
    while found := _NEXT.search(text, position):
        start = found.start()
        if found["word"] and plain(found[0]) not in spelling.rewritten:
            tokens.append(Token(found[0], start, found.end(), (found[0],)))
        else:
            tokens += _figure(text, start, tokens, spelling) or _word(text, start, spelling)
        position = tokens[-1].end
    return tokens


def stretch(text: str, tokens: list[Token], start: int, end: int) -> str:
    """The text of some tokens. One half of a contraction is given as the word that it stands for."""
    return tokens[start].text if end == start + 1 else text[tokens[start].start : tokens[end - 1].end]


def _figure(text: str, start: int, before: list[Token], spelling: Spelling) -> list[Token]:
    if text[start].isalpha():
        return []
    for name, pattern in spelling.whole_tokens:
        if (match := pattern.match(text, start)) and match[0]:
            return [Token(match[0], start, match.end(), (match[0],), ((name, re.sub(r"\s", "", match[0])),))]
    if match := _TELEPHONE.match(text, start) or _TELEPHONE_ABROAD.match(text, start):
        return [Token(match[0], start, match.end(), (match[0],))]
    sign = spelling.sign.match(text, start) if _may_be_signed(start, before) else None
    number = spelling.number.match(text, sign.end() if sign else start)
    if not number:
        return []
    odd = _ODD_FIGURE.match(text, number.start())
    end = max(number.end(), odd.end() if odd else 0)
    written = text[start:end]
    values = [(name, written) for name, pattern in spelling.verbatim if pattern.fullmatch(written)]
    if end > number.end() or _is_code(text, number):
        return [Token(written, start, end, (written,), tuple(values))]
    value = (plain(sign[0]).strip() if sign else "") + spelling.read_number(number[0])
    values += [(name, value) for name, pattern in spelling.figures if pattern.fullmatch(value)]
    return [Token(written, start, end, (written,), tuple(values), value)]


def _is_code(text: str, number: re.Match[str]) -> bool:
    lettered = _CODE_PREFIX.search(text, max(0, number.start() - 3), number.start())
    return bool(_ZERO_PADDED.fullmatch(number[0]) or (lettered and not number[0].isdigit()))


def _may_be_signed(start: int, before: list[Token]) -> bool:
    """A dash that follows a figure or is joined to a word is no minus sign."""
    if not before:
        return True
    last = before[-1]
    return last.text in "([" if last.end == start else not (last.text[-1].isdigit() or last.text == "%")


def _word(text: str, start: int, spelling: Spelling) -> list[Token]:
    match = _PLAIN_TOKEN.match(text, start)
    assert match is not None
    end = match.end()
    if match["address"]:
        return [Token(match[0], start, end, (match[0],), (("address", match[0]),))]
    if match["word"] and plain(text[start : end + 1]) in spelling.readings:
        end = min(end + 1, len(text))
    if (clitic := _CLITIC.match(text, end)) and plain(text[start : clitic.end()]) in spelling.expansions:
        end = clitic.end()
    written = text[start:end]
    if halves := spelling.expansions.get(plain(written)):
        cased = [half.upper() if written.isupper() else half for half in halves]
        cased[0] = cased[0].capitalize() if written[0].isupper() and not written.isupper() else cased[0]
        return [Token(half, start, end, (half,)) for half in cased]
    return [Token(written, start, end, (written, *spelling.readings.get(plain(written), ())))]


def keys(token: Token) -> list[str]:
    """The keys under which the lexicon may hold this token."""
    if len(token.spellings) == 1 and not token.values:
        return [folded(token.spellings[0])]
    return [*dict.fromkeys(map(folded, token.spellings)), *(f"<{name}>" for name, _ in token.values)]
