"""Glossaries in TBX, of 2008 or of 2019."""

from collections.abc import Sequence

from lxml.etree import _Element as Element

from critter.documents.safe_xml import local_name, parse
from critter.errors import InputError
from critter.glossary.concepts import Concept, Term, label_words, tidy
from critter.glossary.vocabulary import Vocabulary

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_RANKS = {"preferred": -1, "deprecated": 1, "superseded": 1, "notRecommended": 1}


def read(data: bytes, name: str, languages: Sequence[Vocabulary]) -> list[Concept]:
    root = parse(data, name)
    if local_name(root) not in ("martif", "tbx"):
        raise InputError(f"{name}: this is not TBX: its root is <{local_name(root)}>.")
    return [_concept(entry, languages) for entry in root.iter("{*}termEntry", "{*}conceptEntry")]


def _concept(entry: Element, languages: Sequence[Vocabulary]) -> Concept:
    concept = Concept(entry.sourceline or 1, {}, _note(entry, "partOfSpeech"), _note(entry, "semanticType"))
    for section in entry.iter("{*}langSet", "{*}langSec"):
        words = label_words(section.get(_LANGUAGE) or section.get("lang") or "")
        for language in (language for language in languages if language.is_named_by(words[:1])):
            for group in sorted(section.iter("{*}tig", "{*}ntig", "{*}termSec"), key=_rank):
                if text := next(map(_text, group.iter("{*}term")), ""):
                    term = Term(text, "-".join(words), _note(group, "grammaticalGender"))
                    concept.terms.setdefault(language.name, []).append(term)
    return concept


def _rank(group: Element) -> int:
    status = _note(group, "administrativeStatus") or _note(group, "normativeAuthorization")
    return next((rank for start, rank in _RANKS.items() if status.startswith(start)), 0)


def _note(parent: Element, category: str) -> str:
    """A data category, which is the type of a note or, in the other style of TBX, a tag."""
    notes = (note for note in parent.iter("{*}*") if category in (note.get("type"), local_name(note)))
    return next(map(_text, notes), "")


def _text(element: Element) -> str:
    return tidy("".join(element.itertext()))
