import json

SENTENCES = """\
The prices rise.
The zorbs eat the blick.

The zorbs walk.
The hogs walks near the street.
The prices rises.
The heifers eats.
The price eats.
The hogs eat across the street.
John crosses the street.
"""


def test_the_report(bench):
    bench.write("sentences.txt", SENTENCES)
    bench.replace(
        "grammars/fr/words.lex", "transitive           CROSSING.", 'transitive CROSSING { slot.marker = "x" }.'
    )
    status, out, _ = bench.run("coverage", "sentences.txt", "--examples", "1")
    _, table, unknown, failures = ([" ".join(line.split()) for line in part.splitlines()] for part in out.split("\n\n"))
    assert status == 0
    assert table[1:] == [
        "words 7 77.8% 2",
        "syntax 4 44.4% 3",
        "types 3 33.3% 1",
        "transfer 2 22.2% 1",
        "generation 1 11.1% 1",
    ]
    assert unknown[1:] == ["2 zorbs", "1 blick"]
    assert failures[1:3] == ["3 syntax: stops before verb", "line 6: The prices rises."]
    assert "1 types: no schema admits FEEDING(1: PRICE)" in failures


def test_rows(bench):
    bench.write("sentences.txt", "Les prix montent.\n\nLes prix zorbent.\n")
    first, second = map(json.loads, bench.run("coverage", "sentences.txt", "--format", "jsonl").out.splitlines())
    assert (first["stopped"], first["target"]) == (None, "The prices rise.")
    assert (second["line"], second["stopped"], second["unknown"]) == (3, "words", ["zorbent"])


def test_setting_schemas_aside_does_not_outlast_the_sentence(bench):
    bench.write("sentences.txt", "The price eats.\n" * 2)
    rows = map(json.loads, bench.run("coverage", "sentences.txt", "--format", "jsonl").out.splitlines())
    assert [row["stopped"] for row in rows] == ["types", "types"]


def test_an_empty_file_is_refused(bench):
    bench.write("sentences.txt", "\n \n")
    assert bench.run("coverage", "sentences.txt") == (2, "", "critter: there are no sentences to measure.\n")
