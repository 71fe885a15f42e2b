"""Finds a table among a file's rows, and reads one of its columns."""

import itertools
import math
import re
import statistics
import unicodedata
from collections import deque
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from variate.numerics.arrays import Floats
from variate.refusal import Refusal, show, suggestion
from variate.runtime.budget import checkpoint
from variate.validation.inputs import Choice, fold
from variate.validation.number import is_missing
from variate_service.parsing.csv.cells import MARKS, Cells, is_number, mark_shown_by, shown_in
from variate_service.parsing.csv.rows import (
    HEAD_CELLS,
    HEAD_ROWS,
    Row,
    decode,
    rows_of,
    separated,
    without_units,
)

_TOTAL = re.compile(
    r"\s*((grand |sub-?)?totals?|sum|average|mean|summe|gesamt|totale|totaal|suma|"
    r"\u5408\u8ba1|\u5408\u8a08|\u0438\u0442\u043e\u0433\u043e)\s*+:?\s*",
    re.IGNORECASE,
)
# A line drawn under a header or above a total, or a Markdown fence.
_RULE = re.compile(r"[\s:+]*[-=_*]{3}[-=_*\s:+]*|```\w*")
_NO_VALUE = re.compile(r"\A#|\A[+-]?inf(inity)?\Z", re.IGNORECASE)
_FAULTY = re.compile(r"\d\Z|\A#\S+\Z|\A[+-]?inf(inity)?\Z", re.IGNORECASE)
_YEAR = re.compile(r"\s*(19|20)\d\d\s*", re.ASCII)
# Data among which a year would not stand out: from 1,000 to 2,999.
_NEAR_A_YEAR = re.compile(r"\s*[12][.,' ]?\d{3}([.,]\d*)?\s*", re.ASCII)
# Notes and totals are looked for in this many of the last rows.
_FOOT_ROWS = 10
_MOST_LISTED, _LONGEST_NAME = 12, 200
_DECIMAL = Choice(*MARKS, aliases={mark: word for word, mark in MARKS.items()})


class Column(NamedTuple):
    # NaN stands for a missing value.
    values: Floats
    name: str
    # The names of all the columns that hold numbers.
    names: list[str]
    warnings: list[str]


class ChooseColumn(Refusal):
    """A file has several columns of numbers, and none was chosen."""

    def __init__(self, detail: str, columns: list[str]) -> None:
        super().__init__(detail, "column")
        self.columns = columns


def _folded(name: str) -> str:
    return fold(unicodedata.normalize("NFKC", name).lstrip("# "))


def _listed(names: Iterable[str]) -> str:
    shown = [*itertools.islice(map(show, names), _MOST_LISTED + 1)]
    return ", ".join(shown[:_MOST_LISTED] + ["..."] * (len(shown) > _MOST_LISTED))


def _cell(row: Row, index: int) -> str:
    return row.cells[index] if index < len(row.cells) else ""


def _filled_width(row: Row) -> int:
    """The number of cells, without the empty ones at the end."""
    return next((i for i in range(len(row.cells), 0, -1) if row.cells[i - 1].strip()), 0)


def _is_faulty(cell: str) -> bool:
    """Whether text is more like a faulty value, as #REF! and 5M are, than like a name."""
    return bool(_FAULTY.search(cell) or (shown_in(cell) and " " not in cell.strip()))


