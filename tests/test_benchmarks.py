"""The benchmark runs and its parts are right. No time is judged."""

from benchmarks import lexicons
from benchmarks.__main__ import main
from benchmarks.measures import middle_and_range, percentile
from tests.support import TOY, translated


def test_report_has_each_part(tmp_path, capsys):
    (tmp_path / "text.tsv").write_text("doc\ten\na\tJohn misses the hog.\nb\tThe zebu walks.\n")
    options = ["--grammar", str(TOY), "--entries", "20", "--rounds", "2", "--skip", "peer"]
    assert main([f"en={tmp_path / 'text.tsv'}", *options]) == 0
    report = capsys.readouterr().out
    assert "| Sentences; words; `full` | 2; 7; 1 |" in report
    for row in ("Share of analysis", "Two workers against one", "Large lexicon: speed", "From an edited entry"):
        assert f"| {row}" in report


def test_generated_entries_translate(toy_copy):
    lexicons.add_entries(toy_copy.path, 200)
    entries = [line.split() for line in (toy_copy.path / "grammars/en/generated.lex").read_text().splitlines()]
    assert len({lemma for lemma, *_ in entries}) == 200
    noun = next(lemma for lemma, _, kind in entries if kind == "ANIMAL.")
    assert translated(toy_copy.grammar(), "en", f"John misses the {noun}.").status == "full"


def test_percentile_is_by_nearest_rank():
    assert (percentile(range(1, 201), 99), percentile([3, 1], 99)) == (198, 3)


def test_rounds_give_their_median_and_range():
    assert middle_and_range([0.5, 0.2, 0.3], ".1f", " ×") == "0.3 × (0.2 to 0.5)"
    assert middle_and_range([1500], ",.0f") == "1,500"


def test_file_without_sentences_is_refused(tmp_path, capsys):
    (tmp_path / "text.tsv").write_text("doc\tfr\na\tJean marche.\n")
    assert main([f"en={tmp_path / 'text.tsv'}"]) == 2
    assert "no sentences" in capsys.readouterr().err
