import re
from urllib.error import HTTPError

import pytest
from libretranslatepy import LibreTranslateAPI


def test_libretranslate_client(client):
    api = LibreTranslateAPI(client.url)
    assert api.translate("The price rose 1,234.5%.", "en", "fr") == "Le prix montait de 1\xa0234,5\xa0%."
    assert api.translate("Le porc manque à John.", "auto", "en") == "John misses the hog."
    assert api.detect("Le porc marche lentement.")[0] == {"language": "fr", "confidence": 100}
    assert api.languages() == [
        {"code": "en", "name": "English", "targets": ["fr"]},
        {"code": "fr", "name": "French", "targets": ["en"]},
    ]


def test_libretranslate_client_with_a_key(locked):
    assert LibreTranslateAPI(locked.url, "sésame").translate("John walks.", "en", "fr") == "John marche."
    with pytest.raises(HTTPError, match="403"):
        LibreTranslateAPI(locked.url, "barley").translate("John walks.", "en", "fr")


def test_segments_carry_the_statuses(client):
    body = client.translate("John walks. The hog walks yonder.").body
    assert body.keys() == {"translatedText", "segments"}
    first, second = body["segments"]
    assert first == {"source": "John walks.", "target": "John marche.", "status": "full", "unknown": [], "reason": None}
    assert (second["status"], second["unknown"]) == ("partial", ["yonder"])


@pytest.mark.parametrize("text", ["", " \n", "1,234.5", "PRICES\r\n\r\nJohn walks.  The price rose 5%.\n", "a\0b 🐖"])
def test_text_is_translated_as_by_the_library(client, toy_translator, text):
    assert client.translate(text).body["translatedText"] == toy_translator.translate(text, "en", "fr").text


def test_list_gives_parallel_lists(client):
    body = client.translate(["Le porc marche.", "The hog walks.", "John marche."], "auto", "en", alternatives=2).body
    assert body["translatedText"] == ["The hog walks.", "The hog walks.", "John walks."]
    assert [found["language"] for found in body["detectedLanguage"]] == ["fr", "en", "fr"]
    assert body["alternatives"] == [["The pig walks."], [], []]
    assert [segment["status"] for [segment] in body["segments"]] == ["full", "untranslated", "full"]
    assert client.translate([]).body == {"translatedText": [], "segments": []}


def test_alternatives_are_whole_texts(client):
    body = client.translate("John marche. Le porc marche.", "fr", "en", alternatives=99).body
    assert body["alternatives"] == ["John walks. The pig walks."]


def test_text_that_fits_both_languages_is_translated(client):
    assert client.translate("1,234.5", "auto", "fr").body["translatedText"] == "1\xa0234,5"


def test_confidence_is_the_share_of_known_letters(client):
    assert client.post("/detect", q="hog zzz").body == [
        {"language": "en", "confidence": 50},
        {"language": "fr", "confidence": 0},
    ]


def test_html_keeps_its_markup(client):
    body = client.translate('<p class="the hog">Le <b>porc</b> manque à John.</p>', "auto", "en", format="html").body
    assert body["translatedText"] == '<p class="the hog">John misses the <b>hog</b>.</p>'


@pytest.mark.parametrize(
    ("target", "noun"),
    [("fr", "taure"), ("fr-FR", "génisse"), ("fr_fr", "génisse"), ("fr-BE", "taure"), ("fra", "taure")],
)
def test_regional_codes(client, target, noun):
    assert client.translate("The heifer walks.", "en-US", target).body["translatedText"] == f"La {noun} marche."


def test_forms(client):
    repeated = client.request("POST", "/translate", "q=John+walks.&q=Mary+walks.&source=en&target=fr&alternatives=0")
    assert repeated.body["translatedText"] == ["John marche.", "Mary marche."]
    fields = {"q": "John marche à pied.", "source": "fr", "target": "en"}
    parts = [f'--x\r\nContent-Disposition: form-data; name="{name}"\r\n\r\n{text}\r\n' for name, text in fields.items()]
    data, headers = ("".join(parts) + "--x--\r\n").encode(), {"Content-Type": "multipart/form-data; boundary=x"}
    assert client.request("POST", "/translate", data, headers).body == client.post("/translate", **fields).body


def test_apertium(client):
    body = client.get("/translate", q="John walks.", langpair="en|fr-CA", markUnknown="no").body
    assert [segment["status"] for segment in body.pop("segments")] == ["full"]
    assert body == {"responseData": {"translatedText": "John marche."}, "responseDetails": None, "responseStatus": 200}


def test_apertium_error_is_where_its_clients_look(client):
    status, body, _ = client.get("/translate", q="John walks.", langpair="en")
    assert status == body["responseStatus"] == 400
    assert "en|fr" in body["responseDetails"] == body["error"]


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        ("", "'q' is missing"),
        ("q=hog&source=en", "'target' is missing"),
        ("q=hog&source=en&target=de", "'de' is not supported"),
        ("q=hog&source=en&target=en", "does not translate"),
        ("q=hog&source=en&target=fr&format=pdf", "text or html"),
        ("q=hog&source=en&target=fr&alternatives=-1", "'alternatives' is not valid"),
        ("q=g%E9nisse&source=fr&target=en", "not in UTF-8"),
        ('{"q": [1], "source": "en", "target": "fr"}', "'q' is not valid"),
        ('{"q": "\\ud800", "source": "en", "target": "fr"}', "not a JSON object"),
        ('{"q": ' + "[" * 5000, "not a JSON object"),
    ],
    ids=lambda value: value[:50],
)
def test_bad_requests(client, body, complaint):
    status, answer, _ = client.request("POST", "/translate", body)
    assert status == 400
    assert complaint in answer["error"]


def test_other_errors_have_the_same_shape(client):
    broken = client.request("POST", "/translate", "nonsense", {"Content-Type": "multipart/form-data; boundary=x"})
    for status, answer in ((400, broken), (404, client.get("/docs")), (405, client.get("/detect"))):
        assert (answer.status, list(answer.body)) == (status, ["error"])


def test_openapi_describes_the_public_routes_only(client):
    description = client.get("/openapi.json").body
    assert {path: set(methods) for path, methods in description["paths"].items()} == {
        "/translate": {"get", "post"},
        "/detect": {"post"},
        "/languages": {"get"},
        "/health": {"get"},
    }
    assert set(re.findall(r"#/components/schemas/(\w+)", str(description))) == set(description["components"]["schemas"])
    form = description["paths"]["/translate"]["post"]["requestBody"]["content"]["application/x-www-form-urlencoded"]
    assert form["schema"]["required"] == ["q", "source", "target"]
