"""The statements that differ between two versions of a grammar, and those of them that an item used."""

from collections.abc import Iterator
from dataclasses import replace

from critter.compiler.sources import Sources
from critter.compiler.statements import select
from critter.errors import Position
from critter.notation.syntax import Call, Clause, Correspondence, Disjunction, Entry, Goals, Rewording, Rule
from critter.workbench.profiles import Result

_Traced = Rule | Clause | Entry | Correspondence | Rewording
_NOWHERE = Position("", 0)


class Edits:
    """Rules, relations, entries and transfer entries are compared by content: moving one is not an edit."""

    def __init__(self, old: Sources, new: Sources, revision: str) -> None:
        self._old, self._new, self._revision = _Version(old), _Version(new), revision

    def behind(self, before: Result, after: Result) -> tuple[str, ...]:
        """The edited lines that the item uses now or, failing any, those that it used to."""
        if now := self._new.used_and_not_in(self._old, after):
            return tuple(f"edited:  {position}" for position in now)
        gone = self._old.used_and_not_in(self._new, before)
        return tuple(f"edited or removed: {position} at {self._revision}" for position in gone)


class _Version:
    def __init__(self, sources: Sources) -> None:
        self._by_line: dict[str, list[_Traced]] = {}
        self._relations: dict[tuple[str, str], list[Clause]] = {}
        self._contents: set[tuple[str, _Traced]] = set()
        files = sources.below("grammars", "transfer")
        clauses = select(files, Clause)
        statements: list[_Traced] = [*select(files, Rule), *select(files, Entry), *select(files, Correspondence)]
        statements += select(files, Rewording)
        for statement in [*statements, *clauses]:
            self._by_line.setdefault(str(statement.position), []).append(statement)
            self._contents.add(_content(statement))
        for clause in clauses:
            self._relations.setdefault((_folder(clause), clause.name), []).append(clause)

    def used_and_not_in(self, other: "_Version", result: Result) -> list[Position]:
        used = [statement for line in result.used or () for statement in self._by_line.get(line, ())]
        # The list grows as it is read, to take in the relations that relations call.
        for statement in used:
            for name in () if isinstance(statement, Correspondence | Rewording) else _called(statement.goals):
                used += [clause for clause in self._relations.get((_folder(statement), name), ()) if clause not in used]
        return sorted({statement.position for statement in used if _content(statement) not in other._contents})


def _folder(statement: _Traced) -> str:
    """The language, or the pair of languages."""
    return statement.position.file.split("/")[1]


def _content(statement: _Traced) -> tuple[str, _Traced]:
    return _folder(statement), replace(statement, position=_NOWHERE)


def _called(goals: Goals) -> Iterator[str]:
    for goal in goals:
        if isinstance(goal, Call):
            yield goal.name
        elif isinstance(goal, Disjunction):
            for branch in goal.branches:
                yield from _called(branch)
