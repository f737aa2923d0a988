"""What one language knows that bears on a term: its entries, its inflection data and its `term_` facts."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from critter.compiler.morphology_data import InflectionData
from critter.compiler.sources import Sources
from critter.compiler.statements import LanguageSource, select
from critter.errors import InputError
from critter.glossary.concepts import label_words
from critter.notation.syntax import Call, Declaration, Entry, Equation
from critter.text.spelling import plain

_STRING = r'"(?:[^"\\]|\\.)*"'
_BODY = re.compile(rf'(?:{_STRING}|[^"{{])*\{{((?:{_STRING}|[^"}}])*)\}}')
# What ranks an entry among its synonyms does not pass to a term.
_RANKING = re.compile(r"\b(?:avoid|locale)\([^)]*\)\s*,?")


class Kind(NamedTuple):
    """A kind of word as users think of it, and what a term of that kind is when nothing more is known."""

    part_of_speech: str
    word_class: str
    type: str


class Vocabulary:
    def __init__(self, sources: Sources, name: str) -> None:
        self.name = name
        self._source = LanguageSource(sources, name)
        self._files = sources.below(f"grammars/{name}")
        self.facts, self.ontology = self._source.facts, self._source.ontology
        self.data = InflectionData(self.facts.last("data", "")[0])
        self.kinds = {kind: Kind(*rest) for kind, *rest in self.facts.rows("term_kind")}
        if not self.kinds:
            raise InputError(f"the grammar of '{name}' takes no glossary: it has no `term_kind` facts.")
        self.links = frozenset(self.facts.words("term_links"))
        self.bodies = frozenset(self.facts.words("term_bodies"))
        self.types = {entry.unit: entry.type for entry in self._source.entries if entry.type}
        self._entries: dict[str, list[Entry]] = {}
        for entry in self._source.entries:
            if entry.unit in self.types:
                self._entries.setdefault(key(entry.lemma), []).append(entry)

    def labels(self, fact: str) -> dict[str, str]:
        """What each label stands for, from facts that list a value and then its labels."""
        return {" ".join(label_words(label)): value for value, *labels in self.facts.rows(fact) for label in labels}

    def is_named_by(self, words: list[str]) -> bool:
        """Whether a title such as "English term" or "fr-CA" is that of this language."""
        names = {word for name in self.facts.words("term_language") for word in label_words(name)}
        return len(words) <= 3 and (not names.isdisjoint(words) or self.name in (*words[:1], *words[-1:]))

    def entries(self, lemma: str, kind: str | None = None) -> list[Entry]:
        """The senses of a lemma, the likeliest first."""
        found = [e for e in self._entries.get(key(lemma), ()) if kind is None or self.kind_of(e.word_class) == kind]
        found = [entry for entry in found if entry.lemma[0].isupper() == lemma[0].isupper()]
        return sorted(found, key=lambda entry: any(isinstance(g, Call) and g.name == "doubt" for g in entry.goals))

    def knows(self, word: str) -> bool:
        """Whether this is a word of the language, as it is or as a plural."""
        parts = [kind.part_of_speech for kind in self.kinds.values()]
        return word in self.links or any(
            self.entries(form) or any(self.data.record(form, part) for part in parts) or self.adjectives(form)
            for form in (word, *self.singulars(word))
        )

    def singulars(self, word: str) -> Iterator[str]:
        """What the word could be the plural of."""
        for pattern, replacement in self.facts.rows("term_singular"):
            if re.search(pattern, word) and (singular := re.sub(pattern, replacement, word)):
                yield singular

    def adjectives(self, word: str) -> bool:
        """Whether this is a form of an adjective that agrees with its noun."""
        patterns = self.facts.words("term_agreement")
        return bool(patterns) and (word in self._adjective_forms or any(re.search(p, word) for p in patterns))

    def head_is_first(self, kind: str) -> bool:
        return any(row[0] == kind and row[3] == "first" for row in self.facts.rows("paradigm"))

    def has_locales(self, unit: str | None) -> bool:
        """Whether the word written for a unit depends on the locale."""
        return unit in self._units_with_locales

    def psorts(self, entry: Entry) -> list[str]:
        """Those psorts of an entry that hold whatever its semantic type."""
        return [name for name in entry.psorts if name in self._syntactic_psorts]

    def constraints(self, entry: Entry) -> str:
        """The text between an entry's braces."""
        if not entry.goals:
            return ""
        file = next(file for file in self._files if (file.origin or file.name) == entry.position.file)
        body = _BODY.match(file.text().split("\n", entry.position.line - 1)[-1])
        return " ".join(_RANKING.sub("", body[1]).split()).strip(", ") if body else ""

    def kind_of(self, word_class: str) -> str | None:
        subsumes = self._source.system.hierarchy.subsumes
        rows = self.facts.rows("term_classes")
        return next((kind for kind, *above in rows if any(subsumes(name, word_class) for name in above)), None)

    @cached_property
    def _units_with_locales(self) -> set[str | None]:
        return {e.unit for e in self._source.entries for g in e.goals if isinstance(g, Call) and g.name == "locale"}

    @cached_property
    def _syntactic_psorts(self) -> set[str]:
        return {
            psort.name
            for psort in select(self._files, Declaration)
            if psort.keyword == "psort" and not psort.parents
            if not any(isinstance(goal, Equation) and goal.left.parts[0] == "sense" for goal in psort.goals)
        }

    @cached_property
    def _adjective_forms(self) -> set[str]:
        rows = [row for row in self.facts.rows("paradigm") if row[0] == "adjective"]
        return {form for _, part, keys, _ in rows for form in self.data.all_forms(part, keys.split())}


def key(lemma: str) -> str:
    """A lemma without what a writer may vary: case, hyphens and the stars of the notation."""
    return plain(lemma).replace("*", "").replace("-", " ")
