"""Shows the synset of each semantic type, or measures the mapper and fits its weights on labelled cases."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from critter.acquisition.wordnet.concepts import Taxonomy
from critter.acquisition.wordnet.heuristics import WEIGHTS, Scores
from critter.acquisition.wordnet.labels import Case, read_cases
from critter.acquisition.wordnet.mapper import Mapper, map_types
from critter.acquisition.wordnet.reader import load_wordnet
from critter.acquisition.wordnet.settings import WORDNET_LANGUAGE
from critter.acquisition.wordnet.vocabulary import read_vocabulary
from critter.compiler.sources import Sources, packaged_folder
from critter.documents.files import decode
from critter.errors import CritterError, InputError


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m critter.acquisition.wordnet", description=__doc__)
    parser.add_argument("--grammar", type=Path, metavar="DIR", help="a folder with grammars/, transfer/ and semtypes/")
    task = parser.add_mutually_exclusive_group()
    task.add_argument("--weights", type=_weights, default="fitted", help=f"{', '.join(WEIGHTS)}, or five numbers")
    task.add_argument("--labels", type=Path, metavar="FILE", help="measure and fit on these labelled concepts")
    arguments = parser.parse_args(argv)
    try:
        print(*_report(arguments), sep="\n")
    except (CritterError, OSError) as error:
        print(f"critter: {error}", file=sys.stderr)
        return 2
    return 0


def _report(arguments: argparse.Namespace) -> Iterator[str]:
    sources = Sources(arguments.grammar or packaged_folder())
    mapper, taxonomy = Mapper(load_wordnet()), Taxonomy(sources, read_vocabulary(sources).members(WORDNET_LANGUAGE))
    if path := arguments.labels:
        yield from _accuracy(read_cases(decode(path.read_bytes(), str(path), None), str(path), taxonomy, mapper))
        return
    mapping = map_types(mapper, taxonomy, taxonomy.types, arguments.weights)
    yield "\t".join(["type", "synset", "total", *Scores._fields, "gloss"])
    for name in taxonomy.types:
        if match := mapping.get(name):
            figures = (f"{figure:.3f}" for figure in (match.scores.total(arguments.weights), *match.scores))
            yield "\t".join([name, match.synset.name, *figures, match.synset.gloss])
        else:
            yield f"{name}\t-"


def _accuracy(labelled: list[Case]) -> Iterator[str]:
    from critter.acquisition.wordnet.accuracy import FITS, accuracies

    if not (cases := [case for case in labelled if case.right]):
        raise InputError("no concept in this file has a synset.")
    count, types = len(cases), sum(case.is_type for case in cases)
    yield f"{len(labelled)} concepts, of which {count} have a synset: {types} types and {count - types} words.\n"
    yield "| Method | Right | Types only | Best label only | Ties as wrong |\n|---|---|---|---|---|"
    for row in accuracies(cases):
        shares = (row.right_types / (types or 1), row.best_label / count, row.outright / count)
        yield f"| {row.method} | {row.right / count:.1%} ({row.right}) | {' | '.join(f'{s:.1%}' for s in shares)} |"
    yield f"\n| Fitted on all by | {' | '.join(Scores._fields)} |\n|---|---|---|---|---|---|"
    for name, fit in FITS.items():
        yield f"| {name} | {' | '.join(f'{weight:.2f}' for weight in fit(cases))} |"


def _weights(text: str) -> Scores:
    try:
        weights = WEIGHTS.get(text) or Scores(*map(float, text.split(",")))
    except (TypeError, ValueError):
        weights = None
    if not weights or not all(0 <= weight <= 1 for weight in weights):
        numbers = f"numbers from 0 to 1 for {','.join(Scores._fields)}"
        raise argparse.ArgumentTypeError(f"'{text}' is not one of {', '.join(WEIGHTS)}, nor {numbers}")
    return weights


if __name__ == "__main__":
    sys.exit(main())
