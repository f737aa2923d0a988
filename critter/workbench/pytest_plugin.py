"""Makes pytest collect each item of a `.suite` file, and each example of a `.rules` file, as a test."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import pytest

from critter.compiler.sources import packaged_folder
from critter.errors import CritterError
from critter.pipeline.grammar import Grammar
from critter.workbench.comparison import Change, accepted_results
from critter.workbench.examples import example_suite
from critter.workbench.profiles import Result
from critter.workbench.runner import Runner
from critter.workbench.suites import SUFFIX, Item, read_suite


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    return _File.from_parent(parent, path=file_path) if file_path.suffix in (SUFFIX, ".rules") else None


@cache
def _runner(folder: Path) -> Runner:
    return Runner(Grammar(folder), count_readings=False)


class _File(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        """Each file is run on the nearest grammar folder above it."""
        folder = next((above for above in self.path.parents if (above / "grammars").is_dir()), packaged_folder())
        try:
            runner = _runner(folder)
            if self.path.suffix == SUFFIX:
                suite = read_suite(self.path, runner.grammar)
                items = suite.items
            else:
                suite = example_suite(runner.grammar.sources, folder / "corpus")
                items = [item for item in suite.items if folder / item.position.file == self.path]
            accepted = accepted_results(suite)
        except CritterError as error:
            raise self.CollectError(str(error)) from None
        for item in items:
            old = accepted.get((suite.name, item.name))
            yield _Test.from_parent(self, name=item.name, runner=runner, suite=suite.name, item=item, old=old)


class _Test(pytest.Item):
    def __init__(self, *, runner: Runner, suite: str, item: Item, old: Result | None, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._runner, self._suite, self._item, self._old = runner, suite, item, old

    def runtest(self) -> None:
        try:
            change = Change(self._old, self._runner.run(self._suite, self._item), self._item)
        except CritterError as error:
            raise pytest.fail.Exception(str(error), pytrace=False) from None
        if change.is_regression:
            pytest.fail("\n".join([f"{self._item.position}: {change.verdict}", *change.details()]), pytrace=False)
        if change.new.failure:
            pytest.xfail(change.new.failure)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self._item.position.line - 1, self.name
