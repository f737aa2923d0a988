"""The relational network of a language: the arcs that its entries state, and those of the user's notes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from critter.acquisition.choices import preposition_place
from critter.acquisition.draft import Draft, Sense, Vocabulary
from critter.acquisition.expansion import parents
from critter.acquisition.notes import Arc, Ref
from critter.acquisition.tables import Relation
from critter.notation.syntax import Equation

TAXONOMY, PREPOSITION, SYNONYMY, MODIFICATION = "taxonomy", "preposition", "synonymy", "modification"


class Network:
    """Every arc, under its relation and under the inverse."""

    def __init__(self, draft: Draft, language: str) -> None:
        self._table, self._vocabulary = draft.relations, draft.vocabulary(language)
        self._arcs: dict[tuple[Ref, str], dict[Ref, str]] = defaultdict(dict)
        noted = [a for a in draft.notes.arcs if a.source.language == language and a.relation in self._table.all]
        for source, name, target, genus in (*self._stated(), *noted):
            relation = self._table.all[name]
            if relation.role != PREPOSITION:
                source, target = self._defined(source, relation.sources), self._defined(target, relation.targets)
            self._arcs[source, name][target] = self._arcs[target, relation.inverse][source] = genus

    def direct(self, start: Ref, relation: Relation) -> dict[Ref, str]:
        """The words one arc away, each with the genus of its arc, if any."""
        return self._arcs.get((start, relation.name), {})

    def reached(self, start: Ref, relation: Relation) -> dict[Ref, tuple[Ref, ...]]:
        """What the relation's properties imply, nearest first, each with the words on the way to it."""
        paths: dict[Ref, tuple[Ref, ...]] = {start: ()}
        frontier = [start]
        for word in frontier:
            for target in self.direct(word, relation):
                if target not in paths:
                    paths[target] = (*paths[word], target)
                    frontier += [target] * relation.transitive
        return {word: path for word, path in paths.items() if path or relation.reflexive}

    def follow(self, start: Ref, chain: Sequence[Relation]) -> dict[Ref, list[tuple[str, Ref]]]:
        """The ends of a chain of relations, each with the arcs that lead to it."""
        ends: dict[Ref, list[tuple[str, Ref]]] = {start: []}
        for relation in chain:
            further: dict[Ref, list[tuple[str, Ref]]] = {}
            for word, steps in ends.items():
                for end, path in self.reached(word, relation).items():
                    further.setdefault(end, [*steps, *((relation.name, step) for step in path)])
            ends = further
        return ends

    def _defined(self, ref: Ref, categories: list[str]) -> Ref:
        """A word that was undefined may since have come with an upgrade, or been written by hand."""
        senses = () if ref.unit else self._vocabulary.by_lemma.get(ref.lemma, ())
        return next((sense.ref for sense in senses if not categories or sense.category in categories), ref)

    def _stated(self) -> Iterator[Arc]:
        vocabulary = self._vocabulary
        names = {relation.role: relation.name for relation in self._table.stated.values()}
        for sense in vocabulary.senses:
            declaring = vocabulary.by_unit.get(sense.entry.unit or "")
            if declaring and declaring.ref != sense.ref and SYNONYMY in names:
                yield Arc(sense.ref, names[SYNONYMY], declaring.ref)
            for name in parents(sense.entry) if TAXONOMY in names else ():
                # A synonym may inherit from the entry that it renames, and is no kind of it.
                if name in vocabulary.by_unit and name not in vocabulary.psorts and name != sense.entry.unit:
                    yield Arc(sense.ref, names[TAXONOMY], vocabulary.by_unit[name].ref)
            if PREPOSITION in names and (preposition := stated_preposition(vocabulary, sense)):
                yield Arc(Ref(sense.language, preposition), names[PREPOSITION], sense.ref)


def stated_preposition(vocabulary: Vocabulary, sense: Sense) -> str:
    """The typical preposition that an entry or one of its psorts gives."""
    entry = sense.entry
    goals = [
        *entry.goals,
        *(g for name in entry.psorts if name in vocabulary.psorts for g in vocabulary.psorts[name].goals),
    ]
    place = preposition_place(vocabulary, entry, sense.type) if goals else None
    stated = (goal.right for goal in goals if place and isinstance(goal, Equation) and str(goal.left) == place.path)
    return next((value for value in stated if isinstance(value, str) and value != "-"), "")
