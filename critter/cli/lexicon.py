"""critter lexicon"""

import argparse
import sys

from critter.cli.lexicon_options import overview


def configure(parser: argparse.ArgumentParser) -> None:
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    parser.epilog = overview(in_shell=False)
    parser.add_argument(
        "words", nargs=argparse.REMAINDER, metavar="COMMAND ...", help="one of the commands below; without one, a shell"
    )


def run(arguments: argparse.Namespace) -> int:
    # Imported late, so that --help does not wait for the compiler.
    from critter.cli import lexicon_shell

    at_terminal = bool(sys.stdin and sys.stdin.isatty())
    if arguments.words:
        return lexicon_shell.run_one(arguments.words, arguments.grammar, at_terminal)
    return (lexicon_shell.converse if at_terminal else lexicon_shell.run_script)(arguments.grammar)
