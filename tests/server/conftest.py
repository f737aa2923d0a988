import threading
from contextlib import contextmanager

import pytest

from critter.server.gate import Settings
from critter.server.listening import address_of, create_server, listen
from critter.server.service import Service
from tests.server.client import Client
from tests.support import TOY


@contextmanager
def _serving(service, max_characters=2000, max_requests=8, **settings):
    server = create_server(service, Settings(max_characters, max_requests, **settings))
    with listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        client = Client(address_of(listener))
        thread.start()
        try:
            yield client
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="session")
def service(cache_folder):
    with Service(TOY) as service:
        yield service


@pytest.fixture(scope="session")
def serving(service):
    """Runs another server on the same workers, with other settings."""
    return lambda **settings: _serving(service, **settings)


@pytest.fixture(scope="session")
def client(serving):
    with serving() as client:
        yield client


@pytest.fixture(scope="session")
def locked(serving):
    with serving(api_key="sésame", local_only=False) as client:
        yield client
