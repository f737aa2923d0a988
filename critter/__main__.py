"""Runs the command line as `python -m critter`."""

import sys

from critter.cli.main import main

sys.exit(main())
