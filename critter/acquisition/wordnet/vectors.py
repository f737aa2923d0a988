"""Texts as vectors, which are near one another where the texts are alike."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy
from tqdm import tqdm

from critter.acquisition.wordnet.models import load_model
from critter.acquisition.wordnet.settings import MEANING_MODEL, USAGE_MODEL

_BATCH = 64
_MOST_TOKENS = 128
_MARK = "\t"
# A word's own vector says most about its type a little below the top layer, and the blank's at the top.
_WORD_LAYERS = slice(7, 12)
_BLANK_LAYERS = slice(10, 13)

# The votes on the part of speech and on the type read many of the same sentences.
_known_usages: dict[str, Any] = {}


def meanings(texts: Sequence[str]) -> Any:
    """A row of length 1 for each text, in any language."""
    return _in_batches(texts, _meanings)


def framed(frame: str, word: str) -> str:
    """A word in a sentence, for `usages`. The frame has {word}, and a {blank} that stands for something like it."""
    return frame.format(word=_MARK + " ".join(word.split()) + _MARK, blank=_MARK)


def usages(sentences: Sequence[str]) -> Any:
    """A row for each framed word: how a masked language model reads the word, and what it expects in the blank."""
    if new := [sentence for sentence in dict.fromkeys(sentences) if sentence not in _known_usages]:
        _known_usages.update(zip(new, _in_batches(new, _usages), strict=True))
    return numpy.array([_known_usages[sentence] for sentence in sentences])


def unit(vectors: Any) -> Any:
    return vectors / numpy.linalg.norm(vectors, axis=1, keepdims=True).clip(1e-6)


def _in_batches(texts: Sequence[str], encode: Callable[[list[str]], Any]) -> Any:
    # Texts of like length need little padding.
    order = sorted(range(len(texts)), key=lambda place: len(texts[place]))
    starts = tqdm(range(0, len(texts), _BATCH), "Encoding the lexicon", leave=False, disable=None, delay=2)
    rows = numpy.vstack([encode([texts[place] for place in order[start : start + _BATCH]]) for start in starts])
    return rows[numpy.argsort(order)]


def _meanings(texts: list[str]) -> Any:
    tokens, layers = _read(MEANING_MODEL, texts)
    return _pooled(layers[-1:], tokens["attention_mask"].numpy())


def _usages(sentences: list[str]) -> Any:
    tokeniser = load_model(USAGE_MODEL).tokeniser
    parts = [sentence.split(_MARK) for sentence in sentences]
    tokens, layers = _read(USAGE_MODEL, [a + word + b + tokeniser.mask_token + c for a, word, b, c in parts])
    spans = numpy.array([[len(before), len(before + word)] for before, word, _, _ in parts])
    offsets = tokens["offset_mapping"].numpy()
    in_word = (offsets[..., 1] > spans[:, :1]) & (offsets[..., 0] < spans[:, 1:])
    in_blank = tokens["input_ids"].numpy() == tokeniser.mask_token_id
    return numpy.hstack([_pooled(layers[_WORD_LAYERS], in_word), _pooled(layers[_BLANK_LAYERS], in_blank)])


def _read(model: str, texts: list[str]) -> tuple[Any, Any]:
    """The tokens, and the vectors of each layer for them."""
    tokeniser, network = load_model(model)
    import torch

    tokens = tokeniser(
        texts, padding=True, truncation=True, max_length=_MOST_TOKENS, return_tensors="pt", return_offsets_mapping=True
    )
    with torch.inference_mode():
        output = network(tokens["input_ids"], tokens["attention_mask"], output_hidden_states=True)
    return tokens, output.hidden_states


def _pooled(layers: Any, chosen: Any) -> Any:
    return unit((sum(layer.numpy() for layer in layers) * chosen[..., None].astype(numpy.float32)).sum(axis=1))
