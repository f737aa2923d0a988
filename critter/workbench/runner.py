"""Runs the items of suites on a grammar."""

import re
from collections.abc import Iterable
from dataclasses import replace

from critter.errors import Position
from critter.pipeline.analysis import Analysis
from critter.pipeline.grammar import Grammar
from critter.pipeline.readings import Reading
from critter.pipeline.segments import Attempt, conclude
from critter.pipeline.trees import Tree
from critter.runtime.engine import engine, lock
from critter.text.spelling import normalised
from critter.workbench.canonical import canonical
from critter.workbench.profiles import Result
from critter.workbench.stages import Stop, analysis_stop, attempt_stop
from critter.workbench.suites import Item, RuleUse
from critter.workbench.usage import Usage

MAX_READINGS = 20
# How far down the readings of an example the use of its rule is looked for.
_EXAMPLE_READINGS = 200


class Runner:
    """Gives each item's result, and remembers in `usage` the rules and transfer entries that were needed."""

    def __init__(self, grammar: Grammar, count_readings: bool = True) -> None:
        self.grammar = grammar
        self.usage = Usage(grammar)
        self._count_readings = count_readings

    def run(self, suite: str, item: Item) -> Result:
        language = self.grammar.language(item.source)
        blank = Result(suite, item.name, position=str(item.position))
        with lock:
            if item.rule:
                return self._example(blank, item, item.rule)
            result = self._translation(blank, item, item.target) if item.target else self._parse(blank, item)
            if self._count_readings:
                found = Analysis(language, item.text, MAX_READINGS).readings if result.meaning else []
                result = replace(result, readings=len({canonical(reading.meaning) for reading in found}))
        return result

    def _translation(self, result: Result, item: Item, target: str) -> Result:
        direction = self.grammar.direction(item.source, target)
        before = _inferences()
        attempt = Attempt(direction, item.text, item.locale)
        segment = conclude(attempt, direction, item.text, item.locale)
        result = replace(result, inferences=_inferences() - before, output=segment.target, status=segment.status)
        result = self._with_reading(result, item, attempt.reading)
        if attempt.transfer and attempt.transfer.target:
            self.usage.add_entries(attempt.transfer.used)
            result = _using(replace(result, transferred=canonical(attempt.transfer.target)), attempt.transfer.used)
        if attempt.wording:
            self.usage.add_tree(target, attempt.wording.tree)
            result = _using(result, (part.position for part in attempt.wording.tree.walk()))
        if segment.reason:
            # Fragments were looked for since, but in the same chart.
            stop = attempt_stop(attempt) or Stop("generation", segment.reason)
            cause = stop.cause if stop.stage in ("syntax", "types") else segment.reason
            return replace(result, stopped=stop.stage, failure=f"stopped at {stop.stage}: {cause}")
        if item.correct and _comparable(segment.target) not in map(_comparable, item.correct):
            return replace(result, failure=result.failure or "the output is not among the correct ones")
        return result

    def _parse(self, result: Result, item: Item) -> Result:
        before = _inferences()
        analysis = Analysis(self.grammar.language(item.source), item.text)
        result = replace(result, inferences=_inferences() - before)
        result = self._with_reading(result, item, next(iter(analysis.readings), None))
        stop = analysis_stop(analysis)
        result = replace(result, stopped=stop.stage if stop else None)
        if item.kind == "parse":
            return replace(result, failure=_described(stop, analysis)) if stop else result
        # A sentence refused for want of a word, or of time, says nothing about the rules.
        if stop and (analysis.unknown or analysis.too_long or (analysis.exhausted and not analysis.readings)):
            return replace(result, failure=f"refused for the wrong reason; {_described(stop, analysis)}")
        return result if stop else replace(result, failure="it parses, and must not")

    def _example(self, result: Result, item: Item, rule: RuleUse) -> Result:
        language = self.grammar.language(item.source)
        for count in (1, _EXAMPLE_READINGS):
            analysis = Analysis(language, item.text, count)
            readings = [] if analysis.unknown else analysis.readings
            if reading := next((r for r in readings if any(_is_use(t, rule) for t in r.tree.walk())), None):
                self.usage.add_tree(item.source, reading.tree)
                return _using(result, (part.position for part in reading.tree.walk()))
        stop = None if readings else analysis_stop(analysis)
        cause = _described(stop, analysis) if stop else "no reading uses the rule"
        return replace(result, stopped=stop.stage if stop else None, failure=cause)

    def _with_reading(self, result: Result, item: Item, reading: Reading | None) -> Result:
        if reading is None:
            return result
        if item.kind != "reject":
            self.usage.add_tree(item.source, reading.tree)
        result = _using(result, (part.position for part in reading.tree.walk()))
        meaning = canonical(reading.meaning)
        failure = "the meaning is not the one expected" if item.meaning not in (None, meaning) else None
        return replace(result, tree=_bracketed(reading.tree), meaning=meaning, cost=reading.cost, failure=failure)


def _using(result: Result, positions: Iterable[Position | None]) -> Result:
    return replace(result, used=list(dict.fromkeys([*(result.used or ()), *map(str, filter(None, positions))])))


def _inferences() -> int:
    count: int = engine().ask("statistics(inferences, Result)")
    return count


def _comparable(text: str) -> str:
    """A suite is typed with ordinary spaces and apostrophes."""
    return re.sub(r"\s+", " ", normalised(text)).replace("’", "'")


def _described(stop: Stop, analysis: Analysis) -> str:
    cause = f"not in the lexicon: {', '.join(analysis.unknown)}" if analysis.unknown else stop.cause
    return f"stopped at {stop.stage}: {cause}"


def _is_use(tree: Tree, rule: RuleUse) -> bool:
    return rule.name in tree.lexical_rules if rule.lexical else tree.position == rule.position


def _bracketed(tree: Tree) -> str:
    """The phrases that branch, under the topmost category of each."""
    below = tree
    while len(below.children) == 1:
        below = below.children[0]
    if not below.children:
        return below.text or "_"
    return f"[{tree.category} {' '.join(map(_bracketed, below.children))}]"
