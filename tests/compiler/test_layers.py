from pathlib import Path

import pytest

from critter import GrammarError
from critter.compiler.sources import SourceFile, folder_layer
from critter.pipeline.grammar import Grammar
from critter.pipeline.segments import translate_segment

TOY = Path(__file__).parent.parent / "toy"


def layer(en="", fr="", transfer=""):
    texts = {"grammars/en/own.lex": en, "grammars/fr/own.lex": fr, "transfer/en-fr/own.transfer": transfer}
    return [SourceFile(name, text.encode()) for name, text in texts.items() if text]


def translated(text, *layers):
    return translate_segment(Grammar(TOY, layers).direction("en", "fr"), text).target


def test_the_last_layer_s_transfer_entry_wins_even_over_a_more_specific_one():
    first = layer(fr="avaler optional_transitive FEEDING.", transfer="eat <-> avaler.")
    second = layer(transfer="eat <-> manger.")
    assert translated("The hogs eat.") == "Les porcs broutent."
    assert translated("The hogs eat.", first) == "Les porcs avalent."
    assert translated("The hogs eat.", first, second) == "Les porcs mangent."


def test_a_unit_declared_again_replaces_the_entry():
    assert translated("The hogs eat.", layer(fr="cochon noun porc: ANIMAL.")) == "Les cochons broutent."


def test_a_new_sense_is_read_first_and_the_old_one_where_it_does_not_fit():
    own = layer(en="hog noun glutton: PERSON.", fr="glouton noun PERSON.", transfer="glutton <-> glouton.")
    assert translated("John likes the hog.", own) == "John aime le glouton."
    own = layer(en="hog noun lane: PLACE.", transfer="lane <-> rue.")
    assert translated("The hogs eat.", own) == "Les porcs broutent."


def test_a_mistake_in_a_folder_is_reported_at_its_path(tmp_path):
    path = tmp_path / "grammars/en/own.lex"
    path.parent.mkdir(parents=True)
    path.write_text("\nboar noun ANIMALS.")
    with pytest.raises(GrammarError) as raised:
        Grammar(TOY, [folder_layer(tmp_path)]).language("en")
    assert raised.value.position == (str(path), 2)
