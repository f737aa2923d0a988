"""A session's changes, which are checked as they are made, and then saved or rejected together."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from critter.acquisition import folder
from critter.acquisition.adding import NewWord, add
from critter.acquisition.draft import Draft
from critter.acquisition.validation import compile_all, defects
from critter.errors import CritterError, GrammarError, InputError


class Change(NamedTuple):
    """Kept as a function, so that it can be made again on what another process has saved meanwhile."""

    summary: str
    make: Callable[[Draft], Draft]


class ConflictError(InputError):
    """A change that no longer applies."""

    def __init__(self, change: Change, cause: CritterError) -> None:
        super().__init__(f"the lexicon has changed meanwhile, and '{change.summary}' no longer applies: {cause}")
        self.change = change


class Session:
    """Works on the user's words over a grammar folder; by default, over the packaged one."""

    def __init__(self, grammar: Path | None = None) -> None:
        self.saved = self.draft = Draft(grammar, folder.read(folder.own_folder(grammar)))
        self.changes: list[Change] = []

    def apply(self, summary: str, make: Callable[[Draft], Draft]) -> None:
        """Make a change, or raise and leave everything as it was."""
        changed = checked(self.draft, make)
        if changed.files != self.draft.files:
            self.changes.append(Change(summary, make))
            self.draft = changed

    def undo(self) -> None:
        self.draft, self.changes = _replayed(self.saved, self.changes[:-1]), self.changes[:-1]

    def reject(self) -> None:
        self.draft, self.changes = self.saved, []

    def refresh(self, give_up: Callable[[ConflictError], bool] = lambda _: False) -> None:
        """Take in what others have saved. `give_up` says whether to go on without a change that no longer applies."""
        if (present := folder.read(self.draft.folder)) != self.saved.files:
            self._rebase(Draft(self.draft.grammar, present), give_up)

    def save(self, give_up: Callable[[ConflictError], bool] = lambda _: False) -> None:
        while self.changes:
            self.refresh(give_up)
            # Slow, so it is done outside the lock. Where old mistakes remain, mending one must still be possible.
            if self.draft.sources.files != self.saved.sources.files and not defects(self.draft):
                compile_all(self.draft)
            if folder.replace(self.draft.folder, self.saved.files, self.draft.files):
                self.saved, self.changes = self.draft, []

    def _rebase(self, base: Draft, give_up: Callable[[ConflictError], bool]) -> None:
        kept = list(self.changes)
        while True:
            try:
                self.draft, self.saved, self.changes = _replayed(base, kept), base, kept
            except ConflictError as conflict:
                if not give_up(conflict):
                    raise
                kept.remove(conflict.change)
            else:
                return


def add_word(word: NewWord, grammar: Path | None = None) -> None:
    """Add one word to the user's own, check it and save it.

    For example: NewWord({"en": Details("yak", definition="a wild ox"), "fr": Details("yack")}, type="CATTLE")
    """
    session = Session(grammar)
    session.apply(f"add {' '.join(details.lemma for details in word.sides.values())}", lambda draft: add(draft, word))
    session.save()


def checked(draft: Draft, make: Callable[[Draft], Draft]) -> Draft:
    """The changed draft, unless the change brings a new mistake."""
    try:
        changed = make(draft)
    except GrammarError as error:
        # The line of an entry that was never written would only mislead.
        if defects(draft):
            raise
        raise InputError(error.cause) from None
    if found := defects(changed):
        known = {defect.cause for defect in defects(draft)}
        if new := [defect for defect in found if defect.cause not in known]:
            raise InputError(new[0].cause)
    return changed


def _replayed(draft: Draft, changes: list[Change]) -> Draft:
    for change in changes:
        try:
            draft = checked(draft, change.make)
        except CritterError as error:
            raise ConflictError(change, error) from None
    return draft
