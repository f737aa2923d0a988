"""critter regress"""

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from critter.cli.common import NEGATIVE_ANSWER, report
from critter.compiler.cache import cache_folder
from critter.documents.files import write_atomically
from critter.errors import GrammarError, InputError
from critter.pipeline.grammar import Grammar
from critter.workbench.comparison import VERDICTS, Change, accepted_results
from critter.workbench.edits import Edits
from critter.workbench.examples import example_suite
from critter.workbench.junit import junit_xml
from critter.workbench.profiles import Profile, read_profile, write_profile
from critter.workbench.revisions import grammar_at
from critter.workbench.runner import Runner
from critter.workbench.suites import EXAMPLES, SUFFIX, Suite, find_suites, read_suite

_LABELS = {"known": "known failure(s)"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "suites", nargs="*", type=Path, metavar="SUITE", help="files or folders; by default corpus/ and the examples"
    )
    parser.add_argument(
        "--examples", action=argparse.BooleanOptionalAction, help="run the examples in the comments of the rules"
    )
    parser.add_argument("--match", default="", metavar="TEXT", help="only the items whose name holds this text")
    baseline = parser.add_mutually_exclusive_group()
    baseline.add_argument("--against", type=Path, metavar="PROFILE", help="compare with a saved profile")
    baseline.add_argument("--revision", metavar="REV", help="compare with the grammar at a git revision")
    baseline.add_argument("--compare", type=Path, nargs=2, metavar=("OLD", "NEW"), help="compare two saved profiles")
    baseline.add_argument("--accept", action="store_true", help="record the results as the last accepted ones")
    parser.add_argument("--profile", type=Path, metavar="FILE", help="save the profile here; by default in the cache")
    parser.add_argument("--junit", type=Path, metavar="FILE", help="write JUnit XML")
    parser.add_argument("--unused", action="store_true", help="list the rules and transfer entries that no item uses")
    parser.add_argument("--known", action="store_true", help="show the known failures too")
    parser.add_argument("--quick", action="store_true", help="do not count readings")


def run(arguments: argparse.Namespace) -> int:
    _check_outputs(arguments)
    changes = []
    for change in _compare_saved(arguments) if arguments.compare else _run_suites(arguments):
        changes.append(change)
        if change.verdict != "passed" and (change.verdict != "known" or arguments.known or change.first_difference):
            print(f"{change.new.position or change.new.suite}: {change.verdict}: {change.new.item}")
            print("".join(f"    {line}\n" for line in change.details()), end="", flush=True)
    if arguments.junit:
        write_atomically(arguments.junit, junit_xml(changes))
    _summarise(changes)
    return NEGATIVE_ANSWER if any(change.is_regression for change in changes) and not arguments.accept else 0


def _check_outputs(arguments: argparse.Namespace) -> None:
    """Before the run, which may be long."""
    for path in filter(None, (arguments.profile, arguments.junit)):
        if path.suffix in (SUFFIX, ".accepted"):
            raise InputError(f"{path} would be taken for part of a suite; name another file for the output.")
        if not path.parent.is_dir():
            raise InputError(f"cannot write {path}: there is no folder {path.parent}.")


def _compare_saved(arguments: argparse.Namespace) -> Iterator[Change]:
    if arguments.suites or arguments.profile or arguments.unused or arguments.examples:
        raise InputError("--compare runs nothing, so it takes no suites, --examples, --profile or --unused.")
    old, new = map(read_profile, arguments.compare)
    yield from (Change(old.get(key), result) for key, result in new.items() if arguments.match in result.item)
    if missing := old.keys() - new.keys():
        report(f"{len(missing)} item(s) of the old profile are not in the new one")


