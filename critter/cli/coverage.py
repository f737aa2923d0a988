"""critter coverage"""

import argparse
import json
from pathlib import Path

from critter.cli.common import positive, read_input
from critter.errors import InputError
from critter.pipeline.grammar import Grammar
from critter.translator import Translator
from critter.workbench.coverage import Coverage, Row, measure


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help="a sentence a line; by default standard input"
    )
    parser.add_argument("--from", dest="source", metavar="L", help="the language of the sentences; by default detected")
    parser.add_argument("--to", dest="target", metavar="L", help="the language to write; by default the other one")
    parser.add_argument("--top", type=positive, default=20, metavar="N", help="the words and groups to list (20)")
    parser.add_argument("--examples", type=positive, default=2, metavar="N", help="the sentences shown a group (2)")
    parser.add_argument("--format", choices=("text", "jsonl"), default="text", help="jsonl gives a row a sentence")


def run(arguments: argparse.Namespace) -> int:
    text = read_input(arguments.file)
    sentences = {number: line.strip() for number, line in enumerate(text.split("\n"), 1) if line.strip()}
    if not sentences:
        raise InputError("there are no sentences to measure.")
    grammar = Grammar(arguments.grammar)
    source = arguments.source or Translator(arguments.grammar).detect(text)
    partners = grammar.partners(grammar.language(source).name)
    if not arguments.target and len(partners) != 1:
        raise InputError(f"name the language to translate '{source}' into.")
    direction = grammar.direction(source, arguments.target or partners[0])
    rows = (measure(direction, number, sentence) for number, sentence in sentences.items())
    if arguments.format == "jsonl":
        for row in rows:
            print(_json(row), flush=True)
    else:
        _show(Coverage(rows), arguments.top, arguments.examples)
    return 0


def _json(row: Row) -> str:
    stage, cause = row.stop or (None, None)
    fields = {"line": row.line, "source": row.text, "stopped": stage, "cause": cause, "unknown": row.unknown}
    return json.dumps(fields | {"target": row.output}, ensure_ascii=False)


def _show(coverage: Coverage, top: int, examples: int) -> None:
    total = entered = len(coverage.rows)
    print(f"{total} sentence(s)\n\n{'stage':<12}{'through':>8}{'share':>8}{'stopped':>9}")
    for stage, through in coverage.through().items():
        print(f"{stage:<12}{through:>8}{through / total:>8.1%}{entered - through:>9}")
        entered = through
    if unknown := coverage.unknown():
        print(f"\nUnknown words ({min(top, len(unknown))} of {len(unknown)})")
        for word, count in unknown[:top]:
            print(f"{count:>5}  {word}")
    if failures := coverage.failures():
        print(f"\nFailures ({min(top, len(failures))} of {len(failures)} groups)")
        for stop, rows in failures[:top]:
            print(f"{len(rows):>5}  {stop.stage}: {stop.cause}")
            for row in rows[:examples]:
                print(f"         line {row.line}: {row.text}")
