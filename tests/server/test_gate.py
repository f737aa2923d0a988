import threading
from concurrent.futures import Future

import pytest

from critter import CritterError
from critter.limits import MAX_REQUEST_TEXTS
from critter.server.service import abandoned

WALK = "q=John+walks.&source=en&target=fr"


@pytest.mark.parametrize(
    "path",
    ["/translate", "/detect", *(f"/page/{name}" for name in ("read", "translate", "wordings", "inspect", "write"))],
)
def test_every_route_that_works_needs_the_key(locked, path):
    assert locked.post(path)[:2] == (403, {"error": "this server needs an API key."})
    assert locked.post(path, api_key="sesame")[:2] == (403, {"error": "the API key is wrong."})
    assert locked.post(path, api_key="sésame").status == 400


def test_routes_without_text_are_open(locked):
    assert [locked.get(path).status for path in ("/", "/health", "/languages", "/openapi.json")] == [200] * 4
    assert locked.get("/translate", q="hog", langpair="en|fr").status == 403


def test_server_without_a_key_answers_only_to_local_names(client, locked):
    def status(server, host):
        return server.request("GET", "/health", None, {"Host": host}).status

    assert [status(client, host) for host in ("localhost:1", "[::1]:1", "critter.test")] == [200, 200, 403]
    assert status(locked, "critter.test") == 200


def test_limit_on_characters_counts_the_whole_list(client):
    assert client.translate([" " * 1000, " " * 1000]).status == 200
    refused = client.translate([" " * 1000, " " * 1001])
    assert refused[:2] == (400, {"error": "the text has 2,001 characters; the limit is 2,000."})
    assert client.post("/detect", q="a" * 2001).status == 400
    assert client.get("/translate", q="é" * 2001, langpair="fr|en").body["error"] == refused.body["error"]


def test_limits_on_texts_and_bytes(client):
    assert "1,001 texts" in client.translate([""] * (MAX_REQUEST_TEXTS + 1)).body["error"]
    status, body, _ = client.request("POST", "/translate", (b"q" * 2**20 for _ in range(8)))
    assert status == 400
    assert "bytes" in body["error"]


def test_full_queue_is_refused_until_a_client_leaves(serving, service, monkeypatch):
    started, ending, render = threading.Event(), Future(), service.render

    def held(*given):
        monkeypatch.undo()
        started.set()
        abandoned.get().wait(60)
        try:
            ending.set_result(render(*given))
        except CritterError as error:
            ending.set_result(str(error))
            raise

    monkeypatch.setattr(service, "render", held)
    with serving(max_requests=1) as client:
        first = client.send("POST", "/translate", WALK)
        assert started.wait(60)
        refused = client.request("POST", "/translate", WALK)
        assert (refused.status, refused.headers["Retry-After"]) == (429, "1")
        assert client.get("/health").body == {"status": "ok", "requests": 1}
        first.close()
        assert ending.result() == "the client has gone."
        assert any(client.request("POST", "/translate", WALK).status == 200 for _ in range(1000))


def test_fault_in_the_server_is_not_shown_to_the_client(client, service, monkeypatch):
    monkeypatch.setattr(service, "confidences", lambda text: 1 / 0)
    status, body, _ = client.post("/detect", q="hog")
    assert status == 500
    assert "zero" not in body["error"]
    assert client.get("/health").body["requests"] == 0
