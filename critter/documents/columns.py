"""Keeping a table's columns in line when its cells change length.

Each cell is pinned to one source column: a label by its first character, a figure by its last. A cell that outgrows
its room moves the columns to its right in every row, so cells that were in line stay in line.
"""

from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import groupby

_LEAST_GAP = 2  # With less, two cells would read as one.
_LEAST_FILL = 2


class Role(Enum):
    LABEL = auto()
    FIGURE = auto()
    BAR = auto()
    LEADER = auto()
    RULE = auto()


@dataclass
class Cell:
    """A piece of a row: its source text, where that stands, and what replaces it."""

    role: Role
    start: int
    text: str
    target: str = field(init=False)

    def __post_init__(self) -> None:
        self.target = self.text

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def stretches(self) -> bool:
        return self.role in (Role.LEADER, Role.RULE)


@dataclass
class _Slot:
    cell: Cell
    previous: "_Slot | None"
    pin: int  # A source column.
    lead: int  # How far the target starts before its pin.
    length: int
    gap: int  # The least space before it.
    centred: bool
    start: int = 0

    @property
    def end(self) -> int:
        return self.start + self.length

    @property
    def earliest(self) -> int:
        return self.previous.end + self.gap if self.previous else 0


def align(rows: list[list[Cell]]) -> list[str]:
    """Return the lines of a table, with each cell's target in the place of its text."""
    table = [_slots(row) for row in rows]
    slots = sorted((slot for row in table for slot in row), key=lambda slot: slot.pin)
    shift = 0
    for pin, group in groupby(slots, key=lambda slot: slot.pin):
        pinned = list(group)
        shift = max(shift, *(slot.earliest + slot.lead - pin for slot in pinned))
        for slot in pinned:
            slot.start = pin + shift - slot.lead
    old_width = max((slot.cell.end for slot in slots), default=0)
    new_width = max((slot.end for slot in slots), default=0)
    return [_draw(row, old_width, new_width) for row in table]


def _slots(row: list[Cell]) -> list[_Slot]:
    slots: list[_Slot] = []
    for index, cell in enumerate(row):
        before = row[index - 1] if index else None
        after = row[index + 1] if index + 1 < len(row) else None
        gap = 0
        if before:
            divided = any(side.stretches or side.role is Role.BAR for side in (before, cell))
            gap = min(cell.start - before.end, 1 if divided else _LEAST_GAP)
        length = min(len(cell.text), _LEAST_FILL) if cell.stretches else len(cell.target)
        pin, lead, centred = cell.start, 0, False
        if before and after and cell.role is Role.LABEL and before.role is after.role is Role.BAR:
            centred = abs((cell.start - before.end) - (after.start - cell.end)) <= 2 and cell.target != cell.text
        if before and centred:
            pin = before.end + gap
        elif cell.stretches or cell.role is Role.FIGURE or (before and before.role is Role.LEADER):
            pin, lead = cell.end - 1, length - 1
        slots.append(_Slot(cell, slots[-1] if slots else None, pin, lead, length, gap, centred))
    return slots


def _draw(row: list[_Slot], old_width: int, new_width: int) -> str:
    line = ""
    for index, slot in enumerate(row):
        cell, start, text = slot.cell, slot.start, slot.cell.target
        after = row[index + 1] if index + 1 < len(row) else None
        if cell.stretches:
            space_before = cell.start - (slot.previous.cell.end if slot.previous else 0)
            end = slot.end
            if after and after.cell.start - cell.end <= _LEAST_GAP:
                end = max(end, after.start - (after.cell.start - cell.end))
            elif not after and cell.end >= old_width - 1:
                end = max(end, new_width - (old_width - cell.end))
            start = min(start, len(line) + space_before)
            if slot.previous and space_before > _LEAST_GAP:
                start = max(slot.earliest, end - len(text))
            text = (text[:2] * (end - start))[: end - start]
        elif slot.centred and after:
            start = max(start, (len(line) + after.start - len(text)) // 2)
        line = line.ljust(start) + text
    return line.rstrip(" ")
