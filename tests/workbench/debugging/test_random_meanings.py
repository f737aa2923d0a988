from itertools import islice

import pytest

from critter.pipeline.analysis import Analysis
from critter.pipeline.generation import Generation
from critter.semantics import penman_format
from critter.workbench.doubts import is_plausible
from critter.workbench.random_meanings import random_samples
from critter.workbench.round_trip import differences, round_trip, same_meaning


@pytest.mark.parametrize("name", ["en", "fr"])
@pytest.mark.parametrize(("grammar", "count"), [("shipped", 15), ("toy", 40)])
def test_sentences_from_random_meanings_parse_back_to_them(request, grammar, count, name):
    language = request.getfixturevalue(grammar).language(name)
    for meaning, wording in islice(random_samples(language, seed=1), count):
        assert language.typing.ill_typed(meaning) is None
        assert round_trip(language, meaning, wording).place != "lost", f"{wording.text}\n{penman_format.write(meaning)}"


def test_random_meanings_reach_every_rule_of_a_small_grammar(toy):
    language = toy.language("en")
    unused = {shape.position for shape in language.tables.shapes if shape.category != "piece"}
    for _, wording in islice(random_samples(language, 1), 400):
        unused -= {tree.position for tree in wording.tree.walk()}
        if not unused:
            break
    assert not unused


@pytest.mark.parametrize(
    ("text", "plausible"),
    [
        ("Prices rose.", True),
        ("Beef production", True),
        ("Prices rose in a sharp way.", True),
        # A doubtful schema, a doubtful branch of a rule, and a doubtful rule.
        ("Prices rose because of the farmer.", False),
        ("Prices rose in a ten-year way.", False),
        ("Prices rose in the windy May.", False),
    ],
)
def test_a_wording_that_relaxes_a_check_is_not_plausible(shipped, text, plausible):
    language = shipped.language("en")
    meaning = Analysis(language, text).readings[0].meaning
    assert is_plausible(language, meaning, Generation(language, meaning).wordings[0]) == plausible


def test_a_seed_repeats_its_sentences(command):
    def sentences(seed):
        return command("generate", "--lang", "fr", "--random", 8, "--seed", seed).out.splitlines()

    assert len(sentences(1)) == 8
    assert sentences(1) == sentences(1) != sentences(2)


def test_a_grammar_that_says_nothing_is_an_error(command, toy_copy):
    toy_copy.replace("grammars/en/phrases.rules", "{ U.sem = S.sem }", "{ U.sem = S.sem, absent(S.sem) }")
    outcome = command("generate", "--lang", "en", "--random", 1, "--seed", 1, grammar=toy_copy.path)
    assert outcome.status == 2
    assert "words none of the meanings" in outcome.err


SLOWLY, NEAR = ":ARG1-of (s / slowly)", ":ARG1-of (n / near :ARG2 (m / market))"


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [
        (f"(w / walk {SLOWLY} {NEAR})", f"(w / walk {NEAR} {SLOWLY})", True),
        (f"(w / walk {SLOWLY} {NEAR})", f"(w / walk {NEAR})", False),
        ("(h / hog)", "(h / hog :number plural)", True),
        ("(h / hog :number singular)", "(h / hog :number plural)", False),
        ("(w / walk)", "(w / walk :tense past)", False),
        ('(f / figure :value "5")', '(f / figure :value "5.0")', False),
        ("(l / like :ARG1 (j / John) :ARG2 (m / Mary))", "(l / like :ARG1 (m / Mary) :ARG2 (j / John))", False),
        ("(l / like :ARG1 (j / John) :ARG2 j)", "(l / like :ARG1 (j / John) :ARG2 (k / John))", False),
    ],
)
def test_the_same_meaning(toy, first, second, same):
    language = toy.language("en")
    one, other = penman_format.read(f"{first} {second}", language.typing)
    assert same_meaning(one, other, language.tables) == same_meaning(other, one, language.tables) == same


def test_differences_name_the_attribute(toy):
    language = toy.language("en")
    meanings = penman_format.read("(h / hog :number singular) (h / hog :number plural)", language.typing)
    assert differences(*meanings, language.tables) == ["meant: 'hog' :number singular", "read:  'hog' :number plural"]
