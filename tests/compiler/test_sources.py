import pytest

from critter import CritterError, GrammarError, InputError
from critter.compiler.sources import SourceFile, Sources
from critter.compiler.statements import select
from critter.notation.syntax import Entry


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_file_is_read_as_editors_save_it(encoding, line_end):
    content = f"% Cattle{line_end}génisse noun ANIMAL.{line_end}".encode(encoding)
    (entry,) = select([SourceFile("a.lex", content)], Entry)
    assert (entry.lemma, entry.position.line) == ("génisse", 2)


def test_code_page_is_refused_at_its_line():
    with pytest.raises(GrammarError, match=r"^a\.lex:2: this is not UTF-8"):
        SourceFile("a.lex", "\ngénisse noun ANIMAL.".encode("cp1252")).text()


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("grammars/more.lex", "belongs in grammars/LANGUAGE/"),
        ("grammars/en/more.schemas", "belongs in semtypes/"),
        ("transfer/more.transfer", "belongs in transfer/LANGUAGE-LANGUAGE/"),
        ("transfer/en_fr/more.transfer", "belongs in transfer/LANGUAGE-LANGUAGE/"),
        ("transfer/en-de/more.transfer", "there is no grammars/de/"),
        ("transfer/fr-en/more.transfer", "serves both ways"),
    ],
)
def test_file_that_would_be_ignored_is_an_error(toy_copy, name, cause):
    toy_copy.append(name, "")
    with pytest.raises(CritterError, match=cause):
        Sources(toy_copy.path)


def test_folder_without_a_grammar(tmp_path):
    with pytest.raises(InputError, match="has no grammars/"):
        Sources(tmp_path)
    for part in ("grammars", "transfer", "semtypes"):
        (tmp_path / part).mkdir()
    with pytest.raises(InputError, match="has no language"):
        Sources(tmp_path)
