import pytest

from critter.pipeline.analysis import Analysis

WALKS = "(w / walk :tense past :ARG1 (h / hog :number plural))"


def test_derivations_are_indented_below_their_wordings(command):
    plain = command("generate", "--lang", "en", "--all", stdin=WALKS).out.splitlines()
    full = command("generate", "--lang", "en", "--all", "--derivations", stdin=WALKS).out.splitlines()
    assert plain == [line for line in full if not line.startswith(" ")] == ["The hogs walked.", "The pigs walked."]
    assert any("noun pigs" in line and "grammars/en/words.lex:" in line for line in full)
    assert not any("differs" in line for line in full)


def test_the_check_shows_where_the_best_reading_differs(command):
    near = ":ARG1-of (n / near :ARG2 (m / market))"
    meanings = [f"(e / eat :tense past :ARG1 (h / hog) :ARG2 (a / apple) {near})"]
    assert command("generate", "--lang", "en", "--check", stdin=meanings[0]).status == 0
    far = f"(w / walk :tense past :ARG1 (j / John) :ARG1-of (x / near :ARG2 (s / street)) {near})"
    outcome = command("generate", "--lang", "en", "--check", stdin=far)
    assert outcome.status == 1
    assert outcome.out.splitlines()[1:] == [
        "    its meaning is only a lower reading",
        "    meant: 'near' :ARG1 'walk'",
        "    read:  'near' :ARG1 'street'",
    ]
    assert "0 as their best reading, 1 as a lower one" in outcome.err


def test_a_least_sentence_is_shrunk_from_the_example(command, toy_copy):
    rule = "adjunct(A) --> ^adverb"
    toy_copy.replace("grammars/en/phrases.rules", rule, f"% e.g. John walks [slowly] near the market.\n{rule}")
    rows = [
        row.split("\t")
        for row in command("generate", "--lang", "en", "--each-rule", grammar=toy_copy.path).out.splitlines()
    ]
    language = toy_copy.grammar().language("en")
    found = [(place, text) for place, _, text in rows if text]
    assert len(found) >= len(rows) - 3
    for place, text in found:
        assert place in {
            str(t.position) for reading in Analysis(language, text, 20).readings for t in reading.tree.walk()
        }
    assert all(len(text.split()) <= 4 for _, text in found if "slowly" in text)


@pytest.mark.parametrize("options", ["--seed 1", "--depth 1", "--rule s", "--each-rule --all", "--random 0"])
def test_options_that_do_not_go_together(command, options):
    assert command("generate", "--lang", "en", *options.split(), stdin=WALKS)[:2] == (2, "")
