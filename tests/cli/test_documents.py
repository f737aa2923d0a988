import pytest
from translate.storage.tmx import tmxfile
from translate.storage.xliff import xlifffile

from critter.documents import extras

TEXT = "The hogs eat. The hogs blorp. The hogs eat.\n"


def test_several_files_go_into_a_folder_each_in_its_format(command, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "a.md").write_text("# The **hogs** eat.\n")
    (tmp_path / "b.csv").write_text("The hogs eat.,1.5\n")
    files = tmp_path / "a.md", tmp_path / "b.csv"
    assert command("translate", *files, "-o", tmp_path / "out").status == 0
    assert (tmp_path / "out/a.md").read_text() == "# Les **porcs** broutent.\n"
    assert (tmp_path / "out/b.csv").read_text() == "Les porcs broutent.,1.5\n"
    assert "give -o a folder" in command("translate", *files).err
    assert "is an input" in command("translate", *files, "-o", tmp_path).err


def test_the_type_of_standard_input_can_be_given(command):
    assert command("translate", "--type", "html", stdin="<p>The hogs eat.</p>").out == "<p>Les porcs broutent.</p>"


def test_a_memory_holds_each_full_pair_once(command, tmp_path):
    assert command("translate", "-o", tmp_path / "a.tmx", stdin=TEXT).status == 0
    units = tmxfile.parsestring((tmp_path / "a.tmx").read_bytes()).units
    assert [(unit.source, unit.target) for unit in units] == [("The hogs eat.", "Les porcs broutent.")]


def test_any_document_can_be_exported_as_xliff(command):
    exported = xlifffile.parsestring(
        command("translate", "--format", "xliff", "--locale", "fr-FR", stdin=TEXT).out.encode()
    )
    assert [unit.source for unit in exported.units] == ["The hogs eat.", "The hogs blorp.", "The hogs eat."]
    assert exported.gettargetlanguage() == "fr-FR"


def test_text_is_not_written_under_a_word_document_s_name(command, tmp_path):
    outcome = command("translate", "-o", tmp_path / "a.docx", stdin=TEXT)
    assert (outcome.status, list(tmp_path.iterdir())) == (2, [])


@pytest.mark.parametrize(
    ("option", "package"),
    [("--type=markdown", "markdown-it-py"), ("--type=docx", "python-docx"), ("--format=tmx", "translate-toolkit")],
)
def test_a_missing_library_is_named(command, monkeypatch, option, package):
    monkeypatch.setattr(extras, "find_spec", lambda name: None)
    outcome = command("translate", option, stdin=TEXT)
    assert outcome.status == 2
    assert package in outcome.err
