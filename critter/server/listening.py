"""The application on a socket."""

import socket

import uvicorn

from critter.errors import InputError
from critter.server.app import create_app
from critter.server.gate import Settings
from critter.server.service import Service

# The wait for requests under way, once the server is told to stop.
_GRACE_SECONDS = 5


def listen(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        return socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        cause = (getattr(error, "strerror", None) or "not a host name").partition(" (")[0]
        raise InputError(f"cannot listen on {host}, port {port}: {cause}. Try another --host or --port.") from None


def address_of(listener: socket.socket) -> str:
    host, port, *_ = listener.getsockname()
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def create_server(service: Service, settings: Settings) -> uvicorn.Server:
    config = uvicorn.Config(
        create_app(service, settings),
        # A query holds the user's text, and may hold the key.
        access_log=False,
        log_level="warning",
        lifespan="off",
        ws="none",
        # Unlike httptools, h11 can take a query as long as the longest text.
        http="h11",
        h11_max_incomplete_event_size=settings.max_text_bytes,
        timeout_graceful_shutdown=_GRACE_SECONDS,
    )
    return uvicorn.Server(config)
