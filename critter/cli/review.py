"""critter review"""

import argparse
import json
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from critter.cli.common import NEGATIVE_ANSWER, positive, read_input, report
from critter.documents.rewriting import Document
from critter.errors import InputError
from critter.pipeline.grammar import Language
from critter.review.reviewer import VERDICTS, Reviewer, Row
from critter.review.texts import sentences_of
from critter.translator import Translator

_STANDARD_INPUT = Path("-")
# Fewer words than this do not tell a language.
_TELLING_WORDS = 12


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("original", type=Path, metavar="SOURCE", help="the text that was translated")
    parser.add_argument("translation", type=Path, metavar="TARGET", help="its translation; - for standard input")
    parser.add_argument("--from", dest="source", metavar="L", help="the language of SOURCE; by default detected")
    parser.add_argument("--to", dest="target", metavar="L", help="the language of TARGET; by default the other one")
    parser.add_argument("--lines", action="store_true", help="compare line with line, and give one row for each")
    parser.add_argument("--format", choices=("text", "jsonl"), default="text", help="text leaves out what is the same")
    parser.add_argument("--glossary", type=Path, metavar="FILE", help="your own terms, as CSV, TSV or TBX")
    parser.add_argument("--encoding", metavar="NAME", help="the encoding of both files, where it is not detected")
    parser.add_argument(
        "-j", "--jobs", type=positive, metavar="N", help="worker processes; by default one a core for a long input"
    )


def run(arguments: argparse.Namespace) -> int:
    verdicts: Counter[str] = Counter()
    for number, row in enumerate(_rows(arguments), 1):
        verdicts[row.verdict] += 1
        if arguments.format == "jsonl":
            print(_as_json(row))
        elif row.verdict != "same":
            print(_as_text(number, row))
    report(f"{verdicts.total()} pair(s): {', '.join(f'{verdicts[verdict]} {verdict}' for verdict in VERDICTS)}")
    return NEGATIVE_ANSWER if verdicts["differs"] else 0


def _rows(arguments: argparse.Namespace) -> Iterator[Row]:
    if arguments.original == arguments.translation == _STANDARD_INPUT:
        raise InputError("only one of the two files can be standard input.")
    original, translation = (_File(path, arguments) for path in (arguments.original, arguments.translation))
    translator = Translator(arguments.grammar, glossary=arguments.glossary)
    source, target = translator._languages(original.text, arguments.source, arguments.target)
    for file, language in ((original, source), (translation, target)):
        if len(file.text.split()) >= _TELLING_WORDS and (detected := translator.detect(file.text)) != language:
            report(f"warning: {file.name} seems to be in '{detected}'; check --from and --to.")
    grammar = translator._grammar
    with closing(Reviewer(grammar, source, target, arguments.jobs)) as reviewer:
        if not arguments.lines:
            yield from reviewer.sentences(
                original.sentences(grammar.language(source)), translation.sentences(grammar.language(target))
            )
        elif len(original.lines) == len(translation.lines):
            yield from reviewer.lines(zip(original.lines, translation.lines, strict=True))
        else:
            counts = (
                f"{original.name} has {len(original.lines)} line(s) and {translation.name} has {len(translation.lines)}"
            )
            raise InputError(f"{counts}; without --lines, their sentences are aligned.")


class _File:
    def __init__(self, path: Path, arguments: argparse.Namespace) -> None:
        self.name = "standard input" if path == _STANDARD_INPUT else str(path)
        self._encoding = arguments.encoding
        if arguments.lines or path == _STANDARD_INPUT:
            self.text = read_input(path, self._encoding)
            self._data, self._encoding = self.text.encode(), "utf-8"
        else:
            self._data = path.read_bytes()
            self.text = Document(self._data, self.name, encoding=self._encoding).text
        self.lines = self.text.removesuffix("\n").split("\n") if self.text else []

    def sentences(self, language: Language) -> list[str]:
        return sentences_of(self._data, self.name, language, self._encoding)


def _as_json(row: Row) -> str:
    findings = [{**finding._asdict(), "message": finding.message} for finding in row.findings]
    fields = {"source": row.source, "target": row.target, "verdict": row.verdict, "findings": findings}
    return json.dumps({**fields, "reason": row.reason}, ensure_ascii=False)


def _as_text(number: int, row: Row) -> str:
    lines = [f"{number}: {row.verdict}" + (f" ({row.reason})" if row.reason else "")]
    lines += [f"  {mark} {text}" for mark, text in (("<", row.source), (">", row.target)) if text]
    return "\n".join([*lines, *(f"  {finding.kind}: {finding.message}" for finding in row.findings)])
