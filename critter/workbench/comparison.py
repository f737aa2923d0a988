"""Each result of a run, set against an earlier one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from critter.workbench.profiles import Profile, Result, read_profile
from critter.workbench.suites import Item, Suite

VERDICTS = ("passed", "gained", "changed", "known", "lost", "failed")
# What each stage leaves in a result.
_PRODUCTS = (("syntax", "tree"), ("meaning", "meaning"), ("transfer", "transferred"), ("generation", "output"))
_ORDER = ("words", "syntax", "types", "meaning", "transfer", "generation")


@dataclass(frozen=True)
class Change:
    """A result, and the earlier result of the same item if there is one."""

    old: Result | None
    new: Result
    item: Item | None = None
    # The edits that may explain the change, where the earlier grammar is at hand.
    suspects: tuple[str, ...] = ()

    @property
    def verdict(self) -> str:
        old, new = self.old, self.new
        if new.failure is None:
            return "gained" if old and old.failure else "changed" if self.first_difference else "passed"
        if old is None:
            return "failed"
        if old.failure is None:
            return "lost"
        # A wrong sentence marked `full` needs accepting, even in the place of another failure.
        if new.status == "full" and (old.status, old.output) != (new.status, new.output):
            return "failed"
        return "known"

    @property
    def is_regression(self) -> bool:
        return self.verdict in ("lost", "failed")

    @property
    def first_difference(self) -> str | None:
        old, new = self.old, self.new
        if old is None:
            return None
        if old.stopped != new.stopped:
            return next((stage for stage in _ORDER if stage in (old.stopped, new.stopped)), None)
        return next((stage for stage, name in _PRODUCTS if getattr(old, name) != getattr(new, name)), None)

    def details(self) -> Iterator[str]:
        """Lines that say what is wrong, and what differs."""
        old, new = self.old, self.new
        if new.failure:
            yield new.failure
            if new.output is not None:
                yield f"output:  {new.output}  ({new.status})"
            elif new.tree:
                yield f"tree:    {new.tree}"
                yield f"rules:   {', '.join(line for line in map(str, new.used or ()) if '.rules:' in line)}"
            if self.item and self.item.meaning and new.meaning not in (None, self.item.meaning):
                yield f"meaning: {new.meaning}"
                yield f"correct: {self.item.meaning}"
            yield from (f"correct: {text}" for text in (self.item.correct if self.item else ()))
        if old and (stage := self.first_difference):
            yield f"first difference: {stage}"
            product = dict(_PRODUCTS)[stage] if old.stopped == new.stopped else None
            for label, result in (("was", old), ("now", new)):
                shown = getattr(result, product) if product else result.failure or "passes"
                yield f"  {label}: {shown}"
            if product != "output" and old.output != new.output:
                yield f"output was: {old.output}"
                if not new.failure:
                    yield f"output now: {new.output}"
        yield from self.suspects


def accepted_results(suite: Suite) -> Profile:
    """Under the suite's present name, so that the two files can be renamed together."""
    results = read_profile(suite.accepted).values() if suite.accepted.exists() else ()
    return {(suite.name, result.item): replace(result, suite=suite.name) for result in results}
