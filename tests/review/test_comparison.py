import pytest

ROSE = "Hog prices rose 5% in Ontario in May."


@pytest.mark.parametrize(
    ("english", "french"),
    [
        (ROSE, "En mai, en Ontario, les cours du porc ont progressé de 5 %."),
        ("Hog prices rose 5%.", "Les prix du porc ont enregistré une hausse de 5 %."),
        ("Imports totalled 334 steers and 50 heifers.", "Les importations ont totalisé 50 génisses et 334 bouvillons."),
        ("Exports reached 1.2 billion dollars.", "Les exportations ont atteint 1 200 M$."),
        ("Canadian exports fell.", "Les exportations du Canada ont diminué."),
        ("Production rose in 2023/24.", "La production a augmenté en 2023-2024."),
    ],
)
def test_synonyms_and_word_order_are_no_difference(review, english, french):
    assert review(english, french).verdict == "same"


@pytest.mark.parametrize(
    ("kind", "english", "french"),
    [
        ("figure", ROSE, "Les prix du porc ont augmenté de 6 % en Ontario en mai."),
        ("figure", "Exports reached 2 billion dollars.", "Les exportations ont atteint 2 billions de dollars."),
        ("figure", "Exports reached 1,344 tonnes.", "Les exportations ont atteint 1,344 tonnes."),
        ("figure", "Prices rose by $5.", "Les prix ont augmenté à 5 $."),
        ("figure", "Prices rose by more than 5%.", "Les prix ont augmenté de moins de 5 %."),
        ("unit", ROSE, "Les prix du porc ont augmenté de 5 $ en Ontario en mai."),
        ("unit", "Prices reached $5.", "Les prix ont atteint 5 €."),
        ("unit", "Prices reached $5 per pound.", "Les prix ont atteint 5 $ par kilo."),
        ("direction", ROSE, "Les prix du porc ont baissé de 5 % en Ontario en mai."),
        ("direction", "Production is higher.", "La production est moins élevée."),
        ("direction", "Exports fell (-5%).", "Les exportations ont baissé (+5 %)."),
        ("negation", ROSE, "Les prix du porc n’ont pas augmenté de 5 % en Ontario en mai."),
        ("negation", "Prices did not rise.", "Les prix ont augmenté."),
        ("commodity", ROSE, "Les prix du blé ont augmenté de 5 % en Ontario en mai."),
        ("commodity", "Soybean meal prices rose.", "Les prix du soja ont augmenté."),
        ("place", ROSE, "Les prix du porc ont augmenté de 5 % au Manitoba en mai."),
        ("place", "Prices rose in Ontario.", "Les prix ont augmenté."),
        ("period", ROSE, "Les prix du porc ont augmenté de 5 % en Ontario en juin."),
        ("period", "Prices rose in 2023.", "Les prix ont augmenté en 2024."),
        ("quantity", "Exports rose.", "Les importations ont augmenté."),
        (
            "swap",
            "Imports totalled 334 steers and 50 heifers.",
            "Les importations ont totalisé 50 bouvillons et 334 génisses.",
        ),
        ("swap", "Prices rose from $60 to $69.", "Les prix ont augmenté de 69 $ à 60 $."),
        ("swap", "Prices rose 5% to $69.", "Les prix ont augmenté de 69 %, à 5 $."),
    ],
)
def test_each_kind_of_error_is_named(review, kind, english, french):
    assert [finding.kind for finding in review(english, french).findings] == [kind]


@pytest.mark.parametrize(
    ("english", "french"),
    [
        ("Prices rose sharply.", "Les prix ont légèrement augmenté."),
        ("Prices rose.", "Les prix augmenteront."),
        ("Exports exceeded imports.", "Les importations ont dépassé les exportations."),
        ("Prices rose and exports did not fall.", "Les prix n'ont pas augmenté et les exportations ont baissé."),
        ("Prices rose.", "Prices rose."),
    ],
)
def test_another_meaning_is_never_the_same(review, english, french):
    assert review(english, french).verdict != "same"


@pytest.mark.parametrize(
    ("english", "french"),
    [
        ("Prices were unchanged.", "Les prix n'ont pas changé."),
        ("Prices rose only 2%.", "Les prix n'ont augmenté que de 2 %."),
        ("Steers sold at $150 per cwt.", "Les bouvillons se sont vendus à 150 $ les 100 lb."),
        ("Exports were 2-3 million tonnes.", "Les exportations étaient de 2 millions à 3 millions de tonnes."),
        ("Stocks reached 100 000 tonnes, up 5%.", "Les stocks ont atteint 100 000 t, en hausse de 5 p. 100."),
        ("Twenty-two heifers sold.", "22 génisses se sont vendues."),
    ],
)
def test_a_paraphrase_raises_no_alarm(review, english, french):
    assert review(english, french).findings == ()


def test_what_is_not_analysed_is_unchecked_and_its_figures_are_compared(review):
    right = review("Zorblax frobs 1,200.50 blorps.", "Zorblax frobe 1 200,50 blorpes.")
    assert (right.verdict, "frob" in right.reason) == ("unchecked", True)
    (finding,) = review("Zorblax frobs 12 blorps.", "Zorblax frobe 13 blorpes.").findings
    assert {finding.source, finding.target} == {"12", "13"}


def test_a_sentence_too_long_to_analyse_still_has_its_figures_compared(review):
    english, french = "prices rose 5% and " * 80, "les prix ont augmenté de 5 % et " * 80
    assert review(english, french).verdict == "unchecked"
    assert review(english + "7", french + "8").verdict == "differs"
