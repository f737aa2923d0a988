"""The one module that touches pyswip. A process has one engine, which threads take turns at."""

import atexit
import ctypes
import json
import locale
import shutil
import threading
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from critter.compiler.cache import built
from critter.compiler.prolog_text import atom
from critter.errors import CritterError, SetupError

_RUNTIME = (
    "solutions",
    "forest",
    "typing",
    "states",
    "reading",
    "chart",
    "dependents",
    "climbing",
    "prospects",
    "seeds",
    "generation",
    "transfer",
)
_MISSING = (
    "SWI-Prolog was not found. Install it, then run this command again:\n"
    "  Debian, Ubuntu:  sudo apt-get install swi-prolog-nox\n"
    "  Fedora:          sudo dnf install pl\n"
    "  macOS:           brew install swi-prolog\n"
    "  elsewhere:       https://www.swi-prolog.org/download/stable"
)

# Held across the calls that share a chart.
lock = threading.RLock()


class BudgetError(CritterError):
    """A goal used up the inferences or the memory that it was allowed."""


class EngineError(CritterError):
    """Prolog failed in a way that no grammar should cause."""


class Engine:
    """SWI-Prolog, with the runtime modules loaded."""

    def __init__(self) -> None:
        try:
            from pyswip import core
        except Exception as error:  # pyswip's own error class cannot be imported without Prolog
            raise SetupError(_MISSING) from error
        # Prolog names files in the encoding of the locale, and that of the C locale has no accents.
        if locale.setlocale(locale.LC_CTYPE) in ("C", "POSIX"):
            with suppress(locale.Error):
                locale.setlocale(locale.LC_CTYPE, "C.UTF-8")
        # At exit, pyswip would wait for a thread that may be long gone, and would fail on sys.exit("a message").
        atexit.unregister(core.cleanupProlog)
        self._core = core
        self._predicate = cache(core.PL_predicate)
        self._loaded: set[str] = set()
        folder = Path(__file__).parent
        self._call("system", "load_files", 1, str(folder / "bridge.pl"))
        self.version: int = self.ask("current_prolog_flag(version, Result)")
        compiled = built("runtime", str(self.version), self._compile_runtime)
        for name in _RUNTIME:
            self.load(compiled / f"{name}.qlf")

    def ask(self, goal: str, inferences: int | None = None) -> Any:
        """The value that a goal gives its variable `Result`: numbers and strings, in nested lists."""
        request = f"request(({goal}), Result, {inferences or 'none'})"
        with lock:
            reply = json.loads(self._call("critter_bridge", "answer", 2, request))
        if reply[0] == "limit":
            raise BudgetError("the work allowed for one sentence was used up.")
        if reply[0] == "error":
            raise EngineError(f"Prolog failed on {goal.partition('(')[0]}: {''.join(map(chr, reply[1]))}")
        return reply[1]

    def load(self, path: Path) -> None:
        """Load a module, once. Compiled modules are named by their content, so the name says if it is new."""
        if path.stem not in self._loaded:
            self.ask(f"load_files({atom(str(path))}, [imports([]), silent(true)]), Result = 0")
            self._loaded.add(path.stem)

    def compile(self, path: Path) -> None:
        """Load a module, and leave its quick-load file beside it."""
        self.ask(f"qcompile({atom(str(path))}, [imports([]), silent(true), redefine_module(true)]), Result = 0")
        self._loaded.add(path.stem)

    def _compile_runtime(self, folder: Path) -> None:
        for source in Path(__file__).parent.glob("*.pl"):
            shutil.copyfile(source, folder / source.name)
        for name in _RUNTIME:
            self.compile(folder / f"{name}.pl")

    def _call(self, module: str, name: str, arity: int, text: str) -> str:
        """Call a predicate on a string, and give the string in its second argument, if it has one."""
        core = self._core
        # A thread has Prolog stacks only for a call. Those of a thread that has ended would never be freed.
        is_guest = core.PL_thread_self() < 0
        if is_guest and core.PL_thread_attach_engine(None) < 0:
            raise EngineError("Prolog cannot run in this thread.")
        frame = core.PL_open_foreign_frame()
        try:
            # Without the mark, Prolog keeps each text that it converts for as long as the process lives.
            with core.PL_STRINGS_MARK():
                arguments = core.PL_new_term_refs(2)
                core.PL_put_chars(arguments, core.PL_STRING | core.REP_UTF8, -1, text.encode())
                flags = core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION
                if not core.PL_call_predicate(None, flags, self._predicate(name, arity, module), arguments):
                    raise EngineError(f"Prolog failed on {name}.")
                answer = ctypes.c_char_p()
                core.PL_get_chars(arguments + 1, ctypes.byref(answer), core.CVT_STRING | core.REP_UTF8)
                return (answer.value or b"").decode()
        finally:
            core.PL_discard_foreign_frame(frame)
            if is_guest:
                core._lib.PL_thread_destroy_engine()


@cache
def _engine() -> Engine:
    return Engine()


def engine() -> Engine:
    """This process's engine, started on first use."""
    with lock:
        return _engine()
