import pytest
from prompt_toolkit.application import create_app_session
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output import DummyOutput

from critter.cli.shell import converse
from critter.errors import GrammarError
from critter.workbench.shell import Shell
from tests.support import TOY


def said(shell, line):
    return "\n".join(shell.run(line))


def test_each_command_goes_on_from_the_last(command):
    outcome = command("shell", stdin="parse Mary misses John.\ntree\ntransfer\ngenerate\nquit\nparse Never read.\n")
    assert (outcome.status, outcome.err) == (0, "")
    assert "verb misses" in outcome.out
    assert outcome.out.endswith("John manque à Mary.\n")


def test_a_mistake_does_not_end_the_session(command):
    mistakes = ["prase x", "generate", "tree", "lang de", "meaning (w /", "random x", "save graph x.png", "help me"]
    outcome = command("shell", stdin="\n".join([*mistakes, "translate John walks."]))
    assert (outcome.status, outcome.out) == (2, "John marche.\nfull\n")
    assert len(outcome.err.splitlines()) == len(mistakes)
    assert "did you mean 'parse'?" in outcome.err


def test_explain_finds_the_stage_that_fails():
    shell = Shell(TOY, "en")
    assert "NP.num is pl, but VP.num is sg" in said(shell, "explain The hogs walks.")
    assert said(shell, "explain John walks.") == "nothing fails: John marche."
    assert "'across' is declared here" in said(shell, "explain The hog across the street walks.")


def test_readings_can_be_chosen():
    shell = Shell(TOY, "en")
    first = said(shell, "parse John walks near the street near the market.")
    second = said(shell, "reading 2")
    assert second.startswith("reading 2 of 2")
    assert first != said(shell, "graph") == second.partition("\n")[2]


def test_edited_files_are_reloaded_and_a_broken_one_is_survived(toy_copy):
    shell, name = Shell(toy_copy.path, "en"), "grammars/en/words.lex"
    assert "not in the lexicon: sow" in said(shell, "parse The sow walks.")
    place = toy_copy.append(name, "sow  nuon  ANIMAL.")
    with pytest.raises(GrammarError, match=place):
        said(shell, "parse")
    toy_copy.replace(name, "nuon", "noun")
    assert said(shell, "parse").startswith(f"reloaded {name}\nwalk")
    assert "reloaded" not in said(shell, "parse")


def test_pictures_are_saved(tmp_path):
    shell = Shell(TOY, "en")
    said(shell, "parse John walks.")
    said(shell, f"save graph {tmp_path / 'a.svg'}")
    said(shell, f"save tree {tmp_path / 'a.dot'}")
    assert "MOTION" in (tmp_path / "a.svg").read_text()
    assert "verb walks" in (tmp_path / "a.dot").read_text()


def test_completion():
    shell = Shell(TOY, "en")
    assert shell.completions("tra") == ["trace", "transfer", "translate"]
    assert shell.completions("parse The heif") == ["heifer", "heifers"]
    assert shell.completions("meaning (d / dai") == ["dairy_cow"]
    assert shell.completions("lang ") == ["en", "fr"]


def test_the_prompt_keeps_its_history(capsys, cache_folder):
    with create_pipe_input() as keys, create_app_session(keys, DummyOutput()):
        keys.send_text("translate Mary walks.\r\x04")
        converse(Shell(TOY, "en"))
    assert capsys.readouterr().out == "Mary marche.\nfull\n"
    assert "translate Mary walks." in (cache_folder / "shell-history").read_text()
