"""Finds the mistakes in the user's words, one entry at a time, which is far quicker than compiling."""

from collections.abc import Iterator
from copy import copy
from typing import NamedTuple

from critter.acquisition.draft import Draft, Vocabulary
from critter.acquisition.notes import Ref
from critter.compiler.lexicon import Lexicon
from critter.errors import GrammarError
from critter.notation.syntax import Correspondence, Entry
from critter.pipeline.grammar import Grammar


class Defect(NamedTuple):
    """What is wrong, and with which statement or noted sense."""

    where: str
    cause: str
    subject: Entry | Correspondence | Ref

    def __str__(self) -> str:
        return f"{self.where}: {self.cause}"


def defects(draft: Draft) -> list[Defect]:
    found = [defect for language in draft.languages for defect in _of_entries(draft, language)]
    return [*found, *_of_pairs(draft), *_of_notes(draft)]


def compile_all(draft: Draft) -> None:
    """The last check. It also leaves the compiled lexicon in the cache, ready for the next translation."""
    Grammar(draft.sources).direction(*draft.languages)


def compiled(vocabulary: Vocabulary, entries: list[Entry]) -> Lexicon:
    """A lexicon of these entries alone, and of those that declare their units."""
    synonyms = [entry.unit for entry in entries if entry.unit and not entry.type]
    declaring = dict.fromkeys(vocabulary.by_unit[unit].entry for unit in synonyms if unit in vocabulary.by_unit)
    source = copy(vocabulary.source)
    source.entries = [*(entry for entry in declaring if entry not in entries), *entries]
    return Lexicon(source)


def _of_entries(draft: Draft, language: str) -> Iterator[Defect]:
    vocabulary = draft.vocabulary(language)

    def mistake(entries: list[Entry]) -> GrammarError | None:
        try:
            compiled(vocabulary, entries)
        except GrammarError as error:
            return error
        return None

    own = [sense.entry for sense in vocabulary.senses if sense.is_own]
    is_sound = not own or mistake(own) is None
    for entry in own:
        first = vocabulary.by_unit.get(entry.unit or "")
        repeated = [first.entry] if first and entry.type and first.entry != entry else []
        if not entry.lemma.isprintable():
            yield Defect(str(entry.position), f"{entry.lemma!r} holds a character that cannot be printed.", entry)
        elif not is_sound and (error := mistake([*repeated, entry])):
            yield Defect(str(entry.position), error.cause, entry)


def _of_pairs(draft: Draft) -> Iterator[Defect]:
    for pair in (pair for pair in draft.pairs if pair.layer):
        for side, language in zip(pair.sides, draft.languages, strict=True):
            vocabulary = draft.vocabulary(language)
            units = [node.name for node in side.walk() if not node.is_variable]
            if missing := [
                u for u in units if u not in vocabulary.by_unit and u not in vocabulary.source.ontology.units
            ]:
                yield Defect(str(pair.position), f"'{missing[0]}' is not a unit of '{language}'.", pair)
                break


def _of_notes(draft: Draft) -> Iterator[Defect]:
    ends = [end for arc in draft.notes.arcs for end in (arc.source, arc.target)]
    for ref in dict.fromkeys([*draft.notes.senses, *ends]):
        if ref.unit and draft.sense(ref) is None:
            yield Defect("notes", f"a definition or an arc belongs to {ref.language}:{ref.lemma}, which is gone.", ref)
