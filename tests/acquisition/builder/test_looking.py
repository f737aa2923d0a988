import json

import pytest


def words(lexicon, line):
    return [row["word"] for row in json.loads(lexicon(f"{line} --format json"))]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("l en:p*", ["pig", "price"]),
        ("list h?g", ["hog"]),
        ("list --lang en --type ANIMAL", ["dairy cow", "heifer", "hog", "pig"]),
        ("list --lang en --psort female_animal", ["dairy cow", "heifer"]),
        ("list --lang en --psort heifer", ["dairy cow"]),
        ("list --lang en --at sense=PLACE", ["market", "street"]),
        ("list --lang en --at slot.kind=clause", ["say"]),
        ("list --lang en --class noun --type PERSON", ["trader"]),
        ("sh hogs", ["hog"]),
    ],
)
def test_entries_are_found(lexicon, line, expected):
    assert words(lexicon, line) == expected


def test_verbs_are_found_by_what_their_subject_may_be(lexicon):
    found = words(lexicon, "list --lang en --class verb --at subject=ANIMAL")
    assert "eat" in found
    assert "say" not in found


def test_nothing_found_is_a_negative_answer_and_an_unknown_feature_a_mistake(lexicon):
    lexicon("list zz*", 1)
    assert "did you mean 'heifer'" in lexicon("show heiffer", 1)
    assert "did you mean 'sense'" in lexicon("list --at sens=ANIMAL", 2)


def test_show_gives_every_part_of_an_entry_and_the_origin_of_each_value(lexicon):
    lexicon(
        "add nibble grignoter --kind-of eat --definition 'eat slowly' --logic 'eat(x, y) & slow(x)' --set register=inf"
    )
    (entry,) = json.loads(lexicon("show nibble --format json"))
    assert entry["written"] == "nibble optional_transitive nibble_own: FEEDING < eat."
    assert (entry["definition"], entry["logic"]) == ("eat slowly", "eat(x, y) & slow(x)")
    assert entry["attributes"] == {"register": "informal"}
    assert entry["translations"] == ["grignoter"]
    assert [(case["slot"], case["argument"]) for case in entry["cases"]] == [("subject", "arg1")]
    origins = {row["path"]: row["origin"] for row in entry["expanded"]}
    assert origins["slot.kind"] == "class transitive"
    assert origins["slot.marker"] == "default of class verb"
    assert "the inflection data" in lexicon("show pomme")


def test_help_lists_the_commands_and_describes_each(lexicon):
    assert "undef" in lexicon("h")
    assert "--kind-of" in lexicon("help a")