def _run_suites(arguments: argparse.Namespace) -> Iterator[Change]:
    runner = Runner(Grammar(arguments.grammar), count_readings=not arguments.quick)
    suites = _suites(arguments, runner.grammar)
    chosen = [(suite.name, item) for suite in suites for item in suite.items if arguments.match in item.name]
    if not chosen:
        raise InputError(f"no item's name holds '{arguments.match}'." if arguments.match else "there are no items.")
    edits = None
    if arguments.revision:
        old = grammar_at(runner.grammar.sources.folder, arguments.revision)
        baseline = _run_old(old, suites, arguments)
        edits = Edits(old.sources, runner.grammar.sources, arguments.revision)
    elif arguments.against:
        baseline = read_profile(arguments.against)
    else:
        baseline = {key: result for suite in suites for key, result in accepted_results(suite).items()}
    profile: Profile = {}
    for name, item in chosen:
        result = profile[name, item.name] = runner.run(name, item)
        before = baseline.get(result.key)
        yield Change(before, result, item, edits.behind(before, result) if edits and before else ())
    _save(profile, arguments.profile)
    if arguments.accept:
        _accept(suites, baseline | profile)
    _show_unused(runner, arguments.unused)


def _suites(arguments: argparse.Namespace, grammar: Grammar) -> list[Suite]:
    corpus = grammar.sources.folder / "corpus"
    paths = find_suites(arguments.suites) if arguments.suites else sorted(corpus.rglob(f"*{SUFFIX}"))
    suites = [read_suite(path, grammar) for path in paths]
    if arguments.examples or (arguments.examples is None and not arguments.suites):
        suites.append(example_suite(grammar.sources, corpus))
    for name, count in Counter(suite.name for suite in suites).items():
        if count > 1:
            raise InputError(f"two suites are named '{name}'; rename one.")
    return suites


def _run_old(old: Grammar, suites: list[Suite], arguments: argparse.Namespace) -> Profile:
    runner = Runner(old, count_readings=not arguments.quick)
    try:
        # An example points at its rule by line, so the old grammar runs its own.
        then = [example_suite(old.sources, Path()) if suite.name == EXAMPLES else suite for suite in suites]
        results = [runner.run(s.name, item) for s in then for item in s.items if arguments.match in item.name]
    except GrammarError as error:
        raise InputError(f"at revision '{arguments.revision}', {error}") from None
    return {result.key: result for result in results}


def _save(profile: Profile, path: Path | None) -> None:
    target = path or cache_folder() / "last-profile.jsonl"
    try:
        write_profile(target, profile.values())
    except InputError as error:
        if path:
            raise
        report(f"the profile was not saved: {error}")
    else:
        report(f"profile: {target}")


def _accept(suites: list[Suite], results: Profile) -> None:
    for suite in suites:
        keys = dict.fromkeys((suite.name, item.name) for item in suite.items)
        suite.accepted.parent.mkdir(exist_ok=True)
        write_profile(suite.accepted, (results[key].lasting() for key in keys if key in results))
        report(f"accepted: {suite.accepted}")


def _show_unused(runner: Runner, listed: bool) -> None:
    unused = runner.usage.unused()
    if listed:
        lines = {file.name: file.text().split("\n") for file in runner.grammar.sources.files}
        for position in (position for group in unused for position in group.positions):
            print(f"{position}: unused: {lines[position.file][position.line - 1].strip()}")
    report("unused: " + ", ".join(f"{len(group.positions)} of {group.total} {group.kind}" for group in unused))


def _summarise(changes: list[Change]) -> None:
    for name in ("readings", "inferences"):
        pairs = [(getattr(change.old, name, None), getattr(change.new, name)) for change in changes]
        if both := [(old, new) for old, new in pairs if old is not None and new is not None]:
            report(f"{name}: {sum(old for old, _ in both):,} before, {sum(new for _, new in both):,} now")
    counts = Counter(change.verdict for change in changes)
    verdicts = ", ".join(
        f"{counts[verdict]} {_LABELS.get(verdict, verdict)}" for verdict in VERDICTS if counts[verdict]
    )
    report(f"{len(changes)} item(s): {verdicts}")
