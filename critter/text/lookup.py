"""Finds the lexicon's words, of one token or several, in a segment."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

from critter.compiler.packed import PackedMap
from critter.compiler.tables import Word
from critter.text.spelling import Spelling, folded, plain
from critter.text.tokens import Token, keys, tokenise

PLACEHOLDER = re.compile(r"<(\w+)>")
_ONLY_WORDS = re.compile(r"(?:[^\W\d]|[ '-])*")
# Each word read costs a little, so that a term of several words wins over its parts.
_WORD_DOUBT = 2
_CAPITAL_DOUBT = 6
_GUESS_DOUBT = 30


# The tokens of a written form, and each word and cell that it spells; or with the word as -1, a terminal of the rules.
Form = tuple[tuple[str, ...], Sequence[tuple[int, int, str]]]


@dataclass
class Index:
    """Forms by their keys, joined with spaces. `prefixes` holds the starts of the longer ones."""

    forms: Mapping[str, Sequence[Form]]
    prefixes: set[str]

    def entries(self, key: str) -> list[tuple[int, int, str]]:
        """The word, cell and terminal of every form under a key."""
        return [entry for _, entries in self.forms.get(key, ()) for entry in entries]

    def is_common(self, word: str) -> bool:
        """Whether the lexicon has the word, and only in small letters."""
        entries = self.forms.get(folded(word), ())
        return bool(entries) and all(parts[0].islower() for parts, _ in entries)


class Match(NamedTuple):
    """A word or terminal found between two token positions."""

    start: int
    end: int
    word: int
    cell: int
    literal: str
    doubt: int
    value: str | None = None
    guessed: bool = False


class Found(NamedTuple):
    """Everything found in a segment, and the stretches of it that are not in the lexicon."""

    matches: list[Match]
    unknown: list[tuple[int, int]]


def build_index(words: Sequence[Word], literals: Mapping[str, Sequence[str]], spelling: Spelling) -> Index:
    forms: dict[str, list[tuple[tuple[str, ...], list[tuple[int, int, str]]]]] = {}
    prefixes: set[str] = set()
    cut: dict[str, tuple[tuple[str, ...], str]] = {}

    def is_simple(piece: str) -> bool:
        return piece.isalpha() and plain(piece) not in spelling.expansions

    @cache
    def tokens(piece: str) -> list[str]:
        return [piece] if is_simple(piece) else [token.text for token in tokenise(piece, spelling)]

    def add(form: str, word: int, cell: int, literal: str) -> None:
        if form not in cut and is_simple(form):
            cut[form] = (form,), folded(form)
        elif form not in cut:
            parts = _parts(form, tokens)
            *starts, whole = accumulate(map(folded, parts or ("",)), "{} {}".format)
            cut[form] = parts, whole
            prefixes.update(starts)
        parts, key = cut[form]
        alike = forms.setdefault(key, [])
        if not alike or alike[-1][0] != parts:
            alike.append((parts, []))
        alike[-1][1].append((word, cell, literal))

    for number, word in enumerate(words):
        for cell, form in word.forms:
            add(form, number, cell, "")
    for category, spellings in literals.items():
        for form in spellings:
            add(form, -1, 0, category)
    # The garbage collector soon stops visiting tuples, as it never does lists.
    frozen = {key: tuple((parts, tuple(entries)) for parts, entries in alike) for key, alike in forms.items()}
    return Index(PackedMap(frozen), prefixes)


def _parts(form: str, tokens: Callable[[str], list[str]]) -> tuple[str, ...]:
    """The tokens of a form. Its inner hyphens are left out, as writers put them in or not."""
    parts = []
    for number, piece in enumerate(PLACEHOLDER.split(form)):
        if number % 2:
            parts.append(f"<{piece}>")
        else:
            # Terms share their words, so each is cut once. A figure may hold spaces, and is cut in its context.
            words = piece.split() if _ONLY_WORDS.fullmatch(piece) else [piece]
            parts += [text for word in words for text in tokens(word)]
    return tuple(part for place, part in enumerate(parts) if part != "-" or place in (0, len(parts) - 1))


class Lookup:
    """The search of one segment."""

    def __init__(self, text: str, tokens: list[Token], index: Index, spelling: Spelling) -> None:
        self._text, self._tokens, self._index, self._spelling = text, tokens, index, spelling
        self._keys = [keys(token) for token in tokens]
        long_words = [token.text for token in tokens if token.is_word and len(token.text) > 3]
        # In a title or a line in capitals, a capital says nothing of a word.
        self._is_title = len(long_words) > 1 and all(word[0].isupper() for word in long_words)
        self._first_word = next((place for place, token in enumerate(tokens) if token.is_word), len(tokens))

    def find(self) -> Found:
        matches: list[Match] = []
        for start in range(len(self._tokens)):
            self._search(start, start, "", [], matches)
        covered = {place for start, end in {match[:2] for match in matches} for place in range(start, end)}
        strange = [place for place, token in enumerate(self._tokens) if token.is_word and place not in covered]
        unknown = []
        for start, end in dict.fromkeys(map(self._chunk, strange)):
            is_name = self._is_capitalised(start) and not self._is_title
            for first, last in dict.fromkeys([(start, end), self._capitalised_run(start, end)]) if is_name else ():
                alone = self._opens(first) and (first, last) == (start, end)
                matches += self._placeholder("<name>", first, last, guessed=alone)
            if not is_name or (self._opens(start) and self._capitalised_run(start, end) == (start, end)):
                unknown.append((start, end))
                matches += self._placeholder("<unknown>", start, end, guessed=True)
        return Found(sorted(matches, key=attrgetter("end")), unknown)

    def _search(self, start: int, place: int, prefix: str, used: list[Token], matches: list[Match]) -> None:
        """Add the matches from `start` that go on at `place`, after the tokens used so far."""
        tokens, end, own_keys = [*used, self._tokens[place]], place + 1, self._keys[place]
        for key in own_keys:
            whole = prefix + key
            for parts, entries in self._index.forms.get(whole, ()):
                if read := self._read(parts, start, tokens):
                    doubt, value = read
                    for word, cell, literal in entries:
                        matches.append(Match(start, end, word, cell, literal, doubt, value))
            if whole in self._index.prefixes and end < len(self._tokens):
                self._search(start, end, whole + " ", tokens, matches)
        if used and own_keys == ["-"] and used[-1].end == tokens[-1].start and end < len(self._tokens):
            self._search(start, end, prefix, used, matches)

    def _read(self, parts: tuple[str, ...], start: int, tokens: list[Token]) -> tuple[int, str | None] | None:
        """The doubt and the value of some tokens as a form, if they spell it."""
        # Most forms are one word in small letters, written as the lexicon has it.
        if len(parts) == 1 and parts[0] == tokens[0].text and parts[0][0].islower():
            return _WORD_DOUBT, None
        value = None
        for part, token in zip(parts, tokens, strict=True):
            if part[0] == "<" and (placeholder := PLACEHOLDER.fullmatch(part)):
                value = dict(token.values)[placeholder[1]]
            elif part != token.text and not any(self._spells(written, part) for written in token.spellings):
                return None
        first, written = parts[0], tokens[0].text
        if first != written and any(a.isupper() and not b.isupper() for a, b in zip(first, written, strict=False)):
            return None
        if self._is_title or self._opens(start):
            doubt = 1 if first[0].isupper() else 0
        else:
            doubt = _CAPITAL_DOUBT if written[0].isupper() and first[0].islower() else 0
        return doubt + _WORD_DOUBT, value

    def _spells(self, written: str, wanted: str) -> bool:
        """Whether the accents agree. Capitals may lack theirs, and so may the letters that the language names."""
        given, due = plain(written), plain(wanted)
        if given == due or len(given) != len(due):
            return given == due
        capitals = [letter.isupper() for letter in written] + [written.isupper()] * len(due)
        return all(
            have == want or (have == folded(want) and (capital or want in self._spelling.optional_accents))
            for have, want, capital in zip(given, due, capitals, strict=False)
        )

    def _opens(self, place: int) -> bool:
        """Whether a capital is expected here anyway."""
        return place <= self._first_word or self._tokens[place - 1].text in ':."«“'

    def _is_capitalised(self, place: int) -> bool:
        return 0 <= place < len(self._tokens) and self._tokens[place].text[0].isupper()

    def _chunk(self, place: int) -> tuple[int, int]:
        """A word, with the words and digits that hyphens join to it."""
        tokens, start, end = self._tokens, place, place + 1
        while start >= 2 and self._joins(start - 1) and tokens[start - 2].is_word:
            start -= 2
        while end + 1 < len(tokens) and self._joins(end) and tokens[end + 1].text.isalnum():
            end += 2
        return start, end

    def _joins(self, place: int) -> bool:
        before, hyphen, after = self._tokens[place - 1 : place + 2]
        return self._keys[place] == ["-"] and before.end == hyphen.start and hyphen.end == after.start

    def _capitalised_run(self, start: int, end: int) -> tuple[int, int]:
        while self._is_capitalised(start - 1) and plain(self._tokens[start - 1].text) not in self._spelling.openers:
            start -= 1
        while self._is_capitalised(end):
            end += 1
        return start, end

    def _placeholder(self, key: str, start: int, end: int, guessed: bool) -> list[Match]:
        value = self._text[self._tokens[start].start : self._tokens[end - 1].end]
        doubt = _GUESS_DOUBT if guessed else _WORD_DOUBT
        return [Match(start, end, word, cell, "", doubt, value, guessed) for word, cell, _ in self._index.entries(key)]
