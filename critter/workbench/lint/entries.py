"""Lexical entries that another entry hides."""

from collections.abc import Iterator

from critter.compiler.language import CompiledLanguage
from critter.compiler.tables import Word
from critter.notation.syntax import Entry
from critter.workbench.lint.findings import Finding
from critter.workbench.lint.structures import words_by_entry


def check_entries(language: CompiledLanguage) -> Iterator[Finding]:
    """Entries with the same forms, features and semantic type fit the same sentences, so only one is ever read."""
    alike: dict[object, list[tuple[Entry, Word]]] = {}
    for entry, words in words_by_entry(language):
        kind = language.lexicon.unit_types[entry.unit] if entry.unit else None
        alike.setdefault((kind, tuple((word.stem, word.forms) for word in words)), []).append((entry, words[0]))
    for group in alike.values():
        group.sort(key=lambda pair: pair[1].doubt)
        for place, (entry, word) in enumerate(group[1:], 1):
            twins = [other for other, same in group[:place] if (same.unit, same.locale) == (word.unit, word.locale)]
            if twins:
                cause = f"'{word.lemma}' repeats the entry at {twins[0].position}."
                yield Finding(entry.position, "error", "shadowed", cause)
            elif word.unit != (first := group[0][1]).unit and word.doubt == first.doubt:
                cause = f"nothing tells '{word.lemma}' as '{word.unit}' from '{first.unit}' at {first.position}"
                yield Finding(entry.position, "note", "shadowed", f"{cause}; give the rarer one a doubt.")
