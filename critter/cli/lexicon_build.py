"""critter lexicon build"""

from argparse import Namespace
from collections import defaultdict
from functools import partial
from pathlib import Path

from critter.acquisition import automatic, choices, queue
from critter.acquisition.automatic import Builder, Proposal
from critter.acquisition.draft import clean
from critter.acquisition.entries import checked_word
from critter.acquisition.session import Session
from critter.acquisition.wordnet.reader import NOUN, PARTS_OF_SPEECH, wordnet_is_installed
from critter.cli import lexicon_display as display
from critter.cli.common import NEGATIVE_ANSWER, read_input, report
from critter.cli.lexicon_terminal import Terminal
from critter.errors import InputError

# WordNet's language.
_LANGUAGE = "en"


def build(session: Session, terminal: Terminal | None, arguments: Namespace) -> int:
    words = [checked_word(word) for word in arguments.words]
    if (arguments.definition or arguments.accept is not None) and len(words) != 1:
        raise InputError("--definition and --accept go with one word.")
    if (arguments.translation or arguments.type) and arguments.accept is None:
        raise InputError("--translation and --type go with --accept.")
    given = _read_dictionary(arguments.dictionary) if arguments.dictionary else {}
    if arguments.definition:
        given[words[0], arguments.pos or NOUN] = [arguments.definition]
    defined = dict.fromkeys(word for word, _ in given)
    words = words or list(defined) or [w.word for w in queue.waiting(session.draft) if w.language == _LANGUAGE]

    def dictionary(word: str, category: str) -> list[str]:
        if word in defined or (given and not wordnet_is_installed()):
            return given.get((word, category), [])
        return automatic.glosses(word, category)

    builder = Builder(session.draft, _LANGUAGE, dictionary)
    proposals = {word: builder.proposals(word, arguments.pos) for word in words}
    if arguments.accept is not None:
        if not 1 <= arguments.accept <= len(found := proposals[words[0]]):
            raise InputError(f"'{words[0]}' has {len(found)} proposal(s), and none is number {arguments.accept}.")
        _accept(session, found[arguments.accept - 1], arguments.translation, arguments.type)
        return 0
    if arguments.format == "json":
        display.print_json(
            [p._asdict() | {"number": n} for found in proposals.values() for n, p in enumerate(found, 1)]
        )
    for word, found in proposals.items():
        if not found:
            report(f"'{word}' has no definition; give one with --definition.")
        elif arguments.format == "text":
            _print(found)
            if terminal:
                _offer(session, terminal, found)
    if not words:
        report("No English word is waiting.")
    return 0 if any(proposals.values()) else NEGATIVE_ANSWER


def _read_dictionary(path: Path) -> dict[tuple[str, str], list[str]]:
    definitions: dict[tuple[str, str], list[str]] = defaultdict(list)
    for number, line in enumerate(read_input(path).splitlines(), 1):
        if line.strip() and not line.startswith("#"):
            cells = [clean(cell) for cell in line.split("\t")]
            if len(cells) != 3 or not all(cells) or cells[1] not in PARTS_OF_SPEECH:
                parts = ", ".join(PARTS_OF_SPEECH)
                raise InputError(
                    f"{path}:{number}: a line is a word, one of {parts}, and a definition, with tabs between."
                )
            definitions[checked_word(cells[0]), cells[1]].append(cells[2])
    return dict(definitions)


def _print(proposals: list[Proposal]) -> None:
    for number, proposal in enumerate(proposals, 1):
        print(f"{proposal.word} {number}  {proposal.category}  {proposal.definition}")
        reason = f" ({' < '.join([proposal.word, *proposal.chain])})" if proposal.chain else ""
        rows = [
            ("genus", ", ".join(proposal.genera)),
            ("modifiers", ", ".join(proposal.modifiers)),
            *proposal.relations,
            ("type", proposal.type + reason or "not found"),
        ]
        display.print_table((row for row in rows if row[1]), "  ")


def _offer(session: Session, terminal: Terminal, proposals: list[Proposal]) -> None:
    numbers = [str(number + 1) for number in range(len(proposals))]
    if number := terminal.choose("Accept which, if any", numbers, optional=True):
        proposal, draft = proposals[int(number) - 1], session.draft
        kind = terminal.choose("Type", choices.types(draft.vocabulary(_LANGUAGE), proposal.category), proposal.type)
        name = draft.vocabulary(draft.other(_LANGUAGE)).profile.name
        terminal.ask(f"{name} word", lambda translation: _accept(session, proposal, translation, kind))


def _accept(session: Session, proposal: Proposal, translation: str, kind: str) -> None:
    before = session.draft
    session.apply(
        f"build {proposal.word}", partial(automatic.accept, proposal=proposal, translation=translation, kind=kind)
    )
    for language in before.languages:
        for sense in session.draft.vocabulary(language).senses:
            if sense.is_own and not before.sense(sense.ref):
                display.print_entered(session.draft, sense)
