"""Changes to one entry: its features, forms, restrictions and parent."""

import re
from collections.abc import Sequence
from dataclasses import replace

from critter.acquisition.choices import NEW, YES_NO, preposition_place, prepositions, questions
from critter.acquisition.draft import Sense, Vocabulary, clean
from critter.acquisition.expansion import cases, expand, is_link, parents
from critter.errors import GrammarError, InputError
from critter.limits import MAX_LEMMA_LENGTH
from critter.lkb.hierarchy import STRING, suggestion
from critter.lkb.psorts import SENSE
from critter.notation.builder import unit_name
from critter.notation.syntax import Call, Entry, Equation, Path, TypeTest


def checked_word(text: str) -> str:
    word = clean(text)
    if not re.search(r"[^\W\d_]", word) or not word.isprintable() or re.search(r'["\\<>#?]', word):
        raise InputError(f'{text!r} cannot be a word: it needs a letter, and none of " \\ < > # ?.')
    if len(word) > MAX_LEMMA_LENGTH:
        raise InputError(f"a word or term has at most {MAX_LEMMA_LENGTH} characters.")
    return word


def written_lemma(vocabulary: Vocabulary, category: str, text: str) -> tuple[str, dict[str, str]]:
    """The lemma, with a star on each word that inflects, and the features that its prefix stood for."""
    lemma, features, profile = checked_word(text), {}, vocabulary.profile
    for feature in (feature for feature in profile.features if category in feature.categories):
        if prefix := next((p for p in feature.prefixes if lemma.startswith(p) and lemma != p), None):
            lemma, features[feature.name] = lemma.removeprefix(prefix), YES_NO[0]
    words = lemma.split()
    if "*" not in lemma and category in profile.agreeing_categories:
        end = next((n for n, word in enumerate(words) if n and re.match(profile.agreement_stops, word)), len(words))
        lemma = " ".join([*(f"{word}*" for word in words[:end]), *words[end:]]) if end > 1 else lemma
    return lemma, features


def fresh_unit(vocabulary: Vocabulary, lemma: str) -> str:
    """No packaged unit ends in _own, so an upgrade cannot bring one of the same name."""
    base = f"{unit_name(lemma)}_own".lstrip("'-")
    names = (base + (str(n) if n > 1 else "") for n in range(1, len(vocabulary.by_unit) + 2))
    return next(name for name in names if name not in vocabulary.by_unit)


def with_value(vocabulary: Vocabulary, entry: Entry, path: str, value: str | None) -> Entry:
    """With None, the entry no longer states the path."""
    left, hierarchy = Path(tuple(path.split("."))), vocabulary.hierarchy
    kept = tuple(goal for goal in entry.goals if not (isinstance(goal, Equation) and goal.left == left))
    if value is None:
        return replace(entry, goals=kept)
    is_text = hierarchy.value_type[left.parts[-1]] == STRING
    return replace(entry, goals=(*kept, Equation(left, "=", value if is_text else Path((value,)), None, NEW)))


def with_feature(vocabulary: Vocabulary, entry: Entry, kind: str, name: str, value: str) -> Entry:
    """`name` is one of the entry's questions, or a path. An empty value takes the setting away."""
    asked = {question.feature.name: question for question in questions(vocabulary, entry, kind)}
    hierarchy = vocabulary.hierarchy
    if name in asked:
        feature, allowed = asked[name].feature, asked[name].values
        path, psort = feature.path, feature.psort
    elif name.partition(".")[0] in hierarchy.appropriate(entry.word_class) and all(
        step in hierarchy.introducer for step in name.split(".")
    ):
        path, psort = name, ""
        value_type = hierarchy.value_type[name.rpartition(".")[2]]
        if not (allowed := hierarchy.values(value_type)) and value_type != STRING:
            raise InputError(
                f"'{name}' holds further features; set one of {', '.join(hierarchy.appropriate(value_type))}."
            )
    else:
        offer = f"it takes {', '.join(asked)}" if asked else "it takes none"
        raise InputError(f"'{name}' is not a feature of a {entry.word_class} of type {kind}; {offer}.")
    value = one_of(value, allowed, name) if value and allowed else value and checked_word(value)
    if psort:
        others = tuple(other for other in entry.psorts if other != psort)
        return replace(entry, psorts=(*others, psort) if value == YES_NO[0] else others)
    return with_value(vocabulary, entry, path, value or None)


def one_of(given: str, allowed: Sequence[str], name: str) -> str:
    """A value, from its first letters or from a longer spelling: `f` and `feminine` are both `fem`."""
    wanted = given.casefold()
    close = [v for v in allowed if v.casefold() == wanted] or [v for v in allowed if v.casefold().startswith(wanted)]
    close = close or [v for v in allowed if len(v) > 2 and wanted.startswith(v.casefold()) and wanted.isalpha()]
    if len(close) != 1:
        raise InputError(f"'{given}' is not a value of {name}; choose among {', '.join(close or allowed)}.")
    return close[0]


def form_names(vocabulary: Vocabulary, entry: Entry) -> dict[str, str]:
    """The tags of the forms that the grammar uses, by their descriptions."""
    paradigm = expand(vocabulary, entry).inflected.paradigm
    cells = [cell for cell in vocabulary.morphology.cells[1:] if cell.paradigm == paradigm and cell.goals is not None]
    return {cell.description: cell.tags[0] for cell in cells if len(cell.tags) == 1}


