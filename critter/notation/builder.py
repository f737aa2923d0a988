"""Turns Lark's reductions into statements."""

import re
from dataclasses import replace
from itertools import combinations, product
from typing import Any, NamedTuple

from lark import Token, Transformer, v_args

from critter.errors import GrammarError, Position
from critter.notation import syntax
from critter.notation.syntax import Call, Equation, Goals, Path, Pattern, Symbol, Term

_TRANSFER_VARIABLE = re.compile(r"[A-Z]\d?")


def unit_name(lemma: str) -> str:
    """The semantic unit that a lemma names by default."""
    return re.sub(r"[^\w'-]+", "_", lemma.replace("*", "").replace("’", "'")).strip("_")


class _Bundle(NamedTuple):
    """`X[a = b]`: a path, and the goals on it."""

    path: Path
    goals: Goals


class _Application(NamedTuple):
    """A call, and the goals that its arguments brought in brackets."""

    call: Call
    goals: Goals


class _Daughter(NamedTuple):
    symbol: Symbol
    goals: Goals


def _text(token: Token) -> str:
    return token[1:-1].replace('\\"', '"') if token.type == "STRING" else str(token)


def _path(token: Token) -> Path:
    return Path(tuple(token.split(".")))


def _below(prefix: Path, goal: syntax.Goal) -> syntax.Goal:
    if isinstance(goal, Equation):
        return replace(goal, left=Path(prefix.parts + goal.left.parts))
    if isinstance(goal, syntax.TypeTest):
        return replace(goal, path=Path(prefix.parts + goal.path.parts))
    raise GrammarError(goal.position, "only equations and type tests can stand in square brackets.")


def _optional_variables(pattern: Pattern) -> set[str]:
    own = {pattern.name} if pattern.optional else set()
    return own.union(*(_optional_variables(below) for _, below in pattern.arcs))


def _spelled_out(pattern: Pattern) -> list[Pattern]:
    """The pattern with each choice of its alternative units, the first ones first."""
    below = [[(number, choice) for choice in _spelled_out(node)] for number, node in pattern.arcs]
    names = (pattern.name, *pattern.others)
    return [replace(pattern, name=name, others=(), arcs=arcs) for name in names for arcs in product(*below)]


def _without(pattern: Pattern, variables: tuple[str, ...]) -> Pattern:
    kept = [(number, below) for number, below in pattern.arcs if not (below.optional and below.name in variables)]
    return replace(pattern, arcs=tuple((number, _without(below, variables)) for number, below in kept))


