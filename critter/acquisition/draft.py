"""One state of the lexicon: a grammar, and the texts of the user's files over it. An edit gives a new draft."""

import re
from collections import defaultdict
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from critter.acquisition import writing
from critter.acquisition.folder import NOTES, RELATIONS, Files, as_layers, own_folder
from critter.acquisition.notes import Notes, Ref, read_notes
from critter.acquisition.tables import RelationTable, data_file, read_profile
from critter.compiler.morphology import Morphology
from critter.compiler.sources import SourceFile, Sources, packaged_folder
from critter.compiler.statements import LanguageSource, select
from critter.errors import InputError
from critter.lkb.descriptions import Description
from critter.lkb.hierarchy import suggestion
from critter.notation.syntax import Correspondence, Declaration, Entry
from critter.text.spelling import normalised


class Sense(NamedTuple):
    """An entry, numbered among those of its lemma. `type` is that of its unit."""

    language: str
    lemma: str
    number: int
    category: str
    type: str
    entry: Entry

    @property
    def ref(self) -> Ref:
        return Ref(self.language, self.lemma, self.entry.unit or "")

    @property
    def is_own(self) -> bool:
        return self.entry.layer > 0

    def __str__(self) -> str:
        return f"{self.language}:{self.lemma}#{self.number}"


class Vocabulary:
    """The senses of one language. Entries with mistakes are listed too, so that they can be mended."""

    def __init__(self, sources: Sources, language: str) -> None:
        self.language = language
        self.source = LanguageSource(sources, language)
        self.hierarchy = self.source.system.hierarchy
        self.profile = read_profile(sources.folder, language)
        files = sources.below(f"grammars/{language}")
        self.psorts = {d.name: d for d in select(files, Declaration) if d.keyword == "psort"}
        self.packaged_units = {e.unit for e in select((f for f in files if not f.layer), Entry) if e.unit}
        self.categories = {
            name: category for category in self.source.word_categories for name in self.hierarchy.descendants[category]
        }
        types = {entry.unit: entry.type for entry in self.source.entries if entry.type}
        self.by_lemma: dict[str, list[Sense]] = defaultdict(list)
        self.by_unit: dict[str, Sense] = {}
        # Entries that are described alike share one expansion.
        self.descriptions: dict[object, Description] = {}
        # An entry that the user has changed keeps the number of the packaged one.
        places = {(e.lemma, e.unit, bool(e.type)): n for n, e in reversed(list(enumerate(select(files, Entry))))}
        for entry in sorted(self.source.entries, key=lambda e: places.get((e.lemma, e.unit, bool(e.type)), 0)):
            lemma, category = entry.lemma.replace("*", ""), self.categories.get(entry.word_class, "")
            kind = types.get(entry.unit, entry.unit) or ""
            self.by_lemma[lemma].append(Sense(language, lemma, len(self.by_lemma[lemma]) + 1, category, kind, entry))
            if entry.unit and entry.type:
                self.by_unit[entry.unit] = self.by_lemma[lemma][-1]
        self.by_lemma = dict(self.by_lemma)
        self.senses = [sense for senses in self.by_lemma.values() for sense in senses]

    @cached_property
    def morphology(self) -> Morphology:
        return Morphology(self.source.facts)

    def is_below(self, kind: str, general: str) -> bool:
        return general in self.source.ontology.ancestors.get(kind, ())


def clean(text: str) -> str:
    """A word as the lexicon spells it."""
    return " ".join(normalised(text).replace("’", "'").split())


