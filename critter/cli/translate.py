"""critter translate"""

import argparse
import json
import re
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from critter import InputError, Segment, Translator
from critter.cli.common import NEGATIVE_ANSWER, add_locale, read_input, report
from critter.cli.workers import WatchedTranslator, add_workers
from critter.documents.files import write_atomically

_UNKNOWN_SHOWN = 12
# A text is suspected of being in another language when this many of its words, and this share, are unknown.
_SUSPECT_WORDS = 3
_SUSPECT_SHARE = 0.3


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="plain text; by default standard input")
    parser.add_argument("--from", dest="source", metavar="L", help="the language of the text; by default detected")
    parser.add_argument("--to", dest="target", metavar="L", help="the language to write; by default the other one")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="write to this file")
    parser.add_argument("--lines", action="store_true", help="take each line as one segment")
    parser.add_argument("--format", choices=("text", "jsonl"), default="text", help="jsonl gives each segment's status")
    parser.add_argument("--strict", action="store_true", help="exit 1 unless every segment is full")
    parser.add_argument("--encoding", help="the encoding of the input; by default detected")
    add_locale(parser)
    add_workers(parser)


def run(arguments: argparse.Namespace) -> int:
    output: Path | None = arguments.output
    if output and output.exists() and any(path.exists() and path.samefile(output) for path in arguments.files):
        raise InputError(f"{output} is an input; name another file for the output.")
    if output and not output.parent.is_dir():
        raise InputError(f"cannot write {output}: there is no folder {output.parent}.")
    texts = [(path, read_input(path, arguments.encoding)) for path in arguments.files or [None]]
    translator = WatchedTranslator(
        arguments.grammar, locale=arguments.locale, jobs=arguments.jobs, scheduler=arguments.scheduler
    )
    translator.shows_progress = bool(output) or not (arguments.lines and sys.stdout.isatty())
    summary = _Summary()
    pieces = (piece for path, text in texts for piece in _translate(translator, path, text, arguments, summary))
    with translator:
        if output:
            write_atomically(output, "".join(pieces))
        else:
            for piece in pieces:
                print(piece, end="", flush=True)
    summary.show()
    return NEGATIVE_ANSWER if arguments.strict and summary.statuses["full"] < summary.statuses.total() else 0


class _Summary:
    def __init__(self) -> None:
        self.statuses: Counter[str] = Counter()
        self._unknown: Counter[str] = Counter()

    def count(self, segment: Segment) -> None:
        if segment.source.strip():
            self.statuses[segment.status] += 1
            self._unknown.update(segment.unknown)

    def show(self) -> None:
        counts = ", ".join(f"{self.statuses[status]} {status}" for status in ("full", "partial", "untranslated"))
        report(f"{self.statuses.total()} segment(s): {counts}")
        if self._unknown:
            words = ", ".join(word for word, _ in self._unknown.most_common(_UNKNOWN_SHOWN))
            more = len(self._unknown) - _UNKNOWN_SHOWN
            report(f"not in the lexicon: {words}" + (f" and {more} more" if more > 0 else ""))


def _translate(
    translator: Translator, path: Path | None, text: str, arguments: argparse.Namespace, summary: _Summary
) -> Iterator[str]:
    segments: list[Segment] = []
    if arguments.lines:
        lines = text.removesuffix("\n").split("\n") if text else []
        for segment in translator.translate_segments(lines, arguments.source, arguments.target):
            segments.append(segment)
            yield _row(segment) if arguments.format == "jsonl" else segment.target + "\n"
    else:
        translation = translator.translate(text, arguments.source, arguments.target)
        segments += translation.segments
        if arguments.format == "jsonl":
            yield from map(_row, segments)
        elif translation.text:
            yield translation.text.removesuffix("\n") + "\n"
    for segment in segments:
        summary.count(segment)
    if _is_mostly_unknown(segments):
        detected = translator.detect(text)
        if detected == arguments.target or arguments.source not in (None, detected):
            report(f"warning: {path or 'standard input'} seems to be in '{detected}'; check --from and --to.")


def _is_mostly_unknown(segments: list[Segment]) -> bool:
    words = {word for segment in segments for word in re.findall(r"[^\W\d]+", segment.source)}
    unknown = {word for segment in segments for word in segment.unknown}
    return len(unknown) >= max(_SUSPECT_WORDS, _SUSPECT_SHARE * len(words))


def _row(segment: Segment) -> str:
    return json.dumps(asdict(segment), ensure_ascii=False) + "\n"
