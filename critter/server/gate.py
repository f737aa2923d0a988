"""What a request must pass before it is worked on: the key, the limits on size, and a place in the queue."""

import asyncio
import secrets
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from dataclasses import dataclass
from typing import Any, TypeVar
from urllib.parse import parse_qsl

from fastapi import HTTPException, Request
from pydantic import BaseModel, ValidationError
from starlette.types import Message

from critter.errors import InputError
from critter.limits import MAX_REQUEST_TEXTS
from critter.server.service import abandoned

Model = TypeVar("Model", bound=BaseModel)
Result = TypeVar("Result")

# A character outside the basic plane, escaped in JSON or in a form, takes this many bytes.
_BYTES_A_CHARACTER = 12
_OTHER_FIELDS = 2**16
_MAX_FIELDS = 2 * MAX_REQUEST_TEXTS


class Keyed(BaseModel):
    """A request that can carry the key."""

    api_key: str | None = None


@dataclass(frozen=True)
class Settings:
    """What the command line says of requests."""

    max_characters: int
    max_requests: int
    api_key: str | None = None
    # Whether a request must name this machine, which keeps out a web site that points its own name here.
    local_only: bool = True

    @property
    def max_text_bytes(self) -> int:
        return _BYTES_A_CHARACTER * self.max_characters + _OTHER_FIELDS


class Gate:
    """Used from the event loop only, apart from `check_size`."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.under_way = 0
        self._threads = ThreadPoolExecutor(settings.max_requests, "critter-request")

    def check_key(self, given: str | None) -> None:
        wanted = self.settings.api_key
        if wanted and not given:
            raise HTTPException(403, "this server needs an API key.")
        if wanted and given and not secrets.compare_digest(given.encode(), wanted.encode()):
            raise HTTPException(403, "the API key is wrong.")

    def check_size(self, *texts: str) -> None:
        if len(texts) > MAX_REQUEST_TEXTS:
            raise InputError(f"the request has {len(texts):,} texts; the limit is {MAX_REQUEST_TEXTS:,}.")
        if (length := sum(map(len, texts))) > self.settings.max_characters:
            raise InputError(f"the text has {length:,} characters; the limit is {self.settings.max_characters:,}.")

    async def admit(self, request: Request, model: type[Model], max_bytes: int | None = None) -> Model:
        """The fields of a request, from JSON, a form or the query, if it has the key."""
        body = await self._body(request, max_bytes or self.settings.max_text_bytes)
        kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
        try:
            if kind.endswith("json") or body.lstrip().startswith(b"{"):
                self.check_key(Keyed.model_validate_json(body).api_key or request.query_params.get("api_key"))
                return model.model_validate_json(body)
            pairs = await _multipart(request, body) if kind == "multipart/form-data" else _form(body)
            form = _grouped(_form(request.scope["query_string"])) | _grouped(pairs)
            # Apertium's clients call it `key`.
            self.check_key(Keyed(api_key=form.get("api_key") or form.get("key")).api_key)
            return model.model_validate(form)
        except ValidationError as error:
            raise InputError(_complaint(error, model)) from None

    async def run(self, request: Request, work: Callable[[], Result]) -> Result:
        """Do the work on a thread, if the queue has room. It stops soon after the client goes."""
        if self.under_way >= self.settings.max_requests:
            message = f"the server is busy with {self.under_way} request(s), which is its limit. Try again shortly."
            raise HTTPException(429, message, {"Retry-After": "1"})
        gone = threading.Event()
        context = copy_context()
        context.run(abandoned.set, gone)
        # The body has been read, so the next message is the end of the connection.
        watcher = asyncio.ensure_future(request.receive())
        watcher.add_done_callback(lambda _: gone.set())
        self.under_way += 1
        try:
            return await asyncio.wrap_future(self._threads.submit(context.run, work))
        except asyncio.CancelledError:
            raise HTTPException(503, "the server is stopping.") from None
        finally:
            self.under_way -= 1
            watcher.cancel()

    async def _body(self, request: Request, max_bytes: int) -> bytes:
        body, size = bytearray(), 0
        # The excess is read and dropped: a client that is still sending would see a broken connection, not the answer.
        async for chunk in request.stream():
            size += len(chunk)
            if size <= max_bytes:
                body += chunk
        if size > max_bytes:
            characters = self.settings.max_characters
            raise InputError(
                f"the request is over {max_bytes:,} bytes; the limit on text is {characters:,} characters."
            )
        return bytes(body)


def _form(data: bytes) -> list[tuple[str, Any]]:
    try:
        return parse_qsl(data.decode(), keep_blank_values=True, errors="strict", max_num_fields=_MAX_FIELDS)
    except UnicodeDecodeError:
        raise InputError("the request is not in UTF-8.") from None
    except ValueError:
        raise InputError(f"the request has too many fields; the limit is {MAX_REQUEST_TEXTS:,} texts.") from None


async def _multipart(request: Request, body: bytes) -> list[tuple[str, Any]]:
    async def replay() -> Message:
        return {"type": "http.request", "body": body}

    form = await Request(request.scope, replay).form(max_files=0, max_fields=_MAX_FIELDS, max_part_size=len(body))
    return form.multi_items()


def _grouped(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A field that is repeated is a list."""
    fields: dict[str, list[Any]] = {}
    for name, value in pairs:
        fields.setdefault(name, []).append(value)
    return {name: values if len(values) > 1 else values[0] for name, values in fields.items()}


def _complaint(error: ValidationError, model: type[BaseModel]) -> str:
    first = error.errors()[0]
    if not first["loc"]:
        return f"the request is not a JSON object: {first['msg']}."
    name = str(first["loc"][0])
    if first["type"] == "missing":
        return f"the field '{name}' is missing."
    field = model.model_fields.get(name)
    return f"the field '{name}' is not valid. {(field and field.description) or first['msg'] + '.'}"
