"""From a file's bytes to rows of cells: its encoding and its separator."""

import csv
import io
import itertools
import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from variate.refusal import Refusal
from variate.runtime.budget import checkpoint
from variate.validation.number import is_missing
from variate_service.parsing.csv.cells import is_number, shown_in

# The separator and the header are looked for in this many rows, and this many cells of each.
HEAD_ROWS, HEAD_CELLS = 100, 500
# As in Excel.
_MOST_CELLS = 16_384
# A comma is last, since it may be a decimal mark beside any of the others.
_SEPARATORS = "\t;|,"
# Stands for the separator of a file of one column. No text file has it.
ALONE = "\x1f"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n?|\n)', re.IGNORECASE)
_NOT_TEXT = {
    b"PK\x03\x04": "a workbook or a zip archive",
    b"\xd0\xcf\x11\xe0": "an Excel workbook",
    b"\x1f\x8b": "compressed",
    b"PAR1": "a Parquet file",
    b"%PDF": "a PDF",
}
# Digits are the same in all of these, so only the name of a column can tell them apart.
_CODE_PAGES = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874"),
    *("cp932", "gb18030", "cp949", "cp950", "mac_roman", "cp850"),
)


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def filled(self) -> int:
        return sum(1 for cell in self.cells if cell.strip())

    @property
    def has_number(self) -> bool:
        return any(map(is_number, self.cells[:HEAD_CELLS]))


def decode(content: bytes, code_page: str | None, name: str | None) -> str:
    """`name` is the column that is wanted."""
    for start, kind in _NOT_TEXT.items():
        if content.startswith(start):
            raise Refusal(f"the file is {kind}: save the table as CSV")
    encoding = json.detect_encoding(content)
    try:
        text = content.decode(code_page if code_page and encoding == "utf-8" else encoding)
    except UnicodeDecodeError as error:
        if encoding not in ("utf-8", "utf-8-sig"):
            raise Refusal(
                f"the file is not valid {encoding.upper()} at byte {error.start}"
            ) from None
        head, wanted = content[: 2**16], (name or "").casefold()
        pages = (page for page in _CODE_PAGES if wanted in head.decode(page, "replace").casefold())
        text = content.decode(next(pages, _CODE_PAGES[0]), "replace")
    # Ctrl-Z is from DOS copy, and NUL from a C string.
    return text.lstrip("\ufeff").rstrip("\x1a\x00\r\n ")


def rows_of(text: str, separator: str, *, strict: bool = True) -> Iterator[Row]:
    lines = io.StringIO(text, newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for count, cells in enumerate(reader):
            if strict and len(cells) > _MOST_CELLS:
                raise Refusal(f"line {line}: a row may have at most {_MOST_CELLS:,} cells")
            # An open quote swallows the rest of the file, and the lenient reader says nothing.
            if strict and reader.line_num > line and lines.tell() == len(text):
                rest = "".join(text.splitlines(keepends=True)[line - 1 :])
                if rest.count('"') % 2:
                    raise csv.Error
            yield Row(line, cells)
            line = reader.line_num + 1
            if count % 4096 == 0:
                checkpoint()
    except csv.Error:
        if strict:
            raise Refusal(f"line {line}: a quote is never closed, or a cell is too long") from None


def _head(text: str, separator: str) -> list[Row]:
    rows = itertools.islice(rows_of(text[: 2**20], separator, strict=False), HEAD_ROWS)
    return [row for row in rows if row.cells]


def without_units(rows: list[Row]) -> list[Row]:
    """With 5 for 5 kg, in each column that has one such unit, in most of its cells.

    That tells amounts from names such as 1st, and lets them count as numbers in finding the table.
    """
    bare = [Row(line, [*cells]) for line, cells in rows]
    for index in range(min(HEAD_CELLS, max((len(row.cells) for row in rows), default=0))):
        checkpoint()
        filled = [own for _, own in bare if index < len(own) and not is_missing(own[index])]
        lettered = [own for own in filled if not own[index][-1:].isdigit()]
        amounts = [
            (own, shown)
            for own in lettered
            if (shown := shown_in(own[index])) and shown.unit.isalpha() and shown.digits[-1] != ","
        ]
        one_unit = len({shown.unit for _, shown in amounts}) == 1
        if one_unit and len(amounts) > 1 and 2 * len(amounts) >= len(filled):
            for own, shown in amounts:
                own[index] = shown.digits
    return bare


def _is_value(cell: str) -> bool:
    return is_number(cell) or is_missing(cell)


def separated(text: str, decimal: str | None) -> tuple[str, str]:
    """The text, with any line that declares its separator left blank, and that separator."""
    if (declared := _DECLARED.match(text)) and declared[1] not in '"\r':
        return "\n" + text[declared.end() :], declared[1]
    splits = {
        separator: sum(
            len(cells) > 1 and any(map(_is_value, cells[:HEAD_CELLS]))
            for _, cells in _head(text, separator)
        )
        for separator in _SEPARATORS
    }
    most, whole = max(splits.values()), without_units(_head(text, ALONE))
    separator = next(one for one, count in splits.items() if 2 * count >= most)
    numbers = sum(row.has_number for row in whole)
    if most and separator == "," and numbers:
        return text, _comma_or_alone(text, whole, decimal)
    if 2 * most > numbers:
        return text, separator
    spaced = sum(len(row.cells) > 1 and row.has_number for row in _head(text, " "))
    if spaced > 2 * numbers and 2 * spaced >= len(whole):
        return text, " "
    if numbers or not whole:
        return text, ALONE
    # With no plain number anywhere, the last line shows the separator.
    return text, next((one for one in _SEPARATORS if one in whole[-1].cells[0]), ALONE)


def _comma_or_alone(text: str, whole: list[Row], decimal: str | None) -> str:
    """Where a line such as 1,5 could be two cells or one number."""
    first = next(index for index, row in enumerate(whole) if row.has_number)
    body = [row.cells[0] for row in whole[first:]]
    if 2 * sum(map(_is_value, body)) <= len(body):
        return ","
    if first:
        above = next(row for row in _head(text, ",")[::-1] if row.line < whole[first].line)
        return "," if len(above.cells) > 1 else ALONE
    if not all(map(_is_value, body)) or decimal == ".":
        return ","
    if decimal == "," or not all("," in line for line in body):
        return ALONE
    raise Refusal(
        f"line {whole[0].line}: {body[0]!r} may be one number or two: add a header, or set "
        "decimal to point or comma"
    )
