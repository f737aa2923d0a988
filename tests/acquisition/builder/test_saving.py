import signal
import subprocess
import sys
from itertools import count

import pytest

from critter.acquisition import folder
from critter.acquisition.adding import NewWord, add
from critter.acquisition.editing import Details
from critter.acquisition.session import ConflictError, Session
from tests.support import ROOT, python

# Replaces a folder's files, and is killed at the nth call that reaches the disk.
KILLED = """
import os, signal, sys
from pathlib import Path
from critter.acquisition import folder

target, model, steps = Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3])
old, new = folder.read(target), folder.read(model)

def counted(function):
    def call(*arguments, **options):
        global steps
        if (steps := steps - 1) < 0:
            os.kill(os.getpid(), signal.SIGKILL)
        return function(*arguments, **options)
    return call

os.fsync, Path.replace, Path.unlink = counted(os.fsync), counted(Path.replace), counted(Path.unlink)
folder.replace(target, old, new)
"""
# Makes a change, waits until the others have made theirs, and saves.
RIVAL = """
import sys
from pathlib import Path
from critter.acquisition.adding import NewWord, add
from critter.acquisition.editing import Details
from critter.acquisition.session import Session

session = Session(Path(sys.argv[1]))
word = NewWord({"en": Details(sys.argv[2], definition="an ox"), "fr": Details(sys.argv[2])}, "ANIMAL")
session.apply("add", lambda draft: add(draft, word))
print(flush=True)
input()
session.save()
"""


def adding(lemma):
    return lambda draft: add(draft, NewWord({"en": Details(lemma), "fr": Details(lemma)}, "ANIMAL"))


@pytest.fixture
def states(lexicon, own):
    """The files before and after a save that changes four of them."""
    lexicon("add yak yack --type ANIMAL")
    old = folder.read(own)
    lexicon("add zebu zébu --type ANIMAL --definition 'a humped ox'")
    return old, folder.read(own)


def test_a_process_killed_at_any_step_of_a_save_leaves_all_of_it_or_none(states, own, tmp_path):
    old, new = states
    outcomes = []
    for steps in count():
        target = tmp_path / f"killed-{steps}"
        folder.replace(target, {}, old)
        status = python("-c", KILLED, target, own, steps).status
        assert status in (0, -signal.SIGKILL)
        outcomes.append([old, new].index(folder.read(target)))
        assert folder.replace(target, folder.read(target), new)
        if status == 0:
            break
    assert outcomes == sorted(outcomes)
    assert outcomes.count(0) >= 2
    assert outcomes.count(1) >= 12


def test_an_edit_by_hand_after_a_killed_save_is_kept(states, own, tmp_path):
    old, new = states
    folder.replace(tmp_path / "killed", {}, old)
    python("-c", KILLED, tmp_path / "killed", own, 3)
    (tmp_path / "killed/grammars/en/own.lex").write_text("% by hand")
    assert folder.read(tmp_path / "killed") == new
    assert (tmp_path / "killed/grammars/en/own.lex.edited").read_text() == "% by hand"


def test_processes_that_save_at_once_lose_nothing(toy_copy, lexicon, says):
    lemmas = ["yak", "dzo", "gaur"]
    rivals = [
        subprocess.Popen(
            [sys.executable, "-c", RIVAL, toy_copy.path, lemma], stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=ROOT
        )
        for lemma in lemmas
    ]
    for rival in rivals:
        rival.stdout.readline()
    for rival in rivals:
        rival.stdin.write(b"\n")
        rival.stdin.close()
    assert [rival.wait() for rival in rivals] == [0, 0, 0]
    assert [says(f"The {lemma} eats.") for lemma in lemmas] == [f"Le {lemma} broute." for lemma in lemmas]
    assert lexicon("list --own").count("an ox") == 3


def test_a_change_that_no_longer_applies_is_named_and_the_others_can_still_be_saved(toy_copy, says):
    first, second = Session(toy_copy.path), Session(toy_copy.path)
    first.apply("add yak", adding("yak"))
    second.apply("add yak", adding("yak"))
    second.apply("add dzo", adding("dzo"))
    first.save()
    with pytest.raises(ConflictError, match="'add yak' no longer applies"):
        second.save()
    second.save(give_up=lambda conflict: True)
    assert says("The yak eats.") and says("The dzo eats.")


def test_a_script_saves_what_was_neither_undone_nor_rejected(lexicon):
    script = """
        add yak yak --type ANIMAL
        reject
        add dzo dzo --type ANIMAL
        a gaur gaur --type ANIMAL
        undo
        try The dzo eats.
        q
    """
    assert "Le dzo broute.\nfull" in lexicon("", stdin=script)
    assert [line.split()[0] for line in lexicon("list --own").splitlines()] == ["en:dzo#1", "fr:dzo#1"]


def test_a_mistake_stops_a_script_before_it_saves(lexicon, own):
    assert "line 2" in lexicon("", 2, stdin="add yak yak --type ANIMAL\nadd dzo")
    assert not own.exists()


def test_an_apostrophe_needs_no_quotation_marks_in_the_shell(lexicon):
    assert "veaux d'embouche" in lexicon(
        "", stdin="""add 'feeder calf' "veau d'embouche" --type ANIMAL\nshow veau?d'embouche"""
    )
