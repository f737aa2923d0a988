"""From a form that the lexicon lacks to the lemmas that it may belong to, by the inflection data."""

from collections import defaultdict
from functools import lru_cache

from critter.acquisition.choices import NEW, categories
from critter.acquisition.draft import Vocabulary
from critter.errors import GrammarError
from critter.notation.syntax import Call

_LONGEST_ENDING = 3


def lemmas(vocabulary: Vocabulary, form: str) -> list[tuple[str, str]]:
    """Each lemma with its part of speech. The form itself comes first, where it is one."""
    listed = _forms_from(vocabulary, form[:1]).get(form, [])
    return sorted(listed, key=lambda reading: reading[0] != form) or _guessed(vocabulary, form)


@lru_cache(maxsize=128)
def _forms_from(vocabulary: Vocabulary, letter: str) -> dict[str, list[tuple[str, str]]]:
    """The forms of the lemmas with one initial. All of them at once would take seconds."""
    data, found = vocabulary.morphology.data, defaultdict(list)
    paradigms: dict[str, tuple[str, list[str]]] = {}
    for name, part_of_speech, keys, _ in vocabulary.source.facts.rows("paradigm"):
        paradigms.setdefault(part_of_speech, (name, keys.split()))
    for lemma in (word for word in data.words() if word[:1] == letter):
        for part_of_speech, (name, columns) in paradigms.items():
            if record := data.record(lemma, part_of_speech):
                for form in {lemma, *data.forms(lemma, record["tab"], columns).values()}:
                    found[form].append((lemma, name))
    return dict(found)


def _guessed(vocabulary: Vocabulary, form: str) -> list[tuple[str, str]]:
    """A word that the data lacks too is taken for a regular form in the first open part of speech."""
    category = categories(vocabulary)[0]
    stems = (form[:-cut] for cut in range(1, min(_LONGEST_ENDING + 1, len(form) - 2)))
    candidates = (stem + ending for stem in stems for ending in vocabulary.profile.lemma_endings)
    for lemma in (candidate for candidate in candidates if candidate != form):
        try:
            if form in vocabulary.morphology.inflect(lemma, [Call("inflects", (category,), NEW)]).forms.values():
                return [(lemma, category)]
        except GrammarError:
            break
    return []
