"""How likely a link is to be wrong, by what a base holds of links like it.

Hypernyms come from semtypes/ alone, so a translation never depends on whether WordNet is installed.
"""

import math
import pickle
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache, partial
from statistics import fmean
from typing import NamedTuple

from critter.compiler.tables import Tables
from critter.pipeline.links import TOP, UNKNOWN, Pattern, Triple
from critter.pipeline.patterns import Judged
from critter.semantics.analogues import Kind

# The risk that adds nothing to a reading's cost, that of a link with no analogue, and that which makes one suspect.
_SAFE_RISK = 0.04
_USUAL_RISK = 0.1
_SUSPECT_RISK = 0.5
# What a link adds to the cost when its odds of being wrong grow e-fold.
_WEIGHT = 2
# The estimate from general evidence weighs as much as this many occurrences of more specific evidence.
_SMOOTHING = 3
# A unit's features are its class, which is this far down its chain of types, its type, and itself.
_CLASS_DEPTH = 3
_CLASS, _TYPE, _UNIT = range(3)
# The features of a head and a dependent that an analogue has, from the most general to the link itself.
_LEVELS = (
    ((_CLASS, _CLASS),),
    ((_TYPE, _CLASS), (_CLASS, _TYPE)),
    ((_TYPE, _TYPE),),
    ((_UNIT, _TYPE), (_TYPE, _UNIT)),
    ((_UNIT, _UNIT),),
)
_DEPTHS = [depths for level in _LEVELS for depths in level]
# Those of the analogues that also have a governor of the same type, which have the last word.
_GOVERNED_DEPTHS = ((_TYPE, _CLASS), (_UNIT, _TYPE))
_REMEMBERED = 50_000

_Features = tuple[str, str, str]
_FamilyName = tuple[str, str, str]
# The depth and the feature of a head, those of a dependent, and the type of a governor.
_Analogue = tuple[int, str, int, str, str]
_Row = tuple[_Features, _Features, str, bool, int]


class Precedent(NamedTuple):
    """An analogue, how often its links were right and wrong, and the type of their governor if it has one."""

    kind: Kind
    triple: Triple
    right: int
    wrong: int
    governor: str = UNKNOWN


class Support(NamedTuple):
    """A link, its most specific analogue if it has one, and the estimated chance that it is wrong."""

    triple: Triple
    analogue: Precedent | None
    risk: float

    @property
    def doubt(self) -> int:
        """What the link adds to the cost of its reading."""
        return round(_WEIGHT * math.log(max(1, _odds(self.risk) / _odds(_SAFE_RISK))))

    @property
    def is_suspect(self) -> bool:
        return self.risk >= _SUSPECT_RISK

    def __str__(self) -> str:
        if not (found := self.analogue):
            return f"{self.triple}: no analogue"
        place = {UNKNOWN: "", TOP: " at the top"}.get(found.governor, f" below {found.governor}")
        return f"{self.triple}: {found.kind} {found.triple}{place} ({found.right} right, {found.wrong} wrong)"


class _Family:
    """The links of one role between two classes, which are each other's only analogues."""

    def __init__(self, rows: list[_Row]) -> None:
        self.tallies: dict[_Analogue, list[int]] = {}
        self._dependents: dict[str, set[str]] = defaultdict(set)
        self._heads: dict[str, set[str]] = defaultdict(set)
        for head, dependent, governor, is_right, count in rows:
            for analogue in _analogues(head, dependent, governor):
                self.tallies.setdefault(analogue, [0, 0])[not is_right] += count
            if is_right:
                self._dependents[head[_UNIT]].add(dependent[_UNIT])
                self._heads[dependent[_UNIT]].add(head[_UNIT])

    def extensions(self, link: Triple) -> Iterator[Triple]:
        """The right links that join a head of the dependent's paradigm to a dependent of the head's."""
        for head in sorted(self._heads[link.dependent]):
            for dependent in sorted(self._dependents[head] & self._dependents[link.head]):
                yield Triple(head, link.role, dependent)


class Families(NamedTuple):
    """The patterns of one language by role and classes."""

    rows: dict[_FamilyName, list[_Row]]
    # For each family with a wrong link, the analogues that are wrong often enough to make a link suspect.
    alarms: dict[_FamilyName, set[_Analogue]]
    # Those families as they were counted, pickled: a text needs few, and reading one is quicker than counting it.
    counted: dict[_FamilyName, bytes]


