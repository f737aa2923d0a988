"""Text with markup inside it, in a form that is the same for every format."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import groupby
from typing import Any, NamedTuple

# Stands in a sentence for something that is read as a word but cannot be translated.
OBJECT = "\ufffc"


@dataclass(frozen=True, eq=False)
class Mark:
    """Markup around words, such as bold or a link. Only the format looks into `opening` and `closing`."""

    opening: Any
    closing: Any = None
    # A link, or anything else with an identity, must stay in one piece.
    single: bool = False
    # Names a property, such as the font, of which a character has one value. Such marks do not nest.
    property: str | None = None


class Role(Enum):
    """What markup without text of its own is to the sentence."""

    ANCHOR = auto()  # Stays beside its word: a footnote's mark, a bookmark.
    OBJECT = auto()  # Takes the place of a word: code, a formula.
    BREAK = auto()  # Ends the sentence: a line break, a tab.


class Run(NamedTuple):
    """Text, or else markup with a role, and the marks around it."""

    text: str
    marks: tuple[Mark, ...] = ()
    role: Role | None = None
    markup: Any = None


def item(role: Role, markup: Any) -> Run:
    return Run(OBJECT if role is Role.OBJECT else "", (), role, markup)


class Opening(NamedTuple):
    name: str
    markup: Any
    single: bool = False


class Closing(NamedTuple):
    name: str
    markup: Any


Event = Opening | Closing | Run


def pair(events: Sequence[Event]) -> list[Run]:
    """Turn tags into marks. A tag that has no partner, or nothing but space inside, becomes an anchor."""
    marks: dict[int, Mark] = {}
    waiting: list[tuple[int, Opening]] = []
    last_content = -1
    for place, event in enumerate(events):
        if isinstance(event, Opening):
            waiting.append((place, event))
        elif isinstance(event, Run):
            last_content = place if event.role or event.text.strip() else last_content
        elif found := next((entry for entry in reversed(waiting) if entry[1].name == event.name), None):
            waiting.remove(found)
            start, opening = found
            if last_content > start:
                marks[start] = marks[place] = Mark(opening.markup, event.markup, opening.single)
    runs: list[Run] = []
    around: list[Mark] = []
    for place, event in enumerate(events):
        if place not in marks:
            run = event if isinstance(event, Run) else item(Role.ANCHOR, event.markup)
            runs.append(run._replace(marks=(*around, *run.marks)))
        elif isinstance(event, Opening):
            around.append(marks[place])
        else:
            around.remove(marks[place])
    return runs


def nest(runs: Sequence[Run]) -> Iterator[Event]:
    """The reverse of `pair`. Where two marks cross, one is closed and opened again; if possible not a single one."""

    def end(mark: Mark, place: int) -> int:
        return next((later for later in range(place, len(runs)) if mark not in runs[later].marks), len(runs))

    around: list[Mark] = []
    for place, run in enumerate([*runs, Run("")]):
        wanted = [mark for mark in run.marks if not mark.property]
        reach = max((end(mark, place) for mark in wanted if mark.single and mark not in around), default=0)
        while any(mark not in wanted or (reach and not mark.single and end(mark, place) < reach) for mark in around):
            yield Closing("", around.pop().closing)
        for mark in sorted((mark for mark in wanted if mark not in around), key=lambda mark: -end(mark, place)):
            around.append(mark)
            yield Opening("", mark.opening, mark.single)
        if place < len(runs):
            yield run


def merged(runs: Iterable[Run]) -> list[Run]:
    """With neighbouring texts joined where their marks are the same."""
    result: list[Run] = []
    for (role, _), group in groupby(runs, key=lambda run: (run.role, frozenset(run.marks))):
        alike = list(group)
        result += alike if role else [Run("".join(run.text for run in alike), alike[0].marks)]
    return [run for run in result if run.text or run.role]


def is_ordinal_ending(before: str, raised: str) -> bool:
    """Whether raised text belongs to its word, as in 1er or 2nd. Any other is a footnote's mark or an exponent."""
    return before[-1:].isdigit() and raised.isalpha() and raised.islower()
