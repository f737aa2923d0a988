"""Changes to a word that is in the lexicon."""

import re
from dataclasses import dataclass, field, replace

from critter.acquisition import choices, entries, linking
from critter.acquisition.draft import Draft, Sense
from critter.acquisition.expansion import expand, parents
from critter.acquisition.network import PREPOSITION, TAXONOMY
from critter.acquisition.notes import Arc, Note, Ref
from critter.errors import InputError


@dataclass
class Details:
    """What is said of a word in one language. What is left out stays as it is, or takes its default.

    `features` also holds attributes. `links` and `unlinks` pair a relation with a word.
    """

    lemma: str = ""
    word_class: str = ""
    definition: str | None = None
    logic: str | None = None
    features: dict[str, str] = field(default_factory=dict)
    forms: dict[str, str] = field(default_factory=dict)
    restrictions: dict[str, str] = field(default_factory=dict)
    links: list[tuple[str, str]] = field(default_factory=list)
    unlinks: list[tuple[str, str]] = field(default_factory=list)


def edit(draft: Draft, ref: Ref, details: Details, kind: str = "") -> Draft:
    """A new type is given to the word's own translations too."""
    if kind and (kind := choices.require_type(draft.vocabulary(ref.language), kind)) != draft.existing(ref).type:
        partners = [partner for partner in draft.translations(draft.existing(ref)) if partner.is_own]
        for sense in (draft.existing(ref), *partners):
            draft = _retyped(draft, draft.existing(sense.ref), kind)
    if details.lemma:
        draft, ref = _renamed(draft, draft.existing(ref), details.lemma)
    return describe(draft, ref, details, complete=True)


def describe(draft: Draft, ref: Ref, details: Details, complete: bool = False) -> Draft:
    """Everything but the lemma. `complete` says that no more details will follow."""
    for name, word in details.unlinks:
        draft = linking.unlink(draft, draft.existing(ref), draft.relations.named(name), word)
    if details.word_class:
        draft = _reclassed(draft, draft.existing(ref), details.word_class)
    vocabulary, sense = draft.vocabulary(ref.language), draft.existing(ref)
    entry, attributes = sense.entry, {}
    for name, form in details.forms.items():
        entry = entries.with_form(vocabulary, entry, name, form)
    for name, value in details.features.items():
        if name in draft.relations.attributes:
            attributes[name] = _attribute_value(name, value, draft.relations.attributes[name])
        else:
            entry = entries.with_feature(vocabulary, entry, sense.type, name, value)
    for slot, types in details.restrictions.items():
        entry = entries.with_restriction(vocabulary, entry, sense.type, slot, types)
    draft = _noted(draft.with_changed(sense, entry), ref, details, attributes)
    for name, word in details.links:
        target = linking.target_of(draft, draft.existing(ref), draft.relations.named(name), word)
        draft = linking.link(draft, Arc(ref, name, target))
    if complete:
        _require_preposition(draft, draft.existing(ref))
    return draft


def checked_logic(text: str) -> str:
    inner, count = text, 1
    while count:
        inner, count = re.subn(r"\([^()]*\)", "", inner)
    if "(" in inner or ")" in inner:
        raise InputError(f"the brackets of '{text}' do not match.")
    return text


def _noted(draft: Draft, ref: Ref, details: Details, attributes: dict[str, str]) -> Draft:
    old = draft.notes.senses.get(ref, Note())
    new = Note(
        old.definition if details.definition is None else _one_line(details.definition),
        old.logic if details.logic is None else checked_logic(_one_line(details.logic)),
        tuple((name, value) for name, value in (dict(old.attributes) | attributes).items() if value),
    )
    if new == old:
        return draft
    notes = draft.editable_notes()
    notes.senses[ref] = new
    return draft.with_notes(notes)


def _one_line(text: str) -> str:
    if not (line := " ".join(text.split())).isprintable():
        raise InputError(f"{text!r} holds a character that cannot be printed.")
    return line


