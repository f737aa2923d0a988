"""The tutorial and the README do what they say."""

import os
import re
import shutil
import subprocess
import sys

from tests.support import ROOT


def shell(script, folder):
    done = subprocess.run(
        ["bash", "-c", f'critter() {{ "$PYTHON" -m critter "$@"; }}\n{script}'],
        cwd=folder,
        env=os.environ | {"PYTHON": sys.executable, "PYTHONPATH": str(ROOT)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    return done.returncode, done.stdout


def test_every_step_of_the_tutorial(tmp_path):
    for part in ("grammars", "semtypes", "transfer"):
        shutil.copytree(ROOT / part, tmp_path / part)
    page = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```(sh|console)\n(.*?)```", page, re.DOTALL)
    assert blocks
    for kind, block in blocks:
        if kind == "sh":
            assert shell(block, tmp_path) == (0, "")
        else:
            for line, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.MULTILINE):
                assert shell(line, tmp_path)[1] == shown, line


def test_command_of_the_readme_translates_its_example_in_full(command):
    example = re.search(r"\./run translate (\S+)", (ROOT / "README.md").read_text(encoding="utf-8"))[1]
    outcome = command("translate", "--strict", ROOT / example, grammar=None)
    assert outcome.status == 0, outcome.err
    assert "182,50\xa0$" in outcome.out
