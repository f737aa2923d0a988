"""The report sentences that a base is learnt from and measured on. They are not in this repository."""

import hashlib
import re
from pathlib import Path
from typing import NamedTuple

SETS = ("en-livestock", "en-crops", "en-trading", "fr-livestock", "fr-crops")
# A report goes to one of these by the hash of its name. A sentence that several parts have stays in the first.
_QUARTERS = ("test", "tuning", "base", "base")
_MONTH = re.compile(
    "january|february|march|april|may|june|july|august|september|october|november|december|"
    "janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre"
)


class Sentence(NamedTuple):
    """A sentence, and the set and the report that it comes from."""

    text: str
    set: str
    report: str

    @property
    def key(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()[:16]

    @property
    def language(self) -> str:
        return self.set[:2]

    @property
    def is_public_domain(self) -> bool:
        """Whether the USDA wrote it. The rest is from Reuters and Agreste."""
        return self.language == "en" and not self.report.startswith("reut_")

    @property
    def shape(self) -> tuple[str, ...]:
        """What near-duplicates share: the words, without figures, months, case or punctuation."""
        return tuple(word for word in re.findall(r"[^\W\d]+", self.text.lower()) if not _MONTH.fullmatch(word))

    @property
    def quarter(self) -> int:
        return hashlib.sha256(self.report.encode()).digest()[0] % len(_QUARTERS)


def sentences(folder: Path, part: str) -> list[Sentence]:
    """Those of a part, in the order of their keys, which is random. Near-duplicates count once in all the parts."""
    every = []
    for name in SETS:
        if not (path := folder / f"{name}.tsv").is_file():
            raise SystemExit(f"{folder} has no {path.name}.")
        for row in path.read_text(encoding="utf-8").splitlines()[1:]:
            report, text = row.split("\t")
            every.append(Sentence(text, name, report))
    distinct: dict[tuple[str, ...], Sentence] = {}
    for sentence in sorted(every, key=lambda sentence: (sentence.quarter, sentence.key)):
        distinct.setdefault(sentence.shape, sentence)
    return sorted((found for found in distinct.values() if _QUARTERS[found.quarter] == part), key=lambda s: s.key)
