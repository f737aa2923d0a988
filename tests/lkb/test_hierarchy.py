import pytest

from critter import GrammarError
from tests.support import type_system

NATURAL = """
type natural "Not made by people." { origin: string }.
type comestible, substance.
type c_natural < comestible, natural.
type natural_substance < natural, substance.
type c_nat_subst < c_natural, natural_substance.
type artifact.
"""


@pytest.mark.parametrize(
    ("first", "second", "meet"),
    [
        ("c_natural", "natural_substance", "c_nat_subst"),
        ("comestible", "natural", "c_natural"),
        ("natural", "c_natural", "c_natural"),
        ("top", "artifact", "artifact"),
        ("artifact", "natural", None),
    ],
)
def test_greatest_lower_bound(first, second, meet):
    hierarchy = type_system(NATURAL).hierarchy
    assert hierarchy.meet(first, second) == hierarchy.meet(second, first) == meet


def test_feature_is_appropriate_below_the_type_that_introduces_it():
    hierarchy = type_system(NATURAL).hierarchy
    assert hierarchy.appropriate("c_nat_subst") == ["origin"]
    assert hierarchy.appropriate("comestible") == []


def test_documentation_is_kept():
    assert type_system(NATURAL).hierarchy.declarations["natural"].documentation == "Not made by people."


@pytest.mark.parametrize(
    ("types", "cause"),
    [
        ("\ntype a < b. type b < c. type c < a.", "form a cycle"),
        ("type a, b. type c < a, b.\ntype d < a, b.", "'a' and 'b' have no unique greatest lower bound"),
        ("type animal.\ntype pig < animl.", "did you mean 'animal'"),
        ("type a.\ntype a.", "already declared at test.types:1"),
        ("type a { f: string }.\ntype b { f: string }.", "'f' is already introduced by 'a'"),
        ("\ntype list { rest: list }.", "contains itself"),
        ("\ntype a { f: top, f = a }.", "contains itself"),
        ("\ntype a { f: top, f = Self }.", "no cycle"),
        ("type num = sg | pl.\ntype dual < num.", "atomic, so it has no subtypes"),
        ("\ntype num = sg | sg.", "twice"),
        ('type a { f: string }. type b < a { f = "x" }. type c < a { f = "y" }.\ntype d < b, c.', "parents of 'd'"),
        ('type a { f: string, f = "x" }.\ntype b < a { f = "y" }.', '"x" clashes with "y" at f'),
    ],
)
def test_ill_formed_hierarchy(types, cause):
    with pytest.raises(GrammarError, match=f"^test.types:2: .*{cause}"):
        type_system(types)
