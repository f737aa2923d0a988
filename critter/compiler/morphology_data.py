"""The inflection tables of pyrealb, read as data. Its realiser is not used."""

import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from critter.errors import SetupError


def data_folder() -> Path:
    spec = find_spec("pyrealb")
    if spec is None or not spec.submodule_search_locations:
        raise SetupError("the inflection data is missing; install it with `pip install pyrealb`.")
    return Path(next(iter(spec.submodule_search_locations))) / "data"


class InflectionData:
    """The words and tables of one language; empty for a language that has none."""

    def __init__(self, name: str) -> None:
        self._words: dict[str, Any] = _json(f"lexicon-{name}.json")
        self._rules: dict[str, Any] = _json(f"rules-{name}.json")
        self._endings = cache(self._read_endings)

    def record(self, word: str, part_of_speech: str) -> dict[str, Any] | None:
        """What the data says of a word: its table under "tab", its gender, and so on."""
        record: dict[str, Any] | None = self._words.get(_without_ligatures(word), {}).get(part_of_speech)
        return record if record and "tab" in record else None

    def all_forms(self, part_of_speech: str, keys: list[str]) -> set[str]:
        """Every form of every word of a part of speech."""
        records = ((word, self.record(word, part_of_speech)) for word in self._words)
        return {form for word, record in records if record for form in self.forms(word, record["tab"], keys).values()}

    def words(self) -> list[str]:
        return list(self._words)

    def has(self, word: str, key: str) -> bool:
        """Whether any use of the word has this property."""
        return any(isinstance(record, dict) and record.get(key) for record in self._words.get(word, {}).values())

    def fits(self, word: str, table: str) -> bool:
        """Whether the word has the ending that a table replaces."""
        found = self._rules.get("declension", {}).get(table) or self._rules.get("conjugation", {}).get(table)
        return not found or _without_ligatures(word.lower()).endswith(found["ending"])

    def forms(self, word: str, table: str, keys: list[str]) -> dict[str, str]:
        """The forms of a word by tag. `keys` are the properties of a declension's rows that make up its tags."""
        ending, endings = self._endings(table, *keys)
        stem = _stem(word, ending)
        return {tag: word if form == ending else stem + form for tag, form in endings.items() if form is not None}

    def _read_endings(self, table: str, *keys: str) -> tuple[str, dict[str, str | None]]:
        """The ending that a table replaces, and what replaces it for each tag."""
        declension = self._rules.get("declension", {}).get(table)
        conjugation = self._rules.get("conjugation", {}).get(table)
        if not declension and not conjugation:
            return "", {}
        endings: dict[str, str | None] = {}
        for row in declension["declension"] if declension else ():
            endings.setdefault("".join(row.get(key, "") for key in keys), row["val"])
        for tense, value in conjugation["t"].items() if conjugation else ():
            persons = value if isinstance(value, list) else [value] * 6
            endings.update((f"{tense}{number}", form) for number, form in enumerate(persons, 1))
            endings[tense] = persons[0]
        return (declension or conjugation)["ending"], endings


def _without_ligatures(word: str) -> str:
    """A word as the data spells it."""
    return word.replace("œ", "oe")


def _stem(word: str, ending: str) -> str:
    starts = range(len(word), -1, -1)
    return next((word[:start] for start in starts if len(_without_ligatures(word[start:])) >= len(ending)), "")


@cache
def _json(name: str) -> dict[str, Any]:
    path = data_folder() / name
    return json.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
