"""critter generate"""

import argparse

from critter.cli.common import NEGATIVE_ANSWER, add_language, add_locale, chosen_language, positive, read_input, report
from critter.pipeline.generation import Generation
from critter.semantics import penman_format


def configure(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("--all", action="store_true", help="every wording, the preferred first")
    parser.add_argument("--limit", type=positive, default=200, metavar="N", help="the most wordings for --all (200)")
    add_locale(parser)


def run(arguments: argparse.Namespace) -> int:
    language = chosen_language(arguments)
    status = 0
    for meaning in penman_format.read(read_input(), language.typing):
        generation = Generation(language, meaning, arguments.limit if arguments.all else 1, arguments.locale)
        for wording in generation.wordings:
            print(wording.text)
        if generation.failure:
            report(f"{generation.failure}.")
            status = NEGATIVE_ANSWER
    return status
