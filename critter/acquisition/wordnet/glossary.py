"""Definitions in a language other than WordNet's, from the package that the language's settings name."""

import gzip
import re
import zlib
from functools import cache
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path

from critter.acquisition.wordnet.database import missing_extra
from critter.acquisition.wordnet.settings import language_settings
from critter.acquisition.wordnet.terms import Term, rewritten
from critter.errors import SetupError

_SENSES_USED = 6


class Glossary:
    """Empty for a language that names no package."""

    def __init__(self, language: str) -> None:
        self._settings = language_settings(language)
        self._articles = _articles(*self._settings.glossary) if self._settings.glossary else {}

    def definitions(self, term: Term) -> tuple[str, list[str]]:
        """The most of a term that is defined, and its first senses."""
        for text in (term.text, term.text.lower(), term.head):
            for lemma in (text, *rewritten(text, self._settings.plurals)):
                if senses := [found for sense in self._senses(lemma) for found in self._followed(sense)]:
                    return lemma, senses[:_SENSES_USED]
        return "", []

    def _senses(self, lemma: str) -> list[str]:
        return [sense for sense in self._articles.get(lemma.replace("'", "’"), "").split(" | ") if sense]

    def _followed(self, sense: str) -> list[str]:
        """A sense that only names another spelling or a synonym stands for that word's senses."""
        reference = re.fullmatch(self._settings.cross_reference, sense)
        return (reference and self._senses(reference[1])) or [sense]


@cache
def _articles(package: str, file: str) -> dict[str, str]:
    try:
        path = Path(str(distribution(package).locate_file(file)))
    except PackageNotFoundError:
        raise missing_extra([package]) from None
    try:
        lines = gzip.decompress(path.read_bytes()).decode().split("\n")
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise SetupError(f"the definitions in {path} cannot be read ({error}); install {package} again.") from error
    return dict(line.partition("\t")[::2] for line in lines)
