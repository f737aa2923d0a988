"""Which sentences of a translation render which of its source."""

from collections.abc import Sequence
from math import inf, log
from typing import NamedTuple

from critter.review.mentions import Mention
from critter.review.passages import Passage

_SHAPES = ((1, 1), (1, 0), (0, 1), (2, 1), (1, 2), (3, 1), (1, 3))
# A shared word gains 1. These are the costs of a word with no counterpart, of unlike lengths, of joining two
# sentences and of leaving one alone.
_UNSHARED = 0.15
_LENGTH = 3.0
_JOINED = 0.6
_ALONE = 1.0
# A joined sentence costs more if the other side has less than this share of the words that it brings.
_IDLE, _IDLE_SHARE = 2.0, 0.25
# Short headings differ in length more than sentences do.
_SLACK = 20
# How far below the best, in sentences left alone, an alignment is still followed.
_BEAM = 150
# Two sentences left alone are one that has moved, if they share this much.
_MOVED = 0.6


class Bead(NamedTuple):
    """The places of the sentences that go together. One side is empty for a sentence left out or added."""

    source: range
    target: range


class Gist(NamedTuple):
    """What can be told of a sentence without analysing it."""

    words: tuple[frozenset[object], ...]
    length: int

    @classmethod
    def of(cls, passage: Passage) -> "Gist":
        words = (
            frozenset[object](mention.values or mention.concepts) for mention in passage.mentions if _tells(mention)
        )
        return cls(tuple(words), sum(len(sentence.text) for sentence in passage.sentences))


def _tells(mention: Mention) -> bool:
    return not mention.incidental or bool(mention.kind)


def align(source: Sequence[Gist], target: Sequence[Gist]) -> list[Bead]:
    """The best beads in order, by shared words and figures and by length."""
    # For each number of source sentences: by the number of target sentences, the best score and the last step.
    best: list[dict[int, tuple[float, tuple[int, int]]]] = [{} for _ in range(len(source) + 1)]
    best[0][0] = (0, (0, 0))
    for i, row in enumerate(best):
        floor = max(score for score, _ in row.values()) - _BEAM * _ALONE
        for j in range(min(row), len(target) + 1):
            if j not in row or (row[j][0] < floor and i < len(source)):
                continue
            for shape in _SHAPES:
                to_i, to_j = i + shape[0], j + shape[1]
                if to_i <= len(source) and to_j <= len(target):
                    score = row[j][0] + _score(source[i:to_i], target[j:to_j])
                    if score > best[to_i].get(to_j, (-inf,))[0]:
                        best[to_i][to_j] = (score, shape)
    beads, i, j = [], len(source), len(target)
    while i or j:
        sources, targets = best[i][j][1]
        beads.append(Bead(range(i - sources, i), range(j - targets, j)))
        i, j = i - sources, j - targets
    return _with_moves(beads[::-1], source, target)


def _score(source: Sequence[Gist], target: Sequence[Gist]) -> float:
    words = sum(len(gist.words) for gist in (*source, *target))
    if not source or not target:
        return -_ALONE - _UNSHARED * words
    shared = _shared(source, target)
    ratio = (_SLACK + sum(gist.length for gist in source)) / (_SLACK + sum(gist.length for gist in target))
    joins = len(source) + len(target) - 2
    score = shared - _UNSHARED * (words - 2 * shared) - _LENGTH * abs(log(ratio)) - _JOINED * joins
    several, single = (source, target) if len(source) > 1 else (target, source)
    for place, gist in enumerate(several if joins else ()):
        others = [*several[:place], *several[place + 1 :]]
        score -= _IDLE * (shared - _shared(others, single) < _IDLE_SHARE * len(gist.words))
    return score


def _shared(source: Sequence[Gist], target: Sequence[Gist]) -> int:
    left = [word for gist in target for word in gist.words]
    before = len(left)
    for word in (word for gist in source for word in gist.words):
        if other := next((other for other in left if not word.isdisjoint(other)), None):
            left.remove(other)
    return before - len(left)


def _with_moves(beads: list[Bead], source: Sequence[Gist], target: Sequence[Gist]) -> list[Bead]:
    added = [bead for bead in beads if not bead.source]
    for lost in [bead for bead in beads if not bead.target]:
        one = source[lost.source.start]
        shares = {
            bead: _shared([one], [other]) / max(1, len(one.words), len(other.words))
            for bead in added
            for other in [target[bead.target.start]]
        }
        if shares and shares[found := max(shares, key=shares.__getitem__)] >= _MOVED:
            beads[beads.index(lost)] = Bead(lost.source, found.target)
            beads.remove(found)
            added.remove(found)
    return beads
