"""The suites of corpus/ and the examples in grammars/ are tests too."""

pytest_plugins = ["critter.workbench.pytest_plugin"]
