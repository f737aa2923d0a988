import pytest

IMPORTANCE = {"word": 1.0, "own meaning": 1.0, "close own meaning": 0.5}
TEXTS = ["beef cow", "dairy cow", "winter wheat", "spring wheat", "wheat price", "spring"]


def described(text, meaning=True):
    return {("word", word): 1.0 for word in text.split()} | ({("own meaning", text): 1.0} if meaning else {})


@pytest.fixture
def table(wordnet, encoder):
    from critter.acquisition.wordnet.voting import Table

    def make(texts, meaning=True, trust=None):
        return Table(IMPORTANCE, [described(text, meaning) for text in texts], trust or [1] * len(texts))

    return make


def test_an_example_left_out_is_as_if_never_seen(table):
    rows, word = [0, 2, 4, 5], described("spring wheat", meaning=False)
    expected = table([TEXTS[row] for row in rows], meaning=False).votes(word, range(len(rows)))
    assert table(TEXTS, meaning=False).votes(word, rows) == pytest.approx(expected, abs=1e-5)
    assert max(expected) > 0.1


def test_an_example_added_is_as_if_there_from_the_start(table):
    grown, word, rows = table(TEXTS[:3], meaning=False), described("spring wheat", meaning=False), range(len(TEXTS))
    grown.extend([described(text, meaning=False) for text in TEXTS[3:]], [1, 0.5, 1])
    whole = table(TEXTS, meaning=False, trust=[1, 1, 1, 1, 0.5, 1])
    assert grown.votes(word, rows) == pytest.approx(whole.votes(word, rows), abs=1e-5)


def test_of_two_like_examples_the_more_trusted_has_the_larger_vote(table):
    votes = table(["beef cow", "dairy cow"], meaning=False, trust=[0.3, 1]).votes(described("cow", False), [0, 1])
    assert 0 < votes[0] < votes[1]


def test_meaning_finds_a_neighbour_that_shares_no_word(table):
    votes = table(TEXTS).votes(described("vache laitière"), range(len(TEXTS)))
    assert TEXTS[votes.index(max(votes))] == "dairy cow"
