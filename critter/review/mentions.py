"""What a passage mentions: figures, directions, goods, places, times and other words."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TypeVar

from critter.review.knowledge import DOWN, NO_WAY, UP, Concepts, Knowledge
from critter.review.sentences import Sentence, Word
from critter.semantics.graph import Meaning
from critter.text.spelling import folded

FIGURE, UNIT, DIRECTION, PERIOD, OTHER = "figure", "unit", "direction", "period", ""
_Value = TypeVar("_Value")


@dataclass(eq=False)
class Mention:
    """Words of a sentence, between two token positions. Its kind is OTHER where review does not compare it."""

    sentence: Sentence
    start: int
    end: int
    kind: str
    # All that it may mean, with their synonyms, and what it most likely does.
    concepts: Concepts
    likely: Concepts = frozenset()
    node: Meaning | None = None
    # A mention that is not firm can answer to another, but is never reported for lacking an answer.
    firm: bool = True
    incidental: bool = False
    way: str = ""
    parts: list["Mention"] = field(default_factory=list)
    # Of a figure: what it may be worth, its unit, and the words before it.
    values: frozenset[Decimal | str] = frozenset()
    unit: Concepts = frozenset()
    leads: frozenset[str] = frozenset()
    # The way of a figure's plus or minus sign. The sign is also a mention of its own, which a word may answer to.
    sign: str = ""

    @property
    def text(self) -> str:
        return text_of(self.sentence, self.start, self.end)


def text_of(sentence: Sentence, start: int, end: int) -> str:
    return sentence.text[sentence.tokens[start].start : sentence.tokens[end - 1].end]


def stated(table: Mapping[str, _Value], concepts: Iterable[str]) -> list[_Value]:
    """What a table says of any of these concepts, in a fixed order."""
    return [table[concept] for concept in sorted(concepts) if concept in table]


def word_mentions(knowledge: Knowledge, language: str, sentence: Sentence, words: Iterable[Word]) -> Iterator[Mention]:
    """One for each word that has a meaning, or that the lexicon lacks."""
    for word in words:
        text = text_of(sentence, word.start, word.end)
        is_unknown = not word.senses and text[0].isalpha()
        if text[0].isdigit() or not (is_unknown or any(word.likely)):
            continue
        concepts = knowledge.alike(knowledge.concepts(language, word.senses))
        likely = knowledge.concepts(language, word.likely)
        senses = [knowledge.concepts(language, [unit]) for unit in sorted(word.likely)]
        ways = [_way(knowledge, sense, word.node) for sense in senses]
        kinds = [DIRECTION if way else _kind(knowledge, sense) for way, sense in zip(ways, senses, strict=True)]
        if not word.senses or (word.node and word.node.value and knowledge.incidental.isdisjoint(likely)):
            # A name, or an unknown word, is known only by its spelling.
            concepts = likely = frozenset([folded(text)])
        # "Less high" is quoted whole, as its second word alone would say the opposite.
        attribute, _, less = knowledge.facts.last("graded", "", "", "")
        is_lessened = word.node is not None and word.node.attributes.get(attribute) == less
        yield Mention(
            sentence,
            max(0, word.start - is_lessened),
            word.end,
            max(kinds, default=OTHER),
            concepts | {*filter(None, ways)},
            likely | {*filter(None, ways)},
            word.node,
            firm=len(set(kinds)) == 1 and len(set(ways)) == 1 and knowledge.vague.isdisjoint(likely),
            incidental=not knowledge.incidental.isdisjoint(likely),
            way=ways[0] if len(set(ways)) == 1 else "",
            parts=list(word_mentions(knowledge, language, sentence, word.parts)),
        )


def _kind(knowledge: Knowledge, sense: Concepts) -> str:
    return next(iter(stated(knowledge.kinds, sense)), OTHER)


def _way(knowledge: Knowledge, sense: Concepts, node: Meaning | None) -> str:
    if ways := set(stated(knowledge.ways, sense)) - {NO_WAY}:
        return ways.pop() if len(ways) == 1 else ""
    attribute, more, less = knowledge.facts.last("graded", "", "", "")
    degree = node.attributes.get(attribute) if node else None
    if degree in (more, less) and (graded := stated(knowledge.graded_ways, sense)):
        return UP if (graded[0] == UP) == (degree == more) else DOWN
    return ""
