"""critter lexicon suggest"""

import argparse
import json
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from critter.acquisition import writing
from critter.acquisition.adding import NewWord
from critter.acquisition.choices import NEW
from critter.acquisition.editing import Details
from critter.acquisition.entries import checked_word, fresh_unit
from critter.acquisition.session import Session, add_word
from critter.acquisition.wordnet.freedict import Dictionary
from critter.acquisition.wordnet.models import require_packages
from critter.acquisition.wordnet.reader import PARTS_OF_SPEECH, load_wordnet
from critter.acquisition.wordnet.settings import WORDNET_LANGUAGE
from critter.cli.common import NEGATIVE_ANSWER, add_language, positive, report
from critter.errors import InputError
from critter.notation.syntax import Entry

if TYPE_CHECKING:
    from critter.acquisition.draft import Draft
    from critter.acquisition.wordnet.proposals import Proposal


def configure(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("word", metavar="WORD", help="a word, or a term in quotes")
    parser.add_argument("--pos", choices=PARTS_OF_SPEECH, help="the part of speech, where the word has several")
    parser.add_argument("--limit", type=positive, default=5, metavar="N", help="the most proposals to show (5)")
    parser.add_argument("--format", choices=("text", "json"), default="text")
    parser.add_argument("--accept", type=positive, metavar="N", help="add proposal N to your own words")
    parser.add_argument("--translation", metavar="WORD", help="with --accept: the word in the other language")


def run(arguments: argparse.Namespace) -> int:
    if arguments.translation is not None and not arguments.accept:
        raise InputError("--translation goes with --accept.")
    word, language, draft = checked_word(arguments.word), arguments.lang, Session(arguments.grammar).draft
    dictionary = Dictionary(language, draft.other(language))
    # These say what is missing of the extra, which the next import needs.
    require_packages()
    wordnet = load_wordnet()
    from critter.acquisition.wordnet.proposals import Suggester

    suggester = Suggester(wordnet, draft.sources, language)
    proposals = suggester.proposals(word, arguments.pos, max(arguments.limit, arguments.accept or 0))
    rows = [_row(proposal, draft, language, dictionary) for proposal in proposals]
    if known := sorted({entry.type for entry in suggester.vocabulary.entries(language, word)}):
        report(f"'{word}' is in the lexicon already, as {', '.join(known)}.")
    if not dictionary.is_installed:
        report(f"No FreeDict dictionary was found. For translations, install {' and '.join(dictionary.packages)}.")
    if arguments.accept and rows:
        rows = [_accept(rows, draft, arguments)]
    if arguments.format == "json":
        print(json.dumps(rows, ensure_ascii=False, indent=2))
    else:
        print("".join(line + "\n" for line in _text(rows, arguments.accept or 1)), end="")
    if not rows:
        report(f"No proposal for '{word}'. Check its spelling, or enter it with `critter lexicon add`.")
        return NEGATIVE_ANSWER
    return 0


def _row(proposal: "Proposal", draft: "Draft", language: str, dictionary: Dictionary) -> dict[str, Any]:
    lemma, synset = proposal.lemma, proposal.synset
    unit = fresh_unit(draft.vocabulary(language), lemma)
    entry = writing.entry_text(Entry(lemma, proposal.word_class, unit, proposal.types[0], (), (), NEW))
    translations = dictionary.translations(lemma, proposal.part_of_speech)
    return {
        "lemma": lemma,
        "part_of_speech": proposal.part_of_speech,
        "class": proposal.word_class,
        "types": proposal.types,
        "score": round(proposal.score, 3),
        "entry": " ".join(entry.split()),
        "synset": synset.name if synset else None,
        "gloss": synset.gloss if synset else None,
        "reasons": proposal.reasons,
        "translations": sorted(translations, key=lambda other: not synset or other not in synset.words),
    }


def _accept(rows: list[dict[str, Any]], draft: "Draft", arguments: argparse.Namespace) -> dict[str, Any]:
    if arguments.accept > len(rows):
        raise InputError(f"there is no proposal {arguments.accept}; the last is {len(rows)}.")
    row = rows[int(arguments.accept) - 1]
    translations = row["translations"] if arguments.translation is None else [arguments.translation]
    if len(translations) != 1:
        offered = f"; FreeDict offers {', '.join(translations)}" if translations else ""
        raise InputError(f"give the translation of '{row['lemma']}' with --translation{offered}.")
    # The gloss of a term's head or of a translation does not define the word itself.
    is_defined = row["synset"] and row["synset"] in {sense.name for sense in load_wordnet().synsets(row["lemma"])}
    definition = row["gloss"] if is_defined and arguments.lang == WORDNET_LANGUAGE else None
    details = Details(row["lemma"], row["class"], definition=definition)
    sides = {arguments.lang: details, draft.other(arguments.lang): Details(translations[0])}
    add_word(NewWord(sides, type=row["types"][0]), arguments.grammar)
    report(f"Added '{row['lemma']}' and '{translations[0]}' as {row['types'][0]}.")
    return row | {"translations": translations}


def _text(rows: list[dict[str, Any]], first: int) -> Iterator[str]:
    for number, row in enumerate(rows, first):
        yield f"{number}. {row['entry']}  ({row['score']:.2f})"
        if row["gloss"]:
            yield f"   {row['synset']}: {row['gloss']}"
        yield from (f"   - {reason}" for reason in row["reasons"])
        if row["translations"]:
            yield f"   translations: {', '.join(row['translations'])}"
