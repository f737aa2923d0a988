import pytest

from critter import GrammarError
from critter.notation.facts import Facts
from critter.notation.reader import read


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("np(NP).", "'np' is not a known fact"),
        ('elide("le").', r"written elide\(Word, Elided\)"),
        ('figure(one, "[").', "bad regular expression"),
        (r'regular(noun, "p", "$", "\9").', "bad regular expression"),
        ('paradigm(noun, "N", "n", middle).', "`first` or its `last`"),
        ('numbers(",", ",").', "two different characters"),
        ('numbers(",", "").', "two different characters"),
    ],
)
def test_bad_fact(text, cause):
    with pytest.raises(GrammarError, match=f"^a.rules:2: .*{cause}"):
        Facts(read("\n" + text, "a.rules"))


def test_lists_add_up_and_the_last_setting_holds():
    facts = Facts(read('openers("a", "b"). openers("c"). start(s). start(u).', "a.rules"))
    assert facts.words("openers") == ["a", "b", "c"]
    assert facts.last("start") == ("u",)
