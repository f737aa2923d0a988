"""What a word may be: the types of a part of speech, and the classes, features and prepositions of a type."""

from collections import Counter
from typing import NamedTuple

from critter.acquisition.draft import Sense, Vocabulary
from critter.acquisition.expansion import Expansion, expand
from critter.acquisition.tables import Feature, PrepositionPlace
from critter.errors import InputError, Position
from critter.lkb.hierarchy import suggestion
from critter.lkb.psorts import SENSE
from critter.notation.syntax import Entry

YES_NO = ("yes", "no")
NEW = Position("new entry", 0)


class Question(NamedTuple):
    feature: Feature
    values: tuple[str, ...]
    present: str | None


def categories(vocabulary: Vocabulary, kind: str = "") -> list[str]:
    """The parts of speech that take new words; with a type, those that have words of it, commonest first."""
    known = vocabulary.source.word_categories
    allowed = [name for name in vocabulary.profile.open_categories if name in known] or known
    if not kind:
        return allowed
    counts = Counter(sense.category for sense in _kin(vocabulary, kind, allowed))
    return [name for name, _ in counts.most_common()]


def _kin(vocabulary: Vocabulary, kind: str, wanted: list[str]) -> list[Sense]:
    """The words of a type; where it has none, those below the nearest type above it that has some."""
    senses = [s for s in vocabulary.senses if s.category in wanted and s.entry.type and not s.is_own]
    if exact := [sense for sense in senses if sense.type == kind]:
        return exact
    ancestors = vocabulary.source.ontology.ancestors
    for above in sorted(ancestors[kind], key=lambda name: -len(ancestors[name]))[:-1]:
        if found := [sense for sense in senses if vocabulary.is_below(sense.type, above)]:
            return found
    return []


def types(vocabulary: Vocabulary, category: str) -> list[str]:
    """The types that words of this part of speech have, in the order of their files."""
    used = {sense.type for sense in vocabulary.senses if sense.category == category and sense.entry.type}
    return [name for name in vocabulary.source.ontology.positions if name in used]


def require_type(vocabulary: Vocabulary, name: str) -> str:
    ontology = vocabulary.source.ontology
    known = [kind for kind in ontology.ancestors if kind not in ontology.units and kind.isupper()]
    if name.upper() not in known:
        raise InputError(f"'{name}' is not a semantic type{suggestion(name.upper(), known)}")
    return name.upper()


def examples(vocabulary: Vocabulary, category: str, kind: str, count: int = 4) -> list[str]:
    return [s.lemma for s in vocabulary.senses if (s.category, s.entry.type) == (category, kind)][:count]


def classes(vocabulary: Vocabulary, category: str, kind: str) -> list[str]:
    """The classes that words of this type have, likeliest first."""
    counts = Counter(sense.entry.word_class for sense in _kin(vocabulary, kind, [category]))
    return sorted(counts, key=lambda name: (name in vocabulary.profile.never_assumed, -counts[name]))


def questions(vocabulary: Vocabulary, entry: Entry, kind: str) -> list[Question]:
    """The features that the entry's part of speech has, then those of its type."""
    hierarchy, expansion = vocabulary.hierarchy, expand(vocabulary, entry)
    category = vocabulary.categories[entry.word_class]
    of_type = hierarchy.appropriate(kind) if kind in hierarchy.ancestors else []
    features = [feature for feature in vocabulary.profile.features if category in feature.categories]
    features += [Feature(name, name.capitalize() + " of '{}'", [category], f"{SENSE}.{name}") for name in of_type]
    return [question for feature in features if (question := _question(vocabulary, entry, expansion, feature))]


def _question(vocabulary: Vocabulary, entry: Entry, expansion: Expansion, feature: Feature) -> Question | None:
    if feature.psort:
        known = feature.psort in vocabulary.psorts
        return Question(feature, YES_NO, YES_NO[feature.psort not in entry.psorts]) if known else None
    hierarchy, steps = vocabulary.hierarchy, feature.path.split(".")
    if not all(step in hierarchy.introducer for step in steps):
        return None
    return Question(feature, hierarchy.values(hierarchy.value_type[steps[-1]]), expansion.value(feature.path))


def preposition_place(vocabulary: Vocabulary, entry: Entry, kind: str) -> PrepositionPlace | None:
    above = vocabulary.hierarchy.ancestors.get(entry.word_class, frozenset())
    for place in vocabulary.profile.prepositions:
        fits = not place.types or any(vocabulary.is_below(kind, name) for name in place.types)
        if fits and not above.isdisjoint(place.classes):
            return place if place.path.partition(".")[0] in vocabulary.hierarchy.introducer else None
    return None


def prepositions(vocabulary: Vocabulary, place: PrepositionPlace) -> list[str]:
    markers = [sense for sense in vocabulary.senses if sense.category == vocabulary.profile.marker_category]
    fitting = [m for m in markers if not place.needs or expand(vocabulary, m.entry).value(place.needs) == "yes"]
    return list(dict.fromkeys(marker.lemma for marker in fitting))
