"""Regression suites: the plain files in which a linguist says what is correct. docs/regression.md gives the format."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from critter.documents.files import decode
from critter.errors import InputError, Position
from critter.lkb.hierarchy import suggestion
from critter.pipeline.grammar import Grammar
from critter.semantics import penman_format
from critter.workbench.canonical import canonical

FORMAT_VERSION = 1
SUFFIX = ".suite"
# The suite that the examples in the comments of the rules make up.
EXAMPLES = "rule-examples"
_FORMAT_LINE = re.compile(r"%! *format +(\d{1,9})")
_LINE = re.compile(r"(?:(?P<role>from|to|meaning) +|(?P<star>\*) *)?(?P<name>[\w-]+) *:(?P<text>.*)")
_ROLES = "'L:', 'from L:', 'to L:', '* L:', 'meaning L:' or 'locale:', where L is a language"


class RuleUse(NamedTuple):
    """The rule that an example is for, and the example as written, with its brackets."""

    position: Position
    # The rule's category, or the name of a lexical rule.
    name: str
    lexical: bool
    written: str
    # Counts the examples that have the same name and text.
    occurrence: int = 1


@dataclass(frozen=True)
class Item:
    """One sentence, and what must become of it."""

    kind: Literal["translate", "parse", "reject", "example"]
    position: Position
    text: str
    source: str
    target: str | None = None
    locale: str | None = None
    correct: tuple[str, ...] = ()
    # The meaning of the best reading, as `canonical` writes it.
    meaning: str | None = None
    rule: RuleUse | None = None

    @property
    def name(self) -> str:
        """What tells the item from the others of its suite, wherever in the file it is moved."""
        if self.rule:
            repeat = f" ({self.rule.occurrence})" * (self.rule.occurrence > 1)
            return f"{self.source} {self.rule.name}{repeat}: {self.rule.written}"
        route = ">".join(filter(None, (self.source, self.target))) + (f" {self.locale}" if self.locale else "")
        return f"{'* ' * (self.kind == 'reject')}{route}: {self.text}"


class Suite(NamedTuple):
    """Items, and the file that holds their last accepted results."""

    name: str
    items: list[Item]
    accepted: Path


@dataclass
class _Line:
    role: str
    name: str
    text: str
    position: Position


def find_suites(paths: Sequence[Path]) -> list[Path]:
    """The files named, and the suites in and below the folders named."""
    found: dict[Path, Path] = {}
    for path in paths:
        files = sorted(path.rglob(f"*{SUFFIX}")) if path.is_dir() else [path]
        if not files:
            raise InputError(f"{path} holds no {SUFFIX} file.")
        for file in files:
            found.setdefault(file.resolve(), file)
    return list(found.values())


def read_suite(path: Path, grammar: Grammar) -> Suite:
    if path.suffix != SUFFIX:
        raise InputError(f"{path}: a suite is a {SUFFIX} file, or a folder of them.")
    if path.stem == EXAMPLES:
        raise InputError(f"{path}: the name '{EXAMPLES}' is kept for the examples of the rules; rename this suite.")
    shown = str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)
    text = decode(path.read_bytes(), shown)
    if (stated := _FORMAT_LINE.match(text)) and int(stated[1]) > FORMAT_VERSION:
        cause = f"this suite is in format {stated[1]}, and this Critter reads up to {FORMAT_VERSION}; upgrade Critter."
        raise InputError(f"{shown}:1: {cause}")
    items: dict[str, Item] = {}
    for block in _blocks(text, shown, grammar.sources.languages):
        for item in _items(block, grammar):
            if (first := items.setdefault(item.name, item)) is not item:
                raise InputError(f"{item.position}: this sentence is already tested at line {first.position.line}.")
    return Suite(path.stem, list(items.values()), path.with_suffix(".accepted"))


def _blocks(text: str, file: str, languages: list[str]) -> Iterator[list[_Line]]:
    block: list[_Line] = []
    for number, line in enumerate([*text.split("\n"), ""], 1):
        if not line.strip():
            if block:
                yield block
            block = []
        elif line.lstrip().startswith("%"):
            continue
        elif line[0].isspace() and block:
            block[-1].text = f"{block[-1].text} {line.strip()}".strip()
        else:
            block.append(_line(line, Position(file, number), languages))


def _line(line: str, position: Position, languages: list[str]) -> _Line:
    found = _LINE.fullmatch(line)
    if not found:
        raise InputError(f"{position}: a line starts with {_ROLES}.")
    role, name = found["role"] or found["star"] or "", found["name"]
    if name == "locale" and not role:
        role = name
    elif name not in languages:
        raise InputError(f"{position}: '{name}' is not a language of this grammar{suggestion(name, languages)}")
    return _Line(role, name, found["text"].strip(), position)


def _items(block: list[_Line], grammar: Grammar) -> Iterator[Item]:
    sources = [line for line in block if line.role in ("", "from")]
    outputs = [line for line in block if line.role in ("", "to")]
    _check_all_used(block, sources)
    locale = _locale(block, grammar)
    meanings = {line.name: _meaning(line, grammar) for line in block if line.role == "meaning"}
    for line in block:
        if line.role == "*":
            yield Item("reject", line.position, line.text, line.name)
    for line in sources:
        targets = list(dict.fromkeys(output.name for output in outputs if output.name != line.name))
        if not targets and line.role == "from":
            targets = grammar.partners(line.name)
        meaning = meanings.get(line.name)
        if not targets:
            yield Item("parse", line.position, line.text, line.name, meaning=meaning)
        for target in targets:
            correct = tuple(output.text for output in outputs if output.name == target)
            yield Item("translate", line.position, line.text, line.name, target, locale, correct, meaning)


def _check_all_used(block: list[_Line], sources: list[_Line]) -> None:
    """A line that tests nothing is a mistake, most often a blank line in the wrong place."""
    languages = {line.name for line in sources}
    settings = [(line.role, line.name) for line in block]
    for place, line in enumerate(block):
        if not line.text:
            raise InputError(f"{line.position}: nothing follows the colon.")
        if line.role == "to" and not languages - {line.name}:
            raise InputError(f"{line.position}: no sentence of this block is translated into '{line.name}'.")
        if line.role == "meaning" and line.name not in languages:
            raise InputError(f"{line.position}: this block has no '{line.name}' sentence to have this meaning.")
        if line.role == "locale" and not languages:
            raise InputError(f"{line.position}: a locale holds for its own block, and this one translates nothing.")
        if line.role in ("meaning", "locale") and settings[place] in settings[:place]:
            raise InputError(f"{line.position}: this block already has its {line.role}.")


def _locale(block: list[_Line], grammar: Grammar) -> str | None:
    for line in block:
        if line.role == "locale":
            known = [locale for name in grammar.sources.languages for locale in grammar.language(name).tables.locales]
            if line.text not in known:
                raise InputError(f"{line.position}: the locales of this grammar are {', '.join(known)}.")
            return line.text
    return None


def _meaning(line: _Line, grammar: Grammar) -> str:
    typing = grammar.language(line.name).typing
    try:
        meanings = penman_format.read(line.text, typing)
    except InputError as error:
        raise InputError(f"{line.position}: {error}") from None
    if len(meanings) > 1:
        raise InputError(f"{line.position}: a meaning is one graph.")
    return canonical(meanings[0])
