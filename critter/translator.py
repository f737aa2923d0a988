"""The library's front: whole texts in, translations with their statuses out."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from types import TracebackType
from typing import Self

from critter.documents.plain import translate_text
from critter.errors import InputError
from critter.pipeline.grammar import Direction, Grammar
from critter.pipeline.segments import Segment, translate_segment
from critter.text.figures import localise
from critter.text.sentences import split_sentences
from critter.text.spelling import folded, normalised
from critter.text.tokens import tokenise
from critter.workers.runner import LOST, Runner

# Enough of a text to tell its language.
_SAMPLE = 20_000


@dataclass(frozen=True)
class Translation:
    """A translated text, and each of its segments in order."""

    text: str
    segments: tuple[Segment, ...]
    source: str
    target: str


class Translator:
    """Translates with the packaged grammar, or with the one in a folder. Threads may share it.

    `jobs` above 1 translates in that many worker processes, and None in one a core once the input is long.
    `scheduler` is the address of a Dask cluster to use instead. The output is the same in every case.
    """

    def __init__(
        self,
        grammar: str | os.PathLike[str] | None = None,
        *,
        locale: str | None = None,
        jobs: int | None = 1,
        scheduler: str | None = None,
    ) -> None:
        self._grammar = Grammar(None if grammar is None else Path(grammar))
        self._runner = Runner(self._grammar, jobs, scheduler)
        self._locale = locale
        if locale is not None:
            languages = map(self._grammar.language, self._grammar.sources.languages)
            if locale not in (known := [name for language in languages for name in language.tables.locales]):
                raise InputError(f"'{locale}' is not a locale of this grammar, which has {', '.join(known)}.")

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.close()

    def close(self) -> None:
        """End the worker processes, if any. Translating again starts new ones."""
        self._runner.close()

    def translate(self, text: str, source: str | None = None, target: str | None = None) -> Translation:
        """Translate a plain-text report, keeping its layout. A language left out is worked out from the text."""
        direction = self._direction(text, source, target)
        spelling, index = direction.source.spelling, direction.source.tables.index
        segments: list[Segment] = []

        def translate_all(sources: list[str]) -> list[str]:
            segments.extend(self._segments(sources, direction))
            return [segment.target for segment in segments]

        output = translate_text(
            re.sub(r"\r\n?", "\n", text),
            lambda paragraph: split_sentences(paragraph, spelling.abbreviations, spelling.openers, index.is_common),
            translate_all,
            lambda figures: localise(figures, spelling, direction.target.spelling),
        )
        return Translation(output, tuple(segments), direction.source.name, direction.target.name)

    def translate_segments(
        self, segments: Iterable[str], source: str | None = None, target: str | None = None
    ) -> Iterator[Segment]:
        """Translate texts that are each one segment, one at a time. Without `source`, all are read first."""
        if isinstance(segments, str):
            raise InputError("translate_segments takes a list of segments; give one text to translate instead.")
        if source is not None:
            return self._segments(segments, self._direction("", source, target))
        texts = list(segments)
        return self._segments(texts, self._direction("\n".join(texts), None, target))

    def detect(self, text: str) -> str:
        """The language whose lexicon has the most words of the text."""
        return self._likeliest(text, self._grammar.sources.languages)

    def _likeliest(self, text: str, languages: list[str]) -> str:
        sample = normalised(text[:_SAMPLE])

        def known_letters(name: str) -> int:
            language = self._grammar.language(name)
            words = (token for token in tokenise(sample, language.spelling) if token.is_word)
            index = language.tables.index
            return sum(
                token.end - token.start
                for token in words
                if any(key in index.forms or key in index.prefixes for key in map(folded, token.spellings))
            )

        return max(languages, key=known_letters) if len(languages) > 1 else languages[0]

    def _segments(self, texts: Iterable[str], direction: Direction) -> Iterator[Segment]:
        def passed_through(text: str) -> Segment:
            target = localise(text, direction.source.spelling, direction.target.spelling)
            return Segment(text, target, "untranslated", (), LOST)

        return self._runner.map(partial(translate_segment, locale=self._locale), direction, texts, passed_through)

    def _direction(self, text: str, source: str | None, target: str | None) -> Direction:
        if source is None:
            partners = self._grammar.partners(self._grammar.language(target).name) if target else []
            source = self._likeliest(text, partners or self._grammar.sources.languages)
        if target is None:
            if len(partners := self._grammar.partners(self._grammar.language(source).name)) != 1:
                raise InputError(f"name the language to translate '{source}' into.")
            target = partners[0]
        return self._grammar.direction(source, target)
