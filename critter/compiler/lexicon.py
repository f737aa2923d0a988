"""The lexicon compiled: words in Python tables, and the few structures that they share as Prolog clauses."""

from collections.abc import Iterator
from typing import NamedTuple

from critter.compiler.encoding import Encoding, Terms
from critter.compiler.lexical_rules import LexicalRules, Stem
from critter.compiler.morphology import INVARIABLE, Inflected, Morphology
from critter.compiler.prolog_text import atom, clause, listed
from critter.compiler.rule_terms import mark_terms, test_terms
from critter.compiler.statements import ARGUMENTS, LanguageSource
from critter.compiler.tables import Paradigm, Word
from critter.errors import GrammarError, Position
from critter.lkb.descriptions import PRESENCE, SELF, Description, InconsistencyError
from critter.lkb.hierarchy import suggestion
from critter.lkb.structures import ClashError, Node
from critter.notation.syntax import Call, Entry, Goals

# What a synonym costs, so that the entry that declares the unit is the one written.
SYNONYM_AVOID = 4
_PER_ENTRY = ("inflects", "inflects_like", "form", "onset_exception", "usual_onset", "locale", "avoid", "doubt")


class _Shared(NamedTuple):
    """A stem, and the cells that agree with it."""

    number: int
    stem: Stem
    category: str
    has_unit: bool
    position: Position
    cells: dict[int, bool]


