"""What several commands need."""

import argparse
import sys
from pathlib import Path

from critter.documents.files import decode
from critter.errors import InputError
from critter.pipeline.grammar import Grammar, Language
from critter.pipeline.patterns import base_file

NEGATIVE_ANSWER = 1


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", required=True, metavar="L", help="the language: en or fr")


def add_locale(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--locale", help="the variety to write: fr-CA (the default) or fr-FR")


def add_analogy(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--analogy", metavar="BASE", help="the base that chooses between readings, or `none`")


def chosen_language(arguments: argparse.Namespace) -> Language:
    base = getattr(arguments, "analogy", None)
    language = Grammar(arguments.grammar, [] if base is None else [[base_file(base)]]).language(arguments.lang)
    locale, known = getattr(arguments, "locale", None), language.tables.locales
    if locale and known and locale not in known:
        raise InputError(f"'{locale}' is not a locale of '{language.name}', which has {', '.join(known)}.")
    return language


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number above zero")
    return int(text)


def read_input(path: Path | None = None, encoding: str | None = None) -> str:
    """The text of a file, or of standard input."""
    if path is None or str(path) == "-":
        if sys.stdin is None:
            raise InputError("standard input is closed.")
        return decode(sys.stdin.buffer.read(), "standard input", encoding)
    return decode(path.read_bytes(), str(path), encoding)


def report(message: str) -> None:
    print(message, file=sys.stderr)
