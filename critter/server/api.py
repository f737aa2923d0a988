"""The public routes, which follow LibreTranslate and Apertium's APy."""

import re
from typing import Any

from fastapi import APIRouter, Request
from pydantic import BaseModel

from critter.documents.html import translate_markup
from critter.documents.scribe import Writer
from critter.errors import InputError
from critter.limits import MAX_ALTERNATIVES
from critter.pipeline.segments import Segment
from critter.server import messages
from critter.server.gate import Gate
from critter.server.service import Rendering, Rewrite, Service, language_name, words_of

_ERRORS: dict[int | str, dict[str, Any]] = {
    400: {"model": messages.Error, "description": "A bad request, or one over a limit on size"},
    403: {"model": messages.Error, "description": "The API key is missing or wrong"},
    429: {"model": messages.Error, "description": "The queue is full"},
}


def router(service: Service, gate: Gate) -> APIRouter:
    routes = APIRouter(generate_unique_id_function=lambda route: route.name)

    @routes.post(
        "/translate",
        responses=_ERRORS,
        response_model_exclude_unset=True,
        openapi_extra=_body(messages.TranslateRequest),
    )
    async def translate(request: Request) -> messages.Translated | messages.TranslatedList:
        """Translate a text or a list of texts, as LibreTranslate does. `segments` gives the status of each sentence."""
        asked = await gate.admit(request, messages.TranslateRequest)
        gate.check_size(*_texts(asked))
        return await gate.run(request, lambda: _answer(service, asked))

    @routes.get("/translate", responses=_ERRORS, openapi_extra=_query(messages.ApertiumRequest))
    async def translate_for_apertium(request: Request) -> messages.ApertiumAnswer:
        """Translate a text, as Apertium's APy does."""
        asked = await gate.admit(request, messages.ApertiumRequest)
        gate.check_size(asked.q)
        route = service.route(*asked.langpair.split("|"))
        [done] = await gate.run(request, lambda: service.render([asked.q], _plain, route, 0))
        data = messages.ApertiumData(translatedText=done.text)
        return messages.ApertiumAnswer(
            responseData=data, responseDetails=None, responseStatus=200, segments=done.segments
        )

    @routes.post("/detect", responses=_ERRORS, openapi_extra=_body(messages.DetectRequest))
    async def detect(request: Request) -> list[messages.Detection]:
        """Each language with its confidence, the likeliest first."""
        asked = await gate.admit(request, messages.DetectRequest)
        gate.check_size(asked.q)
        found = await gate.run(request, lambda: service.confidences(asked.q))
        return [messages.Detection(language=code, confidence=share) for code, share in found.items()]

    # Older clients of LibreTranslate post to it.
    @routes.post("/languages", include_in_schema=False)
    @routes.get("/languages")
    async def languages() -> list[messages.Language]:
        """The languages, and those that each is translated into."""
        return [
            messages.Language(code=code, name=language_name(code), targets=targets)
            for code, targets in service.targets.items()
        ]

    @routes.get("/health")
    async def health() -> messages.Health:
        """Answers at once, however busy the workers are."""
        return messages.Health(status="ok", requests=gate.under_way)

    return routes


def _answer(service: Service, asked: messages.TranslateRequest) -> messages.Translated | messages.TranslatedList:
    texts, target = _texts(asked), service.language(asked.target)
    rewrite: Rewrite = translate_markup if asked.format == "html" else _plain
    columns: dict[str, Any] = {}
    if asked.source == "auto":
        columns["detectedLanguage"] = [_detected(service, words_of(text, rewrite), target) for text in texts]
        sources = [detection.language for detection in columns["detectedLanguage"]]
    else:
        sources = [service.route(asked.source, target).direction.source.name] * len(texts)
    done: dict[str, Rendering] = {}
    for source in dict.fromkeys(sources):
        group = [text for text, language in zip(texts, sources, strict=True) if language == source]
        if source == target:
            reason = f"already in '{target}'"
            renderings = [Rendering(text, [Segment(text, text, "untranslated", (), reason)], []) for text in group]
        else:
            count = min(asked.alternatives, MAX_ALTERNATIVES)
            renderings = service.render(group, rewrite, service.route(source, asked.target), count)
        done.update(zip(group, renderings, strict=True))
    columns["translatedText"] = [done[text].text for text in texts]
    columns["segments"] = [done[text].segments for text in texts]
    if asked.alternatives:
        columns["alternatives"] = [done[text].alternatives for text in texts]
    if isinstance(asked.q, list):
        return messages.TranslatedList(**columns)
    return messages.Translated(**{name: column[0] for name, column in columns.items()})


def _detected(service: Service, text: str, target: str) -> messages.Detection:
    """A text that could be in either language is taken to need translating."""
    found = service.confidences(text)
    candidates = [code for code in found if target in service.targets[code]]
    if not candidates:
        raise InputError(f"this grammar translates nothing into '{target}'.")
    language = max([*candidates, target], key=found.__getitem__)
    return messages.Detection(language=language, confidence=found[language])


def _texts(asked: messages.TranslateRequest) -> list[str]:
    return [asked.q] if isinstance(asked.q, str) else asked.q


def _plain(text: str, writer: Writer) -> str:
    return writer.report(re.sub(r"\r\n?", "\n", text))


def _body(model: type[BaseModel]) -> dict[str, Any]:
    """FastAPI cannot infer a body that comes either as JSON or as a form."""
    kinds = ("application/json", "application/x-www-form-urlencoded", "multipart/form-data")
    content = {kind: {"schema": model.model_json_schema()} for kind in kinds}
    return {"requestBody": {"required": True, "content": content}}


def _query(model: type[BaseModel]) -> dict[str, Any]:
    schema = model.model_json_schema()
    return {
        "parameters": [
            {"name": name, "in": "query", "required": name in schema["required"], "schema": field}
            for name, field in schema["properties"].items()
        ]
    }
