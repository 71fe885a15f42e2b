"""JSON, NDJSON and CSV. Numbers are written with the fewest digits that read back exactly."""

import itertools
import json
import re
from abc import abstractmethod
from collections import defaultdict
from functools import cached_property
from typing import ClassVar

import numpy as np
import orjson

from variate.numerics.digits.distinct import distinct
from variate.numerics.digits.numbers import LONGEST_NUMBER
from variate.numerics.digits.rows import INTEGER, REAL, TEXT, RowWriter, Texts
from variate.numerics.functions.rounding import round_in_place
from variate.validation.number import portable_integer
from variate_service.formats.base import PIECE_BYTES, Buffer, Encoder
from variate_service.formats.table import Block

_KINDS = {"float64": REAL, "float32": REAL, "int64": INTEGER, "int32": INTEGER, "text": TEXT}
_NUMBER_NANOSECONDS, _TEXT_NANOSECONDS = 20, 60
# A rounded number usually has a sign, a few digits, a point and a comma besides its decimals.
_BESIDE_DECIMALS = 6
# orjson spells numbers as the row writer does, and is quicker for so few. It also needs no compile.
_FEW_VALUES = 512

_FORMULA = re.compile("[\t\r\n]|[\\s\x00-\x1f\ufeff]*[=+\\-@\uff1d\uff0b\uff0d\uff20]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]|^\s|\s$|^$')


def dump_json(document: object) -> bytes:
    try:
        return orjson.dumps(document)
    except orjson.JSONEncodeError:  # It stops at 64 bits; a stream or a state need not.
        return json.dumps(document, separators=(",", ":"), allow_nan=False).encode()


def csv_cell(text: str, guard: bool = True) -> bytes:
    """With `guard`, a spreadsheet never runs the text: what could start a formula follows a '."""
    if guard and _FORMULA.match(text):
        text = "'" + text
    if _NEEDS_QUOTES.search(text):
        text = '"' + text.replace('"', '""') + '"'
    return text.encode()


class _Text(Encoder):
    # A value takes three times the bytes as text, so this gives a piece as many values as a
    # binary one has. With a third of that, handing pieces over takes a fifth of the time.
    piece_bytes = 3 * PIECE_BYTES

    @abstractmethod
    def punctuation(self) -> tuple[bytes, list[bytes]]:
        """What opens a row, and what follows each of its cells."""

    def quote(self, text: str) -> bytes:
        return orjson.dumps(text)

    def row_bytes(self) -> int:
        table = self.table
        cell, decimals = LONGEST_NUMBER + 1, self.plan.request.decimals
        if decimals is not None:
            cell = min(cell, _BESIDE_DECIMALS + max(decimals, 4))
        return cell * table.width + 2 * table.text_columns * table.longest_text

    def row_nanoseconds(self) -> float:
        table = self.table
        texts = table.text_columns * (_TEXT_NANOSECONDS + 2 * table.longest_text)
        return _NUMBER_NANOSECONDS * table.width + texts

    def encode(self, block: Block, first: bool) -> Buffer:
        indices = defaultdict[str, int](itertools.count().__next__)
        if names := block.dtype.names:
            cells = np.empty((len(block), len(names)), np.int64)
            for column, name in enumerate(names):
                cells[:, column] = self._cells(block[name], indices)
        else:
            cells = self._cells(block, indices)
        if not indices:
            return self._writer.write(cells)
        return self._writer.write(cells, Texts.of(list(map(self.quote, indices))))

    @cached_property
    def _writer(self) -> RowWriter:
        kinds = np.array(list(map(_KINDS.get, self.table.column_dtypes())))
        return RowWriter(kinds, *self.punctuation(), self.plan.request.decimals)

    def _cells(self, values: Block, indices: defaultdict[str, int]) -> Block:
        """Values of one type as the writer takes them. `indices` numbers each new text."""
        if values.dtype.hasobject:
            texts, which = distinct(values)
            return np.fromiter(map(indices.__getitem__, texts), np.int64, len(texts))[which]
        if values.dtype.kind == "i":
            return values.astype(np.int64, copy=False)
        if values.dtype.itemsize == 4:
            # The shortest digits of a float32 name another number to a reader of doubles, perhaps
            # one outside the support. Widened first, it is the value that binary formats hold.
            values = values.astype(np.float64)
            if (decimals := self.plan.request.decimals) is not None:
                round_in_place(values, decimals)
        return values.view(np.int64)

    def _listed(self, end: bytes) -> list[bytes]:
        return [*[b","] * (self.table.width - 1), end]


class Json(_Text):
    name = "json"
    media_type = "application/json"
    holds_state = True

    def punctuation(self) -> tuple[bytes, list[bytes]]:
        return (b",", [b""]) if self.table.flat else (b",[", self._listed(b"]"))

    def head(self) -> bytes:
        plan = self.plan
        fields: dict[str, object] = {
            "recipe": plan.recipe,
            "shape": self.table.shape,
            "dtype": self.table.dtype,
            "next_offset": portable_integer(plan.next_offset),
            "exact": plan.exact,
            "portable": plan.portable,
        }
        if plan.columns:
            fields["columns"] = plan.columns
            fields["column_dtypes"] = self.table.column_dtypes()
        if warnings := plan.warnings:
            fields["warnings"] = warnings
        return dump_json(fields)[:-1] + b',"values":['

    def encode(self, block: Block, first: bool) -> Buffer:
        table = self.table
        if table.rows * table.width > _FEW_VALUES or self.plan.request.dtype == "float32":
            return memoryview(super().encode(block, first))[first:]
        plain = block.flags.c_contiguous and not (block.dtype.names or table.text_columns)
        listed = orjson.dumps(block if plain else block.tolist(), None, orjson.OPT_SERIALIZE_NUMPY)
        return listed[1:-1] if first else b"," + listed[1:-1]

    def tail(self) -> bytes:
        if self.plan.request.return_state:
            return b'],"state":' + dump_json(self.plan.state) + b"}"
        return b"]}"


class Ndjson(_Text):
    """A value a line; a row is a list, or an object where its columns have names."""

    name = "ndjson"
    other_suffixes = ("jsonl",)
    media_type = "application/x-ndjson"
    other_media_types = ("application/ndjson", "application/jsonl", "application/jsonlines")

    def row_bytes(self) -> int:
        return super().row_bytes() + sum(len(name) + 3 for name in self.plan.columns or ())

    def row_nanoseconds(self) -> float:
        return super().row_nanoseconds() + sum(map(len, self.plan.columns or ()))

    def punctuation(self) -> tuple[bytes, list[bytes]]:
        if self.table.flat:
            return b"", [b"\n"]
        if not self.plan.columns:
            return b"[", self._listed(b"]\n")
        first, *others = map(self.quote, self.plan.columns)
        return b"{%b:" % first, [*(b",%b:" % key for key in others), b"}\n"]


class Csv(_Text):
    name = "csv"
    media_type = "text/csv; charset=utf-8"
    guard: ClassVar[bool] = True

    def punctuation(self) -> tuple[bytes, list[bytes]]:
        return b"", self._listed(b"\n")

    def quote(self, text: str) -> bytes:
        return csv_cell(text, self.guard)

    def head(self) -> bytes:
        names = self.table.column_names()
        return b",".join(map(self.quote if self.plan.columns else str.encode, names)) + b"\n"


class UnguardedCsv(Csv):
    """For programs, which would take the guard's ' for a part of the text."""

    guard = False
