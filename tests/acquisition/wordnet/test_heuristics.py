import math

import pytest

from critter.acquisition.wordnet.concepts import Concept
from critter.acquisition.wordnet.heuristics import WEIGHTS, Heuristics, Scores
from critter.acquisition.wordnet.information import InformationContent
from critter.acquisition.wordnet.mapper import map_types, ranked
from critter.acquisition.wordnet.words import Words


@pytest.fixture(scope="module")
def heuristics(wordnet):
    counts = {"heifer": 1, "bullock": 2, "wolf": 4, "sofa": 8, "idea": 16}
    return Heuristics(Words(wordnet), InformationContent(wordnet, counts))


def concept(name="X", definition="", above=(), children=(), siblings=()):
    return Concept(name, definition, ((name, *above),), children, siblings)


def test_a_word_counts_once_towards_each_synset_above_it(wordnet):
    information = InformationContent(wordnet, {"heifer": 1, "bullock": 2, "sofa": 12, "notaword": 50})
    assert information.of(wordnet.synset("entity.n.01")) == 0
    assert information.of(wordnet.synset("cattle.n.01")) == pytest.approx(math.log(16 / 4))
    subsumer, similarity = information.most_informative_subsumer("heifer", "ox")
    assert (subsumer.name, similarity) == ("cattle.n.01", pytest.approx(math.log(16 / 4)))
    assert information.most_informative_subsumer("heifer", "notaword") == (None, 0)


def test_the_default_frequencies_are_those_of_the_concordance(wordnet):
    information = InformationContent(wordnet)
    values = [information.of(wordnet.synset(f"{name}.n.01")) for name in ("entity", "animal", "cattle", "heifer")]
    assert values == sorted(set(values))


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [("Prices", "PRICE", 1), ("time period", "PERIOD", 0.75), ("MARKET_TONE", "market", 0.5), ("hog", "price", 0)],
)
def test_names_match_whole_or_in_part(wordnet, first, second, expected):
    assert Words(wordnet).similarity(first, second) == expected


def test_hierarchy_counts_skipped_nodes_in_the_length(wordnet, heuristics):
    # measure < abstraction < entity, where THING is declared equivalent to entity.
    measure = wordnet.synset("measure.n.02")
    assert heuristics.hierarchy(measure, concept("MEASURE", above=("ABSTRACTION", "THING"))) == 1
    assert heuristics.hierarchy(measure, concept("MEASURE", above=("THING",))) == pytest.approx(2 / 3)
    assert heuristics.hierarchy(measure, concept("MEASURE", above=("FIGURE", "THING"))) == pytest.approx(2 / 3)
    assert heuristics.hierarchy(measure, concept("HOG", above=("SWINE",))) == 0


def test_hierarchy_takes_the_best_of_several_paths(wordnet, heuristics):
    paths = (("MEASURE", "HOG"), ("MEASURE", "ABSTRACTION", "THING"))
    assert heuristics.hierarchy(wordnet.synset("measure.n.02"), concept()._replace(paths=paths)) == 1


def test_similarity_is_the_share_of_support_that_lies_above_the_synset(wordnet, heuristics):
    heifer, seat = wordnet.synset("heifer.n.01"), wordnet.synset("chair.n.01")
    assert heuristics.similarity(heifer, concept(definition="an ox")) > 0.5
    assert heuristics.similarity(seat, concept(definition="sofa")) > heuristics.similarity(
        seat, concept(definition="an ox")
    )
    assert heuristics.similarity(heifer, concept(definition="")) == 0


def test_intersections_are_scaled_by_the_concept_s_list(wordnet, heuristics):
    cattle, cow = wordnet.synset("cattle.n.01"), wordnet.synset("cow.n.01")
    assert heuristics.children(cattle, concept(children=("BULL", "bullocks", "SOFA"))) == 2 / 4
    assert heuristics.siblings(cow, concept(siblings=("OX", "SOFA"))) == 1 / 3
    assert heuristics.text(wordnet.synset("heifer.n.01"), concept(definition="The cow of a herd.")) == 1 / 3


def test_each_set_of_weights_sums_to_one():
    assert [Scores(1, 1, 1, 1, 1).total(weights) for weights in WEIGHTS.values()] == pytest.approx([1, 1, 1])


def test_candidates_come_from_the_whole_name_or_else_its_ends(mapper):
    assert [synset.name for synset in mapper.candidates("REAL_ESTATE")] == ["real_property.n.01"]
    assert {"vegetable.n.01", "pepper.n.01"} <= {synset.name for synset in mapper.candidates("PEPPER_VEGETABLE")}
    assert mapper.candidates("XYZZY") == []


@pytest.mark.parametrize("weights", WEIGHTS)
def test_a_concept_s_place_decides_its_sense(mapper, weights):
    seat = concept("CHAIR", "A seat with a back.", ("FURNITURE", "ARTIFACT"), ("ARMCHAIR",), ("BENCH", "SOFA"))
    officer = concept("CHAIR", "The officer who leads meetings.", ("LEADER", "PERSON"), ("VICE_CHAIRMAN",))
    best = [ranked(mapper.matches(each), WEIGHTS[weights])[0].synset.name for each in (seat, officer)]
    assert best == ["chair.n.01", "president.n.04"]


def test_types_are_mapped_with_their_words_as_children(mapper, taxonomy):
    assert "sex" not in taxonomy.types
    assert taxonomy.concept("ANIMAL").paths == (("ANIMAL", "COMMODITY", "THING"), ("ANIMAL", "CREATURE", "THING"))
    mapping = map_types(mapper, taxonomy, taxonomy.types, WEIGHTS["fitted"])
    assert mapping["ANIMAL"].synset.name == "animal.n.01"
    assert mapping["ANIMAL"].scores.children == 1 / 3
