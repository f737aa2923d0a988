import sys

import pytest

from critter.acquisition.wordnet.database import open_database
from critter.acquisition.wordnet.reader import NOUN, VERB, load_wordnet
from critter.errors import InputError, SetupError


def test_a_synset_has_its_gloss_and_hypernyms(wordnet):
    (heifer,) = wordnet.synsets("Heifer", NOUN)
    assert heifer.gloss == "young cow"
    assert [synset.name for synset in heifer.hypernyms] == ["cow.n.01", "young_mammal.n.01"]
    assert heifer.ancestors[wordnet.synset("cattle.n.01")] == 2
    assert {path[-1].name for path in heifer.paths} == {"entity.n.01"}


def test_lookup_is_by_lemma(wordnet):
    assert wordnet.synsets("heifers") == []
    assert wordnet.base_form("heifers", NOUN) == "heifer"
    assert wordnet.base_form("sold", VERB) == "sell"
    assert "dairy cow" in wordnet.synsets("dairy  cow")[0].words


@pytest.mark.parametrize("name", ["heifer.n.09", "heifer", "xyzzy.n.01"])
def test_an_unknown_synset_is_an_input_error(wordnet, name):
    with pytest.raises(InputError, match="no synset"):
        wordnet.synset(name)


def test_missing_data_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("WNSEARCHDIR", str(tmp_path))
    with pytest.raises(SetupError, match="wordnet-base wordnet-sense-index"):
        load_wordnet()


def test_a_missing_reader_names_the_extra(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "nltk", None)
    with pytest.raises(SetupError, match=r"\.\[wordnet\]"):
        open_database(tmp_path)
