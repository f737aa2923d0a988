"""Finds WordNet's files and opens them with NLTK, which downloads nothing here."""

import io
import os
import warnings
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from critter.errors import SetupError

_EXTRA = ("nltk", "numpy", "scipy")
_FOLDERS = ("/usr/share/wordnet", "/usr/local/WordNet-3.0/dict", "~/nltk_data/corpora/wordnet")
_FILES = [
    *(name for part in ("noun", "verb", "adj", "adv") for name in (f"data.{part}", f"index.{part}", f"{part}.exc")),
    "index.sense",
]
# Debian leaves out the file `lexnames`, which NLTK needs. This is its table, from lexnames(5WN).
_LEXICOGRAPHER_FILES = """
    adj.all adj.pert adv.all noun.Tops noun.act noun.animal noun.artifact noun.attribute noun.body noun.cognition
    noun.communication noun.event noun.feeling noun.food noun.group noun.location noun.motive noun.object noun.person
    noun.phenomenon noun.plant noun.possession noun.process noun.quantity noun.relation noun.shape noun.state
    noun.substance noun.time verb.body verb.change verb.cognition verb.communication verb.competition verb.consumption
    verb.contact verb.creation verb.emotion verb.motion verb.perception verb.possession verb.social verb.stative
    verb.weather adj.ppl
"""


def find_folder() -> Path:
    """The folder named by WNSEARCHDIR, WordNet's own variable, or else the first usual one that is complete."""
    named = os.environ.get("WNSEARCHDIR")
    for folder in (Path(name).expanduser() for name in ([named] if named else _FOLDERS)):
        if all((folder / name).is_file() for name in _FILES):
            return folder.resolve()
    where = f" from {named}, which WNSEARCHDIR names" if named else ""
    raise SetupError(
        f"WordNet 3.0 is missing{where}. On Debian or Ubuntu, run 'apt-get install wordnet-base wordnet-sense-index'; "
        "elsewhere, set WNSEARCHDIR to the folder that holds data.noun and index.sense."
    )


def missing_extra(packages: list[str]) -> SetupError:
    return SetupError(f"WordNet needs {', '.join(packages)}: in Critter's folder, run `pip install '.[wordnet]'`.")


def open_database(folder: Path) -> Any:
    """NLTK's reader of the WordNet in this folder."""
    if missing := [name for name in _EXTRA if not find_spec(name)]:
        raise missing_extra(missing)
    import nltk.data
    from nltk.corpus.reader.wordnet import WordNetCorpusReader, WordNetError

    class Database(WordNetCorpusReader):  # type: ignore[misc]
        def open(self, file: str) -> Any:
            if file == "lexnames":
                return io.StringIO("".join(f"{n} {name} 0\n" for n, name in enumerate(_LEXICOGRAPHER_FILES.split())))
            return super().open(file)

        def map_wn(self, version: str = "wordnet") -> None:
            """Only the multilingual data need a mapping to NLTK's own copy of WordNet."""

    # NLTK reads corpora only from the folders on its data path.
    if str(folder) not in nltk.data.path:
        nltk.data.path.append(str(folder))
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "The multilingual functions")
            return Database(str(folder), None)
    except (WordNetError, OSError, ValueError, StopIteration) as error:
        raise SetupError(f"the WordNet in {folder} cannot be read: {error}") from error
