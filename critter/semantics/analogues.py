"""Reasoning by analogy with attested patterns, after SenSOR. docs/analogy.md explains the terms.

A set of patterns is an integer with one bit for each, so cores are found when a case asks for them and never listed.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Literal, NamedTuple

# The inherent features of a word: its hypernyms from the most general down, then its lemma.
Features = tuple[str, ...]
# The words of a pattern or a case. The last one has the role; the others are its context.
Words = tuple[Features, ...]
Kind = Literal["attested", "core", "extension"]


class Pattern(NamedTuple):
    """Words that occur together, and the role of the last."""

    words: Words
    role: str


class Analogue(NamedTuple):
    """Evidence for a role. Each of `words` holds the features that it has in common with the case."""

    kind: Kind
    words: Words
    role: str
    # How often its patterns were attested.
    frequency: int

    @property
    def names(self) -> tuple[str, ...]:
        """The most specific feature of each word, or * where the analogue says nothing of it."""
        return tuple(word[-1] if word else "*" for word in self.words)


class Verdict(NamedTuple):
    """The role chosen for a case, or None where it stays ambiguous, and the analogues that decided."""

    role: str | None
    analogues: tuple[Analogue, ...] = ()


class KnowledgeBase:
    """Attested patterns with their frequencies. An analogue must share something of each word numbered in `anchors`."""

    def __init__(self, counts: Mapping[Pattern, int], anchors: tuple[int, ...] = ()) -> None:
        self._patterns = sorted(counts)
        self._counts = counts
        self._anchors = anchors
        self._having: dict[tuple[int, Features], int] = defaultdict(int)
        self._roles: dict[str, int] = defaultdict(int)
        # By binary digit, the patterns whose frequency has it.
        self._digits: dict[int, int] = defaultdict(int)
        # The two kinds of paradigm: the words that have a role in a context, and the contexts in which a word has it.
        self._fillers: dict[tuple[Words, str], set[Features]] = defaultdict(set)
        self._contexts: dict[tuple[Features, str], set[Words]] = defaultdict(set)
        for number, pattern in enumerate(self._patterns):
            self._add(pattern, 1 << number)

    def _add(self, pattern: Pattern, bit: int) -> None:
        words, role = pattern
        self._roles[role] |= bit
        for slot, word in enumerate(words):
            for depth in range(1, len(word) + 1):
                self._having[slot, word[:depth]] |= bit
        for digit in range(self._counts[pattern].bit_length()):
            if self._counts[pattern] >> digit & 1:
                self._digits[digit] |= bit
        self._fillers[words[:-1], role].add(words[-1])
        self._contexts[words[-1], role].add(words[:-1])

    def candidates(self, case: Words, role: str) -> list[Analogue]:
        """The attested patterns and cores of a role whose features the case wholly contains."""
        generalisations = self._generalisations(case, self._roles.get(role, 0))
        return [found for shared, holders in generalisations for found in self._analogues(case, shared, holders)]

    def _analogues(self, case: Words, shared: Words, holders: int) -> Iterator[Analogue]:
        for role, with_role in self._roles.items():
            if not (patterns := holders & with_role):
                continue
            if shared == case:
                yield Analogue("attested", shared, role, self._frequency(patterns))
            elif any(shared) and self._is_core(shared, patterns):
                yield Analogue("core", shared, role, self._frequency(patterns))

    def _levels(self, case: Words, rank: Callable[[Words, Words], tuple[int, ...]]) -> Iterator[tuple[Analogue, ...]]:
        """The candidates of every role, in groups of equal rank from the highest down."""
        ranked = defaultdict(list)
        for shared, holders in self._generalisations(case, (1 << len(self._patterns)) - 1):
            ranked[rank(shared, case)].append((shared, holders))
        for _, equals in sorted(ranked.items(), reverse=True):
            if level := tuple(found for shared, holders in equals for found in self._analogues(case, shared, holders)):
                yield level

    def extensions(self, case: Words, role: str) -> list[Analogue]:
        """The patterns that join a word of the context's paradigm to a context of the word's paradigm."""
        fillers = self._fillers.get((case[:-1], role), set())
        return [
            Analogue("extension", (*context, filler), role, self._counts[Pattern((*context, filler), role)])
            for context in sorted(self._contexts.get((case[-1], role), ()))
            for filler in sorted(fillers & self._fillers[context, role])
        ]

    def decide_strictly(self, case: Words) -> Verdict:
        """The method as published: the analogue with most features, or else the only role that extends a paradigm."""
        best = next(self._levels(case, _feature_count), ())
        if len({analogue.role for analogue in best}) != 1:
            best = self._all_extensions(case)
        return Verdict(best[0].role, best) if len({analogue.role for analogue in best}) == 1 else Verdict(None)

    def decide(self, case: Words) -> Verdict:
        """With the refinements: lemmas count before hypernyms, and frequency breaks ties."""
        for level in self._levels(case, _specificity):
            votes: dict[str, Fraction] = defaultdict(Fraction)
            for analogue in level:
                # A share, so that a general core does not outvote the others by its size. One case is held in doubt.
                votes[analogue.role] += Fraction(analogue.frequency, self._occurrences(analogue.words) + 1)
            if (verdict := _elected(votes, level)).role:
                return verdict
        extensions = self._all_extensions(case)
        return _elected(Counter(analogue.role for analogue in extensions), extensions)

    def _all_extensions(self, case: Words) -> tuple[Analogue, ...]:
        return tuple(analogue for role in self._roles for analogue in self.extensions(case, role))

    def _generalisations(self, case: Words, patterns: int) -> list[tuple[Words, int]]:
        """Each way to keep only the more general features of the words, and the patterns that have all of those."""
        found: list[tuple[Words, int]] = [((), patterns)]
        for slot, word in enumerate(case):
            options = [(word[:depth], self._having.get((slot, word[:depth]), 0)) for depth in range(1, len(word) + 1)]
            if slot not in self._anchors:
                options.append(((), patterns))
            found = [
                ((*shared, features), both)
                for shared, holders in found
                for features, having in options
                if (both := holders & having)
            ]
        return found

    def _is_core(self, shared: Words, patterns: int) -> bool:
        """Whether two of the patterns have exactly this in common. What only three or more give is a core of cores."""
        while patterns:
            number = patterns.bit_length() - 1
            partners, alike = patterns ^ (1 << number), patterns
            for slot, word in enumerate(self._patterns[number].words):
                if len(word) > len(shared[slot]):
                    sharing_more = self._having[slot, word[: len(shared[slot]) + 1]]
                    partners ^= partners & sharing_more
                    alike &= sharing_more
            if partners:
                return True
            # Those that go on as this one does have no partner either.
            patterns ^= alike
        return False

    def _frequency(self, patterns: int) -> int:
        return sum((patterns & having).bit_count() << digit for digit, having in self._digits.items())

    def _occurrences(self, shared: Words) -> int:
        patterns = -1
        for slot, features in enumerate(shared):
            patterns &= self._having[slot, features] if features else -1
        return self._frequency(patterns)


def _feature_count(shared: Words, case: Words) -> tuple[int]:
    return (sum(map(len, shared)),)


def _specificity(shared: Words, case: Words) -> tuple[int, int]:
    """How many words of the case an analogue has whole, and how many it says something of."""
    return sum(own == word for own, word in zip(shared, case, strict=True)), sum(map(bool, shared))


def _elected(votes: Mapping[str, Fraction | int], voters: tuple[Analogue, ...]) -> Verdict:
    leaders = [role for role, count in votes.items() if count == max(votes.values())]
    if len(leaders) != 1:
        return Verdict(None)
    return Verdict(leaders[0], tuple(analogue for analogue in voters if analogue.role == leaders[0]))
