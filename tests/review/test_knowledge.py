import pytest

from critter.workbench.lint.checks import lint
from critter.workbench.lint.review import check_review

FACTS = "transfer/en-fr/facts.review"


def messages(folder):
    return [str(finding) for finding in lint(folder.grammar().sources) if finding.severity == "error"]


def test_every_shipped_word_of_change_has_a_direction(shipped):
    languages = [shipped.language(name).compiled for name in ("en", "fr")]
    assert [str(finding) for finding in check_review(shipped.sources, *languages)] == []


def test_lint_names_the_words_of_both_languages_that_lack_a_direction(toy_copy):
    toy_copy.append(FACTS, "changing(MOVEMENT).")
    lacking = messages(toy_copy)
    assert {message.split("/")[1] for message in lacking if "no direction" in message} == {"en", "fr"}
    toy_copy.append(FACTS, "direction(up, MOVEMENT).")
    assert messages(toy_copy) == []


@pytest.mark.parametrize(
    ("fact", "cause"),
    [
        ("direction(up, zoom).", "'zoom' is neither a unit nor a type"),
        ("direction(sideways, MOVEMENT).", "'sideways' is not one of"),
        ("direction().", "this fact is written"),
        ('negation(de, "nicht").', "'de' is not one of"),
        ('negation(en, "(").', "bad regular expression"),
        ("value(MOVEMENT, many).", "'many' is not a number"),
    ],
)
def test_a_mistake_is_reported_at_its_line(toy_copy, fact, cause):
    place = toy_copy.append(FACTS, fact)
    (message,) = messages(toy_copy)
    assert message.startswith(place)
    assert cause in message
