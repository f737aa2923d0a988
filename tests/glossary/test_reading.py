import pytest

from critter import InputError
from critter.compiler.sources import Sources, packaged_folder
from critter.documents.files import decode
from critter.glossary import sheet, tbx
from critter.glossary.vocabulary import Vocabulary

EXPECTED = [{"en": ["open heifer"], "fr": ["génisse vide"]}, {"en": ["hog"], "fr": ["cochon"]}]


@pytest.fixture(scope="module")
def languages():
    sources = Sources(packaged_folder())
    return [Vocabulary(sources, name) for name in sources.languages]


def texts(concepts):
    return [{name: [term.text for term in terms] for name, terms in concept.terms.items()} for concept in concepts]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "en,fr\nopen heifer,génisse vide\nhog,cochon",
        "Terms\r\n;;\r\nTerme français;Definition (English);English\r\ngénisse vide;a, b;open heifer\r\ncochon;;hog",
        'sep=,\n# critter glossary 1,\nEN-US, FR-CA\n"open  heifer" , "génisse\xa0vide"\n,\nhog,cochon,\n',
        "open heifer\tgénisse vide\ta note\nhog\tcochon\n",
        "source,target\ngénisse vide,open heifer\ncochon,hog\n",
    ],
)
def test_sheets_as_they_are_saved(languages, text, encoding):
    assert texts(sheet.read(decode(text.encode(encoding), "a.csv"), "a.csv", languages)) == EXPECTED


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("# critter glossary 2\nen,fr\nhog,cochon", "format 2"),
        ("French,Gender\ncochon,m", "no column for 'en'"),
        ("zork,blorp\n", "which column is in which language"),
        ("hog\ncow\n", "which column is in which language"),
    ],
)
def test_a_sheet_that_cannot_be_read_says_why(languages, text, cause):
    with pytest.raises(InputError, match=cause):
        sheet.read(text, "a.csv", languages)


@pytest.mark.parametrize(
    ("root", "entry", "section", "group"),
    [
        ("martif", "termEntry", "langSet", "tig"),
        ('tbx xmlns="urn:iso:std:iso:30042:ed-2"', "conceptEntry", "langSec", "termSec"),
    ],
)
def test_a_term_base_gives_the_preferred_term_first(languages, root, entry, section, group):
    data = f"""<{root}><text><body><{entry}>
        <{section} xml:lang="en-US"><{group}><term>hog</term>
          <termNote type="partOfSpeech">noun</termNote></{group}></{section}>
        <{section} xml:lang="de"><{group}><term>Schwein</term></{group}></{section}>
        <{section} xml:lang="fr">
          <{group}><term>pourceau</term>
            <termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></{group}>
          <{group}><term>cochon</term><termNote type="grammaticalGender">masculine</termNote></{group}>
        </{section}></{entry}></body></text></{root.split()[0]}>"""
    concepts = tbx.read(data.encode(), "a.tbx", languages)
    assert texts(concepts) == [{"en": ["hog"], "fr": ["cochon", "pourceau"]}]
    assert (concepts[0].kind, concepts[0].terms["fr"][0].gender) == ("noun", "masculine")
