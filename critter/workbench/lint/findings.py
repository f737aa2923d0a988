"""What lint reports, and the comments that waive a report."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from critter.compiler.sources import SourceFile
from critter.errors import Position

# Every check, by the name that users give to --only and to waivers. docs/lint.md explains each.
CHECKS = (
    "compile",
    "unreachable",
    "loop",
    "doubled",
    "example",
    "no-schema",
    "no-word",
    "no-transfer",
    "type-mismatch",
    "shadowed",
    "gender",
    "review",
    "waiver",
)
_WAIVER = re.compile(r"%\s*lint:\s*allow\s+([\w-]+)")


class Finding(NamedTuple):
    """An error fails the run. A note is something that may be meant."""

    position: Position
    severity: Literal["error", "note"]
    check: str
    message: str

    def __str__(self) -> str:
        return f"{self.position}: {self.severity}: {self.message} [{self.check}]"


def not_waived(findings: Iterable[Finding], files: Iterable[SourceFile]) -> list[Finding]:
    """Leaves out what a `% lint: allow CHECK` comment waives, and notes each such comment that waives nothing."""
    found, waivers = list(findings), dict(_waivers(files))
    kept = [f for f in found if f.check == "compile" or (f.position, f.check) not in waivers]
    # A part that does not compile was not checked, so its waivers may well be needed.
    if all(finding.check != "compile" for finding in found):
        needed = {(finding.position, finding.check) for finding in found}
        for (_, check), comment in (waiver for waiver in waivers.items() if waiver[0] not in needed):
            kept.append(Finding(comment, "note", "waiver", f"there is no '{check}' finding here to allow."))
    return kept


def _waivers(files: Iterable[SourceFile]) -> Iterator[tuple[tuple[Position, str], Position]]:
    """A waiver holds for its own line or, in a comment above a statement, for that statement."""
    for file in files:
        lines = file.text().split("\n")
        for number, line in enumerate(lines, 1):
            for check in _WAIVER.findall(line):
                below = (n for n in range(number, len(lines) + 1) if not lines[n - 1].lstrip().startswith("%"))
                yield (Position(file.name, next(below, number)), check), Position(file.name, number)
