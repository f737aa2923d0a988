import io
import signal
import subprocess
import sys
import time

import psutil
import pytest

from critter.cli import workers
from tests.support import ROOT, TOY


@pytest.fixture
def busy(tmp_path):
    """A command that is translating a long file into out.txt, and its two workers."""
    (tmp_path / "in.txt").write_text("John misses the hog near the market.\n" * 200_000)
    (tmp_path / "out.txt").write_text("earlier")
    options = ["--grammar", TOY, "--from", "en", "--lines", "--jobs", "2", "-o", tmp_path / "out.txt"]
    with psutil.Popen(
        [sys.executable, "-m", "critter", "translate", tmp_path / "in.txt", *options],
        cwd=ROOT,
        stderr=subprocess.PIPE,
        # A test run in the background would hand down an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            while len(children := process.children()) < 2:
                assert process.poll() is None
                time.sleep(0.02)
            yield process, children
        finally:
            if process.poll() is None:
                process.kill()


def test_interrupt_leaves_no_process_and_no_half_written_file(busy, tmp_path):
    process, children = busy
    process.send_signal(signal.SIGINT)
    assert process.communicate()[1] == b""
    assert process.returncode == 130
    assert not any(child.is_running() for child in children)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.txt", "out.txt"]
    assert (tmp_path / "out.txt").read_text() == "earlier"


def test_workers_end_quietly_when_the_command_is_killed(busy):
    process, _ = busy
    process.kill()
    # The workers share this pipe, so it ends only when they have.
    assert process.communicate(timeout=120)[1] == b""


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(("stream", "shown"), [(Terminal, True), (io.StringIO, False)])
def test_progress_shows_only_on_a_terminal(command, monkeypatch, stream, shown):
    monkeypatch.setattr(workers, "_DELAY", 0)
    monkeypatch.setattr(sys, "stderr", errors := stream())
    assert command("translate", stdin="John walks. Mary walks.").out == "John marche. Mary marche.\n"
    assert ("0/2" in errors.getvalue()) is shown


@pytest.mark.parametrize("options", [("--jobs", "0"), ("--jobs", "9999"), ("--jobs", "2", "--scheduler", "")])
def test_bad_options_are_refused(command, options):
    outcome = command("translate", *options, stdin="John walks.")
    assert (outcome.status, outcome.out) == (2, "")
    assert "jobs" in outcome.err
