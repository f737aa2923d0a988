"""Carries the markup of a sentence over to its translation."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import cached_property
from itertools import pairwise

from critter.documents.inline import OBJECT, Mark, Role, Run
from critter.pipeline.alignment import Link

_WORD = re.compile(r"\w+(?:[.,\u00a0]\d+)*|\S")


class Projection:
    """`source` has a run for each character, and one for each anchor.

    `align` gives the links of a sentence that was translated whole. Without links, marked words are sought in the
    target by their `renderings`; failing that, the mark covers the same share of the sentence as it did.
    """

    def __init__(
        self,
        source: Sequence[Run],
        target: str,
        align: Callable[[], Sequence[Link]],
        renderings: Callable[[str], Iterable[str]],
    ) -> None:
        self._runs, self._target, self._align, self._renderings = source, target, align, renderings
        self._letters = [run for run in source if run.text]
        self._source = "".join(run.text for run in self._letters)
        self._words = list(_WORD.finditer(target))
        self._covered: dict[Mark, set[int]] = {}
        for place, letter in enumerate(self._letters):
            for mark in letter.marks if letter.text.strip() else ():
                self._covered.setdefault(mark, set()).add(place)
        self._visible = {place for place, letter in enumerate(self._source) if letter.strip()}

    @cached_property
    def _links(self) -> Sequence[Link]:
        return self._align()

    def runs(self) -> list[Run]:
        """The translation, with every mark, object and anchor of the source."""
        places = {mark: self._project(covered) for mark, covered in self._covered.items()}
        self._keep_whole(places)
        self._settle_properties(places)
        objects = (run for run in self._letters if run.role)
        anchors = self._anchors()
        result: list[Run] = []
        for place, letter in enumerate(self._target):
            result += anchors.pop(place, ())
            marks = tuple(mark for mark in places if place in places[mark])
            result.append(next(objects, Run(letter, marks)) if letter == OBJECT else Run(letter, marks))
        result += [*anchors.get(len(self._target), ()), *objects]
        for mark in (mark for mark in places if mark.single and not places[mark]):
            # Its words have merged with those of another link, so it follows the sentence.
            words = self._source[min(self._covered[mark]) : max(self._covered[mark]) + 1]
            result += [Run(" ("), Run(words.replace(OBJECT, ""), (mark,)), Run(")")]
        return result

    def _project(self, covered: set[int]) -> set[int]:
        if covered >= self._visible:
            return set(range(len(self._target)))
        if self._links and any(self._source[place].isalnum() for place in covered):
            return self._follow(covered)
        return {place for stretch in self._stretches(covered) for place in self._seek(stretch)}

    def _follow(self, covered: set[int]) -> set[int]:
        # Marked function words go with the next word that has a meaning of its own.
        chosen = [link for link in self._links if covered.intersection(link.source)] or [
            min(self._links, key=lambda link: (link.source.start < max(covered), abs(link.source.start - max(covered))))
        ]
        words = sorted({link.target for link in self._links}, key=lambda word: word.start)
        marked = {link.target for link in chosen}
        places = {place for word in marked for place in word}
        for left, right in pairwise(words):
            if left in marked and right in marked:
                places.update(range(left.stop, right.start))
        if min(self._visible) in covered and words[0] in marked:
            places.update(range(words[0].start))
        if max(self._visible) in covered and words[-1] in marked:
            places.update(range(words[-1].stop, len(self._target)))
        return places

    def _stretches(self, covered: set[int]) -> list[range]:
        stretches: list[range] = []
        for place in sorted(covered):
            joins = stretches and not self._source[stretches[-1].stop : place].strip()
            stretches.append(range(stretches.pop().start if joins else place, place + 1))
        return stretches

    def _seek(self, stretch: range) -> range:
        keys = [word[0].casefold() for word in self._words]
        expected = self._word_at(stretch.start)
        for rendering in self._renderings(self._source[stretch.start : stretch.stop]):
            wanted = [word.casefold() for word in _WORD.findall(rendering)]
            common = SequenceMatcher(None, keys, wanted, autojunk=False).find_longest_match()
            found = keys[common.a : common.a + common.size]
            # An article may differ, but most of the words must be there.
            if 3 * len("".join(found)) >= 2 * len("".join(wanted)) > 0:
                starts = [start for start in range(len(keys)) if keys[start : start + len(found)] == found]
                first = min(starts, key=lambda start: abs(start - expected))
                return range(self._words[first].start(), self._words[first + len(found) - 1].end())
        return range(self._words[expected].start(), self._words[self._word_at(stretch[-1])].end())

    def _word_at(self, place: int) -> int:
        """The word that is as far through the target as this place is through the source."""
        share = (place + 0.5) / len(self._source) * len(self._target)
        return next((number for number, word in enumerate(self._words) if word.end() > share), len(self._words) - 1)

    def _keep_whole(self, places: dict[Mark, set[int]]) -> None:
        """Give each single mark one stretch, apart from those that it was apart from."""
        singles = [mark for mark in places if mark.single]
        for number, mark in enumerate(singles):
            taken: set[int] = set()
            for other_number, other in enumerate(singles):
                if self._covered[other].isdisjoint(self._covered[mark]):
                    taken |= places[other] if other_number < number else places[other] - places[mark]
            longest = max(_between(places[mark] - taken, taken), key=len, default=[])
            places[mark] = set(range(longest[0], longest[-1] + 1)) if longest else set()

    def _settle_properties(self, places: dict[Mark, set[int]]) -> None:
        """A character has one value of a property: the rarest claimed, or else the usual one if every word had one."""
        for name in {mark.property for mark in places if mark.property}:
            sizes = Counter({mark: len(self._covered[mark]) for mark in places if mark.property == name})
            if sizes.total() >= len(self._visible):
                places[sizes.most_common(1)[0][0]] = set(range(len(self._target)))
            taken: set[int] = set()
            for mark, _ in reversed(sizes.most_common()):
                places[mark] -= taken
                taken |= places[mark]

    def _anchors(self) -> dict[int, list[Run]]:
        """Each anchor after the translation of the word before it. They keep their order, as some come in pairs."""
        anchors: dict[int, list[Run]] = {}
        read = written = 0
        for run in self._runs:
            if run.role is Role.ANCHOR:
                written = max(written, self._after(read))
                anchors.setdefault(written, []).append(run)
            read += len(run.text)
        return anchors

    def _after(self, place: int) -> int:
        if before := [link for link in self._links if link.source.start < place]:
            return max(before, key=lambda link: (link.source.start, link.target.stop)).target.stop
        words = list(_WORD.finditer(self._source, 0, place))
        return self._seek(range(*words[-1].span())).stop if words else 0


def _between(places: set[int], barriers: set[int]) -> Iterator[list[int]]:
    group: list[int] = []
    for place in sorted(places | barriers):
        if place in barriers:
            yield group
            group = []
        else:
            group.append(place)
    yield group
