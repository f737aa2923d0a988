"""A guess written as an entry of the notation."""

from critter.glossary.concepts import label_words
from critter.glossary.guessing import NAME, NOUN, Evidence, Guess
from critter.glossary.vocabulary import Vocabulary


def entry_text(guess: Guess, partner: Guess, gender: str | None, meaning: str, language: Vocabulary) -> str:
    """`partner` is the term of the other language, whose class is borrowed where this one has no model."""
    model, lemma = guess.model, guess.lemma
    is_known = model is not None and guess.evidence == Evidence.WHOLE
    genders = set(language.labels("term_gender").values())
    psorts = [*(language.psorts(model) if model else ()), *filter(None, guess.psorts)]
    if guess.kind in (NOUN, NAME):
        gender = gender or next((psort for psort in reversed(psorts) if psort in genders), None)
        gender = gender or _gender(guess.head, language)
        psorts = [psort for psort in psorts if psort not in genders]
    else:
        gender = None
    word_class = model.word_class if model and is_known else _class(guess, partner, language)
    constraints = language.constraints(model) if model and is_known else ""
    if guess.word_class not in (None, word_class):
        word_class, constraints, psorts = guess.word_class or word_class, "", list(guess.psorts)
    if guess.preposition:
        word_class, path = language.facts.last("term_preposition")
        constraints = f'{path} = "{guess.preposition}"'
    elif guess.kind == NAME and not is_known and (gender or guess.psorts or guess.head in language.bodies):
        for titled_gender, titled_class, psort in language.facts.rows("term_title"):
            if titled_gender == (gender or "") and (gender or not genders):
                word_class, psorts = titled_class, [psort]
    if guess.was_plural and word_class in language.facts.last("term_plural", "", "")[:1]:
        psorts.append(language.facts.last("term_plural")[1])
    parents = ", ".join(dict.fromkeys(filter(None, [*psorts, gender])))
    parts = [f'"{lemma}"', word_class, meaning, parents and f"< {parents}", constraints and f"{{ {constraints} }}"]
    return " ".join(filter(None, parts)) + "."


def gender_named(label: str, language: Vocabulary) -> str | None:
    return language.labels("term_gender").get(" ".join(label_words(label)))


def _gender(head: str, language: Vocabulary) -> str | None:
    """From the head word's own entry, or else from the inflection data."""
    genders = set(language.labels("term_gender").values())
    for entry in language.entries(head, NOUN)[:1] if head else ():
        if stated := genders.intersection(entry.psorts):
            return min(stated)
    record = language.data.record(head, language.kinds[NOUN].part_of_speech) or {}
    values = (str(record.get(key, "")) for paradigm, key, _ in language.facts.rows("property") if paradigm == NOUN)
    return next(filter(None, (gender_named(value, language) for value in values)), None)


def _class(guess: Guess, partner: Guess, language: Vocabulary) -> str:
    for kind, word_class in language.facts.rows("term_phrase"):
        if kind == guess.kind and len(guess.words) > 1:
            return word_class
    for kind, word_class in language.facts.rows("term_unknown"):
        if kind == guess.kind and guess.evidence == Evidence.NONE:
            return word_class
    if guess.was_plural:
        return language.kinds[guess.kind].word_class
    if guess.model and guess.kind == NOUN:
        return guess.model.word_class
    classes = (model.word_class for model in (guess.model, partner.model) if model)
    shared = language.facts.words("term_borrowed")
    return next((name for name in classes if name in shared), language.kinds[guess.kind].word_class)
