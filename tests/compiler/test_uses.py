from critter.compiler.uses import TRACES, Unlikely, Use, Uses

NOUN, NP, TITLE, VERB, S, RELATIVISER, PRONOUN, RELATIVE, ADJUNCT = (2 << place for place in range(9))
NONE = frozenset()
USES = Uses(
    {},
    [
        Use(NP, NOUN, 0, None),
        Use(TITLE, NP, 0, None),
        Use(NP, NP, NP, "of"),
        Use(S, VERB, NP, None),
        Use(RELATIVISER, PRONOUN, 0, None),
        Use(RELATIVE, RELATIVISER, S, None),
        Use(ADJUNCT, 0, NP, "during"),
    ],
    fillers=RELATIVISER,
    controlled=0,
    unlikely=Unlikely({}, {}),
)


def test_only_the_categories_on_the_way_to_a_wanted_one_are_useful():
    assert USES.at(NP | S, NOUN, None, NONE) == (NOUN | NP, 0)
    assert USES.at(TITLE, NOUN, None, NONE) == (NOUN | NP | TITLE, 0)
    assert USES.at(S, NOUN | VERB, None, NONE) == (VERB | S, NP)


def test_a_rule_that_introduces_a_unit_counts_only_where_the_unit_is():
    assert USES.at(NP, NOUN, None, frozenset(["of"])) == (NOUN | NP, NP)
    assert USES.at(ADJUNCT, 0, "during", NONE) == (ADJUNCT, NP)
    assert USES.at(ADJUNCT, 0, "of", NONE) == (0, 0)


def test_traces_are_useful_only_below_a_filler():
    _, below = USES.at(RELATIVE, PRONOUN, None, NONE)
    assert below == S | TRACES
    assert USES.at(below, VERB, None, NONE) == (VERB | S | TRACES, NP | TRACES)


def test_a_frugal_attempt_wants_nothing_for_the_categories_that_it_spares():
    assert USES.at(S | VERB, VERB, None, NONE, 0) == (VERB | S, NP)
    assert USES.at(S | VERB, VERB, None, NONE, S) == (VERB, 0)


def test_only_a_frugal_attempt_does_without_a_costly_rule():
    uses = Uses({}, [Use(S, VERB, NP, None), Use(S, VERB, TITLE, None, costly=True)], 0, 0, Unlikely({}, {}))
    assert uses.at(S, VERB, None, NONE) == (VERB | S, NP | TITLE)
    assert uses.at(S, VERB, None, NONE, 0) == (VERB | S, NP)
