"""The queue of undefined words: the unknown words of reports, then the targets of arcs."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from critter.acquisition.draft import Draft, clean
from critter.acquisition.lemmas import lemmas
from critter.acquisition.notes import Ref, Sighting
from critter.acquisition.validation import compiled
from critter.errors import InputError
from critter.pipeline.grammar import Language
from critter.text.lookup import Lookup
from critter.text.spelling import folded, normalised
from critter.text.tokens import tokenise


class Waiting(NamedTuple):
    """`forms` are the spellings met. A word that only an arc names has a frequency of 0, and the arc as its context."""

    language: str
    word: str
    frequency: int
    context: str
    forms: tuple[str, ...]


def unknown_words(language: Language, segments: Iterable[str]) -> dict[str, tuple[int, str]]:
    """The words that the translator would report as unknown, each with its count and its first segment."""
    found: dict[str, tuple[int, str]] = {}
    for segment in (" ".join(normalised(segment).split()) for segment in segments):
        tokens = tokenise(segment, language.spelling)
        for start, end in Lookup(segment, tokens, language.tables.index, language.spelling).find().unknown:
            word = clean(segment[tokens[start].start : tokens[end - 1].end])
            word = word if word.isupper() and not segment.isupper() else word.lower()
            count, context = found.get(word, (0, segment))
            found[word] = (count + 1, context)
    return found


def enqueue(draft: Draft, language: str, report: str, words: dict[str, tuple[int, str]]) -> Draft:
    """A report that is read again replaces its earlier counts."""
    notes = draft.editable_notes()
    for sighting in notes.sightings.values():
        sighting.counts.pop(report, None)
    for word, (count, context) in words.items():
        notes.sightings.setdefault(Ref(language, word), Sighting({}, context)).counts[report] = count
    notes.sightings = {ref: sighting for ref, sighting in notes.sightings.items() if sighting.counts}
    return draft.with_notes(notes)


def still_unknown(draft: Draft) -> dict[Ref, Sighting]:
    if not draft.notes.sightings:
        return {}
    forms = {}
    for language in draft.languages:
        vocabulary = draft.vocabulary(language)
        words = compiled(vocabulary, [sense.entry for sense in vocabulary.senses if sense.is_own]).words
        forms[language] = {folded(form) for word in words for _, form in word.forms}

    def is_known(ref: Ref, context: str) -> bool:
        word = folded(ref.lemma)
        in_term = (form in folded(context) for form in forms[ref.language] if word in re.split(r"[ '-]", form))
        return word in forms[ref.language] or ref.lemma in draft.vocabulary(ref.language).by_lemma or any(in_term)

    return {ref: sighting for ref, sighting in draft.notes.sightings.items() if not is_known(ref, sighting.context)}


def waiting(draft: Draft) -> list[Waiting]:
    """The commonest first. The forms of one lemma count together."""
    counts: Counter[Ref] = Counter()
    contexts: dict[Ref, str] = {}
    forms: dict[Ref, tuple[str, ...]] = {}
    for seen, sighting in still_unknown(draft).items():
        ref = Ref(seen.language, next(iter(lemmas(draft.vocabulary(seen.language), seen.lemma)), (seen.lemma, ""))[0])
        if seen not in draft.notes.ignored:
            counts[ref] += sum(sighting.counts.values())
            contexts.setdefault(ref, sighting.context)
            forms[ref] = (*forms.get(ref, ()), seen.lemma)
    for arc in draft.notes.arcs:
        relation = draft.relations.all.get(arc.relation)
        for end in (arc.source, arc.target):
            if (
                relation
                and relation.queues
                and not end.unit
                and end.lemma not in draft.vocabulary(end.language).by_lemma
            ):
                counts[end] += 0
                contexts.setdefault(end, f"{arc.source.lemma} {relation.prompt} {arc.target.lemma}")
    return [Waiting(ref.language, ref.lemma, n, contexts[ref], forms.get(ref, ())) for ref, n in counts.most_common()]


def named(draft: Draft, text: str, language: str = "") -> list[Waiting]:
    language, word = draft.split_language(clean(text), language)
    found = [w for w in waiting(draft) if word in (w.word, *w.forms) and language in ("", w.language)]
    if not found:
        raise InputError(f"'{text}' is not in the queue of undefined words.")
    return found


def dismiss(draft: Draft, item: Waiting) -> Draft:
    """The word leaves the queue for good, and the arcs that waited for it are removed."""
    notes, bare = draft.editable_notes(), Ref(item.language, item.word)
    notes.ignored += (Ref(item.language, form) for form in item.forms)
    notes.arcs = [arc for arc in notes.arcs if bare not in (arc.source, arc.target)]
    return draft.with_notes(notes)
