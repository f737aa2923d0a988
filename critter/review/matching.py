"""Which mention of a translation answers to which of its source."""

from collections import Counter
from collections.abc import Callable, Container, Iterator
from itertools import combinations
from typing import NamedTuple

from critter.review.knowledge import Knowledge
from critter.review.mentions import OTHER, Mention
from critter.review.passages import Passage

# What the word before a figure counts for, against the nearness of one shared word.
_LEAD = 0.25


class Link(NamedTuple):
    """A link is not `exact` where one side is broader than the other, or only part of a term."""

    source: Mention
    target: Mention
    exact: bool = True

    @property
    def is_landmark(self) -> bool:
        """Whether it tells where other mentions stand. A sign goes wherever its figure does."""
        is_sign = any(mention.sign and not mention.values for mention in (self.source, self.target))
        return not is_sign and bool(self.source.kind or not self.source.incidental)


def same(one: Mention, other: Mention) -> bool:
    if one.way and other.way:
        return one.way == other.way
    return not (one.concepts.isdisjoint(other.concepts) and one.values.isdisjoint(other.values))


class Matching:
    """Links mentions one to one, the surest first. `missing` and `added` are those left over on each side."""

    def __init__(self, knowledge: Knowledge, source: Passage, target: Passage) -> None:
        self._knowledge, self._source, self._target = knowledge, source, target
        self.missing, self.added = list(source.mentions), list(target.mentions)
        self.links: list[Link] = []
        # The links of one word are kept together, as which of its repeats answers to which is only a guess.
        self._landmarks: list[list[Link]] = []
        self._link(lambda one, other: same(one, other) and not self.units_clash(one, other) and one.kind == other.kind)
        self._link(lambda one, other: same(one, other) and bool(one.way) == bool(other.way))
        self._link(self._restructured)
        self._link(self.overlap, exact=False)
        # A term that review does not compare may hold a word that it does: hog herd.
        for left in (self.missing, self.added):
            left += [part for term in left if term.kind == OTHER for part in _inside(term) if part.kind != OTHER]
        self._link(self.overlap, exact=False)

    def overlap(self, one: Mention, other: Mention) -> bool:
        """Whether they are the same, or one is a kind of the other or stands inside it."""
        if same(one, other) or (one.way and other.way):
            return same(one, other)
        return any(
            not self._knowledge.covered(broad.concepts).isdisjoint(narrow.concepts)
            or any(same(broad, part) for part in _inside(narrow) if part.kind or not (narrow.kind or part.incidental))
            for broad, narrow in ((one, other), (other, one))
        )

    def reversals(self) -> Iterator[tuple[Mention, Mention]]:
        """Two arguments of a word that its counterpart takes the other way round."""
        counterparts = {link.source.node: link for link in self.links if link.source.node}
        for node, link in counterparts.items():
            if link.target.node and node.unit not in self._knowledge.conjunctions:
                theirs = {below: number for number, below in link.target.node.arguments.items()}
                linked = [(n, counterparts[below]) for n, below in node.arguments.items() if below in counterparts]
                moved = [(n, theirs[b.target.node], b.source) for n, b in linked if b.target.node in theirs]
                yield from ((a, b) for (m, m2, a), (n, n2, b) in combinations(moved, 2) if (m, n) == (n2, m2))

    def units_clash(self, one: Mention, other: Mention) -> bool:
        covered = self._knowledge.covered
        return (
            bool(one.unit and other.unit)
            and one.unit.isdisjoint(other.unit | covered(other.unit))
            and other.unit.isdisjoint(covered(one.unit))
        )

    def affinity(self, one: Mention, other: Mention, ignored: Container[Link] = ()) -> float:
        """How much a mention of the source and one of the target keep the same company."""
        company = 0.0
        for links in self._landmarks:
            if kept := [link for link in links if link not in ignored]:
                for near in (Passage.near_in_text, Passage.near_in_meaning):
                    in_source = max(near(self._source, one, link.source) for link in kept)
                    company += in_source * max(near(self._target, other, link.target) for link in kept)
        if one.leads and other.leads:
            company += -_LEAD if one.leads.isdisjoint(other.leads) else _LEAD
        return company

    def crossings(self) -> Iterator[tuple[float, Link, Link]]:
        """Pairs of links of one kind, and by how much better their mentions would fit the other way round."""
        for first, second in combinations((link for link in self.links if link.source.kind and link.is_landmark), 2):
            (a, a2, _), (b, b2, _), both = first, second, (first, second)
            if a.kind == b.kind and bool(a.values) == bool(b.values) and not self.overlap(a, b):
                if not a.values and self._source.are_listed(a, b) and self._target.are_listed(a2, b2):
                    continue
                crossed = self.affinity(a, b2, both) + self.affinity(b, a2, both)
                yield crossed - self.affinity(a, a2, both) - self.affinity(b, b2, both), first, second

    def _restructured(self, one: Mention, other: Mention) -> bool:
        """A transfer entry may put words across from each other that are no synonyms, but not of a compared kind."""
        return OTHER in (one.kind, other.kind) and not self._knowledge.companions(one.likely).isdisjoint(other.likely)

    def _link(self, fits: Callable[[Mention, Mention], bool], exact: bool = True) -> None:
        candidates = [Link(one, other, exact) for one in self.missing for other in self.added if fits(one, other)]
        rivals = Counter(mention for link in candidates for mention in link[:2])
        self._accept([link for link in candidates if rivals[link.source] == rivals[link.target] == 1])
        contested = [link for link in candidates if link.source in self.missing and link.target in self.added]
        self._accept(sorted(contested, key=lambda link: -self.affinity(link.source, link.target)))

    def _accept(self, links: list[Link]) -> None:
        for link in links:
            if link.source in self.missing and link.target in self.added:
                self.links.append(link)
                self.missing.remove(link.source)
                self.added.remove(link.target)
                if link.is_landmark:
                    self._add_landmark(link)

    def _add_landmark(self, link: Link) -> None:
        for links in self._landmarks:
            if same(links[0].source, link.source):
                links.append(link)
                return
        self._landmarks.append([link])


def _inside(term: Mention) -> Iterator[Mention]:
    for part in term.parts:
        yield part
        yield from _inside(part)
