"""A grammar folder, compiled and loaded as its parts are first needed."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from critter.acquisition.folder import own_layers
from critter.compiler import cache
from critter.compiler.packed import PackedList
from critter.compiler.prolog_text import atom
from critter.compiler.sources import SourceFile, Sources, digest, packaged_folder
from critter.compiler.tables import Modules, Paradigm, Tables, Word
from critter.errors import InputError, Position
from critter.pipeline.evidence import Evidence
from critter.pipeline.patterns import read_counts
from critter.runtime.engine import engine, lock
from critter.semantics.graph import Typing
from critter.text.spelling import Spelling

if TYPE_CHECKING:
    from critter.compiler.language import CompiledLanguage

_TABLES = "tables.pickle"
_PARADIGMS = "paradigms.pickle"
_FORMS_KEPT = 50_000


class Language:
    """One language, ready to parse and generate."""

    def __init__(self, sources: Sources, name: str) -> None:
        self.name = name
        self.sources = sources
        key = digest(sources.below("semtypes", f"grammars/{name}"))
        self._folder = cache.built(name, f"{engine().version}-{key}", self._build)
        self.tables: Tables = cache.load(self._folder / _TABLES)
        self.modules = self.tables.modules
        self.typing = Typing(self.tables.ontology, self.tables.unit_types)
        self.spelling: Spelling = self.tables.spelling
        self.word: Callable[[int], Word] = lru_cache(_FORMS_KEPT)(self.tables.words.__getitem__)
        self.form = lru_cache(_FORMS_KEPT)(self._form)
        self.form_term = lru_cache(_FORMS_KEPT)(self._form_term)
        for module in self.modules:
            engine().load(self._folder / f"{module}.qlf")

    @cached_property
    def compiled(self) -> "CompiledLanguage":
        """Every stage of the compilation, for the tools that look into the rules themselves."""
        from critter.compiler.language import compile_language
        from critter.compiler.statements import LanguageSource

        try:
            return compile_language(LanguageSource(self.sources, self.name))
        except RecursionError:
            raise InputError(f"grammars/{self.name}/ builds a feature structure that is nested too deep.") from None

    @cached_property
    def evidence(self) -> Evidence | None:
        """What the base laid over the grammar, if any, knows of this language."""
        bases = self.sources.below("analogy")
        counts = read_counts(bases[-1]).get(self.name) if bases else None
        return Evidence(counts, self.tables) if counts else None

    def programs(self) -> Modules:
        """The text of the compiled programs."""
        return Modules(*((self._folder / f"{module}.pl").read_text(encoding="utf-8") for module in self.modules))

    def paradigms(self) -> dict[str, list[Paradigm]]:
        """Every form of every entry, by lemma."""
        paradigms: dict[str, list[Paradigm]] = cache.load(self._folder / _PARADIGMS)
        return paradigms

    def _form(self, number: int, cell: int) -> str:
        return dict(self.word(number).forms)[cell]

    def _form_term(self, number: int, cell: int) -> tuple[str, int]:
        """A form of a word as the parser knows it, by its stem, cell and semantic type; and the word's doubt."""
        word = self.word(number)
        return f"{word.stem},{cell},{atom(self.tables.unit_types[word.unit]) if word.unit else 'none'}", word.doubt

    def _build(self, folder: Path) -> None:
        cache.save(folder / _TABLES, self.compiled.tables)
        cache.save(folder / _PARADIGMS, self.compiled.lexicon.paradigms)
        for module, text in zip(self.compiled.tables.modules, self.compiled.programs, strict=True):
            _compile(folder, module, text)


class Direction(NamedTuple):
    """One way through a transfer lexicon."""

    source: Language
    target: Language
    module: str
    predicate: str
    # Where each entry is written, by number, and which entries are more than a pair of units.
    positions: Sequence[Position]
    restructuring: frozenset[int]
    glosses: dict[str, str]


