import pytest

from critter.pipeline.evidence import Evidence
from critter.pipeline.links import Pattern, Triple

PRICE_OF_STEERS = Pattern(Triple("price", "1", "steer"))


@pytest.fixture
def support(shipped):
    def of_steers(*rows):
        counts = {(Pattern(Triple(head, "1", below)), is_right): count for head, below, is_right, count in rows}
        return Evidence(counts, shipped.language("en").tables).support(PRICE_OF_STEERS)

    return of_steers


def test_a_closer_analogue_weighs_more(support):
    risks = [support(("price", wrong, False, 2)).risk for wrong in ("report", "wheat", "heifer", "steer")]
    assert risks == sorted(set(risks))


def test_wrong_links_of_the_same_types_make_an_unseen_link_suspect(support):
    found = support(("price", "heifer", False, 3))
    assert found.is_suspect
    assert str(found) == "price :ARG1 steer: core price :ARG1 CATTLE (0 right, 3 wrong)"


def test_specific_evidence_overrules_general(support):
    assert not support(("price", "heifer", False, 9), ("price", "steer", True, 4)).is_suspect


def test_a_paradigm_extension_lowers_the_risk(support):
    rows = [("price", "heifer", True, 1), ("supply", "steer", True, 1), ("price", "report", False, 1)]
    extended, plain = support(*rows, ("supply", "heifer", True, 1)), support(*rows, ("supply", "cow", True, 1))
    assert (extended.analogue.kind, plain.analogue.kind) == ("extension", "core")
    assert extended.risk < plain.risk


def test_an_unseen_link_is_not_suspect_in_a_reviewed_base_but_an_attested_one_is_preferred(support):
    unrelated = "price", "report", False, 1
    unseen, attested = support(unrelated), support(unrelated, ("price", "steer", True, 1))
    assert (unseen.analogue, unseen.is_suspect) == (None, False)
    assert unseen.doubt > attested.doubt == 0


def test_a_link_can_be_wrong_below_one_type_of_governor_alone(shipped):
    link = Triple("export", "during", "May")
    counts = {(Pattern(link, "growth"), False): 4, (Pattern(link, "increase"), True): 9}
    evidence = Evidence(counts, shipped.language("en").tables)
    assert [evidence.suspects(Pattern(link, governor)) for governor in ("recovery", "fall", "")] == [True, False, False]
    assert "below CHANGE (0 right, 4 wrong)" in str(evidence.support(Pattern(link, "recovery")))


def test_a_huge_count_gives_a_bounded_doubt(support):
    assert support(("price", "steer", False, 10**12)).doubt <= 20
