"""Rebuilds the shipped base from corpus/ and the USDA sentences of the base part."""

import argparse
import sys
from functools import partial
from pathlib import Path

from labels import read_labels
from parts import sentences

from critter.acquisition.analogy.learning import Learner, report_sentences
from critter.acquisition.analogy.reviews import REVIEW_SUFFIX
from critter.compiler.sources import packaged_folder
from critter.documents.files import write_atomically
from critter.pipeline.grammar import Grammar
from critter.pipeline.patterns import SHIPPED, base_path, written
from critter.workbench.suites import find_suites, read_suite


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    reported = [found for found in sentences(parser.parse_args().folder, "base") if found.is_public_domain]
    grammar, corpus, labels = Grammar(), packaged_folder() / "corpus", read_labels()
    learner = Learner(grammar)
    for path in sorted(corpus.rglob(f"*{REVIEW_SUFFIX}")):
        for warning in learner.add_reviews(path):
            print(warning, file=sys.stderr)
    # The suites of style follow the constructions of reports of every part, the test part too.
    for path in (path for path in find_suites([corpus]) if not path.name.startswith("style-")):
        learner.add_suite(path)
        if not (suite := read_suite(path, grammar)).accepted.exists():
            for item in suite.items:
                for name, texts in (item.source, (item.text,)), (item.target, item.correct[:1]):
                    if name and item.kind != "reject":
                        learner.add_sentences(grammar.language(name), texts)
    for language in map(grammar.language, grammar.sources.languages):
        for path in sorted(corpus.glob(f"examples/*.{language.name}.txt")):
            learner.add_sentences(language, report_sentences(language, path.read_text(encoding="utf-8")))
    for sentence in reported:
        language = grammar.language(sentence.language)
        if label := labels.get(sentence.key):
            learner.add_review(language, sentence.text, partial(label.rejects_reading, language))
        else:
            learner.add_sentences(language, [sentence.text])
    learner.carry_over()
    write_atomically(base_path(SHIPPED), written(learner.counts))
    sizes = {name: len({pattern for pattern, _ in counts}) for name, counts in learner.counts.items()}
    print(f"{learner.used} of {learner.seen} sentences used; patterns: {sizes}")


if __name__ == "__main__":
    main()
