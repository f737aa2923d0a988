import pytest

from critter.pipeline.transfer import Transfer
from tests.support import meaning_of, outline, translated

LEXICON = "transfer/en-fr/words.transfer"
PAIRS = {
    "plain pairs": ("The price of the hog rose 5%.", "Le prix du porc montait de 5\xa0%."),
    "argument conversion": ("John misses the hogs.", "Les porcs manquent à John."),
    "restructuring": ("John walks across the street.", "John traverse la rue à pied."),
    "restructuring keeps the rest": (
        "John walked across the street slowly.",
        "John traversait la rue à pied lentement.",
    ),
    "the plain entry where it does not apply": ("John crosses the street.", "John traverse la rue."),
    "a type that meets a condition": ("The hog eats the apple.", "Le porc broute la pomme."),
    "a type that does not": ("John eats the apple.", "John mange la pomme."),
    "a condition on a shared node": ("The heifer which eats walks.", "La taure que broute marche."),
    "an unknown name": ("Mary likes Zorro.", "Mary aime Zorro."),
}


@pytest.mark.parametrize("kind", PAIRS)
def test_one_entry_serves_both_ways(toy, kind):
    english, french = PAIRS[kind]
    assert translated(toy, "en", english).target == french
    assert translated(toy, "fr", french).target == english


@pytest.mark.parametrize(
    ("text", "target"),
    [
        ("John wants to walk.", "vouloir(1: John, 2: marcher(1: *John))"),
        ("John wants to miss Mary.", "vouloir(1: John, 2: manquer(1: Mary, 2: *John))"),
        ("John wants to walk across the street.", "vouloir(1: John, 2: traverser(1: *John, 2: rue, inv-1: à_pied))"),
        ("The hog which John misses walks.", "marcher(1: porc(inv-1: which(2: manquer(1: *porc, 2: John))))"),
    ],
)
def test_shared_nodes_stay_shared(toy, text, target):
    assert outline(Transfer(toy.direction("en", "fr"), meaning_of(toy.language("en"), text)).target) == target


def test_missing_entry_is_named(toy):
    transfer = Transfer(toy.direction("en", "fr"), meaning_of(toy.language("en"), "John eats across the street."))
    assert transfer.target is None
    assert "'across'" in transfer.failure


def test_condition_on_an_attribute(toy_copy):
    toy_copy.append(LEXICON, "market[number = plural] <-> rue[number = singular].")
    grammar = toy_copy.grammar()
    assert translated(grammar, "en", "John likes the markets.").target == "John aime la rue."
    assert translated(grammar, "en", "John likes the market.").target == "John aime la halle."


def test_rare_side_is_read_and_not_written(toy_copy):
    toy_copy.replace(LEXICON, "street <-> rue.", "street <-> ~halle.\nstreet <-> rue.")
    grammar = toy_copy.grammar()
    assert translated(grammar, "en", "John likes the street.").target == "John aime la rue."
    assert translated(grammar, "fr", "John aime la halle.").target == "John likes the street."


def test_alternative_units_are_all_read_and_the_first_is_written(toy_copy):
    toy_copy.append(LEXICON, "like(2: street | market) <-> aimer(2: pomme | porc).")
    grammar = toy_copy.grammar()
    for place in ("street", "market"):
        assert translated(grammar, "en", f"John likes the {place}.").target == "John aime la pomme."
    assert translated(grammar, "fr", "John aime le porc.").target == "John likes the street."


def test_an_entry_for_any_unit_is_found_by_its_attribute(toy_copy):
    toy_copy.replace(LEXICON, "apple <->", "X[number = plural] is FOOD <-> X[number = singular].\napple <->")
    grammar = toy_copy.grammar()
    assert translated(grammar, "en", "John eats the apples.").target == "John mange la pomme."
    assert translated(grammar, "en", "John likes the markets.").target == "John aime les halles."
