import pytest

from critter import GrammarError
from critter.pipeline.analysis import Analysis
from tests.support import meaning_of, outline, wordings

RULES = "grammars/en/phrases.rules"


def test_one_edited_rule_changes_both_the_parser_and_the_generator(toy, toy_copy):
    toy_copy.replace(RULES, "^preposition(P), np(NP)", "np(NP), ^preposition(P)")
    before, after = toy.language("en"), toy_copy.grammar().language("en")
    old, new = "John walks across the street.", "John walks the street across."
    meaning = meaning_of(before, old)

    assert (wordings(before, meaning), wordings(after, meaning)) == ([old], [new])
    assert outline(meaning_of(after, new)) == outline(meaning)
    assert Analysis(before, new).readings == Analysis(after, old).readings == []


def test_parser_and_generator_are_different_programs(toy):
    programs = toy.language("en").programs()
    assert "\ncombine(" in programs.parser
    assert "\ncombine(" not in programs.generator
    assert "\nclimb(" in programs.generator
    assert "\nclimb(" not in programs.parser


def test_annotations_change_a_program_and_not_the_language(toy_copy):
    def behaviour(language):
        meaning = meaning_of(language, "The price of the hog rose 5%.")
        return outline(meaning), wordings(language, meaning)

    def clauses(language):
        return [line for line in language.programs().generator.splitlines() if line.startswith("    ")]

    plain = toy_copy.grammar().language("en")
    toy_copy.replace(RULES, "N.slot.ref = NP.sem }.", "N.slot.ref = NP.sem } @generate(numbered, NP) @parse(numbered).")
    annotated = toy_copy.grammar().language("en")
    assert clauses(annotated) != clauses(plain)
    assert behaviour(annotated) == behaviour(plain)


def test_type_test_holds_in_both_directions(toy, toy_copy):
    toy_copy.replace(RULES, "P.object = NP.sem }", "P.object = NP.sem, P.target is not MOTION }")
    language = toy_copy.grammar().language("en")
    assert Analysis(language, "John eats near the street.").readings
    assert not Analysis(language, "John walks near the street.").readings
    assert wordings(language, meaning_of(toy.language("en"), "John walks near the street.")) == []


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("np(A) --> ^np(B), { A = B }.", "could loop"),
        ("np(A) --> ^np(B), adjunct(C), { A = B }.", "loses the meaning of C"),
        ("np(A) --> np(B), np(C), { A = B, A = C }.", "doubles a meaning"),
        ("np(A) --> name(B).", "the mother has no meaning"),
        ("np(A) --> ^name(B), { A.slot.ref = B.sem }.", "marked \\^, but"),
        ("np(A) --> ^nam(B), { A = B }.", "did you mean 'name'"),
        ("np(A) --> ^name(A).", "a variable of its own"),
        ("np(A) --> ^name(B), { A = B, A.form = base }.", "only a verbal has"),
        ("np(A) --> ^name(B), { A = B, A.sem is PERSN }.", "did you mean 'PERSON'"),
        ("np(A) --> name(B), { means(A.sem, hog, B.sem) }.", "not an abstract unit"),
        ("np(A) --> ^name(B), { A = B } @first(B).", "'@first' is unknown"),
        ("np(A) --> ^name(B), { A = B } @parse(C).", "neither a daughter"),
    ],
)
def test_faulty_rule_is_reported_at_its_line(toy_copy, rule, cause):
    place = toy_copy.append(RULES, rule)
    with pytest.raises(GrammarError, match=f"^{place}: .*{cause}"):
        toy_copy.grammar().language("en")
