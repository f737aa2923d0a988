import pytest

from critter import GrammarError


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("hog <-> pork.", "'pork' is not a unit of 'fr'; did you mean 'porc'"),
        ("miss(1: X, 2: Y) <-> manquer(1: Y).", "once on each side"),
        ("miss(1: X, 2: X) <-> manquer(1: X, 2: X).", "once on each side"),
        ("hog is FOOD <-> porc.", "only a variable takes"),
        ("X <-> X.", "would match everything"),
        ("eat(1: X is ANIMEL) <-> manger(1: X).", "did you mean 'ANIMAL'"),
        ("hog[numbr = plural] <-> porc.", "did you mean 'number'"),
        ("hog[number = dual] <-> porc.", "singular, plural"),
        ("X(1: hog) <-> X(1: porc).", "no arguments"),
    ],
)
def test_faulty_entry_is_reported_at_its_line(toy_copy, entry, cause):
    place = toy_copy.append("transfer/en-fr/words.transfer", entry)
    with pytest.raises(GrammarError, match=f"^{place}: .*{cause}"):
        toy_copy.grammar().direction("en", "fr")
