import json

import pytest

ENGLISH = "The hogs eat the apples near the market."
FRENCH = "Les porcs broutent les pommes près de la halle."


def test_result_and_summary_go_to_different_streams(command):
    assert command("translate", stdin=ENGLISH) == (
        0,
        FRENCH + "\n",
        "1 segment(s): 1 full, 0 partial, 0 untranslated\n",
    )


def test_each_file_has_its_language_detected(command, tmp_path):
    (tmp_path / "a").write_text(ENGLISH, encoding="utf-16")
    (tmp_path / "b").write_text(FRENCH, encoding="cp1252")
    outcome = command("translate", tmp_path / "a", tmp_path / "b", "-o", tmp_path / "out")
    assert (outcome.status, outcome.out) == (0, "")
    assert (tmp_path / "out").read_text(encoding="utf-8") == f"{FRENCH}\n{ENGLISH}\n"


def test_lines_give_one_row_each(command):
    outcome = command(
        "translate", "--lines", "--format", "jsonl", stdin="John walks.\r\n\nzebu\nJohn walks. John eats."
    )
    rows = [json.loads(line) for line in outcome.out.splitlines()]
    assert rows[0] == {
        "source": "John walks.",
        "target": "John marche.",
        "status": "full",
        "unknown": [],
        "reason": None,
    }
    assert [row["status"] for row in rows] == ["full", "untranslated", "untranslated", "partial"]
    assert rows[2]["unknown"] == ["zebu"]


@pytest.mark.parametrize("options", [[], ["--lines"]])
def test_lone_target_settles_the_source(command, options):
    assert command("translate", "--to", "en", *options, stdin="Mary, John.").out == "Mary, John.\n"


@pytest.mark.parametrize("options", [["--from", "en"], ["--to", "fr"], ["--from", "en", "--lines"]])
def test_text_in_the_other_language_draws_a_warning(command, options):
    outcome = command("translate", *options, stdin=FRENCH)
    assert outcome.status == 0
    assert "standard input seems to be in 'fr'" in outcome.err


def test_unknown_words_alone_draw_none(command):
    assert "warning" not in command("translate", "--from", "en", stdin="The zebus browse the thorny scrub.").err


@pytest.mark.parametrize(("text", "status"), [("John walks.\n\nJohn eats.", 0), ("John walks.\nJohn zips.", 1)])
def test_strict(command, text, status):
    assert command("translate", "--strict", "--lines", stdin=text).status == status


@pytest.mark.parametrize("options", [[], ["--lines"], ["--format", "jsonl"]])
def test_empty_input(command, options):
    assert command("translate", *options)[:2] == (0, "")


def test_terminal_colours_are_not_text(command):
    assert command("translate", stdin="\x1b[1;32mJohn walks.\x1b[0m").out == "John marche.\n"


def test_locale(command):
    assert command("translate", stdin="The heifer walks.").out == "La taure marche.\n"
    assert command("translate", "--locale", "fr-FR", stdin="The heifer walks.").out == "La génisse marche.\n"


def test_input_is_never_overwritten(command, tmp_path):
    (report := tmp_path / "report").write_text(ENGLISH)
    assert command("translate", report, "-o", report).status == 2
    assert report.read_text() == ENGLISH