class Draft:
    def __init__(self, grammar: Path | None, files: Files, earlier: "Draft | None" = None) -> None:
        self.grammar, self.files, self.folder = grammar, files, own_folder(grammar)
        self._vocabularies: dict[str, Vocabulary] = {}
        if earlier:
            changed = [name for name in {*files, *earlier.files} if files.get(name) != earlier.files.get(name)]
            self._vocabularies = {
                language: vocabulary
                for language, vocabulary in earlier._vocabularies.items()
                if not any(name.startswith(("semtypes/", f"grammars/{language}/")) for name in changed)
            }

    @cached_property
    def sources(self) -> Sources:
        return Sources(self.grammar or packaged_folder(), as_layers(self.folder, self.files))

    @cached_property
    def languages(self) -> tuple[str, str]:
        """The two languages, in the order of the sides of a transfer entry."""
        if len(self.sources.pairs) != 1:
            raise InputError("the lexicon builder needs a grammar with exactly one folder in transfer/.")
        return self.sources.pairs[0]

    @cached_property
    def relations(self) -> RelationTable:
        own = (str(self.folder / RELATIONS), self.files.get(RELATIONS, b""))
        return RelationTable([data_file(self.sources.folder, RELATIONS), own])

    @cached_property
    def notes(self) -> Notes:
        return read_notes(self.files.get(NOTES), str(self.folder / NOTES))

    @cached_property
    def pairs(self) -> list[Correspondence]:
        return select(self.sources.below("transfer"), Correspondence)

    def vocabulary(self, language: str) -> Vocabulary:
        if language not in self._vocabularies:
            self.other(language)
            self._vocabularies[language] = Vocabulary(self.sources, language)
        return self._vocabularies[language]

    def other(self, language: str) -> str:
        if language not in self.languages:
            raise InputError(f"'{language}' is not a language of this grammar, which has {', '.join(self.languages)}.")
        return self.languages[1 - self.languages.index(language)]

    def split_language(self, text: str, default: str) -> tuple[str, str]:
        """`fr:porc` is in French; `porc` is in the default language."""
        language, colon, rest = text.partition(":")
        return (language, rest) if colon and language in self.languages else (default, text)

    def matching(self, pattern: str, language: str = "") -> list[Sense]:
        """The senses that `[LANGUAGE:]WORD[#NUMBER]` names. The word may hold the wildcards * and ?."""
        language, pattern = self.split_language(clean(pattern), language)
        number = re.search(r"#(\d{1,6})$", pattern)
        pattern = pattern[: number.start()] if number else pattern
        found: list[Sense] = []
        for name in [language] if language else self.languages:
            words = self.vocabulary(name).by_lemma
            if pattern in words or not re.search(r"[*?]", pattern):
                found += words.get(pattern, ())
            else:
                lemmas = sorted((w for w in words if fnmatchcase(w.casefold(), pattern.casefold())), key=str.casefold)
                found += (sense for lemma in lemmas for sense in words[lemma])
        return [sense for sense in found if not number or sense.number == int(number[1])]

    def require(self, pattern: str, language: str = "") -> list[Sense]:
        if found := self.matching(pattern, language):
            return found
        language, word = self.split_language(clean(pattern), language)
        known = [w for name in ([language] if language else self.languages) for w in self.vocabulary(name).by_lemma]
        raise InputError(f"'{pattern}' is not in the lexicon{suggestion(word, known)}")

    def sense(self, ref: Ref) -> Sense | None:
        senses = self.vocabulary(ref.language).by_lemma.get(ref.lemma, ())
        return next((sense for sense in senses if sense.ref == ref), None)

    def existing(self, ref: Ref) -> Sense:
        if (sense := self.sense(ref)) is None:
            raise InputError(f"that sense of '{ref.lemma}' is no longer in the lexicon.")
        return sense

    def translations(self, sense: Sense) -> list[Sense]:
        """The words that a plain transfer entry pairs with this one, the one that is written first."""
        side = self.languages.index(sense.language)
        pairs = [p for p in self.pairs if is_plain(p) and p.sides[side].name == sense.entry.unit]
        pairs.sort(key=lambda pair: (pair.rare[1 - side], -pair.layer))
        units = self.vocabulary(self.other(sense.language)).by_unit
        return [units[name] for name in dict.fromkeys(p.sides[1 - side].name for p in pairs) if name in units]

    def text(self, name: str) -> str:
        return SourceFile(name, self.files.get(name, b""), origin=str(self.folder / name)).text()

    def with_text(self, name: str, text: str) -> "Draft":
        return Draft(self.grammar, {**self.files, name: text.encode()}, self)

    def editable_notes(self) -> Notes:
        return deepcopy(self.notes)

    def with_notes(self, notes: Notes) -> "Draft":
        return self if notes == self.notes else self.with_text(NOTES, notes.text())

    def own_statements(self) -> Iterator[tuple[str, int, Entry | Correspondence]]:
        """Each of the user's entries and transfer entries, with its file and its number in that file."""
        for file in (file for file in self.sources.files if file.layer):
            kind = Entry if file.name.endswith(".lex") else Correspondence
            statements: list[Entry | Correspondence] = list(select([file], kind))
            text = file.text()
            numbers = [n for n, span in enumerate(writing.spans(text)) if not text.startswith("@", span.start)]
            yield from ((file.name, n, statement) for n, statement in zip(numbers, statements, strict=False))

    def with_statement(self, old: Entry | Correspondence, new: str | None) -> "Draft":
        """One of the user's statements replaced, or struck out."""
        name, number = next((name, number) for name, number, found in self.own_statements() if found == old)
        text = self.text(name)
        return self.with_text(name, writing.replaced(text, number, new) if new else writing.struck_out(text, number))

    def with_entry(self, language: str, entry: Entry) -> "Draft":
        name = f"grammars/{language}/own.lex"
        return self.with_text(name, writing.appended(self.text(name), writing.entry_text(entry)))

    def with_pair(self, units: dict[str, str], rare: set[str]) -> "Draft":
        """A new transfer entry. `rare` holds the languages whose word is read but not written."""
        name = f"transfer/{'-'.join(self.languages)}/own.transfer"
        line = writing.pair_text([units[side] for side in self.languages], [side in rare for side in self.languages])
        return self.with_text(name, writing.appended(self.text(name), line))

    def with_changed(self, sense: Sense, entry: Entry) -> "Draft":
        """A packaged entry is changed by declaring its unit again among the user's."""
        if replace(entry, position=sense.entry.position, layer=sense.entry.layer) == sense.entry:
            return self
        if sense.is_own:
            return self.with_statement(sense.entry, writing.entry_text(entry))
        if not sense.entry.type:
            cause = "is a packaged synonym or function word, whose entry cannot be changed"
            raise InputError(f"{sense} {cause}; add a sense of your own, which is read first.")
        return self.with_entry(sense.language, entry)


def is_plain(pair: Correspondence) -> bool:
    """Whether a transfer entry pairs two units and nothing more."""
    return not any(side.is_variable or side.arcs or side.attributes for side in pair.sides)
