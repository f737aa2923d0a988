"""critter shell"""

import argparse
import sys
from collections.abc import Iterator
from contextlib import suppress

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory, History, InMemoryHistory

from critter.cli.common import add_locale, chosen_language, read_input, report
from critter.compiler.cache import cache_folder
from critter.errors import CritterError
from critter.workbench.shell import Shell

_BAD_INPUT = 2


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", metavar="L", help="the language of the sentences typed; by default, the first")
    add_locale(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.lang:
        chosen_language(arguments)
    shell = Shell(arguments.grammar, arguments.lang, arguments.locale)
    if sys.stdin and sys.stdin.isatty():
        converse(shell)
        return 0
    carried_out = [_carry_out(shell, line) for line in read_input().split("\n") if not shell.finished]
    return 0 if all(carried_out) else _BAD_INPUT


def converse(shell: Shell) -> None:
    """Reads commands from the terminal until `quit` or the end of input. Ctrl-C gives up one command."""
    report("Type `help` for the commands. Edited grammar files are reloaded before each one.")
    session: PromptSession[str] = PromptSession(
        history=_history(), completer=_Completer(shell), complete_while_typing=False
    )
    with suppress(EOFError):
        while not shell.finished:
            with suppress(KeyboardInterrupt):
                _carry_out(shell, session.prompt(f"{shell.language}> "))


def _carry_out(shell: Shell, line: str) -> bool:
    try:
        for output in shell.run(line):
            print(output, flush=True)
    except CritterError as error:
        report(f"critter: {error}")
        return False
    return True


def _history() -> History:
    path = cache_folder() / "shell-history"
    try:
        path.touch()
    except OSError:
        return InMemoryHistory()
    return FileHistory(path)


class _Completer(Completer):
    def __init__(self, shell: Shell) -> None:
        self._shell = shell

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        line = document.text_before_cursor
        for word in self._shell.completions(line):
            yield Completion(word, -len(line.rpartition(" ")[2]))
