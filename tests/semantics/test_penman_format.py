import pytest

from critter import InputError
from critter.semantics.graph import Meaning
from critter.semantics.penman_format import read, write
from tests.support import meaning_of, outline


@pytest.fixture
def typing(toy):
    return toy.language("en").typing


def test_round_trip_keeps_inverse_arcs_shared_nodes_and_attributes(toy, typing):
    meaning = meaning_of(toy.language("en"), "John wanted to walk near the markets.")
    (again,) = read(write(meaning), typing)
    assert outline(again) == "want(1: John, 2: walk(1: *John, inv-1: near(2: market)))"
    assert [node.attributes for node in again.nodes()] == [node.attributes for node in meaning.nodes()]


@pytest.mark.parametrize("value", ["Côté", 'the "Big" (Barn', "back\\slash", "a # b", "069.00"])
def test_any_value_survives(typing, value):
    assert read(write(Meaning("name", value=value)), typing)[0].value == value


def test_several_graphs_and_comments(typing):
    assert [meaning.unit for meaning in read("# one\n(h / hog)\n\n# two :-(\n(p / price)", typing)] == ["hog", "price"]


BAD = {
    "": "expected a meaning",
    "(h / hog": "bad PENMAN at line 1",
    "(h / hog)\njunk (p / price)": "line 2: 'junk' stands outside any graph",
    "(h / hog))": "outside any graph",
    "()": "is empty",
    "(h / hogg)": "did you mean 'hog'",
    "(p / price :ARG1 (p / hog))": "defined once",
    "(p / price :ARG1 x)": "'x' names no node",
    "(p / price :ARG1)": "has no value",
    "(p / price :ARG1 (h / hog) :ARG1 (a / apple))": "two :ARG1",
    "(p / price :ARG1 (q / price :ARG1 p))": "no cycle",
    "(p / price :ARG4 (h / hog))": "not an arc or an attribute",
    "(h / hog :number dual)": "singular, plural",
    "(h / hog :number singular :number plural)": "two :number",
    '(n / name :value "a\\q")': "not a well-formed string",
}


@pytest.mark.parametrize("text", BAD)
def test_bad_meaning(typing, text):
    with pytest.raises(InputError, match=BAD[text]):
        read(text, typing)


def test_size_is_limited(typing):
    with pytest.raises(InputError, match="nested at most"):
        read("".join(f"(p{n} / price :ARG1 " for n in range(5000)) + "(h / hog)" + ")" * 5000, typing)
    with pytest.raises(InputError, match=r"at most \d+ nodes"):
        read("(w / walk" + "".join(f" :ARG1-of (s{n} / slowly)" for n in range(5000)) + ")", typing)
