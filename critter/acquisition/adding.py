"""Adds a word: an entry in each language that lacks it, and the transfer entry between them."""

from dataclasses import dataclass, field, replace

from critter.acquisition import choices, entries, linking, writing
from critter.acquisition.draft import Draft, Sense, Vocabulary, is_plain
from critter.acquisition.editing import Details, describe
from critter.acquisition.expansion import cases
from critter.acquisition.lemmas import lemmas
from critter.acquisition.network import TAXONOMY
from critter.acquisition.notes import Arc, Ref
from critter.errors import InputError
from critter.notation.syntax import Entry


@dataclass
class NewWord:
    """A word in both languages, by language. `kind_of` is a word of the first of them.

    The type may be left to `kind_of`, or to a side that the lexicon has. Such a side keeps its translation, unless
    `prefer` names the other language. `category` is the part of speech, which the type usually settles.
    """

    sides: dict[str, Details]
    type: str = ""
    category: str = ""
    kind_of: str = ""
    prefer: set[str] = field(default_factory=set)


def add(draft: Draft, word: NewWord) -> Draft:
    return added(draft, word)[0]


def added(draft: Draft, word: NewWord) -> tuple[Draft, dict[str, Ref]]:
    """The new draft, and the word's sense in each language."""
    if set(word.sides) != set(draft.languages):
        raise InputError(f"a new word needs its lemma in {' and in '.join(draft.languages)}.")
    category, kind, genus = settle(draft, word)
    known = {language: known_sense(draft, language, d, category, kind) for language, d in word.sides.items()}
    present = [sense for sense in known.values() if sense]
    if len(present) == 2 and all(_is_written_for(draft, *senses) for senses in (present, present[::-1])):
        raise InputError(f"{present[0]} and {present[1]} translate each other already; `edit` changes them.")
    # A side that is new has no other translation, and two known sides are paired to be used.
    written = {side for side in known if side in word.prefer or len(present) != 1 or known[side]}
    refs: dict[str, Ref] = {}
    for language, details in word.sides.items():
        model = draft.existing(next(iter(refs.values()))) if refs else next(iter(present), None)
        if sense := known[language]:
            draft, refs[language] = _own_unit(draft, sense)
        else:
            draft, refs[language], details = _entered(draft, language, details, category, kind, model, genus)
        draft = describe(draft, refs[language], replace(details, word_class="", links=[]))
        if not sense and (parent := genus.get(language)):
            draft = linking.link(draft, Arc(refs[language], draft.relations.with_role(TAXONOMY).name, parent))
        draft = describe(draft, refs[language], Details(links=details.links), complete=True)
        draft = linking.bind(draft, draft.existing(refs[language]))
    return _paired(draft, {language: ref.unit for language, ref in refs.items()}, written), refs


def retranslate(draft: Draft, ref: Ref, translation: str) -> Draft:
    """From now on the sense is written with this word, which is added if it is new."""
    sense, other = draft.existing(ref), draft.other(ref.language)
    if not sense.entry.type:
        raise InputError(f"{sense} is translated as the word that it is a synonym of; edit that one, or use `add`.")
    details = Details(translation)
    if known := known_sense(draft, other, details, sense.category, sense.type):
        draft, partner = _own_unit(draft, known)
    else:
        draft, partner, details = _entered(draft, other, details, sense.category, sense.type, sense, {})
        draft = describe(draft, partner, details, complete=True)
    written = {other} if known and draft.translations(draft.existing(partner)) else {other, ref.language}
    return _paired(draft, {ref.language: ref.unit, other: partner.unit}, written)


def settle(draft: Draft, word: NewWord) -> tuple[str, str, dict[str, Ref]]:
    """The part of speech, the type, and the genus in each language."""
    language = next(iter(word.sides))
    vocabulary, category = draft.vocabulary(language), word.category
    for side, details in word.sides.items():
        if details.word_class:
            of_side = draft.vocabulary(side)
            category = category or of_side.categories[entries.require_class(of_side, details.word_class)]
    if category and category not in (allowed := choices.categories(vocabulary)):
        raise InputError(f"new words are of these parts of speech: {', '.join(allowed)}; not '{category}'.")
    kind = choices.require_type(vocabulary, word.type) if word.type else ""
    genus: dict[str, Ref] = {}
    if word.kind_of:
        side, lemma = draft.split_language(word.kind_of, language)
        senses = draft.matching(lemma, side) if kind else draft.require(lemma, side)
        fitting = [s for s in senses if s.entry.unit and s.category == (category or s.category)]
        if senses and not fitting:
            raise InputError(f"'{lemma}' is not a {category or 'word with a meaning of its own'}.")
        if fitting:
            fitting = [s for s in fitting if vocabulary.is_below(kind, s.type)] or fitting
            parent = linking.only([s for s in fitting if _may_be(draft, word, s.category)] or fitting, word.kind_of)
            category, kind = parent.category, kind or parent.type
            partners = [partner for partner in draft.translations(parent) if partner.category == category]
            genus = {sense.language: sense.ref for sense in (parent, *partners[:1])}
        else:
            genus = {side: Ref(side, entries.checked_word(lemma))}
    if not kind:
        category, kind = _of_known_side(draft, word, category)
    possible = choices.categories(vocabulary, kind)
    if not possible or (category and category not in possible):
        raise InputError(f"no {category or 'new word'} has the type {kind}; `types` lists those that fit.")
    return category or possible[0], kind, genus


