import pytest

from critter import GrammarError
from critter.notation.reader import FORMAT_VERSION, read
from critter.notation.syntax import Literal, Symbol


@pytest.mark.parametrize(
    ("file", "text", "line", "cause"),
    [
        ("a.lex", "hog noun ANIMAL.\n\npig noun", 3, "found the end of the file .* a full stop"),
        ("a.lex", "hog noun ANIMAL\npig noun ANIMAL.", 2, "found 'pig' where the notation wants"),
        ("a.lex", '% a comment\n"hog noun ANIMAL.', 2, "found '\"'"),
        ("a.lex", '"%" unit MEASURE.', 1, "cannot name a unit"),
        ("a.types", "type a.\ntype b < .", 2, "wants a name"),
        ("a.rules", "\ns(S) --> np(NP, X).", 2, "'np' takes one argument"),
        ("a.rules", "s(S) --> np(subject).", 1, "must be a variable"),
        ("a.rules", "s(S) --> np(NP[closed(X)]).", 1, "only equations and type tests"),
        ("a.schemas", "PRICE (GOODS) doubt much.", 1, "a number"),
        ("a.transfer", "a <-> b.\nmiss(4: X) <-> c.", 2, "an arc"),
        ("a.lex", f"%! format {FORMAT_VERSION + 1}\n", 1, "upgrade Critter"),
    ],
)
def test_mistake_gives_file_line_and_cause(file, text, line, cause):
    with pytest.raises(GrammarError, match=f"^{file}:{line}: .*{cause}"):
        read(text, file)


def test_file_of_comments_is_empty():
    assert read("%! format 1\n% Nothing yet.", "a.rules") == ()


def test_extraposition_rule_with_head_terminals_and_annotation():
    (rule,) = read('rel(R) ... np(T) --> ("that" | ""), ^pronoun(P), { R = P } @generate(P).', "a.rules")
    assert (rule.mother, rule.displaced) == (Symbol("rel", "R"), Symbol("np", "T"))
    assert rule.items == (Literal(("that", "")), Symbol("pronoun", "P", marked_head=True))
    assert [note.name for note in rule.annotations] == ["generate"]


def test_brackets_abbreviate_equations():
    (short,) = read("s(S) --> np(NP[agr[num = sg, per = p3]]).", "a.rules")
    (long,) = read("s(S) --> np(NP), { NP.agr.num = sg, NP.agr.per = p3 }.", "a.rules")
    assert short.goals == long.goals


@pytest.mark.parametrize(
    ("text", "unit", "semantic_type"),
    [
        ("hog noun ANIMAL.", "hog", "ANIMAL"),
        ('"vache* laitie\u0300re*" noun ANIMAL.', "vache_laitière", "ANIMAL"),
        ("rise noun rise_n: CHANGE.", "rise_n", "CHANGE"),
        ("pig noun = hog.", "hog", None),
        ("the article.", None, None),
    ],
)
def test_unit_of_an_entry(text, unit, semantic_type):
    (entry,) = read(text, "a.lex")
    assert (entry.unit, entry.type) == (unit, semantic_type)
