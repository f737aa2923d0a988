import pytest

from critter.documents.files import decode, write_atomically
from critter.errors import InputError

TEXT = "Le bœuf coûte 5\xa0€ à l’été.\n« Déjà\xa0» vendu.\n"
UNICODE = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", UNICODE)
def test_unicode(encoding, mark, line_end):
    assert decode((mark + TEXT.replace("\n", line_end)).encode(encoding), "a.txt") == TEXT


def test_windows_1252():
    assert decode(TEXT.encode("cp1252"), "a.txt") == TEXT


@pytest.mark.parametrize("encoding", ["cp850", "mac-roman"])
def test_older_code_pages_are_not_misread(encoding):
    text = "Le marché du blé reste très ferme à Québec."
    assert decode(text.encode(encoding), "a.txt") == text


def test_mixed_encodings():
    assert decode("blé ".encode() + "marché".encode("cp1252"), "a.txt") == "blé marché"


def test_named_encoding():
    assert decode("5 €".encode("iso-8859-15"), "a.txt", "iso-8859-15") == "5 €"


def test_empty_file():
    assert decode(b"", "a.txt") == ""


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        (b"%PDF-1.7", None, "PDF"),
        (b"PK\x03\x04", None, "ZIP"),
        (bytes(range(256)), None, "binary"),
        (bytes(64), None, "null bytes"),
        (TEXT.encode("utf-16")[:-1], None, "damaged"),
        ("Цены на пшеницу выросли".encode("cp1251"), None, "the encoding is not"),
        (b"\xe9", "utf-8", "not valid utf-8 at byte 0"),
        (b"a", "nonesuch", "not a known"),
    ],
)
def test_refusal_names_the_file_and_cause(data, encoding, cause):
    with pytest.raises(InputError, match=f"^report: .*{cause}"):
        decode(data, "report", encoding)


def test_writing_keeps_the_mode_and_links(tmp_path):
    file, link = tmp_path / "file", tmp_path / "link"
    file.write_text("old")
    file.chmod(0o640)
    link.symlink_to(file)
    write_atomically(link, TEXT)
    assert file.read_bytes() == TEXT.encode()
    assert file.stat().st_mode & 0o777 == 0o640
    assert sorted(tmp_path.iterdir()) == [file, link]


def test_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    file = tmp_path / "file"
    file.write_text("old")
    monkeypatch.setattr("critter.documents.files.fsync", fail)
    with pytest.raises(InputError, match="No space"):
        write_atomically(file, TEXT)
    assert file.read_text() == "old"
    assert list(tmp_path.iterdir()) == [file]


@pytest.mark.parametrize("name", [".", "missing/file"])
def test_unwritable_path(tmp_path, name):
    with pytest.raises(InputError, match="cannot be written"):
        write_atomically(tmp_path / name, TEXT)


def test_accents_in_a_chinese_code_page_are_not_read_as_symbols():
    with pytest.raises(InputError, match="Save it as UTF-8"):
        decode("Prices rose in Québec.".encode("gbk"), "a.txt")
