"""The examples in the comments of rules: `% e.g. Prices [rose].`"""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from critter.compiler.sources import SourceFile, Sources
from critter.compiler.statements import select
from critter.errors import Position
from critter.notation.syntax import LexicalRule, Rule
from critter.workbench.suites import EXAMPLES, Item, RuleUse, Suite

_EXAMPLE = re.compile(r"\s*%\s*e\.g\.\s+(\S.*?)\s*")


class Examples(NamedTuple):
    """The examples of a language, and the `% e.g.` lines that stand above no rule."""

    items: list[Item]
    stray: list[Position]


def example_suite(sources: Sources, folder: Path) -> Suite:
    """The examples of every language, with their accepted results kept in `folder`."""
    items = [item for language in sources.languages for item in read_examples(sources, language).items]
    return Suite(EXAMPLES, items, folder / f"{EXAMPLES}.accepted")


def rule_files(sources: Sources, language: str) -> list[SourceFile]:
    return [file for file in sources.below(f"grammars/{language}") if file.name.endswith(".rules")]


def read_examples(sources: Sources, language: str) -> Examples:
    examples = Examples([], [])
    seen: Counter[tuple[str, str]] = Counter()
    for file in rule_files(sources, language):
        lines = file.text().split("\n")
        written = {n: found[1] for n, line in enumerate(lines, 1) if (found := _EXAMPLE.fullmatch(line))}
        rules: list[Rule | LexicalRule] = [*select([file], Rule), *select([file], LexicalRule)]
        for rule in rules:
            name = rule.name if isinstance(rule, LexicalRule) else rule.mother.category
            for number in _comment_above(lines, rule.position.line):
                if text := written.pop(number, None):
                    seen[name, text] += 1
                    use = RuleUse(rule.position, name, isinstance(rule, LexicalRule), text, seen[name, text])
                    segment = re.sub(r"[][]", "", text)
                    examples.items.append(Item("example", Position(file.name, number), segment, language, rule=use))
        examples.stray.extend(Position(file.name, number) for number in written)
    return examples


def _comment_above(lines: list[str], line: int) -> Iterator[int]:
    first = line
    while first > 1 and lines[first - 2].lstrip().startswith("%"):
        first -= 1
    yield from range(first, line)
