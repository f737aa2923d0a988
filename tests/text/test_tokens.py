import pytest

from critter.text.tokens import tokenise


@pytest.mark.parametrize(
    ("language", "text", "tokens"),
    [
        ("en", "rose 1,234.5%.", ["rose", "1,234.5", "%", "."]),
        ("en", "(-3) 5-7", ["(", "-3", ")", "5", "-", "7"]),
        ("en", "in 2023/24, see www.example.org.", ["in", "2023/24", ",", "see", "www.example.org", "."]),
        ("en", "٣٤ q\u0303a 👩\u200d🔬", ["٣٤", "q\u0303a", "👩\u200d🔬"]),
        ("fr", "Du porc aux halles", ["De", "le", "porc", "à", "les", "halles"]),
        ("fr", "l’acheteur d'été", ["l’", "acheteur", "d'", "été"]),
        ("fr", "1\u202f234,5 %", ["1\u202f234,5", "%"]),
    ],
)
def test_tokens(toy, language, text, tokens):
    assert [token.text for token in tokenise(text, toy.language(language).spelling)] == tokens


def test_elided_word_stands_for_each_full_one(toy):
    assert tokenise("l'orge", toy.language("fr").spelling)[0].spellings == ("l'", "le", "la")
