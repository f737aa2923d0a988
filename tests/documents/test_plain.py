import re
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from critter.documents.plain import translate_text
from critter.text.sentences import split_sentences


def localise(text):
    return text.replace(",", "\xa0").replace(".", ",").replace("%", "\xa0%")


def run(text, translate=str.upper, localise=localise):
    """Return the translated text and the segments that were asked for."""
    calls = []

    def translate_all(segments):
        calls.append(segments)
        return [translate(segment) for segment in segments]

    result = translate_text(text, lambda text: split_sentences(text, frozenset({"U.S."})), translate_all, localise)
    (segments,) = calls
    return result, segments


def test_wrapped_paragraph_is_joined_and_wrapped_again():
    text = (
        "    Most of the bids came by e-\n"
        "  mail, and steers sold at 90.00-\n"
        "  93.00 across the whole of the U.S.\n"
        "  Midwest.  Trade was slow.\n"
    )
    result, segments = run(text, lambda _: "un deux trois quatre cinq 2\xa0247,8\xa0$.")
    assert segments == [
        "Most of the bids came by e-mail, and steers sold at 90.00-93.00 across the whole of the U.S. Midwest.",
        "Trade was slow.",
    ]
    assert result == "    un deux trois quatre cinq\n  2\xa0247,8\xa0$. un deux trois quatre\n  cinq 2\xa0247,8\xa0$.\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Pork production rose, but beef produc-\ntion fell.",
            ["Pork production rose, but beef production fell."],
        ),
        (
            "Exports rose last month for medium-\nand short-grain rice.",
            ["Exports rose last month for medium- and short-grain rice."],
        ),
        (
            "Weekly Hog Summary\nPrices rose sharply at the start of the week in\nOntario and held.",
            ["Weekly Hog Summary", "Prices rose sharply at the start of the week in Ontario and held."],
        ),
        (
            "- Hogs rose at most of the auctions held\n  this week\n- Cattle fell",
            ["Hogs rose at most of the auctions held this week", "Cattle fell"],
        ),
        (
            "Prices  rose at  the start of the   week and then\nheld steady.",
            ["Prices rose at the start of the week and then held steady."],
        ),
        ("1/ Live weight.  2/ Includes veal.", ["Live weight.", "Includes veal."]),
        ("[Rounded. May not add]\n\n***No sale today.***", ["Rounded.", "May not add", "No sale today."]),
        ("Le ble\u0301 aug\xadmente.", ["Le blé augmente."]),
        (
            "Porc : les cours montent.\nVeau : les cours baissent.",
            ["Porc : les cours montent.", "Veau : les cours baissent."],
        ),
    ],
)
def test_segments(text, expected):
    assert run(text)[1] == expected


@pytest.mark.parametrize(
    "text",
    [
        "",
        "\n\n",
        "Hogs rose.",
        "Hogs\n====\n\n \nHogs rose.\n\n",
        "Hog prices rose sharply at the start of the week in most regions.\nCattle prices fell.\nLambs held.\n",
        "Hog prices rose sharply at the start of the week in most regions\nCattle prices fell\n",
        "Les cours du porc restent sous pression dans toutes les régions\n" + "Les cours baissent. " * 20 + "Fin.\n",
        "wheat\nbarley\noats\n",
    ],
)
def test_lines_are_kept(text):
    assert run(text)[0] == text.upper()
    assert run(text, lambda segment: f"{segment} {segment}")[0].count("\n") == text.count("\n")


def test_codes_and_addresses_are_copied():
    text = "AB_LS100\n\nhttps://example.org/v1.2\n\ndesk@example.org\n\n----------\n"
    assert run(text) == (text, [])


def test_framed_table():
    text = """\
---------------------------------
          : Ending  :   Produc-
   Item   : stocks  :    tion
---------------------------------
Beef .....: 2,247.8        94%
Lamb 1/ ..:     (D)       102%
---------------------------------
"""
    words = {"Ending stocks": "Stocks finals", "Production": "Volume", "Item": "Poste", "Beef": "Viande de bœuf"}
    result, segments = run(text, lambda label: words.get(label, "Agneau"))
    assert segments == ["Ending stocks", "Production", "Item", "Beef", "Lamb"]
    assert result.replace("\xa0", " ").splitlines() == [
        "----------------------------------------",
        "                 : Stocks  :   Volume",
        "   Poste         : finals  :",
        "----------------------------------------",
        "Viande de bœuf ..: 2 247,8       94 %",
        "Agneau 1/ .......:     (D)      102 %",
        "----------------------------------------",
    ]


def test_spaced_table_with_a_remark():
    result, segments = run("Head   Price\n   6   73.78\n  12   83.13 Thin\n", lambda label: label + "xxx")
    assert segments == ["Head", "Price", "Thin"]
    assert result == "Headxxx  Pricexxx\n   6     73,78\n  12     83,13 Thinxxx\n"


def test_label_over_two_rows():
    assert run("Calves and     :\n  vealers .....:   12.5\n")[1] == ["Calves and vealers"]


def test_contents_keep_their_page_numbers_in_line():
    result, _ = run("Hogs........  4\n\nFed cattle.. 12\n", lambda label: label + " xx")
    assert result == "Hogs xx........  4\n\nFed cattle xx.. 12\n"


def test_tabs_between_cells_are_kept():
    assert run("Hogs\t1,200.5\t\tfirm\n")[0] == "HOGS\t1\xa0200,5\t\tFIRM\n"


def test_grouped_digits_reach_localise_together():
    assert run("Porcs    2 247,8\n", localise=lambda text: {"2 247,8": "2,247.8"}[text])[0] == "PORCS    2,247.8\n"


PIECES = [
    "Hogs",
    "rose",
    "1,200.5",
    "7",
    " ",
    " ",
    "   ",
    "\n",
    "\n",
    "\t",
    "\xa0",
    "....",
    "----",
    "1/",
    *".:|-*[]()+",
]


@given(st.lists(st.sampled_from(PIECES), max_size=60).map("".join), st.sampled_from(["", " xxxxxxxx"]))
def test_no_letter_or_digit_is_lost(text, padding):
    result, _ = run(text, lambda segment: segment + padding, lambda figure: figure)
    assert Counter(re.findall(r"[^\Wx]", result)) == Counter(re.findall(r"\w", text))
    assert result.endswith("\n") == text.endswith("\n")