def with_form(vocabulary: Vocabulary, entry: Entry, name: str, form: str) -> Entry:
    """`name` describes a form, as `show` does, or is `like` for a word that inflects the same way."""
    if name == "like":
        kept = tuple(goal for goal in entry.goals if not (isinstance(goal, Call) and goal.name == "inflects_like"))
        return replace(entry, goals=(*kept, Call("inflects_like", (checked_word(form),), NEW)) if form else kept)
    names = form_names(vocabulary, entry)
    if (tag := names.get(name, name)) not in names.values():
        raise InputError(f"'{entry.lemma}' has no form '{name}'; it has {'; '.join(names) or 'only one'}.")
    kept = tuple(g for g in entry.goals if not (isinstance(g, Call) and g.name == "form" and g.arguments[0] == tag))
    return replace(entry, goals=(*kept, Call("form", (tag, checked_word(form)), NEW)) if form else kept)


def with_restriction(vocabulary: Vocabulary, entry: Entry, kind: str, slot: str, types: str) -> Entry:
    """A restriction narrows what the schemas of the type allow. `types` are separated by | or commas."""
    ontology = vocabulary.source.ontology
    slots = {name: case for case in cases(vocabulary, entry, kind) for name in (case.slot, case.argument)}
    if slot not in slots:
        raise InputError(f"'{entry.lemma}' has no {slot}; it has {', '.join(list(slots)[::2]) or 'no argument'}.")
    case, wanted = slots[slot], tuple(name.upper() for name in re.findall(r"[^|,\s]+", types))
    for name in wanted:
        try:
            members = ontology.expand([name], NEW)
        except GrammarError as error:
            raise InputError(error.cause) from None
        if not any(vocabulary.is_below(a, b) or vocabulary.is_below(b, a) for a in members for b in case.types):
            raise InputError(f"the {case.slot} of a {kind} is one of {', '.join(case.types)}, and never {name}.")
    path = Path((case.argument,))
    kept = tuple(goal for goal in entry.goals if not (isinstance(goal, TypeTest) and goal.path == path))
    return replace(entry, goals=(*kept, TypeTest(path, wanted, False, NEW)) if wanted else kept)


def with_preposition(vocabulary: Vocabulary, entry: Entry, kind: str, preposition: str | None) -> Entry:
    if (place := preposition_place(vocabulary, entry, kind)) is None:
        raise InputError(f"'{entry.lemma}' is of the class {entry.word_class}, which takes no preposition.")
    if preposition is not None:
        if preposition not in (known := prepositions(vocabulary, place)):
            raise InputError(f"the preposition of '{entry.lemma}' is one of {', '.join(known)}, not '{preposition}'.")
        return with_value(vocabulary, entry, place.path, preposition)

    def states_it(name: str) -> bool:
        goals = vocabulary.psorts[name].goals if name in vocabulary.psorts else ()
        return any(isinstance(goal, Equation) and str(goal.left) == place.path for goal in goals)

    psorts = tuple(name for name in entry.psorts if not states_it(name))
    return with_value(vocabulary, replace(entry, psorts=psorts), place.path, None)


def can_inherit(vocabulary: Vocabulary, sense: Sense, parent: Sense) -> bool:
    """An entry inherits from its first genus, where its type lies below that of the genus."""
    has_parent = any(name in vocabulary.by_unit and name not in vocabulary.psorts for name in parents(sense.entry))
    is_named = parent.entry.unit in vocabulary.by_unit and parent.entry.unit not in vocabulary.psorts
    may_change = sense.is_own or bool(sense.entry.type)
    return may_change and is_named and not has_parent and vocabulary.is_below(sense.type, parent.type)


def with_parent(vocabulary: Vocabulary, entry: Entry, parent: Entry) -> Entry:
    """A parent of another class gives only its sense. Gender and the like stay the word's own."""
    unit = parent.unit or ""
    alone = expand(vocabulary, entry)
    if vocabulary.by_unit[unit].entry.word_class == entry.word_class:
        child = replace(entry, psorts=(*entry.psorts, unit))
        # A psort of its own may disagree with the parent, and two psorts may not.
        if _expands(vocabulary, child):
            inherited = expand(vocabulary, child)
            for path in vocabulary.profile.uninherited:
                if (value := alone.value(path)) and value != inherited.value(path):
                    child = with_value(vocabulary, child, path, value)
            return child
    return replace(entry, goals=(*entry.goals, Equation(Path((SENSE,)), "<", Path((unit, SENSE)), None, NEW)))


def without_parent(entry: Entry, unit: str) -> Entry:
    def names_it(goal: object) -> bool:
        return is_link(goal) and isinstance(goal, Equation) and str(goal.right).partition(".")[0] == unit

    psorts = tuple(name for name in entry.psorts if name != unit)
    return replace(entry, psorts=psorts, goals=tuple(goal for goal in entry.goals if not names_it(goal)))


def require_class(vocabulary: Vocabulary, name: str) -> str:
    if name not in vocabulary.categories:
        raise InputError(
            f"'{name}' is not a word class of '{vocabulary.language}'{suggestion(name, vocabulary.categories)}"
        )
    return name


def _expands(vocabulary: Vocabulary, entry: Entry) -> bool:
    try:
        expand(vocabulary, entry)
    except GrammarError:
        return False
    return True
