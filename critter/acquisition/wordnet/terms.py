"""Takes a word or a term apart, and finds the senses of an English one."""

import re
from typing import NamedTuple

from critter.acquisition.wordnet.reader import Synset, WordNet
from critter.acquisition.wordnet.settings import language_settings

# Shorter endings of a closed compound are mostly accidents: the "ant" of "coolant".
_SHORTEST_PART = 4


class Term(NamedTuple):
    text: str
    head: str
    modifiers: tuple[str, ...]


def analyse(text: str, language: str, part_of_speech: str) -> Term:
    settings = language_settings(language)
    words = re.findall(r"[^\W_]+", re.sub(r"\(.*?\)", "", text).lower()) or [text]
    words = [word for word in words if word not in settings.articles] or words
    end = next((n for n, word in enumerate(words) if n and word in settings.links), len(words))
    head = words.pop(end - 1 if part_of_speech in settings.head_last else 0)
    return Term(text, head, tuple(word for word in words if word not in settings.links))


def senses(wordnet: WordNet, term: Term, part_of_speech: str) -> tuple[str, dict[Synset, float]]:
    """The most of an English term that WordNet has, and the likelihood of each of its senses."""
    text, head = term.text, term.head
    words = text.replace("-", " ").split()
    wholes = [text, " ".join(words), "-".join(words), "".join(words)]
    shorter = [" ".join(words[n:]) for n in range(1, len(words) - 1) if words[-1].lower() == head]
    endings = [head[n:] for n in range(2, len(head) - _SHORTEST_PART + 1)]
    for form in (*wholes, *shorter, head, *endings):
        if lemma := wordnet.base_form(form, part_of_speech):
            return lemma, _likelihoods(wordnet, lemma, part_of_speech, text[:1].isupper())
    return "", {}


def _likelihoods(wordnet: WordNet, lemma: str, part_of_speech: str, capitalised: bool) -> dict[Synset, float]:
    """The corpus is of general English, so its counts are flattened. A sense written in another case is unlikely."""
    weights = {}
    for rank, (synset, count) in enumerate(wordnet.sense_counts(lemma, part_of_speech).items(), 1):
        same_case = any(word.lower() == lemma and word[:1].isupper() == capitalised for word in synset.words)
        weights[synset] = (count + 1) ** 0.25 / rank**0.5 * (1 if same_case else 0.1)
    total = sum(weights.values())
    return {synset: weight / total for synset, weight in weights.items()}


def rewritten(word: str, endings: tuple[tuple[str, str], ...]) -> list[str]:
    """The word with each ending that it has replaced by its counterpart."""
    return [word.removesuffix(old) + new for old, new in endings if word.endswith(old)]
