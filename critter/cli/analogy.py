"""critter analogy"""

import argparse
import json
from collections.abc import Callable
from pathlib import Path

from critter.acquisition.analogy.cases import Cases, evaluate, read_cases
from critter.acquisition.analogy.learning import Learner, report_sentences
from critter.acquisition.analogy.reviews import REVIEW_SUFFIX
from critter.acquisition.analogy.taxonomy import Taxonomy, bare
from critter.acquisition.wordnet.reader import load_wordnet, wordnet_is_installed
from critter.cli.common import NEGATIVE_ANSWER, read_input, report
from critter.documents.files import write_atomically
from critter.errors import InputError
from critter.pipeline.grammar import Grammar
from critter.pipeline.patterns import base_file, read_counts, written
from critter.semantics.analogues import Features
from critter.translator import Translator
from critter.workbench.suites import SUFFIX, find_suites

_WORDNET_LANGUAGE = "en"


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    learn = actions.add_parser("learn", help="count the patterns of reports and suites", allow_abbrev=False)
    learn.add_argument(
        "files", nargs="+", type=Path, metavar="FILE", help="a report, reviewed readings, a suite or a folder of suites"
    )
    learn.add_argument("-o", "--output", type=Path, metavar="OUT", help="the base to write; by default standard output")
    learn.add_argument("--add", action="append", default=[], metavar="BASE", help="a base to include, or `shipped`")
    learn.add_argument("--lines", action="store_true", help="take each line of a report as one sentence")
    measure = actions.add_parser("evaluate", help="train and test on tables of labelled cases", allow_abbrev=False)
    measure.add_argument("train", type=Path, metavar="TRAIN")
    measure.add_argument("test", type=Path, metavar="TEST")
    measure.add_argument(
        "--taxonomy", choices=("none", "semtypes", "wordnet"), help="by default wordnet where it can be, else semtypes"
    )
    measure.add_argument("--published", action="store_true", help="use the paper's method without its refinements")
    for action in (learn, measure):
        action.add_argument("--lang", metavar="L", help="the language of the words; by default detected")
        action.add_argument("--grammar", type=Path, metavar="DIR", default=argparse.SUPPRESS, help="a grammar folder")


def run(arguments: argparse.Namespace) -> int:
    return _learn(arguments) if arguments.action == "learn" else _evaluate(arguments)


def _learn(arguments: argparse.Namespace) -> int:
    output = arguments.output
    if output and output.is_file() and output.stat().st_size:
        # Only a base is ever replaced.
        base_file(str(output.resolve()))
    grammar = Grammar(arguments.grammar)
    learner = Learner(grammar)
    added = [read_counts(base_file(name)) for name in arguments.add]
    reviews = [path for path in arguments.files if path.suffix == REVIEW_SUFFIX]
    suites = [path for path in arguments.files if path.is_dir() or path.suffix == SUFFIX]
    reports = [read_input(path) for path in arguments.files if path not in suites + reviews]
    for path in reviews:
        for warning in learner.add_reviews(path):
            report(warning)
    for path in find_suites(suites):
        learner.add_suite(path)
    for text in reports:
        language = grammar.language(arguments.lang or Translator(arguments.grammar).detect(text))
        sentences = filter(str.strip, text.split("\n")) if arguments.lines else report_sentences(language, text)
        learner.add_sentences(language, sentences)
    if not learner.used:
        report(f"none of {learner.seen} sentence(s) is unambiguous in any part, or accepted; nothing was written")
        return NEGATIVE_ANSWER
    learner.carry_over()
    for base in added:
        learner.add_counts(base)
    if output:
        write_atomically(output, written(learner.counts))
    else:
        print(written(learner.counts), end="")
    patterns = sum(len({triple for triple, _ in counts}) for counts in learner.counts.values())
    report(f"{patterns} pattern(s); {learner.used} of {learner.seen} sentence(s) used")
    return 0


def _evaluate(arguments: argparse.Namespace) -> int:
    train, test = (read_cases(read_input(path), str(path)) for path in (arguments.train, arguments.test))
    taxonomy, features = _taxonomy(arguments, train)
    print(json.dumps(evaluate(train, test, features, arguments.published) | {"taxonomy": taxonomy}))
    return 0


def _taxonomy(arguments: argparse.Namespace, train: Cases) -> tuple[str, Callable[[str, str], Features]]:
    if arguments.taxonomy == "none":
        return "none", bare
    name = arguments.lang or Translator(arguments.grammar).detect("\n".join(" ".join(row[:-1]) for row in train.rows))
    language = Grammar(arguments.grammar).language(name)
    chosen = arguments.taxonomy or ("wordnet" if name == _WORDNET_LANGUAGE and wordnet_is_installed() else "semtypes")
    if chosen == "wordnet" and name != _WORDNET_LANGUAGE:
        raise InputError(f"WordNet has no words of '{name}'; use --taxonomy semtypes.")
    return chosen, Taxonomy(language, load_wordnet() if chosen == "wordnet" else None).features
