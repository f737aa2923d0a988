"""A small HTTP client, for a server on this machine."""

import json
from http.client import HTTPConnection
from typing import Any, NamedTuple
from urllib.parse import urlencode, urlsplit


class Answer(NamedTuple):
    status: int
    body: Any
    headers: Any


class Client:
    def __init__(self, url):
        self.url = url

    def send(self, method, path, body=None, headers=None):
        """The connection, with its answer not yet read."""
        connection = HTTPConnection(urlsplit(self.url).netloc, timeout=300)
        connection.request(method, path, body, headers or {})
        return connection

    def request(self, *given):
        connection = self.send(*given)
        response = connection.getresponse()
        data = response.read()
        connection.close()
        is_json = response.headers["content-type"] == "application/json"
        return Answer(response.status, json.loads(data) if is_json else data, response.headers)

    def get(self, path, **query):
        return self.request("GET", f"{path}?{urlencode(query)}")

    def post(self, path, **fields):
        return self.request("POST", path, json.dumps(fields), {"Content-Type": "application/json"})

    def translate(self, q, source="en", target="fr", **fields):
        return self.post("/translate", q=q, source=source, target=target, **fields)
