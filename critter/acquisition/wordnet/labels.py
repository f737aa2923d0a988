"""Concepts whose right synsets are known, for measuring the mapper and fitting its weights."""

from typing import NamedTuple

from critter.acquisition.wordnet.concepts import Taxonomy
from critter.acquisition.wordnet.heuristics import Scores
from critter.acquisition.wordnet.mapper import Mapper, Match, ranked
from critter.errors import InputError
from critter.lkb.hierarchy import suggestion

FORMAT = "# format 1"
_NO_SYNSET = "-"


class Case(NamedTuple):
    """A concept's scored candidates and the names of its right synsets, best first. A gap in WordNet has none."""

    name: str
    is_type: bool
    matches: tuple[Match, ...]
    right: tuple[str, ...]

    def is_solved_by(self, weights: Scores) -> bool:
        return ranked(self.matches, weights)[0].synset.name in self.right


def read_cases(text: str, origin: str, taxonomy: Taxonomy, mapper: Mapper) -> list[Case]:
    """One case for each line: a concept, its type where it is a word, and its synsets, with tabs between."""
    lines = text.splitlines()
    if not lines or lines[0].strip() != FORMAT:
        raise InputError(f"{origin}:1: a file of labels opens with the line '{FORMAT}'.")
    return [
        _case(line, f"{origin}:{number}", taxonomy, mapper)
        for number, line in enumerate(lines, 1)
        if line.strip() and not line.startswith("#")
    ]


def _case(line: str, position: str, taxonomy: Taxonomy, mapper: Mapper) -> Case:
    columns = [column.strip() for column in line.split("\t")]
    if len(columns) != 3 or not columns[0] or not columns[2]:
        raise InputError(f"{position}: expected a concept, its type or nothing, and its synsets, with tabs between.")
    name, parent, synsets = columns
    if (parent or name) not in (types := taxonomy.types):
        raise InputError(f"{position}: '{parent or name}' is not a semantic type{suggestion(parent or name, types)}")
    matches = mapper.matches(taxonomy.leaf(name, parent) if parent else taxonomy.concept(name))
    right = () if synsets == _NO_SYNSET else tuple(synsets.split())
    if stray := set(right) - {match.synset.name for match in matches}:
        raise InputError(f"{position}: '{min(stray)}' is not a sense of '{name}'.")
    return Case(name, not parent, tuple(matches), right)
