import pytest
from hypothesis import given
from hypothesis import strategies as st

from critter.documents.html import tokenise


@pytest.fixture(scope="module")
def html(toy_translator):
    return lambda text, encoding="utf-8": toy_translator.translate_file(
        text.encode(encoding), "a.htm", "en"
    ).data.decode()


def test_a_page_keeps_all_that_is_not_text(html):
    page = (
        "<!DOCTYPE html>\n<html lang={lang}><head><meta charset={charset}><title>{hogs}</title>"
        "<script>if (a<b) 'The hogs eat.'</script></head>\n<BODY class=x><!-- The hogs eat. -->"
        '<ul><li>{hogs}<li>{hogs}<br>{hogs}</ul><img src=é.png alt="{hogs}">'
        '<div translate="no"><div>The hogs eat.</div>The hogs eat.</div></BODY></html>'
    )
    source = page.format(lang="en", charset="windows-1252", hogs="The hogs eat.")
    assert html(source, "cp1252") == page.format(lang='"fr-CA"', charset='"utf-8"', hogs="Les porcs broutent.")


def test_text_never_becomes_markup(html):
    output = html("<p>The hogs eat &lt;script&gt; &amp; the apples.</p>")
    assert output.count("<") == 2
    assert "&lt;" in output
    assert "&amp;" in output


def test_preformatted_text_keeps_its_layout(html):
    output = html("<pre>\nThe dairy cows ....: 10.5\nThe hogs ..........:  2.5\n</pre>")
    rows = output.split("\n")[1:3]
    assert rows[0].startswith("Les vaches laitières")
    assert [row.index(",") for row in rows] == [len(rows[0]) - 2] * 2


@given(st.lists(st.sampled_from(["<", ">", "</", "<!", "<![", "<!--", "-->", "b", "&", '"', "\n", " ", "<p>", "<?"])))
def test_tokens_add_up_to_the_text_however_broken(parts):
    assert "".join(token.written for token in tokenise("".join(parts))) == "".join(parts)


def test_a_declared_encoding_is_used_unless_the_page_is_utf8(html):
    page = '<meta charset="iso-8859-15"><img src="œ€">'
    assert html(page, "iso-8859-15") == html(page) == '<meta charset="utf-8"><img src="œ€">'
