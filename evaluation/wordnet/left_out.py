"""Leaves each listed noun out of the lexicon in turn, and counts how often the first proposal has its type.

With a noun go its other senses, its synonyms and its translations. The types are mapped without any listed noun.
The part of speech is not given.
"""

import argparse
import hashlib
from collections import Counter
from pathlib import Path

from critter.acquisition.wordnet.examples import map_noun_types
from critter.acquisition.wordnet.proposals import Suggester
from critter.acquisition.wordnet.reader import NOUN, load_wordnet
from critter.acquisition.wordnet.vocabulary import Vocabulary, read_vocabulary
from critter.compiler.sources import Sources, packaged_folder
from critter.compiler.statements import read_ontology

LANGUAGES = ("en", "fr")
COMMON_NOUNS = ("count_noun", "mass_noun", "plural_noun")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lang", choices=LANGUAGES, required=True)
    parser.add_argument(
        "--tuning", type=int, metavar="N", help="use N other nouns, and hide the listed ones throughout"
    )
    parser.add_argument("--errors", action="store_true", help="list the wrong proposals")
    arguments = parser.parse_args()
    wordnet, sources, language = load_wordnet(), Sources(packaged_folder()), arguments.lang
    others = read_vocabulary(sources)
    for name in LANGUAGES:
        others = others.without(name, listed(name))
    mapping = map_noun_types(wordnet, sources, others)
    suggester = Suggester(wordnet, sources, language, mapping, others if arguments.tuning else None)
    lemmas = sample(others, language, arguments.tuning) if arguments.tuning else listed(language)
    measure(suggester, sources, language, lemmas, arguments.errors)


def listed(language: str) -> list[str]:
    lines = Path(__file__).with_name(f"left-out-{language}.txt").read_text(encoding="utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]


def sample(vocabulary: Vocabulary, language: str, count: int) -> list[str]:
    nouns = {
        w.lemma for w in vocabulary.words if w.language == language and w.declares and w.word_class in COMMON_NOUNS
    }
    return sorted(nouns, key=lambda lemma: hashlib.sha256(lemma.encode()).digest())[:count]


def measure(suggester: Suggester, sources: Sources, language: str, lemmas: list[str], show_errors: bool) -> None:
    ontology, vocabulary = read_ontology(sources), suggester.vocabulary
    nouns = [word for word in vocabulary.words if word.language == language and word.word_class in COMMON_NOUNS]
    commonest = Counter(word.type for word in nouns).most_common(1)[0][0]
    right, tried = Counter[str](), Counter[str]()
    for lemma in lemmas:
        if not (entries := vocabulary.entries(language, lemma, NOUN)):
            print(f"'{lemma}' is no longer in the lexicon.")
            continue
        wanted, reduced = {entry.type for entry in entries}, suggester.without([lemma])
        proposals = reduced.candidates(lemma)[:3]
        types = [proposal.type for proposal in proposals]
        is_right = not wanted.isdisjoint(types[:1])
        outcomes = {
            "first proposal": is_right,
            f"first proposal, {'terms' if ' ' in lemma else 'single words'}": is_right,
            "first proposal is the type, or above or below it": any(
                ontology.fits((a,), [b]) or ontology.fits((b,), [a]) for a in types[:1] for b in wanted
            ),
            "among the first three": not wanted.isdisjoint(types),
            "type and class": any(
                (p.type, p.word_class) == (e.type, e.word_class) for p in proposals[:1] for e in entries
            ),
            "no proposal": not proposals,
            "baseline: the commonest type": commonest in wanted,
        }
        tried.update(outcomes.keys())
        right.update(name for name, outcome in outcomes.items() if outcome)
        if show_errors and not is_right:
            print(f"{lemma}: {' or '.join(sorted(wanted))}, proposed {', '.join(types) or 'nothing'}")
    for name in sorted(tried):
        print(f"{right[name] / tried[name]:6.1%}  {right[name]:3} of {tried[name]:3}  {name}")


if __name__ == "__main__":
    main()
