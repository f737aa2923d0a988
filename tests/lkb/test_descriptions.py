import pytest

from critter import GrammarError
from critter.lkb.descriptions import SELF
from tests.support import goals, type_system

TYPES = """
type case = nom | acc | dat.
type noun { case: case, orth: string }.
type pair { left: noun, right: noun }.
type agreeing < pair { left.case = right.case }.
type named { name: string }.
type named_pair < pair, named { left.orth = name }.
"""
CLAUSES = """
oblique(N) :- N.case = acc|dat.
either(N) :- N.case = nom.
either(N) :- N.case = acc.
endless(N) :- endless(N).
"""
SYSTEM = type_system(TYPES, CLAUSES)


def value(type_name, text, path):
    root = SYSTEM.describe(type_name, goals(text)).roots[SELF]
    return str(SYSTEM.unifier.follow(root, tuple(filter(None, path.split(".")))))


@pytest.mark.parametrize(
    ("text", "inferred"),
    [("case = nom", "noun"), ("left.case = nom", "pair"), ('left = right, name = "x"', "named_pair")],
)
def test_type_is_inferred_from_features(text, inferred):
    assert value("top", text, "") == inferred


def test_inferred_type_brings_its_constraint():
    assert value("top", 'name = "x", right.case = nom', "left.orth") == '"x"'


def test_constraint_is_reentrant():
    assert value("agreeing", "left.case = dat", "right.case") == "dat"
    assert value("pair", "left.case = dat", "right.case") == "case"


def test_reentrancy_passes_on_what_is_learnt_later():
    assert value("pair", 'left = right, right.orth = "hog"', "left.orth") == '"hog"'


def test_except_shares_all_other_features():
    text = 'left = right except (orth), left[case = nom, orth = "a"], right.orth = "b"'
    assert (value("pair", text, "right.case"), value("pair", text, "right.orth")) == ("nom", '"b"')


@pytest.mark.parametrize(
    ("text", "case"),
    [("case = nom|acc, case = acc|dat", "acc"), ("case \\= nom", "acc|dat"), ("oblique(Self), case \\= acc", "dat")],
)
def test_atomic_disjunctions_intersect(text, case):
    assert value("noun", text, "case") == case


def test_relation_of_several_clauses_is_a_choice():
    (choice,) = SYSTEM.describe("noun", goals("either(Self)")).disjunctions
    assert (choice.name, len(choice.branches)) == ("either", 2)


@pytest.mark.parametrize(
    ("type_name", "text", "cause"),
    [
        ("agreeing", "left.case = nom, right.case = acc|dat", r"nom clashes with acc\|dat at right.case"),
        ("noun", 'orth = "a", orth = "b"', '"a" clashes with "b"'),
        ("noun", 'name = "a"', "the feature 'name', which only a named has; its type is noun"),
        ("noun", "case = gen", "its values are nom, acc, dat"),
        ("noun", "cas = nom", "did you mean 'case'"),
        ("noun", "obliqe(Self)", "did you mean 'oblique'"),
        ("noun", "oblique(Self, Self)", "takes 1 argument"),
        ("noun", "endless(Self)", "calls itself"),
    ],
)
def test_unsatisfiable_description(type_name, text, cause):
    with pytest.raises(GrammarError, match=cause):
        SYSTEM.describe(type_name, goals(text))
