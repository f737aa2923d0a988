"""One side of a pair: its mentions, and how near they are to each other."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate

from critter.review.figures import FigureReader
from critter.review.knowledge import Knowledge
from critter.review.mentions import Mention, stated, word_mentions
from critter.review.sentences import Sentence
from critter.semantics.graph import Meaning
from critter.text.spelling import plain

# Nearness falls by these factors with each mention in between, each comma or conjunction, and each arc.
_PER_MENTION = 0.75
_PER_BOUNDARY = 0.4
_PER_ARC = 0.6


class Passage:
    """A sentence, or the few that translate one."""

    def __init__(self, knowledge: Knowledge, language: str, sentences: Sequence[Sentence]) -> None:
        self._knowledge, self.language, self.sentences = knowledge, language, sentences
        self.problem = next((sentence.problem for sentence in sentences if sentence.problem), None)
        self.mentions: list[Mention] = []
        for sentence in sentences:
            reader = FigureReader(knowledge, language, sentence)
            found = [*reader.figures, *word_mentions(knowledge, language, sentence, reader.rest)]
            self.mentions += sorted(found, key=lambda mention: mention.start)
        self._distances: dict[Meaning, dict[Meaning, int]] = {}

    def marked(self, fact: str) -> Iterator[tuple[str, Mention | None]]:
        """Each match of a fact's patterns, and the mention that it ends in. A term is not looked into."""
        for sentence in self.sentences:
            for match in self._knowledge.pattern(fact, self.language).finditer(sentence.text.replace("’", "'")):
                around = (
                    mention
                    for mention in self.mentions
                    if mention.sentence is sentence
                    and sentence.tokens[mention.start].start < match.end() <= sentence.tokens[mention.end - 1].end
                )
                yield sentence.text[match.start() : match.end()].strip(), next(around, None)

    def role(self, figure: Mention) -> str | None:
        """What a figure is to the word that it depends on, such as the margin or the level of a change."""
        for above in self._neighbours.get(figure.node, ()) if figure.node else ():
            for number in (n for n, below in above.arguments.items() if below is figure.node):
                roles = {c: role for (c, n), role in self._knowledge.roles.items() if n == number}
                if found := stated(roles, self._knowledge.concepts(self.language, [above.unit])):
                    return found[0]
        return None

    def are_listed(self, one: Mention, other: Mention) -> bool:
        """Whether two mentions are conjuncts, or side by side, so that their order says nothing."""
        first, last = sorted((one, other), key=lambda mention: mention.start)
        between = (m for m in self.mentions if m.sentence is first.sentence and first.end <= m.start < last.start)
        return one.sentence is other.sentence and all(
            m.kind == one.kind or (m.node and m.node.unit in self._knowledge.conjunctions) for m in between
        )

    def near_in_text(self, one: Mention, other: Mention) -> float:
        if one.sentence is not other.sentence:
            return 0
        mentions, boundaries = self._counts[id(one.sentence)]
        start, end = min(one.end, other.end), max(one.start, other.start)
        end = max(start, end)
        return _PER_MENTION ** (mentions[end] - mentions[start]) * _PER_BOUNDARY ** (
            boundaries[end] - boundaries[start]
        )

    def near_in_meaning(self, one: Mention, other: Mention) -> float:
        if one.node is None or other.node is None:
            return 0
        if one.node not in self._distances:
            distances, waiting = {one.node: 0}, [one.node]
            for node in waiting:
                for neighbour in self._neighbours[node]:
                    if neighbour not in distances:
                        distances[neighbour] = distances[node] + 1
                        waiting.append(neighbour)
            self._distances[one.node] = distances
        distance = self._distances[one.node].get(other.node)
        return 0 if distance is None else _PER_ARC ** (distance - 1)

    @cached_property
    def _neighbours(self) -> dict[Meaning, list[Meaning]]:
        neighbours = defaultdict(list)
        for node in (node for sentence in self.sentences for root in sentence.meanings for node in root.nodes()):
            for argument in node.arguments.values():
                neighbours[node].append(argument)
                neighbours[argument].append(node)
        return neighbours

    @cached_property
    def _counts(self) -> dict[int, tuple[list[int], list[int]]]:
        """For each sentence, the mentions and the boundaries before each token."""
        boundary, counts = self._knowledge.pattern("boundary", self.language), {}
        for sentence in self.sentences:
            starts = {m.start for m in self.mentions if m.sentence is sentence and (m.kind or not m.incidental)}
            marks = (bool(boundary.fullmatch(plain(token.text))) for token in sentence.tokens)
            counts[id(sentence)] = (
                list(accumulate((place in starts for place in range(len(sentence.tokens))), initial=0)),
                list(accumulate(marks, initial=0)),
            )
        return counts