class _Head:
    """The first rows of a file: titles, perhaps a header, and then data."""

    def __init__(self, rows: list[Row]) -> None:
        rows = [row for row in rows if row.filled and not _RULE.fullmatch("".join(row.cells))]
        self.rows = without_units(rows)
        if not self.rows:
            raise Refusal("the file is empty")
        numeric = [row for row in self.rows if row.has_number]
        usual_width = statistics.mode(map(_filled_width, numeric[::-1])) if numeric else 0
        # A title, or a line such as "Year, 2024", is narrower than the table.
        start = next((row for row in numeric if _filled_width(row) >= usual_width), None)
        above = self.rows[: self.rows.index(start)] if start else self.rows[:1]
        texts = [
            row for row in above if not row.has_number and _filled_width(row) >= usual_width - 1
        ]
        texts = [row for row in texts if not all(map(is_missing, row.cells))]
        if usual_width == 1:
            # In one column, the last text is the header, unless it looks like a faulty value.
            names = [row for row in texts if not _is_faulty(row.cells[0])]
            adjacent = names and names[-1].line >= texts[-1].line - 1
            texts = names[-1:] if adjacent else texts[-1:]
        self.header = max(texts, key=_filled_width, default=None)
        # The warning, where the header is a guess that would drop or add a value if it were wrong.
        self.doubt = self._doubt_in_one_column(above) if usual_width == 1 else None
        if start:
            self._weigh_as_header(start)
        if self.header and _has_row_names(self.below(self.header), len(self.header.cells)):
            self.header.cells.insert(0, "")
        self._named = [*above, *([start] if start else [])]

    def _doubt_in_one_column(self, above: list[Row]) -> str | None:
        if not self.header:
            return None
        line, name = self.header.line, self.header.cells[0].strip()
        under_text = any(row.line == line - 1 and row.cells[0][:1] != "#" for row in above)
        if under_text or shown_in(name):
            return f"line {line}: {show(name)} was taken for the header, and not for a value"
        return None

    def _names_columns(self, start: Row) -> bool:
        """Whether the header is wide enough for the first row of numbers, or is R's."""
        if not self.header:
            return False
        # A spreadsheet pads a title with empty cells.
        cells = len(self.header.cells) if self.header.filled > 1 else _filled_width(self.header)
        wide = cells >= _filled_width(start)
        return wide or _has_row_names(self.below(self.header), len(self.header.cells))

    def _weigh_as_header(self, start: Row) -> None:
        """The first row of numbers may be a header all the same, as `country,2024` is."""
        rows, years, named = self.below(start), [], False
        for index, cell in enumerate(start.cells[:HEAD_CELLS]):
            checkpoint()
            under = [own for row in rows if not is_missing(own := _cell(row, index))]
            numbers = [own for own in under if is_number(own)]
            if is_number(cell):
                years.append(numbers if _YEAR.fullmatch(cell) else None)
            elif 2 * len(numbers) > len(under) and not (is_missing(cell) or _is_faulty(cell)):
                named = True
        columns = [] if None in years else [numbers for numbers in years if numbers]
        near = [statistics.mean(bool(_NEAR_A_YEAR.fullmatch(x)) for x in own) for own in columns]
        kept = f"line {start.line} may be a header of years, but was kept as data"
        kept += ": if it is one, set column to the year"
        if self._names_columns(start):
            self.doubt = kept if 0 in near else self.doubt
        elif named or min(near, default=1) < 0.5:
            self.header = start
            self.doubt = f"line {start.line} was taken for the header, though it has numbers"
            self.doubt += ": if it is data, put a header above it"
        elif not all(_YEAR.fullmatch(cell) for own in columns for cell in own):
            self.doubt = kept

    def below(self, header: Row | None) -> list[Row]:
        if header:
            return [row for row in self.rows if row.line > header.line]
        return list(itertools.dropwhile(_is_title, self.rows))

    def find(self, name: str) -> tuple[Row | None, int]:
        """The header that has this name, and where. A number counts the columns from 1."""
        ways: tuple[Callable[[str], str], ...] = (str.strip, _folded)
        numbered = name.isascii() and name.isdigit() and len(name) < 8
        for rows in (self._named,) if numbered else (self._named, self.rows):
            found = []
            for spelt, row in itertools.product(ways, rows):
                checkpoint()
                wanted = spelt(name)
                if positions := [i for i, cell in enumerate(row.cells) if spelt(cell) == wanted]:
                    found.append((row, positions))
            if numbered and int(name) <= max(len(row.cells) for row in self.rows):
                found = [(row, positions) for row, positions in found if row is self.header]
            if found:
                header, positions = max(found, key=lambda pair: pair[0].filled)
                if len(positions) > 1:
                    numbers = " or ".join(str(at + 1) for at in positions[:_MOST_LISTED])
                    rule = f"is the name of several columns: set column to {numbers}"
                    raise Refusal(f"line {header.line}: {show(name)} {rule}", "column")
                return header, positions[0]
        if numbered and 1 <= int(name) <= max(len(row.cells) for row in self.rows):
            return self.header, int(name) - 1
        if not self.header:
            rule = "the file has no header, so give the column's number, from 1"
            raise Refusal(f"no column is named {show(name)}: {rule}", "column")
        names = [cell.strip() for cell in self.header.cells[:HEAD_CELLS] if cell.strip()]
        hint = suggestion(_folded(name), {_folded(one): one for one in names})
        listing = f"line {self.header.line} has {_listed(names)}"
        raise Refusal(f"no column is named {show(name)}: {listing}{hint}", "column")

    def of_numbers(self, header: Row | None) -> dict[int, str]:
        """The columns of numbers, with their names. Row numbers from R or pandas have no name."""
        rows, found = self.below(header), []
        for index in range(min(HEAD_CELLS, max(map(_filled_width, rows), default=0))):
            checkpoint()
            cells = [cell for row in rows if not is_missing(cell := _cell(row, index))]
            if cells and 2 * sum(map(is_number, cells)) >= len(cells):
                found.append(index)
        if header and len(found) > 1 and not _cell(header, found[0]).strip():
            del found[0]
        return {index: _name(header, index) for index in found}

    def only_numbers(self) -> int:
        found = self.of_numbers(self.header)
        if len(found) == 1 or max(map(_filled_width, self.rows)) == 1:
            return next(iter(found), 0)
        if not found:
            raise Refusal("the file has no column of numbers")
        line, names = (self.header or self.below(None)[0]).line, list(found.values())
        rule = f"line {line}: set column to one of the columns of numbers: {_listed(names)}"
        raise ChooseColumn(rule, names)


