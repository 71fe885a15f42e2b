"""The Arrow IPC stream: a typed column for each column, and the recipe in the schema."""

import io
from functools import cached_property
from typing import Any

import nanoarrow as na
import numpy as np
from nanoarrow.ipc import StreamWriter

from variate import Plan, Refusal
from variate_service.formats.base import Encoder
from variate_service.formats.table import Block, columns_of
from variate_service.formats.text import dump_json

# Every batch describes every column again, so a very wide table is nearly all overhead.
MAX_COLUMNS = 4096
_COLUMN_NANOSECONDS = 20_000
_TEXT_NANOSECONDS = 50
# A text cell holds the interpreter's lock, so it counts for more than its size in a piece.
_TEXT_CELL_BYTES = 16
_END_OF_STREAM = b"\xff\xff\xff\xff\x00\x00\x00\x00"
_TYPES = {
    "float64": na.float64,
    "float32": na.float32,
    "int64": na.int64,
    "int32": na.int32,
    "text": na.string,
}


class Columnar(Encoder):
    """A format that is made of Arrow's record batches."""

    binary = True

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        if self.table.width > MAX_COLUMNS:
            raise Refusal(
                f"format {self.name} holds at most {MAX_COLUMNS:,} columns, "
                f"not {self.table.width:,}: use npy or raw.",
                "format",
            )
        self.batches = 1 + self.table.rows // self.piece_rows
        self.work += self.batches * self.table.width * _COLUMN_NANOSECONDS

    def row_bytes(self) -> int:
        table = self.table
        return 8 * table.width + table.text_columns * (_TEXT_CELL_BYTES + table.longest_text)

    def row_nanoseconds(self) -> float:
        return self.row_bytes() / 2 + self.table.text_columns * _TEXT_NANOSECONDS

    @cached_property
    def schema(self) -> Any:
        columns = zip(self.table.column_names(), self.table.column_dtypes(), strict=True)
        fields = {name: _TYPES[dtype](nullable=False) for name, dtype in columns}
        metadata = {"variate.recipe": dump_json(self.plan.recipe)}
        return na.c_schema(na.struct(fields, nullable=False)).modify(metadata=metadata)

    def batch(self, block: Block) -> Any:
        children = [
            _strings(column) if column.dtype.hasobject else na.c_array(column)
            for column in columns_of(block)
        ]
        return na.c_array_from_buffers(self.schema, len(block), [None], children=children)


class Arrow(Columnar):
    name = "arrow"
    other_suffixes = ("arrows",)
    media_type = "application/vnd.apache.arrow.stream"

    def head(self) -> bytes:
        empty = na.c_array_stream(na.Array([], self.schema))
        return _message(empty, write_schema=True)

    def encode(self, block: Block, first: bool) -> bytes:
        return _message(self.batch(block), write_schema=False)

    def tail(self) -> bytes:
        return _END_OF_STREAM


def _message(source: Any, *, write_schema: bool) -> bytes:
    sink = io.BytesIO()
    writer = StreamWriter.from_writable(sink)
    writer.write_stream(source, write_schema=write_schema)
    writer.release()
    return sink.getvalue()


def _strings(column: Block) -> Any:
    texts = column.tolist()
    offsets = np.zeros(len(texts) + 1, np.int32)
    # Encoded in one piece, with a NUL after each text to show where it ends.
    marked = "\0".join([*texts, ""]).encode()
    ends = np.flatnonzero(np.frombuffer(marked, np.uint8) == 0)
    if len(ends) == len(texts):
        offsets[1:], data = ends - np.arange(len(ends)), marked.translate(None, b"\0")
    else:  # Some text has a NUL of its own.
        encoded = list(map(str.encode, texts))
        offsets[1:], data = np.cumsum(list(map(len, encoded))), b"".join(encoded)
    return na.c_array_from_buffers(na.string(), len(texts), [None, offsets, data])
