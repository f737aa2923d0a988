import pytest

from critter import GrammarError
from critter.notation.reader import read
from critter.semantics.graph import Meaning, Typing
from critter.semantics.ontology import Ontology

TYPES = """
type GOODS, PRICE, MOVEMENT, PLACE.
type ANIMAL, GRAIN < GOODS.
group PRICED = GOODS | PRICE.
unit and { typed_as(1, 2) }.
"""
SCHEMAS = "MOVEMENT (PRICED) doubt 6. MOVEMENT (PRICE). PRICE (GOODS). and (top, top)."


def ontology(types=TYPES, schemas=SCHEMAS):
    return Ontology(read(types, "a.types"), read(schemas, "a.schemas"))


def node(unit, *arguments):
    return Meaning(unit, arguments=dict(enumerate(arguments, 1)))


TYPING = Typing(ontology(), {"hog": "ANIMAL", "corn": "GRAIN", "price": "PRICE", "street": "PLACE", "and": "and"})


def test_least_doubtful_schema_validates():
    schema = ontology().validating_schema
    assert schema("MOVEMENT", {1: ("PRICE",)}).doubt == 0
    assert schema("MOVEMENT", {1: ("ANIMAL",)}).doubt == 6
    assert schema("MOVEMENT", {1: ("PLACE",)}) is None
    assert schema("MOVEMENT", {2: ("PRICE",)}) is None


def test_each_conjunct_must_fit():
    assert TYPING.ill_typed(node("price", node("and", node("hog"), node("corn")))) is None
    wrong = node("price", node("and", node("hog"), node("street")))
    assert TYPING.ill_typed(wrong) is wrong
    assert TYPING.signature(wrong) == "PRICE(1: and is ANIMAL+PLACE)"


def test_shared_conjuncts_are_typed_once():
    meaning = node("hog")
    for _ in range(80):
        meaning = node("and", meaning, meaning)
    assert TYPING.of(meaning) == ("ANIMAL",)
    assert len(meaning.nodes()) == 81


@pytest.mark.parametrize(
    ("types", "schemas", "cause"),
    [
        (TYPES, "PRICE (GOOD).", "a.schemas:1: .*did you mean 'GOODS'"),
        (TYPES, "PRICE (GOODS, GOODS, GOODS, GOODS).", "at most 3 arguments"),
        ("class a.", "", "not a 'class'"),
        ("attribute tense = past | present { unmarked(future) }.", "", "one of which may be unmarked"),
        ("unit and { typed_as(4) }.", "", "argument numbers"),
    ],
)
def test_mistake(types, schemas, cause):
    with pytest.raises(GrammarError, match=cause):
        ontology(types, schemas)
