import json

import pytest

from critter.acquisition.automatic import Builder, glosses
from critter.acquisition.session import Session
from critter.acquisition.wordnet.reader import load_wordnet, wordnet_is_installed

needs_wordnet = pytest.mark.skipif(not wordnet_is_installed(), reason="WordNet is not installed")


@pytest.fixture(scope="module")
def builder(cache_folder):
    return Builder(Session().draft, "en", glosses)


@pytest.mark.parametrize(
    ("definition", "category", "genera"),
    [
        ("a young castrated ram", "noun", ["ram"]),
        ("any of several breeds of hardy sheep kept for wool", "noun", ["sheep"]),
        ("a shrub or small tree native to Peru", "noun", ["shrub", "tree"]),
        ("beef or dairy calves sold in autumn", "noun", ["calf"]),
        ("(farming) a shed where ewes lamb", "noun", ["shed"]),
        ("a light, dry soil; loam", "noun", ["soil"]),
        ("someone who shears sheep", "noun", ["person"]),
        ("to gather or cut by hand", "verb", ["gather", "cut"]),
        ("slightly damp", "adjective", ["damp"]),
        ("of or relating to goats", "adjective", []),
        ("", "noun", []),
        ("of of of", "noun", []),
    ],
)
def test_the_genus_is_found(builder, definition, category, genera):
    found = builder.analyser.analyse(definition, category).genera
    assert [genus.split()[-1] for genus in found] == genera


def test_the_other_words_are_modifiers_and_a_formula_names_a_relation(builder):
    analysed = builder.analyser.analyse("the lean part of a carcass used in stews", "noun")
    assert analysed.modifiers == ("lean", "carcass", "stew")
    assert analysed.relations == (("PART", "carcass"),)


def test_a_proposal_enters_only_when_accepted_and_brings_its_arcs(lexicon, tmp_path, own, says):
    dictionary = tmp_path / "dictionary.tsv"
    dictionary.write_text("shoat\tnoun\ta weaned piglet\npiglet\tnoun\ta young hog\n")
    (proposal,) = json.loads(lexicon(f"build shoat --dictionary {dictionary} --format json"))
    assert (proposal["chain"], proposal["type"]) == (["piglet", "hog"], "ANIMAL")
    assert "give its translation" in lexicon(f"build shoat --dictionary {dictionary} --accept 1", 2)
    assert not own.exists()
    lexicon(f"build shoat --dictionary {dictionary} --accept 1 --translation goret")
    assert says("The shoats eat.") == "Les gorets broutent."
    assert "shoat TAX piglet TAX hog" in lexicon("query shoat TAX")
    assert "(genus piglet)" in lexicon("show shoat")
    assert [line.split()[1] for line in lexicon("undef").splitlines()] == ["en:piglet"]


def test_a_bad_line_of_a_dictionary_is_named(lexicon, tmp_path):
    (tmp_path / "dictionary.tsv").write_text("shoat a piglet\n")
    assert "dictionary.tsv:1" in lexicon(f"build --dictionary {tmp_path}/dictionary.tsv", 2)


@needs_wordnet
def test_the_genus_of_a_gloss_is_mostly_one_of_wordnet_s_own_hypernyms(builder):
    wordnet = load_wordnet()
    nouns = sorted({sense.lemma for sense in Session().draft.vocabulary("en").senses if sense.category == "noun"})
    synsets = [synset for noun in nouns for synset in wordnet.synsets(noun, "noun")[:1]]
    found = first = 0
    for synset in synsets:
        above = {word.lower().split()[-1] for ancestor in synset.ancestors for word in ancestor.words}
        found += any(genus.split()[-1] in above for genus in builder.analyser.analyse(synset.gloss, "noun").genera[-1:])
        words = [wordnet.base_form(word, "noun") for word in synset.gloss.split() if len(word) > 2]
        first += next(filter(None, words), None) in above
    print(f"{len(synsets)} glosses: genus {found / len(synsets):.1%}, first noun {first / len(synsets):.1%}")
    assert found > max(first, len(synsets) / 2)
