"""Entries set against what the inflection data says of their head word."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from critter.compiler.language import CompiledLanguage
from critter.lkb.descriptions import SELF
from critter.lkb.hierarchy import TOP
from critter.lkb.structures import Node
from critter.notation.syntax import Entry, Goals
from critter.workbench.lint.findings import Finding
from critter.workbench.lint.structures import compatible, stem_of, words_by_entry


class _Value(NamedTuple):
    """What one `property` fact makes of a value in the data."""

    goals: Goals
    structure: Node

    def __str__(self) -> str:
        return ", ".join(f"{'.'.join(path)} = {node}" for path, node in self.structure.walk() if node.values)


def check_genders(language: CompiledLanguage) -> Iterator[Finding]:
    """A gender is any key of the data for which a paradigm has `property` facts of two values or more."""
    keys: dict[tuple[str, str], dict[str, _Value]] = {}
    for (paradigm, key, value), goals, _ in language.source.facts.all("property"):
        structure = language.source.system.describe(TOP, goals or ()).roots[SELF]
        keys.setdefault((paradigm, key), {})[value] = _Value(goals or (), structure)
    for (paradigm, key), values in keys.items():
        if len(values) > 1:
            yield from _Gender(language, paradigm, key, values).findings()


class _Gender:
    def __init__(self, language: CompiledLanguage, paradigm: str, key: str, values: dict[str, _Value]) -> None:
        self._language, self._paradigm, self._key, self._values = language, paradigm, key, values
        self._unifier, self._morphology = language.source.system.unifier, language.lexicon.morphology
        rows = {row[0]: row[1:] for row in language.source.facts.rows("paradigm")}
        self._part_of_speech, self._form_keys, self._head_place = rows.get(paradigm, ("", "", ""))

    def findings(self) -> Iterator[Finding]:
        words = [(entry, made[0]) for entry, made in words_by_entry(self._language) if not made[0].lexical_rules]
        paradigms = {word: self._morphology.cells[word.forms[0][0]].paradigm for _, word in words}
        categories = {word.category for word, paradigm in paradigms.items() if paradigm == self._paradigm}
        for entry, word in words:
            inflects = paradigms[word] == self._paradigm
            if inflects or (word.category in categories and not paradigms[word]):
                yield from self._check(entry, stem_of(self._language, word), inflects)

    def _check(self, entry: Entry, stem: Node, inflects: bool) -> Iterator[Finding]:
        starred = re.search(r"([^\s*']+)\*", entry.lemma)
        head = starred[1] if starred else entry.lemma.split(" ")[0 if self._head_place == "first" else -1]
        listed = [self._values.get(value) for value in self._listed(head, inflects)]
        actual = [value for value in self._values.values() if compatible(self._unifier, stem, value.structure)]
        if len(actual) != 1:
            return
        lemma = entry.lemma.replace("*", "")
        if listed and None not in listed and actual[0] not in listed:
            cause = f"'{lemma}' has {actual[0]}, but the inflection data gives '{head}' {listed[0]}."
            yield Finding(entry.position, "error", "gender", cause)
        elif inflects and not listed and not self._is_stated(entry):
            cause = f"'{head}' is not in the inflection data, and {actual[0]} is a guess; state it."
            yield Finding(entry.position, "note", "gender", cause)

    def _listed(self, head: str, inflects: bool) -> list[str]:
        """The data's values for a word. The lemma of an entry that does not inflect may be a plural."""
        data = self._morphology.data
        if inflects:
            record = data.record(head, self._part_of_speech) or data.record(
                head.rpartition("-")[2], self._part_of_speech
            )
            return [str(record.get(self._key))] if record else []
        # Shorter than this, it is a symbol that happens to be spelt like a word.
        lemmas = (head, head[:-1]) if len(head) > 3 else ()
        records = {lemma: record for lemma in lemmas if (record := data.record(lemma, self._part_of_speech))}
        return [
            str(record.get(self._key))
            for lemma, record in records.items()
            if head in data.forms(lemma, record["tab"], self._form_keys.split()).values()
        ]

    def _is_stated(self, entry: Entry) -> bool:
        """Whether the entry would keep its value whatever the data said."""
        expand = self._language.source.psorts.expand
        return not all(
            compatible(self._unifier, expand(entry, value.goals).roots[SELF], value.structure)
            for value in self._values.values()
        )
