"""Joins generated words into text: elision, contraction, spacing and the first capital."""

from collections.abc import Iterable

from critter.text.spelling import Spelling


def finish(phrases: Iterable[str], spelling: Spelling) -> str:
    words = [word for phrase in phrases for word in phrase.split(" ") if word]
    for place, following in enumerate(words[1:]):
        if words[place] in spelling.elisions and spelling.starts_with_vowel(following):
            words[place] = spelling.elisions[words[place]]
    text: list[str] = []
    previous = None
    for word in _contracted(words, spelling):
        if previous is not None:
            text.append(_space(previous, word, spelling))
        text.append(capitalised(word) if previous == "." else word)
        previous = word
    return "".join(text).replace("'", spelling.apostrophe)


def spaced(mark: str, spelling: Spelling) -> str:
    """A mark, with the spaces that it takes between two words."""
    return _space("", mark, spelling) + mark + _space(mark, "", spelling)


def capitalised(text: str) -> str:
    """With a capital, unless it opens with a figure or with a word that has capitals of its own."""
    opening = text.lstrip('("«“[\u00a0 ')
    first = opening.split(" ")[0].replace("’", "'").split("'")[0].split("-")[0]
    if not first.islower() or not first[0].isalpha():
        return text
    return text[: len(text) - len(opening)] + opening[0].upper() + opening[1:]


def _contracted(words: list[str], spelling: Spelling) -> list[str]:
    result: list[str] = []
    for word in words:
        if result and (whole := spelling.contractions.get((result[-1], word))):
            result[-1] = whole
        elif not (result and word == "." and result[-1] in spelling.abbreviations):
            result.append(word)
    return result


def _space(before: str, after: str, spelling: Spelling) -> str:
    if before.endswith("'") and before in spelling.readings:
        return ""
    if before not in spelling.spacing and after not in spelling.spacing:
        return " "
    asked = [spelling.spacing.get(before, (" ", " "))[1], spelling.spacing.get(after, (" ", " "))[0]]
    return "" if "" in asked else next((space for space in asked if space != " "), " ")
