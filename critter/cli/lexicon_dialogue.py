"""The prompts of `add` and `edit`. Each offers only what the answers before it allow."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from critter.acquisition import adding, choices, entries
from critter.acquisition.adding import NewWord
from critter.acquisition.draft import Draft, Sense
from critter.acquisition.editing import Details, edit
from critter.acquisition.expansion import cases, expand
from critter.acquisition.lemmas import lemmas
from critter.acquisition.network import MODIFICATION, PREPOSITION, SYNONYMY, TAXONOMY, Network
from critter.acquisition.notes import Note, Ref
from critter.acquisition.session import checked
from critter.acquisition.tables import Relation
from critter.cli import lexicon_display as display
from critter.cli.lexicon_looking import print_types
from critter.cli.lexicon_terminal import Terminal
from critter.errors import InputError
from critter.notation.syntax import Entry

Step = Callable[[Draft], Draft]
_NONE = "-"


def complete(terminal: Terminal, draft: Draft, word: NewWord) -> None:
    """Asks for what a new word lacks, and then for the details of each side that is new."""
    for language, details in word.sides.items():
        question = f"{draft.vocabulary(language).profile.name} word"
        details.lemma = details.lemma or terminal.ask(question, entries.checked_word)
    if not word.type and not word.kind_of:
        _ask_meaning(terminal, draft, word)
    category, kind, genus = adding.settle(draft, word)
    known = {side: adding.known_sense(draft, side, details, category, kind) for side, details in word.sides.items()}
    model = next(filter(None, known.values()), None)
    for language, details in word.sides.items():
        if not known[language]:
            names = adding.fitting_classes(draft, language, category, kind, model)
            if names and not details.word_class:
                details.word_class = adding.default_class(draft, language, names, model, genus.get(language))
                if len(names) > 1:
                    details.word_class = _ask_class(terminal, draft, language, details.lemma, names, details.word_class)
            model = _ask_grammar(terminal, draft, language, details, category, kind, genus.get(language))
    for language, sense in known.items():
        other = draft.other(language)
        if sense and not known[other] and (present := draft.translations(sense)):
            question = f"'{sense.lemma}' is translated '{present[0].lemma}'. Write '{word.sides[other].lemma}' instead"
            word.prefer |= {other} if terminal.confirm(question, False) else set()


def _ask_meaning(terminal: Terminal, draft: Draft, word: NewWord) -> None:
    language, details = next(iter(word.sides.items()))
    vocabulary = draft.vocabulary(language)
    if not word.category:
        allowed = choices.categories(vocabulary)
        guesses = (category for _, category in lemmas(vocabulary, details.lemma.split()[-1]) if category in allowed)
        word.category = terminal.choose("Part of speech", allowed, next(guesses, allowed[0]))
    kinds = choices.types(vocabulary, word.category)
    words = [lemma for lemma, senses in vocabulary.by_lemma.items() if any(s.category == word.category for s in senses)]

    def read(answer: str) -> None:
        if answer in ("", "?"):
            print_types(draft, language, word.category)
            raise InputError("give a word that the lexicon has, or one of these types.")
        is_type = answer.upper() in kinds and (answer.isupper() or answer not in words)
        tried = replace(word, type=answer.upper()) if is_type else replace(word, kind_of=answer)
        adding.settle(draft, tried)
        word.type, word.kind_of = tried.type, tried.kind_of

    prompt = draft.relations.with_role(TAXONOMY).prompt
    terminal.ask(f"'{details.lemma}' {prompt} (a known word, or a type; ? lists the types)", read, "", kinds + words)


def _ask_class(terminal: Terminal, draft: Draft, language: str, lemma: str, names: list[str], default: str) -> str:
    declared = draft.vocabulary(language).hierarchy.declarations
    display.print_table(((name, declared[name].documentation.partition(": set ")[0]) for name in names), "  ")
    return terminal.ask(f"Class of '{lemma}'", lambda answer: entries.one_of(answer, names, "class"), default, names)


def _ask_grammar(
    terminal: Terminal, draft: Draft, language: str, details: Details, category: str, kind: str, genus: Ref | None
) -> Sense:
    vocabulary = draft.vocabulary(language)
    lemma, prefixed = entries.written_lemma(vocabulary, category, details.lemma)
    entry = Entry(lemma, entries.require_class(vocabulary, details.word_class), "new", kind, (), (), choices.NEW)
    sense = Sense(language, details.lemma, 0, category, kind, entry)
    if genus and (parent := draft.sense(genus)) and entries.can_inherit(vocabulary, sense, parent):
        entry = entries.with_parent(vocabulary, entry, parent.entry)
    for feature, values, present in choices.questions(vocabulary, entry, kind):
        if feature.name not in prefixed | details.features:
            answer = terminal.choose(feature.prompt.replace("{}", details.lemma), values, present or "", optional=True)
            details.features |= {feature.name: answer} if answer and answer != present else {}
    place = choices.preposition_place(vocabulary, entry, kind)
    if place and place.asked and not details.links:
        present = expand(vocabulary, entry).value(place.path)
        options = choices.prepositions(vocabulary, place)
        relation = draft.relations.with_role(PREPOSITION)
        default = present if present in options else ""
        answer = terminal.choose(f"'{details.lemma}' {relation.inverse_prompt}", options, default, present is not None)
        details.links += [(relation.inverse, answer)] if answer and answer != present else []
    return sense


class Review:
    """Goes through an entry item by item. Each answer is tried at once, and `steps` can make them all again."""

    def __init__(self, terminal: Terminal, draft: Draft, ref: Ref) -> None:
        self._terminal, self.draft, self.ref = terminal, draft, ref
        self.steps: list[Step] = []

    @property
    def _sense(self) -> Sense:
        return self.draft.existing(self.ref)

    def grammar(self) -> None:
        vocabulary = self.draft.vocabulary(self.ref.language)
        if self._sense.entry.type:
            kinds = choices.types(vocabulary, self._sense.category)
            self._ask(
                "Type", self._sense.type, lambda kind: partial(edit, ref=self.ref, details=Details(), kind=kind), kinds
            )
        names = choices.classes(vocabulary, self._sense.category, self._sense.type) if self._sense.type else []
        if len(names) > 1:
            self._item(
                f"Class ({', '.join(names)})",
                self._sense.entry.word_class,
                lambda name: Details(word_class=entries.one_of(name, names, "class")),
                names,
            )
        vocabulary = self.draft.vocabulary(self.ref.language)
        for feature, values, present in choices.questions(vocabulary, self._sense.entry, self._sense.type):
            self._feature(feature.prompt.replace("{}", self.ref.lemma), feature.name, list(values), present or "")

    def forms(self) -> None:
        for name, form in display.forms(self.draft.vocabulary(self.ref.language), self._sense).items():
            self._item(f"Form, {name}", form, partial(_form, name))

    def meaning(self) -> None:
        note = self.draft.notes.senses.get(self.ref, Note())
        self._item("Definition", note.definition, lambda text: Details(definition=text))
        self._item("In predicate calculus", note.logic, lambda text: Details(logic=text))
        for name, values in self.draft.relations.attributes.items():
            self._feature(name.capitalize(), name, values, dict(note.attributes).get(name, ""))
        for case in cases(self.draft.vocabulary(self.ref.language), self._sense.entry, self._sense.type):
            question = f"Restrict the {case.slot} (within {' '.join(case.types)})"
            self._item(
                question, ", ".join(display.restrictions(case)), partial(_restriction, case.slot), list(case.types)
            )
        for relation in filter(self._may_start, self.draft.relations.all.values()):
            network = Network(self.draft, self.ref.language)
            present = [display.name_of(self.draft, ref) for ref in network.direct(self.ref, relation)]
            self._item(
                f"'{self.ref.lemma}' {relation.prompt}", ", ".join(present), partial(_arcs, relation.name, present)
            )

    def _may_start(self, relation: Relation) -> bool:
        sense = self._sense
        if relation.role == PREPOSITION and relation.name not in self.draft.relations.stated:
            return bool(choices.preposition_place(self.draft.vocabulary(sense.language), sense.entry, sense.type))
        is_asked = relation.name in self.draft.relations.stated and relation.role not in (MODIFICATION, SYNONYMY)
        return is_asked and (not relation.sources or sense.category in relation.sources)

    def _feature(self, prompt: str, name: str, values: list[str], present: str) -> None:
        question = f"{prompt} ({', '.join(values) or 'a number'})"
        self._item(question, present, lambda value: Details(features={name: value}), values)

    def _item(
        self, question: str, present: str, details: Callable[[str], Details], offered: list[str] | None = None
    ) -> None:
        self._ask(question, present, lambda answer: partial(edit, ref=self.ref, details=details(answer)), offered or [])

    def _ask(self, question: str, present: str, step_for: Callable[[str], Step], offered: list[str]) -> None:
        def read(answer: str) -> None:
            if answer != present:
                step = step_for("" if answer == _NONE else answer)
                self.draft = checked(self.draft, step)
                self.steps.append(step)

        self._terminal.ask(question, read, present, offered)


def _form(name: str, form: str) -> Details:
    return Details(forms={name: form})


def _restriction(slot: str, types: str) -> Details:
    return Details(restrictions={slot: types})


def _arcs(relation: str, present: list[str], answer: str) -> Details:
    wanted = [word.strip() for word in answer.split(",") if word.strip()]
    links = [(relation, word) for word in wanted if word not in present]
    return Details(links=links, unlinks=[(relation, word) for word in present if word not in wanted])
