"""From a form that the lexicon lacks to the lemmas that it may belong to, by the inflection data."""

from critter.acquisition.choices import NEW, categories
from critter.acquisition.draft import Vocabulary
from critter.errors import GrammarError
from critter.notation.syntax import Call

_LONGEST_ENDING = 8


def lemmas(vocabulary: Vocabulary, form: str) -> list[tuple[str, str]]:
    """Each lemma with its part of speech. The form itself comes first, where it is one."""
    stems = (form[:end] for end in range(len(form), max(1, len(form) - _LONGEST_ENDING - 1), -1))
    endings = vocabulary.profile.lemma_endings
    candidates = list(dict.fromkeys([form, *(stem + ending for stem in stems for ending in endings)]))
    listed = [
        (lemma, paradigm.category)
        for lemma in candidates
        for paradigm in vocabulary.morphology.listed_in_data(lemma)
        if lemma == form or any(spelling == form for spelling, _ in paradigm.forms)
    ]
    return listed or _guessed(vocabulary, form, candidates[1:])


def _guessed(vocabulary: Vocabulary, form: str, candidates: list[str]) -> list[tuple[str, str]]:
    """A word that the data lacks too is taken for a regular form in the first open part of speech."""
    category = categories(vocabulary)[0]
    for lemma in candidates:
        try:
            if form in vocabulary.morphology.inflect(lemma, [Call("inflects", (category,), NEW)]).forms.values():
                return [(lemma, category)]
        except GrammarError:
            break
    return []
