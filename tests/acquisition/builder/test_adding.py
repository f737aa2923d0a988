import pytest


def test_a_word_is_translated_both_ways_in_its_regular_forms(lexicon, says):
    assert says("The yaks eat.") is None
    assert "yak, yaks" in lexicon("add yak yack --type animal")
    assert says("The yaks eat.") == "Les yacks broutent."
    assert says("Les yacks broutent.", "fr") == "The yaks eat."


def test_the_first_word_may_be_french_and_take_its_genus_from_there(lexicon, says):
    lexicon("add --lang fr yack yak --kind-of porc")
    assert says("The yak eats.") == "Le yack broute."
    assert "yak TAX hog" in lexicon("query yak TAX")


def test_each_word_of_a_french_term_agrees_up_to_a_preposition(lexicon):
    assert "truies gestantes de race" in lexicon("add 'bred sow' 'truie gestante de race' --type ANIMAL")


def test_an_irregular_form_replaces_the_regular_one(lexicon, says):
    lexicon("add zebu zébu --kind-of hog --form plural=zebu")
    assert says("Les zébus broutent.", "fr") == "The zebu eat."


def test_a_known_side_gives_the_type_and_keeps_its_translation(lexicon, says):
    lexicon("add porker porc")
    assert says("The porkers eat.") == "Les porcs broutent."
    assert says("Les porcs broutent.", "fr") == "The hogs eat."


def test_the_latest_preferred_word_is_written_and_earlier_ones_are_still_read(lexicon, says):
    lexicon("add hog goret --prefer")
    assert says("The hogs eat.") == "Les gorets broutent."
    lexicon("edit hog --translation pourceau")
    assert says("The hogs eat.") == "Les pourceaux broutent."
    assert says("Les gorets broutent.", "fr") == "The hogs eat."


def test_a_packaged_synonym_is_written_when_it_is_the_chosen_translation(lexicon, says):
    lexicon("add fr:goret pig")
    assert says("Les gorets broutent.", "fr") == "The pigs eat."
    assert says("The pigs eat.") == "Les porcs broutent."


def test_another_type_makes_another_sense(lexicon, says):
    lexicon("add hog glouton --type PERSON")
    assert [line.split()[::2] for line in lexicon("list hog").splitlines()] == [
        ["en:hog#1", "ANIMAL"],
        ["en:hog#2", "PERSON"],
    ]
    assert "several senses" in lexicon("edit hog --definition greedy", 2)
    lexicon("edit hog#2 --definition greedy")
    assert "greedy" in lexicon("list hog#2")


def test_a_restriction_rules_out_other_subjects(lexicon, says):
    lexicon("add trot trotter --kind-of walk")
    assert says("John trots.") == "John trotte."
    lexicon("edit trot --restrict subject=ANIMAL")
    assert says("John trots.") is None
    assert says("The hogs trot.") == "Les porcs trottent."


def test_an_upgrade_that_brings_the_same_word_breaks_neither(lexicon, says, toy_copy):
    lexicon("add yak yack --type ANIMAL")
    toy_copy.append("grammars/en/words.lex", 'yak intransitive MOTION { inflects_like("walk") }.')
    toy_copy.append("grammars/fr/words.lex", "jacasser intransitive MOTION.")
    toy_copy.append("transfer/en-fr/words.transfer", "yak <-> jacasser.")
    assert says("The yaks yak.") == "Les yacks jacassent."


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("add yak", "give the word and its translation"),
        ("add yak yack", "say what the word means"),
        ("add yak yack --type ANIMEL", "did you mean 'ANIMAL'"),
        ("add yak yack --kind-of hogg", "did you mean 'hog'"),
        ("add yak yack --type MOTION --pos noun", "no noun has the type MOTION"),
        ("add yak yack --type ANIMAL --class nown", "did you mean 'noun'"),
        ("add kale chou --type FOOD --set sex=female", "'sex' is not a feature of a noun of type FOOD"),
        ("add yak yack --type ANIMAL --set sex=both", "choose among female, male"),
        ("add yak yack --type ANIMAL --form dual=yaken", "has no form 'dual'"),
        ("add yak yack --type ANIMAL --logic 'ox(x'", "brackets"),
        ("add yak yack --type ANIMAL --link PART=eat", "PART joins noun/name to noun/name"),
        ("add trot trotter --type MOTION --restrict subject=PRICE", "never PRICE"),
        ("add 'a\"b' yack --type ANIMAL", "cannot be a word"),
        ("add '*' yack --type ANIMAL", "cannot be a word"),
        ("add yak yack --type ANIMAL --lang de", "not a language"),
        ("add hog porc", "translate each other already"),
        ("add yak yack --set", "expected one argument"),
        ("frobnicate", "not a command"),
        ("quit", "works in the shell"),
    ],
)
def test_a_mistake_is_explained_and_nothing_is_written(lexicon, own, line, message):
    assert message in lexicon(line, 2)
    assert not own.exists()


def test_a_dry_run_shows_the_lines_and_writes_nothing(lexicon, own):
    assert "+yak_own <-> yack_own." in lexicon("add yak yack --type ANIMAL --dry-run")
    assert not own.exists()
