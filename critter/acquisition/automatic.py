"""The automatic builder: from definitions to proposed entries, with taxonomy and modification arcs."""

from collections.abc import Callable
from typing import NamedTuple

from critter.acquisition import choices, entries, linking
from critter.acquisition.adding import NewWord, added
from critter.acquisition.definitions import Analyser, Formulas
from critter.acquisition.draft import Draft, Sense
from critter.acquisition.editing import Details, describe
from critter.acquisition.network import MODIFICATION, TAXONOMY
from critter.acquisition.notes import Arc, Ref
from critter.acquisition.tables import data_file, read_table
from critter.acquisition.wordnet.reader import PARTS_OF_SPEECH, load_wordnet
from critter.errors import InputError

# How many definitions of unknown genera are read in turn. Each takes a first sense on trust.
_DEPTH = 2

Dictionary = Callable[[str, str], list[str]]


class Proposal(NamedTuple):
    """`chain` leads from a genus, through the definitions of genera, to the known word that gave the type."""

    language: str
    word: str
    category: str
    definition: str
    genera: tuple[str, ...]
    modifiers: tuple[str, ...]
    relations: tuple[tuple[str, str], ...]
    chain: tuple[str, ...]
    type: str


def glosses(word: str, category: str) -> list[str]:
    """WordNet's definitions of a word, commonest sense first."""
    return [synset.gloss for synset in load_wordnet().synsets(word, category)]


class Builder:
    """`dictionary` gives the definitions of a word in a part of speech."""

    def __init__(self, draft: Draft, language: str, dictionary: Dictionary) -> None:
        self._vocabulary, self._dictionary = draft.vocabulary(language), dictionary
        name = f"{language}/definitions.toml"
        if not data_file(draft.sources.folder, name)[1]:
            raise InputError(f"definitions in '{language}' cannot be analysed, as there is no grammars/{name}.")
        self.analyser = Analyser(self._vocabulary, read_table(Formulas, draft.sources.folder, name))

    def proposals(self, word: str, category: str = "") -> list[Proposal]:
        parts = [category] if category else PARTS_OF_SPEECH
        return [self.proposal(word, part, text) for part in parts for text in self._dictionary(word, part)]

    def proposal(self, word: str, category: str, definition: str) -> Proposal:
        genera, modifiers, relations, kind = self.analyser.analyse(definition, category)
        genera = tuple(genus for genus in genera if genus != word)
        chains: list[tuple[str, ...]] = [(genus,) for genus in genera]
        found: tuple[str, ...] = ()
        for chain in chains:
            if parent := _known(self._vocabulary.by_lemma.get(chain[-1], []), category):
                found, kind = chain, parent.type
                break
            for text in self._dictionary(chain[-1], category)[:1] if len(chain) <= _DEPTH else ():
                above = self.analyser.analyse(text, category).genera
                chains += ((*chain, genus) for genus in above if genus not in (word, *chain))
        kind = kind if kind in self._vocabulary.source.ontology.ancestors else ""
        modifiers = tuple(modifier for modifier in modifiers if modifier != word)
        return Proposal(
            self._vocabulary.language, word, category, definition, genera, modifiers, relations, found, kind
        )


def accept(draft: Draft, proposal: Proposal, translation: str = "", kind: str = "") -> Draft:
    """Enters the word with its translation. Without one, a word that the lexicon has gains the definition and arcs."""
    language, vocabulary = proposal.language, draft.vocabulary(proposal.language)
    kind = choices.require_type(vocabulary, kind) if kind else proposal.type
    details = Details(proposal.word, definition=proposal.definition)
    if translation:
        if not kind:
            raise InputError(f"the definition of '{proposal.word}' leads to no known word; give the type with --type.")
        parent = _known(vocabulary.by_lemma.get(proposal.chain[0], []), proposal.category) if proposal.chain else None
        sides = {language: details, draft.other(language): Details(translation)}
        draft, refs = added(draft, NewWord(sides, kind, proposal.category, str(parent or "")))
        ref = refs[language]
    else:
        senses = [s for s in vocabulary.by_lemma.get(proposal.word, ()) if s.category == proposal.category]
        if not senses:
            raise InputError(f"'{proposal.word}' is new; give its translation with --translation.")
        ref = linking.only([sense for sense in senses if sense.type == kind] or senses, proposal.word).ref
        draft = describe(draft, ref, details)
    return _with_arcs(draft, ref, proposal)


def _with_arcs(draft: Draft, ref: Ref, proposal: Proposal) -> Draft:
    words = draft.vocabulary(ref.language).by_lemma
    taxonomy, modification = (draft.relations.with_role(role).name for role in (TAXONOMY, MODIFICATION))

    def target(word: str) -> Ref:
        sense = _known(words.get(word, []), proposal.category)
        return sense.ref if sense else Ref(ref.language, entries.checked_word(word))

    arcs = [Arc(ref, taxonomy, target(genus)) for genus in proposal.genera]
    arcs += (
        Arc(target(one), taxonomy, target(two)) for one, two in zip(proposal.chain, proposal.chain[1:], strict=False)
    )
    arcs += (Arc(ref, name, target(word)) for name, word in proposal.relations if word != proposal.word)
    genus = next(iter(proposal.genera), "")
    # A definition does not say which sense of a modifier it means.
    arcs += (Arc(ref, modification, Ref(ref.language, word), genus) for word in proposal.modifiers)
    for arc in arcs:
        draft = linking.link(draft, arc)
    return draft


def _known(senses: list[Sense], category: str) -> Sense | None:
    return next((sense for sense in senses if sense.category == category and sense.entry.unit), None)
