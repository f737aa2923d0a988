"""critter generate"""

import argparse
import random
from itertools import islice

from critter.cli.common import NEGATIVE_ANSWER, add_language, add_locale, chosen_language, positive, read_input, report
from critter.errors import InputError
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Grammar, Language
from critter.semantics import penman_format
from critter.workbench.wordings import Inspector

# Options that mean nothing without another, and those that mean nothing beside --each-rule.
_NEEDS = {"seed": "random", "rule": "trace", "depth": "trace"}
_FOR_MEANINGS = ("all", "derivations", "check", "explain", "trace")


def configure(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    add_locale(parser)
    parser.add_argument("--all", action="store_true", help="every wording, the preferred first")
    parser.add_argument("--limit", type=positive, default=200, metavar="N", help="the most wordings for --all (200)")
    parser.add_argument("--derivations", action="store_true", help="show the rules and entries behind each wording")
    parser.add_argument("--check", action="store_true", help="read each wording back; exit 1 if one is misread")
    parser.add_argument("--explain", action="store_true", help="say why a meaning has no wording")
    parser.add_argument("--trace", action="store_true", help="list the entries and rules tried, on standard error")
    parser.add_argument("--rule", metavar="RULE", help="trace only the rules of a category, or the one at FILE:LINE")
    parser.add_argument("--depth", type=_depth, metavar="N", help="trace only nodes at most N arcs below the root")
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--random", type=positive, metavar="N", help="word N random meanings instead of the input")
    source.add_argument("--each-rule", action="store_true", help="write a least sentence for each rule")
    parser.add_argument("--seed", type=int, metavar="S", help="makes --random repeatable")


def run(arguments: argparse.Namespace) -> int:
    for option, needed in _NEEDS.items():
        if getattr(arguments, option) is not None and not getattr(arguments, needed):
            raise InputError(f"--{option} needs --{needed}.")
    language = chosen_language(arguments)
    if arguments.each_rule:
        return _each_rule(arguments, language)
    if arguments.random:
        from critter.workbench.random_meanings import random_samples

        samples = random_samples(language, _seed(arguments), arguments.locale)
        meanings = (sample.meaning for sample in islice(samples, arguments.random))
    else:
        meanings = (meaning for meaning in penman_format.read(read_input(), language.typing))
    inspector, status = Inspector(language, arguments.derivations, arguments.check), 0
    for meaning in meanings:
        generation = Generation(language, meaning, arguments.limit if arguments.all else 1, arguments.locale)
        _account(arguments, generation)
        for line in inspector.lines(meaning, generation.wordings):
            print(line)
        status = NEGATIVE_ANSWER if generation.failure else status
    if arguments.check:
        report(f"{inspector.summary()}.")
    return NEGATIVE_ANSWER if inspector.misread else status


def _depth(text: str) -> int:
    return 0 if text == "0" else positive(text)


def _seed(arguments: argparse.Namespace) -> int:
    seed: int = random.randrange(10**6) if arguments.seed is None else arguments.seed
    if arguments.seed is None:
        report(f"seed {seed}")
    return seed


def _account(arguments: argparse.Namespace, generation: Generation) -> None:
    """The trace, and the failure with its explanation."""
    if arguments.trace:
        from critter.workbench.why.generating import trace

        report("\n".join(trace(generation, arguments.rule, arguments.depth)) or "nothing was tried within these limits")
    if generation.failure:
        report(f"{generation.failure}.")
        if arguments.explain:
            from critter.workbench.why.generating import why_no_wording

            report("\n".join(why_no_wording(generation)))


def _each_rule(arguments: argparse.Namespace, language: Language) -> int:
    from critter.workbench.least_sentences import least_sentences

    if given := [option for option in _FOR_MEANINGS if getattr(arguments, option)]:
        raise InputError(f"--{given[0]} does not go with --each-rule.")
    rows = list(least_sentences(Grammar(arguments.grammar).sources, language, arguments.locale))
    for position, category, text in rows:
        print(f"{position}\t{category}\t{text or ''}")
    report(f"found a sentence for {sum(row.text is not None for row in rows)} of {len(rows)} rules.")
    return 0
