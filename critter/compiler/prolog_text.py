"""Writing Prolog."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache

_PLAIN_ATOM = re.compile(r"[a-z][a-zA-Z0-9_]*")
_QUOTED_OR_VARIABLE = re.compile(r"'(?:[^'\\]|\\.)*'|\"[^\"]*\"|\b([A-Z]\w*)")


@lru_cache(maxsize=16384)
def atom(name: str) -> str:
    if _PLAIN_ATOM.fullmatch(name):
        return name
    return "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'"


def string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', "\\x22\\") + '"'


def listed(items: Iterable[object]) -> str:
    return "[" + ", ".join(map(str, items)) + "]"


def type_set(types: Iterable[str]) -> str:
    """Semantic types as one atom, which critter_typing takes apart only the first time that it tests against it."""
    return atom("|".join(types))


def clause(head: str, goals: Sequence[str] = ()) -> str:
    """A clause, with the variables that occur once made anonymous."""
    text = head + (" :-\n    " + ",\n    ".join(goals) if goals else "") + "."
    counts = Counter(match[1] for match in _QUOTED_OR_VARIABLE.finditer(text))
    return _QUOTED_OR_VARIABLE.sub(lambda match: "_" if match[1] and counts[match[1]] == 1 else match[0], text)


def disjunction(branches: Iterable[Sequence[str]]) -> str:
    return "(   " + "\n    ;   ".join(",\n        ".join(branch) or "true" for branch in branches) + "\n    )"


def program(module: str, purpose: str, defined: Sequence[str], imported: Sequence[str], clauses: Iterable[str]) -> str:
    """A module. Each predicate in `defined` exists even where the grammar gives it no clause."""
    lines = [
        f"% {purpose}",
        f":- module({atom(module)}, []).",
        ":- encoding(utf8).",
        ":- set_prolog_flag(optimise, true).",
        ":- style_check(-singleton), style_check(-no_effect), style_check(-var_branches).",
        f":- discontiguous {', '.join(defined)}.",
        *(f":- import({predicate})." for predicate in imported),
    ]
    return "\n".join(lines) + "\n\n" + "\n".join(clauses) + "\n"
