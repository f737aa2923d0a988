from types import SimpleNamespace

import pytest

from critter.acquisition.wordnet.__main__ import main
from critter.acquisition.wordnet.heuristics import Scores
from critter.acquisition.wordnet.labels import Case, read_cases
from critter.acquisition.wordnet.mapper import Match
from critter.errors import InputError
from tests.support import TOY

pytest.importorskip("numpy")
from critter.acquisition.wordnet.accuracy import accuracies
from critter.acquisition.wordnet.fitting import by_regression, by_search, cross_validated


def case(wrong, right):
    """The wrong sense is the commoner."""
    senses = {"wrong": wrong, "right": right}
    return Case("X", True, tuple(Match(SimpleNamespace(name=n), Scores(*s)) for n, s in senses.items()), ("right",))


# Only the text heuristic tells the senses apart; the others are noise, stronger for the wrong sense.
CASES = [case((n / 20, 1 - n / 20, n % 3 / 4, 0.5, 0), (n / 40, 0.5 - n / 40, 0, n % 2, 0.4)) for n in range(20)]


@pytest.mark.parametrize("fit", [by_regression, by_search])
def test_fitting_finds_the_heuristic_that_predicts_the_labels(fit):
    weights = fit(CASES)
    assert max(weights) == weights.text
    assert sum(weights) == pytest.approx(1)
    assert all(each.is_solved_by(weights) for each in CASES)


def test_cross_validation_never_fits_on_the_case_that_it_judges():
    assert not any(each in seen for each, seen in zip(CASES, cross_validated(CASES, list), strict=True))


def test_a_tie_goes_to_the_first_sense_and_is_counted_apart():
    tied = case((0, 0, 0, 0, 0), (0, 0, 0, 0, 0))._replace(right=("wrong",))
    rows = {row.method: row for row in accuracies([tied, *CASES[:3]])}
    assert (rows["first sense"].right, rows["text alone"].right, rows["text alone"].outright) == (1, 4, 3)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("FOOD\t\tfood.n.01", "labels:1: .* opens with"),
        ("# format 1\nFOOD food.n.01", "labels:2: expected"),
        ("# format 1\nFOD\t\tfood.n.01", "did you mean 'FOOD'"),
        ("# format 1\npig\tANIMAL\tfood.n.01", "not a sense of 'pig'"),
    ],
)
def test_a_mistake_in_the_labels_is_reported_at_its_line(mapper, taxonomy, text, message):
    with pytest.raises(InputError, match=message):
        read_cases(text, "labels", taxonomy, mapper)


def test_the_tool_maps_types_and_measures_labels(wordnet, tmp_path, capsys):
    assert main(["--grammar", str(TOY), "--weights", "1,0,0,0,0"]) == 0
    assert "\nANIMAL\tanimal.n.01\t" in capsys.readouterr().out
    labels = tmp_path / "labels.tsv"
    labels.write_text("# format 1\nPERSON\t\tperson.n.01\nLACK\t\t-\nhog\tANIMAL\thog.n.03\n")
    assert main(["--grammar", str(TOY), "--labels", str(labels)]) == 0
    out = capsys.readouterr().out
    assert "3 concepts, of which 2 have a synset" in out
    assert "| first sense | 50.0% (1) |" in out
    assert main(["--grammar", str(TOY), "--labels", str(tmp_path / "absent")]) == 2
