"""The translator as the server uses it: a locale for each request, and all grammar work in worker processes."""

import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextvars import ContextVar
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from babel import Locale, UnknownLocaleError
from babel.core import get_global

from critter.documents.rewriting import Document, list_sources
from critter.documents.scribe import Sampler, Scribe, Writer
from critter.errors import CritterError, InputError
from critter.pipeline.alignment import Link, align
from critter.pipeline.grammar import Direction
from critter.pipeline.segments import Segment, passed_through, translate_segment
from critter.server import jobs
from critter.translator import Translator
from critter.workers.jobs import Job, Result
from critter.workers.runner import LOST, Runner

# Set, for the thread that works on a request, once its client has gone.
abandoned: ContextVar[threading.Event | None] = ContextVar("abandoned", default=None)

# Puts a text through a writer, as plain text or as markup.
Rewrite = Callable[[str, Writer], str]


class Route(NamedTuple):
    """A direction, and the variety of its target language."""

    direction: Direction
    locale: str | None


class Rendering(NamedTuple):
    """One text translated."""

    text: str
    segments: list[Segment]
    alternatives: list[str]


class Service(Translator):
    """Threads may share it. Even one job runs in a worker, so that no sentence can end the server."""

    def __init__(
        self, grammar: Path | None = None, *, locale: str | None = None, glossary: Path | None = None, jobs: int = 1
    ) -> None:
        super().__init__(grammar, locale=locale, glossary=glossary)
        self._runner = Runner(self._grammar, jobs, apart=True)
        names = self._grammar.sources.languages
        self.targets = {name: self._grammar.partners(name) for name in names}
        self.locales = {name: list(self._grammar.language(name).tables.locales) for name in names}
        # A mistake in the grammar is reported now, not to the first client.
        for source, targets in self.targets.items():
            for target in targets:
                self._grammar.direction(source, target)

    def language(self, tag: str) -> str:
        """The language of a tag such as fr, fr-CA, fr_CA or fra."""
        code = _canonical(tag).partition("-")[0]
        if code not in self.targets:
            code = get_global("language_aliases").get(code, code)
        if code not in self.targets:
            raise InputError(f"{tag!r:.40} is not supported; the languages are {', '.join(self.targets)}.")
        return code

    def route(self, source: str, target: str) -> Route:
        """A region that the grammar does not tell apart gets the default variety."""
        direction = self._grammar.direction(self.language(source), self.language(target))
        known = {_canonical(locale): locale for locale in self.locales[direction.target.name]}
        wanted = (_canonical(tag) for tag in (target, self._locale, *known) if tag)
        return Route(direction, next((known[tag] for tag in wanted if tag in known), None))

    def confidences(self, text: str) -> dict[str, float]:
        """The percentage of the text's letters that are in words of each language, the likeliest first."""
        shares = {name: round(100 * self._known_share(text, name), 1) for name in self.targets}
        return dict(sorted(shares.items(), key=lambda pair: -pair[1]))

    def segments(self, texts: Iterable[str], route: Route) -> list[Segment]:
        lost = partial(passed_through, route.direction, reason=LOST)
        return list(self._map(partial(translate_segment, locale=route.locale), route, texts, lost))

    def wordings(self, texts: Iterable[str], route: Route, count: int) -> list[list[str]]:
        job = partial(jobs.other_wordings, count=count, locale=route.locale)
        return list(self._map(job, route, texts, lambda _: []))

    def inspect(self, text: str, route: Route) -> jobs.Inspection:
        job = partial(jobs.inspect, locale=route.locale)
        return next(self._map(job, route, [text], lambda _: jobs.Inspection(explanation=[LOST])))

    def render(self, texts: Sequence[str], rewrite: Rewrite, route: Route, alternatives: int) -> list[Rendering]:
        """The segments of all the texts are translated together, so that every worker has some."""
        sources = list_sources(route.direction, lambda lister: [rewrite(text, lister) for text in texts])
        known = dict(zip(sources, self.segments(sources, route), strict=True))
        others = dict(zip(sources, self.wordings(sources, route, alternatives), strict=True)) if alternatives else {}
        links = cache(partial(self._links, route))

        def written(text: str, edits: Mapping[str, str]) -> tuple[str, list[Segment]]:
            translate = self._lookup(route, known, edits)
            tag = route.locale or route.direction.target.name
            scribe = Scribe(route.direction, tag, translate, lambda source: () if source in edits else links(source))
            return rewrite(text, scribe), scribe.segments

        renderings = []
        for text in texts:
            output, segments = written(text, {})
            choices = {segment.source: others.get(segment.source, []) for segment in segments}
            variants = [
                written(text, {source: found[rank] for source, found in choices.items() if rank < len(found)})[0]
                for rank in range(max(map(len, choices.values()), default=0))
            ]
            renderings.append(Rendering(output, segments, variants))
        return renderings

    def document_route(self, document: Document, source: str | None, target: str | None, locale: str | None) -> Route:
        direction = self._direction(document.text, *document.languages(source, target))
        return Route(direction, document.locale(direction.target, locale or self._locale))

    def write(self, document: Document, route: Route, known: Mapping[str, Segment], edits: Mapping[str, str]) -> bytes:
        """The document with translations that are already made, and the user's edits in the place of some."""
        translate = self._lookup(route, known, edits)
        return document.translated(
            route.direction,
            route.locale or route.direction.target.name,
            lambda texts: map(translate, texts),
            lambda source: () if source in edits else self._links(route, source),
        ).data

    def _lookup(self, route: Route, known: Mapping[str, Segment], edits: Mapping[str, str]) -> Callable[[str], Segment]:
        def translate(source: str) -> Segment:
            segment = known.get(source) or self.segments([source], route)[0]
            return Segment(source, edits[source], segment.status) if source in edits else segment

        return translate

    def _links(self, route: Route, text: str) -> list[Link]:
        return next(self._map(partial(align, locale=route.locale), route, [text], lambda _: []))

    def _map(
        self, job: Job[str, Result], route: Route, texts: Iterable[str], lost: Callable[[str], Result]
    ) -> Iterator[Result]:
        return self._runner.map(job, route.direction, _while_wanted(texts), lost)


def language_name(code: str) -> str:
    try:
        return Locale.parse(code).english_name or code
    except (UnknownLocaleError, ValueError):
        return code


def words_of(text: str, rewrite: Rewrite) -> str:
    """The text without its markup."""
    sampler = Sampler()
    rewrite(text, sampler)
    return "\n".join(sampler.texts)


def _while_wanted(texts: Iterable[str]) -> Iterator[str]:
    gone = abandoned.get()
    for text in texts:
        if gone and gone.is_set():
            raise CritterError("the client has gone.")
        yield text


def _canonical(tag: str) -> str:
    return tag.strip().lower().replace("_", "-")
