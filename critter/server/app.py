"""The application: its routes, its error answers, and the headers of every answer."""

import mimetypes
from collections.abc import Mapping
from importlib.metadata import version
from ipaddress import ip_address
from typing import Any

from fastapi import FastAPI, Request
from fastapi.responses import JSONResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from critter.errors import CritterError, InputError
from critter.server import api, page
from critter.server.gate import Gate, Settings
from critter.server.service import Service

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"no-referrer"),
    (b"cache-control", b"no-store"),
]
_NOT_LOCAL = "without an API key, this server answers only requests addressed to localhost or a loopback address."


def create_app(service: Service, settings: Settings) -> FastAPI:
    # FastAPI's pages of documentation are off, since they load scripts from elsewhere.
    app = FastAPI(
        title="Critter",
        summary="Translates agricultural market reports.",
        version=version("critter"),
        docs_url=None,
        redoc_url=None,
    )
    gate = Gate(settings)
    app.include_router(api.router(service, gate))
    app.include_router(page.router(service, gate))
    # The Windows registry may call scripts plain text, which a browser will not run.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/page/static", StaticFiles(directory=page.STATIC))
    for kind in (HTTPException, CritterError, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _explain)
    app.add_middleware(_Guard, local_only=settings.local_only)
    return app


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or host.endswith(".localhost") or ip_address(host).is_loopback
    except ValueError:
        return False


class _Guard:
    def __init__(self, app: ASGIApp, local_only: bool) -> None:
        self._app, self._local_only = app, local_only

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        request = Request(scope)
        refused = self._local_only and not is_loopback(_host_name(request))
        await (_error(request, 403, _NOT_LOCAL) if refused else self._app)(scope, receive, with_headers)


def _host_name(request: Request) -> str:
    host = request.headers.get("host", "localhost").lower()
    return host[1:].partition("]")[0] if host.startswith("[") else host.partition(":")[0]


async def _explain(request: Request, error: Exception) -> JSONResponse:
    if isinstance(error, HTTPException):
        return _error(request, error.status_code, error.detail, error.headers)
    if isinstance(error, InputError | ClientDisconnect):
        return _error(request, 400, str(error))
    if isinstance(error, CritterError):
        return _error(request, 503, str(error))
    return _error(request, 500, "the server failed on this request; its log has the cause.")


def _error(request: Request, status: int, message: str, headers: Mapping[str, str] | None = None) -> JSONResponse:
    content: dict[str, Any] = {"error": message}
    if (request.method, request.scope["path"]) == ("GET", "/translate"):
        content |= {"responseData": None, "responseDetails": message, "responseStatus": status}
    return JSONResponse(content, status, headers)
