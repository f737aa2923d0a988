import pytest

ENGLISH = [
    "Hog prices rose 5% in Ontario.",
    "Wheat exports fell in May.",
    "Milk production reached 300 million litres.",
    "Demand for beef was strong.",
]
FRENCH = [
    "Les prix du porc ont augmenté de 5 % en Ontario.",
    "Les exportations de blé ont baissé en mai.",
    "La production de lait a atteint 300 millions de litres.",
    "La demande de bœuf était forte.",
]


def findings(rows):
    return [tuple(finding) for row in rows for finding in row.findings]


@pytest.mark.parametrize("place", range(4))
def test_a_sentence_left_out_or_added_is_the_only_finding(reviewers, place):
    shorter = FRENCH[:place] + FRENCH[place + 1 :]
    assert findings(reviewers["en"].sentences(ENGLISH, shorter)) == [("omission", ENGLISH[place], None)]
    assert findings(reviewers["fr"].sentences(shorter, ENGLISH)) == [("addition", None, ENGLISH[place])]


def test_two_sentences_may_become_one(reviewers):
    joined = "Les exportations de blé ont baissé en mai et la production de lait a atteint 300 millions de litres."
    rows = list(reviewers["en"].sentences(ENGLISH, [FRENCH[0], joined, FRENCH[3]]))
    assert [row.source for row in rows] == [ENGLISH[0], " ".join(ENGLISH[1:3]), ENGLISH[3]]
    assert findings(rows) == []


def test_a_sentence_may_move(reviewers):
    rows = list(reviewers["en"].sentences(ENGLISH, FRENCH[1:] + FRENCH[:1]))
    assert [(row.source, row.target) for row in rows] == list(zip(ENGLISH, FRENCH, strict=True))


def test_a_sentence_left_out_of_a_line(reviewers):
    rows = reviewers["en"].lines([(" ".join(ENGLISH[:2]), FRENCH[0]), ("", ""), (ENGLISH[2], "")])
    assert [[finding.kind for finding in row.findings] for row in rows] == [["omission"], [], ["omission"]]
