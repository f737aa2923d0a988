"""Surface trees."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from critter.compiler.tables import RuleShape
from critter.errors import Position
from critter.semantics.graph import Meaning


@dataclass(slots=True)
class Tree:
    """A phrase, or a leaf: a word, a terminal (which has no category) or a trace (which has no text)."""

    category: str
    text: str = ""
    children: list["Tree"] = field(default_factory=list)
    # The rule or entry behind it, and the lexical rules that derived the entry.
    position: Position | None = None
    lexical_rules: tuple[str, ...] = ()
    # The node that a word expresses, and the characters that it was read from.
    node: Meaning | None = field(default=None, compare=False)
    span: range = range(0)
    # In a wording: the numbers of a word and its cell, or of a rule's variant and the branch taken at each choice.
    steps: tuple[int, ...] = field(default=(), compare=False)

    @property
    def is_trace(self) -> bool:
        return not self.children and not self.text

    def walk(self) -> Iterator["Tree"]:
        waiting = [self]
        while waiting:
            yield (tree := waiting.pop())
            waiting += tree.children[::-1]

    def lines(self, branch: str = "", stem: str = "") -> Iterator[str]:
        """The tree, drawn with one phrase or word a line."""
        label = f"{self.category} {'(trace)' if self.is_trace else self.text}".strip()
        yield branch + label
        for child in self.children:
            last = child is self.children[-1]
            yield from child.lines(stem + ("└─ " if last else "├─ "), stem + ("   " if last else "│  "))


def phrase(shape: RuleShape, daughters: list[Tree]) -> Tree:
    """The tree of a rule over its daughters, with its trace put back among them."""
    if len(daughters) == len(shape.parts):
        return Tree(shape.category, "", daughters, shape.position)
    remaining = iter(daughters)
    children = [Tree(part.text) if part.kind == "trace" else next(remaining) for part in shape.parts]
    return Tree(shape.category, "", children, shape.position)
