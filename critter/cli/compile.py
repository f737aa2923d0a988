"""critter compile"""

import argparse

from critter.cli.common import report
from critter.compiler.tables import Modules
from critter.errors import InputError
from critter.pipeline.grammar import Grammar


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", metavar="L", help="one language; by default all, and their transfer lexicons")
    parser.add_argument("--show", choices=Modules._fields, help="print this compiled program")


def run(arguments: argparse.Namespace) -> int:
    grammar = Grammar(arguments.grammar)
    if arguments.show:
        if not arguments.lang:
            raise InputError("--show needs --lang.")
        print(getattr(grammar.language(arguments.lang).programs(), arguments.show), end="")
        return 0
    for name in [arguments.lang] if arguments.lang else grammar.sources.languages:
        tables = grammar.language(name).tables
        rules, entries = {shape.position for shape in tables.shapes}, {word.position for word in tables.words}
        report(f"{name}: {len(rules)} rules, {len(entries)} entries")
    for pair in [] if arguments.lang else grammar.sources.pairs:
        report(f"{'-'.join(pair)}: {len(grammar.direction(*pair).positions)} transfer entries")
    return 0
