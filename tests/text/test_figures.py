import pytest

from critter.text.figures import digit_strings, localise


@pytest.fixture
def spellings(shipped):
    return shipped.language("en").spelling, shipped.language("fr").spelling


@pytest.mark.parametrize(
    ("english", "french"),
    [
        ("1,234,567.80", "1\xa0234\xa0567,80"),
        ("-0.125", "-0,125"),
        ("90.00-93.00", "90,00-93,00"),
        ("(+1,000)", "(+1\xa0000)"),
        ("2024 1.5", "2024 1,5"),
    ],
)
def test_numbers_keep_their_digits_both_ways(spellings, english, french):
    assert localise(english, *spellings) == french
    assert localise(french.replace("\xa0", " "), *spellings[::-1]) == english
    assert digit_strings(english, spellings[0]) == digit_strings(french, spellings[1])


@pytest.mark.parametrize(
    "text",
    [
        *("2023/24", "2023-2024", "2023/24 500", "10:30", "24.08.2023", "12/05/2023"),
        *("(202) 555-0100", "202.555.0100", "418 555-0100", "1 800 555 0100", "+33 1 23 45 67 89", "0 800 123 456"),
        *("0201.10", "B-1.13", "LM_CT155", "ISSN 0499-0544"),
    ],
)
def test_crop_years_telephone_numbers_and_codes_are_left_alone(spellings, text):
    assert localise(text, *spellings) == localise(text, *spellings[::-1]) == text


def test_number_before_a_year_is_no_telephone_number(spellings):
    assert localise("150 000 2023", *spellings[::-1]) == "150,000 2023"


def test_french_comma_is_always_decimal(spellings):
    assert localise("1,344", *spellings[::-1]) == "1.344"
