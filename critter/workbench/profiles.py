"""Profiles: what became of each item in a run, stored as JSON Lines under a header."""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass, fields, replace
from pathlib import Path

from critter.documents.files import decode, write_atomically
from critter.errors import InputError

FORMAT_VERSION = 1
_KIND = "critter-profile"


@dataclass(frozen=True)
class Result:
    """One item's run. A stage not reached, or not measured, is None."""

    suite: str
    item: str
    # Why the item fails; None where it passes.
    failure: str | None = None
    # The stage that stopped it; None where none did.
    stopped: str | None = None
    tree: str | None = None
    meaning: str | None = None
    transferred: str | None = None
    output: str | None = None
    status: str | None = None
    position: str | None = None
    readings: int | None = None
    cost: int | None = None
    inferences: int | None = None
    # The lines of the rules and entries behind the reading, the transfer and the wording.
    used: list[str] | None = None

    @property
    def key(self) -> tuple[str, str]:
        return self.suite, self.item

    def lasting(self) -> "Result":
        """Without what changes at nearly every edit, for a file under version control."""
        return replace(self, position=None, readings=None, cost=None, inferences=None, used=None)


Profile = dict[tuple[str, str], Result]
_NOT_TEXT = {"readings": int, "cost": int, "inferences": int, "used": list}


def write_profile(path: Path, results: Iterable[Result]) -> None:
    rows = [{name: value for name, value in asdict(result).items() if value is not None} for result in results]
    header = {"format": _KIND, "version": FORMAT_VERSION}
    write_atomically(path, "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in [header, *rows]))


def read_profile(path: Path) -> Profile:
    first, *lines = decode(path.read_bytes(), str(path)).split("\n")
    header = _object(first)
    if header.get("format") != _KIND or not isinstance(version := header.get("version"), int):
        raise InputError(f"{path}: this is not a profile of `critter regress`.")
    if version > FORMAT_VERSION:
        cause = f"this profile is in format {version}, and this Critter reads up to {FORMAT_VERSION}; upgrade Critter."
        raise InputError(f"{path}: {cause}")
    results = (_result(line, f"{path}:{number}") for number, line in enumerate(lines, 2) if line.strip())
    return {result.key: result for result in results}


def _object(line: str) -> dict[str, object]:
    try:
        row = json.loads(line)
    except (ValueError, RecursionError):
        return {}
    return row if isinstance(row, dict) else {}


def _result(line: str, place: str) -> Result:
    row = _object(line)
    known = {field.name: row[field.name] for field in fields(Result) if row.get(field.name) is not None}
    well_typed = all(isinstance(value, _NOT_TEXT.get(name, str)) for name, value in known.items())
    if not well_typed or not {"suite", "item"} <= known.keys():
        raise InputError(f"{place}: this line of the profile is damaged.")
    return Result(**known)  # type: ignore[arg-type]
