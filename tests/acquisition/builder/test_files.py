import pytest
from hypothesis import given
from hypothesis import strategies as st

from critter.acquisition import writing
from critter.compiler.sources import Sources, packaged_folder
from critter.compiler.statements import select
from critter.notation.reader import read
from critter.notation.syntax import Entry

BY_HAND = """%! format 1
% Checked against the ministry's glossary.

% From Tibet.
yak noun  % either spelling
    ANIMAL.  % see page 4
% A hybrid.
dzo noun ANIMAL.  boar noun ANIMAL.
% The end.
"""
COMMENTS = [line[line.index("%") :] for line in BY_HAND.splitlines() if "%" in line]


@pytest.fixture
def by_hand(own):
    path = own / "grammars/en/mine.lex"
    path.parent.mkdir(parents=True)
    path.write_text(BY_HAND)
    return path


def test_comments_survive_an_edit_a_deletion_and_packing(lexicon, by_hand):
    for line in ("edit yak --set sex=male", "delete dzo", "pack"):
        lexicon(line)
        assert all(comment in by_hand.read_text() for comment in COMMENTS)
    text = by_hand.read_text()
    assert [entry.lemma for entry in read(text, "mine.lex")] == ["boar", "yak"]
    assert "dzo" not in text
    assert text.index("boar") < text.index("% From Tibet.") < text.index("yak")


def test_a_deleted_word_takes_its_translation_and_stays_as_a_comment(lexicon, own, says):
    lexicon("add yak yack --type ANIMAL")
    assert lexicon("delete y*k --lang en").split("\n")[:2] == ["en:yak#1 is deleted", "fr:yack#1 is deleted"]
    assert says("The yaks eat.") is None
    assert "% deleted: yak noun" in (own / "grammars/en/own.lex").read_text()


def test_a_packaged_entry_is_changed_in_the_user_s_folder_and_restored_by_deleting(lexicon, says, toy_copy):
    packaged = (toy_copy.path / "grammars/en/words.lex").read_text()
    assert "cannot be deleted" in lexicon("delete hog", 2)
    lexicon("edit hog --form plural=hoggen")
    assert says("Les porcs broutent.", "fr") == "The hoggen eat."
    assert (toy_copy.path / "grammars/en/words.lex").read_text() == packaged
    assert "as packaged again" in lexicon("delete hog")
    assert says("Les porcs broutent.", "fr") == "The hogs eat."


def test_defective_entries_are_listed_and_can_be_deleted(lexicon, by_hand, says):
    lexicon("add zebu zébu --type ANIMAL")
    by_hand.write_text("yak noun ANIMALS.\ndzo noun ANIMAL < gone.\nboar noun ANIMAL.\n")
    assert f"{by_hand}:2: 'gone' is neither" in lexicon("check", 1)
    lexicon("delete yak")
    lexicon("delete --defective")
    assert [entry.lemma for entry in read(by_hand.read_text(), "mine.lex")] == ["boar"]
    assert says("The zebus eat.")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("format", "2", "upgrade Critter"),
        ("format", "two", "number of the folder's format"),
        ("notes.json", '{"format": 2}', "upgrade Critter"),
        ("notes.json", '{"format": 1, "senses": 3}', "is damaged"),
        (".journal", '{"../outside": ["", ""]}', "is damaged"),
    ],
)
def test_a_newer_or_damaged_file_is_refused_and_left_alone(lexicon, own, name, text, message):
    own.mkdir()
    (own / name).write_text(text)
    assert message in lexicon("add yak yack --type ANIMAL", 2)
    assert (own / name).read_text() == text
    assert not (own / "grammars").exists()


def test_every_packaged_entry_is_written_so_that_it_reads_the_same():
    entries = select(Sources(packaged_folder()).files, Entry)
    again = read("\n".join(map(writing.entry_text, entries)), "again.lex")
    assert [vars(entry) | {"position": 0} for entry in again] == [vars(entry) | {"position": 0} for entry in entries]


@given(st.lists(st.text('ab.%" \n', max_size=6), min_size=1, max_size=4), st.data())
def test_striking_out_a_statement_leaves_the_others(remarks, data):
    gaps = [" % " + remark.replace("\n", "") + "\n" if remark else " " for remark in remarks]
    text = "".join(f'"w{n}. %"{gap}noun.{gap}' for n, gap in enumerate(gaps))
    number = data.draw(st.integers(0, len(gaps) - 1))
    left = [entry.lemma for entry in read(writing.struck_out(text, number), "own.lex")]
    assert left == [f"w{n}. %" for n in range(len(gaps)) if n != number]
