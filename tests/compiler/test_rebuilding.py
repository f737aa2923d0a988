"""An edit compiles what it changes, and no more."""

import pytest

from critter import GrammarError
from critter.compiler import cache, parser_program, statements, transfer_program
from critter.runtime.engine import Engine
from tests.support import python, translated


def test_edited_entry_reuses_the_other_files_the_rules_and_transfer(toy_copy, monkeypatch, tmp_path):
    monkeypatch.setenv("CRITTER_CACHE", str(tmp_path / "cache"))
    statements._statements.cache_clear()
    toy_copy.grammar().direction("en", "fr")
    statements._statements.cache_clear()
    read, files = statements.read, []
    monkeypatch.setattr(statements, "read", lambda text, file, kind: files.append(file) or read(text, file, kind))
    monkeypatch.delattr(parser_program, "ParserProgram")
    monkeypatch.delattr(transfer_program, "compile_transfer")
    toy_copy.append("grammars/en/words.lex", "swine noun = hog.")
    assert translated(toy_copy.grammar(), "en", "John misses the swine.").target == "Le porc manque à John."
    assert files == ["grammars/en/words.lex"]


def test_entry_like_another_reuses_the_programs(toy_copy, monkeypatch, tmp_path):
    monkeypatch.setenv("CRITTER_CACHE", str(tmp_path / "cache"))
    toy_copy.grammar().direction("en", "fr")
    monkeypatch.delattr(Engine, "compile")
    toy_copy.append("grammars/en/words.lex", "swine noun = hog.")
    toy_copy.grammar().direction("en", "fr")
    outcome = python("-m", "critter", "translate", "--grammar", toy_copy.path, stdin="John misses the swine.")
    assert outcome.out == "Le porc manque à John.\n"


def test_edited_rule_is_compiled(toy_copy):
    assert translated(toy_copy.grammar(), "en", "John walks!").status != "full"
    toy_copy.replace("grammars/en/phrases.rules", '^s(S), "."', '^s(S), ("." | "!")')
    assert translated(toy_copy.grammar(), "en", "John walks!").status == "full"


def test_removed_unit_is_missed_by_a_cached_transfer_lexicon(toy_copy):
    toy_copy.grammar().direction("en", "fr")
    toy_copy.replace("grammars/en/words.lex", "apple ", "pear ")
    with pytest.raises(GrammarError, match=r"words.transfer:\d+: 'apple' is not a unit of 'en'"):
        toy_copy.grammar().direction("en", "fr")


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:-1], lambda data: data.replace(b"ou", b"ur")])
def test_damaged_value_is_computed_again(tmp_path, monkeypatch, damage):
    monkeypatch.setenv("CRITTER_CACHE", str(tmp_path))
    assert cache.remembered("key", lambda: "sound") == cache.remembered("key", lambda: "other") == "sound"
    (path,) = tmp_path.rglob("*-key")
    path.write_bytes(damage(path.read_bytes()))
    assert cache.remembered("key", lambda: "again") == "again"