def _name(header: Row | None, index: int) -> str:
    return (header and _cell(header, index).strip()[:_LONGEST_NAME]) or str(index + 1)


def _is_title(row: Row) -> bool:
    return not row.has_number and not any(is_missing(cell) for cell in row.cells if cell.strip())


def _in_one_unit(first: str, second: str) -> bool:
    one, other = shown_in(first), shown_in(second)
    return bool(one and other and one.unit == other.unit)


def _is_total(row: Row) -> bool:
    return bool(_TOTAL.fullmatch(next((cell for cell in row.cells if cell.strip()), "")))


class _Body:
    """Gathers one column's cells from the rows below the header."""

    def __init__(self, header: Row | None, index: int, width: int) -> None:
        self._header, self._index, self._width = header, index, width
        self.cells = Cells([], [])
        self.warnings: list[str] = []
        self._totals: list[int] = []

    def read(self, rows: Iterable[Row], check_count: Callable[[int], None]) -> None:
        index, width, (texts, lines) = self._index, self._width, self.cells
        last, repeated = deque[Row](maxlen=_FOOT_ROWS), self._header and self._header.cells
        for row in rows:
            line, cells = row
            text = cells[index] if index < len(cells) else ""
            usual = len(cells) == width and text[-1:].isdigit() and cells[0][:1].isdigit()
            if (usual and cells != repeated) or self._is_data(row, text):
                texts.append(text)
                lines.append(line)
                last.append(row)
                if len(texts) % 4096 == 0:
                    check_count(len(texts) - _FOOT_ROWS)
        self._drop_foot(last)
        check_count(len(texts))

    def _is_data(self, row: Row, text: str) -> bool:
        line, cells = row
        if len(cells) == self._width and text[-1:].isdigit() and cells[0][:1] != "#":
            return not (self._header and cells == self._header.cells) and self._note_total(row)
        joined = "".join(cells).strip()
        if not joined:
            return self._width == 1 and bool(self._header or self.cells.texts)
        if joined.startswith("#") and (len(cells) != self._width or cells[0].startswith("# ")):
            return False
        if _RULE.fullmatch(joined) or (self._header and cells == self._header.cells):
            return False
        if _filled_width(row) > self._width and (row.has_number or self._width == 1):
            raise Refusal(
                f"line {line}: it has {_filled_width(row)} cells, but the table has {self._width}: "
                "put quotes around a cell that holds the separator"
            )
        units = not (self.cells.texts or row.has_number or is_missing(text) or shown_in(text))
        if units and self._header and line == self._header.line + 1 and not _NO_VALUE.match(text):
            self.warnings.append(f"line {line} was taken for part of the header, and left out")
            return False
        return self._note_total(row)

    def _note_total(self, row: Row) -> bool:
        if _is_total(row):
            self._totals.append(row.line)
        return True

    def _drop_foot(self, last: deque[Row]) -> None:
        texts, lines = self.cells
        for row in reversed(last):
            apart = len(lines) > 1 and lines[-2] < row.line - 1
            note = not row.has_number and (len(row.cells) != self._width or apart)
            note = note and not (len(texts) > 1 and _in_one_unit(*texts[-2:]))
            if row.line in self._totals[-1:]:
                self.warnings.append(
                    f"line {self._totals.pop()} was taken for a total, and left out"
                )
            elif row.filled and not (note and _is_title(row)):
                break
            del texts[-1], lines[-1]
        if self._totals:
            self.warnings.append(f"line {self._totals[0]} looks like a total, but was kept as data")


