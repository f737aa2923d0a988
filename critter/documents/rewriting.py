"""A whole file translated, in whatever format."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from critter.documents.formats import format_of, rewriter
from critter.documents.scribe import Sampler, Scribe, Writer
from critter.errors import InputError
from critter.pipeline.alignment import Link
from critter.pipeline.grammar import Direction, Language
from critter.pipeline.segments import Segment


@dataclass(frozen=True)
class FileTranslation:
    """A translated file, in the format of its source, and each of its segments in order."""

    data: bytes
    segments: tuple[Segment, ...]
    source: str
    target: str


class Document:
    """A file that has been read through once, so that any fault in it has been raised."""

    def __init__(self, data: bytes, name: str, format: str | None = None, encoding: str | None = None) -> None:
        rewrite = rewriter(format_of(name, format))
        self._rewrite: Callable[[Writer], bytes] = lambda writer: rewrite(data, name, encoding, writer)
        sampler = Sampler()
        self._rewrite(sampler)
        self.text = "\n".join(sampler.texts)
        # The language tags that the file declares, if any.
        self._name, self._declared = name, (sampler.source, sampler.target)

    def languages(self, source: str | None, target: str | None) -> tuple[str | None, str | None]:
        """The languages that were asked for, or else those that the file declares."""
        own_source, own_target = (tag and tag.split("-")[0].lower() for tag in self._declared)
        for side, asked, own in (("source", source, own_source), ("target", target, own_target)):
            if asked and own and asked != own:
                raise InputError(f"{self._name}: its {side} language is '{own}', not '{asked}'.")
        return source or own_source, target or own_target

    def locale(self, target: Language, asked: str | None) -> str | None:
        """The locale that was asked for, or else the one that the file declares, or else the language's first."""
        known = {locale.lower(): locale for locale in target.tables.locales}
        wanted = (tag.lower() for tag in (asked, self._declared[1], *known) if tag)
        return next((known[tag] for tag in wanted if tag in known), None)

    def sources(self, direction: Direction) -> list[str]:
        """The text of each segment, once."""
        return list_sources(direction, self._rewrite)

    def translated(
        self,
        direction: Direction,
        language_tag: str,
        translate: Callable[[Iterable[str]], Iterator[Segment]],
        align: Callable[[str], Sequence[Link]],
    ) -> FileTranslation:
        known = {segment.source: segment for segment in translate(self.sources(direction))}
        scribe = Scribe(direction, language_tag, lambda text: known.get(text) or next(translate([text])), cache(align))
        data = self._rewrite(scribe)
        return FileTranslation(data, tuple(scribe.segments), direction.source.name, direction.target.name)


def list_sources(direction: Direction, rewrite: Callable[[Writer], object]) -> list[str]:
    """Each segment that `rewrite` gives its writer, once."""
    lister = Scribe(direction, direction.target.name, lambda text: Segment(text, text, "untranslated"), lambda _: ())
    rewrite(lister)
    return list(dict.fromkeys(segment.source for segment in lister.segments))
