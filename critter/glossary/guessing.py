"""From a bare term to the entries that it could be: its head word, its number, its gender and its class."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum

from critter.glossary.concepts import Term, label_words
from critter.glossary.vocabulary import Vocabulary
from critter.notation.syntax import Entry

NOUN, NAME, VERB = "noun", "name", "verb"
_NOTE = re.compile(r"(.+?)(?: ?[(\[]([^()\[\]]{1,20})[)\]]|,? (n\. ?\w{1,4}\.))")


class Evidence(IntEnum):
    """Why a term is thought to be of a kind."""

    NONE = 0
    DATA = 1  # The inflection data has its head word.
    HEAD = 2  # The lexicon has its head word.
    WHOLE = 4  # The lexicon has it.


@dataclass(frozen=True)
class Guess:
    """`words` are those of the lemma, with a star on each that inflects. `model` is the entry behind the evidence."""

    kind: str
    words: tuple[str, ...]
    evidence: Evidence = Evidence.NONE
    model: Entry | None = None
    head: str = ""
    was_plural: bool = False
    # The psorts that the way it was written calls for, and the preposition that a verb ends in.
    psorts: tuple[str, ...] = ()
    preposition: str = ""
    # The class that the user gave.
    word_class: str | None = None

    @property
    def lemma(self) -> str:
        return " ".join(self.words)


def without_note(term: Term, language: Vocabulary) -> Term:
    """A term such as "taure (n.f.)" with its gender put apart."""
    noted = _NOTE.fullmatch(term.text)
    label = " ".join(label_words(noted[2] or noted[3])) if noted else ""
    return term._replace(text=noted[1], gender=label) if noted and label in language.labels("term_gender") else term


def guesses(text: str, kind: str, language: Vocabulary, plural: bool = False) -> list[Guess]:
    """The best-founded ways to take a term as of this kind. With `plural`, an unknown head is taken as a plural."""
    psorts: tuple[str, ...] = ()
    if not language.entries(text, kind):
        for prefixed, prefix, psort in language.facts.rows("term_prefix"):
            if prefixed == kind and text.startswith(prefix) and text[len(prefix) :].strip():
                text, psorts = text[len(prefix) :].strip(), (*psorts, psort)
    found = list(_nouns(text, language, plural) if kind == NOUN else _others(text, kind, language))
    # An article or a "to" shows the kind as surely as a known head does.
    least = Evidence.DATA if psorts else Evidence.NONE
    best = max(guess.evidence for guess in found)
    return [replace(g, psorts=psorts, evidence=max(best, least)) for g in found if g.evidence == best]


def _whole(text: str, kind: str, language: Vocabulary) -> Iterator[Guess]:
    for entry in language.entries(text, kind):
        # The user's spelling, unless the entry has to say which of its words inflect.
        lemma = entry.lemma if "*" in entry.lemma else text
        yield Guess(kind, tuple(lemma.split()), Evidence.WHOLE, entry)


def _by_head(guess: Guess, language: Vocabulary) -> Iterator[Guess]:
    for head in dict.fromkeys(filter(None, (guess.head, guess.head.rpartition("-")[2]))):
        for entry in language.entries(head, guess.kind):
            yield replace(guess, evidence=Evidence.HEAD, model=entry)
        if language.data.record(head, language.kinds[guess.kind].part_of_speech):
            yield replace(guess, evidence=Evidence.DATA)
    yield guess


def _others(text: str, kind: str, language: Vocabulary) -> Iterator[Guess]:
    words, preposition = tuple(text.split()), ""
    if kind == VERB and len(words) > 1 and words[-1] in language.links and language.facts.rows("term_preposition"):
        words, preposition = words[:-1], words[-1]
    else:
        yield from _whole(text, kind, language)
    head = words[0] if language.head_is_first(kind) else words[-1]
    guess = Guess(kind, words, head=head, preposition=preposition)
    if kind == NAME:
        yield replace(guess, head=words[_head_place(list(words), language)].lower())
    elif preposition:
        # The preposition gives the verb another sense than the lexicon's.
        yield replace(guess, evidence=Evidence.DATA)
    else:
        yield from _by_head(guess, language)


def _nouns(text: str, language: Vocabulary, plural: bool) -> Iterator[Guess]:
    yield from _whole(text, NOUN, language)
    words = text.split()
    place = _head_place(words, language)
    agreeing = _agreeing_places(words, place, language)
    head = words[place]
    part = language.kinds[NOUN].part_of_speech
    forms = [head, *language.singulars(head)]
    lemma = next((form for form in forms if language.entries(form.rpartition("-")[2] or form, NOUN)), None)
    lemma = lemma or next((form for form in forms if language.data.record(form, part)), None)
    lemma = lemma or (forms[-1] if plural else head)
    if lemma != head:
        words[place] = lemma
        for other in agreeing:
            words[other] = next(filter(language.adjectives, language.singulars(words[other])), words[other])
        yield from (replace(guess, was_plural=True) for guess in _whole(" ".join(words), NOUN, language))
    starred = tuple(word + "*" * (number == place or number in agreeing) for number, word in enumerate(words))
    yield from _by_head(Guess(NOUN, starred, head=lemma, was_plural=lemma != head), language)


def _core(words: list[str], language: Vocabulary) -> int:
    """How many words come before a complement or a bracket."""
    for place, word in enumerate(words[1:], 1):
        if re.sub("'.*", "'", word) in language.links or not word[0].isalnum():
            return place
    return len(words)


def _head_place(words: list[str], language: Vocabulary) -> int:
    core = range(_core(words, language))
    if language.head_is_first(NOUN):
        leads = language.facts.words("term_leads")
        return next((place for place in core if words[place].lower() not in leads), core[-1])
    return next((place for place in reversed(core) if words[place][-1].isalpha()), core[-1])


def _agreeing_places(words: list[str], head: int, language: Vocabulary) -> list[int]:
    return [place for place in range(_core(words, language)) if place != head and language.adjectives(words[place])]
