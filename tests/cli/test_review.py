import json

import pytest

REPORT = (
    "Hog prices rose 5% in Ontario. Wheat exports\nfell.\n\nSteers      1,200    69.50\nHeifers       300    61.25\n"
)
RAPPORT = (
    "Les prix du porc ont augmenté de 5 % en Ontario. Les exportations\nde blé ont baissé.\n\n"
    "Bouvillons    1 200    69,50\nGénisses        300    61,25\n"
)


@pytest.fixture
def review(command, tmp_path):
    def run(source, target, *options, suffix=".txt", encoding="utf-8", **settings):
        paths = [tmp_path / f"{name}{suffix}" for name in ("source", "target")]
        for path, text in zip(paths, (source, target), strict=True):
            path.write_text(text, encoding=encoding)
        return command("review", *paths, *options, **{"grammar": None, **settings})

    return run


def rows(outcome):
    return [json.loads(line) for line in outcome.out.splitlines()]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_right_translation_exits_0(review, encoding):
    outcome = review(REPORT, RAPPORT, "--format", "jsonl", encoding=encoding)
    assert (outcome.status, [row["findings"] for row in rows(outcome)]) == (0, [[]] * 4)
    assert "0 differs" in outcome.err


def test_a_discrepancy_exits_1_and_is_shown(review):
    outcome = review(REPORT, RAPPORT.replace("61,25", "61,52"), "--from", "en", "--to", "fr")
    assert outcome.status == 1
    assert 'figure: "61.25" became "61,52"' in outcome.out
    assert "Ontario" not in outcome.out


def test_columns_that_changed_places(review):
    outcome = review(REPORT, RAPPORT.replace("300    61,25", "61,25    300"), "--format", "jsonl")
    assert [finding["kind"] for row in rows(outcome) for finding in row["findings"]] == ["swap"]


def test_lines_give_one_row_each(review):
    source, target = "Prices rose.\n\nPrices fell 2%.\n", "Les prix ont augmenté.\n\nLes prix ont baissé de 3 %.\n"
    found = rows(review(source, target, "--lines", "--format", "jsonl", "--jobs", "2"))
    assert [row["verdict"] for row in found] == ["same", "same", "differs"]
    assert found[2]["findings"] == [{"kind": "figure", "source": "2%", "target": "3 %", "message": '"2%" became "3 %"'}]


@pytest.mark.parametrize(
    ("suffix", "source", "target"),
    [
        (".html", "<p>Prices <b>rose</b> 5%.</p>", "<p>Les prix ont <b>augmenté</b> de 6 %.</p>"),
        (".md", "Prices **rose** 5%.\n", "Les prix ont **augmenté** de 6 %.\n"),
        (".csv", "Steers,5\nHeifers,7\n", "Bouvillons;6\nGénisses;7\n"),
    ],
)
def test_formats(review, suffix, source, target):
    outcome = review(source, target, "--from", "en", "--format", "jsonl", suffix=suffix)
    assert [finding["kind"] for row in rows(outcome) for finding in row["findings"]] == ["figure"]


def test_files_in_the_wrong_order_draw_a_warning(review):
    assert "seems to be in 'fr'" in review(RAPPORT, REPORT, "--from", "en").err


def test_a_grammar_without_review_facts_says_nothing_is_the_same(review, toy):
    outcome = review("5", "5", "--from", "en", "--format", "jsonl", grammar=toy.sources.folder)
    assert [row["verdict"] for row in rows(outcome)] == ["unchecked"]


def test_bad_input(review, command):
    outcomes = {
        "has 2 line(s)": review("One.\nTwo.\n", "Un.\n", "--lines"),
        "not a language": review("One.", "Un.", "--from", "de"),
        "No such file": command("review", "missing.txt", "absent.txt"),
        "standard input": command("review", "-", "-"),
    }
    for cause, outcome in outcomes.items():
        assert (outcome.status, outcome.out, cause in outcome.err) == (2, "", True)
