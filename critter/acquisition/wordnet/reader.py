"""The synsets of a word, with their glosses and relations.

>>> heifer = load_wordnet().synsets("heifer", NOUN)[0]
>>> heifer.gloss, [synset.words[0] for synset in heifer.hypernyms]
('young cow', ['cow', 'young mammal'])
"""

from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from critter.acquisition.wordnet.database import find_folder, open_database
from critter.errors import InputError, SetupError

NOUN, VERB, ADJECTIVE, ADVERB = "noun", "verb", "adjective", "adverb"
_TAGS = {NOUN: "n", VERB: "v", ADJECTIVE: "a", ADVERB: "r"}
_PARTS = {tag: part for part, tag in _TAGS.items()} | {"s": ADJECTIVE}
_SENSE_KEY_PARTS = {"1": NOUN, "2": VERB, "3": ADJECTIVE, "4": ADVERB, "5": ADJECTIVE}
PARTS_OF_SPEECH = tuple(_TAGS)


class Synset:
    """One meaning, shared by its words. Each exists once in a WordNet, so identity is equality."""

    def __init__(self, wordnet: "WordNet", source: Any) -> None:
        self._wordnet = wordnet
        self._source = source
        # As in 'heifer.n.01'. Offsets would not do as names: Debian's differ from Princeton's.
        self.name: str = source.name()
        self.part_of_speech = _PARTS[source.pos()]
        self.words = tuple(str(word).replace("_", " ") for word in source.lemma_names())
        self.gloss: str = source.definition()
        self.examples: tuple[str, ...] = tuple(source.examples())
        # The lexicographer file, as in 'noun.animal'.
        self.field: str = source.lexname()

    def __repr__(self) -> str:
        return f"Synset({self.name!r})"

    @cached_property
    def hypernyms(self) -> tuple["Synset", ...]:
        """What this is a kind or an instance of."""
        return self._related(self._source.hypernyms() + self._source.instance_hypernyms())

    @cached_property
    def hyponyms(self) -> tuple["Synset", ...]:
        """The kinds and instances of this."""
        return self._related(self._source.hyponyms() + self._source.instance_hyponyms())

    @cached_property
    def associates(self) -> tuple["Synset", ...]:
        """Near meanings outside the taxonomy: similar adjectives, grouped verbs, derivations, attributes."""
        source = self._source
        lemmas = [other for own in source.lemmas() for other in own.derivationally_related_forms() + own.pertainyms()]
        linked = source.similar_tos() + source.verb_groups() + source.also_sees() + source.attributes()
        return self._related(linked + [lemma.synset() for lemma in lemmas])

    @cached_property
    def paths(self) -> tuple[tuple["Synset", ...], ...]:
        """Each chain of hypernyms, from this synset up to a root."""
        return tuple(self._paths(()))

    @cached_property
    def ancestors(self) -> dict["Synset", int]:
        """This synset and all above it, nearest first, each with its least number of steps."""
        steps = {self: 0}
        queue = [self]
        for synset in queue:
            for parent in synset.hypernyms:
                if parent not in steps:
                    steps[parent] = steps[synset] + 1
                    queue.append(parent)
        return steps

    def _paths(self, below: tuple["Synset", ...]) -> list[tuple["Synset", ...]]:
        path = (*below, self)
        # Princeton's verbs hold one cycle: inhibit and restrain.
        return [found for parent in self.hypernyms if parent not in path for found in parent._paths(path)] or [path]

    def _related(self, sources: Iterable[Any]) -> tuple["Synset", ...]:
        # NLTK keeps pointers in sets, whose order changes from run to run.
        return tuple(sorted({self._wordnet._wrap(source) for source in sources}, key=lambda synset: synset.name))


class WordNet:
    """An installed WordNet."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._database = open_database(folder)
        self._synsets: dict[str, Synset] = {}

    def synsets(self, word: str, part_of_speech: str | None = None) -> list[Synset]:
        """The senses of a lemma, commonest first within a part of speech. Case does not matter."""
        parts = [part_of_speech] if part_of_speech else PARTS_OF_SPEECH
        lemmas = [lemma for part in parts for lemma in self._database.lemmas(_key(word), _TAGS[part])]
        return list(dict.fromkeys(self._wrap(lemma.synset()) for lemma in lemmas))

    def base_form(self, word: str, part_of_speech: str) -> str | None:
        """The word itself where it is a lemma, or else the lemma that it inflects, if any."""
        lemma = self._database.morphy(_key(word), _TAGS[part_of_speech])
        return str(lemma).replace("_", " ") if lemma else None

    def sense_counts(self, word: str, part_of_speech: str) -> dict[Synset, int]:
        """How often each sense of a lemma is tagged in the semantic concordance."""
        counts = self._tag_counts.get((_key(word), part_of_speech), {})
        return {synset: counts.get(synset._source.offset(), 0) for synset in self.synsets(word, part_of_speech)}

    def word_counts(self, part_of_speech: str) -> dict[str, int]:
        """How often each lemma occurs in the semantic concordance, in any sense."""
        return {word: sum(c.values()) for (word, part), c in self._tag_counts.items() if part == part_of_speech}

    @cached_property
    def _tag_counts(self) -> dict[tuple[str, str], dict[int, int]]:
        counts: dict[tuple[str, str], dict[int, int]] = {}
        for line in (self.folder / "index.sense").read_text(encoding="utf-8").splitlines():
            if not line.endswith(" 0"):
                key, offset, _, count = line.split()
                word, _, sense = key.partition("%")
                counts.setdefault((word, _SENSE_KEY_PARTS[sense[0]]), {})[int(offset)] = int(count)
        return counts

    def synset(self, name: str) -> Synset:
        """The synset with this name, such as 'heifer.n.01'."""
        if name not in self._synsets:
            from nltk.corpus.reader.wordnet import WordNetError

            try:
                return self._wrap(self._database.synset(name))
            except (WordNetError, ValueError, LookupError) as error:
                raise InputError(f"WordNet has no synset '{name}'.") from error
        return self._synsets[name]

    def _wrap(self, source: Any) -> Synset:
        if source.name() not in self._synsets:
            self._synsets[source.name()] = Synset(self, source)
        return self._synsets[source.name()]


def load_wordnet() -> WordNet:
    """The installed WordNet, read once a process. Where it is missing, a SetupError says how to install it."""
    return _load(find_folder())


def wordnet_is_installed() -> bool:
    try:
        load_wordnet()
    except SetupError:
        return False
    return True


@cache
def _load(folder: Path) -> WordNet:
    return WordNet(folder)


def _key(word: str) -> str:
    return "_".join(word.lower().replace("’", "'").split())