def _attribute_value(name: str, value: str, allowed: list[str]) -> str:
    if value and not allowed and not re.fullmatch(r"-?\d+(\.\d+)?", value):
        raise InputError(f"the attribute '{name}' takes a number, not '{value}'.")
    return entries.one_of(value, allowed, name) if value and allowed else value


def _require_preposition(draft: Draft, sense: Sense) -> None:
    vocabulary = draft.vocabulary(sense.language)
    place = choices.preposition_place(vocabulary, sense.entry, sense.type)
    if sense.is_own and place and expand(vocabulary, sense.entry).value(place.path) is None:
        name = draft.relations.with_role(PREPOSITION).inverse
        raise InputError(
            f"'{sense.lemma}' is of the class {sense.entry.word_class}, and needs its preposition ({name})."
        )


def _renamed(draft: Draft, sense: Sense, text: str) -> tuple[Draft, Ref]:
    vocabulary = draft.vocabulary(sense.language)
    lemma, features = entries.written_lemma(vocabulary, sense.category, text)
    ref = sense.ref._replace(lemma=lemma.replace("*", ""))
    if ref != sense.ref and sense.entry.unit in vocabulary.packaged_units:
        raise InputError(f"{sense} is a packaged word, and cannot be respelled; add '{text}' with --prefer instead.")
    entry = replace(sense.entry, lemma=lemma)
    for name, value in features.items():
        entry = entries.with_feature(vocabulary, entry, sense.type, name, value)
    notes = draft.editable_notes()
    moved = {sense.ref: ref}
    notes.senses = {moved.get(key, key): note for key, note in notes.senses.items()}
    notes.arcs = [
        a._replace(source=moved.get(a.source, a.source), target=moved.get(a.target, a.target)) for a in notes.arcs
    ]
    draft = draft.with_changed(sense, entry).with_notes(notes)
    return linking.bind(draft, draft.existing(ref)), ref


def _retyped(draft: Draft, sense: Sense, kind: str) -> Draft:
    if not sense.entry.type:
        raise InputError(f"{sense} has the type of the word that it is a synonym of; edit that one.")
    if sense.category not in choices.categories(draft.vocabulary(sense.language), kind):
        raise InputError(f"no {sense.category} has the type {kind}; `types {sense.category}` lists those that fit.")
    return _rebuilt(draft, sense, sense.entry.word_class, kind)


def _reclassed(draft: Draft, sense: Sense, name: str) -> Draft:
    vocabulary = draft.vocabulary(sense.language)
    if entries.require_class(vocabulary, name) == sense.entry.word_class:
        return draft
    if vocabulary.categories[name] != sense.category:
        raise InputError(f"{sense} is a {sense.category}, and {name} is not; add another sense instead.")
    return _rebuilt(draft, sense, name, sense.entry.type)


def _rebuilt(draft: Draft, sense: Sense, word_class: str, kind: str | None) -> Draft:
    """How an entry inherits depends on its class and type and on its parent's, so its taxonomy is linked anew."""
    vocabulary, taxonomy = draft.vocabulary(sense.language), draft.relations.with_role(TAXONOMY).name
    above = [
        vocabulary.by_unit[name]
        for name in parents(sense.entry)
        if name in vocabulary.by_unit and name not in vocabulary.psorts
    ]
    below = [s for s in vocabulary.senses if sense.entry.type and sense.entry.unit in parents(s.entry)]
    entry = replace(sense.entry, word_class=word_class, type=kind)
    for parent in above:
        entry = entries.without_parent(entry, parent.ref.unit)
    draft = draft.with_changed(sense, entry)
    for ref in (child.ref for child in below):
        child = draft.existing(ref)
        draft = draft.with_changed(child, entries.without_parent(child.entry, sense.ref.unit))
    for child, parent in [*((sense, parent) for parent in above), *((child, sense) for child in below)]:
        if child.ref.unit != parent.ref.unit:
            draft = linking.link(draft, Arc(child.ref, taxonomy, parent.ref))
    return draft
