"""Text files as people save them."""

import codecs
import re
import secrets
import shutil
from os import fsync
from pathlib import Path

from critter.errors import InputError

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SIGNATURES = {
    b"%PDF-": "a PDF document",
    b"PK\x03\x04": "a ZIP archive or an office document",
    b"\xd0\xcf\x11\xe0": "a Word or Excel document",
    b"{\\rtf": "an RTF document",
    b"\x1f\x8b": "a gzip archive",
    b"\x89PNG": "a PNG image",
    b"\xff\xd8\xff": "a JPEG image",
    b"GIF8": "a GIF image",
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_LINE_END = re.compile("\r*\n|[\r\x85\u2028\u2029]")
# The UTF-8 forms of Latin letters and punctuation, which make no sense as Windows-1252.
_UTF8_CHARACTER = re.compile(rb"([\xc2\xc3\xc5][\x80-\xbf]|\xe2[\x80\x82\x88][\x80-\xbf])")
# Accented letters of DOS or Mac Roman, which Windows-1252 would read as symbols inside a word.
_OTHER_CODE_PAGE = re.compile(rb"[a-z][\x82\x83\x87\x88\x8a\x8d-\x90]")
# A word in another script, or an accented letter as Chinese code pages write it.
_NON_LATIN_WORD = re.compile(rb"[\xc0-\xff][\x80-\xff]{4,}|\xa8[\xa1-\xba]")
_DECLARED = re.compile(rb"""<(?:\?xml|meta)\s[^>]*(?:encoding|charset)=["']?([\w-]+)""", re.IGNORECASE)


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Return the text of the file called `name`, with line feeds for line ends and no byte-order mark."""
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise InputError(f"{name}: this is {kind}, not plain text. Save it as text first.")
    encoding = encoding or _wide_encoding(data)
    text = _decode_as(data, name, encoding) if encoding else _decode_narrow(data, name)
    # DOS programs end a file with Ctrl-Z.
    text = _TERMINAL_COLOUR.sub("", text.replace("\ufeff", "").rstrip("\x1a"))
    _refuse_binary(text, name)
    return _LINE_END.sub("\n", text)


def is_utf8(data: bytes) -> bool:
    return data.decode(errors="ignore").encode() == data


def declared_encoding(data: bytes) -> str | None:
    """The encoding that HTML or XML declares, unless an editor has since saved it as Unicode."""
    declared = _DECLARED.search(data, 0, 2048)
    if not declared or b"\0" in data or is_utf8(data):
        return None
    try:
        name = codecs.lookup(declared[1].decode()).name
    except LookupError:
        return None
    # Files that claim these are mostly in Windows-1252, which `decode` finds by itself.
    return None if name.startswith("utf") or name in ("ascii", "iso8859-1") else name


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    if 0 in data:
        # Only the right width and byte order read Latin-script text as mostly small, non-zero code points.
        for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
            sample = data[:4096].decode(encoding, errors="replace")
            if 2 * sum("\0" < character <= "\xff" for character in sample) > len(sample):
                return encoding
    return None


def _decode_as(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise InputError(f"{name}: '{encoding}' is not a known text encoding.") from None
    except UnicodeError as error:
        place = f" at byte {error.start}" if isinstance(error, UnicodeDecodeError) else ""
        raise InputError(f"{name}: not valid {encoding}{place}. It is damaged, or in another encoding.") from None


def _decode_narrow(data: bytes, name: str) -> str:
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        _refuse_binary(data.decode("latin-1").rstrip("\x1a"), name)
    # A file pasted together from two sources can hold both UTF-8 and a code page.
    pieces = _UTF8_CHARACTER.split(data)
    rest = b" ".join(pieces[::2])
    if _NON_LATIN_WORD.search(rest):
        raise _unknown_encoding(data, name)
    code_page = "cp1252"
    if _OTHER_CODE_PAGE.search(rest):
        code_page = max(("cp850", "mac-roman"), key=lambda page: sum(map(str.islower, rest.decode(page))))
    try:
        return "".join(piece.decode("utf-8" if index % 2 else code_page) for index, piece in enumerate(pieces))
    except UnicodeDecodeError:
        raise _unknown_encoding(data, name) from None


def _unknown_encoding(data: bytes, name: str) -> InputError:
    from charset_normalizer import from_bytes  # Slow to import, and seldom needed.

    guess = from_bytes(data).best()
    hint = f" (it may be {guess.encoding})" if guess else ""
    return InputError(f"{name}: the encoding is not UTF-8, UTF-16 or Windows-1252{hint}. Save it as UTF-8.")


def _refuse_binary(text: str, name: str) -> None:
    # A stray control character, such as a printer code, does not make a report binary.
    if "\0" in text or len(_CONTROL.findall(text)) > max(1, len(text) // 50):
        cause = "null bytes" if "\0" in text else "control characters"
        raise InputError(f"{name}: this is a binary file, not plain text: it holds {cause}.")


def write_atomically(path: Path, content: str | bytes) -> None:
    """Write bytes, or text as UTF-8, so that `path` holds either its old content or all of the new."""
    data = content.encode("utf-8") if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device must be written to, not replaced.
            path.write_bytes(data)
        else:
            _replace(path.resolve(), data)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from error


def _replace(path: Path, data: bytes) -> None:
    temporary = path.with_name(f".critter-{secrets.token_hex(8)}.tmp")
    try:
        with temporary.open("xb") as file:
            if path.exists():
                shutil.copymode(path, temporary)
            file.write(data)
            file.flush()
            fsync(file.fileno())
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)
