AMBIGUOUS = "John walks near the street near the market."


def counts(text):
    return {" ".join(cells[:-1]): int(cells[-1]) for cells in (line.split("\t") for line in text.splitlines()[1:])}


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
