"""Entries and changes as the lexicon builder prints them."""

import difflib
import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from critter.acquisition import writing
from critter.acquisition.draft import Draft, Sense, Vocabulary
from critter.acquisition.entries import form_names
from critter.acquisition.expansion import Case, cases, expand, values
from critter.acquisition.network import Network
from critter.acquisition.notes import Note, Ref
from critter.compiler.sources import SourceFile

_DEFINITION_WIDTH = 40


def print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=1))


def print_table(rows: Iterable[Sequence[str]], indent: str = "") -> None:
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        print(indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def name_of(draft: Draft, ref: Ref) -> str:
    """A word, with its sense number where it has several senses."""
    senses = draft.vocabulary(ref.language).by_lemma.get(ref.lemma, [])
    sense = draft.sense(ref) if ref.unit and len(senses) > 1 else None
    return f"{ref.lemma}#{sense.number}" if sense else ref.lemma


def summary(draft: Draft, sense: Sense) -> dict[str, Any]:
    return {
        "language": sense.language,
        "word": sense.lemma,
        "sense": sense.number,
        "pos": sense.category,
        "class": sense.entry.word_class,
        "type": sense.type or None,
        "own": sense.is_own,
        "definition": draft.notes.senses.get(sense.ref, Note()).definition or None,
    }


def line(draft: Draft, sense: Sense) -> tuple[str, ...]:
    definition = draft.notes.senses.get(sense.ref, Note()).definition[:_DEFINITION_WIDTH]
    return str(sense), sense.entry.word_class, sense.type, "own" * sense.is_own, definition


def forms(vocabulary: Vocabulary, sense: Sense) -> dict[str, str]:
    spelled = expand(vocabulary, sense.entry).inflected.forms
    return {name: spelled[tag] for name, tag in form_names(vocabulary, sense.entry).items() if tag in spelled}


def record(draft: Draft, sense: Sense, network: Network) -> dict[str, Any]:
    """Everything that is known of a sense."""
    vocabulary, note = draft.vocabulary(sense.language), draft.notes.senses.get(sense.ref, Note())
    frame = cases(vocabulary, sense.entry, sense.type)
    variables = ", ".join(sorted(case.argument for case in frame))
    arcs = [
        {"relation": name, "word": name_of(draft, ref), "genus": genus or None}
        for name, relation in draft.relations.all.items()
        for ref, genus in network.direct(sense.ref, relation).items()
    ]
    return summary(draft, sense) | {
        "position": str(sense.entry.position),
        "written": _as_written(draft, sense),
        "translations": [name_of(draft, other.ref) for other in draft.translations(sense)],
        "forms": forms(vocabulary, sense),
        "attributes": dict(note.attributes),
        "predicate": sense.entry.unit and sense.entry.unit + f"({variables})" * bool(frame),
        "logic": note.logic or None,
        "cases": [case._asdict() | {"restrictions": restrictions(case)} for case in frame],
        "relations": arcs,
        "expanded": [value._asdict() for value in values(vocabulary, sense.entry)],
    }


def restrictions(case: Case) -> list[str]:
    return ["not " * test.negated + "|".join(test.types) for test in case.restrictions]


def print_record(draft: Draft, entry: dict[str, Any], brief: bool) -> None:
    print(f"{entry['language']}:{entry['word']}#{entry['sense']}  {entry['pos']}  {entry['position']}")
    items = [
        ("written", entry["written"]),
        ("definition", entry["definition"]),
        ("translation", ", ".join(entry["translations"])),
        ("forms", "; ".join(f"{name}: {form}" for name, form in entry["forms"].items())),
        ("attributes", ", ".join(f"{name}={value}" for name, value in entry["attributes"].items())),
        ("predicate", entry["predicate"]),
        ("logic", entry["logic"]),
        *((case["slot"], _case_text(case)) for case in entry["cases"]),
    ]
    for name, relation in draft.relations.all.items():
        arcs = [arc for arc in entry["relations"] if arc["relation"] == name]
        words = ", ".join(arc["word"] + (f" (genus {arc['genus']})" if arc["genus"] else "") for arc in arcs)
        items.append((name, words and f"{relation.prompt}: {words}"))
    print_table((item for item in items if item[1]), "  ")
    if not brief:
        print("  expanded")
        print_table(((row["path"], row["value"], f"from {row['origin']}") for row in entry["expanded"]), "    ")


def print_entered(draft: Draft, sense: Sense) -> None:
    """What the author of a word should check at a glance."""
    vocabulary = draft.vocabulary(sense.language)
    expansion = expand(vocabulary, sense.entry)
    asked = (f for f in vocabulary.profile.features if sense.category in f.categories)
    features = [f"{f.name} {value}" for f in asked if (value := expansion.value(f.path)) not in (None, "no")]
    described = ", ".join([sense.entry.word_class, sense.type, *features])
    spellings = ", ".join(dict.fromkeys(forms(vocabulary, sense).values())) or sense.lemma
    written = "".join(f" -> {other.lemma}" for other in draft.translations(sense)[:1])
    print(f"{sense}{written}  ({described})  {spellings}")


def differences(old: Draft, new: Draft) -> Iterator[str]:
    for name in sorted(new.files):
        path = str(new.folder / name)
        yield from difflib.unified_diff(
            old.text(name).splitlines(), new.text(name).splitlines(), path, path, n=0, lineterm=""
        )


def _case_text(case: dict[str, Any]) -> str:
    parts = [case["argument"], case["kind"], case["marker"] and f"after '{case['marker']}'"]
    parts.append("optional" if case["optional"] else "required")
    only = "".join(f"; only {types}" for types in case["restrictions"])
    return f"{', '.join(filter(None, parts))}: {' '.join(case['types'])}{only}"


def _as_written(draft: Draft, sense: Sense) -> str:
    position = sense.entry.position
    file: SourceFile = next(file for file in draft.sources.files if (file.origin or file.name) == position.file)
    text = file.text()
    start = sum(len(line) + 1 for line in text.split("\n")[: position.line - 1])
    end = text.find("\n", start) % (len(text) + 1)
    # A line may hold several entries.
    found = [text[span.start : span.end] for span in writing.spans(text) if start <= span.start <= end]
    return " ".join(" ".join(found).split())
