"""critter serve"""

import argparse
import os
import signal
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from critter.cli.common import add_locale, positive, report
from critter.errors import InputError, SetupError
from critter.workers.runner import cores

_KEY_VARIABLE = "CRITTER_API_KEY"
_MODULES = ("babel", "fastapi", "python_multipart", "uvicorn")
_LAST_PORT = 65535


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (127.0.0.1: this machine only)")
    parser.add_argument("--port", type=_port, default=5000, help="the port (5000); 0 takes any that is free")
    parser.add_argument("--api-key", metavar="KEY", help=f"the key that clients must send; by default ${_KEY_VARIABLE}")
    parser.add_argument("-j", "--jobs", type=positive, metavar="N", help="worker processes; by default one a core")
    parser.add_argument("--glossary", type=Path, metavar="FILE", help="your own terms, as CSV, TSV or TBX")
    add_locale(parser)
    parser.add_argument(
        "--max-characters", type=positive, default=100_000, metavar="N", help="the most text in a request (100000)"
    )
    parser.add_argument(
        "--max-requests", type=positive, default=32, metavar="N", help="the most requests at work or waiting (32)"
    )


def run(arguments: argparse.Namespace) -> int:
    if missing := [name for name in _MODULES if find_spec(name) is None]:
        raise SetupError(f"the server needs {', '.join(missing)}. Install Critter with its `server` extra.")
    from critter.server.app import is_loopback
    from critter.server.gate import Settings
    from critter.server.listening import address_of, create_server, listen
    from critter.server.service import Service

    key = os.environ.get(_KEY_VARIABLE) if arguments.api_key is None else arguments.api_key
    if key is not None and not (key.strip() and key.isprintable()):
        raise InputError(
            f"the API key is empty or not printable. For no key, omit --api-key and unset {_KEY_VARIABLE}."
        )
    jobs = arguments.jobs or cores()
    with (
        listen(arguments.host, arguments.port) as listener,
        Service(arguments.grammar, locale=arguments.locale, glossary=arguments.glossary, jobs=jobs) as service,
    ):
        local = is_loopback(listener.getsockname()[0])
        server = create_server(
            service, Settings(arguments.max_characters, arguments.max_requests, key, local_only=local and not key)
        )
        if not local and not key:
            report("warning: there is no API key, so anyone who can reach this address can use the server.")
        # Uvicorn raises the signal again once it has stopped. As an exception, it lets the workers be ended.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with suppress(KeyboardInterrupt):
            report(f"serving on {address_of(listener)} with {jobs} worker(s); Ctrl-C stops it.")
            server.run([listener])
    return 0


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > _LAST_PORT:
        raise argparse.ArgumentTypeError(f"'{text}' is not a port, from 0 to {_LAST_PORT}")
    return int(text)
