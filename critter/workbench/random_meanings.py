"""Random well-typed meanings, drawn from the schemas and the lexicon, with their preferred wordings."""

import copy
import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from critter.compiler.statements import ARGUMENTS
from critter.errors import InputError
from critter.lkb.descriptions import SELF
from critter.notation.syntax import Schema, Symbol
from critter.pipeline.generation import Generation, Wording
from critter.pipeline.grammar import Language
from critter.pipeline.readings import STRAIN
from critter.semantics.graph import Meaning
from critter.text.lookup import PLACEHOLDER
from critter.workbench.doubts import is_plausible
from critter.workbench.why.signs import ABSENT, identity_of, value_at

# A meaning is a core of one predicate with its arguments, grown by up to this many changes.
_CHANGES = 4
_TRIES_A_CHANGE = 6
_TRIES_TO_SETTLE = 3
_TRIES_A_CORE = 1000
_MAX_NODES = 14
_MAX_DEPTH = 4
_Item = TypeVar("_Item")


class Sample(NamedTuple):
    """A meaning, and the wording that the generator prefers for it."""

    meaning: Meaning
    wording: Wording


class _DeadEndError(Exception):
    """The schemas and the lexicon offer nothing to go on with."""


def random_samples(language: Language, seed: int, locale: str | None = None) -> Iterator[Sample]:
    """An endless series. A meaning is kept if it has a plausible wording, never for how it parses or translates."""
    grower = _Grower(_Stock(language), random.Random(seed), locale)
    while True:
        yield grower.sample()


class _Stock:
    """The units that can be drawn, with the arguments and attributes that words and rules give them."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._tables, self._compiled = language.tables, language.compiled
        self.arguments: dict[str, set[int]] = defaultdict(set)
        self.placeholders: dict[str, list[str]] = defaultdict(list)
        # Categories whose signs have one shape are a family. They share the attributes that any of them shows.
        self.family: dict[str, str] = {}
        self.attributes: dict[str, set[str]] = defaultdict(set)
        self.inflections: dict[str, Counter[str]] = defaultdict(Counter)
        self._read_words()
        self._read_rules()
        self._by_type: dict[str, list[str]] = defaultdict(list)
        for unit in sorted(self.family.keys() - self._tables.ontology.pro_forms.keys()):
            self._by_type[self._tables.unit_types[unit]].append(unit)
        self._below: dict[str, list[list[str]]] = {}
        self._firsts: dict[tuple[int, ...], Meaning] = {}
        self._wordings_alone: dict[tuple[object, ...], str | None] = {}

    def below(self, name: str) -> list[list[str]]:
        """The units that a type admits, in one list for each of their own types."""
        if name not in self._below:
            ancestors = self._tables.ontology.ancestors
            self._below[name] = [units for own, units in self._by_type.items() if name in ancestors[own]]
        return self._below[name]

    def stands_alone(self, node: Meaning) -> bool:
        """Whether a node can be worded without any argument."""
        return self._alone(node, ()) is not None

    def open_choices(self, node: Meaning, name: str) -> list[str]:
        """The values of an attribute that each give this node, alone, a wording of their own."""
        values = self._tables.ontology.attributes[name].values
        by_shape = {shape: value for value in values[::-1] if (shape := self._alone(node, ((name, value),)))}
        return [value for value in values if value in by_shape.values()] if len(by_shape) > 1 else []

    def _alone(self, node: Meaning, attributes: tuple[tuple[str, str], ...]) -> str | None:
        """The wording of the first node met whose words are described as this one's are."""
        stems = tuple(self._tables.words[number].stem for number in self._tables.words_by_unit.get(node.unit, ()))
        if stems and (stems, attributes) not in self._wordings_alone:
            first = self._firsts.setdefault(stems, node)
            alone = Meaning(first.unit, dict(attributes), value=first.value)
            wordings = Generation(self.language, alone, fragment=True, retry=False).wordings
            self._wordings_alone[stems, attributes] = wordings[0].text if wordings else None
        return self._wordings_alone.get((stems, attributes))

    def _family_of(self, category: str) -> str:
        shape = self._compiled.encoding.shape(self._compiled.source.categories[category])
        return shape.functor if shape else category

    def _read_words(self) -> None:
        spelling = self.language.spelling
        patterned = {name for name, _ in (*spelling.figures, *spelling.verbatim, *spelling.whole_tokens)}
        for word in self._tables.words:
            placeholder = PLACEHOLDER.search(word.lemma)
            # A placeholder without a pattern stands for words that the lexicon lacks.
            if not word.unit or word.doubt >= STRAIN or (placeholder and placeholder[1] not in patterned):
                continue
            self.placeholders[word.unit] += [placeholder[1]] if placeholder else []
            self.family.setdefault(word.unit, family := self._family_of(word.category))
            for cell, _ in word.forms:
                stem, inflection = self._compiled.lexicon.descriptions(word, cell)
                self.inflections[family].update(attribute for _, attribute in inflection.marks)
            self.attributes[family].update(self.inflections[family])
            for number, feature in enumerate(ARGUMENTS, 1):
                if identity_of(value_at(stem.roots[SELF], (feature,))) != ABSENT:
                    self.arguments[word.unit].add(number)

    def _read_rules(self) -> None:
        for rule in self._compiled.rules.rules:
            source = rule.source
            if source.mother.category == self._tables.fragment:
                continue
            if rule.introduced:
                self.family.setdefault(rule.introduced.unit, "")
                self.arguments[rule.introduced.unit].update(range(1, len(rule.introduced.arguments) + 1))
            for symbol in (source.mother, *(item for item in source.items if isinstance(item, Symbol))):
                for part in rule.constraints.all():
                    node = value_at(part.description.roots[symbol.variable], ("sem",))
                    shown = [name for name, value in node.arcs.items() if value.resolved().values] if node else []
                    self.attributes[self._family_of(symbol.category)].update(shown)


