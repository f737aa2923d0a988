"""Questions about feature structures that leave them unchanged."""

from collections.abc import Iterator, Sequence

from critter.compiler.language import CompiledLanguage
from critter.compiler.rules import CheckedRule, Choice
from critter.compiler.tables import Word
from critter.errors import Position
from critter.lkb.descriptions import SELF, Description
from critter.lkb.structures import ClashError, Node, Unifier
from critter.notation.syntax import Entry


def compatible(unifier: Unifier, first: Node, second: Node) -> bool:
    try:
        unifier.unify(first.copy({}), second.copy({}))
    except ClashError:
        return False
    return True


def stem_of(language: CompiledLanguage, word: Word) -> Node:
    return language.lexicon.descriptions(word, word.forms[0][0])[0].roots[SELF]


def words_by_entry(language: CompiledLanguage) -> Iterator[tuple[Entry, list[Word]]]:
    """Each entry, with its own word and those that lexical rules made of it."""
    words: dict[tuple[Position, str | None], list[Word]] = {}
    for word in language.lexicon.words:
        words.setdefault((word.position, word.unit), []).append(word)
    for entry in language.source.entries:
        lemma = entry.lemma.replace("*", "")
        yield entry, [word for word in words[entry.position, entry.unit] if word.lexical_rules or word.lemma == lemma]


def alternatives(unifier: Unifier, rule: CheckedRule) -> Iterator[Description]:
    """The rule's structures under each consistent way to settle its disjunctions."""
    return _settled(unifier, rule.constraints.description, rule.constraints.choices)


def _settled(unifier: Unifier, description: Description, choices: Sequence[Choice]) -> Iterator[Description]:
    if not choices:
        yield description
        return
    for branch in choices[0].branches:
        combined = description.copy()
        try:
            for variable, node in branch.description.copy().roots.items():
                unifier.unify(combined.roots.setdefault(variable, node), node)
        except ClashError:
            continue
        yield from _settled(unifier, combined, [*branch.choices, *choices[1:]])
