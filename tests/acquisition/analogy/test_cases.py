import json

import pytest

from critter.acquisition.wordnet.reader import wordnet_is_installed

ROLES = "verb noun label"
ATTACHMENTS = "verb noun preposition object label"


@pytest.fixture
def evaluate(command, tmp_path):
    def run(train, test, *options):
        for name, rows in (("train.tsv", train), ("test.tsv", test)):
            (tmp_path / name).write_text("".join(row.replace(" ", "\t") + "\n" for row in rows))
        return command("analogy", "evaluate", tmp_path / "train.tsv", tmp_path / "test.tsv", *options)

    return run


def outcomes(outcome):
    result = json.loads(outcome.out)
    return result["correct"], result["wrong"], result["ambiguous"]


def test_each_case_is_correct_wrong_or_ambiguous(evaluate):
    train = [ROLES, "eat apple O", "eat bread O"]
    test = [ROLES, "eat apple O", "eat cake O", "eat hog S", "sing bird S"]
    assert outcomes(evaluate(train, test, "--taxonomy", "none")) == (2, 1, 1)


def test_semantic_types_decide_what_words_alone_do_not(evaluate):
    train = [ROLES, "like hog O", "like apple O", "like trader S", "like market S"]
    test = [ROLES, "like heifer O"]
    assert outcomes(evaluate(train, test, "--taxonomy", "none")) == (0, 0, 1)
    assert outcomes(evaluate(train, test, "--taxonomy", "semtypes")) == (1, 0, 0)


@pytest.mark.skipif(not wordnet_is_installed(), reason="WordNet is not installed")
def test_wordnet_knows_words_that_the_lexicon_lacks(evaluate):
    train = [ATTACHMENTS, "ate pie with forks V", "ate pie with knives V", "ate pie with ham N", "ate pie with beef N"]
    test = [ATTACHMENTS, "ate pie with spoon V", "ate pie with veal N"]
    assert outcomes(evaluate(train, test, "--taxonomy", "wordnet", "--lang", "en")) == (2, 0, 0)


@pytest.mark.parametrize(
    ("test", "cause"),
    [
        (["eat apple O"], "test.tsv:1:"),
        ([ROLES, "eat apple"], "test.tsv:2:"),
        ([ROLES], "no cases"),
        ([ATTACHMENTS, "eat pie with fork V"], "different columns"),
    ],
)
def test_a_bad_table_is_refused(evaluate, test, cause):
    outcome = evaluate([ROLES, "eat apple O"], test)
    assert outcome.status == 2
    assert cause in outcome.err
