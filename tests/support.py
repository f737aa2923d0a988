"""What several test modules need."""

import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from critter.lkb.descriptions import TypeSystem
from critter.lkb.hierarchy import Hierarchy
from critter.lkb.relations import Relations
from critter.notation.reader import read
from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from critter.pipeline.grammar import Grammar
from critter.pipeline.segments import translate_segment

ROOT = Path(__file__).parent.parent
TOY = ROOT / "tests" / "toy"


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


class Folder:
    """A grammar folder that a test edits."""

    def __init__(self, path):
        self.path = path

    def replace(self, name, old, new):
        text = (self.path / name).read_text(encoding="utf-8")
        assert old in text
        (self.path / name).write_text(text.replace(old, new, 1), encoding="utf-8")

    def append(self, name, statement):
        """Add to a file, and return the place of the new line as an error would name it."""
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        text = path.read_text(encoding="utf-8") if path.exists() else ""
        path.write_text(f"{text}{statement}\n", encoding="utf-8")
        return f"{name}:{len(text.splitlines()) + 1}"

    def grammar(self):
        return Grammar(self.path)


def python(*arguments, stdin=""):
    """Run Python in a process of its own."""
    done = subprocess.run(
        [sys.executable, *map(str, arguments)], input=stdin, capture_output=True, encoding="utf-8", cwd=ROOT
    )
    return Outcome(done.returncode, done.stdout, done.stderr)


def type_system(types, clauses=""):
    declared = [declaration for declaration in read(types, "test.types") if declaration.keyword != "psort"]
    return TypeSystem(Hierarchy(declared), Relations(read(clauses, "test.rules")))


def goals(text):
    return read(f"fact() {{ {text} }}.", "goals.rules")[0].goals


def meaning_of(language, text):
    return Analysis(language, text).readings[0].meaning


def wordings(language, meaning, count=20):
    return [wording.text for wording in Generation(language, meaning, count).wordings]


def translated(grammar, source, text):
    """A segment in the other of English and French."""
    return translate_segment(grammar.direction(source, {"en": "fr", "fr": "en"}[source]), text)


def outline(node, upward=0, seen=None):
    """A meaning in the notation of transfer entries, without attributes. A node met again is *unit."""
    seen = set() if seen is None else seen
    if node in seen:
        return f"*{node.unit}"
    seen.add(node)
    arcs = [f"{n}: {outline(below, 0, seen)}" for n, below in sorted(node.arguments.items()) if n != upward]
    for modifier in node.modifiers:
        number = node.inverse_arc(modifier)
        arcs.append(f"inv-{number}: {outline(modifier, number, seen)}")
    return (node.value or node.unit) + (f"({', '.join(arcs)})" if arcs else "")
