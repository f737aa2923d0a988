"""Files of reviewed readings: sentences, each with the links that make a reading of it wrong."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from critter.documents.files import decode
from critter.errors import InputError, Position
from critter.pipeline.grammar import Grammar, Language
from critter.pipeline.ranking import patterns_of
from critter.pipeline.readings import Reading

REVIEW_SUFFIX = ".readings"
FORMAT_VERSION = 1
_HEADER = re.compile(r"%! critter-readings (\d{1,9})")
_LINK = re.compile(r"(\S.*?) :(\S+) (\S.*)")


@dataclass
class Review:
    """A sentence, and the links and units that a right reading must lack and must have."""

    language: Language
    sentence: str
    position: Position
    wrong: set[str] = field(default_factory=set)
    needed: set[str] = field(default_factory=set)

    def rejects(self, reading: Reading) -> bool:
        linked = patterns_of(self.language, reading)
        found = {str(link.triple) for link in linked} | {node.unit for node in reading.meaning.nodes()}
        return bool(found & self.wrong or self.needed - found)


def read_reviews(path: Path, grammar: Grammar) -> list[Review]:
    first, *lines = decode(path.read_bytes(), str(path), None).splitlines() or [""]
    if not (header := _HEADER.fullmatch(first.strip())):
        raise InputError(f"{path}:1: reviewed readings start with the line '%! critter-readings {FORMAT_VERSION}'.")
    if int(header[1]) > FORMAT_VERSION:
        cause = f"this file is in format {header[1]}, and this Critter reads up to {FORMAT_VERSION}; upgrade Critter."
        raise InputError(f"{path}: {cause}")
    reviews: list[Review] = []
    for number, line in enumerate(lines, 2):
        if not line.strip() or line.startswith("%"):
            continue
        position = Position(str(path), number)
        keyword, _, text = (part.strip() for part in line.partition(":"))
        if text and keyword in grammar.sources.languages:
            reviews.append(Review(grammar.language(keyword), text, position))
        elif text and reviews and keyword in ("wrong", "needed"):
            review = reviews[-1]
            (review.wrong if keyword == "wrong" else review.needed).add(_checked(text, review.language, position))
        else:
            languages = " or ".join(f"'{name}:'" for name in grammar.sources.languages)
            raise InputError(f"{position}: a sentence follows {languages}, and its links follow 'wrong:' or 'needed:'.")
    return reviews


def _checked(text: str, language: Language, position: Position) -> str:
    """A misspelt unit would match no reading, and so let the wrong one be learnt as right."""
    text = " ".join(text.split())
    for unit in link.group(1, 3) if (link := _LINK.fullmatch(text)) else (text,):
        if unit not in language.tables.unit_types:
            raise InputError(f"{position}: '{unit}' is not a unit of '{language.name}'.")
    return text
