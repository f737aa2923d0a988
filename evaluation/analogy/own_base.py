"""Learns what a user of Agreste and Reuters would, from their unreviewed sentences in the base part. It never ships."""

import argparse
from pathlib import Path

from parts import sentences

from critter.acquisition.analogy.learning import Learner
from critter.documents.files import write_atomically
from critter.pipeline.grammar import Grammar
from critter.pipeline.patterns import SHIPPED, base_file, read_counts, written


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("output", type=Path, help="the base to write, which includes the shipped one")
    arguments = parser.parse_args()
    grammar = Grammar()
    learner = Learner(grammar)
    for sentence in sentences(arguments.folder, "base"):
        if not sentence.is_public_domain:
            learner.add_sentences(grammar.language(sentence.language), [sentence.text])
    learner.carry_over()
    learner.add_counts(read_counts(base_file(SHIPPED)))
    write_atomically(arguments.output, written(learner.counts))


if __name__ == "__main__":
    main()
