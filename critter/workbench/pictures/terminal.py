"""A figure as text, one box a line."""

from collections.abc import Iterator

from critter.workbench.pictures.figure import Arc, Box


def draw(figure: Box) -> str:
    """The details stand in a column. A shared node has a number, by which other arcs point to it."""
    shared = dict.fromkeys(arc.box for box in figure.walk() for arc in box.arcs if arc.shared)
    tags = {box: f" #{number}" for number, box in enumerate(shared, 1)}
    rows = list(_rows(Arc("", figure), "", "", tags))
    width = max(len(left) for left, _ in rows)
    return "\n".join(f"{left:{width}}  {right}".rstrip() for left, right in rows)


def _rows(arc: Arc, branch: str, stem: str, tags: dict[Box, str]) -> Iterator[tuple[str, str]]:
    box, label = arc.box, branch + (arc.label and f"{arc.label} ")
    if arc.shared:
        yield f"{label}→ {box.title}{tags[box]}", ""
        return
    yield f"{label}{box.title}{tags.get(box, '')}", " ".join(box.details)
    for number, below in enumerate(box.arcs, 1):
        last = number == len(box.arcs)
        yield from _rows(below, stem + ("└─ " if last else "├─ "), stem + ("   " if last else "│  "), tags)
