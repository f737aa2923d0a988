"""The `critter` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from critter.errors import CritterError
from critter.garbage import collect_seldom

# Each command is the module of its name, with `configure(parser)` and `run(arguments)`.
COMMANDS = {
    "translate": "translate reports",
    "serve": "run the HTTP API and the web page",
    "review": "check anyone's translation against its source",
    "parse": "show the meaning or the tree of a sentence",
    "transfer": "turn a meaning into the other language's",
    "generate": "put a meaning into words",
    "shell": "parse, transfer, generate and explain, interactively",
    "compile": "check a grammar, or print one of its compiled programs",
    "inflect": "list the forms of a word",
    "lexicon": "add, change and look up words",
    "analogy": "learn the patterns that choose between readings, or measure the method",
    "regress": "run regression suites and the examples of the rules",
    "coverage": "count the sentences that get through each stage",
    "lint": "look for mistakes in a grammar without running it",
}
_BAD_INPUT = 2
_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    given = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    collect_seldom()
    arguments = _parser(given[0] if given else "").parse_args(given)
    try:
        status: int = import_module(f"critter.cli.{arguments.command}").run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except CritterError as error:
        print(f"critter: {error}", file=sys.stderr)
        return _BAD_INPUT
    except OSError as error:
        print(f"critter: {error.filename or 'input or output'}: {error.strerror}.", file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    return status


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object) -> None:
        from importlib.metadata import version

        print(f"critter {version('critter')}")
        parser.exit()


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="critter", description="Translates agricultural market reports.")
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary.capitalize() + ".", allow_abbrev=False)
        command.add_argument(
            "--grammar", type=Path, metavar="DIR", help="a folder with grammars/, transfer/ and semtypes/"
        )
        # Only the chosen command is imported, which keeps start-up short.
        if name == chosen:
            import_module(f"critter.cli.{name}").configure(command)
    return parser
