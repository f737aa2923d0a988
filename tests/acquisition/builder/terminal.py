"""A user at a terminal."""

import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import sys
import termios

from tests.support import ROOT

_ESCAPES = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")
# Only a bound on a test that would otherwise hang.
_PATIENCE = 600
_MOST_QUESTIONS = 12


class User:
    """Runs `critter` on a pseudo-terminal, and answers its prompts."""

    def __init__(self, *arguments):
        self._terminal, other_end = pty.openpty()
        fcntl.ioctl(other_end, termios.TIOCSWINSZ, struct.pack("HHHH", 50, 300, 0, 0))
        self._process = subprocess.Popen(
            [sys.executable, "-m", "critter", *map(str, arguments)],
            stdin=other_end,
            stdout=other_end,
            stderr=other_end,
            cwd=ROOT,
            env=os.environ | {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"},
        )
        os.close(other_end)
        self._output, self._answered = b"", 0

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._process.kill()
        self._process.wait()
        os.close(self._terminal)

    @property
    def screen(self):
        return _plain(self._output)

    def answer(self, prompt, text="", end="\r"):
        assert prompt in self._next_prompt(), self.screen
        os.write(self._terminal, (text + end).encode())

    def accept_defaults_until(self, prompt, text=""):
        for _ in range(_MOST_QUESTIONS):
            if prompt in self._next_prompt():
                os.write(self._terminal, f"{text}\r".encode())
                return
            os.write(self._terminal, b"\r")
        raise AssertionError(self.screen)

    def _next_prompt(self):
        # prompt_toolkit turns bracketed paste on as a prompt starts, and shows the cursor once it is drawn.
        while not (drawn := re.search(rb"(?s)\x1b\[\?2004h(.*?)\x1b\[\?25h", self._output[self._answered :])):
            assert self._read(), f"the program ended early:\n{self.screen}"
        self._answered += drawn.end()
        return _plain(drawn[1])

    def finish(self):
        while self._read():
            pass
        return self._process.wait()

    def _read(self):
        assert select.select([self._terminal], [], [], _PATIENCE)[0], self.screen
        try:
            chunk = os.read(self._terminal, 65536)
        except OSError:
            return False
        self._output += chunk
        return bool(chunk)


def _plain(output):
    return _ESCAPES.sub("", output.decode(errors="replace")).replace("\r", "")
