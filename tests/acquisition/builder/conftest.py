import shlex

import pytest

from tests.support import translated


@pytest.fixture(autouse=True)
def own_words(tmp_path, monkeypatch):
    """The folder that is laid over the packaged grammar."""
    monkeypatch.setenv("CRITTER_LEXICON", str(tmp_path / "words"))
    return tmp_path / "words"


@pytest.fixture
def lexicon(command, toy_copy):
    """Runs a line of `critter lexicon` on a copy of the toy grammar, and checks its exit status."""

    def run(line, status=0, stdin="", grammar=toy_copy.path):
        outcome = command("lexicon", *shlex.split(line), grammar=grammar, stdin=stdin)
        assert outcome.status == status, outcome
        return outcome.out if status == 0 else outcome.out + outcome.err

    return run


@pytest.fixture
def says(toy_copy):
    """The translation, if it is full."""

    def translate(text, source="en"):
        segment = translated(toy_copy.grammar(), source, text)
        return segment.target if segment.status == "full" else None

    return translate


@pytest.fixture
def own(toy_copy):
    return toy_copy.path / "own"
