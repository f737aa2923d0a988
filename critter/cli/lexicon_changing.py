"""The lexicon builder's commands that change the user's words. With a terminal, they ask for what is missing."""

from argparse import Namespace
from collections.abc import Iterable
from functools import partial, reduce

from critter.acquisition import adding, choices, editing, linking, removing
from critter.acquisition.adding import NewWord
from critter.acquisition.draft import Draft, Sense
from critter.acquisition.editing import Details
from critter.acquisition.folder import FORMAT_VERSION, RELATIONS
from critter.acquisition.network import PREPOSITION, TAXONOMY, Network
from critter.acquisition.notes import Ref
from critter.acquisition.session import Session
from critter.acquisition.tables import Relation, check_name
from critter.cli import lexicon_dialogue as dialogue
from critter.cli import lexicon_display as display
from critter.cli.common import report
from critter.cli.lexicon_looking import print_relations
from critter.cli.lexicon_terminal import Terminal
from critter.errors import InputError


def add(session: Session, terminal: Terminal | None, arguments: Namespace) -> int:
    draft = session.draft
    language, lemma = draft.split_language(arguments.word, arguments.lang or draft.languages[0])
    other = draft.other(language)
    stated, translation = draft.split_language(arguments.translation, other)
    if stated != other:
        raise InputError(f"the word and its translation are both in '{language}'.")
    sides = {language: Details(lemma), other: Details(translation)}
    _read_details(draft, arguments, sides)
    word = NewWord(sides, arguments.type, arguments.pos, arguments.kind_of, set(sides) if arguments.prefer else set())
    if not terminal and not (lemma and translation):
        raise InputError("give the word and its translation, as in `add yak yack --type CATTLE`.")
    is_complete = lemma and translation and (word.type or word.kind_of)
    enter(session, None if is_complete else terminal, word)
    return 0


def enter(session: Session, terminal: Terminal | None, word: NewWord) -> None:
    if terminal:
        dialogue.complete(terminal, session.draft, word)
    summary = f"add {' '.join(details.lemma for details in word.sides.values())}"
    entered: dict[str, Ref] = {}

    def change(draft: Draft) -> Draft:
        draft, senses = adding.added(draft, word)
        entered.update(senses)
        return draft

    session.apply(summary, change)
    refs = list(entered.values())
    for ref in refs:
        display.print_entered(session.draft, session.draft.existing(ref))
    if terminal and terminal.confirm("Correct the forms, or add definitions, restrictions and relations", False):
        for ref in (ref for ref in refs if session.draft.existing(ref).is_own):
            _review(session, terminal, session.draft.existing(ref), with_grammar=False)


def edit(session: Session, terminal: Terminal | None, arguments: Namespace) -> int:
    draft = session.draft
    if terminal and not draft.matching(arguments.word, arguments.lang):
        language, lemma = draft.split_language(arguments.word, arguments.lang or draft.languages[0])
        report(f"'{lemma}' is not in the lexicon, so it will be added. Ctrl-C gives up.")
        enter(session, terminal, NewWord({language: Details(lemma), draft.other(language): Details()}))
        return 0
    sense = _chosen(draft, terminal, draft.require(arguments.word, arguments.lang), arguments.word)
    details = Details(arguments.lemma, unlinks=arguments.unlink)
    _read_details(draft, arguments, {sense.language: details})
    if arguments.kind_of:
        taxonomy = draft.relations.with_role(TAXONOMY)
        present = Network(draft, sense.language).direct(sense.ref, taxonomy)
        details.unlinks = [*details.unlinks, *((taxonomy.name, display.name_of(draft, ref)) for ref in present)]
        details.links.append((taxonomy.name, arguments.kind_of))
    if details == Details() and not arguments.type and not arguments.translation:
        if not terminal:
            raise InputError("say what to change; see `help edit`.")
        _review(session, terminal, sense, with_grammar=True)
        return 0

    def change(before: Draft) -> Draft:
        after = adding.retranslate(before, sense.ref, arguments.translation) if arguments.translation else before
        return editing.edit(after, sense.ref, details, arguments.type)

    session.apply(f"edit {sense}", change)
    senses = session.draft.vocabulary(sense.language).senses
    edited = session.draft.sense(sense.ref) or next(s for s in senses if s.is_own and s.ref.unit == sense.ref.unit)
    display.print_entered(session.draft, edited)
    return 0


