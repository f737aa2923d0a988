"""critter lint"""

import argparse
import json
from collections import Counter

from critter.cli.common import NEGATIVE_ANSWER, report
from critter.pipeline.grammar import Grammar
from critter.workbench.lint.checks import lint
from critter.workbench.lint.findings import CHECKS, Finding


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--notes", action="store_true", help="list the notes too; by default they are only counted")
    parser.add_argument(
        "--only", action="append", choices=CHECKS, metavar="CHECK", help=f"report this check: {', '.join(CHECKS)}"
    )
    parser.add_argument("--strict", action="store_true", help="list the notes, and exit 1 on a note too")
    parser.add_argument("--format", choices=("text", "jsonl"), default="text")


def run(arguments: argparse.Namespace) -> int:
    # A grammar that does not compile was not fully checked, so that is never filtered out.
    wanted = {"compile", *(arguments.only or CHECKS)}
    findings = [finding for finding in lint(Grammar(arguments.grammar).sources) if finding.check in wanted]
    errors = [finding for finding in findings if finding.severity == "error"]
    notes = [finding for finding in findings if finding.severity == "note"]
    for finding in errors + (notes if arguments.notes or arguments.strict else []):
        print(_json(finding) if arguments.format == "jsonl" else finding)
    report(f"{_tally(errors, 'error')}; {_tally(notes, 'note')}")
    return NEGATIVE_ANSWER if errors or (notes and arguments.strict) else 0


def _json(finding: Finding) -> str:
    position, severity, check, message = finding
    row = position._asdict() | {"severity": severity, "check": check, "message": message}
    return json.dumps(row, ensure_ascii=False)


def _tally(findings: list[Finding], name: str) -> str:
    counts = Counter(finding.check for finding in findings).most_common()
    return f"{len(findings)} {name}(s)" + (": " + ", ".join(f"{n} {check}" for check, n in counts) if counts else "")