class _Grower:
    """Grows a meaning change by change, keeping each change that the grammar can word and that shows in the words."""

    def __init__(self, stock: _Stock, chance: random.Random, locale: str | None) -> None:
        self._stock, self._chance, self._locale = stock, chance, locale
        self._language = stock.language
        self._ontology, self._typing = stock.language.tables.ontology, stock.language.typing

    def sample(self) -> Sample:
        cores = (self._try(lambda _: self._core(), None) for _ in range(_TRIES_A_CORE))
        if (sample := next(filter(None, cores), None)) is None:
            raise InputError(f"the '{self._language.name}' grammar words none of the meanings that its schemas allow.")
        changes = (self._mark, self._modify, self._complete, self._embed)
        for change in self._chance.choices(changes, (3, 5, 1, 1), k=self._chance.randint(0, _CHANGES)):
            grown = (self._try(change, sample) for _ in range(_TRIES_A_CHANGE))
            sample = next(filter(None, grown), sample)
        settled = (self._try(self._settle, sample) for _ in range(_TRIES_TO_SETTLE))
        return next(filter(None, settled), sample)

    def _try(self, change: Callable[[Meaning], Meaning], old: Sample | None) -> Sample | None:
        try:
            meaning = change(copy.deepcopy(old.meaning) if old else Meaning(""))
        except _DeadEndError:
            return None
        if len(meaning.nodes()) > _MAX_NODES:
            return None
        wordings = Generation(self._language, meaning, 1, self._locale, retry=False).wordings
        if not wordings or (old and old.wording.text == wordings[0].text):
            return None
        return Sample(meaning, wordings[0]) if is_plausible(self._language, meaning, wordings[0]) else None

    def _core(self) -> Meaning:
        schema = self._schema(self._ontology.schemas)
        root = self._node(self._unit(schema.predicates), 0.95)
        # Without this, headings would outnumber clauses, since any noun makes one.
        if not root.attributes and self._chance.random() < 0.8:
            raise _DeadEndError
        self._fill(root, schema, 0, [])
        return root

    def _mark(self, root: Meaning) -> Meaning:
        node = self._chance.choice(root.nodes())
        shown = self._stock.attributes[self._stock.family[node.unit]]
        names = [
            name
            for name, attribute in self._ontology.attributes.items()
            if name in shown or (attribute.external and not shown)
        ]
        self._set(node, self._one_of(names))
        return root

    def _settle(self, root: Meaning) -> Meaning:
        """Gives values to open attributes, which would otherwise all get the generator's one favourite."""
        for node in root.nodes():
            shown = self._stock.attributes[self._stock.family[node.unit]] - node.attributes.keys()
            for name, attribute in self._ontology.attributes.items():
                if name in shown and not attribute.default and (values := self._stock.open_choices(node, name)):
                    node.attributes[name] = self._chance.choice(values) if self._chance.random() < 0.5 else values[0]
        return root

    def _modify(self, root: Meaning) -> Meaning:
        host = self._chance.choice([root, *root.nodes()])
        number = 1 if self._chance.random() < 0.9 else 2
        schema = self._schema(s for s in self._ontology.schemas if self._admits(s, number, host))
        modifier = self._node(self._unit(schema.predicates), 0)
        if number not in self._stock.arguments[modifier.unit] or modifier.unit in (m.unit for m in host.modifiers):
            raise _DeadEndError
        modifier.arguments[number] = host
        self._fill(modifier, schema, 1, [host, *host.arguments.values()])
        host.modifiers.append(modifier)
        return root

    def _complete(self, root: Meaning) -> Meaning:
        node = self._one_of([n for n in root.nodes() if self._stock.arguments[n.unit] - n.arguments.keys()])
        schemas = self._ontology.schemas_for(self._typing.unit_types[node.unit])
        schema = self._schema(s for s in schemas if all(self._admits(s, *arc) for arc in node.arguments.items()))
        self._fill(node, schema, 0, [])
        return root

    def _embed(self, root: Meaning) -> Meaning:
        """Puts the root under a new predicate, or an argument in a coordination."""
        modifiers = {modifier for node in root.nodes() for modifier in node.modifiers}
        inner = self._chance.choice([node for node in root.nodes() if node not in modifiers])
        number = self._chance.randint(1, 2)
        schema = self._schema(
            schema
            for schema in self._ontology.schemas
            if self._admits(schema, number, inner)
            and (inner is root or schema.predicates[0] in self._ontology.typed_as)
        )
        outer = self._node(self._unit(schema.predicates), 1)
        for node in root.nodes():
            if not _hangs_from(node, inner):
                node.arguments = {n: outer if below is inner else below for n, below in node.arguments.items()}
        outer.arguments[number] = inner
        self._fill(outer, schema, 1, list(inner.arguments.values()))
        return outer if inner is root else root

    def _fill(self, node: Meaning, schema: Schema, depth: int, shareable: list[Meaning]) -> None:
        """Gives a node arguments that a schema admits. An argument of an argument may be a node already there."""
        if depth > _MAX_DEPTH:
            raise _DeadEndError
        lexical = node.unit not in self._ontology.units
        for number in sorted(self._stock.arguments[node.unit] - node.arguments.keys()):
            if number > len(schema.arguments) or (lexical and number > 1 and self._chance.random() < 0.15 * number):
                continue
            argument = self._node(self._unit(schema.arguments[number - 1], coordinations=False), 0.5)
            self._deepen(argument, depth + 1, [*shareable, *node.arguments.values()])
            node.arguments[number] = argument

    def _deepen(self, node: Meaning, depth: int, shareable: list[Meaning]) -> None:
        schemas = self._ontology.schemas_for(self._typing.unit_types[node.unit])
        is_predicate = bool(self._stock.inflections[self._stock.family[node.unit]])
        if not schemas or not self._stock.arguments[node.unit]:
            return
        if not is_predicate and self._stock.stands_alone(node) and self._chance.random() > 0.5 / depth:
            return
        places = [(s, n, other) for s in schemas for n in (1, 2) for other in shareable if self._admits(s, n, other)]
        if is_predicate and places and self._chance.random() < 0.7:
            schema, number, other = self._chance.choice(places)
            node.arguments[number] = other
        else:
            schema = self._schema(schemas)
        self._fill(node, schema, depth, shareable)

    def _node(self, unit: str, inflected: float) -> Meaning:
        """A node without arcs. `inflected` is the chance of an attribute that its family inflects for."""
        node = Meaning(unit)
        if classes := self._stock.placeholders[unit]:
            name, spelling = self._chance.choice(classes), self._language.spelling
            values = self._figures(numbers_only=name in dict(spelling.figures))
            node.value = self._one_of([value for value in values if spelling.has_class(value, name)])
        inflections = self._stock.inflections[self._stock.family[unit]]
        if inflections and self._chance.random() < inflected:
            self._set(node, self._chance.choices(list(inflections), list(inflections.values()))[0])
        return node

    def _figures(self, numbers_only: bool) -> list[str]:
        between = self._chance.randint
        year = between(1990, 2030)
        whole = [1, between(2, 31), between(2, 31), between(32, 999), year]
        fractions = [f"{between(0, 99)}.{between(1, 9)}", f"{between(1, 299)}.{between(0, 99):02}"]
        numbers = [*map(str, whole), *fractions, f"{between(1000, 99999):,}"]
        return numbers if numbers_only else [*numbers, f"{year}/{(year + 1) % 100:02}"]

    def _set(self, node: Meaning, name: str) -> None:
        attribute = self._ontology.attributes[name]
        node.attributes[name] = self._chance.choice([value for value in attribute.values if value != attribute.default])

    def _admits(self, schema: Schema, number: int, node: Meaning) -> bool:
        places = schema.arguments
        return number <= len(places) and self._ontology.fits(self._typing.of(node), places[number - 1])

    def _schema(self, schemas: Iterable[Schema]) -> Schema:
        """One of the schemas that relax no check; a doubtful one less often."""
        if not (choices := [schema for schema in schemas if schema.doubt < STRAIN]):
            raise _DeadEndError
        return self._chance.choices(choices, [1 / (1 + schema.doubt) for schema in choices])[0]

    def _unit(self, types: Sequence[str], coordinations: bool = True) -> str:
        """A type counts for the square root of its size, so that neither pronouns nor names crowd out the rest."""
        groups = [
            units
            for name in types
            for units in self._stock.below(name)
            if coordinations or units[0] not in self._ontology.typed_as
        ]
        if not groups:
            raise _DeadEndError
        return self._chance.choice(self._chance.choices(groups, [len(units) ** 0.5 for units in groups])[0])

    def _one_of(self, choices: Sequence[_Item]) -> _Item:
        if not choices:
            raise _DeadEndError
        return self._chance.choice(choices)


def _hangs_from(node: Meaning, host: Meaning) -> bool:
    """Whether a node lies within one of the host's modifiers."""
    seen, waiting = {host}, list(host.modifiers)
    while waiting:
        if (below := waiting.pop()) not in seen:
            seen.add(below)
            waiting += [*below.arguments.values(), *below.modifiers]
    return node in seen - {host}
