"""The words that a grammar already has, with their types and translations: the examples that proposals follow."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from critter.acquisition.wordnet.settings import PART_OF_CATEGORY
from critter.compiler.sources import Sources
from critter.compiler.statements import LanguageSource, select
from critter.notation.syntax import Correspondence, Equation


class KnownWord(NamedTuple):
    language: str
    lemma: str
    part_of_speech: str
    word_class: str
    unit: str
    type: str
    # False for a synonym, which takes the unit of another entry.
    declares: bool
    # True where the class alone does not describe it, as with a verb that names its preposition.
    has_equations: bool
    layer: int


Unit = tuple[str, str]


class Vocabulary:
    """Words of all languages. `pairs` are the units, each with its language, that translate one another."""

    def __init__(self, words: Iterable[KnownWord], pairs: Iterable[tuple[Unit, Unit]]) -> None:
        self.words = list(words)
        self._pairs = list(pairs)
        self._by_lemma: dict[tuple[str, str], list[KnownWord]] = {}
        self._declaring = {(word.language, word.unit): word for word in self.words if word.declares}
        self._partners: dict[Unit, list[Unit]] = {}
        for word in self.words:
            self._by_lemma.setdefault((word.language, word.lemma), []).append(word)
        for first, second in self._pairs:
            self._partners.setdefault(first, []).append(second)
            self._partners.setdefault(second, []).append(first)

    def entries(self, language: str, lemma: str, part_of_speech: str | None = None) -> list[KnownWord]:
        found = self._by_lemma.get((language, lemma), ())
        return [word for word in found if part_of_speech in (None, word.part_of_speech)]

    def translations(self, word: KnownWord, language: str) -> list[str]:
        units = self._partners.get((word.language, word.unit), ())
        return [self._declaring[unit].lemma for unit in units if unit[0] == language and unit in self._declaring]

    def members(self, language: str) -> list[tuple[str, str]]:
        """The lemma and type of each unit of a language, the user's own aside."""
        return [(w.lemma, w.type) for w in self.words if w.language == language and w.declares and not w.layer]

    def without(self, language: str, lemmas: Collection[str]) -> "Vocabulary":
        """As it would be without any sense of these lemmas, their synonyms, or whatever transfer links to them."""
        gone = [(language, word.unit) for lemma in lemmas for word in self.entries(language, lemma)]
        seen = set(gone)
        for unit in gone:
            gone += (fresh := [partner for partner in self._partners.get(unit, ()) if partner not in seen])
            seen.update(fresh)
        return Vocabulary((word for word in self.words if (word.language, word.unit) not in seen), self._pairs)


def read_vocabulary(sources: Sources) -> Vocabulary:
    words = [word for language in sources.languages for word in _words(LanguageSource(sources, language))]
    pairs = [
        ((first, entry.sides[0].name), (second, entry.sides[1].name))
        for first, second in sources.pairs
        for entry in select(sources.below(f"transfer/{first}-{second}"), Correspondence)
        if not any(side.is_variable or any(not child.is_variable for _, child in side.arcs) for side in entry.sides)
    ]
    return Vocabulary(words, pairs)


def _words(language: LanguageSource) -> Iterator[KnownWord]:
    concepts = language.ontology.ancestors.keys() - language.ontology.units
    types = {entry.unit: entry.type for entry in language.entries if entry.type and entry.type in concepts}
    parts: dict[str, str | None] = {}
    for entry in language.entries:
        if entry.word_class not in parts:
            language.system.hierarchy.require(entry.word_class, entry.position)
            parts[entry.word_class] = PART_OF_CATEGORY.get(language.category_of(entry.word_class, entry.position))
        if (part := parts[entry.word_class]) and entry.unit and entry.unit in types:
            yield KnownWord(
                language.name,
                entry.lemma.replace("*", ""),
                part,
                entry.word_class,
                entry.unit,
                types[entry.unit],
                entry.type is not None,
                any(isinstance(goal, Equation) for goal in entry.goals),
                entry.layer,
            )
