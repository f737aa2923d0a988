"""CSV and TSV. Cells with words are translated; numbers, dates and formulas are data, and stay."""

import codecs
import csv
import io
import re
from collections import Counter
from typing import NamedTuple

from critter.documents.files import decode, is_utf8
from critter.documents.scribe import Writer, translate_string
from critter.documents.segments import has_letters
from critter.errors import InputError

# Excel's hint, on the first line.
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_DATA = re.compile(
    r"=.*|[-+]?[\d.,]+[eE][-+]?\d+|\d{4}-\d\d-\d\dT[\d:.+Z-]+|TRUE|FALSE|NaN|-?Inf|\w/\w|#[A-Z/0]+[!?]?", re.DOTALL
)
_FORMULA_STARTS = ("=", "+", "-", "@")


class Sheet(NamedTuple):
    """Rows, each with the number of the line on which it starts."""

    rows: list[tuple[int, list[str]]]
    delimiter: str
    hint: str
    quoted: bool


def read_sheet(text: str, name: str) -> Sheet:
    """Find the delimiter that gives most rows the same number of cells."""
    hint = _SEPARATOR_LINE.match(text)
    body, first_line = (text[hint.end() :], 2) if hint else (text, 1)
    usual = "\t" if name.lower().endswith((".tsv", ".tab")) else ","
    sheets, errors = [], []
    # Commas come last, as they also stand inside the cells of the other kinds.
    for delimiter in hint[1] if hint else "\t" if usual == "\t" and "\t" in body else "\t;|,":
        # Tab-separated files often have no quoting, so that a quotation mark is text.
        for quoted in (True, False) if delimiter == "\t" and "\t" in body else (True,):
            try:
                rows = _rows(body, name, delimiter, quoted, first_line)
            except InputError as error:
                errors.append(error)
            else:
                sheets.append(Sheet(rows, delimiter, hint[0] if hint else "", quoted))
    best = max(sheets, key=_regularity, default=None)
    if best and (hint or _regularity(best) >= 0.5):
        return best
    if errors and (best is None or _regularity(best) == 0):
        raise errors[-1]
    return next((sheet for sheet in sheets if sheet.delimiter == usual), sheets[0])


def _rows(text: str, name: str, delimiter: str, quoted: bool, first_line: int) -> list[tuple[int, list[str]]]:
    quoting = csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE
    # People who type a table put a space before a quoted cell, or after it.
    tidy = re.sub(rf'(?m)(?<={re.escape(delimiter)}) +(?=")|(?<=") +(?={re.escape(delimiter)}|$)', "", text)
    reader = csv.reader(io.StringIO(tidy), delimiter=delimiter, quoting=quoting, strict=True)  # type: ignore[arg-type]
    rows, line = [], first_line
    try:
        for row in reader:
            rows.append((line, row))
            line = first_line + reader.line_num
    except csv.Error as error:
        raise InputError(
            f"{name}:{line}: cannot tell where this row's cells end ({error}). Check its quotes."
        ) from None
    return rows


def _regularity(sheet: Sheet) -> float:
    widths = Counter(len(row) for _, row in sheet.rows if row and not row[0].startswith("#"))
    return max((count for width, count in widths.items() if width > 1), default=0) / (widths.total() or 1)


def translate(data: bytes, name: str, encoding: str | None, writer: Writer) -> bytes:
    text = decode(data, name, encoding)
    sheet = read_sheet(text, name)
    line_end = "\r\n" if b"\r" in data else "\n"
    output = io.StringIO()
    output.write(sheet.hint.replace("\n", line_end))
    rows = ([_cell(cell, writer) for cell in row] for _, row in sheet.rows)
    if sheet.quoted:
        csv.writer(output, delimiter=sheet.delimiter, lineterminator=line_end).writerows(rows)
    else:
        output.writelines(sheet.delimiter.join(row) + line_end for row in rows)
    # Excel reads UTF-8 only after a byte-order mark, and other programs may not expect one.
    is_plain_utf8 = not data.startswith(codecs.BOM_UTF8) and b"\0" not in data and is_utf8(data)
    return output.getvalue().encode("utf-8" if is_plain_utf8 else "utf-8-sig")


def _cell(cell: str, writer: Writer) -> str:
    if not has_letters(cell) or _DATA.fullmatch(cell.strip()):
        return cell
    translated = translate_string(writer, cell)
    return "'" + translated if translated != cell and translated.lstrip().startswith(_FORMULA_STARTS) else translated
