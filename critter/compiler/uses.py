"""Which categories can serve at a node of a meaning, so that the generator builds no others."""

from collections.abc import Iterable
from typing import NamedTuple

# The lowest bit stands for phrases with a trace, and each of the others for a category.
TRACES = 1
EVERYTHING = -1
_ANSWERS_KEPT = 20_000


class Use(NamedTuple):
    """A rule by the bits of its categories. With a head, its `unit` is that of a modifier; without, the node's own."""

    mother: int
    head: int
    dependents: int
    unit: str | None
    costly: bool = False


class Unlikely(NamedTuple):
    """The bits of the categories that the frugal attempt does without."""

    # At a node with this attribute.
    by_attribute: dict[str, int]
    # At a modifier with no dependent, whose words are all of the category with this bit.
    alone: dict[int, int]

    def at(self, attributes: Iterable[str], lone_words: int) -> int:
        bits = self.alone.get(lone_words, 0)
        for name in attributes:
            bits |= self.by_attribute.get(name, 0)
        return bits


class Uses:
    """The rules of a language without their features.

    `fillers` are the bits of the categories that license a trace, and `controlled` of those whose arguments can be
    expressed outside them, as the subject of an infinitive is.
    """

    def __init__(
        self, bits: dict[str, int], rules: Iterable[Use], fillers: int, controlled: int, unlikely: Unlikely
    ) -> None:
        self.bits, self.controlled, self.unlikely = bits, controlled, unlikely
        self._fillers = fillers
        merged: dict[tuple[bool, str | None, bool], dict[tuple[int, int], int]] = {}
        for mother, head, dependents, unit, costly in rules:
            for frugal in {False, not costly}:
                alike = merged.setdefault((bool(head), unit, frugal), {})
                alike[mother, head] = alike.get((mother, head), 0) | dependents
        # Each mother and head with all their dependents, by whether there is a head, by the unit, and by the attempt.
        self._rules = {key: [(*pair, below) for pair, below in alike.items()] for key, alike in merged.items()}
        self._known: dict[tuple[object, ...], tuple[int, int]] = {}

    def at(
        self, wanted: int, words: int, unit: str | None, modifiers: frozenset[str], spared: int | None = None
    ) -> tuple[int, int]:
        """The categories that lead from a node's words or abstract unit to those wanted, and those wanted below it.

        With `spared` the attempt is frugal: it builds no phrase of those categories, and uses no costly rule.
        """
        key = (wanted, words, unit, modifiers, spared)
        if (found := self._known.get(key)) is None:
            if len(self._known) > _ANSWERS_KEPT:
                self._known.clear()
            found = self._known[key] = self._find(*key)
        return found

    def _select(self, headed: bool, unit: str | None, spared: int | None) -> list[tuple[int, int, int]]:
        rules = self._rules.get((headed, unit, spared is not None), [])
        return [rule for rule in rules if not rule[0] & spared] if spared else rules

    def _find(
        self, wanted: int, words: int, unit: str | None, modifiers: frozenset[str], spared: int | None
    ) -> tuple[int, int]:
        introducing = self._select(False, unit, spared)
        climbing = [rule for name in (None, *modifiers) for rule in self._select(True, name, spared)]
        reached = words | union([mother for mother, _, _ in introducing])
        while more := union([mother for mother, head, _ in climbing if head & reached]) & ~reached:
            reached |= more
        rules = introducing + [rule for rule in climbing if rule[1] & reached]
        useful = wanted & reached
        while more := union([head for mother, head, _ in rules if mother & useful]) & ~useful:
            useful |= more
        below = union([dependents for mother, _, dependents in rules if mother & useful])
        traces = TRACES if wanted & TRACES or (useful | below) & self._fillers else 0
        return useful | traces, below | traces


def union(sets: Iterable[int]) -> int:
    """The union of sets of bits."""
    bits = 0
    for more in sets:
        bits |= more
    return bits
