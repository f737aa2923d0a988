"""From a form that the lexicon lacks to the lemmas that it may belong to, by the inflection data."""

from critter.acquisition.draft import Vocabulary

_LONGEST_ENDING = 8


def lemmas(vocabulary: Vocabulary, form: str) -> list[tuple[str, str]]:
    """Each lemma with its part of speech. The form itself comes first, where it is one."""
    stems = (form[:end] for end in range(len(form), max(1, len(form) - _LONGEST_ENDING - 1), -1))
    candidates = dict.fromkeys([form, *(stem + ending for stem in stems for ending in vocabulary.profile.lemma_endings)])
    return [
        (lemma, paradigm.category)
        for lemma in candidates
        for paradigm in vocabulary.morphology.listed_in_data(lemma)
        if lemma == form or any(spelling == form for spelling, _ in paradigm.forms)
    ]
