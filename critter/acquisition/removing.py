"""Deletes words, and packs the user's files."""

from collections.abc import Callable

from critter.acquisition import entries, writing
from critter.acquisition.draft import Draft, Sense
from critter.acquisition.expansion import parents
from critter.acquisition.notes import Ref
from critter.acquisition.queue import still_unknown
from critter.acquisition.validation import defects
from critter.errors import InputError
from critter.notation.syntax import Correspondence, Entry


def is_users(draft: Draft, sense: Sense) -> bool:
    """Whether the user has entered the sense, or said anything of it."""
    in_arcs = any(sense.ref in (arc.source, arc.target) for arc in draft.notes.arcs)
    return sense.is_own or in_arcs or sense.ref in draft.notes.senses


def delete(draft: Draft, refs: list[Ref]) -> Draft:
    """A packaged word goes back to how it was packaged. An own translation goes too, if this was its only use."""
    for sense in map(draft.existing, refs):
        if not is_users(draft, sense):
            raise InputError(f"{sense} is packaged and cannot be deleted; `edit` changes it or its translation.")
    for ref in refs:
        senses = [s for s in draft.vocabulary(ref.language).by_lemma.get(ref.lemma, ()) if s.ref == ref]
        draft = _deleted(draft, next((s for s in senses if s.is_own), senses[0])) if senses else draft
    return draft


def delete_defective(draft: Draft) -> Draft:
    while found := defects(draft):
        subject = found[0].subject
        draft = _forgotten(draft, subject) if isinstance(subject, Ref) else draft.with_statement(subject, None)
    return draft


def pack(draft: Draft) -> Draft:
    """Entries are sorted by unit, which keeps synonyms in order. The order of transfer entries counts, so it stays."""
    for name in [name for name in draft.files if name.endswith((".lex", ".transfer"))]:
        statements = [statement for file, _, statement in draft.own_statements() if file == name]
        keys = [(s.unit or s.lemma).casefold() for s in statements if isinstance(s, Entry)]
        draft = draft.with_text(name, writing.packed(draft.text(name), keys))
    notes = draft.editable_notes()
    notes.sightings = still_unknown(draft)
    return draft.with_notes(notes)


def _deleted(draft: Draft, sense: Sense) -> Draft:
    unit, language = sense.entry.unit, sense.language
    partners = draft.translations(sense)
    draft = _forgotten(draft, sense.ref)
    if not sense.is_own:
        return draft
    draft = draft.with_statement(sense.entry, None)
    if not unit or not sense.entry.type or unit in draft.vocabulary(language).packaged_units:
        return draft
    side = draft.languages.index(language)
    while pair := next((p for p in draft.pairs if p.layer and _names(p, side, unit)), None):
        draft = draft.with_statement(pair, None)
    while child := _own(draft, language, lambda entry: unit in parents(entry)):
        draft = draft.with_changed(child, entries.without_parent(child.entry, unit))
    while synonym := _own(draft, language, lambda entry: entry.unit == unit):
        draft = _deleted(draft, synonym)
    for ref in (partner.ref for partner in partners):
        partner = draft.sense(ref)
        if partner and partner.is_own and not any(_names(pair, 1 - side, ref.unit) for pair in draft.pairs):
            draft = _deleted(draft, partner)
    return draft


def _own(draft: Draft, language: str, test: Callable[[Entry], bool]) -> Sense | None:
    return next((sense for sense in draft.vocabulary(language).senses if sense.is_own and test(sense.entry)), None)


def _names(pair: Correspondence, side: int, unit: str) -> bool:
    return any(node.name == unit and not node.is_variable for node in pair.sides[side].walk())


def _forgotten(draft: Draft, ref: Ref) -> Draft:
    notes = draft.editable_notes()
    notes.senses.pop(ref, None)
    notes.arcs = [arc for arc in notes.arcs if ref not in (arc.source, arc.target)]
    return draft.with_notes(notes)
