"""critter inflect"""

import argparse

from critter.cli.common import NEGATIVE_ANSWER, add_language, chosen_language, report
from critter.compiler.tables import Paradigm
from critter.lkb.hierarchy import suggestion
from critter.pipeline.grammar import Language
from critter.text.spelling import normalised


def configure(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("lemma", metavar="LEMMA")


def run(arguments: argparse.Namespace) -> int:
    language = chosen_language(arguments)
    lemma = normalised(arguments.lemma).replace("’", "'")
    known = language.paradigms()
    paradigms = known.get(lemma) or _from_data(language, lemma)
    if not paradigms:
        report(f"'{lemma}' is in neither the lexicon nor the inflection data{suggestion(lemma, known)}")
        return NEGATIVE_ANSWER
    for paradigm in paradigms:
        for form, description in paradigm.forms:
            print(f"{form}\t{paradigm.category}\t{description}")
    return 0


def _from_data(language: Language, lemma: str) -> list[Paradigm]:
    return language.compiled.lexicon.morphology.listed_in_data(lemma)
