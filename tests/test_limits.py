"""Past each limit comes a clear answer."""

import pytest

from critter import GrammarError
from critter.limits import MAX_EXHAUSTED_PIECES, MAX_SEGMENT_CHARACTERS
from critter.pipeline import analysis
from critter.text.cutting import cut
from critter.text.tokens import tokenise
from tests.support import translated


def stretches(toy, text, longest):
    found = cut(text, tokenise(text, toy.language("en").spelling), longest, frozenset({"Jan."}))
    return [stretch.text + stretch.mark for stretch in found]


@pytest.mark.parametrize(
    ("text", "longest", "expected"),
    [
        ("a, b; c, d", 9, ["a, b; c, d"]),
        ("a, b; c, d, e", 3, ["a, b;", "c,", "d,", "e"]),
        ("up 2. By Jan. Fifth. Mr J. Doe came.", 6, ["up 2.", "By Jan. Fifth.", "Mr J. Doe came."]),
        ("1,500 at 10:30 for 4 – 5 and x,y", 2, ["1,500 at 10:30 for 4 – 5 and x,y"]),
        ("; a ; ; b ;", 1, ["; a;", "; b ;"]),
    ],
)
def test_cuts_fall_at_the_strongest_marks_and_never_in_a_figure(toy, text, longest, expected):
    assert stretches(toy, text, longest) == expected


def test_overlong_segment_is_translated_piece_by_piece(toy):
    segment = translated(toy, "en", "John misses the hog. " * 60 + "The zebu rises 1.5%.")
    assert segment.target.startswith("Le porc manque à John. " * 60)
    assert "1,5" in segment.target
    assert (segment.status, segment.unknown) == ("partial", ("zebu",))
    assert "cut at its punctuation" in segment.reason


def test_pieces_inside_a_sentence_take_no_capital(shipped):
    segment = translated(shipped, "en", "Hog prices rose 5%; " + "hog prices rose 5%; " * 45 + "hog prices rose 5%.")
    first, *others = segment.target.removesuffix(".").split(";")
    assert first[0].isupper()
    assert {other.strip() for other in others} == {first[0].lower() + first[1:].strip()}


def test_stretch_without_punctuation_is_passed_through(toy):
    segment = translated(toy, "en", "the hog " * 200 + "1.5; John walks.")
    assert segment.status == "partial"
    assert segment.target.startswith("the hog " * 200 + "1,5")
    assert segment.target.endswith("John marche.")


def test_pieces_stop_once_several_have_used_up_their_budgets(toy, monkeypatch):
    parsed = []

    def exhaust(self, *arguments):
        parsed.append(self.text)
        self.exhausted, self.matches = True, []

    monkeypatch.setattr(analysis.Analysis, "_parse", exhaust)
    segment = translated(toy, "en", "John walks; " * 100)
    assert len(parsed) == MAX_EXHAUSTED_PIECES
    assert segment.target.count("John") == 100


def test_huge_segment_is_passed_through(toy):
    segment = translated(toy, "en", "John walks 1.5; " * MAX_SEGMENT_CHARACTERS)
    assert (segment.status, segment.reason) == ("untranslated", "longer than 10,000 characters")
    assert segment.target == segment.source.replace("1.5", "1,5")


def chain(template, length):
    return "\n".join(template.format(number, number + 1) for number in range(length))


USE = "\npiece(P) --> ^np(NP), {{ P.sem = NP.sem, {}(P) }}."
TOO_MUCH = {
    "brackets": ("phrases.rules", "r(X) :- " + "X[slot" * 2000 + "]" * 2000 + ".", "nested at most"),
    "path": ("phrases.rules", "r(X) :- X" + ".slot" * 2000 + " = a.", "nested at most"),
    "calls": ("phrases.rules", chain("r{}(X) :- r{}(X).", 2000) + USE.format("r0"), "call each other at most"),
    "doubling": (
        "phrases.rules",
        chain("r{0}(X) :- r{1}(X), r{1}(X).", 30) + "\nr30(X) :- X.num = sg." + USE.format("r0"),
        "expand to more than",
    ),
    "optional": ("phrases.rules", "piece(P) --> ^np(NP), " + '("a" | ""), ' * 40 + "{ P.sem = NP.sem }.", "optional"),
    "psorts": ("signs.types", chain("psort p{} < p{}.", 2000), "inherit from each other at most"),
}


@pytest.mark.parametrize("case", TOO_MUCH)
def test_grammar_past_a_limit_is_refused_at_its_line(toy_copy, case):
    name, text, cause = TOO_MUCH[case]
    toy_copy.append(f"grammars/en/{name}", text)
    with pytest.raises(GrammarError, match=rf"{name}:\d+: .*{cause}"):
        toy_copy.grammar().language("en")


def test_brackets_in_strings_and_comments_are_not_nesting(toy_copy):
    toy_copy.append("grammars/en/words.lex", f'"{"(" * 50}" name = John.  % {"[" * 50}')
    assert translated(toy_copy.grammar(), "en", "John walks.").status == "full"
