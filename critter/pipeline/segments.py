"""One segment through analysis, transfer and generation."""

from dataclasses import dataclass
from typing import Literal

from critter.pipeline.analysis import MAX_TOKENS, Analysis
from critter.pipeline.fragments import Patchwork
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Direction
from critter.pipeline.transfer import Transfer
from critter.runtime.engine import lock
from critter.text.figures import digit_strings, localise

Status = Literal["full", "partial", "untranslated"]


@dataclass(frozen=True)
class Segment:
    """A sentence, heading or label, and its translation. `reason` is None where the status is `full`."""

    source: str
    target: str
    status: Status
    unknown: tuple[str, ...] = ()
    reason: str | None = None


class Attempt:
    """A segment taken whole through each stage that it gets through. A stage not reached is None."""

    def __init__(self, direction: Direction, text: str, locale: str | None = None) -> None:
        self.analysis = Analysis(direction.source, text)
        self.reading = next(iter(self.analysis.readings), None)
        self.transfer = Transfer(direction, self.reading.meaning) if self.reading else None
        target = self.transfer.target if self.transfer else None
        self.generation = Generation(direction.target, target, 1, locale) if target else None
        self.wording = next(iter(self.generation.wordings), None) if self.generation else None

    @property
    def reason(self) -> str | None:
        """Why the translation is not `full`."""
        analysis = self.analysis
        if analysis.too_long:
            return f"longer than {MAX_TOKENS} tokens"
        if analysis.unknown:
            return f"not in the lexicon: {', '.join(analysis.unknown)}"
        if self.reading is None:
            return "analysis used up its budget" if analysis.exhausted else "no well-typed analysis spans the segment"
        if self.reading.guessed:
            return f"taken as a name: {', '.join(self.reading.guessed)}"
        stage = self.generation or self.transfer
        return stage.failure if stage else None


def translate_segment(direction: Direction, text: str, locale: str | None = None) -> Segment:
    """Always an answer: whole, from fragments, or the source passed through."""
    if not text.strip():
        return Segment(text, text, "untranslated", (), "no text")
    with lock:
        return conclude(Attempt(direction, text, locale), direction, text, locale)


def conclude(attempt: Attempt, direction: Direction, text: str, locale: str | None = None) -> Segment:
    """The answer for an attempt. The caller has held the lock since the attempt, whose chart may be needed."""
    source, target = direction.source.spelling, direction.target.spelling
    analysis, reason = attempt.analysis, attempt.reason
    if attempt.wording:
        output = attempt.wording.text
    else:
        patchwork = Patchwork(analysis, direction, locale)
        output = patchwork.text if patchwork.translated else ""
    unknown = tuple(analysis.unknown)
    if output and _loses_figures(analysis, output, direction):
        output, reason = "", "a figure would have been lost"
    if not output:
        return Segment(text, localise(text, source, target), "untranslated", unknown, reason)
    if text.isupper() and sum(token.is_word and len(token.text) > 1 for token in analysis.tokens) > 1:
        output = output.upper()
    return Segment(text, output, "partial" if reason else "full", unknown, reason)


def _loses_figures(analysis: Analysis, output: str, direction: Direction) -> bool:
    """The last guard: each number of the source is in the output, rewritten or as it stood."""
    source, target = direction.source.spelling, direction.target.spelling
    numbers = [token for token in analysis.tokens if token.number is not None]
    missing = digit_strings(" ; ".join(token.text for token in numbers), source) - digit_strings(output, target)
    return bool(missing - digit_strings(output, source))
