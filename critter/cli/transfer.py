"""critter transfer"""

import argparse

from critter.cli.common import NEGATIVE_ANSWER, read_input, report
from critter.pipeline.grammar import Grammar
from critter.pipeline.transfer import Transfer
from critter.semantics import penman_format


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--from", dest="source", required=True, metavar="L", help="the language of the PENMAN read")
    parser.add_argument("--to", dest="target", required=True, metavar="L", help="the language of the PENMAN written")


def run(arguments: argparse.Namespace) -> int:
    grammar = Grammar(arguments.grammar)
    direction = grammar.direction(arguments.source, arguments.target)
    status = 0
    for meaning in penman_format.read(read_input(), direction.source.typing):
        transfer = Transfer(direction, meaning)
        if transfer.target:
            print(penman_format.write(transfer.target) + "\n")
        else:
            from critter.workbench.why.transferring import why_no_transfer

            report("\n".join([f"{transfer.failure}.", *why_no_transfer(grammar.sources, direction, meaning, transfer)]))
            status = NEGATIVE_ANSWER
    return status