@v_args(inline=True)
class Builder(Transformer[Token, Any]):
    """One method a rule of notation.lark. `file` names the file being read."""

    file = ""

    def _at(self, token: Token) -> Position:
        return Position(self.file, token.line or 0)

    def _tuple(self, *items: Any) -> tuple[Any, ...]:
        return items

    def _texts(self, *tokens: Token) -> tuple[str, ...]:
        return tuple(map(_text, tokens))

    rules = lex = schemas = review = arguments = arcs = attributes = annotations = _tuple
    names = paths = alternatives = words = attribute = _texts

    def types(self, *groups: list[syntax.Statement]) -> tuple[syntax.Statement, ...]:
        return tuple(statement for group in groups for statement in group)

    transfer = types

    def choice(self, *tokens: Token) -> tuple[Token, ...]:
        return tokens

    def parents(self, names: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
        return names, ()

    def members(self, names: tuple[Token, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
        return (), self._texts(*names)

    def declaration(
        self, keyword: Token, names: tuple[str, ...], relatives: Any, note: Token | None, body: Any, defaults: Any
    ) -> list[syntax.Declaration]:
        parents, members = relatives or ((), ())
        rest = (parents, members, _text(note) if note else "", body or (), defaults or (), self._at(keyword))
        return [syntax.Declaration(str(keyword), name, *rest) for name in names]

    def path(self, token: Token) -> Path:
        return _path(token)

    def atoms(self, *tokens: Token) -> syntax.Atoms:
        return syntax.Atoms(self._texts(*tokens))

    def text(self, token: Token) -> str:
        return _text(token)

    def integer(self, token: Token) -> int:
        return int(token)

    def body(self, goals: Goals | None) -> Goals:
        return goals or ()

    def goals(self, *items: syntax.Goal | _Bundle | _Application) -> Goals:
        flat: list[syntax.Goal] = []
        for item in items:
            if isinstance(item, _Application):
                flat += [*item.goals, item.call]
            else:
                flat += item.goals if isinstance(item, _Bundle) else [item]
        return tuple(flat)

    def equation(self, left: Token, right: Term, excepted: tuple[str, ...] | None) -> Equation:
        return Equation(_path(left), "=", right, excepted, self._at(left))

    def operation(self, left: Token, operator: Token, right: Term) -> Equation:
        return Equation(_path(left), str(operator), right, None, self._at(left))

    def introduction(self, feature: Token, type_name: Token) -> syntax.Introduction:
        return syntax.Introduction(str(feature), str(type_name), self._at(feature))

    def test(self, path: Token, negated: Token | None, types: tuple[str, ...]) -> syntax.TypeTest:
        return syntax.TypeTest(_path(path), types, negated is not None, self._at(path))

    def flag(self, name: Token) -> Call:
        return Call(str(name), (), self._at(name))

    def disjunction(self, *branches: Goals) -> syntax.Disjunction:
        return syntax.Disjunction(branches, branches[0][0].position)

    def bundle(self, token: Token, goals: Goals) -> _Bundle:
        return _Bundle(_path(token), tuple(_below(_path(token), goal) for goal in goals))

    def call(self, name: Token, arguments: tuple[Term | _Bundle, ...] | None) -> _Application:
        given = arguments or ()
        terms = tuple(item.path if isinstance(item, _Bundle) else item for item in given)
        goals = tuple(goal for item in given if isinstance(item, _Bundle) for goal in item.goals)
        return _Application(Call(str(name), terms, self._at(name)), goals)

    def _variables(self, call: Call) -> tuple[str, ...]:
        for term in call.arguments:
            if not (isinstance(term, Path) and len(term.parts) == 1 and term.parts[0][0].isupper()):
                raise GrammarError(call.position, f"the argument '{term}' of '{call.name}' must be a variable.")
        return tuple(map(str, call.arguments))

    def daughter(self, mark: Token | None, applied: _Application) -> _Daughter:
        call = applied.call
        if len(call.arguments) != 1:
            raise GrammarError(call.position, f"the non-terminal '{call.name}' takes one argument.")
        return _Daughter(Symbol(call.name, self._variables(call)[0], mark is not None), applied.goals)

    def literal(self, *tokens: Token) -> syntax.Literal:
        return syntax.Literal(self._texts(*tokens))

    def items(self, *parts: Any) -> list[_Daughter | syntax.Literal]:
        return [*parts[0], parts[1]] if len(parts) == 2 else [parts[0]]

    def rule(
        self, head: _Application, moved: _Application | None, items: list[Any], body: Any, notes: tuple[Any, ...]
    ) -> syntax.Rule:
        mother = self.daughter(None, head)
        displaced = self.daughter(None, moved) if moved else None
        inline = [goal for part in (mother, displaced, *items) if isinstance(part, _Daughter) for goal in part.goals]
        return syntax.Rule(
            mother.symbol,
            displaced.symbol if displaced else None,
            tuple(item.symbol if isinstance(item, _Daughter) else item for item in items),
            (*inline, *(body or ())),
            tuple(note.call for note in notes),
            head.call.position,
        )

    def lexical_rule(self, name: Token, left: _Application, right: _Application, body: Any) -> syntax.LexicalRule:
        source, result = self.daughter(None, left), self.daughter(None, right)
        goals = (*source.goals, *result.goals, *(body or ()))
        return syntax.LexicalRule(str(name), source.symbol, result.symbol, goals, self._at(name))

    def clause(self, head: _Application, goals: Goals) -> syntax.Clause:
        return syntax.Clause(head.call.name, self._variables(head.call), head.goals + goals, head.call.position)

    def fact(self, head: _Application, body: Goals | None) -> syntax.Fact:
        return syntax.Fact(head.call, body)

    def typed(self, type_name: Token) -> tuple[None, str]:
        return None, _text(type_name)

    def named(self, unit: Token, type_name: Token) -> tuple[str, str]:
        return _text(unit), str(type_name)

    def synonym(self, unit: Token) -> tuple[str, None]:
        return _text(unit), None

    def entry(self, lemma: Token, word_class: Token, meaning: Any, psorts: Any, body: Any) -> syntax.Entry:
        unit, type_name = (unit_name(meaning[0] or _text(lemma)), meaning[1]) if meaning else (None, None)
        if unit == "" or not _text(lemma).strip():
            raise GrammarError(self._at(lemma), f"{lemma} cannot name a unit; write `unit: TYPE` after its class.")
        parents = tuple(map(unit_name, psorts or ()))
        return syntax.Entry(_text(lemma), str(word_class), unit, type_name, parents, body or (), self._at(lemma))

    def schema(self, predicates: tuple[Token, ...], *rest: Any) -> syntax.Schema:
        *places, doubt = rest
        arguments = tuple(self._texts(*place) for place in places)
        return syntax.Schema(self._texts(*predicates), arguments, int(doubt or 0), self._at(predicates[0]))

    def units(self, *words: Token) -> tuple[Token, ...]:
        if len(words) > 1 and any(map(_TRANSFER_VARIABLE.fullmatch, words)):
            raise GrammarError(self._at(words[0]), "only units can be alternatives; a variable takes `is`.")
        return words

    def kinds(self, negation: Token | None, *words: Token) -> tuple[tuple[str, ...], bool]:
        return tuple(unit_name(_text(word)) for word in words), negation is not None

    def pattern(self, words: tuple[Token, ...], attributes: Any, arcs: Any, kinds: Any) -> tuple[Pattern, Position]:
        name, *others = (unit_name(_text(word)) for word in words)
        is_variable = bool(_TRANSFER_VARIABLE.fullmatch(words[0]))
        types, negated = kinds or ((), False)
        node = Pattern(name, is_variable, attributes or (), arcs or (), types, others=tuple(others), negated=negated)
        return node, self._at(words[0])

    def arc(self, label: Token, mark: Token | None, pattern: tuple[Pattern, Position]) -> tuple[int, Pattern]:
        if mark == "?" and not pattern[0].is_variable:
            raise GrammarError(pattern[1], "only a variable can be optional.")
        return int(label.removeprefix("inv")), replace(pattern[0], optional=mark == "?", absent=mark == "!")

    def side(self, rare: Token | None, pattern: tuple[Pattern, Position]) -> tuple[Pattern, bool, Position]:
        for node in pattern[0].walk():
            if node.absent or node.negated:
                raise GrammarError(pattern[1], "a transfer entry serves both ways, so it takes no `!` and no `is not`.")
            if any(number > 0 and below.optional for number, below in node.arcs):
                raise GrammarError(pattern[1], "only a modifier that is a variable can be optional.")
        return pattern[0], rare is not None, pattern[1]

    def rewording(self, before: tuple[Pattern, Position], context: Any, after: Any) -> syntax.Rewording:
        return syntax.Rewording(before[0], context and context[0], after[0], before[1])

    def correspondence(self, left: Any, right: Any) -> list[syntax.Correspondence]:
        """One entry for each choice of the optional modifiers, and of the alternative units of one side."""
        optional = sorted(_optional_variables(left[0]) | _optional_variables(right[0]))
        omissions = [names for size in range(len(optional) + 1) for names in combinations(optional, size)]
        entries = []
        for names in omissions:
            (one, *other_ones), (two, *other_twos) = (_spelled_out(_without(side[0], names)) for side in (left, right))
            entries.append(syntax.Correspondence((one, two), (left[1], right[1]), left[2]))
            entries += [syntax.Correspondence((other, two), (True, right[1]), left[2]) for other in other_ones]
            entries += [syntax.Correspondence((one, other), (left[1], True), left[2]) for other in other_twos]
        return entries

    def gloss(self, left: Token, right: Token) -> list[syntax.Gloss]:
        return [syntax.Gloss((_text(left), _text(right)), self._at(left))]
