import io
import zipfile

import docx
import pytest
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Pt

from critter import InputError
from critter.documents import docx as docx_format


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def with_paragraph(content):
    document = docx.Document()
    document.element.body.insert(0, parse_xml(f"<w:p {nsdecls('w', 'r')}>{content}</w:p>"))
    return document


@pytest.fixture(scope="module")
def translated(toy_translator):
    return lambda document: docx.Document(io.BytesIO(toy_translator.translate_file(saved(document), "a.docx").data))


def test_bold_follows_its_word_and_the_font_covers_all(translated):
    document = docx.Document()
    paragraph = document.add_paragraph(style="List Bullet")
    for text in ("John", " mis", "ses Mary."):
        added = paragraph.add_run(text)
        added.font.size, added.bold = Pt(9), text == "John" or None
    result = translated(document).paragraphs[0]
    assert [(part.text, part.bold) for part in result.runs] == [("Mary manque à ", None), ("John", True), (".", None)]
    assert {part.font.size for part in result.runs} == {Pt(9)}
    assert result.style.name == "List Bullet"
    assert [child.tag.split("}")[1] for child in result.runs[1].element.rPr] == ["b", "sz", "lang"]
    assert set(result._p.xpath(".//w:lang/@w:val")) == {"fr-CA"}


def test_tables_headers_and_footnotes_are_translated(translated):
    document = docx.Document()
    cells = document.add_table(1, 2).rows[0].cells
    cells[0].text, cells[1].text = "The hogs eat.\tJohn walks.", "12.5"
    document.sections[0].header.paragraphs[0].text = "The hogs eat."
    notes = f"<w:footnotes {nsdecls('w')}><w:footnote><w:p>{run('The hogs eat.')}</w:p></w:footnote></w:footnotes>"
    part = Part(PackURI("/word/footnotes.xml"), CONTENT_TYPE.WML_FOOTNOTES, notes.encode(), document.part.package)
    document.part.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)
    result = translated(document)
    assert [cell.text for cell in result.tables[0].rows[0].cells] == ["Les porcs broutent.\tJohn marche.", "12,5"]
    assert result.sections[0].header.paragraphs[0].text == "Les porcs broutent."
    assert b"Les porcs broutent." in result.part.part_related_by(RELATIONSHIP_TYPE.FOOTNOTES).blob


def test_a_link_and_a_footnote_mark_move_with_their_words(translated):
    note = '<w:r><w:footnoteReference w:id="2"/></w:r>'
    link = f'<w:hyperlink w:anchor="m">{run("Mary")}</w:hyperlink>'
    result = translated(with_paragraph(run("John") + note + run(" misses ") + link + run("."))).paragraphs[0]
    assert result.text == "Mary manque à John."
    assert [(found.text, found.fragment) for found in result.hyperlinks] == [("Mary", "m")]
    assert result._p.xpath("w:r[w:footnoteReference]/preceding-sibling::w:r[1]/w:t/text()") == [" manque à John"]


def test_a_field_stays_around_its_result(translated):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{s}"/></w:r>' for s in ("begin", "separate", "end"))
    field = f'{begin}<w:r><w:instrText>HYPERLINK "x"</w:instrText></w:r>{separate}{run("Mary")}{end}'
    result = translated(with_paragraph(run("John misses ") + field + run("."))).paragraphs[0]
    found = result._p.xpath(".//@w:fldCharType | .//w:instrText/text() | .//w:t/text()")
    assert found == ["begin", 'HYPERLINK "x"', "separate", "Mary", "end", " manque à John."]


def test_a_text_box_is_translated_with_its_paragraph(translated):
    box = f"<w:r><w:pict><w:txbxContent><w:p>{run('John walks.')}</w:p></w:txbxContent></w:pict></w:r>"
    result = translated(with_paragraph(box + run("The hogs eat."))).paragraphs[0]
    assert result._p.xpath(".//w:t/text()") == ["John marche.", "Les porcs broutent."]


def with_member(name, content):
    file = io.BytesIO(saved(docx.Document()))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"The hogs eat.", "not a Word document"),
        (saved(docx.Document())[:-100], "damaged"),
        (b"\xd0\xcf\x11\xe0", "older Word file"),
        (with_member("a.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "declares XML entities"),
        (with_member("a.bin", bytes(3 * 2**20)), "too large once unzipped"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(toy_translator, monkeypatch, data, cause):
    monkeypatch.setattr(docx_format, "MAX_UNZIPPED", 2 * 2**20)
    with pytest.raises(InputError, match=cause):
        toy_translator.translate_file(data, "a.docx")
