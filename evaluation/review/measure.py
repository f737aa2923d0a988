"""Measures `critter review`: on errors planted in Critter's own translations, and on human translations.

    python evaluation/review/measure.py planted en:REPORTS.tsv fr:RAPPORTS.tsv
    python evaluation/review/measure.py human PAIRS.tsv

Files are tab-separated with a header. Sentences are in a column named after their language. Only counts are printed.
"""

import argparse
import csv
import json
import random
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from planting import KINDS, planted

from critter import Translator
from critter.pipeline.grammar import Grammar
from critter.review.reviewer import VERDICTS, Reviewer, Row

OTHER = {"en": "fr", "fr": "en"}


class Pair(NamedTuple):
    language: str
    source: str
    target: str


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    modes = parser.add_subparsers(dest="mode", required=True)
    plant = modes.add_parser("planted")
    plant.add_argument("files", nargs="+", metavar="LANGUAGE:FILE")
    plant.add_argument("--pairs", type=int, default=200)
    plant.add_argument("--seed", type=int, default=0)
    plant.add_argument(
        "--tuning", action="store_true", help="use the half of the sentences kept for tuning; show misses"
    )
    modes.add_parser("human").add_argument("file", type=Path)
    arguments = parser.parse_args()
    grammar = Grammar()
    reviewers = {source: Reviewer(grammar, source, target) for source, target in OTHER.items()}
    if arguments.mode == "human":
        rows = reviewers["en"].lines((row["en"], row["fr"]) for row in _table(arguments.file))
        verdicts = Counter(row.verdict for row in rows)
        print(json.dumps({verdict: verdicts[verdict] for verdict in VERDICTS}))
    else:
        _measure_planted(arguments, reviewers)


def _measure_planted(arguments: argparse.Namespace, reviewers: dict[str, Reviewer]) -> None:
    """Each pair gets the rarest kind of error so far that it has a place for.

    An error is `found` if the pair `differs` with it and does not without it, and `named` if a finding has its kind.
    """

    def review(pair: Pair) -> Row:
        return next(reviewers[pair.language].lines([(pair.source, pair.target)]))

    chance = random.Random(arguments.seed)
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    clean: Counter[str] = Counter()
    previous: dict[str, Pair] = {}
    for pair in _full_pairs(arguments.files, arguments.tuning, chance):
        if clean.total() == arguments.pairs:
            break
        options = {
            kind: (pair, pair._replace(target=text))
            for kind in KINDS
            if (text := planted(kind, pair.target, OTHER[pair.language], chance))
        }
        if before := previous.get(pair.language):
            whole = Pair(pair.language, f"{before.source} {pair.source}", f"{before.target} {pair.target}")
            options["omission"] = whole, whole._replace(target=chance.choice([before.target, pair.target]))
        if pair.source.endswith("."):
            previous[pair.language] = pair
        if options:
            kind = min(options, key=lambda kind: counts[kind]["planted"])
            right, wrong = map(review, options[kind])
            clean[right.verdict] += 1
            found = wrong.verdict == "differs" and right.verdict != "differs"
            named = found and any(finding.kind == kind for finding in wrong.findings)
            counts[kind].update(planted=1, found=found, named=named, called_same=wrong.verdict == "same")
            if arguments.tuning and not found:
                print(kind, right, wrong, sep="\n  ")
    total = sum(counts.values(), Counter[str]())
    for kind, count in (*((kind, counts[kind]) for kind in KINDS), ("all", total)):
        print(kind, json.dumps({name: int(count[name]) for name in ("planted", "found", "named", "called_same")}))
    print("without the errors", json.dumps({verdict: clean[verdict] for verdict in VERDICTS}))


def _full_pairs(files: list[str], tuning: bool, chance: random.Random) -> Iterator[Pair]:
    sentences = [
        (language, row[language])
        for language, _, path in (file.partition(":") for file in files)
        for row in _table(Path(path))
        if (zlib.crc32(row[language].encode()) % 2 == 0) == tuning
    ]
    sentences = list(dict.fromkeys(sentences))
    chance.shuffle(sentences)
    with Translator() as translator:
        for language, text in sentences:
            (segment,) = translator.translate_segments([text], language)
            if segment.status == "full":
                yield Pair(language, text, segment.target)


def _table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


if __name__ == "__main__":
    main()
