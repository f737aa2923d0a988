import os
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import count, islice

import psutil
import pytest

from critter import CritterError, InputError, SetupError, Translator
from critter.workers import runner as runner_module
from critter.workers.runner import LOST, Runner
from tests.support import TOY, python
from tests.workers import jobs


@pytest.fixture(scope="module")
def direction(toy):
    return toy.direction("en", "fr")


@pytest.fixture(scope="module")
def runner(toy):
    with closing(Runner(toy, 2)) as shared:
        yield shared


def test_output_is_the_same_for_any_number_of_workers(toy_translator):
    expected = list(toy_translator.translate_segments(jobs.SENTENCES, "en"))
    assert {segment.status for segment in expected} == {"full", "partial", "untranslated"}
    with Translator(TOY, jobs=3) as translator:
        assert list(translator.translate_segments(jobs.SENTENCES, "en")) == expected
        assert translator.translate("Le porc manque à John.").text == "John misses the hog."


def test_any_job_runs_and_may_print(runner, direction):
    assert list(runner.map(jobs.noisy, direction, range(50))) == [f"en>fr {number}" for number in range(50)]


def test_work_is_spread(runner, direction):
    assert len(set(runner.map(jobs.process_id, direction, range(2000))) - {os.getpid()}) == 2


def test_endless_input_is_streamed(runner, direction):
    numbers = count()
    assert list(islice(runner.map(jobs.refuse, direction, numbers), 100)) == list(range(100))
    assert next(numbers) < 300


def test_error_of_a_job_reaches_the_caller_and_spoils_nothing(runner, direction):
    with pytest.raises(InputError, match="this one is bad"):
        list(runner.map(jobs.refuse, direction, [*"abcdefgh", "bad", *"ijklmn"]))
    assert list(runner.map(jobs.refuse, direction, "abcdef")) == list("abcdef")


def test_worker_killed_at_work_loses_nothing(runner, direction, tmp_path):
    items = [*range(21), tmp_path / "first", tmp_path / "second", *range(20)]
    assert list(runner.map(jobs.die_once, direction, items)) == items
    assert (tmp_path / "second").exists()


def test_worker_killed_while_idle_is_replaced(runner, direction):
    killed = next(runner.map(jobs.process_id, direction, [0]))
    psutil.Process(killed).kill()
    results = list(runner.map(jobs.process_id, direction, range(9)))
    assert len(results) == 9
    assert killed not in results


def test_segment_that_kills_every_worker_is_passed_through(monkeypatch):
    monkeypatch.setattr("critter.translator.translate_segment", jobs.die_on_poison)
    with Translator(TOY, jobs=2) as translator:
        first, lost, last = translator.translate_segments(["John walks.", "poison 1.5", "Mary walks."], "en")
    assert (first.target, last.target) == ("John marche.", "Mary marche.")
    assert (lost.target, lost.status, lost.reason) == ("poison 1,5", "untranslated", LOST)


def test_endless_job_is_ended(runner, direction):
    with pytest.raises(CritterError, match=f"{LOST}: 'endless'"):
        list(runner.map(jobs.spin, direction, ["fine", "endless"]))


def test_workers_that_cannot_start_are_an_error(toy, direction, monkeypatch):
    monkeypatch.setattr(sys, "executable", "false")
    with closing(Runner(toy, 2)) as broken, pytest.raises(SetupError, match="as soon as they start"):
        list(broken.map(jobs.refuse, direction, "ab"))


def test_workers_keep_the_grammar_as_it_was_read(toy_copy):
    with Translator(toy_copy.path, jobs=2) as translator:
        toy_copy.replace("transfer/en-fr/words.transfer", "walk <-> marcher", "walk <-> monter")
        assert translator.translate("John walks.", "en").text == "John marche."


@pytest.mark.parametrize("number", [1, 2])
def test_threads_share_a_translator(toy_translator, number):
    texts = [f"John rises {figure}%. Mary misses the hog." for figure in range(40)]
    with Translator(TOY, jobs=number) as translator, ThreadPoolExecutor(8) as threads:
        assert list(threads.map(translator.translate, texts)) == list(map(toy_translator.translate, texts))


def test_closing_ends_the_workers_and_the_work_under_way(toy, direction):
    closed = Runner(toy, 2)
    results = closed.map(jobs.process_id, direction, count())
    worker = next(results)
    closed.close()
    assert not psutil.pid_exists(worker)
    with pytest.raises(CritterError, match="closed"):
        list(results)
    reopened = next(closed.map(jobs.process_id, direction, [0]))
    del closed, results
    assert not psutil.pid_exists(reopened)


@pytest.mark.parametrize("sized", [list, iter])
def test_only_a_long_input_gets_workers_by_default(toy, direction, monkeypatch, sized):
    monkeypatch.setattr(runner_module, "cores", lambda: 2)
    with closing(Runner(toy, None)) as automatic:
        assert list(automatic.map(jobs.process_id, direction, sized(range(5)))) == [os.getpid()] * 5
        results = list(automatic.map(jobs.process_id, direction, sized(range(500))))
    assert len(results) == 500
    assert os.getpid() not in results


def test_script_needs_no_main_guard_and_no_close(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        f"import sys; sys.path.insert(0, '')\nfrom critter import Translator\n"
        f"translator = Translator({str(TOY)!r}, jobs=2)\nprint(translator.translate('John walks.', 'en').text)"
    )
    assert python(script) == (0, "John marche.\n", "")


@pytest.mark.parametrize("number", [0, -1, 1.5, "2", True, 100_000])
def test_bad_number_of_jobs_is_refused(number):
    with pytest.raises(InputError, match="number of jobs"):
        Translator(TOY, jobs=number)
