"""A grammar as it was at a git revision."""

import subprocess
import tarfile
import tempfile
from io import BytesIO
from pathlib import Path

from critter.errors import InputError, SetupError
from critter.pipeline.grammar import Grammar


def grammar_at(folder: Path, revision: str) -> Grammar:
    """Neither the working tree nor the index is touched."""
    command = ["git", "-C", str(folder), "archive", "--end-of-options", revision, "grammars", "transfer", "semtypes"]
    try:
        done = subprocess.run(command, capture_output=True, check=False)
    except FileNotFoundError:
        raise SetupError("git was not found; it is needed to compare with a revision.") from None
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().removeprefix("fatal: ").partition("\n")[0]
        raise InputError(f"cannot read the grammar in {folder} at revision '{revision}': {cause}")
    with tempfile.TemporaryDirectory(prefix="critter-") as scratch, tarfile.open(fileobj=BytesIO(done.stdout)) as tar:
        for member in tar:
            if member.isfile() and ".." not in Path(member.name).parts and (content := tar.extractfile(member)):
                (path := Path(scratch, member.name)).parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content.read())
        # A grammar reads all its files at once, so the folder can go.
        return Grammar(Path(scratch))
