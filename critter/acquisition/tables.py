"""The builder's data files: the table of relations and attributes, and what it needs to know of each language."""

import json
import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar, get_origin, get_type_hints

from critter.acquisition.folder import FORMAT_VERSION
from critter.compiler.sources import packaged_folder
from critter.errors import InputError
from critter.lkb.hierarchy import suggestion

_Row = TypeVar("_Row")


@dataclass(frozen=True)
class Relation:
    """`sources` and `targets` are parts of speech; none means any. `role` is the work that it does, if any."""

    name: str
    prompt: str = ""
    inverse: str = ""
    inverse_prompt: str = ""
    reflexive: bool = False
    symmetric: bool = False
    transitive: bool = False
    sources: list[str] = field(default_factory=list)
    targets: list[str] = field(default_factory=list)
    same_class: bool = False
    queues: bool = True
    role: str = ""

    def inverted(self) -> "Relation":
        return replace(
            self,
            name=self.inverse,
            inverse=self.name,
            prompt=self.inverse_prompt,
            inverse_prompt=self.prompt,
            sources=self.targets,
            targets=self.sources,
        )

    def joins(self) -> str:
        if self.same_class and not self.sources:
            return "words of one part of speech"
        return " to ".join("/".join(names) or "any word" for names in (self.sources, self.targets))

    def text(self) -> str:
        """The relation as a table of TOML."""
        blank = Relation(self.name)
        stated = {key: value for key, value in vars(self).items() if value != getattr(blank, key)}
        lines = [f"{key} = {json.dumps(value, ensure_ascii=False)}\n" for key, value in stated.items()]
        return f"\n[relations.{self.name}]\n{''.join(lines)}"


class RelationTable:
    """The relations of several files, of which the later win, and the attributes that entries may have."""

    def __init__(self, files: Iterable[tuple[str, bytes]]) -> None:
        self.stated: dict[str, Relation] = {}
        self.attributes: dict[str, list[str]] = {}
        for name, content in files:
            data = _load(name, content)
            for key, row in _section(data, "relations", name).items():
                self.stated[key] = _completed(_row(Relation, row, f"{name}: {key}", name=key), name)
            for key, values in _section(data, "attributes", name).items():
                if not _is_words(values):
                    raise InputError(f"{name}: the attribute '{key}' needs a list of its values, or [] for a number.")
                self.attributes[key] = values
        self.all = dict(self.stated)
        for relation in (r for r in self.stated.values() if not r.symmetric):
            if relation.inverse in self.all:
                raise InputError(f"'{relation.inverse}', the inverse of {relation.name}, is a relation already.")
            self.all[relation.inverse] = relation.inverted()

    def named(self, name: str) -> Relation:
        if (key := name.upper()) not in self.all:
            raise InputError(f"'{name}' is not a relation{suggestion(key, self.all)}")
        return self.all[key]

    def with_role(self, role: str) -> Relation:
        for relation in self.stated.values():
            if relation.role == role:
                return relation
        raise InputError(f"no relation of the table has the role '{role}'.")


@dataclass(frozen=True)
class Feature:
    """Something that a word's author is asked: the value at a path, or whether it has a psort."""

    name: str
    prompt: str
    categories: list[str]
    path: str = ""
    psort: str = ""
    # Written before a lemma, each of these says "yes".
    prefixes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class PrepositionPlace:
    """Where the entries of some classes and types keep their typical preposition."""

    path: str
    classes: list[str]
    types: list[str] = field(default_factory=list)
    # A feature that the preposition's own entry must have as `yes`.
    needs: str = ""
    # False where so few words depart from the default that `add` need not ask.
    asked: bool = True


@dataclass(frozen=True)
class Profile:
    """A language's builder.toml, which explains each field."""

    name: str
    open_categories: list[str] = field(default_factory=list)
    never_assumed: list[str] = field(default_factory=list)
    uninherited: list[str] = field(default_factory=list)
    agreeing_categories: list[str] = field(default_factory=list)
    agreement_stops: str = ""
    marker_category: str = ""
    lemma_endings: list[str] = field(default_factory=list)
    slots: dict[str, str] = field(default_factory=dict)
    features: list[Feature] = field(default_factory=list)
    prepositions: list[PrepositionPlace] = field(default_factory=list)


def data_file(grammar: Path, name: str) -> tuple[str, bytes]:
    """A file below grammars/. A grammar folder that lacks it has the packaged one."""
    paths = [folder / "grammars" / name for folder in (grammar, packaged_folder())]
    return next(((str(path), path.read_bytes()) for path in paths if path.is_file()), (name, b""))


def read_table(kind: type[_Row], grammar: Path, name: str) -> _Row:
    """A data file whose keys are the fields of a class."""
    where, content = data_file(grammar, name)
    return _row(kind, _load(where, content), where)


def read_profile(grammar: Path, language: str) -> Profile:
    where, content = data_file(grammar, f"{language}/builder.toml")
    data = {"name": language} | _load(where, content)
    features = [_row(Feature, row, where) for row in data.pop("features", ())]
    places = [_row(PrepositionPlace, row, where) for row in data.pop("prepositions", ())]
    return replace(_row(Profile, data, where), features=features, prepositions=places)


def _load(name: str, content: bytes) -> dict[str, Any]:
    try:
        data = tomllib.loads(content.decode("utf-8-sig"))
    except ValueError as error:
        raise InputError(f"{name}: {error}.") from None
    if (stated := data.pop("format", FORMAT_VERSION)) not in range(1, FORMAT_VERSION + 1):
        raise InputError(f"{name} is in format {stated}, and this Critter reads up to {FORMAT_VERSION}.")
    return data


def _section(data: dict[str, Any], key: str, name: str) -> dict[str, Any]:
    if not isinstance(section := data.get(key, {}), dict):
        raise InputError(f"{name}: '{key}' must be a table.")
    return section


def _is_words(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def _row(kind: type[_Row], row: Any, where: str, **given: str) -> _Row:
    if not isinstance(row, dict):
        raise InputError(f"{where} must be a table.")
    types = {name: get_origin(hint) or hint for name, hint in get_type_hints(kind).items()}
    for key, value in row.items():
        if key not in types:
            raise InputError(f"{where}: '{key}' is not a setting{suggestion(key, types)}")
        if not (_is_words(value) if types[key] is list else isinstance(value, types[key])):
            wanted = {list: "a list of strings", bool: "true or false", str: "a string", dict: "a table"}[types[key]]
            raise InputError(f"{where}: '{key}' must be {wanted}.")
    try:
        return kind(**row | given)
    except TypeError:
        raise InputError(f"{where}: a setting is missing among {', '.join(types)}.") from None


def check_name(name: str) -> None:
    if not re.fullmatch(r"[A-Z][A-Z0-9_]*", name):
        raise InputError(f"'{name}' cannot name a relation; use capitals, digits and _, as in PART.")


def _completed(relation: Relation, where: str) -> Relation:
    name = relation.name
    if relation.symmetric and relation.inverse not in ("", name):
        raise InputError(f"{where}: {name} is symmetric, so it is its own inverse.")
    inverse = name if relation.symmetric else relation.inverse or f"{name}_INV"
    check_name(name)
    check_name(inverse)
    prompt = relation.prompt or name
    return replace(
        relation,
        prompt=prompt,
        inverse=inverse,
        symmetric=inverse == name,
        inverse_prompt=prompt if inverse == name else relation.inverse_prompt or inverse,
    )
