"""Reads the text of a grammar file into statements."""

import re
import threading
import unicodedata
from functools import cache
from pathlib import PurePath
from typing import cast

from lark import Lark, UnexpectedCharacters, UnexpectedToken

from critter.errors import GrammarError, Position
from critter.limits import MAX_GRAMMAR_NESTING
from critter.notation.builder import Builder
from critter.notation.syntax import Statement

FORMAT_VERSION = 1
KINDS = ("types", "rules", "lex", "schemas", "transfer", "review")
_FORMAT_LINE = re.compile(r"%! *format +(\d{1,9})")
_NESTING = re.compile(
    r'"(?:[^"\\\n]|\\.)*+"?|%.*|(?P<opening>[(\[{])|(?P<closing>[)\]}])'
    rf"|(?P<path>(?:\.\w++){{{MAX_GRAMMAR_NESTING + 1}}})"
)
_TERMINALS = {
    "_END": "a full stop",
    "$END": "the end of the file",
    "NAME": "a name",
    "PATH": "a name",
    "WORD": "a word",
    "STRING": "a quoted string",
    "INTEGER": "a number",
    "ARC": "an arc (1, 2, 3, inv-1, inv-2, inv-3)",
    "OPERATOR": "an operator",
    "NOT": "'not'",
}
_builder = Builder()
_builder_lock = threading.Lock()


def read(text: str, file: str, kind: str | None = None) -> tuple[Statement, ...]:
    """The statements of a file, whose extension says what kind they are unless `kind` does."""
    stated = _FORMAT_LINE.match(text.lstrip())
    if stated and int(stated[1]) > FORMAT_VERSION:
        cause = f"this file is in format {stated[1]}, and this Critter reads up to {FORMAT_VERSION}; upgrade Critter."
        raise GrammarError(Position(file, 1), cause)
    _check_nesting(text, file)
    with _builder_lock:
        _builder.file = file
        try:
            statements = _parser().parse(unicodedata.normalize("NFC", text), start=kind or PurePath(file).suffix[1:])
        except UnexpectedToken as error:
            found = "the end of the file" if error.token.type == "$END" else f"'{error.token}'"
            raise GrammarError(Position(file, error.line), _unexpected(found, error.accepts)) from None
        except UnexpectedCharacters as error:
            raise GrammarError(Position(file, error.line), _unexpected(repr(error.char), error.allowed)) from None
    return cast("tuple[Statement, ...]", statements)


def _check_nesting(text: str, file: str) -> None:
    """Every later stage follows brackets and paths by recursion."""
    depth = 0
    for token in _NESTING.finditer(text):
        depth = max(0, depth + bool(token["opening"]) - bool(token["closing"]))
        if depth > MAX_GRAMMAR_NESTING or token["path"]:
            cause = f"brackets and paths may be nested at most {MAX_GRAMMAR_NESTING} deep."
            raise GrammarError(Position(file, text.count("\n", 0, token.start()) + 1), cause)


@cache
def _parser() -> Lark:
    return Lark.open("notation.lark", rel_to=__file__, start=list(KINDS), parser="lalr", transformer=_builder)


def _unexpected(found: str, terminals: set[str] | None) -> str:
    wanted = {_TERMINALS.get(name) or f"'{_parser().get_terminal(name).pattern.value}'" for name in terminals or ()}
    return f"found {found} where the notation wants {' or '.join(sorted(wanted))}."