class Grammar:
    """The languages and transfer lexicons of a folder; by default, the packaged one.

    The user's own words are laid over a folder, and then the `layers`, which Sources explains.
    """

    def __init__(self, folder: Path | Sources | None = None, layers: Iterable[Iterable[SourceFile]] = ()) -> None:
        if not isinstance(folder, Sources):
            folder = Sources(folder or packaged_folder(), [*own_layers(folder), *layers])
        self.sources = folder
        self._languages: dict[str, Language] = {}
        self._directions: dict[tuple[str, str], Direction] = {}

    def language(self, name: str) -> Language:
        if name not in self.sources.languages:
            raise InputError(
                f"'{name}' is not a language of this grammar, which has {', '.join(self.sources.languages)}."
            )
        with lock:
            if name not in self._languages:
                self._languages[name] = Language(self.sources, name)
        return self._languages[name]

    def partners(self, name: str) -> list[str]:
        """The languages that this one has a transfer lexicon with."""
        return [pair[1 - pair.index(name)] for pair in self.sources.pairs if name in pair]

    def direction(self, source: str, target: str) -> Direction:
        with lock:
            if (source, target) not in self._directions:
                self._directions[source, target] = self._load_direction(self.language(source), self.language(target))
        return self._directions[source, target]

    def _load_direction(self, source: Language, target: Language) -> Direction:
        if target.name not in self.partners(source.name):
            raise InputError(f"this grammar does not translate from '{source.name}' to '{target.name}'.")
        forward = (source.name, target.name) in self.sources.pairs
        pair = (source, target) if forward else (target, source)
        name = "-".join(language.name for language in pair)
        files = self.sources.below(f"transfer/{name}")
        # The program does not depend on the languages' files, so an edited word leaves it as it is.
        key = digest([*self.sources.below("semtypes"), *files])
        module = f"transfer_{key[:12]}"
        folder = cache.built(name, f"{engine().version}-{key}", partial(_build_transfer, module, files, pair))
        positions, restructuring, pairs, needed = cache.load(folder / _TABLES)
        if any(not units <= side.tables.unit_types.keys() for side, units in zip(pair, needed, strict=True)):
            _check_transfer(files, pair)
        engine().load(folder / f"{module}.qlf")
        glosses = dict(sides if forward else sides[::-1] for sides in reversed(pairs))
        return Direction(
            source, target, module, "forward" if forward else "backward", positions, restructuring, glosses
        )


def _build_transfer(module: str, files: list[SourceFile], pair: tuple[Language, Language], folder: Path) -> None:
    from critter.compiler.statements import select
    from critter.compiler.transfer_program import compile_transfer, specificity, units
    from critter.notation.syntax import Correspondence, Gloss

    entries = select(files, Correspondence)
    _compile(folder, module, compile_transfer(module, entries, [(side.name, side.tables) for side in pair]))
    positions = PackedList([entry.position for entry in entries])
    elaborate = frozenset(n for n, entry in enumerate(entries) if sum(map(specificity, entry.sides)) > 4)
    glosses = [gloss.sides for gloss in select(files, Gloss)]
    cache.save(folder / _TABLES, (positions, elaborate, glosses, (units(entries, 0), units(entries, 1))))


def _check_transfer(files: list[SourceFile], pair: tuple[Language, Language]) -> None:
    """Raises the error of the first entry that names a unit which its language no longer has."""
    from critter.compiler.statements import select
    from critter.compiler.transfer_program import check_entry
    from critter.notation.syntax import Correspondence

    for entry in select(files, Correspondence):
        check_entry(entry, [(side.name, side.tables) for side in pair])


def _compile(folder: Path, module: str, text: str) -> None:
    """Write a module and its quick-load file, and load it. An earlier build's file serves if it has the same name."""
    source, quick = folder / f"{module}.pl", folder / f"{module}.qlf"
    source.write_text(text, encoding="utf-8")

    def compiled() -> bytes:
        engine().compile(source)
        return quick.read_bytes()

    quick.write_bytes(cache.remembered(f"program-{engine().version}-{module}", compiled))
    engine().load(quick)
