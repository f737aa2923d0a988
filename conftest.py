"""The suites of corpus/ and the examples in grammars/ are tests too."""

import os
import tempfile

import pytest

pytest_plugins = ["critter.workbench.pytest_plugin"]


def pytest_configure(config: pytest.Config) -> None:
    """No test, and no process that a test starts, reads or writes the user's own words."""
    folder = tempfile.TemporaryDirectory(prefix="critter-words-")
    config.add_cleanup(folder.cleanup)
    os.environ["CRITTER_LEXICON"] = folder.name
