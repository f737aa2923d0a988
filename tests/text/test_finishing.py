import pytest

from critter.text.finishing import capitalised, finish


@pytest.mark.parametrize(
    ("words", "text"),
    [
        ("de le porc", "du porc"),
        ("à les porcs", "aux porcs"),
        ("de le acheteur", "de l'acheteur"),
        ("de la huile", "de l'huile"),
        ("de la halle", "de la halle"),
        ("que Émile", "qu'Émile"),
        ("5 % , 6 % .", "5\xa0%, 6\xa0%."),
    ],
)
def test_french(toy, words, text):
    assert finish(words.split(), toy.language("fr").spelling) == text


@pytest.mark.parametrize("text", ["an increase", "a euro", "a unit", "an 8% rise", "an 11% rise", "a 110% rise"])
def test_english_article(shipped, text):
    assert finish(["a", *text.split()[1:]], shipped.language("en").spelling) == text


@pytest.mark.parametrize(
    ("text", "result"), [("à Québec", "À Québec"), ("«\xa0le prix", "«\xa0Le prix"), ("pH bas", "pH bas"), ("", "")]
)
def test_first_capital(text, result):
    assert capitalised(text) == result
