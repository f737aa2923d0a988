"""Translations from the FreeDict dictionaries that are installed in dictd's format."""

import gzip
import os
import re
import string
import zlib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from critter.acquisition.wordnet.reader import ADJECTIVE, ADVERB, NOUN, VERB
from critter.acquisition.wordnet.settings import language_settings
from critter.errors import SetupError

_DIGITS = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
_PARTS = {"n": NOUN, "pn": NOUN, "v": VERB, "vt": VERB, "vi": VERB, "adj": ADJECTIVE, "adv": ADVERB}
_HEADING = re.compile(r"(?P<word>[^/<]+)(?:/[^<]*)?(?:<(?P<tag>\w+))?")


class Translation(NamedTuple):
    lemma: str
    # None where the dictionary does not say.
    part_of_speech: str | None


class Dictionary:
    """From one language to another: the dictionary of that direction, then the opposite one read backwards."""

    def __init__(self, source: str, target: str) -> None:
        folder = Path(os.environ.get("CRITTER_DICTIONARIES") or "/usr/share/dictd")
        codes = [language_settings(language).freedict for language in (source, target)]
        self.packages = [f"dict-freedict-{'-'.join(pair)}" for pair in (codes, codes[::-1])]
        forward, backward = (_pairs(folder / package.removeprefix("dict-")) for package in self.packages)
        self._translations: dict[str, list[Translation]] = {}
        for word, other, part in [*forward, *((word, other, part) for other, word, part in backward)]:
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
