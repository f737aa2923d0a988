"""What the server asks of a worker, besides a translation."""

from dataclasses import dataclass, field

from critter.limits import MAX_SEGMENT_CHARACTERS
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Direction
from critter.pipeline.segments import Attempt, conclude
from critter.workbench.pictures import svg, terminal
from critter.workbench.pictures.figure import Box, meaning_figure, tree_figure


@dataclass(frozen=True)
class Picture:
    """A figure, drawn and as text."""

    svg: str
    text: str


@dataclass(frozen=True)
class Inspection:
    """A picture of each stage that a segment got through, and why it got no further."""

    pictures: dict[str, Picture] = field(default_factory=dict)
    explanation: list[str] = field(default_factory=list)


def other_wordings(direction: Direction, text: str, count: int, locale: str | None) -> list[str]:
    """Up to `count` other ways to say what the translation says, the best first. Fragments have none."""
    if len(text) > MAX_SEGMENT_CHARACTERS:
        return []
    attempt = Attempt(direction, text, locale)
    if not (attempt.generation and attempt.wording):
        return []
    first = conclude(attempt, direction, text, locale)
    others = []
    for wording in Generation(direction.target, attempt.generation.meaning, count + 1, locale).wordings:
        attempt.wording = wording
        other = conclude(attempt, direction, text, locale)
        if other.status == first.status and other.target != first.target:
            others.append(other.target)
    return list(dict.fromkeys(others))[:count]


def inspect(direction: Direction, text: str, locale: str | None) -> Inspection:
    if len(text) > MAX_SEGMENT_CHARACTERS:
        return Inspection()
    attempt = Attempt(direction, text, locale)
    figures: dict[str, Box] = {}
    if attempt.reading:
        figures["source"] = meaning_figure(attempt.reading.meaning, direction.source.typing)
        if attempt.generation:
            figures["target"] = meaning_figure(attempt.generation.meaning, direction.target.typing)
        figures["tree"] = tree_figure(attempt.reading.tree)
    pictures = {name: Picture(svg.draw([figure]), terminal.draw(figure)) for name, figure in figures.items()}
    return Inspection(pictures, _explanation(attempt, direction))


def _explanation(attempt: Attempt, direction: Direction) -> list[str]:
    if not attempt.reason:
        return []
    # These import the compiler, which a worker otherwise does without.
    from critter.workbench.why.generating import why_no_wording
    from critter.workbench.why.parsing import why_no_parse
    from critter.workbench.why.transferring import why_no_transfer

    if attempt.reading is None or attempt.analysis.unknown:
        return why_no_parse(attempt.analysis)
    lines = [attempt.reason]
    if attempt.transfer and attempt.transfer.failure:
        lines += why_no_transfer(direction.source.sources, direction, attempt.reading.meaning, attempt.transfer)
    elif attempt.generation and attempt.generation.failure:
        lines += why_no_wording(attempt.generation)
    return lines
