"""What the builder knows of words beyond their entries: definitions, arcs, and the unknown words of reports."""

import json
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from critter.acquisition.folder import FORMAT_VERSION
from critter.errors import InputError


class Ref(NamedTuple):
    """A sense of a word. Without a unit it is the bare word: a preposition, or a word not yet defined."""

    language: str
    lemma: str
    unit: str = ""


class Arc(NamedTuple):
    """One arc. A modifier found in a definition keeps the genus that it modified there."""

    source: Ref
    relation: str
    target: Ref
    genus: str = ""


class Note(NamedTuple):
    definition: str = ""
    logic: str = ""
    attributes: tuple[tuple[str, str], ...] = ()


class Sighting(NamedTuple):
    """An unknown word: how often each report has it, and one sentence with it."""

    counts: dict[str, int]
    context: str


@dataclass
class Notes:
    """An arc is stored in one direction only, so its inverse cannot go out of step."""

    senses: dict[Ref, Note] = field(default_factory=dict)
    arcs: list[Arc] = field(default_factory=list)
    sightings: dict[Ref, Sighting] = field(default_factory=dict)
    ignored: list[Ref] = field(default_factory=list)

    def text(self) -> str:
        """JSON with one row a line, which suits version control."""
        tables: dict[str, list[Any]] = {
            "senses": [[ref, *note] for ref, note in self.senses.items() if any(note)],
            "arcs": self.arcs,
            "sightings": [[ref, *sighting] for ref, sighting in self.sightings.items()],
            "ignored": self.ignored,
        }
        parts = [
            f'"{name}": [' + ",".join(f"\n  {json.dumps(row, ensure_ascii=False)}" for row in rows) + "\n]"
            for name, rows in tables.items()
        ]
        return f'{{\n"format": {FORMAT_VERSION},\n' + ",\n".join(parts) + "\n}\n"


def read_notes(content: bytes | None, name: str) -> Notes:
    if content is None:
        return Notes()
    try:
        data = json.loads(content)
        if data["format"] > FORMAT_VERSION:
            raise InputError(f"{name} is in format {data['format']}; upgrade Critter.")
        return Notes(
            {
                _ref(ref): Note(str(definition), str(logic), tuple((str(key), str(value)) for key, value in attributes))
                for ref, definition, logic, attributes in data["senses"]
            },
            [Arc(_ref(one), str(relation), _ref(two), str(genus)) for one, relation, two, genus in data["arcs"]],
            {
                _ref(ref): Sighting({report: int(count) for report, count in counts.items()}, str(context))
                for ref, counts, context in data["sightings"]
            },
            list(map(_ref, data["ignored"])),
        )
    except (ValueError, TypeError, KeyError, AttributeError) as error:
        raise InputError(f"{name} is damaged ({error}); mend it, or move it away to go on without it.") from None


def _ref(row: list[Any]) -> Ref:
    return Ref(*map(str, row))
