"""How a language is written: its numbers, elisions, contractions and spacing. Reading and writing both use it."""

import re
import unicodedata
from functools import lru_cache

from critter.notation.facts import Facts

_SPACES = " \u00a0\u202f\u2009"
_PLAIN = str.maketrans(
    {"’": "'", "‘": "'", "ʼ": "'", "‑": "-", "‐": "-", "−": "-", "–": "-", "œ": "oe", "æ": "ae", "“": '"', "”": '"'}
)
# Soft hyphens, zero-width spaces, marks of direction and byte-order marks show nothing.
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u2060\u200e\u200f\u202a\u202b\u202c\u202d\u202e\ufeff"))
# Text copied from a PDF file has ligatures, and at times full-width digits.
_PRESENTATION = str.maketrans({form: unicodedata.normalize("NFKC", form) for form in "ﬀﬁﬂﬃﬄ０１２３４５６７８９％"})


def normalised(text: str) -> str:
    return unicodedata.normalize("NFC", text.translate(_INVISIBLE).translate(_PRESENTATION))


@lru_cache(maxsize=65536)
def plain(text: str) -> str:
    """In small letters, with one kind of apostrophe and one kind of hyphen."""
    return text.lower().translate(_PLAIN)


@lru_cache(maxsize=65536)
def folded(text: str) -> str:
    """Plain, and without accents: the key under which a word is looked up."""
    text = plain(text)
    return text if text.isascii() else "".join(unicodedata.normalize("NFD", letter)[0] for letter in text)


class Spelling:
    """A language's spelling facts. A figure's value is written 1,234.50 in every language's meanings."""

    def __init__(self, facts: Facts, onset_exceptions: frozenset[str]) -> None:
        self.group_mark, self.decimal_mark = facts.last("numbers", ",", ".")
        group = f"[{_SPACES}]" if self.group_mark in _SPACES else re.escape(self.group_mark)
        decimals = rf"{re.escape(self.decimal_mark)}\d+"
        bare_decimals = rf"|(?<![\w.]){decimals}" if self.decimal_mark == "." else ""
        self.number = re.compile(
            rf"\d{{1,3}}(?:{group}\d{{3}})+(?!\d)(?:{decimals})?|\d+(?:{decimals})?{bare_decimals}", re.ASCII
        )
        self.sign = re.compile(facts.last("sign", "[-+]")[0])
        self.figures = [(name, re.compile(pattern)) for name, pattern in facts.rows("figure")]
        self.verbatim = [(name, re.compile(pattern)) for name, pattern in facts.rows("verbatim")]
        self.whole_tokens = [(name, re.compile(pattern)) for name, pattern in facts.rows("token")]
        self._vowel = re.compile(facts.last("vowel", "(?!)", "")[0])
        self._onset_exceptions = onset_exceptions
        self.elisions = {row[0]: row[1] for row in facts.rows("elide")}
        self.contractions = {(first, second): whole for first, second, whole in facts.rows("contract")}
        self.expansions = {whole: pair for pair, whole in self.contractions.items()}
        self.expansions |= {whole: (first, second) for whole, first, second in facts.rows("expand")}
        # The words that a written form can stand for.
        self.readings: dict[str, list[str]] = {}
        for word, written in [*self.elisions.items(), *((read, written) for written, read in facts.rows("respell"))]:
            self.readings.setdefault(written, []).append(word)
        self.rewritten = frozenset([*self.readings, *self.expansions])
        self.spacing = {mark: (before, after) for mark, before, after in facts.rows("space")}
        self.apostrophe = facts.last("apostrophe", "'")[0]
        self.optional_accents = facts.last("optional_accents", "")[0]
        self.abbreviations = frozenset(facts.words("abbreviations"))
        self.openers = frozenset(facts.words("openers"))

    def read_number(self, text: str) -> str:
        whole, mark, decimals = text.partition(self.decimal_mark)
        return re.sub(r"\D", ",", whole) + ("." + decimals if mark else "")

    def write_number(self, value: str) -> str:
        value = re.sub(r"(?<!\d)\.", "0.", value)
        return value.translate({ord(","): self.group_mark, ord("."): self.decimal_mark})

    def has_class(self, value: str, name: str) -> bool:
        """Whether a value can fill the placeholder <name>. A class without a pattern takes any."""
        patterns = [pattern for other, pattern in (*self.figures, *self.verbatim, *self.whole_tokens) if other == name]
        return not patterns or any(pattern.fullmatch(value) for pattern in patterns)

    def write_value(self, value: str, name: str) -> str:
        return self.write_number(value) if any(other == name for other, _ in self.figures) else value

    def starts_with_vowel(self, word: str) -> bool:
        return bool(self._vowel.match(folded(word))) != (word.lower() in self._onset_exceptions)