def delete(session: Session, terminal: Terminal | None, arguments: Namespace) -> int:
    before = session.draft
    if bool(arguments.words) == arguments.defective:
        raise InputError("name the words to delete, or give --defective alone.")
    senses: list[Sense] = []
    for word in arguments.words:
        found = before.require(word, arguments.lang)
        own = [sense for sense in found if removing.is_users(before, sense)]
        if "*" in word or "?" in word:
            senses += own or found[:1]
        else:
            senses.append(_chosen(before, terminal, own or found[:1], word))
    if terminal and len(senses) > 1 and not terminal.confirm(f"Delete {', '.join(map(str, senses))}", False):
        return 0
    change = partial(removing.delete, refs=[sense.ref for sense in senses]) if senses else removing.delete_defective
    session.apply(f"delete {' '.join(arguments.words) or '--defective'}", change)
    own = [sense for language in before.languages for sense in before.vocabulary(language).senses if sense.is_own]
    for sense in dict.fromkeys([*senses, *(sense for sense in own if not session.draft.sense(sense.ref))]):
        print(f"{sense} is {'as packaged again' if session.draft.sense(sense.ref) else 'deleted'}")
    return 0


def relations(session: Session, terminal: Terminal | None, arguments: Namespace) -> int:
    given = {key: getattr(arguments, key) for key in vars(Relation("")) if hasattr(arguments, key)}
    relation = Relation(arguments.define.upper(), **given | {"inverse": arguments.inverse.upper()})
    if arguments.define:
        session.apply(f"define {relation.name}", partial(_defined, relation=relation))
    elif relation != Relation(""):
        raise InputError("name the new relation with --define.")
    print_relations(session.draft, arguments.format)
    return 0


def pack(session: Session, terminal: Terminal | None, arguments: Namespace) -> int:
    session.apply("pack", removing.pack)
    return 0


def _defined(draft: Draft, relation: Relation) -> Draft:
    check_name(relation.name)
    if relation.name in draft.relations.all:
        raise InputError(f"{relation.name} is a relation already; to change it, edit {draft.folder / RELATIONS}.")
    known = {name for language in draft.languages for name in draft.vocabulary(language).source.word_categories}
    if wrong := [name for name in (*relation.sources, *relation.targets) if name not in known]:
        allowed = choices.categories(draft.vocabulary(draft.languages[0]))
        raise InputError(f"'{wrong[0]}' is not a part of speech such as {', '.join(allowed)}.")
    changed = draft.with_text(RELATIONS, (draft.text(RELATIONS) or f"format = {FORMAT_VERSION}\n") + relation.text())
    changed.relations.named(relation.name)
    return changed


def _review(session: Session, terminal: Terminal, sense: Sense, with_grammar: bool) -> None:
    report(f"{sense}: Enter keeps a value, and - takes it away.")
    review = dialogue.Review(terminal, session.draft, sense.ref)
    if sense.is_own or sense.entry.type:
        if with_grammar:
            review.grammar()
        review.forms()
    review.meaning()
    session.apply(f"edit {sense}", lambda draft: reduce(lambda so_far, step: step(so_far), review.steps, draft))


def _chosen(draft: Draft, terminal: Terminal | None, senses: list[Sense], word: str) -> Sense:
    if not terminal or len({sense.ref for sense in senses}) == 1:
        return linking.only(senses, word)
    display.print_table(((str(number), *display.line(draft, s)) for number, s in enumerate(senses, 1)), "  ")
    return senses[int(terminal.choose("Which", [str(number + 1) for number in range(len(senses))])) - 1]


def _read_details(draft: Draft, arguments: Namespace, sides: dict[str, Details]) -> None:
    """An option belongs to the first side, unless it starts with a language."""

    def sorted_out(texts: Iterable[str]) -> Iterable[tuple[Details, str]]:
        for text in texts:
            language, rest = draft.split_language(text, next(iter(sides)))
            if language not in sides:
                raise InputError(f"'{text}' is for a word in '{language}'; edit that word.")
            yield sides[language], rest

    def assigned(pairs: list[tuple[str, str]]) -> Iterable[tuple[Details, str, str]]:
        return ((details, name, value) for key, value in pairs for details, name in sorted_out([key]))

    for details, name in sorted_out(arguments.classes):
        details.word_class = name
    for details, text in sorted_out(arguments.definition):
        details.definition = text
    for details, text in sorted_out(arguments.logic):
        details.logic = text
    for details, word in sorted_out(arguments.preposition):
        details.links.append((draft.relations.with_role(PREPOSITION).inverse, word))
    for details, name, value in assigned(arguments.set):
        details.features[name] = value
    for details, name, value in assigned(arguments.form):
        details.forms[name] = value
    for details, name, value in assigned(arguments.restrict):
        details.restrictions[name] = value
    for details, name, value in assigned(arguments.link):
        details.links.append((name, value))
