import random
from itertools import chain, combinations, product

from critter.compiler.encoding import Encoding, Terms, set_term
from critter.errors import Position
from critter.lkb.descriptions import SELF, InconsistencyError
from critter.lkb.structures import ClashError
from critter.runtime.engine import engine
from tests.support import goals, type_system

TYPES = """
type case = nom | acc | dat | gen.
type num = sg | pl.
type agr { case: case, num: num }.
type item { left: agr, right: agr, orth: string }.
type nounish, verbish, adverbial < item.
type gerund < nounish, verbish.
type finite < verbish { mood: num }.
"""
GOALS = [
    *(f"{side}.case = {value}" for side in ("left", "right") for value in ("nom", "acc|dat", "nom|dat", "gen|acc")),
    *(f"{path} = {value}" for path in ("left.num", "right.num") for value in ("sg", "pl")),
    *(
        "left = right",
        "left.case = right.case",
        "left.num = right.num",
        "mood = left.num",
        'orth = "a"',
        'orth = "l\'é"',
    ),
]


def test_sets_unify_exactly_when_they_intersect():
    points = "abcd"
    subsets = list(chain.from_iterable(combinations(points, size) for size in range(1, 5)))
    pairs = list(product(subsets, subsets))
    terms = ", ".join(
        "-".join(
            set_term(points, members, (f"{side}{number}_{n}" for n in range(9)))
            for side, members in zip("AB", pair, strict=True)
        )
        for number, pair in enumerate(pairs)
    )
    found = engine().ask(f"findall(R, (member(X-Y, [{terms}]), (X = Y -> R = 1 ; R = 0)), Result)")
    assert found == [int(bool(set(first) & set(second))) for first, second in pairs]


def random_structure(system, chance):
    while True:
        kind = chance.choice(["item", "item", "nounish", "verbish", "adverbial", "gerund", "finite"])
        try:
            return system.describe(kind, goals(", ".join(chance.sample(GOALS, chance.randint(1, 3))))).roots[SELF]
        except InconsistencyError:
            continue


def encoded(encoding, name, node):
    terms = Terms(encoding, {name: node}, [], Position("", 0)).scoped(f"{name}_")
    terms.term(node)
    return ", ".join(terms.equations()) or "true"


def test_prolog_unifies_as_python_does():
    system, chance = type_system(TYPES), random.Random(1988)
    structures = [random_structure(system, chance) for _ in range(120)]
    encoding = Encoding(system.hierarchy, structures)
    verdicts = []
    for _ in range(600):
        # A third structure shows whether the result of the first unification is the right one.
        first, second, third = chance.sample(structures, 3)
        try:
            system.unifier.unify(merged := first.copy({}), second.copy({}))
            system.unifier.unify(merged, third.copy({}))
            verdicts.append(1)
        except ClashError:
            verdicts.append(0)
        written = ", ".join(encoded(encoding, *pair) for pair in zip("ABC", (first, second, third), strict=True))
        assert engine().ask(f"{written}, (A = B, A = C -> Result = 1 ; Result = 0)") == verdicts[-1], written
    assert 40 < sum(verdicts) < 560
