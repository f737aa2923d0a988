"""Invented entries, modelled on a grammar's own."""

import random
import re
from collections.abc import Iterator
from pathlib import Path

from benchmarks.processes import BenchmarkError

# A noun of one word with nothing but a class and a type. Nouns are what a lexicon grows by.
_PLAIN_ENTRY = re.compile(r"^([a-zà-ÿ]{3,}) +(\w*noun) +([A-Z_]+)\.$", re.MULTILINE)
_SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprtvz" for vowel in "aiou"]
_PAIR = re.compile(r"^(\w+) +<-> +(\w+)\.$", re.MULTILINE)


def add_entries(folder: Path, count: int, seed: int = 0) -> None:
    """Add `count` entries to each language, and a transfer entry for each pair of them.

    Each pair has the classes, the types and the endings of a real pair, under a prefix that no text holds.
    """
    pair = min(path for path in (folder / "transfer").iterdir() if path.is_dir())
    languages = [folder / "grammars" / name for name in pair.name.split("-")]
    models = [{entry[0]: entry for entry in _find(_PLAIN_ENTRY, language, "*.lex")} for language in languages]
    real = [words for words in _find(_PAIR, pair, "*.transfer") if words[0] in models[0] and words[1] in models[1]]
    if not real:
        raise BenchmarkError(f"{pair.name} has no plain pair of entries to take as a model.")
    chance = random.Random(seed)
    chosen = [(prefix, chance.choice(real)) for prefix in _prefixes(count, chance)]
    for side, language in enumerate(languages):
        entries = ((prefix, *models[side][words[side]]) for prefix, words in chosen)
        lines = (f"{prefix}{lemma} {word_class} {kind}.\n" for prefix, lemma, word_class, kind in entries)
        (language / "generated.lex").write_text("".join(lines), encoding="utf-8")
    lines = (f"{prefix}{first} <-> {prefix}{second}.\n" for prefix, (first, second) in chosen)
    (pair / "generated.transfer").write_text("".join(lines), encoding="utf-8")


def edit_entry(folder: Path, language: str) -> None:
    """Give one entry of the language's largest lexicon file a test, which changes the compiled programs too."""
    for path in sorted((folder / "grammars" / language).rglob("*.lex"), key=lambda path: -path.stat().st_size):
        text, edits = _PLAIN_ENTRY.subn(r"\1 \2 \3 { sem is \3 }.", path.read_text(encoding="utf-8"), count=1)
        if edits:
            path.write_text(text, encoding="utf-8")
            return
    raise BenchmarkError(f"'{language}' has no plain entry to edit.")


def edit_transfer(folder: Path) -> None:
    """Make one side of a transfer entry rare, in the largest file."""
    for path in sorted((folder / "transfer").rglob("*.transfer"), key=lambda path: -path.stat().st_size):
        text, edits = _PAIR.subn(r"\1 <-> ~\2.", path.read_text(encoding="utf-8"), count=1)
        if edits:
            path.write_text(text, encoding="utf-8")
            return
    raise BenchmarkError("the transfer lexicon has no plain entry to edit.")


def _find(pattern: re.Pattern[str], folder: Path, files: str) -> list[tuple[str, ...]]:
    return [found for path in sorted(folder.rglob(files)) for found in pattern.findall(path.read_text("utf-8"))]


def _prefixes(count: int, chance: random.Random) -> Iterator[str]:
    base = len(_SYLLABLES)
    for number in chance.sample(range(base**4), count):
        yield "".join(_SYLLABLES[number // base**place % base] for place in range(4))
