"""Rebuilds the shipped base from corpus/ and the USDA sets in a folder."""

import argparse
from pathlib import Path

from usda import sentences

from critter.acquisition.analogy.learning import Learner, report_sentences
from critter.compiler.sources import packaged_folder
from critter.documents.files import write_atomically
from critter.pipeline.grammar import Grammar
from critter.pipeline.patterns import SHIPPED, base_path, written
from critter.workbench.suites import find_suites


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--sentences", type=int, default=600, help="how many USDA sentences to learn from (600)")
    arguments = parser.parse_args()
    chosen = sentences(arguments.folder, held_out=False)[: arguments.sentences]
    grammar, corpus = Grammar(), packaged_folder() / "corpus"
    learner = Learner(grammar)
    for path in find_suites([corpus]):
        learner.add_suite(path)
    for language in map(grammar.language, grammar.sources.languages):
        for path in sorted(corpus.glob(f"examples/*.{language.name}.txt")):
            learner.add_sentences(language, report_sentences(language, path.read_text(encoding="utf-8")))
    learner.add_sentences(grammar.language("en"), chosen)
    write_atomically(base_path(SHIPPED), written(learner.counts))
    sizes = {name: len(counts) for name, counts in learner.counts.items()}
    print(f"{learner.used} of {learner.seen} sentences used; patterns: {sizes}")


if __name__ == "__main__":
    main()
