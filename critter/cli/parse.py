"""critter parse"""

import argparse
import json
from typing import Any

from critter.cli.common import NEGATIVE_ANSWER, add_language, chosen_language, positive, read_input, report
from critter.errors import InputError
from critter.pipeline.analysis import Analysis, Reading
from critter.pipeline.trees import Tree
from critter.semantics import penman_format


def configure(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("text", nargs="?", metavar="TEXT", help="a sentence; by default, each line of standard input")
    parser.add_argument("--all", action="store_true", help="every reading, the best first")
    parser.add_argument("--limit", type=positive, default=200, metavar="N", help="the most readings for --all (200)")
    parser.add_argument("--format", choices=("penman", "tree", "json"), default="penman")


def run(arguments: argparse.Namespace) -> int:
    language = chosen_language(arguments)
    sentences = [
        text for text in ([arguments.text] if arguments.text is not None else read_input().split("\n")) if text.strip()
    ]
    if not sentences:
        raise InputError("there is no text to parse.")
    status = 0
    for sentence in sentences:
        analysis = Analysis(language, sentence, arguments.limit if arguments.all else 1)
        readings = [] if analysis.unknown else analysis.readings
        for shown in dict.fromkeys(_shown(reading, arguments.format) for reading in readings):
            print(shown)
        if not readings:
            report(
                f"no parse: {sentence}"
                + (f"\nnot in the lexicon: {', '.join(analysis.unknown)}" if analysis.unknown else "")
            )
            status = NEGATIVE_ANSWER
    return status


def _shown(reading: Reading, form: str) -> str:
    if form == "tree":
        return "\n".join(reading.tree.lines())
    meaning = penman_format.write(reading.meaning)
    if form == "json":
        return json.dumps({"meaning": meaning, "tree": _plain(reading.tree), "cost": reading.cost}, ensure_ascii=False)
    return meaning + "\n"


def _plain(tree: Tree) -> dict[str, Any]:
    below = {"children": [_plain(child) for child in tree.children]} if tree.children else {"text": tree.text}
    return {"category": tree.category, **below}
