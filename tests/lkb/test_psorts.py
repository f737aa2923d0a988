"""The examples are those of the LKB paper, sections 4 and 5.2."""

import pytest

from critter import GrammarError
from critter.compiler.statements import LanguageSource
from critter.lkb.descriptions import SELF
from critter.lkb.psorts import Psorts
from critter.notation.reader import read
from tests.support import type_system

TYPES = """
type sex = male | female.
type physical_state = solid | liquid.
type verb_sem { pred: string }.
type rqs { telic: verb_sem }.
type artifact < rqs { physical_state: physical_state }.
type c_artifact < artifact.
type creature < rqs { sex: sex }.
word entry { sense: rqs, sem: verb_sem }.
class drink < entry default { sense.physical_state = liquid }.
psort frozen { sense.physical_state = solid }.
psort molten { sense.physical_state = liquid }.
"""
ENTRIES = """
refer_to      entry rqs       { sem.pred = "refer_to" }.
book          entry artifact  { sense[telic.pred = "read", physical_state = solid] }.
autobiography entry rqs       { sense < book.sense }.
dictionary    entry rqs       { sense < book.sense, sense.telic.pred = "refer_to" }.
lexicon       entry rqs       { sense < dictionary.sense }.
"""


def expanded(lemma, path, more=""):
    system, entries = type_system(TYPES), read(ENTRIES + more, "test.lex")
    psorts = Psorts(system, [d for d in read(TYPES, "test.types") if d.keyword == "psort"], entries)
    root = psorts.expand(next(entry for entry in entries if entry.lemma == lemma)).roots[SELF]
    return str(system.unifier.follow(root, tuple(path.split("."))))


@pytest.mark.parametrize(
    ("lemma", "purpose"), [("autobiography", '"read"'), ("dictionary", '"refer_to"'), ("lexicon", '"refer_to"')]
)
def test_book_dictionary_lexicon(lemma, purpose):
    assert expanded(lemma, "sense.telic.pred") == purpose
    assert expanded(lemma, "sense.physical_state") == "solid"
    assert expanded(lemma, "sense") == "artifact"


def test_overriding_leaves_the_psort_as_it_was():
    both = "set entry rqs { sense < dictionary.sense, sem == book.sense.telic }."
    assert expanded("set", "sem.pred", both) == '"read"'


def test_non_default_inheritance_wins_over_a_default():
    entry = "glossary entry rqs { sense < book.sense, sense.telic == refer_to.sem }."
    assert expanded("glossary", "sense.telic.pred", entry) == '"refer_to"'


@pytest.mark.parametrize(
    ("entry", "state"),
    [
        ("x drink artifact.", "liquid"),
        ("x drink artifact < frozen.", "solid"),
        ("x drink artifact < frozen, book.", "solid"),
        ("x drink artifact < frozen { sense.physical_state = liquid }.", "liquid"),
    ],
)
def test_entry_overrides_psort_which_overrides_class(entry, state):
    assert expanded("x", "sense.physical_state", entry) == state


def test_irish_stew_has_no_sex():
    assert expanded("bull", "sense", "bull entry rqs { sense.sex = male }.") == "creature"
    cause = "^test.lex:7: 'Irish stew' has the feature 'sex', which only a creature has; its type is c_artifact"
    with pytest.raises(GrammarError, match=cause):
        expanded("Irish stew", "sense", '"Irish stew" entry c_artifact { sense.sex = male }.')


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ('x entry rqs { sense.telic == refer_to.sem, sense.telic.pred = "read" }.', '"read" clashes with "refer_to"'),
        ("x entry rqs < frozen, molten.", "the psorts that it inherits from conflict"),
        ("x entry rqs < frozen, molten { sense.physical_state = solid }.", "conflict"),
        ("x entry creature { sense < book.sense }.", "creature clashes with artifact"),
        ("x entry rqs < y. y entry rqs < x.", "inherits from itself"),
        ("x entry rqs < bok.", "did you mean 'book'"),
    ],
)
def test_bad_inheritance(entry, cause):
    with pytest.raises(GrammarError, match=f"^test.lex:7: .*{cause}"):
        expanded("x", "sense", entry)


@pytest.mark.parametrize("goal", ["avoid(3)", "inflects(noun)"])
def test_goal_that_cannot_be_inherited_is_refused(goal):
    with pytest.raises(GrammarError, match="only equations"):
        Psorts(type_system(TYPES), read(f"psort p {{ {goal} }}.", "a.types"), [])


def test_psort_is_declared_once():
    with pytest.raises(GrammarError, match=r"^a\.types:2: .*already declared at a\.types:1"):
        Psorts(type_system(TYPES), read("psort p.\npsort p.", "a.types"), [])


@pytest.mark.parametrize(("language", "lemma"), [("en", "slaughter cow"), ("fr", "vache de réforme")])
def test_shipped_lexicons_inherit_from_entries(shipped, language, lemma):
    source = LanguageSource(shipped.sources, language)
    root = source.psorts.expand(next(entry for entry in source.entries if entry.lemma == lemma)).roots[SELF]
    assert str(source.system.unifier.follow(root, ("sense", "sex"))) == "female"
