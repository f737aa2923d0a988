from collections import Counter

import pytest

AMBIGUOUS = "John walks near the street near the market."


REVIEWED = f"%! critter-readings 1\nen: {AMBIGUOUS}\n"


def counts(text, language="en", wrong=False):
    found = Counter()
    for row in (line.split("\t") for line in text.splitlines()[1:]):
        found[" ".join(row[:4])] += int(row[4 + wrong]) if row[0] == language else 0
    return dict(+found)


def learnt(command, tmp_path, text):
    (tmp_path / "own.readings").write_text(text)
    return command("analogy", "learn", tmp_path / "own.readings")


def test_only_what_the_readings_agree_on_is_learnt(command):
    outcome = command("analogy", "learn", "-", stdin=f"{AMBIGUOUS} John walks. John grobs the hog.")
    assert counts(outcome.out) == {
        "en walk 1 John": 2,
        "en near 1 walk": 1,
        "en near 2 street": 1,
        "en near 2 market": 1,
    }
    assert "2 of 3" in outcome.err


def test_a_suite_teaches_its_whole_meanings_once_accepted(command, tmp_path):
    suite = tmp_path / "own.suite"
    suite.write_text(f"en: {AMBIGUOUS}\n")
    assert command("analogy", "learn", suite).status == 1
    command("regress", suite, "--accept")
    assert sum(counts(command("analogy", "learn", suite).out).values()) == 5


def test_a_base_can_be_added_to(command, tmp_path):
    base = tmp_path / "own.patterns"
    command("analogy", "learn", "-", "-o", base, stdin="John walks.")
    command("analogy", "learn", "-", "-o", base, "--add", base, stdin="John walks.")
    assert counts(base.read_text()) == {"en walk 1 John": 2}


def test_a_file_that_is_no_base_is_not_overwritten(command, tmp_path):
    report = tmp_path / "report.txt"
    report.write_text("John walks.")
    assert command("analogy", "learn", report, "-o", report).status == 2
    assert report.read_text() == "John walks."


def test_right_links_are_carried_into_the_other_language_once(command, tmp_path):
    base = tmp_path / "own.patterns"
    command("analogy", "learn", "-", "--lang", "en", "-o", base, stdin="John walks.")
    command("analogy", "learn", "-", "--lang", "en", "-o", base, "--add", base, stdin="John walks.")
    assert list(counts(base.read_text(), "fr").values()) == [2]


@pytest.mark.parametrize("verdict", ["wrong: near :ARG1 street", "wrong:  near  :ARG1 street "])
def test_a_review_teaches_the_right_reading_and_the_wrong_link(command, tmp_path, verdict):
    base = learnt(command, tmp_path, REVIEWED + verdict).out
    assert counts(base)["en near 1 walk"] == 2
    assert counts(base, wrong=True) == {"en near 1 street": 1}
    assert not counts(base, "fr", wrong=True)


def test_a_wrong_link_is_stored_with_its_governor(command, tmp_path):
    base = learnt(command, tmp_path, REVIEWED + "wrong: near :ARG1 street").out
    assert "en\tnear\t1\tstreet\t0\t1\tnear" in base.splitlines()


def test_a_review_can_require_a_link(command, tmp_path):
    base = learnt(command, tmp_path, REVIEWED + "needed: near :ARG1 street").out
    assert counts(base)["en near 1 street"] == 1
    assert counts(base, wrong=True) == {"en near 1 walk": 1}


def test_a_review_that_rejects_every_reading_is_reported(command, tmp_path):
    outcome = learnt(command, tmp_path, REVIEWED + "wrong: market")
    assert outcome.status == 1
    assert "own.readings:2: no reading" in outcome.err


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "own.readings:1:"),
        ("%! critter-readings 2\n", "upgrade Critter"),
        ("%! critter-readings 1\nwrong: street\n", "own.readings:2:"),
        (REVIEWED + "de: Johann geht.", "own.readings:3:"),
        (REVIEWED + "wrong: near :ARG1 stret", "'stret' is not a unit"),
    ],
)
def test_a_damaged_review_is_refused(command, tmp_path, text, cause):
    outcome = learnt(command, tmp_path, text)
    assert outcome.status == 2
    assert cause in outcome.err
