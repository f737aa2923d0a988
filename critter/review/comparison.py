"""What differs between a passage and its translation."""

from collections.abc import Iterator
from typing import NamedTuple

from critter.review.knowledge import DOWN, Knowledge
from critter.review.matching import Link, Matching
from critter.review.mentions import DIRECTION, FIGURE, OTHER, UNIT, Mention
from critter.review.passages import Passage

NEGATION, SWAP = "negation", "swap"
# By how much two mentions must fit better the other way round: to be doubted, and to be reported.
_SUSPECT = 0.05
_SWAPPED_FIGURES = 0.25
_SWAPPED_WORDS = 0.9


class Finding(NamedTuple):
    """One difference, and the words of each side that show it. A side that has none is None."""

    kind: str
    source: str | None
    target: str | None

    @property
    def message(self) -> str:
        if self.target is None:
            return f'"{self.source}" is left out'
        if self.source is None:
            return f'"{self.target}" is not in the source'
        if self.kind == SWAP:
            return f'"{self.source}" has changed places with "{self.target}"'
        return f'"{self.source}" became "{self.target}"'


class Comparison:
    """With no `findings`, `doubt` says why the two are still not known to say the same, or is None.

    A word that is replaced by another of its kind is always reported. One that is only dropped or added is reported
    where both sides are analysed: elsewhere, its counterpart may be among the words that were not understood.
    """

    def __init__(self, knowledge: Knowledge, source: Passage, target: Passage) -> None:
        self._knowledge, self._source, self._target = knowledge, source, target
        self._analysed = not (source.problem or target.problem)
        self._matching = Matching(knowledge, source, target)
        self._missing, self._added = list(self._matching.missing), list(self._matching.added)
        self._crossings = sorted(self._matching.crossings(), key=lambda crossing: -crossing[0])
        found = [*self._misplaced(), *self._replaced(), *self._loosened(), *self._dropped(), *self._negations()]
        self.findings = list(dict.fromkeys(found))
        self.doubt = None if self.findings else next(self._doubts(), None)

    def _misplaced(self) -> Iterator[Finding]:
        """Mentions that are on both sides, but not in the same place, unit or role."""
        clash, swapped = self._matching.units_clash, set[Link]()
        for gain, first, second in self._crossings:
            if swapped.isdisjoint((first, second)) and self._are_swapped(gain, first, second):
                swapped |= {first, second}
                yield Finding(SWAP, first.source.text, second.source.text)
        for one, other, _ in (
            link for link in self._matching.links if link.source.values and link.target.values and link not in swapped
        ):
            if one.sign and other.sign and one.sign != other.sign:
                yield Finding(DIRECTION, one.text, other.text)
            elif clash(one, other) or (self._analysed and self._lacks_unit(one, other)):
                yield Finding(UNIT, one.text, other.text)
            elif (
                self._analysed
                and all(roles := (self._source.role(one), self._target.role(other)))
                and len({*roles}) > 1
            ):
                yield Finding(FIGURE, f"{one.text} ({roles[0]})", f"{other.text} ({roles[1]})")

    def _are_swapped(self, gain: float, first: Link, second: Link) -> bool:
        (a, a2, _), (b, b2, _) = first, second
        if not all(mention.firm for mention in (a, a2, b, b2)):
            return False
        if not a.values:
            return gain > _SWAPPED_WORDS and self._analysed
        clash = self._matching.units_clash
        if clash(a, a2) or clash(b, b2):
            return not (clash(a, b2) or clash(b, a2))
        if clash(a, b) or bool(a.unit) != bool(b.unit):
            # Figures that kept their different units are seldom the victims of a swap.
            return gain > _SWAPPED_WORDS
        if self._source.are_listed(a, b) and self._target.are_listed(a2, b2) and not (a.leads or b.leads):
            # Only their order tells the figures of a row or a list apart.
            return gain >= 0 and (a.start < b.start) != (a2.start < b2.start)
        return gain > _SWAPPED_FIGURES

    def _lacks_unit(self, one: Mention, other: Mention) -> bool:
        unit = one.unit or other.unit
        if bool(one.unit) == bool(other.unit) or not self._knowledge.vague.isdisjoint(unit):
            return False
        # The unit may stand apart from its figure, or once for several.
        bare = self._target if one.unit else self._source
        return all(unit.isdisjoint(mention.unit | mention.concepts) for mention in bare.mentions)

    def _replaced(self) -> Iterator[Finding]:
        pairs = [(one, other) for one in self._missing for other in self._added if self._conflict(one, other)]
        for one, other in sorted(pairs, key=lambda pair: -self._matching.affinity(*pair)):
            if one in self._missing and other in self._added:
                self._missing.remove(one)
                self._added.remove(other)
                texts = one.text, other.text
                if one.values and one.text == other.text:
                    # The same digits have another value in the other language: 1,344.
                    texts = f"{one.text} (= {_value(one)})", f"{other.text} (= {_value(other)})"
                yield Finding(self._conflict(one, other), *texts)

    def _loosened(self) -> Iterator[Finding]:
        """A broader word for a narrower, where no word left over could make up the difference."""
        if self._analysed and all(mention.incidental for mention in (*self._missing, *self._added)):
            for one, other, exact in self._matching.links:
                if (
                    not exact
                    and one.firm
                    and other.firm
                    and one.kind == other.kind in self._knowledge.facts.words("strict")
                ):
                    yield Finding(one.kind, one.text, other.text)

    def _conflict(self, one: Mention, other: Mention) -> str:
        """The kind of finding, if one of these could have been put for the other."""
        if one.values and other.values:
            return (one.kind if one.kind == other.kind else FIGURE) if one.firm or other.firm else ""
        if one.values or other.values or not (one.firm and other.firm):
            return ""
        if one.kind == other.kind != OTHER:
            return one.kind
        for kind, members in self._knowledge.contrasts:
            if not (members.isdisjoint(one.likely) or members.isdisjoint(other.likely)):
                weak = one.incidental or other.incidental
                if (
                    (self._analysed or not weak)
                    and self._is_absent(one, self._target)
                    and self._is_absent(other, self._source)
                ):
                    return kind
        return ""

    def _dropped(self) -> Iterator[Finding]:
        yield from (Finding(m.kind, m.text, None) for m in self._missing if self._is_needed(m, self._target))
        yield from (Finding(m.kind, None, m.text) for m in self._added if self._is_needed(m, self._source))

    def _is_needed(self, mention: Mention, other: Passage) -> bool:
        if not mention.firm or mention.kind == OTHER or not self._is_absent(mention, other):
            return False
        if mention.values:
            return any(map(str.isdigit, mention.text))
        if mention.kind == DIRECTION:
            # "Rose to 5" may well become "reached 5", but a minus sign has no such paraphrase.
            return self._analysed and mention.sign == DOWN
        return self._analysed

    def _is_absent(self, mention: Mention, passage: Passage) -> bool:
        """What one side says twice, the other may say once."""
        return not any(
            self._matching.overlap(mention, other) or not mention.concepts.isdisjoint(other.unit)
            for other in passage.mentions
            # "Rose" does not say "more than", though "more" can be a direction.
            if not other.way or mention.kind != OTHER
        )

    def _negations(self) -> Iterator[Finding]:
        source, target = self._negated(self._source), self._negated(self._target)
        if len(source) > len(target) + self._denials(self._target):
            yield Finding(NEGATION, source[-1], None)
        if len(target) > len(source) + self._denials(self._source):
            yield Finding(NEGATION, None, target[-1])

    def _negated(self, passage: Passage) -> list[str]:
        return [text for text, mention in passage.marked("negation") if not (mention and mention.parts)]

    def _denials(self, passage: Passage) -> int:
        """Words such as "without" that translate no word of the other side, and so may translate its negation."""
        linked = {mention for link in self._matching.links for mention in link[:2]}
        return sum(mention not in linked for _, mention in passage.marked("denial"))

    def _doubts(self) -> Iterator[str]:
        for name, passage in (("source", self._source), ("translation", self._target)):
            if passage.problem:
                yield f"{name}: {passage.problem}"
        if not self._knowledge.kinds:
            yield "the grammar has no .review files"
        for left, passage in ((self._missing, self._target), (self._added, self._source)):
            for mention in left:
                is_said = mention.kind != DIRECTION and any(
                    not mention.concepts.isdisjoint(m.concepts) for m in passage.mentions
                )
                if not (mention.incidental or is_said):
                    yield f'nothing answers to "{mention.text}"'
        for one, other, exact in self._matching.links:
            if not exact:
                yield f'"{other.text}" may not be quite "{one.text}"'
            if one.node and other.node and (attribute := self._knowledge.apart(one.node, other.node)):
                yield f'"{one.text}" and "{other.text}" differ in {attribute}'
        for one, other in self._matching.reversals():
            yield f'"{one.text}" may have changed places with "{other.text}"'
        for gain, first, second in self._crossings[:1]:
            if gain > _SUSPECT:
                yield f'"{first.source.text}" may have changed places with "{second.source.text}"'


def _value(figure: Mention) -> str:
    return min(value if isinstance(value, str) else f"{value:f}" for value in figure.values)


def unshared_figures(source: Passage, target: Passage) -> Iterator[Finding]:
    """The figures that only one side has: all that is compared of passages too long to match word by word."""
    for passage, other in ((source, target), (target, source)):
        values = {value for mention in other.mentions for value in mention.values}
        for mention in passage.mentions:
            if mention.values and mention.firm and mention.values.isdisjoint(values):
                yield Finding(mention.kind, *((mention.text, None) if passage is source else (None, mention.text)))
