import psutil
import pytest

from critter.runtime.engine import BudgetError, EngineError, engine
from tests.support import TOY, python


def test_answer_keeps_its_structure_and_accents():
    assert engine().ask('Result = [1, ["bœuf", "d\'été"], []]') == [1, ["bœuf", "d'été"], []]


def test_answer_keeps_quotes_and_line_breaks():
    text = 'a "quoted" word\nand a \\'
    assert engine().ask(f"string_codes(Result, {[ord(character) for character in text]})") == text


def test_engine_outlives_an_endless_goal_and_an_error():
    with pytest.raises(BudgetError):
        engine().ask("repeat, fail", 1000)
    with pytest.raises(EngineError, match="zero_divisor"):
        engine().ask("Result is 1 / 0")
    assert engine().ask("Result is 6 * 7") == 42


def test_answers_leave_no_memory_behind():
    def resident_after(answers):
        for _ in range(answers):
            engine().ask('format(string(Result), "~`xt~50000|", [])')
        return psutil.Process().memory_info().rss

    before = resident_after(5)
    # Together these answers are 10 MB.
    assert resident_after(200) - before < 4 * 2**20


def test_missing_prolog_is_explained():
    # pyswip fails on import where it finds no Prolog, as it does here.
    script = "import sys; sys.modules['pyswip'] = None; import critter.__main__"
    outcome = python("-c", script, "translate", stdin="Prices rose.")
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith("critter: SWI-Prolog was not found")
    assert "apt-get install swi-prolog-nox" in outcome.err


def test_accents_in_the_c_locale(tmp_path, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")
    monkeypatch.setenv("CRITTER_CACHE", str(tmp_path / "josé"))
    assert (
        python("-m", "critter", "translate", "--grammar", TOY, stdin="John misses Mary.").out == "Mary manque à John.\n"
    )
