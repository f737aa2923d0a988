"""The rules, rewordings and transfer entries that a run never needed."""

from collections.abc import Iterable
from typing import NamedTuple

from critter.compiler.statements import select
from critter.errors import Position
from critter.notation.syntax import LexicalRule, Rewording
from critter.pipeline.grammar import Grammar
from critter.pipeline.trees import Tree
from critter.workbench.examples import rule_files


class Unused(NamedTuple):
    """What went unused, of `total` statements of one kind."""

    kind: str
    total: int
    positions: list[Position]


class Usage:
    """Collects the trees and transfers of a run."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._positions: set[Position | None] = set()
        self._lexical_rules: set[tuple[str, str]] = set()

    def add_tree(self, language: str, tree: Tree) -> None:
        for part in tree.walk():
            self._positions.add(part.position)
            self._lexical_rules.update((language, name) for name in part.lexical_rules)

    def add_entries(self, positions: Iterable[Position]) -> None:
        self._positions.update(positions)

    def unused(self) -> list[Unused]:
        """The rules for fragments are left out: no item that passes can use them."""
        grammar, found = self._grammar, []
        for name in grammar.sources.languages:
            tables = grammar.language(name).tables
            used = {s.position: s.position in self._positions for s in tables.shapes if s.category != tables.fragment}
            for rule in select(rule_files(grammar.sources, name), LexicalRule):
                used[rule.position] = (name, rule.name) in self._lexical_rules
            found.append(Unused(f"{name} rules", len(used), sorted(p for p in used if not used[p])))
            if rewordings := {rule.position for rule in select(rule_files(grammar.sources, name), Rewording)}:
                found.append(Unused(f"{name} rewordings", len(rewordings), sorted(rewordings - self._positions)))
        for pair in grammar.sources.pairs:
            entries = set(grammar.direction(*pair).positions)
            found.append(Unused(f"{'-'.join(pair)} transfer entries", len(entries), sorted(entries - self._positions)))
        return found
