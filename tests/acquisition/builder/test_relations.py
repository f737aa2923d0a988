import json

import pytest


def ends(lexicon, line):
    return [row["word"] for row in json.loads(lexicon(f"query {line} --format json"))]


@pytest.fixture
def herd(lexicon):
    lexicon(
        "", stdin="add yak yack --kind-of heifer\nadd dzo dzo --kind-of yak\nadd hump bosse --type FOOD --link PART=yak"
    )


def test_an_entry_inherits_from_its_genus_until_the_arc_goes(lexicon, herd):
    def sex():
        rows = json.loads(lexicon("show en:dzo --format json"))[0]["expanded"]
        return [(row["value"], row["origin"]) for row in rows if row["path"] == "sense.sex"]

    assert sex() == [("female", "psort female_animal")]
    lexicon("edit yak --set sex=male")
    assert sex() == [("male", "entry yak_own")]
    lexicon("edit en:dzo --unlink TAX=yak")
    assert sex() == []


def test_queries_follow_transitive_relations_inverses_and_chains(lexicon, herd):
    assert ends(lexicon, "en:dzo TAX") == ["yak", "heifer"]
    assert ends(lexicon, "heifer KINDS") == ["dairy cow", "yak", "dzo"]
    assert ends(lexicon, "en:dzo TAX HAS") == ["hump"]
    assert "dzo TAX yak TAX heifer" in lexicon("query en:dzo TAX --to heifer")
    lexicon("query en:dzo TAX --to hog", 1)


def test_inverse_arcs_follow_a_new_spelling_and_a_deletion(lexicon, herd, says):
    lexicon("edit yak --lemma grunter")
    assert ends(lexicon, "hump PART") == ["grunter"]
    assert ends(lexicon, "grunter HAS") == ["hump"]
    lexicon("delete grunter")
    lexicon("query hump PART", 1)
    assert ends(lexicon, "heifer KINDS") == ["dairy cow"]
    assert says("The dzo eats.")
    lexicon("check")


def test_an_arc_may_be_made_and_removed_from_either_end(lexicon, herd):
    lexicon("edit hog --link HAS=hump")
    assert ends(lexicon, "hump PART") == ["yak", "hog"]
    lexicon("edit hump --unlink PART=hog")
    lexicon("query hog HAS", 1)


def test_a_circle_is_refused(lexicon, herd):
    assert "circle" in lexicon("edit yak --link TAX=dzo", 2)
    assert "circle" in lexicon("edit yak --link PART=hump", 2)


def test_a_new_type_ends_an_inheritance_that_no_longer_fits_and_keeps_the_arc(lexicon, herd, own):
    lexicon("edit yak --type FOOD")
    assert "<" not in (own / "grammars/en/own.lex").read_text()
    assert "FOOD" in lexicon("list yack")
    assert ends(lexicon, "en:dzo TAX") == ["yak", "heifer"]


def test_a_user_s_relation_has_the_properties_given(lexicon, herd):
    lexicon("relations --define RIVAL --symmetric --prompt 'competes with' --from noun --to noun")
    lexicon("relations --define LIKE --symmetric --transitive --reflexive")
    lexicon("", stdin="e yak --link RIVAL=hog --link LIKE=hog\ne hog --link RIVAL=apple --link LIKE=apple")
    assert ends(lexicon, "apple RIVAL") == ["hog"]
    assert ends(lexicon, "apple LIKE") == ["apple", "hog", "yak"]
    assert "competes with: yak, apple" in lexicon("show hog")
    assert "a relation already" in lexicon("relations --define NEW --inverse HAS", 2)
    assert "its own inverse" in lexicon("relations --define NEW --symmetric --inverse OLD", 2)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[relations.A]\ntransitiv = true", "did you mean 'transitive'"),
        ("[relations.A]\nsources = 3", "a list of strings"),
        ("relations = 1", "must be a table"),
        ("[relations", "relations.toml"),
        ("format = 2", "format 2"),
    ],
)
def test_a_mistake_in_the_user_s_table_is_named(lexicon, own, text, message):
    own.mkdir()
    (own / "relations.toml").write_text(text)
    assert message in lexicon("relations", 2)


def test_an_undefined_genus_waits_and_is_inherited_from_once_defined(lexicon):
    lexicon("add dzo dzo --type ANIMAL --kind-of yak")
    assert lexicon("undef").split() == ["0", "en:yak", "dzo", "is", "a", "kind", "of", "yak"]
    lexicon("add yak yack --type ANIMAL --set sex=male")
    assert lexicon("undef") == ""
    assert "en:dzo#1" in lexicon("list --at sense.sex=male")


def test_the_unknown_words_of_reports_wait_by_frequency_with_their_context(lexicon, tmp_path):
    report = tmp_path / "report.txt"
    report.write_text("The hogs trot. The yaks eat the apple.\n\nThe yak eats the kale.\n")
    lexicon(f"undef {report}")
    rows = json.loads(lexicon(f"undef {report} --format json"))
    assert [(row["word"], row["frequency"]) for row in rows] == [("yak", 2), ("trot", 1), ("kale", 1)]
    assert rows[0]["context"] == "The yaks eat the apple."
    lexicon("add yak yack --type ANIMAL")
    lexicon("undef --dismiss trot")
    assert [row["word"] for row in json.loads(lexicon(f"undef {report} --format json"))] == ["kale"]