def sorted_into_families(counts: Mapping[Judged, int], tables: Tables) -> Families:
    """Patterns with a unit that the lexicon no longer has are left out."""
    families, features = Families({}, {}, {}), cache(partial(_features, tables))
    for (((head, role, dependent), governor), is_right), count in counts.items():
        if head in tables.unit_types and dependent in tables.unit_types:
            above, below = features(head), features(dependent)
            name = above[_CLASS], role, below[_CLASS]
            families.rows.setdefault(name, []).append((above, below, _governor_type(tables, governor), is_right, count))
            if not is_right:
                families.alarms[name] = set()
    for name, alarms in families.alarms.items():
        family = _Family(families.rows[name])
        families.counted[name], tallies = pickle.dumps(family), family.tallies.items()
        alarms.update(analogue for analogue, (right, wrong) in tallies if wrong >= _SUSPECT_RISK * (right + wrong))
    return families


class Evidence:
    """What a base knows of one language."""

    def __init__(self, base: Mapping[Judged, int] | Families, tables: Tables) -> None:
        self._tables = tables
        self._features = cache(partial(_features, tables))
        rows, self._alarms, counted = base if isinstance(base, Families) else sorted_into_families(base, tables)
        # A base that knows of no wrong link can only object to a link that it has nothing like.
        self._unknown_risk = _USUAL_RISK if self._alarms else _SUSPECT_RISK
        self._family = cache(
            lambda name: pickle.loads(counted[name]) if name in counted else _Family(rows.get(name, []))
        )
        self.support = lru_cache(_REMEMBERED)(self._support)

    def suspects(self, pattern: Pattern) -> bool:
        """As `support` would say. A risk is a mean of its analogues' rates, so most links need no estimate."""
        head, role, dependent = pattern.triple
        heads, dependents = self._features(head), self._features(dependent)
        if self._alarms:
            alarms = self._alarms.get((heads[_CLASS], role, dependents[_CLASS]))
            governor = _governor_type(self._tables, pattern.governor)
            if not alarms or alarms.isdisjoint(_analogues(heads, dependents, governor)):
                return False
        return self.support(pattern).is_suspect

    def _support(self, pattern: Pattern) -> Support:
        link, governor = pattern.triple, _governor_type(self._tables, pattern.governor)
        head, dependent = self._features(link.head), self._features(link.dependent)
        family = self._family((head[_CLASS], link.role, dependent[_CLASS]))
        risk, best = self._unknown_risk, None
        for level in _LEVELS:
            estimates = []
            for above, below in level:
                if tally := family.tallies.get((above, head[above], below, dependent[below], UNKNOWN)):
                    kind: Kind = "attested" if above == below == _UNIT else "core"
                    best = Precedent(kind, Triple(head[above], link.role, dependent[below]), tally[0], tally[1])
                estimates.append(_revised(risk, *tally) if tally else risk)
            risk = fmean(estimates)
        if best and best.kind == "core" and (extension := next(family.extensions(link), None)):
            # Inferred evidence counts as one right occurrence.
            risk = _revised(risk, 1, 0)
            best = best if best.wrong else Precedent("extension", extension, 1, 0)
        for above, below in _GOVERNED_DEPTHS if governor else ():
            if tally := family.tallies.get((above, head[above], below, dependent[below], governor)):
                risk = _revised(risk, *tally)
                # It is named only where it tells against the analogue so far.
                if best and (tally[1] > tally[0]) != (best.wrong > best.right):
                    core = Triple(head[above], link.role, dependent[below])
                    best = Precedent("core", core, tally[0], tally[1], governor)
        return Support(link, best, risk)


def _analogues(head: _Features, dependent: _Features, governor: str) -> list[_Analogue]:
    found = [(above, head[above], below, dependent[below], UNKNOWN) for above, below in _DEPTHS]
    if governor:
        found += [(above, head[above], below, dependent[below], governor) for above, below in _GOVERNED_DEPTHS]
    return found


def _features(tables: Tables, unit: str) -> _Features:
    own = tables.unit_types[unit]
    return tables.ontology.chain(own)[:_CLASS_DEPTH][-1], own, unit


def _governor_type(tables: Tables, unit: str) -> str:
    return TOP if unit == TOP else tables.unit_types.get(unit, UNKNOWN)


def _revised(risk: float, right: int, wrong: int) -> float:
    return (wrong + _SMOOTHING * risk) / (right + wrong + _SMOOTHING)


def _odds(risk: float) -> float:
    """Bounded, since a base is never certain."""
    return risk / max(1 - risk, 0.001)
