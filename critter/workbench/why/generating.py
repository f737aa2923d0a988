"""Why a meaning has no wording, and the trace of how it gets one."""

from collections.abc import Callable, Collection, Iterator

from critter.errors import InputError, Position
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Language
from critter.semantics.graph import Meaning
from critter.workbench.why.climb import Climb, Form, Trial
from critter.workbench.why.phrases import Wordsmith, likeliest, rule_text
from critter.workbench.why.rulebook import RuleBook
from critter.workbench.why.signs import MissingSchema

_RULES_SHOWN = 6
_BUDGET = "the search used up its budget; try a smaller meaning"


def why_no_wording(generation: Generation) -> list[str]:
    """Lines that explain a failed generation."""
    language, meaning = generation.language, generation.meaning
    if node := language.typing.ill_typed(meaning):
        arguments = {number: language.typing.of(argument) for number, argument in node.arguments.items()}
        fault = MissingSchema(node.unit, declaration_of(language, node.unit), arguments)
        return list(Wordsmith(language).missing_schema(fault))
    book = RuleBook(language)
    optional = [name for name, attribute in language.tables.ontology.attributes.items() if attribute.optional]
    report = _Report(book, generation, optional)
    if report.climb.sentences():
        text = report.wordsmith.quoted(report.climb.sentences()[0].words)
        return [f"the rules allow {text}, but the generator's budget or an annotation of a rule keeps it out of reach"]
    return [_BUDGET] if report.climb.exhausted else list(report.failure(Climb(book, generation, optional, True)))


def trace(generation: Generation, rule: str | None = None, depth: int | None = None) -> list[str]:
    """Each entry and rule tried, node by node. `rule` is a category or FILE:LINE; the root's depth is 0."""
    wanted = _rule_filter(generation.language, rule)
    report = _Report(RuleBook(generation.language), generation, ())
    return [*report.trace(wanted, depth), *([_BUDGET] if report.climb.exhausted else [])]


def declaration_of(language: Language, unit: str) -> Position:
    """The line that declares a unit."""
    if unit in language.tables.ontology.units:
        return language.tables.ontology.positions[unit]
    return next(entry.position for entry in language.compiled.source.entries if entry.unit == unit and entry.type)


def _rule_filter(language: Language, rule: str | None) -> Callable[[str, Position], bool] | None:
    if rule is None:
        return None

    def wanted(category: str, position: Position) -> bool:
        return rule == category or f"/{position}".endswith(f"/{rule}")

    if not any(wanted(shape.category, shape.position) for shape in language.tables.shapes):
        raise InputError(
            f"no rule of '{language.name}' builds a '{rule}' or starts there; give a category or FILE:LINE."
        )
    return wanted


