from collections import Counter
from itertools import combinations, takewhile

from hypothesis import given
from hypothesis import strategies as st

from critter.semantics.analogues import KnowledgeBase, Pattern


def words(text):
    """Words with their hypernyms, as in 'take place/room'."""
    return tuple(tuple(word.split("/")) for word in text.split())


def base(*rows, anchors=()):
    return KnowledgeBase(Counter(Pattern(words(row[:-2]), row[-1]) for row in rows), anchors)


def outline(verdict):
    return verdict.role, [(analogue.kind, *analogue.names) for analogue in verdict.analogues]


def test_an_attested_pattern_wins_over_any_core():
    known = base("read book O", "read child S", "read man S", "read woman S")
    for decide in (known.decide, known.decide_strictly):
        assert outline(decide(words("read book"))) == ("O", [("attested", "read", "book")])


def test_a_core_reaches_an_unseen_word_through_its_hypernym():
    known = base("take place/seat O", "take place/room O", "take person/man S", "take person/child S")
    for decide in (known.decide, known.decide_strictly):
        assert outline(decide(words("take place/home"))) == ("O", [("core", "take", "place")])


def test_a_paradigm_extends_where_the_cores_tie():
    known = base("rise tide S", "drop tide S", "drop heat S", "rise stairs O", "give heat O")
    for decide in (known.decide, known.decide_strictly):
        assert outline(decide(words("rise heat"))) == ("S", [("extension", "drop", "tide")])


def test_frequency_breaks_a_tie_that_the_published_method_leaves():
    known = base("sink ship S", "sink ship S", "sink ship O")
    assert known.decide(words("sink ship")).role == "S"
    assert known.decide_strictly(words("sink ship")).role is None


def test_a_lemma_counts_for_more_than_a_long_chain():
    known = base("eat x S", "eat y S", "sell a/b/c/d O", "buy a/b/c/e O")
    assert known.decide(words("eat a/b/c/f")).role == "S"
    assert known.decide_strictly(words("eat a/b/c/f")).role == "O"


def test_a_case_without_analogue_stays_ambiguous():
    assert base("read book O", "eat bread O").decide(words("sing song")).role is None


def test_an_analogue_must_share_the_anchor():
    rows = "put on table V", "put in box V"
    assert base(*rows).decide(words("put with care")).role == "V"
    assert base(*rows, anchors=(1,)).decide(words("put with care")).role is None


WORD = st.tuples(*[st.sampled_from("ab")] * 3)
WORDS = st.tuples(WORD, WORD)


def common(first, second):
    return tuple(
        tuple(own for own, _ in takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=True)))
        for one, other in zip(first, second, strict=True)
    )


@given(st.dictionaries(st.tuples(WORDS, st.sampled_from("SO")), st.integers(1, 9), max_size=10), WORDS)
def test_candidates_are_what_two_attested_patterns_share_and_no_more(counts, case):
    attested = {own: count for (own, role), count in counts.items() if role == "S"}

    def contains(whole, part):
        return all(word[: len(features)] == features for word, features in zip(whole, part, strict=True))

    listed = {*attested, *(common(*pair) for pair in combinations(attested, 2))}
    expected = {
        shared: sum(count for own, count in attested.items() if contains(own, shared))
        for shared in listed
        if any(shared) and contains(case, shared)
    }
    known = KnowledgeBase({Pattern(*pattern): count for pattern, count in counts.items()})
    assert {found.words: found.frequency for found in known.candidates(case, "S")} == expected
