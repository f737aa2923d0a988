"""The builder on the packaged grammar."""

import json
from functools import partial

import pytest

from critter import Translator
from critter.acquisition.adding import NewWord, add
from critter.acquisition.editing import Details
from critter.acquisition.session import Session
from critter.errors import InputError
from critter.pipeline.grammar import Grammar
from tests.acquisition.builder.terminal import User
from tests.support import translated

REPORTS = {
    "en": "Vicuna prices rose 5%. The woolly vicunas nibbled the corn.",
    "fr": "Les prix de la vigogne ont augmenté de 5 %. Les vigognes laineuses ont grignoté le maïs.",
}


def statuses():
    with Translator() as translator:
        return {
            segment.status
            for source, text in REPORTS.items()
            for segment in translator.translate(text, source).segments
        }


def test_a_new_user_takes_a_report_from_partial_to_full_at_a_terminal(tmp_path, command):
    assert statuses() == {"partial"}
    report = tmp_path / "report.txt"
    report.write_text(REPORTS["en"])
    with User("lexicon") as user:
        user.answer("lexicon>", f"undef {report}")
        for word, french, category, genus, wrong in (
            ("vicuna", "vigogne", "noun", "animal", "animl"),
            ("woolly", "laineux", "adjective", "PHYSICAL", "?"),
            ("nibble", "grignoter", "verb", "eat", "hog"),
        ):
            user.answer(f"Define '{word}'")
            user.answer(f"[{word}]")
            user.answer("French word", french)
            user.answer("Part of speech", category[:3])
            user.answer("is a kind of", wrong)
            user.answer("is a kind of", genus)
            user.accept_defaults_until("Correct the forms")
        user.answer("lexicon*>", "q")
        user.answer("Save 4 change(s)")
        assert user.finish() == 0
    assert statuses() == {"full"}
    assert "Les vigognes laineuses ont grignoté" in command("translate", report, grammar=None).out
    assert "woolly vicunas nibbled" in command("translate", stdin=REPORTS["fr"], grammar=None).out.lower()
    assert "vigognes\t" in command("inflect", "--lang", "fr", "vigogne", grammar=None).out


def test_edit_goes_through_an_entry_and_quit_may_reject_it(lexicon, toy_copy):
    lexicon("add yak yack --type ANIMAL")
    for definition, saves in (("a wild ox", "y"), ("a tame ox", "n")):
        with User("lexicon", "--grammar", toy_copy.path) as user:
            user.answer("lexicon>", "e yak")
            user.answer("Type [ANIMAL]", "MOTION")
            user.answer("Type [ANIMAL]")
            user.answer("Sex of 'yak' (female, male)", "f")
            user.accept_defaults_until("Definition", definition)
            user.accept_defaults_until("is a kind of", "hog, ox")
            user.accept_defaults_until("lexicon*>", "add")
            user.answer("English word", end="\x03")
            user.answer("lexicon*>", "q")
            user.answer("Save", saves)
            assert user.finish() == 0
    (entry,) = json.loads(lexicon("show yak --format json"))
    assert entry["definition"] == "a wild ox"
    assert [arc["word"] for arc in entry["relations"]] == ["hog", "ox"]


@pytest.fixture(scope="module")
def grown(cache_folder):
    session = Session()
    for english, french, options in (
        (
            Details("shieling", links=[("TAKES", "at")]),
            Details("estive", links=[("TAKES", "sur")]),
            {"type": "FACILITY"},
        ),
        (Details("vicuna"), Details("vigogne"), {"kind_of": "hog"}),
        (Details("crater"), Details("s'écrabouiller"), {"kind_of": "collapse", "category": "verb"}),
        (Details("nosedive"), Details("dévisser"), {"kind_of": "fr:effondrer", "category": "verb"}),
    ):
        session.apply("add", partial(add, word=NewWord({"en": english, "fr": french}, **options)))
    return Grammar(session.draft.sources)


@pytest.mark.parametrize(
    ("source", "text", "expected"),
    [
        ("en", "Prices rose at the shielings.", " sur les estives."),
        ("fr", "Les prix ont augmenté sur les estives.", " at "),
        ("en", "The vicuna is heavy.", "La vigogne est lourde."),
        ("en", "Prices cratered.", "Les prix se sont écrabouillés."),
        ("en", "Prices nosedived.", "Les prix ont dévissé."),
    ],
)
def test_the_preposition_is_used_and_gender_and_pronoun_are_not_inherited(grown, source, text, expected):
    segment = translated(grown, source, text)
    assert segment.status == "full"
    assert expected in segment.target


def test_a_class_that_governs_a_preposition_needs_one():
    word = NewWord({"en": Details("piggyback", "prepositional"), "fr": Details("ricocher")}, "CAUSATION")
    with pytest.raises(InputError, match="needs its preposition"):
        add(Session().draft, word)
