import json

import pytest


@pytest.mark.parametrize(
    ("source", "target", "text"),
    [
        ("en", "fr", "Last week, hog prices in Saskatchewan increased 5% at $69.00."),
        ("en", "fr", "John promised Mary to sell the hogs."),
        ("fr", "en", "Les génisses que les producteurs ont vendues étaient lourdes."),
    ],
)
def test_pipe_of_stages_is_translate(command, source, target, text):
    pair = ("--from", source, "--to", target)
    parsed = command("parse", "--lang", source, text, grammar=None)
    transferred = command("transfer", *pair, stdin=parsed.out, grammar=None)
    generated = command("generate", "--lang", target, stdin=transferred.out, grammar=None)
    assert generated[:2] == command("translate", "--strict", *pair, stdin=text, grammar=None)[:2]
    assert generated.status == 0


def test_pipe_carries_several_sentences(command):
    parsed = command("parse", "--lang", "en", stdin="John walks.\n\nMary misses John.\n")
    transferred = command("transfer", "--from", "en", "--to", "fr", stdin=parsed.out)
    assert command("generate", "--lang", "fr", stdin=transferred.out).out == "John marche.\nJohn manque à Mary.\n"


def test_parse_formats(command):
    assert "np (trace)" in command("parse", "--lang", "en", "--format", "tree", "The hog which John likes walks.").out
    ambiguous = "John walks near the street near the market."
    rows = command("parse", "--lang", "en", "--all", "--format", "json", ambiguous).out.splitlines()
    assert [json.loads(row)["tree"]["category"] for row in rows] == ["utterance", "utterance"]


def test_generate_all(command):
    outcome = command(
        "generate", "--lang", "en", "--all", stdin="(w / walk :tense past :ARG1 (h / hog :number plural))"
    )
    assert outcome.out == "The hogs walked.\nThe pigs walked.\n"


def test_compile(command, toy):
    assert "en-fr: 23 transfer entries" in command("compile").err
    assert command("compile", "--lang", "fr", "--show", "generator").out == toy.language("fr").programs().generator


@pytest.mark.parametrize(("lemma", "plural"), [("vache laitière", "vaches laitières"), ("cheval", "chevaux")])
def test_inflect_a_word_of_the_lexicon_or_of_the_data(command, lemma, plural):
    assert command("inflect", "--lang", "fr", lemma).out == f"{lemma}\tnoun\tsingular\n{plural}\tnoun\tplural\n"
