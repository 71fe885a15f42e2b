"""JSON, NDJSON and CSV. Numbers are written with the fewest digits that read back exactly."""

import json
import re
from collections.abc import Callable, Iterator
from functools import cached_property

import orjson

from variate_service.formats.base import Buffer, Encoder
from variate_service.formats.table import Block, columns_of, matrix_of

# The shortest digits of a float32 name another number to a reader of doubles, perhaps one outside
# the support. Widened first, every reader gets the value that the binary formats hold.
_WRITTEN_AS = {"float32": "float64"}
_NUMBER_BYTES = 25
_BULK_NANOSECONDS = 30
_CELL_NANOSECONDS = 150
_LARGEST_EXACT_DOUBLE = 2**53 - 1

_FORMULA = re.compile("[\t\r\n]|[\\s\x00-\x1f\ufeff]*[=+\\-@\uff1d\uff0b\uff0d\uff20]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]|^\s|\s$|^$')


def dump_json(document: object) -> bytes:
    try:
        return orjson.dumps(document)
    except orjson.JSONEncodeError:  # It stops at 64 bits; a stream or a state need not.
        return json.dumps(document, separators=(",", ":"), allow_nan=False).encode()


def wire_integer(value: int) -> int | str:
    """Decimal text for an integer that a JavaScript reader would round."""
    return value if value <= _LARGEST_EXACT_DOUBLE else str(value)


def csv_cell(text: str) -> bytes:
    """Text that a spreadsheet shows and never runs: what could start a formula follows a '."""
    if _FORMULA.match(text):
        text = "'" + text
    if _NEEDS_QUOTES.search(text):
        text = '"' + text.replace('"', '""') + '"'
    return text.encode()


def _numbers(block: Block, dtype: str) -> bytes:
    matrix = matrix_of(block, _WRITTEN_AS.get(dtype, dtype))
    return orjson.dumps(matrix, option=orjson.OPT_SERIALIZE_NUMPY)


def _cells(block: Block, quote: Callable[[str], bytes]) -> Iterator[tuple[bytes, ...]]:
    """Row by row, each cell already written."""
    columns = []
    for column in columns_of(block):
        if column.dtype.hasobject:
            texts = column.tolist()
            quoted = {text: quote(text) for text in set(texts)}
            columns.append([quoted[text] for text in texts])
        else:
            columns.append(_numbers(column, column.dtype.name)[1:-1].split(b","))
    return zip(*columns, strict=True)


class _Text(Encoder):
    @property
    def _in_bulk(self) -> bool:
        """Whether a block can be written by one call, not a cell at a time."""
        return not (self.table.mixed or self.table.has_text)

    @cached_property
    def _text_bytes(self) -> int:
        return self.table.text_bytes()

    def row_bytes(self) -> int:
        if self._in_bulk:
            return _NUMBER_BYTES * self.table.width
        # Cell by cell is slower, so the pieces are smaller.
        return 4 * _NUMBER_BYTES * self.table.width + 2 * self._text_bytes

    def row_nanoseconds(self) -> float:
        if self._in_bulk:
            return _BULK_NANOSECONDS * self.table.width
        return _CELL_NANOSECONDS * self.table.width + 2 * self._text_bytes


class Json(_Text):
    name = "json"
    media_type = "application/json"
    holds_state = True

    def head(self) -> bytes:
        plan = self.plan
        fields: dict[str, object] = {
            "recipe": plan.recipe,
            "shape": self.table.shape,
            "dtype": self.dtype,
            "next_offset": wire_integer(plan.next_offset),
            "exact": plan.exact,
            "portable": plan.portable,
        }
        if plan.columns:
            fields["columns"] = plan.columns
            fields["column_dtypes"] = self.table.column_dtypes()
        return dump_json(fields)[:-1] + b',"values":['

    def encode(self, block: Block, first: bool) -> Buffer:
        listed = _numbers(block, self.dtype) if self._in_bulk else orjson.dumps(block.tolist())
        rows = memoryview(listed)[1:-1]
        return rows if first else b"," + rows

    def tail(self) -> bytes:
        if self.plan.request.return_state:
            return b'],"state":' + dump_json(self.plan.state) + b"}"
        return b"]}"


class Ndjson(_Text):
    """A value a line; a row is a list, or an object where its columns have names."""

    name = "ndjson"
    media_type = "application/x-ndjson"

    @property
    def _in_bulk(self) -> bool:
        return super()._in_bulk and not self.plan.columns

    @cached_property
    def _text_bytes(self) -> int:
        return self.table.text_bytes() + sum(map(len, self.plan.columns or ()))

    @cached_property
    def _template(self) -> bytes:
        if self.table.flat:
            return b"%b\n"
        if not self.plan.columns:
            return b"[" + b",".join([b"%b"] * self.table.width) + b"]\n"
        keys = (orjson.dumps(name).replace(b"%", b"%%") for name in self.plan.columns)
        return b"{" + b",".join(key + b":%b" for key in keys) + b"}\n"

    def encode(self, block: Block, first: bool) -> bytes:
        if not self._in_bulk:
            return b"".join(map(self._template.__mod__, _cells(block, orjson.dumps)))
        rows = _numbers(block, self.dtype)[1:-1]
        lines = rows.replace(b",", b"\n") if self.table.flat else rows.replace(b"],[", b"]\n[")
        return lines + b"\n"


class Csv(_Text):
    name = "csv"
    media_type = "text/csv; charset=utf-8"

    def head(self) -> bytes:
        names = self.table.column_names()
        return b",".join(map(csv_cell if self.plan.columns else str.encode, names)) + b"\n"

    def encode(self, block: Block, first: bool) -> bytes:
        if not self._in_bulk:
            return b"\n".join(map(b",".join, _cells(block, csv_cell))) + b"\n"
        rows = _numbers(block, self.dtype)
        if self.table.flat:
            return rows[1:-1].replace(b",", b"\n") + b"\n"
        return rows[2:-2].replace(b"],[", b"\n") + b"\n"
