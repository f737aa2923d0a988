"""critter translate"""

import argparse
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from critter import FileTranslation, Segment, Translator
from critter.cli.common import NEGATIVE_ANSWER, add_analogy, add_locale, report
from critter.cli.documents import Input, Output, add_files, read_inputs
from critter.cli.workers import WatchedTranslator, add_workers
from critter.documents.files import decode

_UNKNOWN_SHOWN = 12
# A text is suspected of being in another language when this many of its words, and this share, are unknown.
_SUSPECT_WORDS = 3
_SUSPECT_SHARE = 0.3
_SUSPECT_SAMPLE = 200


def configure(parser: argparse.ArgumentParser) -> None:
    add_files(parser)
    parser.add_argument("--from", dest="source", metavar="L", help="the language of the text; by default detected")
    parser.add_argument("--to", dest="target", metavar="L", help="the language to write; by default the other one")
    parser.add_argument("--lines", action="store_true", help="take each line as one segment")
    parser.add_argument("--strict", action="store_true", help="exit 1 unless every segment is full")
    parser.add_argument("--glossary", type=Path, metavar="FILE", help="your own terms, as CSV, TSV or TBX")
    add_analogy(parser)
    add_locale(parser)
    add_workers(parser)


def run(arguments: argparse.Namespace) -> int:
    inputs = read_inputs(arguments)
    output = Output(arguments, inputs)
    translator = WatchedTranslator(
        arguments.grammar,
        locale=arguments.locale,
        glossary=arguments.glossary,
        analogy=arguments.analogy,
        jobs=arguments.jobs,
        scheduler=arguments.scheduler,
    )
    translator.shows_progress = bool(arguments.output) or not (arguments.lines and sys.stdout.isatty())
    summary = _Summary()
    with translator:
        for destination, group in output.groups.items():
            output.write(destination, ((given, _translate(translator, given, arguments, summary)) for given in group))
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
    translator: Translator, given: Input, arguments: argparse.Namespace, summary: _Summary
) -> Iterator[FileTranslation]:
    languages = arguments.source, arguments.target
    # Only the opening is kept, so that memory does not grow with the number of lines.
    opening: list[Segment] = []

    def count(segment: Segment) -> None:
        summary.count(segment)
        if len(opening) < _SUSPECT_SAMPLE:
            opening.append(segment)

    if arguments.lines:
        text = decode(given.data, given.name, arguments.encoding)
        source, target = translator._languages(text, *languages)
        for segment in translator.translate_segments(
            text.removesuffix("\n").split("\n") if text else [], source, target
        ):
            count(segment)
            yield FileTranslation((segment.target + "\n").encode(), (segment,), source, target)
    else:
        translation = translator.translate_file(
            given.data, given.name, *languages, format=arguments.type, encoding=arguments.encoding
        )
        for segment in translation.segments:
            count(segment)
        yield translation
    if _is_mostly_unknown(opening):
        detected = translator.detect("\n".join(segment.source for segment in opening))
        if detected == arguments.target or arguments.source not in (None, detected):
            report(f"warning: {given.name} seems to be in '{detected}'; check --from and --to.")


def _is_mostly_unknown(segments: list[Segment]) -> bool:
    words = {word for segment in segments for word in re.findall(r"[^\W\d]+", segment.source)}
    unknown = {word for segment in segments for word in segment.unknown}
    return len(unknown) >= max(_SUSPECT_WORDS, _SUSPECT_SHARE * len(words))
