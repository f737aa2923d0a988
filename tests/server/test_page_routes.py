import io
import json
import re
from base64 import b64encode

import docx
import pytest

from critter.server.page import STATIC
from critter.workers.runner import LOST
from tests.support import translated


def written(client, name, data, edits):
    upload = {"name": name, "data": b64encode(data).decode()}
    read = client.post("/page/read", **upload).body
    segments = client.post("/page/translate", texts=read["texts"], **read["languages"]).body
    return client.post("/page/write", **upload, **read["languages"], segments=segments, edits=edits).body


def catalogue(language):
    return json.loads((STATIC / f"{language}.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "John walks.\n\nHog     1,200.50    3.5\nPrice   1,300.50    4.5\n"),
        ("a.md", "# The price\n\nJohn misses the **hog**. John misses the **hog**.\n"),
        ("a.csv", "The price,5\nJohn walks.,6\n"),
    ],
)
def test_unedited_file_is_what_the_library_writes(client, toy_translator, name, text):
    assert written(client, name, text.encode(), {}) == toy_translator.translate_file(text.encode(), name).data


def test_word_document_takes_an_edit_and_keeps_its_styles(client):
    document, file = docx.Document(), io.BytesIO()
    paragraph = document.add_paragraph("John misses the ")
    paragraph.add_run("hog").bold = True
    paragraph.add_run(". Mary walks.")
    document.save(file)
    data = written(client, "a.docx", file.getvalue(), {"Mary walks.": "Mary se\npromène."})
    [paragraph] = docx.Document(io.BytesIO(data)).paragraphs
    assert paragraph.text == "Le porc manque à John. Mary se promène."
    assert [run.text for run in paragraph.runs if run.bold] == ["porc"]


def test_edit_stays_text_and_cannot_drop_a_sentence(client):
    data = written(client, "a.html", b"<p>John walks. Mary walks.</p>", {"John walks.": "<i>a</i>", "Mary walks.": " "})
    assert data == b"<p>&lt;i&gt;a&lt;/i&gt; Mary marche.</p>"
    assert b"'=1+1" in written(client, "a.csv", b"John walks.,6\n", {"John walks.": "=1+1"})


@pytest.mark.parametrize(
    ("text", "pictures", "explanation"),
    [
        ("John walks.", {"tree", "source", "target"}, r"^$"),
        ("The prices ate the street.", set(), "largest phrases"),
        ("John eats across the street.", {"tree", "source"}, r"words\.lex:\d+: 'across' is declared here"),
        ("John wants to miss the hog.", {"tree", "source", "target"}, r"cannot express.*\n."),
    ],
)
def test_inspection_goes_as_far_as_the_sentence_did(client, text, pictures, explanation):
    body = client.post("/page/inspect", text=text, source="en", target="fr").body
    assert body["pictures"].keys() == pictures
    assert re.search(explanation, "\n".join(body["explanation"]))


def test_document_over_the_limit(client):
    status, body, _ = client.post("/page/read", name="a.txt", data=b64encode(b"hog " * 501).decode())
    assert (status, body["error"]) == (400, "the text has 2,004 characters; the limit is 2,000.")


def test_catalogues_have_the_same_words_and_all_that_the_page_uses():
    code = "".join(path.read_text(encoding="utf-8") for path in STATIC.iterdir() if path.suffix in (".js", ".html"))
    used = set(re.findall(r'(?:data-say=|data-label=|say\(|Problem\(|sayIn\(\w+, )"([\w.]+)"', code))
    assert len(used) > 30
    assert used <= catalogue("en").keys() == catalogue("fr").keys()


def test_reasons_of_the_engine_have_their_french(toy):
    texts = ["The prices ate the street.", "John eats across the street.", "John wants to miss the hog."]
    texts += ["Zorro likes the hog.", "John walks yonder.", "hog " * 300, "hog " * 3000]
    for reason in [LOST, *(translated(toy, "en", text).reason for text in texts)]:
        assert any(re.fullmatch(pattern, reason) for pattern in catalogue("fr")["reasons"]), reason
