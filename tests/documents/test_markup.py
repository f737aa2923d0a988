"""Markup follows its words: tested through HTML, the plainest way to write it."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st


@pytest.fixture(scope="module")
def html(toy_translator):
    return lambda text: toy_translator.translate_file(text.encode(), "a.html", "en").data.decode()


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("<b>John</b> misses Mary.", "Mary manque à <b>John</b>."),
        ('John <i>misses</i> <a href="m">Mary</a>.', '<a href="m">Mary</a> <i>manque</i> à John.'),
        ("<b>John misses Mary.</b>", "<b>Mary manque à John.</b>"),
        ("<b>The trader</b> likes Mary.", "<b>L'acheteur</b> aime Mary."),
        ("The <b>trader</b> likes Mary.", "L'<b>acheteur</b> aime Mary."),
        ("The hogs eat <b>the</b> apples.", "Les porcs broutent les <b>pommes</b>."),
        ("The <b>h</b>ogs eat.", "Les <b>porcs</b> broutent."),
        ("John<sup>1</sup> misses Mary.", "Mary manque à John<sup>1</sup>."),
        ("The hogs <b>eat. John</b> walks.", "Les porcs <b>broutent. John</b> marche."),
        ("The hogs\n    eat.\n  John walks.", "Les porcs broutent.\n  John marche."),
        ('<a name="top"></a>The hogs eat.', '<a name="top"></a>Les porcs broutent.'),
    ],
)
def test_marks_follow_their_words(html, source, target):
    assert html(source) == target


def test_a_link_stays_in_one_piece(html):
    assert html('<a href="x">John misses</a> Mary.') == 'Mary <a href="x">manque à John</a>.'


def test_two_links_on_one_term_are_both_kept(html):
    output = html('The <a href="1">dairy</a> <a href="2">cows</a> eat.')
    assert output == 'Les <a href="1">vaches laitières</a> broutent. (<a href="2">cows</a>)'


def test_in_a_partial_sentence_marked_words_are_sought(html):
    output = html('Zork blorp the <b>dairy cows</b> frob <a href="x">1,200.5</a> wibble.')
    assert "<b>vaches laitières</b>" in output
    assert re.search(r'<a href="x">1\s200,5</a>', output)


def test_code_keeps_its_place_and_its_sentence_is_not_full(toy_translator):
    result = toy_translator.translate_file(b"The hogs <code>eat</code> the apples.", "a.html", "en")
    assert re.fullmatch("Les porcs <code>eat</code> les pommes.", result.data.decode())
    assert [segment.status for segment in result.segments] == ["partial"]


@settings(max_examples=60)
@given(
    st.sampled_from(["The trader likes the dairy cows .", "John misses Mary .", "Zork the hogs , 1,200.5 blorp eat ."]),
    st.lists(st.sampled_from(["", "", "b", "a", "img"]), min_size=9, max_size=9),
)
def test_no_markup_is_lost_and_none_changes_the_words(html, sentence, tags):
    forms = {"": "{0}", "b": "<b>{0}</b>", "a": '<a href="{1}">{0}</a>', "img": '{0}<img src="{1}">'}
    source = " ".join(forms[tags[n]].format(word, n) for n, word in enumerate(sentence.split()))
    output = html(source)
    assert sorted(re.findall("<(?:a|img) [^>]*>", output)) == sorted(re.findall("<(?:a|img) [^>]*>", source))
    assert ("<b>" in output) == ("<b>" in source)
    assert re.sub("<[^>]*>", "", output).startswith(html(sentence))
