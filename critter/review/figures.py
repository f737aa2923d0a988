"""The figures of a sentence, each with its scale and unit. They are read from the words, and need no analysis."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import pairwise

from critter.review.knowledge import DOWN, UP, Concepts, Knowledge
from critter.review.mentions import DIRECTION, FIGURE, PERIOD, UNIT, Mention, stated, text_of
from critter.review.sentences import Sentence, Word
from critter.text.spelling import plain
from critter.text.tokens import Token

_YEAR = re.compile(r"(?:19|20)\d\d")
_YEARS = re.compile(r"((?:19|20)\d\d)\s?[/–-]\s?(\d\d|\d{4})")
_FRACTION = re.compile(r"(?:(\d{1,9})-)?(\d)/([1-9]\d?)")
_SPACED = re.compile(r"[-+]?\d{1,3}(\s\d{3})+([.,]\d+)?")
# A grade and a range of weights: 1 305-330.
_GRADED = re.compile(r"\d\s\d{3}-\d{3}")
# How many words before a figure are searched for the one that leads it: "to about US$".
_LEAD_REACH = 3


@dataclass
class _Figure:
    """A figure being read. `first` and `last` are places in the row of words."""

    first: int
    last: int
    values: set[Decimal | str]
    firm: bool = True
    is_year: bool = False
    power: int = 0
    unit: Concepts = frozenset()
    inherited: set[int] = field(default_factory=set)


class FigureReader:
    """`figures` are the mentions, and `rest` the words that are part of none."""

    def __init__(self, knowledge: Knowledge, language: str, sentence: Sentence) -> None:
        self._knowledge, self._language, self._sentence = knowledge, language, sentence
        self._words = [part for word in sentence.words for part in self._opened(word)]
        self._senses = [knowledge.concepts(language, word.senses) for word in self._words]
        self._used: set[int] = set()
        found: list[_Figure] = []
        for place in range(len(self._words)):
            if place not in self._used:
                found += self._read(place)
        for before, after in pairwise(found):
            self._share(before, after)
        self.figures = [mention for figure in found for mention in self._mentions(figure)]
        kept = {(word.start, word.end) for place, word in enumerate(self._words) if place not in self._used}
        self.rest = [word for word in sentence.words if (word.start, word.end) in kept or self._has_figure_inside(word)]

    def _has_figure_inside(self, word: Word) -> bool:
        """As EU-27 has. The digits of a unit, such as p. 100, are no figure."""
        if not word.parts or UNIT in stated(
            self._knowledge.kinds, self._knowledge.concepts(self._language, word.senses)
        ):
            return False
        return any(token.text[0].isdigit() for token in self._sentence.tokens[word.start : word.end])

    def _opened(self, word: Word) -> Iterator[Word]:
        if self._has_figure_inside(word):
            for part in word.parts:
                yield from self._opened(part)
        else:
            yield word

    def _text(self, first: int, last: int) -> str:
        if not 0 <= first <= last < len(self._words):
            return ""
        return plain(text_of(self._sentence, self._words[first].start, self._words[last].end))

    def _is(self, fact: str, first: int, last: int) -> bool:
        return bool(self._knowledge.pattern(fact, self._language).fullmatch(self._text(first, last)))

    def _read(self, place: int) -> list[_Figure]:
        token = self._sentence.tokens[self._words[place].start]
        if years := _YEARS.fullmatch(token.text):
            self._used.add(place)
            first = int(years[1])
            last = int(years[2]) if len(years[2]) == 4 else first + (int(years[2]) - first) % 100
            return [_Figure(place, place, {Decimal(year)}, is_year=True) for year in (first, last)]
        figure = self._in_digits(place, token) or self._in_words(place)
        if figure is None:
            return []
        self._take_measure(figure)
        figure.is_year = bool(_YEAR.fullmatch(self._text(figure.first, figure.last)))
        self._used.update(range(figure.first, figure.last + 1))
        return [figure]

    def _in_digits(self, place: int, token: Token) -> _Figure | None:
        if token.number is None:
            return _Figure(place, place, _odd_values(token.text)) if token.text.lstrip("+-(")[:1].isdigit() else None
        digits, last = token.number.lstrip("+-"), place
        # Spaces may group thousands in any language.
        while _SPACED.fullmatch(self._text(place, last + 1)) and not _GRADED.fullmatch(self._text(place, last + 3)):
            last += 1
            digits += self._text(last, last).replace(",", ".")
        return _Figure(place, last, {Decimal(digits.replace(",", ""))})

    def _in_words(self, place: int) -> _Figure | None:
        knowledge = self._knowledge
        likely = knowledge.concepts(self._language, self._words[place].likely)
        if shares := stated(knowledge.shares, likely):
            return _Figure(place, place, {shares[0][1]}, firm=False, unit=shares[0][0])
        # An article that is also a numeral counts only before a scale: un million.
        before_scale = place + 1 < len(self._words) and stated(knowledge.scales, self._senses[place + 1])
        if not (values := stated(knowledge.values, self._senses[place] if before_scale else likely)):
            if powers := stated(knowledge.scales, likely):
                return _Figure(place, place, {Decimal(1)}, firm=False, power=powers[0])
            return None
        total, last = values[0], place
        while (step := last + 1 + (self._text(last + 1, last + 1) == "-")) < len(self._words) and (
            more := stated(knowledge.values, self._senses[step])
        ):
            if self._is_measure(step) and not self._is_measure(step + 1):
                break
            total, last = total * more[0] if more[0] > total else total + more[0], step
        return _Figure(
            place, last, {total}, firm=bool(before_scale) or (total > 1 and len(self._words[place].likely) == 1)
        )

    def _is_measure(self, place: int) -> bool:
        return 0 <= place < len(self._words) and UNIT in stated(self._knowledge.kinds, self._senses[place])

    def _take_measure(self, figure: _Figure) -> None:
        knowledge, count = self._knowledge, len(self._words)
        while figure.last + 1 < count and (powers := stated(knowledge.scales, self._senses[figure.last + 1])):
            figure.power, figure.last = figure.power + powers[0], figure.last + 1
        after = figure.last + 1 + self._is("link", figure.last + 1, figure.last + 1)
        # Only a scale, or a hyphen, takes a link: "3 millions de tonnes", but not "in 2023 of dollars".
        linked = after == figure.last + 1 or figure.power or not self._text(after - 1, after - 1)[0].isalpha()
        before = figure.first - 1
        if (
            before not in self._used
            and self._is_measure(before)
            and not text_of(self._sentence, self._words[before].start, self._words[before].end)[-1].islower()
        ):
            place = figure.first = before
        elif linked and self._is_measure(after) and not stated(knowledge.shares, self._senses[after]):
            place = figure.last = after
        else:
            return
        figure.unit = knowledge.alike(frozenset(c for c in self._senses[place] if knowledge.kinds.get(c) == UNIT))
        figure.power += sum(stated(knowledge.built_in_scales, self._senses[place])[:1])

    def _share(self, before: _Figure, after: _Figure) -> None:
        """In "2 to 3 million tonnes" the first figure is in tonnes, and may be in millions."""
        if self._is("range", before.last + 1, after.first - 1) and not (before.is_year or after.is_year):
            before.unit, after.unit = before.unit or after.unit, after.unit or before.unit
            if not before.power:
                before.inherited.add(after.power)

    def _mentions(self, figure: _Figure) -> Iterator[Mention]:
        words = self._words[figure.first : figure.last + 1]
        start, end = words[0].start, words[-1].end
        values = frozenset(
            value.scaleb(power) if isinstance(value, Decimal) else value
            for value in figure.values
            for power in (figure.power, *figure.inherited)
        )
        signs = ({"+": UP, "-": DOWN}.get((t.number or "")[:1], "") for t in self._sentence.tokens[start:end])
        sign = max(signs)
        nodes = [word.node for word in words if word.node]
        top = next((node for node in nodes if not any(node in other.arguments.values() for other in nodes)), None)
        kind, leads = PERIOD if figure.is_year else FIGURE, self._leads(figure.first)
        # A figure may spell out a unit: 100 lb.
        spelled = frozenset(
            c for c, (unit, value) in self._knowledge.worths.items() if value in values and unit & figure.unit
        )
        yield Mention(
            self._sentence,
            start,
            end,
            kind,
            spelled,
            node=top,
            firm=figure.firm,
            values=values,
            unit=figure.unit,
            leads=leads,
            sign=sign,
        )
        if sign:
            yield Mention(self._sentence, start, end, DIRECTION, frozenset([sign]), way=sign, sign=sign)

    def _leads(self, first: int) -> frozenset[str]:
        roles = {row[0] for row in self._knowledge.facts.rows("lead")}
        for place in range(first - 1, max(-1, first - 1 - _LEAD_REACH), -1):
            if place in self._used:
                break
            # Each half of a contraction is looked at by itself.
            word = self._words[place]
            text = plain(" ".join(token.text for token in self._sentence.tokens[word.start : word.end]))
            if found := [r for r in roles if self._knowledge.pattern("lead", self._language, r).fullmatch(text)]:
                return frozenset(found)
        return frozenset()


def _odd_values(text: str) -> set[Decimal | str]:
    """Digits that are no number of their language: a fraction, a code, or a number in a foreign form."""
    if fraction := _FRACTION.fullmatch(text):
        return {int(fraction[1] or 0) + Decimal(fraction[2]) / Decimal(fraction[3])}
    values: set[Decimal | str] = {re.sub(r"[\s()-]", "", text)}
    for group, point in (",.", ".,"):
        if re.fullmatch(rf"(\d+|\d{{1,3}}([{group}]\d{{3}})+)([{point}]\d+)?", text):
            values.add(Decimal(text.replace(group, "").replace(point, ".")))
    return values