def known_sense(draft: Draft, language: str, details: Details, category: str, kind: str) -> Sense | None:
    vocabulary = draft.vocabulary(language)
    lemma, features = entries.written_lemma(vocabulary, category, details.lemma)
    for sense in vocabulary.by_lemma.get(lemma.replace("*", ""), ()):
        if (sense.category, sense.type) == (category, kind) and details.word_class in ("", sense.entry.word_class):
            asked = [q for q in choices.questions(vocabulary, sense.entry, kind) if q.feature.prefixes]
            if all(q.present == (features | details.features).get(q.feature.name, choices.YES_NO[1]) for q in asked):
                return sense
    return None


def fitting_classes(draft: Draft, language: str, category: str, kind: str, model: Sense | None) -> list[str]:
    """The classes of the type that have the arguments of the word's other side, likeliest first."""
    vocabulary = draft.vocabulary(language)
    names = choices.classes(vocabulary, category, kind)
    if model is None:
        return names
    wanted = _arguments(draft.vocabulary(model.language), model.entry.word_class, kind)
    fitting = [name for name in names if _arguments(vocabulary, name, kind) == wanted] or names
    is_usual = model.entry.word_class not in vocabulary.profile.never_assumed
    return sorted(fitting, key=lambda name: not (is_usual and name == model.entry.word_class))


def default_class(draft: Draft, language: str, names: list[str], model: Sense | None, genus: Ref | None) -> str:
    """That of the genus, unless the other side has set an example."""
    parent = draft.sense(genus) if genus else None
    name = parent.entry.word_class if parent else ""
    is_usual = name not in draft.vocabulary(language).profile.never_assumed
    return name if name in names and is_usual and not (model and model.entry.word_class == names[0]) else names[0]


def _may_be(draft: Draft, word: NewWord, category: str) -> bool:
    """Whether the inflection data allows both sides this part of speech, as far as it knows them."""
    readings = (lemmas(draft.vocabulary(language), details.lemma) for language, details in word.sides.items())
    return all(not found or category in (name for _, name in found) for found in readings)


def _arguments(vocabulary: Vocabulary, word_class: str, kind: str) -> set[str]:
    example = next((s.entry for s in vocabulary.senses if s.entry.word_class == word_class and not s.is_own), None)
    entry = Entry(example.lemma if example else word_class, word_class, None, None, (), (), choices.NEW)
    return {case.argument for case in cases(vocabulary, entry, kind)}


def _of_known_side(draft: Draft, word: NewWord, category: str) -> tuple[str, str]:
    known = [
        {(s.category, s.type) for s in senses if s.entry.unit and s.category == (category or s.category)}
        for language, details in word.sides.items()
        if (senses := draft.vocabulary(language).by_lemma.get(entries.checked_word(details.lemma)))
    ]
    if known and len(shared := set.intersection(*known)) == 1:
        return shared.pop()
    raise InputError("say what the word means: give a known word that it is a kind of, or its type (see `types`).")


def _entered(
    draft: Draft, language: str, details: Details, category: str, kind: str, model: Sense | None, genus: dict[str, Ref]
) -> tuple[Draft, Ref, Details]:
    vocabulary = draft.vocabulary(language)
    if not (names := fitting_classes(draft, language, category, kind, model)) and not details.word_class:
        raise InputError(f"no {category} of '{language}' has the type {kind}; give the class of '{details.lemma}'.")
    word_class = details.word_class or default_class(draft, language, names, model, genus.get(language))
    lemma, features = entries.written_lemma(vocabulary, vocabulary.categories[word_class], details.lemma)
    unit = entries.fresh_unit(vocabulary, lemma)
    draft = draft.with_entry(language, Entry(lemma, word_class, unit, kind, (), (), choices.NEW))
    return draft, Ref(language, lemma.replace("*", ""), unit), replace(details, features=features | details.features)


def _own_unit(draft: Draft, sense: Sense) -> tuple[Draft, Ref]:
    """A synonym is never written, so it gets a unit of its own, which keeps the translation that it had."""
    if sense.entry.type or sense.entry.unit not in draft.vocabulary(sense.language).by_unit:
        return draft, sense.ref
    unit = entries.fresh_unit(draft.vocabulary(sense.language), sense.lemma)
    partners = draft.translations(sense)
    draft = draft.with_entry(sense.language, replace(sense.entry, unit=unit, type=sense.type))
    for partner in partners[:1]:
        draft = draft.with_pair({sense.language: unit, partner.language: partner.ref.unit}, {sense.language})
    return draft, sense.ref._replace(unit=unit)


def _is_written_for(draft: Draft, sense: Sense, partner: Sense) -> bool:
    return [found.ref for found in draft.translations(sense)[:1]] == [partner.ref]


def _paired(draft: Draft, units: dict[str, str], written: set[str]) -> Draft:
    """The first of the user's transfer entries would win, so those that this one outdoes become rare."""
    wanted = [units[language] for language in draft.languages]
    rare = [language not in written for language in draft.languages]
    # From the last up, so that an edit does not move the lines still to come.
    for pair in reversed([pair for pair in draft.pairs if pair.layer]):
        names = [side.name for side in pair.sides]
        if is_plain(pair) and names == wanted:
            rare = [new and old for new, old in zip(rare, pair.rare, strict=True)]
            draft = draft.with_statement(pair, None)
        elif is_plain(pair):
            marks = [pair.rare[n] or (draft.languages[n] in written and names[1 - n] == wanted[1 - n]) for n in (0, 1)]
            draft = draft if tuple(marks) == pair.rare else draft.with_statement(pair, writing.pair_text(names, marks))
    return draft.with_pair(
        units, {language for language, is_rare in zip(draft.languages, rare, strict=True) if is_rare}
    )
