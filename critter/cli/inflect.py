"""critter inflect"""

import argparse

from critter.cli.common import NEGATIVE_ANSWER, add_language, chosen_language, report
from critter.compiler.sources import Sources, packaged_folder
from critter.compiler.tables import Paradigm
from critter.lkb.hierarchy import suggestion
from critter.text.spelling import normalised


def configure(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("lemma", metavar="LEMMA")


def run(arguments: argparse.Namespace) -> int:
    language = chosen_language(arguments)
    lemma = normalised(arguments.lemma).replace("’", "'")
    known = language.paradigms()
    paradigms = known.get(lemma) or _from_data(Sources(arguments.grammar or packaged_folder()), language.name, lemma)
    if not paradigms:
        report(f"'{lemma}' is in neither the lexicon nor the inflection data{suggestion(lemma, known)}")
        return NEGATIVE_ANSWER
    for paradigm in paradigms:
        for form, description in paradigm.forms:
            print(f"{form}\t{paradigm.category}\t{description}")
    return 0


def _from_data(sources: Sources, language: str, lemma: str) -> list[Paradigm]:
    # Reading the notation is slow to import, and a word of the lexicon does not need it.
    from critter.compiler.morphology import Morphology
    from critter.compiler.statements import select
    from critter.notation.facts import Facts
    from critter.notation.syntax import Fact

    files = [file for file in sources.below(f"grammars/{language}") if file.name.endswith(".rules")]
    return Morphology(Facts(select(files, Fact))).listed_in_data(lemma)
