"""What a glossary says, whatever its format."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from critter.text.spelling import folded, normalised


class Term(NamedTuple):
    """`tag` is the language as the file gives it, which may name a locale."""

    text: str
    tag: str
    gender: str = ""


@dataclass
class Concept:
    """Terms that mean the same, by language, the preferred one first. The labels are as the user wrote them."""

    line: int
    terms: dict[str, list[Term]] = field(default_factory=dict)
    kind: str = ""
    type: str = ""


def tidy(text: str) -> str:
    return " ".join(normalised(text).replace("’", "'").replace("ʼ", "'").replace("‑", "-").split())


def label_words(text: str) -> list[str]:
    """The words of a title or a label, without case, accents or punctuation."""
    return re.findall(r"[^\W_]+", folded(tidy(text)))
