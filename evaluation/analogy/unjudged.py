"""Prints the ambiguous sentences of a part with the facts that are still to be judged, without costs or scores."""

import argparse
from pathlib import Path

from labels import Label, contested, facts, read_labels
from parts import sentences

from critter.acquisition.analogy.learning import candidates
from critter.pipeline.grammar import Grammar


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--part", choices=("base", "tuning", "test"), default="test")
    parser.add_argument("--new", action="store_true", help="take the sentences that have no label yet")
    arguments = parser.parse_args()
    grammar, labels = Grammar(), read_labels()
    for sentence in sentences(arguments.folder, arguments.part):
        if (sentence.key in labels) != arguments.new:
            language = grammar.language(sentence.language)
            found = contested(facts(language, reading) for reading in candidates(language, sentence.text))
            if unjudged := found - labels.get(sentence.key, Label()).judged:
                print(f"# {sentence.text}")
                print(sentence.key, *(f"~{fact}" for fact in sorted(unjudged)), sep="\t")


if __name__ == "__main__":
    main()
