import shlex

import pytest

from tests.support import python


@pytest.mark.parametrize(
    ("line", "stdin", "status", "message"),
    [
        ("parse --lang en 'The price eats.'", "", 1, "no parse"),
        ("parse --lang en 'The zebu eats.'", "", 1, "not in the lexicon: zebu"),
        ("transfer --from en --to fr", "(a / across)", 1, "no transfer entry"),
        ("generate --lang en", "(w / walk :ARG1 (p / price))", 1, "no schema admits"),
        ("inflect --lang en heifr", "", 1, "did you mean 'heifer'"),
        ("parse --lang en", "", 2, "no text"),
        ("parse --lang de Hund", "", 2, "which has en, fr"),
        ("parse --lang en --limit 0 hog", "", 2, "above zero"),
        ("parse hog", "", 2, "--lang"),
        ("generate --lang en", "(w / walk", 2, "bad PENMAN"),
        ("compile --show parser", "", 2, "--show needs --lang"),
        ("translate --from en --to en", "hog", 2, "does not translate"),
        ("translate --locale fr-BE", "hog", 2, "fr-CA, fr-FR"),
        ("translate --encoding klingon", "hog", 2, "not a known text encoding"),
        ("translate no-such-file", "", 2, "no-such-file: No such file"),
        ("translate -o no-such-folder/out", "hog", 2, "no folder"),
        ("translate", b"%PDF-1.7", 2, "a PDF document"),
    ],
)
def test_exit_status_and_message(command, line, stdin, status, message):
    outcome = command(*shlex.split(line), stdin=stdin)
    assert (outcome.status, outcome.out) == (status, "")
    assert message in outcome.err


def test_broken_grammar_is_one_line_of_error(toy_copy):
    place = toy_copy.append("grammars/fr/words.lex", "truie noun ANIMEL.")
    outcome = python("-m", "critter", "compile", "--lang", "fr", "--grammar", toy_copy.path)
    assert outcome == (2, "", f"critter: {place}: 'ANIMEL' is not a semantic type; did you mean 'ANIMAL'?\n")