class Lexicon:
    """The entries of a language, expanded, derived and inflected."""

    def __init__(self, language: LanguageSource) -> None:
        self._language = language
        self._rules = LexicalRules(language)
        self.morphology = Morphology(language.facts)
        self._cells = [language.system.describe("sign", cell.goals or ()) for cell in self.morphology.cells]
        self._stems: list[_Shared] = []
        self._families: dict[object, list[_Shared]] = {}
        self._class_calls: dict[str, list[Call]] = {}
        self.unit_types = self._unit_types()
        self.words: list[Word] = []
        self.paradigms: dict[str, list[Paradigm]] = {}
        self.onset_exceptions: set[str] = set()
        self._encoded_stems: dict[int, Description] = {}
        for entry in language.entries:
            self._add(entry)

    def descriptions(self, word: Word, cell: int) -> tuple[Description, Description]:
        """The stem and the cell of a form, once the lexicon is encoded."""
        return self._encoded_stems[word.stem], self._cells[cell]

    def all_descriptions(self) -> list[Description]:
        """Those of every cell and every stem."""
        return [*self._cells, *(shared.stem.description for shared in self._stems)]

    def structures(self) -> list[Node]:
        """Everything that will be encoded."""
        roots = [d.roots[SELF] for d in self.all_descriptions()]
        return [*roots, *(arc for root in roots for arc in root.resolved().arcs.values())]

    def encode(self, encoding: Encoding) -> list[str]:
        """The clauses of stems and cells. Stems that encode alike become one, so this renumbers the words."""
        numbers: dict[str, int] = {}
        renumbered = [numbers.setdefault(self._stem_clause(shared, encoding), len(numbers)) for shared in self._stems]
        self._encoded_stems = {renumbered[shared.number]: shared.stem.description for shared in self._stems}
        used = {(cell, self._stems[word.stem].category) for word in self.words for cell, _ in word.forms}
        self.words = [word._replace(stem=renumbered[word.stem]) for word in self.words]
        stems = [text.replace("stem(0,", f"stem({number},", 1) for text, number in numbers.items()]
        return stems + [self._cell_clause(cell, category, encoding) for cell, category in sorted(used)]

    def _unit_types(self) -> dict[str, str]:
        ontology = self._language.ontology
        types = {unit: unit for unit in ontology.units}
        declared: dict[str, Position] = {unit: ontology.positions[unit] for unit in ontology.units}
        for entry in self._language.entries:
            if entry.unit and entry.type:
                if entry.type not in ontology.ancestors or entry.type in ontology.units:
                    known = set(ontology.ancestors) - ontology.units
                    raise GrammarError(
                        entry.position, f"'{entry.type}' is not a semantic type{suggestion(entry.type, known)}"
                    )
                if entry.unit in types:
                    cause = f"the unit '{entry.unit}' is already declared at {declared[entry.unit]}"
                    raise GrammarError(
                        entry.position, f"{cause}; write `= {entry.unit}`, or `another_name: {entry.type}`."
                    )
                types[entry.unit], declared[entry.unit] = entry.type, entry.position
        for entry in self._language.entries:
            if entry.unit and entry.unit not in types:
                raise GrammarError(
                    entry.position, f"no entry declares the unit '{entry.unit}'{suggestion(entry.unit, types)}"
                )
        return types

    def _add(self, entry: Entry) -> None:
        goals = self._language.system.relations.expand(entry.goals)
        own = [goal for goal in goals if isinstance(goal, Call) and goal.name in _PER_ENTRY]
        calls = self._calls_of_class(entry) + own
        try:
            inflected = self.morphology.inflect(entry.lemma, calls)
        except GrammarError as error:
            raise GrammarError(entry.position, error.cause) from None
        costs = Description({})
        self._language.system.apply(costs, tuple(own))
        if entry.unit and not entry.type and entry.unit not in self._language.ontology.units:
            costs.avoid += SYNONYM_AVOID
        locale = next((self._locale(call) for call in own if call.name == "locale"), None)
        cells = self.morphology.used_cells(inflected)
        family = self._family(entry, tuple(goal for goal in goals if goal not in own), inflected.defaults)
        self._list_forms(entry, family[0].category, inflected)
        before = len(self.words)
        for shared in family:
            forms = tuple(form for form in cells if self._agrees(shared, form[0]))
            lemma = entry.lemma.replace("*", "")
            if shared.stem.derivation:
                lemma = self.morphology.derive(inflected, shared.stem.derivation) or ""
                forms = ((INVARIABLE, lemma),) if lemma else ()
            if forms:
                avoid, doubt = costs.avoid + shared.stem.description.avoid, costs.doubt + shared.stem.description.doubt
                rules = tuple(rule.name for rule in shared.stem.rules)
                self.words.append(
                    Word(
                        lemma,
                        shared.category,
                        shared.number,
                        entry.unit,
                        forms,
                        avoid,
                        doubt,
                        locale,
                        entry.position,
                        rules,
                        entry.layer,
                    )
                )
        if len(self.words) == before:
            raise GrammarError(
                entry.position, f"no form of '{entry.lemma}' agrees with its class '{entry.word_class}'."
            )
        key = self._language.facts.last("vowel", "", "")[1]
        first_word = entry.lemma.replace("*", "").split(" ")[0].lower()
        stated = {call.name for call in own}
        if "onset_exception" in stated or (self.morphology.data.has(first_word, key) and "usual_onset" not in stated):
            self.onset_exceptions.update(
                form.split(" ")[0].lower() for word in self.words[before:] for _, form in word.forms
            )

    def _locale(self, call: Call) -> str:
        known = self._language.facts.words("locales")
        if (locale := str(call.arguments[0])) not in known:
            raise GrammarError(call.position, f"'{locale}' is not among the `locales` of this language.")
        return locale

    def _calls_of_class(self, entry: Entry) -> list[Call]:
        if entry.word_class not in self._class_calls:
            bare = Entry(entry.lemma, entry.word_class, None, None, (), (), entry.position)
            self._class_calls[entry.word_class] = self._language.psorts.expand(bare).calls
        return self._class_calls[entry.word_class]

    def _list_forms(self, entry: Entry, category: str, inflected: Inflected) -> None:
        listed_so_far = self.paradigms.setdefault(entry.lemma.replace("*", ""), [])
        if (paradigm := Paradigm(category, self.morphology.described(inflected))) not in listed_so_far:
            listed_so_far.append(paradigm)

    def _family(self, entry: Entry, goals: Goals, defaults: Goals) -> list[_Shared]:
        """The stems of an entry, shared with every entry that is described alike."""
        semantic_type = self.unit_types[entry.unit] if entry.unit else None
        type_matters = goals or self._language.psorts.constrain_sense(entry)
        key = (entry.word_class, semantic_type if type_matters else bool(entry.unit), entry.psorts, goals, defaults)
        if key not in self._families:
            typed = Entry(entry.lemma, entry.word_class, entry.unit, semantic_type, entry.psorts, goals, entry.position)
            description = self._language.psorts.expand(typed, defaults)
            if stray := [call for call in description.calls if call.name not in _PER_ENTRY]:
                raise GrammarError(
                    stray[0].position, f"'{stray[0].name}' belongs in a rule, not in an entry or a class."
                )
            self._close_arguments(description.roots[SELF])
            self._families[key] = []
            for stem in self._rules.closure(Stem(entry.word_class, description)):
                category = self._language.category_of(stem.word_class, entry.position)
                self._stems.append(_Shared(len(self._stems), stem, category, bool(entry.unit), entry.position, {}))
                self._families[key].append(self._stems[-1])
        return self._families[key]

    def _close_arguments(self, root: Node) -> None:
        """An argument that nothing in the entry leads to is absent."""
        for feature in ARGUMENTS:
            if feature not in root.resolved().arcs:
                self._language.system.unifier.follow(root, (feature, PRESENCE)).values = frozenset(["absent"])

    def _agrees(self, shared: _Shared, cell: int) -> bool:
        if cell not in shared.cells:
            stem, form = shared.stem.description.roots[SELF], self._cells[cell].roots[SELF]
            shared.cells[cell] = self._language.system.unifier.are_consistent(stem, form)
        return shared.cells[cell]

    def _stem_clause(self, shared: _Shared, encoding: Encoding) -> str:
        description, follow = shared.stem.description, self._language.system.unifier.follow
        root = description.roots[SELF]
        referents = [follow(root, (feature,)) for feature in ("sem", *ARGUMENTS)] if shared.has_unit else []
        terms = _terms(encoding, description, referents, shared.position)
        link = f"link({', '.join(map(terms.term, referents))})" if referents else "none"
        head = f"stem(0, {atom(shared.category)}, {terms.term(root)}, {link}, {self._conditions(description, terms)})"
        return clause(head, terms.equations())

    def _cell_clause(self, number: int, category: str, encoding: Encoding) -> str:
        description, cell = self._cells[number].copy(), self.morphology.cells[number]
        try:
            self._language.system.unifier.specialise(description.roots[SELF], category)
        except ClashError as clash:
            raise InconsistencyError(cell.position, f"this cell does not suit a {category}: {clash}.") from None
        terms = _terms(encoding, description, [], cell.position)
        sign, conditions = terms.term(description.roots[SELF]), self._conditions(description, terms)
        head = f"cell({number}, {atom(category)}, {sign}, {conditions}, {description.doubt}, {description.avoid})"
        return clause(head, terms.equations())

    def _conditions(self, description: Description, terms: Terms) -> str:
        tests = test_terms(description, terms, self._language.ontology)
        return f"{listed(tests)}, {listed(mark_terms(description, terms))}"


def _terms(encoding: Encoding, description: Description, referents: list[Node], position: Position) -> Terms:
    conditioned = [*(test.referent for test in description.tests), *(node for node, _ in description.marks)]
    return Terms(encoding, {}, [description.roots[SELF], *referents, *conditioned], position)


def function_word_clauses(words: list[Word], lexicon_module: str) -> Iterator[str]:
    """The words without a meaning of their own, which the generator draws on wherever a rule asks.

    runtime/generation.pl expands each into a clause of its category's predicate as the module loads.
    """
    for number, word in enumerate(words):
        for cell, _ in word.forms if word.unit is None else ():
            yield f"critter_function_word({atom(lexicon_module)}, {number}, {word.stem}, {cell}, {word.avoid})."
