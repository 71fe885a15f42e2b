"""The Arrow IPC stream: a typed column for each column, and the recipe in the schema."""

import io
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
_END_OF_STREAM = b"\xff\xff\xff\xff\x00\x00\x00\x00"
_TYPES = {
    "float64": na.float64,
    "float32": na.float32,
    "int64": na.int64,
    "int32": na.int32,
    "text": na.string,
}


class Arrow(Encoder):
    name = "arrow"
    media_type = "application/vnd.apache.arrow.stream"
    binary = True

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        if self.table.width > MAX_COLUMNS:
            raise Refusal(
                f"format arrow holds at most {MAX_COLUMNS:,} columns, not {self.table.width:,}: "
                "use npy or raw.",
                "format",
            )
        batches = 1 + self.table.rows // self.piece_rows
        self.work += batches * self.table.width * _COLUMN_NANOSECONDS
        self._schema: Any = None

    def row_bytes(self) -> int:
        # Text is handled a cell at a time, so its pieces are smaller.
        cell = 64 if self.table.has_text else 8
        return cell * self.table.width + self.table.text_bytes()

    def row_nanoseconds(self) -> float:
        return self.row_bytes() * (2 if self.table.has_text else 0.5)

    def schema(self) -> Any:
        if self._schema is None:
            columns = zip(self.table.column_names(), self.table.column_dtypes(), strict=True)
            fields = {name: _TYPES[dtype](nullable=False) for name, dtype in columns}
            metadata = {"variate.recipe": dump_json(self.plan.recipe)}
            self._schema = na.c_schema(na.struct(fields, nullable=False)).modify(metadata=metadata)
        return self._schema

    def head(self) -> bytes:
        empty = na.c_array_stream(na.Array([], self.schema()))
        return _message(empty, write_schema=True)

    def encode(self, block: Block, first: bool) -> bytes:
        children = [
            _strings(column) if column.dtype.hasobject else na.c_array(column)
            for column in columns_of(block)
        ]
        batch = na.c_array_from_buffers(self.schema(), len(block), [None], children=children)
        return _message(batch, write_schema=False)

    def tail(self) -> bytes:
        return _END_OF_STREAM


def _message(source: Any, *, write_schema: bool) -> bytes:
    sink = io.BytesIO()
    writer = StreamWriter.from_writable(sink)
    writer.write_stream(source, write_schema=write_schema)
    writer.release()
    return sink.getvalue()


def _strings(column: Block) -> Any:
    texts = list(map(str.encode, column.tolist()))
    offsets = np.zeros(len(texts) + 1, np.int32)
    np.cumsum(np.fromiter(map(len, texts), np.int32, len(texts)), out=offsets[1:])
    return na.c_array_from_buffers(na.string(), len(texts), [None, offsets, b"".join(texts)])
