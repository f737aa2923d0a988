"""The lexicon builder's commands that change nothing."""

from argparse import Namespace

from critter.acquisition import choices, search
from critter.acquisition.draft import Draft, Sense
from critter.acquisition.network import Network
from critter.acquisition.notes import Ref
from critter.acquisition.removing import is_users
from critter.acquisition.validation import compile_all, defects
from critter.cli import lexicon_display as display
from critter.cli.common import NEGATIVE_ANSWER, report
from critter.compiler.statements import select
from critter.errors import GrammarError, InputError
from critter.lkb.hierarchy import suggestion
from critter.notation.syntax import Declaration


def list_entries(draft: Draft, arguments: Namespace) -> int:
    senses = [sense for word in arguments.words or ["*"] for sense in draft.matching(word, arguments.lang)]
    vocabularies = [
        draft.vocabulary(language) for language in ([arguments.lang] if arguments.lang else draft.languages)
    ]
    if arguments.own:
        senses = [sense for sense in senses if is_users(draft, sense)]
    if arguments.type:
        kind = choices.require_type(vocabularies[0], arguments.type)
        senses = [sense for sense in senses if draft.vocabulary(sense.language).is_below(sense.type, kind)]
    if name := arguments.word_class:
        _require(name, "a word class", {known for vocabulary in vocabularies for known in vocabulary.categories})
        senses = [
            s for s in senses if name in draft.vocabulary(s.language).hierarchy.ancestors.get(s.entry.word_class, ())
        ]
    if name := arguments.psort:
        _require(name, "a psort or a word", {n for v in vocabularies for n in (*v.psorts, *v.by_unit, *v.by_lemma)})
        senses = [sense for sense in senses if search.inherits_from(draft.vocabulary(sense.language), sense, name)]
    for path, wanted in arguments.at:
        search.check_path(vocabularies, path, wanted)
        senses = [sense for sense in senses if search.holds_at(draft.vocabulary(sense.language), sense, path, wanted)]
    senses = list(dict.fromkeys(senses))
    if arguments.format == "json":
        display.print_json([display.summary(draft, sense) for sense in senses])
    else:
        display.print_table(display.line(draft, sense) for sense in senses)
    return _answer(bool(senses), "no entry matches.")


def show(draft: Draft, arguments: Namespace) -> int:
    senses: list[Sense] = []
    missing = False
    for word in arguments.words:
        found = draft.matching(word, arguments.lang) or _with_form(draft, word, arguments.lang)
        senses += found
        if not found:
            missing = True
            known = [lemma for language in draft.languages for lemma in draft.vocabulary(language).by_lemma]
            report(f"'{word}' is not in the lexicon{suggestion(word, known)}")
    networks = {language: Network(draft, language) for language in {sense.language for sense in senses}}
    records = [display.record(draft, sense, networks[sense.language]) for sense in dict.fromkeys(senses)]
    if arguments.format == "json":
        display.print_json(records)
    for number, record in enumerate(records if arguments.format == "text" else ()):
        print(end="\n" * bool(number))
        display.print_record(draft, record, arguments.brief)
    return NEGATIVE_ANSWER if missing else 0


def query(draft: Draft, arguments: Namespace) -> int:
    chain = [draft.relations.named(name) for name in arguments.chain]
    starts = _refs(draft, arguments.word, arguments.lang)
    wanted = set(_refs(draft, arguments.to, arguments.lang)) if arguments.to else None
    networks = {language: Network(draft, language) for language in {start.language for start in starts}}
    rows = [
        {
            "language": end.language,
            "word": display.name_of(draft, end),
            "path": [
                display.name_of(draft, start),
                *(part for name, ref in steps for part in (name, display.name_of(draft, ref))),
            ],
        }
        for start in starts
        for end, steps in networks[start.language].follow(start, chain).items()
        if wanted is None or end in wanted
    ]
    if arguments.format == "json":
        display.print_json(rows)
    else:
        display.print_table((str(row["word"]), " ".join(row["path"])) for row in rows)
    return _answer(bool(rows), "no arcs lead there.")


def types(draft: Draft, arguments: Namespace) -> int:
    language = arguments.lang or draft.languages[0]
    known = choices.categories(draft.vocabulary(language))
    if arguments.pos:
        _require(arguments.pos, "a part of speech that takes new words", set(known))
    for category in [arguments.pos] if arguments.pos else known:
        print(category)
        print_types(draft, language, category)
    return 0


def print_types(draft: Draft, language: str, category: str) -> None:
    vocabulary = draft.vocabulary(language)
    notes = {declared.name: declared.documentation for declared in select(draft.sources.below("semtypes"), Declaration)}
    # A type's own note names English words, and often says what they take.
    rows = (
        (kind, notes[kind] or ", ".join(choices.examples(vocabulary, category, kind)))
        for kind in choices.types(vocabulary, category)
    )
    display.print_table(rows, "  ")


def print_relations(draft: Draft, form: str) -> None:
    table = draft.relations
    if form == "json":
        display.print_json({"relations": [vars(r) for r in table.stated.values()], "attributes": table.attributes})
        return
    rows = [("relation", "inverse", "properties", "joins", "prompt")]
    for relation in table.stated.values():
        properties = ", ".join(name for name in ("reflexive", "symmetric", "transitive") if getattr(relation, name))
        rows.append((relation.name, relation.inverse, properties, relation.joins(), relation.prompt))
    display.print_table(rows)
    for name, values in table.attributes.items():
        print(f"attribute {name}: {', '.join(values) or 'a number'}")


def check(draft: Draft, arguments: Namespace) -> int:
    count = sum(sense.is_own for language in draft.languages for sense in draft.vocabulary(language).senses)
    report(
        f"{draft.folder}: {count} entries, {len(draft.notes.arcs)} noted arcs, {len(draft.relations.stated)} relations"
    )
    found = list(map(str, defects(draft)))
    try:
        if not found:
            compile_all(draft)
    except GrammarError as error:
        found.append(str(error))
    for defect in found:
        print(defect)
    return NEGATIVE_ANSWER if found else 0


def _with_form(draft: Draft, text: str, language: str) -> list[Sense]:
    """The senses that a word is an inflected form of."""
    language, form = draft.split_language(text, language)
    return [
        sense
        for vocabulary in map(draft.vocabulary, [language] if language else draft.languages)
        for sense in vocabulary.senses
        if sense.lemma[:1] == form[:1] and form in display.forms(vocabulary, sense).values()
    ]


def _refs(draft: Draft, text: str, language: str) -> list[Ref]:
    """The senses of a word, and the bare word where arcs have it."""
    side, word = draft.split_language(text, language)
    ends = (end for arc in draft.notes.arcs for end in (arc.source, arc.target))
    bare = [end for end in ends if end.lemma == word and not end.unit and side in ("", end.language)]
    senses = draft.matching(text, language) if bare else draft.require(text, language)
    return list(dict.fromkeys([*(sense.ref for sense in senses), *bare]))


def _require(name: str, what: str, known: set[str]) -> None:
    if name not in known:
        raise InputError(f"'{name}' is not {what}{suggestion(name, known)}")


def _answer(found: bool, otherwise: str) -> int:
    if not found:
        report(otherwise)
    return 0 if found else NEGATIVE_ANSWER
