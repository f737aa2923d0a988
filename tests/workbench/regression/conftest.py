import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest

from critter.cli.main import main

TOY = Path(__file__).parents[2] / "toy"


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


class Bench:
    """A copy of the toy grammar in the working directory. Each edit returns its `file:line`."""

    def __init__(self, folder, capsys):
        self.folder, self._capsys = folder, capsys

    def run(self, command, *arguments):
        status = main([command, "--grammar", str(self.folder), *arguments])
        return Outcome(status, *self._capsys.readouterr())

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def write(self, name, text):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def suite(self, text):
        self.write("corpus/small.suite", text)

    def line_of(self, name, text):
        before, found, _ = self.read(name).partition(text)
        assert found, f"{name} lacks {text!r}"
        line = before.count("\n") + 1
        return f"{name}:{line}"

    def replace(self, name, old, new):
        line = self.line_of(name, old)
        self.write(name, self.read(name).replace(old, new, 1))
        return line

    def append(self, name, text):
        self.write(name, f"{self.read(name)}{text}\n")
        return f"{name}:{len(self.read(name).splitlines())}"

    def commit(self):
        identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
        for arguments in (["init"], ["add", "."], [*identity, "commit", "--no-verify", "-m", "Start"]):
            subprocess.run(["git", *arguments], cwd=self.folder, check=True, capture_output=True)


@pytest.fixture(scope="session")
def bench_cache(tmp_path_factory):
    return tmp_path_factory.mktemp("cache")


@pytest.fixture
def bench(tmp_path, bench_cache, capsys, monkeypatch):
    folder = shutil.copytree(TOY, tmp_path / "grammar")
    monkeypatch.chdir(folder)
    monkeypatch.setenv("CRITTER_CACHE", str(bench_cache))
    return Bench(folder, capsys)
