from pathlib import Path

import pytest

from critter.acquisition.wordnet.freedict import Dictionary
from critter.errors import SetupError


def test_both_directions_are_read_and_the_part_of_speech_filters(dictionaries):
    dictionaries(
        "fra-eng",
        "bœuf /bœf/ <n, masc>\n1. beef, ox (animal)\n2. steer\n   'un bœuf gras'\n",
        "ferme /fɛʀm/ <adj>\nfirm\n",
        "ferme /fɛʀm/ <n, fem>\nfarm\n",
    )
    dictionaries("eng-fra", "firm /fəːm/\nferme, maison\n")
    french, english = Dictionary("fr", "en"), Dictionary("en", "fr")
    assert french.translations("Boeuf", "noun") == ["beef", "ox", "steer"]
    assert french.translations("ferme", "noun") == ["farm"]
    assert english.translations("ox", "noun") == ["bœuf"]
    assert english.translations("firm", "adjective") == ["ferme", "maison"]


def test_without_dictionaries_there_are_no_translations():
    dictionary = Dictionary("en", "fr")
    assert (dictionary.is_installed, dictionary.translations("goat", "noun")) == (False, [])


def test_a_damaged_dictionary_is_named(dictionaries):
    dictionaries("eng-fra", "goat\nchèvre\n").write_bytes(b"not compressed")
    with pytest.raises(SetupError, match="freedict-eng-fra is damaged"):
        Dictionary("en", "fr")


@pytest.mark.skipif(not Path("/usr/share/dictd/freedict-eng-fra.index").exists(), reason="FreeDict is not installed")
def test_debian_s_dictionary_is_found(monkeypatch):
    monkeypatch.delenv("CRITTER_DICTIONARIES")
    assert "chèvre" in Dictionary("en", "fr").translations("goat", "noun")
