import pytest

from critter.pipeline import analysis
from critter.pipeline.analysis import Analysis
from tests.support import meaning_of, outline, translated


def readings(language, text):
    return [outline(reading.meaning) for reading in Analysis(language, text, 50).readings]


def test_figure_a_of_the_paper(shipped):
    meaning = meaning_of(shipped.language("en"), "Last week, hog prices in Saskatchewan increased 5% at $69.00.")
    assert outline(meaning) == (
        "increase(1: price(1: hog, inv-1: at(2: Saskatchewan)), 2: percent(1: 5), 3: dollar(1: 69.00), inv-1: lastweek)"
    )


def test_left_recursion_gives_every_attachment(toy):
    assert sorted(readings(toy.language("en"), "John walks near the street near the market.")) == [
        "walk(1: John, inv-1: near(2: street(inv-1: near(2: market))))",
        "walk(1: John, inv-1: near(2: street), inv-1: near(2: market))",
    ]


def test_readings_number_as_catalan_says(toy):
    assert len(set(readings(toy.language("en"), "John walks" + " near the street" * 5 + "."))) == 42


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("John eats the apple near the street.", "eat(1: John, 2: apple, inv-1: near(2: street))"),
        ("John likes the hog near the street.", "like(1: John, 2: hog(inv-1: near(2: street)))"),
    ],
)
def test_types_settle_attachment(toy, text, meaning):
    assert readings(toy.language("en"), text) == [meaning]


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ("The hogs ate the apple.", "The prices ate the street."),
        ("The hog walks.", "The hogs walks."),
        ("John wants to walk.", "John wants to rise."),
        ("The apple which John eats rose.", "The hog which John eats rose."),
        ("The hog which John likes walks.", "The hog which John likes Mary walks."),
        ("John likes the hog.", "John likes the hog which Mary walks."),
    ],
)
def test_only_what_is_well_formed_and_well_typed_parses(toy, good, bad):
    assert readings(toy.language("en"), good)
    assert not readings(toy.language("en"), bad)


@pytest.mark.parametrize("depth", [0, 1, 4])
def test_trace_at_any_depth_is_its_antecedent(toy, depth):
    (reading,) = Analysis(toy.language("en"), f"The hog which {'John says ' * depth}Mary likes walks.").readings
    assert [tree.category for tree in reading.tree.walk() if tree.is_trace] == ["np"]
    (like,) = (node for node in reading.meaning.nodes() if node.unit == "like")
    assert like.arguments[2] is reading.meaning.arguments[1]


def test_sixty_words_with_fifteen_prepositional_phrases_fit_the_budget(shipped):
    text = (
        "Last week, the average price of heavy feeder steers from the producers in Alberta in July increased by 5% "
        "to $182.50 on the strong demand for the beef from the packers in the United States despite the sharp "
        "decline in the total exports of red meat to the traders in China in the previous month compared to the "
        "previous year."
    )
    prepositions = [word for word in text.split() if word in {"of", "from", "in", "by", "to", "on", "for", "despite"}]
    assert len(text.split()) >= 60
    assert len(prepositions) >= 15
    result = Analysis(shipped.language("en"), text)
    assert result.readings
    assert not result.exhausted


def test_forty_ambiguous_phrases_fit_the_budget(toy):
    # There are 2.6e21 readings.
    segment = translated(toy, "en", "John walks" + " near the street" * 40 + ".")
    assert (segment.status, segment.target) == ("full", "John marche" + " près de la rue" * 40 + ".")


def test_spent_budget_still_gives_fragments(toy, monkeypatch):
    monkeypatch.setattr(analysis, "STEPS", 600)
    segment = translated(toy, "en", "John walks" + " near the street" * 15 + ".")
    assert (segment.status, segment.reason) == ("partial", "analysis used up its budget")
    assert segment.target.count("la rue") == 15


@pytest.mark.parametrize("text", ["Le prix est jusqu'à trois fois plus élevé.", "Les prix montent jusqu'à deux fois."])
def test_a_number_of_times_is_no_deadline(shipped, text):
    found = Analysis(shipped.language("fr"), text).readings
    assert "until" not in {node.unit for reading in found for node in reading.meaning.nodes()}
