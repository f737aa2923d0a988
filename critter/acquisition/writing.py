"""Statements as text, and edits of a file that leave its comments and its other statements as they are."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from critter.notation.builder import unit_name
from critter.notation.syntax import Call, Disjunction, Entry, Equation, Goal, Goals, Introduction, Term, TypeTest

HEADER = "%! format 1\n% Your own words. `critter lexicon` keeps the comments that you write here.\n\n"
DELETED = "% deleted: "
_PIECE = re.compile(r'(?P<comment>%[^\n]*)|(?P<end>\.(?=\s|$|%))|"(?:[^"\\\n]|\\.)*"|\S')


class Span(NamedTuple):
    """Where a statement stands in a text, and the comments inside it."""

    start: int
    end: int
    comments: tuple[str, ...]


def spans(text: str) -> list[Span]:
    found, start = [], None
    comments: list[str] = []
    for piece in _PIECE.finditer(text):
        if piece["comment"]:
            comments += [piece[0]] if start is not None else []
            continue
        start = piece.start() if start is None else start
        if piece["end"]:
            found.append(Span(start, piece.end(), tuple(comments)))
            start, comments = None, []
    return found


def appended(text: str, statement: str) -> str:
    return f"{text or HEADER}{'' if text.endswith(chr(10)) or not text else chr(10)}{statement}\n"


def replaced(text: str, number: int, statement: str) -> str:
    start, end, comments = spans(text)[number]
    return text[:start] + "".join(f"{comment}\n" for comment in comments) + statement + text[end:]


def struck_out(text: str, number: int) -> str:
    """The statement becomes a comment, until the file is packed."""
    start, end, comments = spans(text)[number]
    bare = _PIECE.sub(lambda piece: "" if piece["comment"] else piece[0], text[start:end])
    before = "\n" if text[:start].rpartition("\n")[2].strip() else ""
    after = "\n" if text[end:].partition("\n")[0].strip() else ""
    kept = "".join(f"{comment}\n" for comment in comments)
    return f"{text[:start]}{before}{kept}{DELETED}{' '.join(bare.split())}{after}{text[end:]}"


def packed(text: str, keys: Sequence[str]) -> str:
    """Without what was struck out, and sorted by the statements' keys. Each takes along the comments above it."""
    text = "".join(line for line in text.splitlines(keepends=True) if not line.lstrip().startswith(DELETED))
    if not (found := spans(text)) or list(keys) == sorted(keys):
        return text
    header = re.match(r"(?s).*\n[ \t]*\n|%![^\n]*\n|", text[: found[0].start])
    place = header.end() if header else 0
    head, blocks = text[:place], []
    for span in found:
        remark = re.match(r"[ \t]*(?:%[^\n]*)?\n?", text[span.end :])
        end = span.end + (remark.end() if remark else 0)
        blocks.append(text[place:end].strip() + "\n")
        place = end
    order = sorted(range(len(blocks)), key=keys.__getitem__)
    return head + "".join(blocks[number] for number in order) + text[place:]


def word(text: str) -> str:
    # A lone capital would be a variable in a transfer entry.
    return text if re.fullmatch(r"(?![A-Z]\d*$)\w[\w'-]*", text) else _quoted(text)


def entry_text(entry: Entry) -> str:
    if entry.unit is None:
        meaning = ""
    elif entry.type is None:
        meaning = f"= {word(entry.unit)}"
    else:
        meaning = entry.type if entry.unit == unit_name(entry.lemma) else f"{word(entry.unit)}: {entry.type}"
    psorts = f"  < {', '.join(map(word, entry.psorts))}" if entry.psorts else ""
    body = f"  {{ {goals_text(entry.goals)} }}" if entry.goals else ""
    return f"{word(entry.lemma):<23}  {entry.word_class:<19}  {meaning}{psorts}{body}".rstrip() + "."


def pair_text(units: Sequence[str], rare: Sequence[bool]) -> str:
    return " <-> ".join("~" * is_rare + word(unit) for unit, is_rare in zip(units, rare, strict=True)) + "."


def goals_text(goals: Goals) -> str:
    return ", ".join(map(_goal, goals))


def _goal(goal: Goal) -> str:
    match goal:
        case Equation():
            excepted = f" except({', '.join(goal.excepted)})" if goal.excepted is not None else ""
            return f"{goal.left} {goal.operator} {_term(goal.right)}{excepted}"
        case Introduction():
            return f"{goal.feature}: {goal.type}"
        case TypeTest():
            return f"{goal.path} is {'not ' * goal.negated}{'|'.join(goal.types)}"
        case Call():
            return f"{goal.name}({', '.join(map(_term, goal.arguments))})"
        case Disjunction():
            return f"({' ; '.join(map(goals_text, goal.branches))})"


def _term(term: Term) -> str:
    return _quoted(term) if isinstance(term, str) else str(term)


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '\\"') + '"'
