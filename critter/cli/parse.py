"""critter parse"""

import argparse
import json
from typing import Any

from critter.cli.common import NEGATIVE_ANSWER, add_analogy, add_language, chosen_language, positive, read_input, report
from critter.errors import InputError
from critter.pipeline.analysis import Analysis
from critter.pipeline.grammar import Language
from critter.pipeline.ranking import Scored, best_analysis, scored_readings
from critter.pipeline.readings import Reading
from critter.pipeline.trees import Tree
from critter.semantics import penman_format
from critter.workbench.pictures import dot, terminal
from critter.workbench.pictures.figure import Box, meaning_figure, tree_figure

_FORMATS = ("penman", "tree", "graph", "json", "dot", "svg")


def configure(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    add_analogy(parser)
    parser.add_argument("text", nargs="?", metavar="TEXT", help="a sentence; by default, each line of standard input")
    parser.add_argument("--all", action="store_true", help="every reading, the best first")
    parser.add_argument("--limit", type=positive, default=200, metavar="N", help="the most readings for --all (200)")
    parser.add_argument("--format", choices=_FORMATS, default="penman", help="`graph` draws the meaning with its types")
    parser.add_argument("--draw", choices=("graph", "tree"), help="what dot and svg show (graph)")
    parser.add_argument(
        "--explain", action="store_true", help="search for the fault in each of several sentences, as is done for one"
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.draw and arguments.format not in ("dot", "svg"):
        raise InputError("--draw needs --format dot or svg.")
    language = chosen_language(arguments)
    sentences = [
        text for text in ([arguments.text] if arguments.text is not None else read_input().split("\n")) if text.strip()
    ]
    if not sentences:
        raise InputError("there is no text to parse.")
    status = 0
    # An SVG file is one document, so its figures wait for the last sentence.
    figures: list[Box] = []
    for sentence in sentences:
        if arguments.all:
            analysis = Analysis(language, sentence, arguments.limit)
            found = scored_readings(analysis)[: arguments.limit]
        else:
            analysis = best_analysis(language, sentence)
            found = [Scored(reading) for reading in analysis.readings]
        readings: dict[str, Scored] = {}
        for scored in [] if analysis.unknown else found:
            readings.setdefault(_shown(scored.reading, language, arguments), scored)
        for shown, scored in readings.items():
            if arguments.format == "svg":
                figures.append(_figure(scored.reading, language, arguments))
            else:
                print(_with_score(shown, scored, arguments.format) if arguments.all else shown)
        if not readings:
            from critter.workbench.why.parsing import why_no_parse

            search = arguments.explain or len(sentences) == 1
            report("\n".join([f"no parse: {sentence}", *why_no_parse(analysis, search)]))
            status = NEGATIVE_ANSWER
    if figures:
        from critter.workbench.pictures import svg

        print(svg.draw(figures))
    return status


def _figure(reading: Reading, language: Language, arguments: argparse.Namespace) -> Box:
    return tree_figure(reading.tree) if arguments.draw == "tree" else meaning_figure(reading.meaning, language.typing)


def _shown(reading: Reading, language: Language, arguments: argparse.Namespace) -> str:
    if arguments.format == "tree":
        return "\n".join(reading.tree.lines())
    if arguments.format == "graph":
        return terminal.draw(_figure(reading, language, arguments)) + "\n"
    if arguments.format in ("dot", "svg"):
        return dot.draw(_figure(reading, language, arguments))
    meaning = penman_format.write(reading.meaning)
    if arguments.format == "json":
        return json.dumps({"meaning": meaning, "tree": _plain(reading.tree), "cost": reading.cost}, ensure_ascii=False)
    return meaning + "\n"


def _with_score(shown: str, scored: Scored, form: str) -> str:
    analogues = list(map(str, scored.supports))
    if form == "json":
        return json.dumps(json.loads(shown) | {"score": scored.score, "analogues": analogues}, ensure_ascii=False)
    notes = [f"score {scored.score}", f"cost {scored.reading.cost}", *(f"analogue {line}" for line in analogues)]
    return "".join(f"# ::{note}\n" for note in notes) + shown if form == "penman" else shown


def _plain(tree: Tree) -> dict[str, Any]:
    below = {"children": [_plain(child) for child in tree.children]} if tree.children else {"text": tree.text}
    return {"category": tree.category, **below}
