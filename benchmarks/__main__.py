"""python -m benchmarks en=FILE fr=FILE"""

import argparse
import csv
import os
import platform
import random
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks import lexicons, measures, peer
from benchmarks.processes import BenchmarkError, Run
from benchmarks.product import ROOT, Product

_PARTS = ("growth", "edits", "lexicon")


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    try:
        samples = {source: _sample(path, source, arguments.sentences) for source, path in arguments.files}
        with tempfile.TemporaryDirectory(prefix="critter-benchmark-") as scratch:
            for line in _report(arguments, samples, Path(scratch)):
                print(line, flush=True)
    except (BenchmarkError, OSError, UnicodeError) as error:
        print(f"benchmarks: {error}", file=sys.stderr)
        return 2
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description="Prints a table in Markdown.")
    add = parser.add_argument
    add("files", nargs="+", type=_file, metavar="L=FILE", help="a sentence a line, or a .tsv with a column named L")
    add("--grammar", type=Path, default=ROOT, metavar="DIR", help="by default the one in this checkout")
    add("--seconds", type=_positive, default=20, help="the CPU time of the main pass over each file (20)")
    add("--rounds", type=_positive, default=5, metavar="N", help="how often speeds and edits are timed (5)")
    add("--sentences", type=_positive, metavar="N", help="take at most this many sentences of each file")
    add("--entries", type=_positive, default=50_000, metavar="N", help="the entries added to each language (50,000)")
    add("--skip", nargs="+", choices=(*_PARTS, "peer"), default=(), help="leave these measurements out")
    return parser


def _file(text: str) -> tuple[str, Path]:
    source, _, path = text.partition("=")
    if not path:
        raise argparse.ArgumentTypeError(f"write the language before the file, as in en={text}")
    return source, Path(path)


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number above zero")
    return int(text)


def _sample(path: Path, source: str, most: int | None) -> list[str]:
    """In a fixed random order, so that any opening stretch stands for the whole file."""
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    if path.suffix == ".tsv":
        lines = [row.get(source) or "" for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)]
    if not (sentences := [line.strip() for line in lines if line.strip()]):
        raise BenchmarkError(f"{path} has no sentences in '{source}'.")
    random.Random(0).shuffle(sentences)
    return sentences[:most]


def _report(arguments: argparse.Namespace, samples: dict[str, list[str]], scratch: Path) -> Iterator[str]:
    yield f"{_processor()}, {os.cpu_count()} cores, Python {platform.python_version()}, load {os.getloadavg()[0]:.1f}."
    product = Product(arguments.grammar, scratch / "usual")
    yield f"Compiling the grammar from nothing: {_cost(product.compile())}."
    grown = None
    if "lexicon" not in arguments.skip:
        grown = Product(arguments.grammar, scratch / "grown")
        lexicons.add_entries(grown.folder, arguments.entries)
        yield f"Compiling the large lexicon ({arguments.entries:,} more entries a language): {_cost(grown.compile())}."
    columns, typical = {}, {}
    for source, sentences in samples.items():
        with_peer = "peer" not in arguments.skip and peer.is_installed(source)
        if not with_peer and "peer" not in arguments.skip:
            print(f"Apertium is left out for '{source}'; to have it, run `{peer.INSTALL}`.", file=sys.stderr)
        profile = product.profile(source, sentences, arguments.seconds)
        typical[source] = measures.typical_sentence(profile)
        columns[source] = rows = dict(measures.speed(product, source, profile, with_peer, arguments.rounds))
        if "growth" not in arguments.skip:
            rows.update(measures.growth(product, source, profile.first(arguments.seconds / 3), arguments.rounds))
        if grown:
            some = profile.first(arguments.seconds / 4)
            rows.update(measures.large_lexicon(product, grown, source, some, arguments.rounds))
    # Last, since the edits change the grammar.
    for source in samples if "edits" not in arguments.skip else ():
        columns[source].update(measures.edits(product, source, typical[source], arguments.rounds))
    yield f"\n| Measure | {' | '.join(f'From `{source}`' for source in columns)} |"
    yield "|---" * (1 + len(columns)) + "|"
    for name in dict.fromkeys(name for rows in columns.values() for name in rows):
        yield f"| {name} | {' | '.join(rows.get(name, '') for rows in columns.values())} |"


def _cost(run: Run) -> str:
    return f"{run.wall:.0f} s ({run.cpu:.0f} s of CPU) and {run.megabytes:.0f} MB"


def _processor() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    return next((line.partition(":")[2].strip() for line in lines if line.startswith("model name")), platform.machine())


if __name__ == "__main__":
    sys.exit(main())
