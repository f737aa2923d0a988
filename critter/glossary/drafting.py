"""Concepts turned into entries and transfer entries, each on the line that its concept has in the glossary."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from critter.compiler.sources import SourceFile, Sources
from critter.compiler.statements import select
from critter.glossary.concepts import Concept, Term, label_words
from critter.glossary.entries import entry_text, gender_named
from critter.glossary.guessing import NAME, NOUN, Evidence, Guess, guesses, without_note
from critter.glossary.vocabulary import Vocabulary, key
from critter.notation.syntax import Correspondence

# These mean something in the notation, or cannot be part of a word.
_FORBIDDEN = re.compile(r'[*<>"\\\x00-\x1f\x7f]')
_MAX_WORDS = 12


class Draft:
    """The layer for one pair of languages. Each term has a unit of its own, so the built-in entries stay whole."""

    def __init__(self, sources: Sources, languages: Sequence[Vocabulary], name: str, locale: str | None) -> None:
        self._languages, self._name, self._locale = languages, name, locale
        self._folder = "transfer/" + "-".join(language.name for language in languages)
        self._built_in: dict[tuple[int, str], list[Correspondence]] = defaultdict(list)
        for entry in select(sources.below(self._folder), Correspondence):
            for side in (0, 1):
                self._built_in[side, entry.sides[side].name].append(entry)
        self._lines: dict[str, dict[int, str]] = defaultdict(lambda: defaultdict(str))
        # The unit and type of each term, by side, lemma and kind.
        self._units: dict[tuple[int, str, str], tuple[str, str]] = {}
        self._prefix = f"term_{max(file.layer for file in sources.files) + 1}"
        self._uses: Counter[tuple[str, str]] = Counter()
        self.warnings: list[str] = []
        self.count = 0

    def add(self, concepts: Sequence[Concept]) -> None:
        self._uses.update((name, key(t.text)) for c in concepts for name, terms in c.terms.items() for t in terms)
        for concept in concepts:
            left, right = (self._usable(concept, language) for language in self._languages)
            if left and right:
                for pair in (*((term, right[0]) for term in left), *((left[0], term) for term in right[1:])):
                    self._add_pair(concept, pair)
                self.count += 1
            elif missing := [language.name for language in self._languages if not concept.terms.get(language.name)]:
                self._warn(concept, f"left out, as it has no term in '{missing[0]}'")

    def files(self) -> list[SourceFile]:
        return [
            SourceFile(path, "\n".join(lines[n] for n in range(1, max(lines) + 1)).encode(), origin=self._name)
            for path, lines in self._lines.items()
        ]

    def _warn(self, concept: Concept, cause: str) -> None:
        if (warning := f"{self._name}:{concept.line}: {cause}.") not in self.warnings:
            self.warnings.append(warning)

    def _usable(self, concept: Concept, language: Vocabulary) -> list[Term]:
        terms = []
        for term in concept.terms.get(language.name, ()):
            if forbidden := _FORBIDDEN.search(term.text):
                self._warn(concept, f"{term.text!r} is left out, as a term cannot hold {forbidden[0]!r}")
            elif len(term.text.split()) > _MAX_WORDS or not any(map(str.isalpha, term.text)):
                self._warn(concept, f"'{term.text}' is left out, as a term has from 1 to {_MAX_WORDS} words")
            else:
                terms.append(without_note(term, language))
        locales = [locale.lower() for locale in language.facts.words("locales")]
        wanted = (self._locale or "").lower()
        wanted = wanted if wanted in locales else "".join(locales[:1])
        return sorted(terms, key=lambda term: (term.tag in locales and term.tag != wanted, term.tag != wanted))

    def _add_pair(self, concept: Concept, terms: tuple[Term, Term]) -> None:
        kind, given_type = self._labels(concept)
        kinds = [kind] if kind else [NOUN, NAME] if any(term.gender for term in terms) else self._kinds()
        pair = self._best(self._cased([term.text for term in terms], kind), kinds, given_type)
        if word_class := self._subclass(concept):
            pair = replace(pair[0], word_class=word_class), replace(pair[1], word_class=word_class)
        elif not given_type and not any(term.gender for term in terms) and self._is_built_in(pair, terms):
            return
        keys = [(side, key(guess.lemma), guess.kind) for side, guess in enumerate(pair)]
        earlier = [self._units[known][1] for known in keys if known in self._units]
        semantic_type = earlier[0] if earlier else given_type or self._type(pair)
        for side, language in enumerate(self._languages):
            if keys[side] not in self._units:
                unit = f"{self._prefix}_{len(self._units)}"
                self._units[keys[side]] = unit, semantic_type
                gender = self._gender(concept, terms[side], language)
                entry = entry_text(pair[side], pair[1 - side], gender, f"{unit}: {semantic_type}", language)
                self._lines[f"grammars/{language.name}/glossary.lex"][concept.line] += entry + " "
        left, right = (self._units[known][0] for known in keys)
        self._lines[f"{self._folder}/glossary.transfer"][concept.line] += f"{left} <-> {right}. "

    def _subclass(self, concept: Concept) -> str | None:
        """The class that the user gave, where it says more than a kind: "mass noun"."""
        label = " ".join(label_words(concept.kind))
        return next(filter(None, (language.labels("term_subclass").get(label) for language in self._languages)), None)

    def _labels(self, concept: Concept) -> tuple[str | None, str | None]:
        """The kind and the type that the user gave. A type is named, or shown by a known word of that type."""
        kinds = {label: kind for one in self._languages for label, kind in one.labels("term_labels").items()}
        kind, kind_as_type = (kinds.get(" ".join(label_words(label))) for label in (concept.kind, concept.type))
        if word_class := self._subclass(concept):
            kind = self._languages[0].kind_of(word_class)
        if concept.kind and not kind:
            self._warn(concept, f"the class is guessed, as '{concept.kind}' is none of {', '.join(self._kinds())}")
        if not concept.type or kind_as_type:
            return kind or kind_as_type, None
        ontology = self._languages[0].ontology
        named = concept.type.upper().replace(" ", "_")
        if named in ontology.ancestors and named not in ontology.units:
            return kind, named
        for language, word in product(self._languages, (concept.type, concept.type.lower())):
            for entry in language.entries(word, kind):
                return kind, language.types[entry.unit]
        self._warn(concept, f"the type is guessed, as '{concept.type}' is neither a type nor a word of the lexicon")
        return kind, None

    def _gender(self, concept: Concept, term: Term, language: Vocabulary) -> str | None:
        gender = gender_named(term.gender, language)
        if term.gender and not gender and (known := dict.fromkeys(language.labels("term_gender").values())):
            self._warn(concept, f"the gender is guessed, as '{term.gender}' is none of {', '.join(known)}")
        return gender

    def _kinds(self) -> list[str]:
        return [kind for kind in self._languages[0].kinds if kind in self._languages[1].kinds]

    def _cased(self, texts: list[str], kind: str | None) -> list[str]:
        """Without the capitals that a spreadsheet or a title gave to common words."""
        sides = list(zip(texts, self._languages, strict=True))
        if kind == NAME or (kind is None and any(one.entries(text, NAME) for text, one in sides if text[0].isupper())):
            return texts
        is_title = any(word.istitle() for text in texts for word in text.split()[1:])
        is_body = is_title and any(guesses(text, NAME, one)[0].head in one.bodies for text, one in sides)
        is_common = (
            kind is not None
            or any(text[0].islower() or one.entries(text.lower()) for text, one in sides)
            or (not is_body and any(_has_plain_words(text, one) for text, one in sides))
        )
        return [_lowered(text, language) for text, language in sides] if is_common else texts

    def _best(self, texts: list[str], kinds: list[str], given_type: str | None) -> tuple[Guess, Guess]:
        is_name = all(text[0].isupper() for text in texts)
        pairs = []
        for candidate in kinds:
            sides = list(zip(texts, self._languages, strict=True))
            plural = any(guesses(text, candidate, one)[0].was_plural for text, one in sides)
            left, right = (guesses(text, candidate, one, plural) for text, one in sides)
            pairs += list(product(left, right))

        def merit(pair: tuple[Guess, Guess]) -> tuple[int, ...]:
            types = self._types(pair)
            evidence = [guess.evidence for guess in pair]
            return (
                is_name and pair[0].kind == NAME and min(evidence) == Evidence.NONE,
                min(evidence) > Evidence.NONE,
                sum(evidence),
                pair[0].kind == NOUN,
                given_type in types,
                bool(self._links(pair)),
                len(types) == 2 and types[0] == types[1],
            )

        return max(pairs, key=merit)

    def _types(self, pair: tuple[Guess, Guess]) -> list[str]:
        """The types of the models, the better-founded first."""
        sides = sorted(zip(pair, self._languages, strict=True), key=lambda side: -side[0].evidence)
        return [language.types[guess.model.unit] for guess, language in sides if guess.model]

    def _type(self, pair: tuple[Guess, Guess]) -> str:
        return next(iter(self._types(pair)), self._languages[0].kinds[pair[0].kind].type)

    def _links(self, pair: tuple[Guess, Guess]) -> list[Correspondence]:
        """The built-in transfer entries between the two models."""
        left, right = (guess.model.unit if guess.model else None for guess in pair)
        return [entry for entry in self._built_in.get((0, left or ""), ()) if entry.sides[1].name == right]

    def _is_built_in(self, pair: tuple[Guess, Guess], terms: tuple[Term, Term]) -> bool:
        """Whether the grammar already does as the pair asks. Its entries then know more than a term could."""
        if any(guess.evidence != Evidence.WHOLE for guess in pair) or not (links := self._links(pair)):
            return False
        if all(map(_restructures, links)):
            # The two differ in their arguments, as miss and manquer do.
            return True
        return all(
            (model := guess.model) is not None
            and model.type is not None
            and model.lemma == guess.lemma
            and not language.has_locales(model.unit)
            and len(language.entries(model.lemma, guess.kind)) == 1
            and self._uses[language.name, key(term.text)] == 1
            and all(entry in links for entry in self._built_in[side, model.unit or ""] if not entry.rare[1 - side])
            for side, (guess, term, language) in enumerate(zip(pair, terms, self._languages, strict=True))
        )


def _restructures(entry: Correspondence) -> bool:
    left, right = ([(number, below.name) for number, below in side.arcs] for side in entry.sides)
    return left != right


def _has_plain_words(text: str, language: Vocabulary) -> bool:
    """Whether the capitals are those of a sentence or a heading, on words of the language."""
    words = _words(text.lower())
    if text.isupper():
        return all(map(language.knows, words))
    return text[1:].islower() and any(map(language.knows, words))


def _words(text: str) -> list[str]:
    """The words of a term, without those that are elided."""
    return re.findall(r"[^\W\d_]+(?![\w'])", text)


def _lowered(text: str, language: Vocabulary) -> str:
    """In small letters, except acronyms, and names that the language knows as such or not at all."""
    if language.entries(text) or text[0].islower():
        return text

    def lowered(found: re.Match[str]) -> str:
        word = found[0]
        if word.isupper() and not (text.isupper() and (len(word) > 4 or " " in text)):
            return word
        is_name = language.entries(word, NAME) or not (word.istitle() or word.isupper())
        is_common = language.knows(word.lower()) or found.start() == 0 or text[found.end() :].startswith("'")
        return word.lower() if is_common and not is_name else word

    return re.sub(r"[^\W\d_]+", lowered, text)
