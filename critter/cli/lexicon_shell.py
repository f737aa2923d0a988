"""Runs the lexicon builder's commands: one from the command line, a script of them, or a conversation."""

import re
from argparse import Namespace
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from critter.acquisition.draft import Draft
from critter.acquisition.session import ConflictError, Session
from critter.cli import lexicon_changing, lexicon_looking
from critter.cli.common import read_input, report
from critter.cli.lexicon_build import build
from critter.cli.lexicon_display import differences
from critter.cli.lexicon_options import COMMANDS, command_named, overview, parser_of
from critter.cli.lexicon_terminal import Terminal
from critter.cli.lexicon_undef import undef
from critter.errors import CritterError, InputError
from critter.pipeline.grammar import Grammar
from critter.pipeline.segments import translate_segment
from critter.translator import Translator

_LOOKING: dict[str, Callable[[Draft, Namespace], int]] = {
    "list": lexicon_looking.list_entries,
    "show": lexicon_looking.show,
    "query": lexicon_looking.query,
    "types": lexicon_looking.types,
    "check": lexicon_looking.check,
}
_CHANGING: dict[str, Callable[[Session, Terminal | None, Namespace], int]] = {
    "add": lexicon_changing.add,
    "edit": lexicon_changing.edit,
    "delete": lexicon_changing.delete,
    "relations": lexicon_changing.relations,
    "pack": lexicon_changing.pack,
    "undef": undef,
    "build": build,
}
# An apostrophe inside a word is a letter, so only one that starts a word opens a quotation.
_WORD = re.compile(r"""'([^']*)'(?!\S)|((?:"[^"]*"|[^\s"])+)|(")""")


class Shell:
    """`terminal` is None where nobody can be asked."""

    def __init__(self, grammar: Path | None, terminal: Terminal | None, in_shell: bool) -> None:
        self.session, self.terminal, self._in_shell = Session(grammar), terminal, in_shell
        self.finished = False

    def run_line(self, line: str) -> int:
        if not line.strip() or line.lstrip().startswith("#"):
            return 0
        first, *rest = line.split(maxsplit=1)
        name, words = command_named(first), _split("".join(rest))
        try:
            arguments = parser_of(name, in_shell=True).parse_intermixed_args(words)
        except SystemExit:
            return 0
        if not COMMANDS[name].shell_only:
            self.session.refresh(self._gives_up)
        return self.run(name, arguments)

    def run(self, name: str, arguments: Namespace) -> int:
        session = self.session
        if name in _LOOKING:
            return _LOOKING[name](session.draft, arguments)
        if name in _CHANGING:
            # Outside the shell, these only list, so that a script behaves the same at a terminal.
            asks = self._in_shell or name not in ("undef", "build")
            return _CHANGING[name](session, self.terminal if asks else None, arguments)
        match name:
            case "help" if arguments.topic:
                parser_of(command_named(arguments.topic), self._in_shell).print_help()
            case "help":
                print(overview(self._in_shell))
            case "suggest":
                return self._suggest(arguments)
            case "try":
                self._try(" ".join(arguments.text), arguments.lang)
            case "changes":
                self.print_changes()
            case "undo" if session.changes:
                report(f"Took back '{session.changes[-1].summary}'.")
                session.undo()
            case "undo":
                report("Nothing is unsaved.")
            case "reject":
                report(f"Took back {len(session.changes)} change(s).")
                session.reject()
            case "save":
                self.save()
            case "quit":
                self.quit()
        return 0

    def print_changes(self) -> None:
        for line in differences(self.session.saved, self.session.draft):
            print(line)

    def save(self) -> None:
        if self.session.changes:
            self.session.save(self._gives_up)
            report(f"Saved in {self.session.draft.folder}.")

    def quit(self) -> None:
        count = len(self.session.changes)
        if count and (not self.terminal or self.terminal.confirm(f"Save {count} change(s)", True)):
            self.save()
        self.finished = True

    def _gives_up(self, conflict: ConflictError) -> bool:
        if not self.terminal:
            return False
        report(f"critter: {conflict}")
        # Where the input has ended, saving the other changes is the least loss.
        return self.finished or self.terminal.confirm("Go on without that change", False)

    def _suggest(self, arguments: Namespace) -> int:
        arguments.grammar = self.session.draft.grammar
        status: int = import_module("critter.cli.lexicon_suggest").run(arguments)
        return status

    def _try(self, text: str, language: str) -> None:
        draft = self.session.draft
        language = language or Translator(draft.grammar).detect(text)
        segment = translate_segment(Grammar(draft.sources).direction(language, draft.other(language)), text)
        print(segment.target)
        print(segment.status + (f": {segment.reason}" if segment.reason else ""))


def run_one(words: list[str], grammar: Path | None, at_terminal: bool) -> int:
    name = command_named(words[0])
    if COMMANDS[name].shell_only:
        raise InputError(f"'{name}' works in the shell, which `critter lexicon` alone starts.")
    arguments = parser_of(name, in_shell=False).parse_intermixed_args(words[1:])
    shell = Shell(arguments.grammar or grammar, Terminal() if at_terminal else None, in_shell=False)
    try:
        status = shell.run(name, arguments)
    except EOFError:
        raise InputError("the input ended before the last question; nothing was saved.") from None
    if getattr(arguments, "dry_run", False):
        shell.print_changes()
    else:
        shell.save()
    return status


def run_script(grammar: Path | None) -> int:
    """Commands on standard input. They are saved together at the end, and a mistake stops them."""
    shell, status = Shell(grammar, None, in_shell=True), 0
    for number, line in enumerate(read_input().split("\n"), 1):
        try:
            status = max(status, 0 if shell.finished else shell.run_line(line))
        except CritterError as error:
            lost = f" {len(shell.session.changes)} earlier change(s) were not saved." * bool(shell.session.changes)
            raise InputError(f"line {number}: {error}{lost}") from None
    shell.save()
    return status


def converse(grammar: Path | None) -> int:
    """Ctrl-C gives up one command. Ctrl-D saves and leaves."""
    terminal = Terminal()
    shell = Shell(grammar, terminal, in_shell=True)
    report(f"Your words are in {shell.session.draft.folder}. Type `add`, `undef REPORT` or `help`.")
    while not shell.finished:
        try:
            shell.run_line(terminal.command("lexicon*> " if shell.session.changes else "lexicon> ", list(COMMANDS)))
        except EOFError:
            shell.finished = True
            shell.save()
        except KeyboardInterrupt:
            continue
        except CritterError as error:
            report(f"critter: {error}")
        except OSError as error:
            report(f"critter: {error.filename or 'input or output'}: {error.strerror}.")
    return 0


def _split(text: str) -> list[str]:
    found = _WORD.findall(text)
    if any(stray for _, _, stray in found):
        raise InputError("a quotation mark is not closed.")
    return [single or other.replace('"', "") for single, other, _ in found]
