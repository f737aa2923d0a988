"""The statements of a grammar folder, and the type system of each language."""

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar

from critter.compiler.cache import remembered
from critter.compiler.sources import SourceFile, Sources, digest
from critter.errors import GrammarError, Position
from critter.lkb.descriptions import PRESENCE, TypeSystem
from critter.lkb.hierarchy import STRING, TOP, Hierarchy
from critter.lkb.psorts import SENSE, Psorts
from critter.lkb.relations import Relations
from critter.notation.facts import Facts
from critter.notation.reader import read
from critter.notation.syntax import (
    Clause,
    Correspondence,
    Declaration,
    Entry,
    Fact,
    Introduction,
    LexicalRule,
    Rewording,
    Rule,
    Schema,
    Statement,
)
from critter.semantics.ontology import Ontology

ARGUMENTS = ("arg1", "arg2", "arg3")
_BUILT_IN = Position("<built in>", 0)
_TYPE_KEYWORDS = ("type", "abstract", "word", "class")
_Kind = TypeVar("_Kind", bound=Statement)


@lru_cache(maxsize=512)
def _statements(file: SourceFile) -> tuple[Statement, ...]:
    return remembered(f"statements-{digest([file])}", lambda: _read(file))


def _read(file: SourceFile) -> tuple[Statement, ...]:
    statements = read(file.text(), file.origin or file.name, file.name.rpartition(".")[2])
    if not file.layer:
        return statements
    return tuple(replace(s, layer=file.layer) if isinstance(s, Entry | Correspondence) else s for s in statements)


def select(files: Iterable[SourceFile], kind: type[_Kind]) -> list[_Kind]:
    """The statements of one kind, in the order of the files."""
    return [statement for file in files for statement in _statements(file) if isinstance(statement, kind)]


def _winning(entries: list[Entry]) -> list[Entry]:
    """A layer that declares a unit again replaces its entry. An earlier entry with another lemma stays as a synonym."""
    latest = {entry.unit: entry for entry in entries if entry.type}
    return [
        replace(entry, type=None) if replaced else entry
        for entry in entries
        if not (replaced := entry.type and entry.layer < latest[entry.unit].layer)
        or entry.lemma != latest[entry.unit].lemma
    ]


def read_ontology(sources: Sources) -> Ontology:
    files = sources.below("semtypes")
    return Ontology(select(files, Declaration), select(files, Schema))


class LanguageSource:
    """Everything written for one language, with its types checked."""

    def __init__(self, sources: Sources, language: str) -> None:
        files = sources.below(f"grammars/{language}")
        self.name = language
        # Names everything but the entries.
        self.rules_key = digest(f for f in (*sources.below("semtypes"), *files) if not f.name.endswith(".lex"))
        self.ontology = read_ontology(sources)
        self.ontology_key = digest(sources.below("semtypes"))
        self.rules = select(files, Rule)
        self.lexical_rules = select(files, LexicalRule)
        self.rewordings = select(files, Rewording)
        self.entries = _winning(select(files, Entry))
        self.facts = Facts(select(files, Fact))
        own = select(files, Declaration)
        for declaration in own:
            if declaration.keyword not in (*_TYPE_KEYWORDS, "psort", "phrase"):
                cause = f"a language declares a {', '.join(_TYPE_KEYWORDS)}, psort or phrase."
                raise GrammarError(declaration.position, f"'{declaration.keyword}' is unknown here; {cause}")
        shared = select(sources.below("semtypes"), Declaration)
        types = [*_built_in_types(shared), *(d for d in own if d.keyword in _TYPE_KEYWORDS)]
        self.system = TypeSystem(Hierarchy(types), Relations(select(files, Clause)))
        self.psorts = Psorts(self.system, (d for d in own if d.keyword == "psort"), self.entries)
        self.word_categories = [d.name for d in own if d.keyword == "word"]
        # The type of the argument of each non-terminal.
        self.categories: dict[str, str] = {}
        for category in (d for d in own if d.keyword in ("word", "phrase")):
            self._declare_category(category)

    def category_of(self, word_class: str, position: Position) -> str:
        """The non-terminal that the words of a class belong to."""
        found = [name for name in self.word_categories if self.system.hierarchy.subsumes(name, word_class)]
        if len(found) != 1:
            raise GrammarError(position, f"the class '{word_class}' must lie below exactly one `word` category.")
        return found[0]

    def _declare_category(self, category: Declaration) -> None:
        hierarchy = self.system.hierarchy
        if category.name in self.categories or not category.parents:
            raise GrammarError(category.position, f"'{category.name}' must be declared once, with its type.")
        type_name = category.name if category.keyword == "word" else category.parents[0]
        if not hierarchy.subsumes("sign", hierarchy.require(type_name, category.position)):
            raise GrammarError(category.position, f"the type of '{category.name}' must lie below 'sign'.")
        self.categories[category.name] = type_name


def _built_in_types(shared: list[Declaration]) -> list[Declaration]:
    def declare(keyword: str, name: str, note: str, features: dict[str, str]) -> Declaration:
        goals = tuple(Introduction(feature, value, _BUILT_IN) for feature, value in features.items())
        return Declaration(keyword, name, (), (), note, goals, (), _BUILT_IN)

    attributes = [replace(d, keyword="type", goals=()) for d in shared if d.keyword == "attribute"]
    referent = {PRESENCE: STRING} | {attribute.name: attribute.name for attribute in attributes}
    sign = {"sem": "referent", SENSE: TOP} | dict.fromkeys(ARGUMENTS, "referent")
    return [
        declare("type", "referent", "A node of the semantic graph, with its attributes.", referent),
        declare("abstract", "sign", "A word or a phrase.", sign),
        *attributes,
        *(d for d in shared if d.keyword == "type"),
    ]
