"""Finds a pretrained model: in the user's folder, in Hugging Face's cache, or else by downloading it once."""

import os
import sys
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from critter.acquisition.wordnet.database import missing_extra
from critter.errors import SetupError

_PACKAGES = ("torch", "transformers")
FOLDER_VARIABLE = "CRITTER_MODELS"


class Model(NamedTuple):
    tokeniser: Any
    network: Any


def require_packages() -> None:
    if missing := [package for package in _PACKAGES if not find_spec(package)]:
        raise missing_extra(missing)


@cache
def load_model(name: str) -> Model:
    require_packages()
    if folder := os.environ.get(FOLDER_VARIABLE):
        return _from_folder(Path(folder).expanduser() / name.split("/")[-1], name)
    try:
        return _open(name, offline=True)
    except (OSError, ValueError):
        print(f"critter: downloading the model {name} from Hugging Face. This happens once.", file=sys.stderr)
    try:
        return _open(name, offline=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise SetupError(
            f"the model {name} cannot be downloaded. Connect to the network once, "
            f"or set {FOLDER_VARIABLE} to a folder that holds a copy of it."
        ) from error


def _from_folder(path: Path, name: str) -> Model:
    problem = f"{path} does not hold the model {name}. Copy it there, or unset {FOLDER_VARIABLE}."
    if not path.is_dir():
        raise SetupError(problem)
    try:
        return _open(str(path), offline=True)
    except (OSError, ValueError, RuntimeError) as error:
        raise SetupError(problem) from error


def _open(source: str, offline: bool) -> Model:
    from transformers import AutoModel, AutoTokenizer, logging

    # It would warn of the layers that are not used here.
    logging.set_verbosity_error()
    logging.disable_progress_bar()
    network = AutoModel.from_pretrained(source, local_files_only=offline, use_safetensors=True)
    return Model(AutoTokenizer.from_pretrained(source, local_files_only=offline), network.eval())
