import pytest

from critter.pipeline.analysis import Analysis
from tests.support import meaning_of, outline, wordings


@pytest.mark.parametrize(
    ("name", "rule", "derived", "basic"),
    [
        ("en", "passive", "The hogs were sold by producers.", "Producers sold the hogs."),
        ("en", "dative_shift", "Traders sold packers the hogs.", "Traders sold the hogs to packers."),
        ("en", "raising_to_object", "Tom believes Bill to be dishonest.", "Tom believes that Bill is dishonest."),
        ("en", "raising_to_subject", "Prices seem to increase.", "It seems that prices increase."),
        ("fr", "passive", "Les génisses sont vendues par les producteurs.", "Les producteurs vendent les génisses."),
        ("fr", "raising_to_object", "Tom croit Bill malhonnête.", "Tom croit que Bill est malhonnête."),
        ("fr", "raising_to_subject", "Les prix semblent augmenter.", "Il semble que les prix augmentent."),
    ],
)
def test_derived_entry_means_the_same_and_is_generated(shipped, name, rule, derived, basic):
    language = shipped.language(name)
    (reading,) = Analysis(language, derived).readings
    assert any(rule in leaf.lexical_rules for leaf in reading.tree.walk())
    assert outline(reading.meaning) == outline(meaning_of(language, basic))
    assert derived in wordings(language, reading.meaning, 200)


def test_intransitivation_leaves_the_object_out(toy):
    english = toy.language("en")
    meaning = meaning_of(english, "John eats.")
    assert outline(meaning) == "eat(1: John)"
    assert wordings(english, meaning) == ["John eats."]


def test_derived_entries_come_from_the_rule(toy_copy):
    toy_copy.replace("grammars/en/phrases.rules", "intransitivation:", "% intransitivation:")
    assert not Analysis(toy_copy.grammar().language("en"), "John eats.").readings


@pytest.mark.parametrize(
    ("name", "adverb", "adjective"),
    [("en", "sharply", "sharp"), ("fr", "légèrement", "léger")],
)
def test_adverb_is_derived_with_the_unit_of_its_adjective(shipped, name, adverb, adjective):
    words = shipped.language(name).tables.words
    derived = {word.unit for word in words if word.lemma == adverb and word.category == "adverb" and word.lexical_rules}
    assert derived & {word.unit for word in words if word.lemma == adjective}


@pytest.mark.parametrize(
    ("text", "degree"), [("Heifers are heavier.", "comparative"), ("The heaviest heifers were sold.", "superlative")]
)
def test_degree_is_an_attribute_of_the_adjective(shipped, text, degree):
    english = shipped.language("en")
    meaning = meaning_of(english, text)
    assert [node.attributes["degree"] for node in meaning.nodes() if node.unit == "heavy"] == [degree]
    assert text in wordings(english, meaning)
