"""One glossary over the packaged grammar, since each takes a compilation."""

import logging

import pytest

from critter import InputError, Translator
from critter.compiler.sources import Sources, packaged_folder
from critter.glossary.layer import glossary_layer

GLOSSARY = """\
English;French;Class;Gender;Type
hog;cochon
Open heifers;Taures vides
young bull;"jeune taureau reproducteur; taurillon reproducteur"
zorb;zorbe;mass noun;m;wheat
wug;wug (n.f.);;;CATTLE
to rally;se requinquer
bid on;miser sur
grass-fed;à l'herbe
Prairie Pork Council;Conseil canadien du porc
sow
a*b;c
blick;blique;;x;nonsense
"""


@pytest.fixture(scope="module")
def glossary(tmp_path_factory):
    path = tmp_path_factory.mktemp("glossary") / "terms.csv"
    path.write_text(GLOSSARY, encoding="cp1252")
    return path


@pytest.fixture(scope="module")
def translator(glossary):
    return Translator(glossary=glossary)


@pytest.mark.parametrize(
    ("english", "french"),
    [
        ("The open heifer is heavy.", "La taure vide est lourde."),
        ("Open heifers are heavy.", "Les taures vides sont lourdes."),
        ("Young bulls are heavy.", "Les jeunes taureaux reproducteurs sont lourds."),
        ("Hogs are heavy.", "Les cochons sont lourds."),
        ("Zorb prices rallied.", "Les prix du zorbe se sont requinqués."),
        ("Wugs are heavy.", "Les wugs sont lourdes."),
        ("Grass-fed wugs are heavy.", "Les wugs à l'herbe sont lourdes."),
        ("Mary does not bid on hogs.", "Mary ne mise pas sur les cochons."),
        ("The Prairie Pork Council exports zorb.", "Le Conseil canadien du porc exporte du zorbe."),
    ],
)
def test_terms_inflect_and_agree_both_ways(translator, english, french):
    for text, source, expected in ((english, "en", french), (french, "fr", english)):
        (segment,) = translator.translate(text, source).segments
        assert (segment.target, segment.status) == (expected, "full")


def test_further_terms_and_built_in_words_are_still_read(translator):
    assert translator.translate("Les taurillons reproducteurs sont lourds.").text == "Young bulls are heavy."
    assert translator.translate("Les porcs sont lourds.").text == "Hogs are heavy."


def test_workers_have_the_terms(glossary, translator):
    with Translator(glossary=glossary, jobs=2) as pooled:
        assert pooled.translate_file(b"<b>Hogs</b> are heavy.", "a.html").data == b"<b>Les cochons</b> sont lourds."


def test_rows_that_cannot_be_used_are_named_every_time(glossary, translator, caplog):
    with caplog.at_level(logging.WARNING, "critter"):
        Translator(glossary=glossary)
    assert [message.removeprefix(f"warning: {glossary}:")[:2] for message in caplog.messages] == [
        "11",
        "12",
        "13",
        "13",
    ]


def test_a_locale_chooses_among_columns(tmp_path):
    path = tmp_path / "terms.tsv"
    path.write_text("en\tfr-FR\tfr-CA\nzorb\tzorbin\tzorbon\n")
    for locale, expected in ((None, b'\n"zorbon'), ("fr-FR", b'\n"zorbin')):
        files = {file.name: file.content for file in glossary_layer(path, Sources(packaged_folder()), locale)}
        assert files["grammars/fr/glossary.lex"].startswith(expected)


@pytest.mark.parametrize(
    ("data", "cause"),
    [(None, "cannot be read"), (b"", "no terms"), (b"PK\x03\x04", "Save its sheet"), (b"en,fr\n<a>,b", "No term")],
)
def test_a_glossary_without_terms_is_refused(tmp_path, data, cause):
    if data is not None:
        (tmp_path / "terms.csv").write_bytes(data)
    with pytest.raises(InputError, match=cause):
        Translator(glossary=tmp_path / "terms.csv")
