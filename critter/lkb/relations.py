"""Named relations, expanded where they are called."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count

from critter.errors import GrammarError, Position
from critter.limits import MAX_GOALS, MAX_GRAMMAR_NESTING
from critter.lkb.hierarchy import suggestion
from critter.notation.syntax import Call, Clause, Disjunction, Equation, Goal, Goals, Path, Term, TypeTest

# The goals that the compiler itself understands, with the numbers of arguments that they take.
BUILT_IN = {
    "absent": (1,),
    "avoid": (1,),
    "doubt": (1,),
    "ordered": (3,),
    "means": (2, 3, 4, 5),
    "inflects": (1,),
    "inflects_like": (1,),
    "form": (2,),
    "onset_exception": (0,),
    "usual_onset": (0,),
    "locale": (1,),
    "spelled": (1,),
}


class Relations:
    """The clauses of a language. A relation of several clauses expands to a disjunction."""

    def __init__(self, clauses: Iterable[Clause]) -> None:
        self._clauses: dict[str, list[Clause]] = defaultdict(list)
        for clause in clauses:
            if clause.name in BUILT_IN:
                raise GrammarError(clause.position, f"'{clause.name}' is built in, and cannot be redefined.")
            self._clauses[clause.name].append(clause)
        self._calls = count(1)

    def expand(self, goals: Goals) -> Goals:
        """The goals, with every call of a relation replaced by its definition."""
        return self._expand(goals, (), count(1))

    def _expand(self, goals: Goals, callers: tuple[str, ...], size: Iterator[int]) -> Goals:
        expanded: list[Goal] = []
        for goal in goals:
            if next(size) > MAX_GOALS:
                raise GrammarError(goal.position, f"the relations called here expand to more than {MAX_GOALS:,} goals.")
            if len(callers) > MAX_GRAMMAR_NESTING:
                raise GrammarError(goal.position, f"relations may call each other at most {MAX_GRAMMAR_NESTING} deep.")
            if isinstance(goal, Disjunction):
                branches = tuple(self._expand(branch, callers, size) for branch in goal.branches)
                expanded.append(Disjunction(branches, goal.position, goal.name or "".join(callers[-1:])))
            elif not isinstance(goal, Call):
                expanded.append(goal)
            elif goal.name in BUILT_IN:
                if len(goal.arguments) not in BUILT_IN[goal.name]:
                    raise GrammarError(goal.position, f"'{goal.name}' has the wrong number of arguments.")
                expanded.append(goal)
            else:
                branches = tuple(
                    self._expand(body, (*callers, goal.name), size) for body in self._bodies(goal, callers)
                )
                expanded += branches[0] if len(branches) == 1 else [Disjunction(branches, goal.position, goal.name)]
        return tuple(expanded)

    def _bodies(self, call: Call, callers: tuple[str, ...]) -> list[Goals]:
        if call.name not in self._clauses:
            known = [*self._clauses, *BUILT_IN]
            raise GrammarError(call.position, f"'{call.name}' is not a relation{suggestion(call.name, known)}")
        if call.name in callers:
            raise GrammarError(call.position, f"the relation '{call.name}' calls itself, which would never end.")
        bodies = []
        for clause in self._clauses[call.name]:
            if len(clause.parameters) != len(call.arguments):
                cause = f"'{call.name}' takes {len(clause.parameters)} argument(s), as defined at {clause.position}."
                raise GrammarError(call.position, cause)
            binding = _Binding(dict(zip(clause.parameters, call.arguments, strict=True)), next(self._calls), call)
            bodies.append(binding.goals(clause.goals))
        return bodies


class _Binding:
    """Rewrites a clause's body for one call. Mistakes are then reported at the line of the call."""

    def __init__(self, arguments: dict[str, Term], serial: int, call: Call) -> None:
        self._arguments = arguments
        self._serial = serial
        self._position: Position = call.position

    def goals(self, goals: Goals) -> Goals:
        return tuple(self._goal(replace(goal, position=self._position)) for goal in goals)

    def _goal(self, goal: Goal) -> Goal:
        match goal:
            case Equation():
                return replace(goal, left=self._path(goal.left), right=self._term(goal.right))
            case TypeTest():
                return replace(goal, path=self._path(goal.path))
            case Call():
                return replace(goal, arguments=tuple(map(self._term, goal.arguments)))
            case Disjunction():
                return replace(goal, branches=tuple(map(self.goals, goal.branches)))
        return goal

    def _term(self, term: Term) -> Term:
        if not isinstance(term, Path) or not term.parts[0][0].isupper():
            return term
        variable, *features = term.parts
        value = self._arguments.get(variable, Path((f"{variable}_{self._serial}",)))
        if isinstance(value, Path):
            return Path((*value.parts, *features))
        if features:
            raise GrammarError(self._position, f"the value '{value}' has no feature '{features[0]}'.")
        return value

    def _path(self, path: Path) -> Path:
        term = self._term(path)
        if not isinstance(term, Path):
            raise GrammarError(self._position, f"the value '{term}' is given where a path is needed.")
        return term
