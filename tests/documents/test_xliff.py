import re

import pytest
from translate.storage.xliff import xlifffile

from critter import InputError


def xliff(*units, target="fr", head=""):
    body = "".join(f'<trans-unit id="{n}" {unit}</trans-unit>' for n, unit in enumerate(units))
    return (
        f'{head}<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"><file original="a" '
        f'datatype="html" source-language="en-CA" target-language="{target}"><body>{body}</body></file></xliff>'
    ).encode()


def targets(translator, data):
    return re.findall("<target ?([^>]*)>(.*?)</target>", translator.translate_file(data, "a.xlf").data.decode())


def test_the_state_is_that_of_the_worst_segment(toy_translator):
    sources = ("The hogs eat.", "The hogs eat. The hogs blorp.", "?! zork ?")
    result = toy_translator.translate_file(xliff(*(f"><source>{text}</source>" for text in sources)), "a.xlf")
    units = xlifffile.parsestring(result.data).units
    states = [unit.xmlelement.find("{*}target").get("state") for unit in units]
    assert states == ["translated", "needs-review-translation", "needs-translation"]
    assert units[0].target == "Les porcs broutent."
    assert units[1].getnotes() == "not in the lexicon: blorp"


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ('<g id="1">John</g> misses Mary.<x id="2"/>', 'Mary manque à <g id="1">John</g>.<x id="2"/>'),
        (
            '<bpt id="1">[</bpt>John<ept id="1">]</ept> misses Mary.',
            'Mary manque à <bpt id="1">[</bpt>John<ept id="1">]</ept>.',
        ),
    ],
)
def test_inline_tags_follow_their_words(toy_translator, source, target):
    assert targets(toy_translator, xliff(f"><source>{source}</source>"))[0][1] == target


def test_a_tool_s_segments_are_kept(toy_translator):
    frame = '<mrk mtype="seg" mid="1">{}</mrk> <mrk mtype="seg" mid="2">{}</mrk>'
    unit = f"><source>x</source><seg-source>{frame.format('The hogs', 'John walks.')}</seg-source>"
    assert targets(toy_translator, xliff(unit))[0][1] == frame.format("Les porcs", "John marche.")


def test_translations_and_locked_units_are_left_alone(toy_translator):
    source = "<source>The hogs eat.</source>"
    data = xliff(
        f">{source}<target>Mine.</target>", f'translate="no">{source}', f">{source}<target>The hogs eat.</target>"
    )
    assert [text for _, text in targets(toy_translator, data)] == ["Mine.", "Les porcs broutent."]


@pytest.mark.parametrize(("locale", "word"), [("fr-CA", "taures"), ("fr_FR", "génisses")])
def test_the_file_chooses_the_locale(toy_translator, locale, word):
    assert word in targets(toy_translator, xliff("><source>The heifers eat.</source>", target=locale))[0][1]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (xliff("><source>&a;</source>", head='<!DOCTYPE xliff [<!ENTITY a "b">]>'), "declares entities"),
        (xliff("><source>a</sauce>"), "not well-formed"),
        (b'<xliff version="2.0"/>', "XLIFF 2.0"),
        (b"<html/>", "not XLIFF"),
        (xliff(target="de"), "'de' is not a language"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(toy_translator, data, cause):
    with pytest.raises(InputError, match=cause):
        toy_translator.translate_file(data, "a.xlf")


def test_languages_that_contradict_the_file_are_refused(toy_translator):
    with pytest.raises(InputError, match="source language is 'en', not 'fr'"):
        toy_translator.translate_file(xliff(), "a.xlf", "fr")
