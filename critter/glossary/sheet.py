"""Glossaries in CSV or TSV."""

import re
from collections.abc import Iterator, Sequence

from critter.documents.delimited import read_sheet
from critter.errors import InputError
from critter.glossary.concepts import Concept, Term, label_words, tidy
from critter.glossary.vocabulary import Vocabulary

FORMAT_VERSION = 1
_VERSION = re.compile(r"#?\s*critter glossary (?:format )?(\d{1,9})", re.IGNORECASE)
# A title and notes may stand above the header.
_HEADER_ROWS = 20
_ALTERNATIVES = re.compile(r";| / ")
Rows = list[tuple[int, list[str]]]
# What each column holds: "class", "gender" or "type", or else terms, with their language and tag.
Columns = dict[int, str | tuple[str, str]]


def read(text: str, name: str, languages: Sequence[Vocabulary]) -> list[Concept]:
    rows = [(line, [tidy(cell) for cell in cells]) for line, cells in read_sheet(text, name).rows]
    for line, cells in rows:
        if cells and (version := _VERSION.match(cells[0])) and int(version[1]) > FORMAT_VERSION:
            cause = f"this glossary is in format {version[1]}, and this Critter reads up to {FORMAT_VERSION}"
            raise InputError(f"{name}:{line}: {cause}; upgrade Critter.")
    rows = [(line, cells) for line, cells in rows if any(cells) and not _is_comment(cells[0])]
    for place, (_, header) in enumerate(rows[:_HEADER_ROWS]):
        columns = _titled_columns(header, languages)
        if len({role[0] for role in columns.values() if isinstance(role, tuple)}) > 1:
            return list(_concepts([row for row in rows[place + 1 :] if row[1] != header], columns))
    if rows and len(titled := _titled_columns(rows[0][1], languages)) > 1:
        missing = next(one.name for one in languages if all(role[0] != one.name for role in titled.values()))
        raise InputError(f"{name}:{rows[0][0]}: the header names no column for '{missing}'.")
    if rows and all(_role(title, languages) for title in rows[0][1][:2]):
        rows = rows[1:]
    return list(_concepts(rows, _untitled_columns(rows, name, languages))) if rows else []


def _is_comment(cell: str) -> bool:
    # In "#1 corn" it is a number sign.
    return bool(re.match(r"#(?! ?\d)", cell) or _VERSION.match(cell))


def _role(title: str, languages: Sequence[Vocabulary]) -> str | None:
    words = f" {' '.join(label_words(title))} "
    roles = {
        role
        for language in languages
        for label, role in language.labels("term_column").items()
        if f" {label} " in words
    }
    return next((role for role in ("note", "gender", "class", "type", "term") if role in roles), None)


def _titled_columns(header: list[str], languages: Sequence[Vocabulary]) -> Columns:
    columns: Columns = {}
    for place, title in enumerate(header):
        role, words = _role(title, languages), label_words(title)
        named = [language.name for language in languages if language.is_named_by(words)]
        if role in (None, "term") and len(named) == 1:
            columns[place] = (named[0], "-".join(words))
        elif role in ("class", "gender", "type"):
            columns[place] = role
    return columns


def _untitled_columns(rows: Rows, name: str, languages: Sequence[Vocabulary]) -> Columns:
    """The first two columns with words, each in the language that knows more of them."""
    filled = sorted({place for _, cells in rows for place, cell in enumerate(cells) if any(map(str.isalpha, cell))})[:2]
    columns: Columns = {}
    for place in filled:
        words = [word for _, cells in rows for word in re.findall(r"\w+", " ".join(cells[place : place + 1]).lower())]
        (most, likeliest), *others = sorted(((sum(map(one.knows, words)), one.name) for one in languages), reverse=True)
        if all(count < most for count, _ in others):
            columns[place] = (likeliest, likeliest)
    if len(filled) == len(languages) == 2 and len(columns) == 1:
        other = next(language.name for language in languages if (language.name, language.name) not in columns.values())
        columns = dict.fromkeys(filled, (other, other)) | columns
    if len(set(columns.values())) < 2:
        titles = " and ".join(f"'{language.name}'" for language in languages)
        raise InputError(f"{name}: cannot tell which column is in which language. Put {titles} above them.")
    return columns


def _concepts(rows: Rows, columns: Columns) -> Iterator[Concept]:
    for line, cells in rows:
        given = [(columns[place], cell) for place, cell in enumerate(cells) if place in columns and cell]
        labels = {role: cell for role, cell in given if isinstance(role, str)}
        concept = Concept(line, {}, labels.get("class", ""), labels.get("type", ""))
        for role, cell in given:
            if isinstance(role, tuple):
                terms = concept.terms.setdefault(role[0], [])
                for text in filter(None, map(str.strip, _ALTERNATIVES.split(cell))):
                    terms.append(Term(text, role[1], "" if terms else labels.get("gender", "")))
        yield concept
