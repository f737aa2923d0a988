"""What is right and wrong in the readings of a sentence, in terms that outlast a change of rules or costs.

A fact is a link, `4>during>30`, or a word's sense, `4=rise`. The numbers are the characters at which words start.
"""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from critter.pipeline.grammar import Language
from critter.pipeline.links import links
from critter.pipeline.readings import Reading

LABELS = Path(__file__).with_name("labels.tsv")


class Label(NamedTuple):
    """The facts that a right reading must not have, those that it must have, and all that were judged."""

    wrong: frozenset[str] = frozenset()
    needed: frozenset[str] = frozenset()
    judged: frozenset[str] = frozenset()

    def rejects(self, found: frozenset[str]) -> bool:
        return bool(found & self.wrong or self.needed - found)

    def rejects_reading(self, language: Language, reading: Reading) -> bool:
        return self.rejects(facts(language, reading))


def read_labels() -> dict[str, Label]:
    """By the key of the sentence. Later rows add to earlier ones."""
    cells: dict[str, list[str]] = {}
    for line in LABELS.read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            key, *marked = line.split("\t")
            cells.setdefault(key, []).extend(marked)
    return {
        key: Label(*(frozenset(cell[1:] for cell in marked if cell[0] in marks) for marks in ("-", "+", "-+~")))
        for key, marked in cells.items()
    }


def facts(language: Language, reading: Reading) -> frozenset[str]:
    found = {f"{leaf.span.start}={leaf.node.unit}" for leaf in reading.tree.walk() if leaf.node}
    linked = links(reading.meaning, language.tables.ontology, reading.starts)
    for (head, role, dependent), head_at, dependent_at in linked:
        found.add(f"{head if head_at < 0 else head_at}>{role}>{dependent if dependent_at < 0 else dependent_at}")
    return frozenset(found)


def contested(readings: Iterable[frozenset[str]]) -> frozenset[str]:
    """The facts that some of the readings have and others lack."""
    every = list(readings)
    return frozenset.union(*every) - frozenset.intersection(*every) if every else frozenset()
