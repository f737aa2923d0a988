"""Tables: cutting rows into cells, and finding the labels among them."""

import re
from collections.abc import Iterator
from itertools import pairwise

from critter.documents.columns import Cell, Role, align
from critter.documents.lines import bar_columns, is_rule
from critter.documents.segments import ADDRESS, Segment, has_letters

_LEADER = r"(?<!\.[A-Z])\.{2,}|(?:\. ){3,}\.|(?<= )\.(?=[^\W\d]|:)"
_DIVIDER = re.compile(
    rf"(?P<leader>{_LEADER})"
    r"|(?P<rule>(?P<stroke>[-=_─═])(?P=stroke)+)"
    r"|(?P<bar>[|│:]|(?<=[-=])\+|\+(?=[-=]{2}))"
    r"|\s{2,}|\t"
    r"|(?<= \d/)(?=[A-Z][a-z])"  # A footnote's mark that touches the next cell.
)
_FIGURE = r"[-+]?\d[\d.,]*(?:-\d[\d.,]*)?%?"
_FIGURE_AND_NOTE = re.compile(rf"({_FIGURE}) (?=\D)")
# A single space divides two figures, unless it could be grouping the digits of one.
_BETWEEN_FIGURES = re.compile(r"(?<=[\d%]) (?=[-+]?\d)(?!\d{3}(?!\d)|\d+/)")
_TALLEST_HEADER = 8


class Table:
    """Rows whose labels are translated and whose columns stay in line."""

    def __init__(self, lines: list[str]) -> None:
        # Cells divided by tabs are aligned by whatever shows them.
        self._tabbed = any("\t" in line.strip() for line in lines)
        self._lines = lines if self._tabbed else [line.expandtabs() for line in lines]
        bars = [set(), *map(bar_columns, self._lines), set()]
        self._rows = [list(_cells(line, bars[index] | bars[index + 2])) for index, line in enumerate(self._lines)]
        self._detach_notes()
        self._stacks = self._stack_cells()
        self.segments = [Segment.read(_join([cell.text for cell in stack])) for stack in self._stacks]

    def lay_out(self, texts: list[str]) -> list[str]:
        for stack, text in zip(self._stacks, texts, strict=True):
            unchanged = text == _join([cell.text for cell in stack])
            pieces = [cell.text for cell in stack] if unchanged else _spread(text, len(stack))
            for cell, piece in zip(stack, pieces, strict=True):
                cell.target = piece
        if self._tabbed:
            return [_substitute(line, row) for line, row in zip(self._lines, self._rows, strict=True)]
        aligned = align(self._rows)
        return [new if row else old for old, new, row in zip(self._lines, aligned, self._rows, strict=True)]

    def _detach_notes(self) -> None:
        """Cut a remark from the figure before it, where that figure stands in a column of figures."""
        figure_ends = {cell.end for row in self._rows for cell in row if cell.role is Role.FIGURE}
        for row in self._rows:
            if len(row) < 2 or row[-2].role is not Role.FIGURE or row[-1].role is not Role.LABEL:
                continue
            cell = row[-1]
            if match := _FIGURE_AND_NOTE.match(cell.text):
                note = cell.text[match.end() :]
                if cell.start + match.end(1) in figure_ends or note[0].isupper():
                    row[-1:] = [Cell(Role.FIGURE, cell.start, match[1]), Cell(Role.LABEL, cell.end - len(note), note)]

    def _stack_cells(self) -> list[list[Cell]]:
        """Group the cells that hold text: alone, or with those above them where one label takes several rows."""
        header = self._header()
        stacks: list[list[Cell]] = []
        above: dict[tuple[int, int], list[Cell]] = {}
        for number, row in enumerate(self._rows):
            boxes = {}
            for index, cell in enumerate(row):
                if cell.role not in (Role.LABEL, Role.FIGURE):
                    continue
                box = _box(row, index) if number in header else None
                stack = above.get(box, []) if box else []
                if index == 0 and number and not box and _runs_over(self._rows[number - 1], cell):
                    stack = stacks[-1]
                if not stack:
                    stacks.append(stack)
                stack.append(cell)
                if box:
                    boxes[box] = stack
            above = boxes
        return stacks

    def _header(self) -> range:
        """Return the rows between the table's first two rules, if a ruled body follows them."""
        rules = [number for number, line in enumerate(self._lines) if is_rule(line) and line[:5].strip()]
        if len(rules) < 2 or rules[0] > 0 or rules[1] > _TALLEST_HEADER + 1 or rules[1] == len(self._lines) - 1:
            return range(0)
        return range(1, rules[1])


def _cells(line: str, neighbouring_bars: set[int]) -> Iterator[Cell]:
    in_addresses = {column for address in ADDRESS.finditer(line) for column in range(*address.span())}
    framed = bool(bar_columns(line) & neighbouring_bars)
    start = 0
    for divider in _DIVIDER.finditer(line):
        column = divider.start()
        if column in in_addresses:
            continue
        if divider[0] == ":":
            in_time = line[column - 1 : column].isdigit() and line[column + 1 : column + 2].isdigit()
            if in_time or not (framed or line[column - 1 : column] in " ."):
                continue
        yield from _contents(line, start, column)
        for name, role in (("leader", Role.LEADER), ("rule", Role.RULE), ("bar", Role.BAR)):
            if divider[name]:
                yield Cell(role, column, divider[0])
        start = divider.end()
    yield from _contents(line, start, len(line))


def _contents(line: str, start: int, end: int) -> Iterator[Cell]:
    text = line[start:end].strip()
    if not text:
        return
    start = line.index(text, start)
    if has_letters(text):
        yield Cell(Role.LABEL, start, text)
        return
    for figure in _BETWEEN_FIGURES.split(text):
        yield Cell(Role.FIGURE, start, figure)
        start += len(figure) + 1


def _runs_over(above: list[Cell], cell: Cell) -> bool:
    """Whether `cell` is the indented end of a label that has the row above to itself."""
    alone = [other.role for other in above] == [Role.LABEL, Role.BAR]
    return alone and cell.text[0].islower() and cell.start > above[0].start and not above[0].text.endswith("/")


def _box(row: list[Cell], index: int) -> tuple[int, int] | None:
    """Return the columns of the bars around a cell that is alone between them; -1 stands for the table's edge."""
    left = row[index - 1] if index else None
    right = row[index + 1] if index + 1 < len(row) else None
    if not (left or right) or any(cell and cell.role is not Role.BAR for cell in (left, right)):
        return None
    return (left.start if left else -1, right.start if right else -1)


def _join(pieces: list[str]) -> str:
    text = pieces[0]
    for previous, piece in pairwise(pieces):
        # Narrow boxes break words anywhere.
        broken = previous.endswith("-") and piece[0].islower()
        text = text[:-1] + piece if broken else f"{text} {piece}"
    return text


def _spread(text: str, height: int) -> list[str]:
    """Share the words of a label among `height` rows, as narrowly as possible."""
    pieces = text.split(" ")
    while len(pieces) > height:
        index = min(range(len(pieces) - 1), key=lambda index: len(pieces[index]) + len(pieces[index + 1]))
        pieces[index : index + 2] = [f"{pieces[index]} {pieces[index + 1]}"]
    return pieces + [""] * (height - len(pieces))


def _substitute(line: str, row: list[Cell]) -> str:
    for cell in reversed(row):
        line = line[: cell.start] + cell.target + line[cell.end :]
    return line
