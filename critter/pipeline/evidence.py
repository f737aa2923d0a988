"""How well a knowledge base supports a link.

Hypernyms come from semtypes/ alone, so a translation never depends on whether WordNet is installed.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from critter.compiler.tables import Tables
from critter.pipeline.links import Triple
from critter.semantics.analogues import Analogue, Features, KnowledgeBase, Pattern

# What a link adds to the cost of its reading, by the best evidence for it.
_FREQUENT, _ATTESTED, _CORE_OF_UNIT, _INFERRED, _UNSUPPORTED = range(5)
_FREQUENT_FROM = 3
_REMEMBERED = 50_000


class Support(NamedTuple):
    """A link, its best analogue if it has one, and the doubt that remains."""

    triple: Triple
    analogue: Analogue | None
    doubt: int

    def __str__(self) -> str:
        if not (found := self.analogue):
            return f"{self.triple}: no analogue"
        head, dependent = found.names
        return f"{self.triple}: {found.kind} {Triple(head, found.role, dependent)} ({found.frequency})"


class Evidence:
    """The patterns of one language. Those with a unit that its lexicon no longer has are left out."""

    def __init__(self, counts: Mapping[Triple, int], tables: Tables) -> None:
        self._types = tables.unit_types
        self._chains = {name: tables.ontology.chain(name) for name in tables.ontology.ancestors}
        self._base = KnowledgeBase(
            {
                Pattern((self._features(head), self._features(dependent)), role): count
                for (head, role, dependent), count in counts.items()
                if head in self._types and dependent in self._types
            }
        )
        self.support = lru_cache(_REMEMBERED)(self._support)

    def _features(self, unit: str) -> Features:
        return (*self._chains[self._types[unit]], unit)

    def _support(self, triple: Triple) -> Support:
        case = self._features(triple.head), self._features(triple.dependent)

        def lacking(analogue: Analogue) -> list[int]:
            return [len(word) - len(own) for word, own in zip(case, analogue.words, strict=True)]

        # A core above the types of the two units would only repeat what the schemas say.
        close = [found for found in self._base.candidates(case, triple.role) if max(lacking(found)) <= 1]
        if best := min(close, key=lambda found: (sum(lacking(found)), -found.frequency), default=None):
            if best.kind == "attested":
                return Support(triple, best, _FREQUENT if best.frequency >= _FREQUENT_FROM else _ATTESTED)
            return Support(triple, best, _CORE_OF_UNIT if 0 in lacking(best) else _INFERRED)
        best = max(self._base.extensions(case, triple.role), key=lambda found: found.frequency, default=None)
        return Support(triple, best, _INFERRED if best else _UNSUPPORTED)
