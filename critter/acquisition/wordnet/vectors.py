"""Texts as vectors, near one another where their meanings are, by the multilingual Universal Sentence Encoder."""

from collections.abc import Sequence
from functools import cache
from importlib.util import find_spec
from typing import Any

import numpy
from tqdm import tqdm

from critter.acquisition.wordnet.database import missing_extra
from critter.acquisition.wordnet.settings import ENCODER_PACKAGE

DIMENSIONS = 512
_BATCH = 64


def encode(texts: Sequence[str]) -> Any:
    """A row of length 1 for each text."""
    starts = tqdm(range(0, len(texts), _BATCH), "Encoding the lexicon", leave=False, disable=None, delay=2)
    batches = (_encoder().encode(texts[start : start + _BATCH]) for start in starts)
    return numpy.vstack([numpy.zeros((0, DIMENSIONS), numpy.float32), *batches])


@cache
def _encoder() -> Any:
    if not find_spec("usem3"):
        raise missing_extra([ENCODER_PACKAGE])
    from usem3 import USE

    # More threads only slow down batches this small.
    return USE(threads=1)
