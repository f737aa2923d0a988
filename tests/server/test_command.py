import argparse
import signal
import socket

import pytest

from critter.cli import serve
from tests.server.load import WORKERS, launched, load
from tests.support import TOY


def test_listens_on_loopback_by_default():
    parser = argparse.ArgumentParser()
    serve.configure(parser)
    arguments = parser.parse_args([])
    assert (arguments.host, arguments.port) == ("127.0.0.1", 5000)


def test_eight_clients_get_right_answers_though_a_worker_is_killed(toy_translator):
    english = [f"The price rose {number}%." for number in range(12)] + ["John walks yonder."]
    french = [f"Le prix monte de {number} %." for number in range(12)]
    cases = [
        (source, target, segment)
        for source, target, texts in (("en", "fr", english), ("fr", "en", french))
        for segment in toy_translator.translate_segments(texts, source, target)
    ]
    with launched("--grammar", TOY, "--jobs", WORKERS) as (process, client):
        tally = load(process, client, cases, lambda answers: answers / 120)
        workers = process.children()
        process.send_signal(signal.SIGINT)
        assert (process.wait(), process.stderr.read()) == (0, "")
    assert tally.wrong == []
    assert tally.replaced
    assert not any(worker.is_running() for worker in workers)


def test_options_and_the_key_from_the_environment(monkeypatch):
    monkeypatch.setenv("CRITTER_API_KEY", "open")
    with launched("--grammar", TOY, "--jobs", 1, "--locale", "fr-FR", "--max-characters", 20) as (process, client):
        assert client.translate("The heifer walks.").status == 403
        assert client.translate("The heifer walks slowly.", api_key="open").status == 400
        answer = client.get("/translate", q="The heifer walks.", langpair="en|fr", key="open")
        assert answer.body["responseData"]["translatedText"] == "La génisse marche."
        [worker] = process.children()
        process.terminate()
        # Neither the text nor the key is logged.
        assert (process.wait(), process.stderr.read()) == (0, "")
    assert not worker.is_running()


def test_port_in_use(command):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = command("serve", "--port", taken.getsockname()[1])
    assert outcome.status == 2
    assert "cannot listen on 127.0.0.1" in outcome.err


@pytest.mark.parametrize(
    ("options", "complaint"),
    [(["--port", "70000"], "not a port"), (["--api-key", ""], "key is empty"), (["--locale", "fr-BE"], "not a locale")],
)
def test_bad_options(command, options, complaint):
    outcome = command("serve", "--port", 0, *options)
    assert outcome.status == 2
    assert complaint in outcome.err


def test_missing_extra_is_named(command, monkeypatch):
    monkeypatch.setattr(serve, "find_spec", lambda name: None)
    outcome = command("serve", "--port", 0)
    assert outcome.status == 2
    assert "`server` extra" in outcome.err
