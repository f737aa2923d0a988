import pytest

from critter.pipeline.analysis import Analysis
from tests.support import meaning_of, outline


@pytest.mark.parametrize(
    ("language", "text", "subject"),
    [
        ("en", "The dairy cows walk.", "dairy_cow"),
        ("en", "The dairy-cows walk.", "dairy_cow"),
        ("en", "\ufeffThe hei\xadfer\u200b\xa0walks.", "heifer"),
        ("en", "\u202aThe price rose ５％.\u202c", "price"),
        ("fr", "La ge\u0301nisse marche.", "taure"),
        ("fr", "LA GENISSE MARCHE.", "taure"),
        ("fr", "L’acheteur marche.", "acheteur"),
    ],
)
def test_word_is_found_as_people_type_it(toy, language, text, subject):
    assert meaning_of(toy.language(language), text).arguments[1].unit == subject


@pytest.mark.parametrize(
    ("language", "text", "unknown"),
    [
        ("en", "john walks.", ["john"]),
        ("en", "The semi-wild hog walks.", ["semi-wild"]),
        ("en", "Zorro walks.", ["Zorro"]),
        ("fr", "La genisse marche.", ["genisse"]),
    ],
)
def test_unknown_words(toy, language, text, unknown):
    assert Analysis(toy.language(language), text).unknown == unknown


def test_capitalised_run_is_one_name(toy):
    assert outline(meaning_of(toy.language("en"), "John likes Zelda Quill.")) == "like(1: John, 2: Zelda Quill)"
