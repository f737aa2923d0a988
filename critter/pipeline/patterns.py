"""The file that holds a knowledge base: how often each pattern was right and wrong, for any number of languages."""

import re
from collections import Counter, defaultdict
from pathlib import Path

from critter.compiler.sources import SourceFile, packaged_folder
from critter.errors import InputError
from critter.pipeline.links import UNKNOWN, Pattern, Triple

FORMAT_VERSION = 3
SHIPPED = "shipped"
NONE = "none"
_HEADER = re.compile(r"%! critter-patterns (\d{1,9})")
# Format 1 has no count of wrong links, and format 2 no governor.
_ROW = re.compile(r"(\S+)\t([^\t]+)\t([^\t]+)\t([^\t]+)\t([0-9]{1,12})(?:\t([0-9]{1,12})(?:\t([^\t]+))?)?")

# A pattern, and whether it was right.
Judged = tuple[Pattern, bool]
Counts = dict[str, Counter[Judged]]


def base_path(name: str) -> Path:
    """The file that a user means."""
    return packaged_folder() / "corpus" / "analogy" / "reports.patterns" if name == SHIPPED else Path(name)


def base_file(name: str) -> SourceFile:
    """A base, checked, as the file of a layer: in that form it reaches workers with the rest of the grammar."""
    file = _unchecked(name)
    read_counts(file)
    return file


def shipped_file() -> SourceFile:
    return _unchecked(SHIPPED)


def _unchecked(name: str) -> SourceFile:
    path = base_path(name)
    try:
        content = written({}).encode() if name == NONE else path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None
    return SourceFile("analogy/base.patterns", content, origin=str(path))


def read_counts(file: SourceFile, prefix: str = "") -> Counts:
    """The rows that start with `prefix`."""
    first, *lines = file.text().split("\n")
    if not (header := _HEADER.fullmatch(first.strip())):
        raise InputError(f"{file.origin}: this is not a base written by `critter analogy learn`.")
    if int(header[1]) > FORMAT_VERSION:
        cause = f"this base is in format {header[1]}, and this Critter reads up to {FORMAT_VERSION}; upgrade Critter."
        raise InputError(f"{file.origin}: {cause}")
    counts: Counts = defaultdict(Counter)
    for number, line in enumerate(lines, 2):
        if not line.startswith(prefix) or line.startswith("%") or not line.strip():
            continue
        row = _ROW.fullmatch(line)
        right, wrong = (int(row[5]), int(row[6] or 0)) if row else (0, 0)
        if not row or not right + wrong:
            cause = (
                "a row has a language, a head, a role, a dependent, two counts, not both zero, and maybe a governor."
            )
            raise InputError(f"{file.origin}:{number}: {cause}")
        own, pattern = counts[row[1]], Pattern(Triple(row[2], row[3], row[4]), row[7] or UNKNOWN)
        for judged, count in ((pattern, True), right), ((pattern, False), wrong):
            if count:
                own[judged] = own.get(judged, 0) + count
    return counts


def written(counts: Counts) -> str:
    rows = {
        "\t".join((language, *found.triple, str(own[found, True]), str(own[found, False]), found.governor)).rstrip()
        for language, own in counts.items()
        for found, _ in own
    }
    return "\n".join([f"%! critter-patterns {FORMAT_VERSION}", *sorted(rows), ""])
