"""critter lexicon undef"""

from argparse import Namespace
from functools import partial
from hashlib import sha256
from pathlib import Path

from critter.acquisition import queue
from critter.acquisition.adding import NewWord
from critter.acquisition.editing import Details
from critter.acquisition.entries import checked_word
from critter.acquisition.session import Session
from critter.cli import lexicon_display as display
from critter.cli.common import read_input, report
from critter.cli.lexicon_changing import enter
from critter.cli.lexicon_terminal import Terminal
from critter.documents.rewriting import Document
from critter.errors import InputError
from critter.pipeline.grammar import Grammar
from critter.pipeline.segments import Segment
from critter.translator import Translator

_ANSWERS = ("yes", "skip", "never", "stop")


def undef(session: Session, terminal: Terminal | None, arguments: Namespace) -> int:
    if arguments.lang:
        session.draft.vocabulary(arguments.lang)
    for path in arguments.reports:
        _read_report(session, path, arguments.lang)
    for word in arguments.dismiss:
        for item in queue.named(session.draft, word, arguments.lang):
            session.apply(f"dismiss {item.word}", partial(queue.dismiss, item=item))
    items = _waiting(session, arguments.lang)
    if arguments.format == "json":
        display.print_json([item._asdict() for item in items])
        return 0
    display.print_table((str(item.frequency), f"{item.language}:{item.word}", item.context) for item in items)
    if not items:
        report("No word is waiting.")
    if terminal and not arguments.list and not arguments.dismiss:
        _work_through(session, terminal, arguments.lang)
    return 0


def _waiting(session: Session, language: str) -> list[queue.Waiting]:
    return [item for item in queue.waiting(session.draft) if language in ("", item.language)]


def _read_report(session: Session, path: Path, language: str) -> None:
    draft, is_piped = session.draft, str(path) == "-"
    data = read_input().encode() if is_piped else path.read_bytes()
    document = Document(data, str(path))
    language = document.languages(language or None, None)[0] or Translator(draft.grammar).detect(document.text)
    direction = Grammar(draft.sources).direction(language, draft.other(language))
    listed = document.translated(
        direction, direction.target.name, lambda texts: (Segment(t, t, "untranslated") for t in texts), lambda _: ()
    )
    words = queue.unknown_words(direction.source, (segment.source for segment in listed.segments))
    name = sha256(data).hexdigest()[:16] if is_piped else path.resolve().as_uri()
    session.apply(f"read {path}", partial(queue.enqueue, language=language, report=name, words=words))


def _work_through(session: Session, terminal: Terminal, language: str) -> None:
    seen: set[tuple[str, str]] = set()
    while item := next((item for item in _waiting(session, language) if item[:2] not in seen), None):
        seen.add(item[:2])
        print(f"\n{item.context}")
        answer = terminal.choose(f"Define '{item.word}'", _ANSWERS, _ANSWERS[0])
        if answer == "stop":
            return
        if answer == "never":
            session.apply(f"dismiss {item.word}", partial(queue.dismiss, item=item))
        elif answer == "yes":
            name = session.draft.vocabulary(item.language).profile.name
            lemma = terminal.ask(f"{name} word, as in a dictionary", checked_word, item.word)
            try:
                enter(
                    session,
                    terminal,
                    NewWord({item.language: Details(lemma), session.draft.other(item.language): Details()}),
                )
            except InputError as error:
                report(f"critter: {error}")
                seen.remove(item[:2])
