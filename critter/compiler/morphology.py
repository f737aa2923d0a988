"""Inflection and derivation, as a language's paradigms declare them."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from critter.compiler.morphology_data import InflectionData
from critter.compiler.tables import Paradigm
from critter.errors import GrammarError, Position
from critter.lkb.hierarchy import suggestion
from critter.notation.facts import Facts
from critter.notation.syntax import Call, Goals

INVARIABLE = 0
# The key under which the rows of a declension give their number.
_NUMBER = "n"
# The property of a term that goes on after the word that inflects.
_IDIOM = {"idiom": "yes"}


class Cell(NamedTuple):
    """A place in a paradigm. With several tags it stands for them all, where their forms are the same.

    A cell without goals is listed by `critter inflect`, and not used by the grammar.
    """

    paradigm: str
    tags: tuple[str, ...]
    description: str
    goals: Goals | None
    position: Position


class Inflected(NamedTuple):
    """A lemma's forms by tag, and the defaults that the data gives it."""

    paradigm: str
    forms: dict[str, str]
    defaults: Goals


class _Source(NamedTuple):
    """Where the data keeps a paradigm's forms, and which word of a term takes them."""

    part_of_speech: str
    keys: list[str]
    head_is_first: bool


class Morphology:
    """The paradigms of one language."""

    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        self.data = InflectionData(facts.last("data", "")[0])
        self._paradigms = {
            name: _Source(part_of_speech, keys.split(), head == "first")
            for name, part_of_speech, keys, head in facts.rows("paradigm")
        }
        self.cells = [Cell("", ("",), "invariable", (), Position("<built in>", 0))]
        self._tags: dict[str, dict[str, None]] = {name: {} for name in self._paradigms}
        for (paradigm, tags, description), goals, position in facts.all("cell"):
            self.cells.append(
                Cell(self._paradigm(paradigm, position), tuple(tags.split(" ")), description, goals, position)
            )
            self._tags[paradigm].update(dict.fromkeys(tags.split(" ")))
        self._descriptions: dict[str, list[tuple[str, str]]] = {}
        for cell in (cell for cell in self.cells if len(cell.tags) == 1):
            self._descriptions.setdefault(cell.paradigm, []).append((cell.tags[0], cell.description))
        self._guesses = sorted(facts.rows("guess"), key=lambda row: -len(row[1]))
        self._used: dict[tuple[str, tuple[int, ...]], list[tuple[int, str]]] = {}

    def inflect(self, lemma: str, calls: Sequence[Call]) -> Inflected:
        """The forms of a lemma, given the morphological goals of its class and its entry."""
        settings = {call.name: call for call in calls}
        inflects = settings.get("inflects")
        if inflects is None:
            return Inflected("", {"": lemma.replace("*", "")}, ())
        paradigm = self._paradigm(str(inflects.arguments[0]), inflects.position)
        source, words = self._paradigms[paradigm], lemma.split()
        if "*" not in lemma:
            words[0 if source.head_is_first else -1] += "*"
        # The starred words, at the odd places, and the text around them.
        pieces = re.split(r"([^\s*']+)\*", " ".join(words))
        if len(pieces) == 1:
            raise GrammarError(inflects.position, f"put a * directly after the word of '{lemma}' that inflects.")
        head = pieces[1]
        model = str(settings["inflects_like"].arguments[0]) if "inflects_like" in settings else None
        record = self._record(head, paradigm, model, settings.get("inflects_like", inflects).position)
        forms = {}
        for tag, form in self._corrected(self.data.forms(head, record["tab"], source.keys), paradigm).items():
            if tag in self._tags[paradigm]:
                inflected = [pieces[0], form, *pieces[2:]]
                for place in range(3, len(pieces), 2):
                    inflected[place] = self._agreeing(pieces[place], paradigm, tag)
                forms[tag] = "".join(inflected)
        if rest := "".join(pieces[2:]):
            record = record | _IDIOM
            for tag, _, word in (tag.partition("+") for tag in self._tags[paradigm] if "+" in tag):
                if forms.get(tag, "").endswith(rest):
                    forms[f"{tag}+{word}"] = f"{forms[tag].removesuffix(rest)} {word}{rest}"
        for call in (call for call in calls if call.name == "form"):
            tag, form = map(str, call.arguments)
            if tag not in self._tags[paradigm]:
                raise GrammarError(call.position, f"the tags of '{paradigm}' are {', '.join(self._tags[paradigm])}.")
            forms[tag] = form
        defaults = [
            goal
            for (name, key, value), goals, _ in self._facts.all("property")
            if name == paradigm and str(record.get(key)) == value
            for goal in goals or ()
        ]
        return Inflected(paradigm, {tag: form for tag, form in forms.items() if form}, tuple(defaults))

    def described(self, inflected: Inflected) -> tuple[tuple[str, str], ...]:
        """Each form, with the description of its cell."""
        forms, cells = inflected.forms, self._descriptions.get(inflected.paradigm, ())
        return tuple(dict.fromkeys([(forms[tag], description) for tag, description in cells if tag in forms]))

    def listed_in_data(self, lemma: str) -> list[Paradigm]:
        """The paradigms of a word that need not be in the lexicon: the first for each of its parts of speech."""
        names = {
            source.part_of_speech: name
            for name, source in reversed(self._paradigms.items())
            if self.data.record(lemma, source.part_of_speech) and not lemma.endswith("'")
        }
        calls = [Call("inflects", (name,), self.cells[0].position) for name in names.values()]
        return [Paradigm(str(call.arguments[0]), self.described(self.inflect(lemma, [call]))) for call in calls]

    def used_cells(self, inflected: Inflected) -> list[tuple[int, str]]:
        """The cells that the grammar uses for a word, each with its form."""
        forms = list(inflected.forms.values())
        shape = tuple(
            forms.index(f) if (f := inflected.forms.get(tag)) else -1 for tag in self._tags.get(inflected.paradigm, ())
        )
        if (key := (inflected.paradigm, shape)) not in self._used:
            self._used[key] = self._select(inflected)
        return [(number, inflected.forms[tag]) for number, tag in self._used[key]]

    def derive(self, inflected: Inflected, derivation: str) -> str | None:
        """The word that a derivation makes: by the longest ending among its `suffix` facts."""
        rows = sorted((row for row in self._facts.rows("suffix") if row[0] == derivation), key=lambda row: -len(row[2]))
        for _, tag, ending, replacement in rows:
            if (base := inflected.forms.get(tag)) and base.endswith(ending):
                return base.removesuffix(ending) + replacement
        return None

    def _select(self, inflected: Inflected) -> list[tuple[int, str]]:
        fitting = [
            (number, cell)
            for number, cell in enumerate(self.cells)
            if cell.paradigm == inflected.paradigm and cell.goals is not None
            if len(spellings := {inflected.forms.get(tag) for tag in cell.tags}) == 1 and None not in spellings
        ]
        return [
            (number, cell.tags[0])
            for number, cell in fitting
            if not any(set(cell.tags) < set(other.tags) for _, other in fitting)
        ]

    def _paradigm(self, name: str, position: Position) -> str:
        if name not in self._paradigms:
            raise GrammarError(position, f"'{name}' is not a paradigm{suggestion(name, self._paradigms)}")
        return name

    def _record(self, word: str, paradigm: str, model: str | None, position: Position) -> dict[str, Any]:
        part_of_speech = self._paradigms[paradigm].part_of_speech
        if model:
            if not (record := self.data.record(model, part_of_speech)):
                raise GrammarError(position, f"the inflection data has no {paradigm} '{model}'.")
            if not self.data.fits(word, record["tab"]):
                raise GrammarError(position, f"'{word}' cannot inflect like '{model}', as their endings differ.")
            return record
        known = self.data.record(word, part_of_speech) or self.data.record(word.rpartition("-")[2], part_of_speech)
        if known and not self._lacks_a_number(word, known["tab"], paradigm):
            return known
        for name, ending, like in self._guesses:
            if name == paradigm and word.endswith(ending) and (guess := self.data.record(like, part_of_speech)):
                return guess | (known or {}) | {"tab": guess["tab"]}
        raise GrammarError(position, f"no `guess` tells how to inflect '{word}'; add inflects_like(\"a known word\").")

    def _lacks_a_number(self, word: str, table: str, paradigm: str) -> bool:
        """The data gives some nouns no plural, or no singular. Their forms are then guessed."""
        keys = self._paradigms[paradigm].keys
        return keys == [_NUMBER] and not self._tags[paradigm].keys() <= self.data.forms(word, table, keys).keys()

    def _corrected(self, forms: dict[str, str], paradigm: str) -> dict[str, str]:
        """The forms of the data, with those that `formed_from` facts make from another in their place."""
        return forms | {
            tag: re.sub(pattern, replacement, forms[base], count=1)
            for name, tag, base, pattern, replacement in self._facts.rows("formed_from")
            if name == paradigm and tag in forms and re.search(pattern, forms.get(base, ""))
        }

    def _agreeing(self, word: str, paradigm: str, tag: str) -> str:
        """A further starred word of a term, which follows the head by the paradigm's `regular` facts."""
        for name, cell, pattern, replacement in self._facts.rows("regular"):
            if (name, cell) == (paradigm, tag) and re.search(pattern, word):
                return re.sub(pattern, replacement, word, count=1)
        return word
