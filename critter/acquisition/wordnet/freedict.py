"""Translations from the FreeDict dictionaries that are installed in dictd's format."""

import gzip
import os
import re
import string
import zlib
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from critter.acquisition.wordnet.reader import ADJECTIVE, ADVERB, NOUN, VERB
from critter.acquisition.wordnet.settings import language_settings
from critter.acquisition.wordnet.storage import stored
from critter.errors import SetupError

_DIGITS = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
_PARTS = {"n": NOUN, "pn": NOUN, "v": VERB, "vt": VERB, "vi": VERB, "adj": ADJECTIVE, "adv": ADVERB}
_HEADING = re.compile(r"(?P<word>[^/<]+)(?:/[^<]*)?(?:<(?P<tag>\w+))?")

# The translations of each word and part of speech.
_Table = dict[tuple[str, str | None], list[str]]


class Translation(NamedTuple):
    lemma: str
    # None where the dictionary does not say.
    part_of_speech: str | None


class Dictionary:
    """From one language to another: the dictionary of that direction, then the opposite one read backwards."""

    def __init__(self, source: str, target: str) -> None:
        codes = [language_settings(language).freedict for language in (source, target)]
        self.packages = [f"dict-freedict-{'-'.join(pair)}" for pair in (codes, codes[::-1])]
        self._translations: dict[str, list[Translation]] = {}
        for word, other, part in _both_ways(*codes):
            self._translations.setdefault(_key(word), []).append(Translation(other, part))

    @property
    def is_installed(self) -> bool:
        return bool(self._translations)

    def translations(self, word: str, part_of_speech: str) -> list[str]:
        """In the dictionaries' order, without those that either gives only as another part of speech."""
        found = self._translations.get(_key(word), [])
        tags: dict[str, set[str | None]] = {}
        for lemma, part in found:
            tags.setdefault(lemma, set()).add(part)
        return [lemma for lemma, parts in tags.items() if part_of_speech in parts or parts == {None}]

    def parts_of_speech(self, word: str) -> set[str | None]:
        return {part for _, part in self._translations.get(_key(word), ())}


class IndirectDictionary:
    """From one language to another through each of the first's pivots whose dictionaries are installed."""

    def __init__(self, source: str, target: str) -> None:
        self._codes = language_settings(source).freedict, language_settings(target).freedict
        self._pivots = language_settings(source).pivots

    def translations(self, word: str, part_of_speech: str) -> list[str]:
        """Each once for every pivot that leads to it."""
        return [other for table in self._tables for other in table.get((_key(word), part_of_speech), ())]

    @cached_property
    def _tables(self) -> list[_Table]:
        return [self._table(pivot) for pivot in self._pivots]

    def _table(self, pivot: str) -> _Table:
        source, target = self._codes
        files = [(str(path), path.stat().st_size) for path in sorted(_folder().glob(f"freedict-*{pivot}*"))]
        return stored("pivot", repr((source, target, files)), lambda: _chained(source, pivot, target)) if files else {}


def _chained(source: str, pivot: str, target: str) -> _Table:
    onward: dict[tuple[str, str | None], list[str]] = {}
    for middle, other, part in _both_ways(pivot, target):
        onward.setdefault((middle, part), []).append(other)
    table: _Table = {}
    for word, middle, part in _both_ways(source, pivot):
        if others := onward.get((middle, part)):
            table[_key(word), part] = list(dict.fromkeys([*table.get((_key(word), part), ()), *others]))
    return table


def _folder() -> Path:
    return Path(os.environ.get("CRITTER_DICTIONARIES") or "/usr/share/dictd")


def _both_ways(source: str, target: str) -> list[tuple[str, str, str | None]]:
    forward, backward = (_pairs(_folder() / f"freedict-{a}-{b}") for a, b in ((source, target), (target, source)))
    return [*forward, *((word, other, part) for other, word, part in backward)]


def _key(word: str) -> str:
    return word.lower().replace("œ", "oe").replace("’", "'")


@cache
def _pairs(base: Path) -> list[tuple[str, str, str | None]]:
    """Each headword with each of its translations and its part of speech."""
    index, body = Path(f"{base}.index"), Path(f"{base}.dict.dz")
    if not (index.is_file() and body.is_file()):
        return []
    try:
        content = gzip.decompress(body.read_bytes())
        rows = [line.split("\t")[:3] for line in index.read_text(encoding="utf-8").splitlines()]
        spans = {(_number(start), _number(length)) for word, start, length in rows if not word.startswith("00")}
        return [pair for start, length in sorted(spans) for pair in _article(content[start : start + length].decode())]
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise SetupError(f"the dictionary {base} is damaged ({error}); install it again.") from error


def _number(digits: str) -> int:
    return sum(_DIGITS.index(digit) << 6 * place for place, digit in enumerate(reversed(digits)))


def _article(text: str) -> list[tuple[str, str, str | None]]:
    first, _, rest = text.partition("\n")
    if not (heading := _HEADING.match(first)):
        return []
    part = _PARTS.get(heading["tag"], heading["tag"])
    # Indented lines are examples and cross-references; brackets hold notes.
    senses = [re.sub(r"^\d+\.|\(.*?\)|\[.*?\]|<.*?>", "", line) for line in rest.splitlines() if not line[:1].isspace()]
    lemmas = (" ".join(lemma.split()) for sense in senses for lemma in re.split("[,;]", sense))
    return [(heading["word"].strip(), lemma, part) for lemma in lemmas if lemma]
