"""Makes and removes arcs. One that does work in translation is written into the entry, and any other is noted."""

from critter.acquisition import entries
from critter.acquisition.draft import Draft, Sense
from critter.acquisition.expansion import parents
from critter.acquisition.network import PREPOSITION, TAXONOMY, Network, stated_preposition
from critter.acquisition.notes import Arc, Ref
from critter.acquisition.tables import Relation
from critter.errors import InputError


def target_of(draft: Draft, source: Sense, relation: Relation, text: str) -> Ref:
    """The sense that a word stands for at the end of an arc, or the bare word if it is undefined."""
    language, word = draft.split_language(text, source.language)
    if language != source.language:
        raise InputError(f"an arc joins words of one language, and {source} is not in '{language}'.")
    if relation.role == PREPOSITION and relation.name not in draft.relations.stated:
        return Ref(language, entries.checked_word(word))
    if not (senses := draft.matching(word, language)):
        return Ref(language, entries.checked_word(word))
    fitting = [sense for sense in senses if _joins(relation, source, sense)] or senses[:1]
    if relation.role == TAXONOMY:
        below = draft.vocabulary(language).is_below
        fitting = [s for s in fitting if below(source.type, s.type) or below(s.type, source.type)] or fitting
    return only(fitting, text).ref


def only(senses: list[Sense], text: str) -> Sense:
    """The one sense, of which there may be several entries."""
    if len({sense.ref for sense in senses}) > 1:
        listed = ", ".join(f"{sense} ({sense.entry.word_class} {sense.type})" for sense in senses[:8])
        raise InputError(f"'{text}' has several senses; name one of {listed}{', …' * (len(senses) > 8)}.")
    return senses[0]


def link(draft: Draft, arc: Arc) -> Draft:
    arc, relation = _stated(draft, arc)
    vocabulary, source, target = draft.vocabulary(arc.source.language), draft.sense(arc.source), draft.sense(arc.target)
    if relation.role == PREPOSITION:
        word = draft.existing(arc.target)
        return draft.with_changed(word, entries.with_preposition(vocabulary, word.entry, word.type, arc.source.lemma))
    if not _joins(relation, source, target):
        ends = f"{_named(arc.source, source)} to {_named(arc.target, target)}"
        raise InputError(f"{relation.name} joins {relation.joins()}, so not {ends}.")
    network = Network(draft, arc.source.language)
    if arc.source == arc.target:
        raise InputError(f"an arc joins two different words, not '{arc.source.lemma}' to itself.")
    if arc.target in network.direct(arc.source, relation):
        return draft
    if relation.transitive and not relation.symmetric and arc.source in network.reached(arc.target, relation):
        raise InputError(
            f"'{arc.target.lemma}' {relation.prompt} '{arc.source.lemma}' already, so this would be a circle."
        )
    if relation.role == TAXONOMY and source and target and entries.can_inherit(vocabulary, source, target):
        return draft.with_changed(source, entries.with_parent(vocabulary, source.entry, target.entry))
    notes = draft.editable_notes()
    notes.arcs.append(arc)
    return draft.with_notes(notes)


def unlink(draft: Draft, source: Sense, relation: Relation, text: str) -> Draft:
    word = draft.split_language(text, source.language)[1]
    named = {sense.ref for sense in draft.matching(word, source.language)}
    targets = Network(draft, source.language).direct(source.ref, relation)
    if not (found := [ref for ref in targets if ref in named or ref.lemma == word]):
        raise InputError(f"{source} has no arc {relation.name} to '{text}'.")
    for target in found:
        draft = _without(draft, *_stated(draft, Arc(source.ref, relation.name, target)))
    return draft


def bind(draft: Draft, sense: Sense) -> Draft:
    """The arcs that waited for a word now lead to its new sense, where its part of speech suits them."""
    bare = Ref(sense.language, sense.lemma)
    for arc in [arc for arc in draft.notes.arcs if bare in (arc.source, arc.target)]:
        notes = draft.editable_notes()
        notes.arcs.remove(arc)
        source, target = (sense.ref if end == bare else end for end in (arc.source, arc.target))
        try:
            draft = link(draft.with_notes(notes), arc._replace(source=source, target=target))
        except InputError:
            continue
    return draft


def _without(draft: Draft, arc: Arc, relation: Relation) -> Draft:
    def is_it(noted: Arc) -> bool:
        ends = [(noted.source, noted.target), (noted.target, noted.source)][: 1 + relation.symmetric]
        same = (
            one in (arc.source, arc.source._replace(unit="")) and two in (arc.target, arc.target._replace(unit=""))
            for one, two in ends
        )
        return noted.relation == arc.relation and any(same)

    vocabulary, source, target = draft.vocabulary(arc.source.language), draft.sense(arc.source), draft.sense(arc.target)
    if any(map(is_it, draft.notes.arcs)):
        notes = draft.editable_notes()
        notes.arcs = [noted for noted in notes.arcs if not is_it(noted)]
        return draft.with_notes(notes)
    if relation.role == PREPOSITION and target and stated_preposition(vocabulary, target):
        return draft.with_changed(target, entries.with_preposition(vocabulary, target.entry, target.type, None))
    if relation.role == TAXONOMY and source and arc.target.unit in parents(source.entry):
        return draft.with_changed(source, entries.without_parent(source.entry, arc.target.unit))
    raise InputError(f"'{arc.source.lemma}' and '{arc.target.lemma}' share one unit, so that arc cannot be removed.")


def _stated(draft: Draft, arc: Arc) -> tuple[Arc, Relation]:
    """The arc in the direction in which the table states its relation."""
    relation = draft.relations.named(arc.relation)
    if relation.name in draft.relations.stated:
        return arc._replace(relation=relation.name), relation
    return Arc(arc.target, relation.inverse, arc.source, arc.genus), draft.relations.named(relation.inverse)


def _joins(relation: Relation, source: Sense | None, target: Sense | None) -> bool:
    ends = ((source, relation.sources), (target, relation.targets))
    if any(sense and allowed and sense.category not in allowed for sense, allowed in ends):
        return False
    return not (relation.same_class and source and target and source.category != target.category)


def _named(ref: Ref, sense: Sense | None) -> str:
    return f"the {sense.category} '{ref.lemma}'" if sense else f"'{ref.lemma}'"