def read_column(
    content: bytes,
    name: str | None = None,
    decimal: str | None = None,
    code_page: str | None = None,
    check_count: Callable[[int], None] = lambda _: None,
) -> Column:
    """The column with this name or number, or else the only one of numbers.

    `decimal` is "point" or "comma". It is needed only where the file does not show which it has.
    `check_count` may refuse the number of values, and is called as that grows.
    """
    try:
        mark = MARKS[_DECIMAL.read(decimal, "decimal")] if decimal else None
    except Refusal as refusal:
        raise refusal.under("decimal") from None
    text, separator = separated(decode(content, code_page, name), mark)
    head = _Head(list(itertools.islice(rows_of(text, separator), HEAD_ROWS)))
    header, index = head.find(name) if name else (head.header, head.only_numbers())
    first = head.below(header)
    if not first:
        raise Refusal(f"the file has no values below line {head.rows[-1].line}")
    width = statistics.mode(len(row.cells) for row in ([header] if header else first))
    body, start = _Body(header, index, width), header.line + 1 if header else first[0].line
    body.read((row for row in rows_of(text, separator) if row.line >= start), check_count)
    others = (cell for row in first for cell in row.cells[:HEAD_CELLS])
    likely = mark_shown_by(others) or ("." if separator == "," else None)
    values = body.cells.numbers(mark, likely, point_is_safe=separator != ";" and likely != ",")
    if _ends_in_its_sum(values):
        line = body.cells.lines[-1]
        body.warnings.append(f"line {line} is the sum of the values above it, but was kept as data")
    if head.doubt and not (name and header and _folded(name) == _folded(_cell(header, index))):
        body.warnings.insert(0, head.doubt)
    names = list(head.of_numbers(header).values())
    return Column(values, _name(header, index), names, body.warnings)


def _has_row_names(rows: list[Row], width: int) -> bool:
    """R's write.table numbers its rows, and gives that column no cell in the header."""
    numbered = [row.cells[0] for row in rows] == [str(i + 1) for i in range(len(rows))]
    return len(rows) > 1 and numbered and all(_filled_width(row) == width + 1 for row in rows)


def _ends_in_its_sum(values: Floats) -> bool:
    with np.errstate(all="ignore"):
        others = values[:-1][np.abs(values[:-1]) > 0]
        return len(others) > 4 and values[-1] != 0 and math.isclose(others.sum(), values[-1])
