"""A translation put together from fragments, for a segment that could not be translated whole."""

from itertools import product
from typing import NamedTuple

from critter.pipeline.analysis import Analysis, Piece
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Direction
from critter.pipeline.transfer import Transfer
from critter.text.figures import written_as
from critter.text.finishing import capitalised, finish
from critter.text.spelling import plain

# Against the costs of the pieces themselves: what it costs to start another piece, and to leave a token out of all.
_PIECE = 25
_GLOSS = 26
_COPY = 70
_COPY_FIGURE = 40
_MAX_FAILURES = 60


class _Step(NamedTuple):
    """The best way to reach a token position: from `start`, by a piece, or else by these words."""

    cost: int
    start: int
    piece: Piece | None
    words: tuple[str, ...]
    translated: bool


class Patchwork:
    """The cheapest cover of a segment by fragments that transfer and generate. No token is left out."""

    def __init__(self, analysis: Analysis, direction: Direction, locale: str | None) -> None:
        self._analysis, self._direction, self._locale = analysis, direction, locale
        self._pieces: dict[int, list[Piece]] = {}
        for piece in analysis.pieces():
            self._pieces.setdefault(piece.end, []).append(piece)
        self._wordings: dict[Piece, tuple[str, ...] | None] = {}
        steps = self._cover()
        while [step for step in steps if step.piece and not self._translate(step.piece)]:
            steps = self._cover()
        words = [word for step in steps for word in (self._wordings[step.piece] or () if step.piece else step.words)]
        self.text = finish(words, direction.target.spelling)
        if analysis.text.lstrip()[:1].isupper():
            self.text = capitalised(self.text)
        self.fragments = [analysis.source_text(s.piece.start, s.piece.end) for s in steps if s.piece]
        self.translated = any(step.translated for step in steps)

    def _translate(self, piece: Piece) -> tuple[str, ...] | None:
        if piece not in self._wordings:
            self._wordings[piece] = None
            reading = self._analysis.read_piece(piece)
            if reading and (target := Transfer(self._direction, reading.meaning).target):
                wordings = Generation(self._direction.target, target, 1, self._locale, fragment=True).wordings
                self._wordings[piece] = wordings[0].words if wordings else None
        return self._wordings[piece]

    def _cover(self) -> list[_Step]:
        failures = sum(wording is None for wording in self._wordings.values())
        best = [_Step(0, 0, None, (), False)]
        for end in range(1, len(self._analysis.tokens) + 1):
            options = [
                _Step(best[piece.start].cost + piece.cost + _PIECE, piece.start, piece, (), True)
                for piece in self._pieces.get(end, ())
                if self._wordings.get(piece, failures < _MAX_FAILURES or end - piece.start < 3)
            ]
            options += [step._replace(cost=best[step.start].cost + step.cost) for step in self._fillers(end)]
            best.append(min(options, key=lambda step: step.cost))
        steps, end = [], len(best) - 1
        while end:
            steps.append(best[end])
            end = best[end].start
        return steps[::-1]

    def _fillers(self, end: int) -> list[_Step]:
        """The ways to carry over the tokens that end here without the grammar: by a gloss, or as they are."""
        tokens, glosses = self._analysis.tokens, self._direction.glosses
        token = tokens[end - 1]
        copy = written_as(token, self._direction.target.spelling)
        # A hyphen with a space on each side is a dash, and keeps them.
        if self._analysis.text[token.start - 1 : token.end + 1] == " - ":
            copy = "–"
        cost = _COPY if token.is_word else 0 if token.number is None else _COPY_FIGURE
        steps = [_Step(cost, end - 1, None, (copy,), False)]
        for start in range(max(0, end - 3), end):
            for spellings in product(*(other.spellings for other in tokens[start:end])):
                if (key := plain(" ".join(spellings))) in glosses:
                    steps.append(_Step(_GLOSS if token.is_word else -1, start, None, (glosses[key],), token.is_word))
        return steps
