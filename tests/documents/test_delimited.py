import codecs

import pytest

from critter import InputError
from critter.documents import delimited
from critter.documents.inline import Run
from critter.documents.scribe import Sampler


@pytest.mark.parametrize(
    ("name", "frame"),
    [
        ("a.csv", '{0},"1,200.5",=SUM(A1)\r\n"{0}\n{0}",1E5,n/a\r\n'),
        ("a.csv", "{0};1,5;2,5\n{0};3,5;\n"),
        ("a.csv", "sep=|\n{0}|1\n"),
        ("a.csv", "{0}\n{0}\n"),
        ("a.tsv", '{0}\t"12\n{0}\t2024-01-05\n'),
    ],
)
def test_only_cells_with_words_change(toy_translator, name, frame):
    result = toy_translator.translate_file(frame.format("The hogs eat.").encode(), name, "en")
    assert result.data.decode() == frame.format("Les porcs broutent.")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_spreadsheet_s_file_comes_back_with_a_byte_order_mark(toy_translator, encoding):
    result = toy_translator.translate_file("Les vaches laitières;1\n".encode(encoding), "a.csv")
    assert result.data == codecs.BOM_UTF8 + b"The dairy cows;1\n"


@pytest.mark.parametrize("start", ["=", "+", "-", "@", " ="])
def test_no_translation_becomes_a_formula(start):
    class Prefixer(Sampler):
        def runs(self, runs):
            return [Run(start), *runs]

    assert delimited.translate(b"hog,-5\n", "a.csv", None, Prefixer()) == f"'{start}hog,-5\n".encode()


def test_an_open_quote_is_reported_at_its_line(toy_translator):
    with pytest.raises(InputError, match=r"a\.csv:2: .* quotes"):
        toy_translator.translate_file(b'hog,1\nhog,"2\nhog,3\n', "a.csv")