class _Report:
    def __init__(self, book: RuleBook, generation: Generation, ignored: Collection[str]) -> None:
        self._book, self._root = book, generation.meaning
        self.climb = Climb(book, generation, ignored, False)
        self.wordsmith = Wordsmith(book.language, lambda name: f"'{self.climb.named[name].unit}'")
        # The graph as the tree that PENMAN prints: the path to each node, and the nodes below it.
        self._paths: dict[Meaning, tuple[str, ...]] = {}
        self._children: dict[Meaning, list[Meaning]] = {}
        self._lay_out(self._root, ())

    def failure(self, tolerant: Climb) -> Iterator[str]:
        misses = likeliest(tolerant.sentences())
        node = self._stuck(self._root)
        if misses and self.climb.phrases[node]:
            node = tolerant.places[misses[0].attempt.parts]
        yield f"stuck at {self._label(node)}"
        best = max(self.climb.phrases[node], key=lambda p: (p.extent.bit_count(), -p.cost), default=None)
        missing = self._bits(node) & ~(best.extent if best else 0)
        if best:
            yield f"  the most that could be said: {best.category} {self.wordsmith.quoted(best.words)}"
            if missing:
                yield f"  left unsaid: {', '.join(self._unsaid(node, missing))}"
        for number, miss in enumerate(misses):
            yield "or but for this:" if number else "it would be worded but for this:"
            yield from (f"  {line}" for line in self.wordsmith.miss(miss))
        if tolerant.exhausted:
            yield "the search for a single fault used up its budget"
        yield from self._tried(node, missing, best.extent if best else 0)

    def trace(self, wanted: Callable[[str, Position], bool] | None, depth: int | None) -> Iterator[str]:
        for node in self._root.nodes():
            if depth is not None and len(self._paths[node]) > depth:
                continue
            lines = [] if wanted else list(self._entries(node))
            for trial in self.climb.trials[node].values():
                source = trial.attempt.variant.rule.source
                if not wanted or wanted(source.mother.category, source.position):
                    lines += self._trial(trial)
            if lines:
                yield f"{self._label(node)}, depth {len(self._paths[node])}"
                yield from (f"  {line}" for line in lines)

    def _lay_out(self, node: Meaning, path: tuple[str, ...]) -> None:
        self._paths[node], self._children[node] = path, []
        arcs = [(f":ARG{number}", below) for number, below in sorted(node.arguments.items())]
        for arc, below in [*arcs, *((f":ARG{node.inverse_arc(m)}-of", m) for m in node.modifiers)]:
            if below not in self._paths:
                self._children[node].append(below)
                self._lay_out(below, (*path, arc))

    def _label(self, node: Meaning) -> str:
        return f"'{node.unit}' ({' '.join(self._paths[node]) or 'the root'})"

    def _bits(self, node: Meaning) -> int:
        return self.climb.own_bits(node) + sum(map(self._bits, self._children[node]))

    def _stuck(self, node: Meaning) -> Meaning:
        """The lowest node that fails by itself, among those that this one's fullest phrase leaves out."""
        return next((found for below in self._left_out(node) if (found := self._failing(below))), node)

    def _failing(self, node: Meaning) -> Meaning | None:
        attached_by_rule = not self.climb.phrases[node] and any(
            rule.head and rule.introduced and rule.introduced.unit == node.unit for rule in self._book.rules.rules
        )
        if attached_by_rule:
            return None if (found := self._stuck(node)) is node else found
        attributes = self._book.language.tables.ontology.attributes
        outer = sum(bit for (n, name), bit in self.climb.marks.items() if n is node and attributes[name].external)
        whole = any(not self._bits(node) & ~outer & ~phrase.extent for phrase in self.climb.phrases[node])
        return None if whole else self._stuck(node)

    def _left_out(self, node: Meaning) -> list[Meaning]:
        said = max((phrase.extent for phrase in self.climb.phrases[node]), key=int.bit_count, default=0)
        return [below for below in self._children[node] if self._bits(below) & ~said]

    def _unsaid(self, node: Meaning, missing: int) -> Iterator[str]:
        for (owner, name), bit in self.climb.marks.items():
            if owner is node and bit & missing:
                yield f":{name} {node.attributes[name]}"
        for below in self._children[node]:
            if self.climb.bit[below] & missing:
                yield self._label(below)
            else:
                yield from self._unsaid(below, missing)

    def _tried(self, node: Meaning, missing: int, said: int) -> Iterator[str]:
        """The entries, and the failed rules that would have said the most."""
        tables = self._book.language.tables
        if entries := list(self._entries(node)):
            yield "entries tried:"
            yield from (f"  {line}" for line in entries)
        elif words := [tables.words[number] for number in tables.words_by_unit.get(node.unit, ())]:
            yield "no entry can be written without a :value:" if node.value is None else "no entry holds its :value:"
            yield from dict.fromkeys(f"  {word.position}: {word.lemma}" for word in words)
        elif not self.climb.trials[node]:
            position = declaration_of(self._book.language, node.unit)
            yield f"{position}: '{node.unit}' is declared here, but no word or rule expresses it in this place"
        failed = []
        for trial in self.climb.trials[node].values():
            outcome = None if trial.made else self._book.nearest(trial.attempt.variant, trial.attempt.signs())
            if outcome and outcome.faults:
                extent = self.climb.extent_of(outcome, trial.extent) or 0
                if extent & missing or (not missing and extent == said):
                    failed.append(((-(extent & missing).bit_count(), -extent.bit_count(), len(outcome.faults)), trial))
        by_rule: dict[Position, Trial] = {}
        for _, trial in sorted(failed, key=lambda pair: pair[0]):
            by_rule.setdefault(trial.attempt.position, trial)
        if by_rule:
            yield "rules that failed, the nearest first:"
        for trial in list(by_rule.values())[:_RULES_SHOWN]:
            yield from (f"  {line}" for line in self._trial(trial))
        if len(by_rule) > _RULES_SHOWN:
            yield f"  and {len(by_rule) - _RULES_SHOWN} more, which --trace lists"

    def _entries(self, node: Meaning) -> Iterator[str]:
        by_entry: dict[tuple[Position, str, tuple[str, ...]], list[Form]] = {}
        for form in self.climb.forms[node]:
            by_entry.setdefault((form.word.position, form.word.lemma, form.word.lexical_rules), []).append(form)
        for (position, lemma, rules), forms in by_entry.items():
            name = f"{position}: '{lemma}'" + (f" by {', '.join(rules)}" if rules else "")
            if sound := [f'"{form.text}"' for form in forms if not form.faults]:
                yield f"{name} gives {', '.join(dict.fromkeys(sound))}"
            else:
                fault = min((form.faults for form in forms), key=len)[0]
                yield f"{name} fails: {next(self.wordsmith.fault(fault, {}, 'the entry'))}"

    def _trial(self, trial: Trial) -> Iterator[str]:
        attempt = trial.attempt
        yield f"{attempt.position}: {rule_text(attempt.variant)}"
        if trial.made:
            yield f"  gives {self.wordsmith.quoted(trial.made.words)}"
            return
        outcome = self._book.nearest(attempt.variant, attempt.signs())
        if outcome is None:
            reasons = ["too many features differ"]
        else:
            reasons = [next(self.wordsmith.fault(fault, {})) for fault in outcome.faults]
        cause = "; ".join(reasons) or "it would say something twice, or leave a trace for a node that is not shared"
        yield f"  fails on {self.wordsmith.daughters(attempt)}: {cause}"
