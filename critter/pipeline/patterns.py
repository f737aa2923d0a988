"""The file that holds a knowledge base: counts of triples, for any number of languages."""

import re
from collections import Counter, defaultdict
from pathlib import Path

from critter.compiler.sources import SourceFile, packaged_folder
from critter.errors import InputError
from critter.pipeline.links import Triple

FORMAT_VERSION = 1
SHIPPED = "shipped"
_HEADER = re.compile(r"%! critter-patterns (\d{1,9})")
_ROW = re.compile(r"(\S+)\t([^\t]+)\t([^\t]+)\t([^\t]+)\t([1-9][0-9]{0,11})")

Counts = dict[str, Counter[Triple]]


def base_path(name: str) -> Path:
    """The file that a user means."""
    return packaged_folder() / "corpus" / "analogy" / "reports.patterns" if name == SHIPPED else Path(name)


def base_file(name: str) -> SourceFile:
    """A base, checked, as the file of a layer: in that form it reaches workers with the rest of the grammar."""
    path = base_path(name)
    try:
        file = SourceFile("analogy/base.patterns", path.read_bytes(), origin=str(path))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None
    read_counts(file)
    return file


def read_counts(file: SourceFile) -> Counts:
    first, *lines = file.text().split("\n")
    if not (header := _HEADER.fullmatch(first.strip())):
        raise InputError(f"{file.origin}: this is not a base written by `critter analogy learn`.")
    if int(header[1]) > FORMAT_VERSION:
        cause = f"this base is in format {header[1]}, and this Critter reads up to {FORMAT_VERSION}; upgrade Critter."
        raise InputError(f"{file.origin}: {cause}")
    counts: Counts = defaultdict(Counter)
    for number, line in enumerate(lines, 2):
        if row := _ROW.fullmatch(line):
            counts[row[1]][Triple(row[2], row[3], row[4])] += int(row[5])
        elif line.strip() and not line.startswith("%"):
            cause = "a row has a language, a head, a role, a dependent and a count above zero, separated by tabs."
            raise InputError(f"{file.origin}:{number}: {cause}")
    return counts


def written(counts: Counts) -> str:
    rows = sorted((language, *triple, str(n)) for language in counts for triple, n in counts[language].items())
    return "\n".join([f"%! critter-patterns {FORMAT_VERSION}", *map("\t".join, rows), ""])
