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
from critter.documents.rewriting import Document, FileTranslation
from critter.errors import InputError
from critter.glossary.layer import glossary_layer
from critter.pipeline.alignment import align
from critter.pipeline.grammar import Direction, Grammar
from critter.pipeline.patterns import base_file
from critter.pipeline.segments import Segment, passed_through, translate_segment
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

    `glossary` is a CSV, TSV or TBX file of terms, which win over the built-in ones.
    `analogy` chooses between close readings: a base from `critter analogy learn`, "shipped" (the default) or "none".
    `jobs` above 1 translates in that many worker processes, and None in one a core once the input is long.
    `scheduler` is the address of a Dask cluster to use instead. The output is the same in every case.
    """

    def __init__(
        self,
        grammar: str | os.PathLike[str] | None = None,
        *,
        locale: str | None = None,
        glossary: str | os.PathLike[str] | None = None,
        analogy: str | os.PathLike[str] | None = None,
        jobs: int | None = 1,
        scheduler: str | None = None,
    ) -> None:
        self._grammar = Grammar(None if grammar is None else Path(grammar))
        if glossary is not None:
            sources = self._grammar.sources
            self._grammar = Grammar(sources.under(glossary_layer(Path(glossary), sources, locale)))
        if analogy is not None:
            self._grammar = Grammar(self._grammar.sources.under([base_file(os.fspath(analogy))]))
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

    def translate_file(
        self,
        data: bytes,
        name: str,
        source: str | None = None,
        target: str | None = None,
        *,
        format: str | None = None,
        encoding: str | None = None,
    ) -> FileTranslation:
        """Translate the content of a file, keeping its format: the one given, or else that of the name's extension."""
        document = Document(data, name, format, encoding)
        direction = self._direction(document.text, *document.languages(source, target))
        locale = document.locale(direction.target, self._locale)
        return document.translated(
            direction,
            locale or direction.target.name,
            lambda texts: self._segments(texts, direction, locale),
            lambda text: next(self._runner.map(partial(align, locale=locale), direction, [text], lambda _: [])),
        )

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
        return max(languages, key=partial(self._known_share, text)) if len(languages) > 1 else languages[0]

    def _known_share(self, text: str, name: str) -> float:
        """The share of a text's letters that are in words of a language's lexicon."""
        sample, language = normalised(text[:_SAMPLE]), self._grammar.language(name)
        index = language.tables.index
        known = "".join(
            sample[token.start : token.end]
            for token in tokenise(sample, language.spelling)
            if token.is_word
            and any(key in index.forms or key in index.prefixes for key in map(folded, token.spellings))
        )
        return sum(map(str.isalpha, known)) / max(1, sum(map(str.isalpha, sample)))

    def _segments(self, texts: Iterable[str], direction: Direction, locale: str | None = None) -> Iterator[Segment]:
        job = partial(translate_segment, locale=locale or self._locale)
        return self._runner.map(job, direction, texts, partial(passed_through, direction, reason=LOST))

    def _languages(self, text: str, source: str | None, target: str | None) -> tuple[str, str]:
        direction = self._direction(text, source, target)
        return direction.source.name, direction.target.name

    def _direction(self, text: str, source: str | None, target: str | None) -> Direction:
        if source is None:
            partners = self._grammar.partners(self._grammar.language(target).name) if target else []
            source = self._likeliest(text, partners or self._grammar.sources.languages)
        if target is None:
            if len(partners := self._grammar.partners(self._grammar.language(source).name)) != 1:
                raise InputError(f"name the language to translate '{source}' into.")
            target = partners[0]
        return self._grammar.direction(source, target)
