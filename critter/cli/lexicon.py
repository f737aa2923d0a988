"""critter lexicon"""

import argparse
from importlib import import_module
from pathlib import Path


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("command_name", choices=["suggest"], metavar="COMMAND")
    parser.add_argument("words", nargs=argparse.REMAINDER)


def run(arguments: argparse.Namespace) -> int:
    module = import_module("critter.cli.lexicon_suggest")
    parser = argparse.ArgumentParser(prog="critter lexicon suggest")
    parser.add_argument("--grammar", type=Path, default=arguments.grammar, metavar="DIR")
    module.configure(parser)
    status: int = module.run(parser.parse_args(arguments.words))
    return status
