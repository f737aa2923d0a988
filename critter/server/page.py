"""The routes of the web page. They are private: they change with the page, and are left out of the OpenAPI description.

The server keeps nothing between requests. The page has a document read into segments, has those translated a few at a
time, and sends the document back with them to be written.
"""

from pathlib import Path
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse
from pydantic import Base64Bytes, BaseModel

from critter.documents.formats import FORMATS, format_of
from critter.documents.rewriting import Document
from critter.errors import InputError
from critter.limits import MAX_ALTERNATIVES, MAX_UPLOAD_BYTES
from critter.pipeline.segments import Segment
from critter.server.gate import Gate
from critter.server.jobs import Inspection
from critter.server.service import Route, Service

STATIC = Path(__file__).parent / "static"
# A document comes back with its text as source, as translation and as edited, and the fields around each segment.
_TEXTS_A_DOCUMENT = 8


class _Upload(BaseModel):
    name: str
    data: Base64Bytes
    source: str | None = None
    target: str | None = None
    locale: str | None = None


class _Finished(_Upload):
    segments: list[Segment]
    edits: dict[str, str]


class _Languages(BaseModel):
    source: str
    target: str
    locale: str | None = None


class _Batch(_Languages):
    texts: list[str]


class _Sentence(_Languages):
    text: str


def router(service: Service, gate: Gate) -> APIRouter:
    routes = APIRouter(include_in_schema=False)
    max_bytes = MAX_UPLOAD_BYTES * 4 // 3 + _TEXTS_A_DOCUMENT * gate.settings.max_text_bytes

    def opened(upload: _Upload) -> tuple[Document, Route]:
        if len(upload.data) > MAX_UPLOAD_BYTES:
            raise InputError(f"{upload.name}: the file is over {MAX_UPLOAD_BYTES:,} bytes.")
        document = Document(upload.data, upload.name)
        gate.check_size(document.text)
        return document, service.document_route(document, upload.source, upload.target, upload.locale)

    def route_of(asked: _Languages, *texts: str) -> Route:
        gate.check_size(*texts)
        return service.route(asked.source, asked.locale or asked.target)

    @routes.api_route("/", methods=["GET", "HEAD"])
    async def page() -> FileResponse:
        return FileResponse(STATIC / "index.html")

    @routes.get("/page/settings")
    async def settings() -> dict[str, Any]:
        return {
            "targets": service.targets,
            "locales": [locale for locales in service.locales.values() for locale in locales],
            "extensions": [extension for kind in FORMATS.values() for extension in kind.extensions],
            "needsKey": bool(gate.settings.api_key),
            "maxBytes": MAX_UPLOAD_BYTES,
        }

    @routes.post("/page/read")
    async def read(request: Request) -> dict[str, Any]:
        upload = await gate.admit(request, _Upload, max_bytes)

        def listed() -> dict[str, Any]:
            document, (direction, locale) = opened(upload)
            languages = {"source": direction.source.name, "target": direction.target.name, "locale": locale}
            confidences = service.confidences(document.text)
            return {"languages": languages, "confidences": confidences, "texts": document.sources(direction)}

        return await gate.run(request, listed)

    @routes.post("/page/translate")
    async def translate(request: Request) -> list[Segment]:
        batch = await gate.admit(request, _Batch)
        return await gate.run(request, lambda: service.segments(batch.texts, route_of(batch, *batch.texts)))

    @routes.post("/page/wordings")
    async def wordings(request: Request) -> list[str]:
        asked = await gate.admit(request, _Sentence)
        route = route_of(asked, asked.text)
        return await gate.run(request, lambda: service.wordings([asked.text], route, MAX_ALTERNATIVES)[0])

    @routes.post("/page/inspect")
    async def inspect(request: Request) -> Inspection:
        asked = await gate.admit(request, _Sentence)
        return await gate.run(request, lambda: service.inspect(asked.text, route_of(asked, asked.text)))

    @routes.post("/page/write")
    async def write(request: Request) -> Response:
        done = await gate.admit(request, _Finished, max_bytes)
        known = {segment.source: segment for segment in done.segments}
        # A line end would break a table, and an empty edit would drop a sentence.
        edits = {source: " ".join(text.strip().splitlines()) for source, text in done.edits.items() if text.strip()}
        data = await gate.run(request, lambda: service.write(*opened(done), known, edits))
        return Response(data, media_type=format_of(done.name).media_type, headers={"Content-Disposition": "attachment"})

    return routes
