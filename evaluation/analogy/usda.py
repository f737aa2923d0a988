"""The USDA sentences that the shipped base is learnt from and measured on. They are not in this repository."""

import hashlib
import re
from pathlib import Path

SETS = ("en-livestock.tsv", "en-crops.tsv")


def key(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def sentences(folder: Path, held_out: bool) -> list[str]:
    """Those of a quarter of the reports, or those of the rest, in a fixed random order.

    Reports repeat sentences with new figures. Such repeats count once, and never on the learning side if held out.
    """
    sides: dict[bool, dict[str, str]] = {True: {}, False: {}}
    for name in SETS:
        if not (folder / name).is_file():
            raise SystemExit(f"{folder} has no {name}.")
        for row in (folder / name).read_text(encoding="utf-8").splitlines()[1:]:
            report, text = row.split("\t")
            is_held_out = hashlib.sha256(report.encode()).digest()[-1] % 4 == 0
            sides[is_held_out][re.sub(r"\d+", "0", text)] = text
    return sorted((text for shape, text in sides[held_out].items() if held_out or shape not in sides[True]), key=key)
