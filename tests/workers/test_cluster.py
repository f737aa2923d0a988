"""Against a cluster of this test's own, on loopback."""

import socket
import sys
from contextlib import closing

import pytest

from critter import InputError, SetupError, Translator
from critter.compiler.sources import SourceFile
from critter.pipeline.grammar import Grammar
from critter.pipeline.segments import translate_segment
from critter.workers import cluster as cluster_module
from critter.workers.runner import Runner
from tests.support import TOY
from tests.workers import jobs

distributed = pytest.importorskip("distributed")


def local_cluster(workers):
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=2,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False, "allowed_failures": 1},
    )


@pytest.fixture(scope="module")
def address(cache_folder):
    with local_cluster(2) as cluster:
        yield cluster.scheduler_address


def test_cluster_gives_the_same_output(address, command):
    text = "\n".join(jobs.SENTENCES)
    expected = command("translate", "--lines", "--format", "jsonl", "--jobs", 1, stdin=text)
    assert "manque" in expected.out
    assert command("translate", "--lines", "--format", "jsonl", "--scheduler", address, stdin=text)[:2] == expected[:2]


def test_layers_travel_to_the_workers(address):
    grammar = Grammar(TOY, [[SourceFile("transfer/en-fr/own.transfer", b"hog <-> taure.")]])
    with closing(Runner(grammar, scheduler=address)) as runner:
        (segment,) = runner.map(translate_segment, grammar.direction("en", "fr"), ["John misses the hog."])
    assert segment.target == "La taure manque à John."


def test_error_of_a_job_reaches_the_caller(address, toy):
    with closing(Runner(toy, scheduler=address)) as runner, pytest.raises(InputError, match="this one is bad"):
        list(runner.map(jobs.refuse, toy.direction("en", "fr"), ["good", "bad"]))


def test_another_grammar_is_refused(address, toy_copy):
    with Translator(toy_copy.path, scheduler=address) as translator:
        toy_copy.replace("transfer/en-fr/words.transfer", "walk <-> marcher", "walk <-> monter")
        with pytest.raises(SetupError, match=r"the worker at tcp://127.0.0.1.*its grammar .* differs"):
            translator.translate("John walks.", "en")


def test_another_engine_is_refused(address, monkeypatch):
    monkeypatch.setattr(cluster_module, "engine_digest", lambda: "another")
    with Translator(TOY, scheduler=address) as translator, pytest.raises(SetupError, match="another version"):
        translator.translate("John walks.", "en")


@pytest.fixture
def impatient(monkeypatch):
    """Dask takes this long to give up fetching a result from a dead worker."""
    monkeypatch.setattr(cluster_module, "CLUSTER_SECONDS", 4)


def test_killed_worker_loses_nothing(address, impatient, toy, tmp_path):
    items = [1, 2, tmp_path / "once", 3, 4]
    with closing(Runner(toy, scheduler=address)) as runner:
        assert list(runner.map(jobs.die_once, toy.direction("en", "fr"), items)) == items


def test_only_the_segment_that_kills_workers_is_lost(address, impatient, toy):
    texts = ["John walks.", "Mary walks.", "Mary walks.", "poison"]
    with closing(Runner(toy, scheduler=address)) as runner:
        results = list(runner.map(jobs.die_on_poison, toy.direction("en", "fr"), texts, str.upper))
    targets = [getattr(result, "target", result) for result in results]
    assert targets == ["John marche.", "Mary marche.", "Mary marche.", "POISON"]


def test_cluster_that_loses_its_workers_is_an_error(impatient, toy, monkeypatch):
    direction = toy.direction("en", "fr")
    with local_cluster(1) as cluster, closing(Runner(toy, scheduler=cluster.scheduler_address)) as runner:
        assert list(runner.map(jobs.refuse, direction, "a")) == ["a"]
        cluster.sync(cluster.workers[0].close)
        monkeypatch.setattr(cluster_module, "EMPTY_CLUSTER_SECONDS", 1)
        with pytest.raises(SetupError, match="lost all its workers"):
            list(runner.map(jobs.refuse, direction, "b"))


def test_cluster_without_workers_is_an_error(command, monkeypatch):
    monkeypatch.setattr(cluster_module, "CLUSTER_SECONDS", 3)
    with local_cluster(0) as cluster:
        outcome = command("translate", "--scheduler", cluster.scheduler_address, stdin="John walks.")
    assert outcome.status == 2
    assert "has no workers" in outcome.err


def test_silent_address_is_an_error(command, monkeypatch):
    monkeypatch.setattr(cluster_module, "CLUSTER_SECONDS", 0.3)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        outcome = command("translate", "--scheduler", f"127.0.0.1:{reserved.getsockname()[1]}", stdin="John walks.")
    assert outcome.status == 2
    assert "no Dask scheduler answers" in outcome.err


def test_missing_extra_is_named(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    outcome = command("translate", "--scheduler", "", stdin="John walks.")
    assert outcome.status == 2
    assert "pip install '.[dask]'" in outcome.err
