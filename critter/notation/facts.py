"""The facts of a language, checked against their signatures."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from critter.errors import GrammarError, Position
from critter.notation.syntax import Fact, Goals

# A last parameter that ends in "..." repeats. A parameter called Pattern is a regular expression.
SIGNATURES = {
    "start": "Category",
    "fragment": "Category",
    "transparent": "Category...",
    "anticipate": "WordCategory Argument Feature PhraseCategory",
    "unlikely_with": "Attribute Category...",
    "unlikely_alone": "WordCategory Category...",
    "concord": "Feature",
    "unmarked": "Attribute Value",
    "locales": "Locale...",
    "narrates": "Attribute Written Meant",
    "dated_by": "Predicate Type...",
    "undated_by": "Type...",
    "undated_with": "Attribute Value...",
    "timeless": "Type...",
    "ongoing": "Attribute Value Type...",
    "shares_head": "Conjunction Type...",
    "shares_attributes": "Conjunction Attribute...",
    "varies": "Unit Variant...",
    "echoes": "Unit Other...",
    "data": "Name",
    "paradigm": "Name PartOfSpeech Keys HeadWord",
    "cell": "Paradigm Tags Description",
    "property": "Paradigm Key Value",
    "guess": "Paradigm Ending Model",
    "regular": "Paradigm Tag Pattern Replacement",
    "formed_from": "Paradigm Tag Tag Pattern Replacement",
    "suffix": "Derivation Tag Ending Replacement",
    "numbers": "GroupMark DecimalMark",
    "sign": "Pattern",
    "figure": "Class Pattern",
    "verbatim": "Class Pattern",
    "token": "Class Pattern",
    "vowel": "Pattern ExceptionKey",
    "elide": "Word Elided",
    "contract": "First Second Contracted",
    "expand": "Written First Second",
    "respell": "Written Read",
    "space": "Mark Before After",
    "apostrophe": "Mark",
    "optional_accents": "Letters",
    "abbreviations": "Word...",
    "openers": "Word...",
    # For glossaries.
    "term_language": "Title...",
    "term_column": "Column Title...",
    "term_kind": "Kind PartOfSpeech Class Type",
    "term_classes": "Kind Class...",
    "term_labels": "Kind Label...",
    "term_subclass": "Class Label...",
    "term_gender": "Psort Label...",
    "term_borrowed": "Class...",
    "term_phrase": "Kind Class",
    "term_unknown": "Kind Class",
    "term_bodies": "Word...",
    "term_preposition": "Class Path",
    "term_title": "Gender Class Psort",
    "term_prefix": "Kind Prefix Psort",
    "term_leads": "Word...",
    "term_links": "Word...",
    "term_agreement": "Pattern",
    "term_plural": "Class Psort",
    "term_singular": "Pattern Replacement",
}


class Setting(NamedTuple):
    """One fact, its arguments as text."""

    values: tuple[str, ...]
    goals: Goals | None
    position: Position


class Facts:
    """The facts of one language, by name."""

    def __init__(self, facts: Iterable[Fact], signatures: Mapping[str, str] = SIGNATURES) -> None:
        self._settings: dict[str, list[Setting]] = defaultdict(list)
        for fact in facts:
            setting = Setting(tuple(map(str, fact.call.arguments)), fact.goals, fact.call.position)
            _check(fact.call.name, setting, signatures)
            self._settings[fact.call.name].append(setting)

    def all(self, name: str) -> list[Setting]:
        """Every fact of that name, in the order of the files."""
        return self._settings[name]

    def rows(self, name: str) -> list[tuple[str, ...]]:
        """The arguments of every fact of that name."""
        return [setting.values for setting in self.all(name)]

    def words(self, name: str) -> list[str]:
        """The arguments of every fact of that name, in one list."""
        return [value for row in self.rows(name) for value in row]

    def last(self, name: str, *default: str) -> tuple[str, ...]:
        """The arguments of a fact that is stated once."""
        return (self.rows(name) or [default])[-1]


def _check(name: str, setting: Setting, signatures: Mapping[str, str]) -> None:
    if name not in signatures:
        raise GrammarError(setting.position, f"'{name}' is not a known fact; a rule needs '-->' and a relation ':-'.")
    parameters = signatures[name].split()
    repeats = parameters[-1].endswith("...")
    if len(setting.values) < len(parameters) - repeats or (len(setting.values) > len(parameters) and not repeats):
        raise GrammarError(setting.position, f"this fact is written {name}({', '.join(parameters)}).")
    given = dict(zip(parameters, setting.values, strict=False))
    if "Pattern" in given:
        try:
            re.sub(given["Pattern"], given.get("Replacement", ""), "")
        except (re.error, IndexError) as error:
            raise GrammarError(setting.position, f"bad regular expression: {error}.") from None
    if given.get("HeadWord", "first") not in ("first", "last"):
        raise GrammarError(setting.position, "the word of a term that inflects is its `first` or its `last`.")
    if name == "numbers" and (len(set(setting.values)) < 2 or any(len(mark) != 1 for mark in setting.values)):
        raise GrammarError(setting.position, "the group mark and the decimal mark are two different characters.")
