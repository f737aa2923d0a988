"""Plants one error in a translation, by editing its text. It knows nothing of how review works."""

import csv
import random
import re
from itertools import combinations
from pathlib import Path

KINDS = ("figure", "unit", "direction", "negation", "commodity", "place", "period", "swap", "omission")
_NUMBER = {"en": re.compile(r"\d+(?:[,./-]\d+)*"), "fr": re.compile(r"\d+(?:[,/\xa0\u202f-]\d+)*")}
_YEAR = re.compile(r"(19|20)\d\d\b")
with Path(__file__).with_name("errors.tsv").open(encoding="utf-8") as _table:
    _EDITS = list(csv.DictReader(_table, delimiter="\t", quoting=csv.QUOTE_NONE))


def planted(kind: str, text: str, language: str, chance: random.Random) -> str | None:
    """The text with an error of this kind, or None where it offers no place for one."""
    variants = [
        text[: match.start()] + match.expand(edit["replacement"]) + text[match.end() :]
        for edit in _EDITS
        if (edit["kind"], edit["language"]) == (kind, language)
        for match in re.finditer(edit["pattern"], text)
    ]
    numbers = list(_NUMBER[language].finditer(text))
    years = [number for number in numbers if _YEAR.match(number[0])]
    figures = [number for number in numbers if number not in years]
    if kind == "figure":
        variants += [_with_other_digit(text, number, chance) for number in figures]
    if kind == "period":
        variants += [_with_other_digit(text, year, chance) for year in years if len(year[0]) == 4]
    if kind == "swap":
        variants += [
            text[: a.start()] + b[0] + text[a.end() : b.start()] + a[0] + text[b.end() :]
            for a, b in (*combinations(figures, 2), *combinations(years, 2))
        ]
    variants = [variant for variant in variants if variant != text]
    return chance.choice(variants) if variants else None


def _with_other_digit(text: str, number: re.Match[str], chance: random.Random) -> str:
    place = number.end() - 1
    return text[:place] + chance.choice([digit for digit in "23456789" if digit != text[place]]) + text[place + 1 :]
