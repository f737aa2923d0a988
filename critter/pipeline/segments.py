"""One segment through analysis, transfer and generation."""

from dataclasses import dataclass, replace
from typing import Literal

from critter.garbage import uncollected
from critter.limits import MAX_EXHAUSTED_PIECES, MAX_SEGMENT_CHARACTERS
from critter.pipeline.analysis import MAX_TOKENS, Analysis
from critter.pipeline.fragments import Patchwork
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Direction
from critter.pipeline.ranking import best_analysis
from critter.pipeline.transfer import Transfer
from critter.runtime.engine import lock
from critter.text.cutting import cut
from critter.text.figures import digit_strings, localise
from critter.text.finishing import finish, spaced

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
        self.analysis = best_analysis(direction.source, text)
        self.reading = next(iter(self.analysis.readings), None)
        self._translate(direction, locale, reword=True)
        # Style is a preference: it must not cost a translation.
        if self.transfer and self.transfer.reworded and not self.wording:
            self._translate(direction, locale, reword=False)

    def _translate(self, direction: Direction, locale: str | None, reword: bool) -> None:
        self.transfer = Transfer(direction, self.reading.meaning, reword) if self.reading else None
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
        if stage and stage.failure:
            return stage.failure
        return f"doubtful analysis of '{strained}'" if (strained := self.reading.strained) else None


def translate_segment(direction: Direction, text: str, locale: str | None = None) -> Segment:
    """Always an answer: whole, from fragments, or the source passed through."""
    if not text.strip():
        return Segment(text, text, "untranslated", (), "no text")
    if len(text) > MAX_SEGMENT_CHARACTERS:
        return passed_through(direction, text, f"longer than {MAX_SEGMENT_CHARACTERS:,} characters")
    with lock, uncollected():
        return conclude(Attempt(direction, text, locale), direction, text, locale)


def passed_through(direction: Direction, text: str, reason: str) -> Segment:
    """The source as its own translation, with its numbers written the target language's way."""
    target = localise(text, direction.source.spelling, direction.target.spelling)
    return Segment(text, target, "untranslated", (), reason)


def conclude(attempt: Attempt, direction: Direction, text: str, locale: str | None = None) -> Segment:
    """The answer for an attempt. The caller has held the lock since the attempt, whose chart may be needed."""
    if attempt.analysis.too_long:
        return _piece_by_piece(attempt.analysis, direction, text, locale)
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


def _piece_by_piece(analysis: Analysis, direction: Direction, text: str, locale: str | None) -> Segment:
    """A segment that is too long to parse. It is never `full`, since no one analysis spans it."""
    reason, spelling = f"longer than {MAX_TOKENS} tokens", direction.target.spelling
    pieces: list[Segment] = []
    output, exhausted, opens = "", 0, True
    for stretch in cut(analysis.text, analysis.tokens, MAX_TOKENS, direction.source.spelling.abbreviations):
        attempt = Attempt(direction, stretch.text, locale) if exhausted < MAX_EXHAUSTED_PIECES else None
        if attempt is None or attempt.analysis.too_long:
            piece = passed_through(direction, stretch.text, reason)
        else:
            exhausted += attempt.analysis.exhausted
            piece = conclude(attempt, direction, stretch.text, locale)
            if attempt.wording and piece.target == attempt.wording.text and not opens:
                piece = replace(piece, target=finish(attempt.wording.words, spelling))
        pieces.append(piece)
        output += piece.target + (spaced(stretch.mark, spelling) if stretch.mark else "")
        opens = stretch.mark in ".!?…"
    unknown = tuple(dict.fromkeys(word for piece in pieces for word in piece.unknown))
    if all(piece.status == "untranslated" for piece in pieces) or _loses_figures(analysis, output, direction):
        return replace(passed_through(direction, text, reason), unknown=unknown)
    return Segment(text, output, "partial", unknown, f"{reason}, so cut at its punctuation")


def _loses_figures(analysis: Analysis, output: str, direction: Direction) -> bool:
    """The last guard: each number of the source is in the output, rewritten or as it stood."""
    source, target = direction.source.spelling, direction.target.spelling
    if all(token.number is None for token in analysis.tokens):
        return False
    # Digits that spell a word, as in "p. 100", are translated with it.
    spelled = {
        place
        for match in analysis.matches
        if match.word >= 0 and match.value is None and match.end - match.start > 1
        if analysis.tokens[match.start].is_word
        for place in range(match.start, match.end)
    }
    numbers = [
        token for place, token in enumerate(analysis.tokens) if token.number is not None and place not in spelled
    ]
    missing = digit_strings(" ; ".join(token.text for token in numbers), source) - digit_strings(output, target)
    return bool(missing - digit_strings(output, source))
