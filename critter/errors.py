"""The errors that Critter reports to its users."""

from typing import NamedTuple


class Position(NamedTuple):
    """A line of a grammar file."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class CritterError(Exception):
    """Base of every error whose message is meant for the user."""


class InputError(CritterError):
    """A text, meaning or option that cannot be used."""


class SetupError(CritterError):
    """Something that Critter needs is missing from the machine."""


class GrammarError(CritterError):
    """A mistake in a grammar, lexicon, type or transfer file."""

    def __init__(self, position: Position, cause: str) -> None:
        super().__init__(position, cause)
        self.position = position
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.position}: {self.cause}"
