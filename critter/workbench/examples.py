"""The examples in the comments of rules: `% e.g. Prices [rose].`"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from critter.compiler.sources import Sources
from critter.compiler.statements import select
from critter.errors import Position
from critter.notation.syntax import LexicalRule, Rule
from critter.workbench.suites import Item, RuleUse, Suite

SUITE_NAME = "rule-examples"
_EXAMPLE = re.compile(r"\s*%\s*e\.g\.\s+(\S.*?)\s*")


class Examples(NamedTuple):
    """The examples of a language, and the `% e.g.` lines that stand above no rule."""

    items: list[Item]
    stray: list[Position]


def example_suite(sources: Sources, folder: Path) -> Suite:
    """The examples of every language, with their accepted results kept in `folder`."""
    items = [item for language in sources.languages for item in read_examples(sources, language).items]
    return Suite(SUITE_NAME, items, folder / f"{SUITE_NAME}.accepted")


def read_examples(sources: Sources, language: str) -> Examples:
    examples = Examples([], [])
    for file in sources.below(f"grammars/{language}"):
        if not file.name.endswith(".rules"):
            continue
        lines = file.text().split("\n")
        written = {n: found[1] for n, line in enumerate(lines, 1) if (found := _EXAMPLE.fullmatch(line))}
        rules: list[Rule | LexicalRule] = [*select([file], Rule), *select([file], LexicalRule)]
        for rule in rules:
            for number in _comment_above(lines, rule.position.line):
                if number in written:
                    examples.items.append(_item(written.pop(number), Position(file.name, number), language, rule))
        examples.stray.extend(Position(file.name, number) for number in written)
    return examples


def _comment_above(lines: list[str], line: int) -> Iterator[int]:
    first = line
    while first > 1 and lines[first - 2].lstrip().startswith("%"):
        first -= 1
    yield from range(first, line)


def _item(written: str, position: Position, language: str, rule: Rule | LexicalRule) -> Item:
    name = rule.name if isinstance(rule, LexicalRule) else rule.mother.category
    use = RuleUse(rule.position, name, isinstance(rule, LexicalRule), written)
    return Item("example", position, re.sub(r"[][]", "", written), language, rule=use)
