"""Questions put to someone at a terminal."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import DummyCompleter, WordCompleter

from critter.acquisition.choices import YES_NO
from critter.acquisition.entries import one_of
from critter.cli.common import report
from critter.errors import InputError

_Answer = TypeVar("_Answer")
_LISTED = 12


class Terminal:
    """Enter takes the default, Tab completes, and an answer that cannot be used is asked for again."""

    def __init__(self) -> None:
        self._commands: PromptSession[str] = PromptSession(complete_while_typing=False)
        self._answers: PromptSession[str] = PromptSession(complete_while_typing=False)

    def command(self, prompt: str, words: Sequence[str]) -> str:
        return self._commands.prompt(prompt, completer=WordCompleter(list(words)))

    def ask(
        self, question: str, read: Callable[[str], _Answer], default: str = "", offered: Sequence[str] = ()
    ) -> _Answer:
        prompt = f"{question}{f' [{default}]' * bool(default)}: "
        completer = WordCompleter(list(offered), ignore_case=True, sentence=True) if offered else DummyCompleter()
        while True:
            try:
                return read(self._answers.prompt(prompt, completer=completer).strip() or default)
            except InputError as error:
                report(f"  {error}")

    def choose(self, question: str, options: Sequence[str], default: str = "", optional: bool = False) -> str:
        def read(answer: str) -> str:
            if not answer and not optional:
                raise InputError("an answer is needed; Ctrl-C gives up.")
            return answer and one_of(answer, options, question.lower())

        listed = f" ({', '.join(options)})" if len(options) <= _LISTED else ""
        return self.ask(question + listed, read, default, options)

    def confirm(self, question: str, default: bool) -> bool:
        return self.choose(question, YES_NO, YES_NO[not default]) == YES_NO[0]
