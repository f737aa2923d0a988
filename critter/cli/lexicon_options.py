"""The commands of `critter lexicon` and their options, which are the same in the shell and on the command line."""

import argparse
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import NamedTuple, NoReturn

from critter.errors import InputError
from critter.lkb.hierarchy import suggestion

_Parser = argparse.ArgumentParser
_WORD = "[L:]WORD[#SENSE]"


class Command(NamedTuple):
    summary: str
    configure: Callable[[_Parser], None] = lambda parser: None
    changes: bool = False
    shell_only: bool = False


class _RaisingParser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see `help {self.prog.split()[-1]}`.")


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals or not name.strip():
        raise argparse.ArgumentTypeError(f"'{text}' is not of the form NAME=VALUE")
    return name.strip(), value.strip()


def _language(parser: _Parser) -> None:
    parser.add_argument("--lang", default="", metavar="L", help="the language of the words given: en or fr")


def _format(parser: _Parser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text")


def _details(parser: _Parser, side: str) -> None:
    def repeated(name: str, value: str, summary: str, dest: str | None = None) -> None:
        kind: Callable[[str], object] = _assignment if "=" in value else str
        parser.add_argument(name, action="append", default=[], type=kind, metavar=side + value, help=summary, dest=dest)

    parser.add_argument("--type", default="", help="the semantic type; `types` lists them")
    parser.add_argument("--kind-of", default="", metavar=_WORD, help="the genus, from which the word inherits")
    repeated("--class", "CLASS", "the word class, such as mass_noun", dest="classes")
    repeated("--definition", "TEXT", "a definition in words")
    repeated("--logic", "TEXT", "a definition in predicate calculus")
    repeated("--set", "NAME=VALUE", "a feature or an attribute, such as gender=fem; no value takes it away")
    repeated("--form", "NAME=FORM", "an irregular form, such as plural=oxen; like=WORD inflects as that word does")
    repeated("--preposition", "WORD", "the typical preposition")
    repeated("--restrict", "SLOT=TYPES", "a selection restriction, such as subject=ANIMAL")
    repeated("--link", "RELATION=WORD", "an arc, such as PART=carcass")


def _add(parser: _Parser) -> None:
    parser.description = (
        "Adds a word in both languages. An option applies to WORD, or with a prefix such as fr: to that language. "
        "At a terminal, whatever is missing is asked for."
    )
    parser.add_argument("word", nargs="?", default="", metavar="WORD", help="in English, unless --lang is given")
    parser.add_argument("translation", nargs="?", default="", metavar="TRANSLATION")
    _language(parser)
    parser.add_argument("--pos", default="", help="the part of speech, where the type does not settle it")
    _details(parser, "[L:]")
    parser.add_argument("--prefer", action="store_true", help="replace the translation that a known side has")


def _edit(parser: _Parser) -> None:
    parser.description = "Changes an entry. At a terminal and without options, it goes through the entry item by item."
    parser.add_argument("word", metavar=_WORD)
    _language(parser)
    parser.add_argument("--lemma", default="", help="a new spelling")
    parser.add_argument("--translation", default="", metavar="WORD", help="the word to write for it from now on")
    _details(parser, "")
    parser.add_argument(
        "--unlink", action="append", default=[], type=_assignment, metavar="RELATION=WORD", help="remove an arc"
    )


def _delete(parser: _Parser) -> None:
    parser.description = "Deletes words of your own, with their arcs. A packaged word loses only your changes to it."
    parser.add_argument("words", nargs="*", metavar=_WORD, help="may hold the wildcards * and ?")
    _language(parser)
    parser.add_argument("--defective", action="store_true", help="delete whatever `check` finds fault with")


def _list(parser: _Parser) -> None:
    parser.add_argument("words", nargs="*", metavar=_WORD, help="may hold the wildcards * and ?")
    _language(parser)
    parser.add_argument("--own", action="store_true", help="only words that you entered or changed")
    parser.add_argument("--type", default="", help="only words of this type or one below it")
    parser.add_argument("--class", default="", dest="word_class", metavar="CLASS", help="or a part of speech")
    parser.add_argument("--psort", default="", help="only words that inherit from this psort or word")
    parser.add_argument(
        "--at", action="append", default=[], type=_assignment, metavar="PATH=TYPE", help="a type or value at a path"
    )
    _format(parser)


def _show(parser: _Parser) -> None:
    parser.add_argument("words", nargs="+", metavar=_WORD, help="may hold the wildcards * and ?")
    _language(parser)
    parser.add_argument("--brief", action="store_true", help="leave out the expanded entry")
    _format(parser)


def _relations(parser: _Parser) -> None:
    parser.add_argument("--define", default="", metavar="NAME", help="add a relation to your own table")
    parser.add_argument("--prompt", default="", help="what stands between its two words: 'is a part of'")
    parser.add_argument("--inverse", default="", metavar="NAME")
    parser.add_argument("--inverse-prompt", default="", metavar="PROMPT")
    for name in ("reflexive", "symmetric", "transitive"):
        parser.add_argument(f"--{name}", action="store_true")
    parser.add_argument("--same-class", action="store_true", help="it joins words of one part of speech")
    for name, destination in (("from", "sources"), ("to", "targets")):
        parser.add_argument(f"--{name}", action="append", default=[], dest=destination, metavar="POS")
    _format(parser)


def _undef(parser: _Parser) -> None:
    parser.description = "Lists the undefined words, commonest first. In the shell it then asks for each in turn."
    parser.add_argument("reports", nargs="*", type=Path, metavar="REPORT", help="queue the unknown words of these")
    _language(parser)
    parser.add_argument("--list", action="store_true", help="only list the queue")
    parser.add_argument("--dismiss", action="append", default=[], metavar="WORD", help="take a word off for good")
    _format(parser)


def _query(parser: _Parser) -> None:
    parser.add_argument("word", metavar=_WORD)
    parser.add_argument("chain", nargs="+", metavar="RELATION", help="followed in turn")
    parser.add_argument("--to", default="", metavar=_WORD, help="ask whether the chain leads to this word")
    _language(parser)
    _format(parser)


def _build(parser: _Parser) -> None:
    parser.description = "Proposes entries from English definitions; by default, from WordNet's."
    parser.add_argument("words", nargs="*", metavar="WORD", help="by default, the words of the queue")
    parser.add_argument("--pos", default="", choices=("noun", "verb", "adjective", "adverb"))
    parser.add_argument("--definition", default="", metavar="TEXT", help="analyse this, for one word")
    parser.add_argument("--dictionary", type=Path, metavar="FILE", help="lines of word, part of speech and definition")
    parser.add_argument("--accept", type=int, metavar="N", help="enter that proposal, for one word")
    parser.add_argument("--translation", default="", metavar="WORD", help="with --accept")
    parser.add_argument("--type", default="", help="with --accept, in place of the proposed type")
    _format(parser)


def _types(parser: _Parser) -> None:
    parser.add_argument("pos", nargs="?", default="", metavar="POS", help="a part of speech")
    _language(parser)


def _try(parser: _Parser) -> None:
    parser.add_argument("text", nargs="+", metavar="SENTENCE")
    _language(parser)


def _help(parser: _Parser) -> None:
    parser.add_argument("topic", nargs="?", default="", metavar="COMMAND")


# An abbreviation stands for the first command that it begins, so the first nine need one letter.
COMMANDS = {
    "help": Command("list the commands, or describe one", _help),
    "add": Command("add a word in both languages", _add, changes=True),
    "edit": Command("change an entry, or its translation", _edit, changes=True),
    "delete": Command("delete words", _delete, changes=True),
    "list": Command("list entries, one a line", _list),
    "show": Command("show entries in full, with where each value came from", _show),
    "relations": Command("show the table of relations, or add to it", _relations, changes=True),
    "undef": Command("work through the undefined words, and those of reports", _undef, changes=True),
    "pack": Command("sort your files, and clear out what was deleted", changes=True),
    "quit": Command("save and leave", shell_only=True),
    "query": Command("follow a relation, or a chain of relations", _query),
    "types": Command("list the semantic types, with examples", _types),
    "build": Command("propose entries from dictionary definitions", _build, changes=True),
    "suggest": Command(
        "propose a type and translations for a word, from WordNet",
        lambda parser: import_module("critter.cli.lexicon_suggest").configure(parser),
    ),
    "check": Command("say where your words are, and look for mistakes in them"),
    "try": Command("translate a sentence with the unsaved changes", _try, shell_only=True),
    "changes": Command("show the unsaved changes", shell_only=True),
    "undo": Command("take back the last unsaved change", shell_only=True),
    "save": Command("save the changes", shell_only=True),
    "reject": Command("take back all unsaved changes", shell_only=True),
}


def command_named(word: str) -> str:
    word = word.lower()
    if name := word if word in COMMANDS else next((name for name in COMMANDS if word and name.startswith(word)), ""):
        return name
    raise InputError(f"'{word}' is not a command of the lexicon builder{suggestion(word, COMMANDS)}")


def parser_of(name: str, in_shell: bool) -> _Parser:
    command = COMMANDS[name]
    description = command.summary[0].upper() + command.summary[1:] + "."
    parser = _RaisingParser(
        name if in_shell else f"critter lexicon {name}", description=description, allow_abbrev=False
    )
    command.configure(parser)
    if not in_shell:
        parser.add_argument("--grammar", type=Path, metavar="DIR", help="keep the words in DIR/own, over that grammar")
        if command.changes:
            parser.add_argument("--dry-run", action="store_true", help="show the changes, and do not save them")
    return parser


def overview(in_shell: bool) -> str:
    lines = [f"  {name:<10} {c.summary}" for name, c in COMMANDS.items() if in_shell or not c.shell_only]
    return "\n".join(["commands:", *lines, "", "A command may be shortened. `help COMMAND` gives its options."])
