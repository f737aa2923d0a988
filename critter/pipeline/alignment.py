"""Which words of a translation come from which words of its source."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from critter.pipeline.generation import Wording
from critter.pipeline.grammar import Direction
from critter.pipeline.segments import Attempt
from critter.runtime.engine import lock
from critter.semantics.graph import Meaning
from critter.text.spelling import Spelling


class Link(NamedTuple):
    """Characters of the normalised source, and characters of the target that say the same."""

    source: range
    target: range


def align(direction: Direction, text: str, locale: str | None = None) -> list[Link]:
    """Follow each word to its node, through transfer, to the words generated for it. Function words have no link."""
    with lock:
        attempt = Attempt(direction, text, locale)
    if not (attempt.reading and attempt.transfer and attempt.transfer.target and attempt.wording):
        return []
    origins = attempt.transfer.origins
    read = {leaf.node: leaf.span for leaf in attempt.reading.tree.walk() if leaf.node}
    written = dict(_written(attempt.wording, direction.target.spelling))
    pairs = {(source, target) for target, sources in origins.items() for source in sources}
    # An entry that restructures uses up, or brings in, nodes below its root. They go with that root.
    translated = {source for source, _ in pairs}
    for parent, child in _arcs(attempt.reading.meaning):
        if child not in translated:
            pairs |= {(child, target) for source, target in pairs if source is parent}
    for parent, child in _arcs(attempt.transfer.target):
        if not origins.get(child):
            pairs |= {(source, child) for source, target in pairs if target is parent}
    links = [Link(read[source], written[target]) for source, target in pairs if source in read and target in written]
    return sorted(links, key=lambda link: (link.target.start, link.source.start))


def _arcs(root: Meaning) -> Iterator[tuple[Meaning, Meaning]]:
    """Parents and children, from the root down."""
    for node in reversed(root.nodes()):
        below = [argument for argument in node.arguments.values() if node not in argument.modifiers]
        yield from ((node, child) for child in (*below, *node.modifiers))


def _written(wording: Wording, spelling: Spelling) -> Iterator[tuple[Meaning, range]]:
    """Where each node's word stands in the finished text. A part that was elided or contracted is not found there."""
    changing = {*spelling.elisions, *(word for pair in spelling.contractions for word in pair)}
    text = wording.text.replace(spelling.apostrophe, "'")
    position = 0
    for leaf in wording.tree.walk():
        found = []
        for word in leaf.text.split(" ") if leaf.text else ():
            forms = [word, spelling.elisions.get(word, word)]
            wanted = "|".join(re.escape(form.replace(spelling.apostrophe, "'")) for form in forms)
            pattern = re.compile(rf"\s*({wanted})(?!(?<=\w)\w)", re.IGNORECASE)
            if match := (pattern.match if word in changing else pattern.search)(text, position):
                found.append(match.span(1))
                position = match.end()
        if leaf.node and found:
            yield leaf.node, range(found[0][0], found[-1][1])
