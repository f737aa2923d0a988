import io
import shutil
import sys

import pytest
from hypothesis import settings

from critter import Translator
from critter.cli.main import main
from critter.pipeline.grammar import Grammar
from tests.support import TOY, Folder, Outcome

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def cache_folder(tmp_path_factory):
    """One cache for the whole run, apart from the user's."""
    folder = tmp_path_factory.mktemp("cache")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CRITTER_CACHE", str(folder))
        yield folder


@pytest.fixture(scope="session")
def toy(cache_folder):
    return Grammar(TOY)


@pytest.fixture(scope="session")
def shipped(cache_folder):
    return Grammar()


@pytest.fixture(scope="session")
def toy_translator(cache_folder):
    return Translator(TOY)


@pytest.fixture
def toy_copy(tmp_path):
    """The toy grammar, to be edited."""
    return Folder(shutil.copytree(TOY, tmp_path / "toy"))


@pytest.fixture
def command(capsys, monkeypatch):
    """Runs `critter` in this process; with the toy grammar, unless another is named or `grammar` is None."""

    def run(name, *arguments, stdin="", grammar=TOY):
        data = stdin if isinstance(stdin, bytes) else stdin.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        try:
            status = main([name, *(["--grammar", str(grammar)] if grammar else []), *map(str, arguments)])
        except SystemExit as stop:
            status = stop.code
        return Outcome(status, *capsys.readouterr())

    return run
