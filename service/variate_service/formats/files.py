"""Parquet and the Arrow file, which end in an index of their parts. pyarrow writes both.

It is imported when a reply is first written, which is never on the event loop.
"""

import io
from abc import abstractmethod
from functools import cache
from importlib import metadata
from typing import Any

from variate import Plan
from variate_service.formats.arrow import Columnar
from variate_service.formats.table import Block

# Large enough for readers to scan quickly, and small enough to hold for each download.
ROW_GROUP_BYTES = 8 * 2**20
# What the writer keeps, until the end, about one column of one row group.
_INDEX_ENTRY_BYTES = 2048
_OPENING_NANOSECONDS = 1e6


class _Sink(io.RawIOBase):
    """Keeps what is written until it is taken."""

    def __init__(self) -> None:
        self._parts: list[Any] = []

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        self._parts.append(data)
        return len(data)

    def take(self) -> bytes:
        parts, self._parts = self._parts, []
        return b"".join(parts)


class _File(Columnar):
    """`head` opens a new writer, which `tail` closes."""

    starts_anywhere = False

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        self.work += _OPENING_NANOSECONDS

    @classmethod
    @cache
    def written_by(cls) -> str:
        return f"pyarrow {metadata.version('pyarrow')}"

    @abstractmethod
    def open(self, sink: _Sink, schema: Any) -> Any:
        """pyarrow's writer."""

    def write(self, batch: Any) -> None:
        self._writer.write_batch(batch)

    def head(self) -> bytes:
        import pyarrow as pa

        self._sink = _Sink()
        self._writer = self.open(self._sink, pa.schema(self.schema))
        return self._sink.take()

    def encode(self, block: Block, first: bool) -> bytes:
        import pyarrow as pa

        self.write(pa.record_batch(self.batch(block)))
        return self._sink.take()

    def tail(self) -> bytes:
        self._writer.close()
        return self._sink.take()


class ArrowFile(_File):
    name = "arrow_file"
    other_suffixes = ("feather",)
    media_type = "application/vnd.apache.arrow.file"

    def open(self, sink: _Sink, schema: Any) -> Any:
        import pyarrow as pa

        return pa.ipc.new_file(sink, schema)


class Parquet(_File):
    name = "parquet"
    media_type = "application/vnd.apache.parquet"
    other_media_types = ("application/x-parquet",)

    def row_nanoseconds(self) -> float:
        return super().row_nanoseconds() + 2 * self.row_bytes()

    def memory(self) -> int:
        size = self.table.rows * self.row_bytes()
        index = (1 + size // ROW_GROUP_BYTES) * self.table.width * _INDEX_ENTRY_BYTES
        return super().memory() + 4 * min(size, ROW_GROUP_BYTES) + index

    def open(self, sink: _Sink, schema: Any) -> Any:
        import pyarrow as pa
        from pyarrow.parquet import ParquetWriter

        self._group: list[Any] = []
        self._group_bytes = 0
        # Reals seldom repeat, so building a dictionary of them would be wasted.
        repeating = [field.name for field in schema if not pa.types.is_floating(field.type)]
        # pyarrow's own allocator would keep what a download has freed.
        pool = pa.system_memory_pool()
        return ParquetWriter(sink, schema, use_dictionary=repeating, memory_pool=pool)

    def write(self, batch: Any) -> None:
        self._group.append(batch)
        self._group_bytes += batch.get_total_buffer_size()
        if self._group_bytes >= ROW_GROUP_BYTES:
            self._write_group()

    def tail(self) -> bytes:
        if self._group:
            self._write_group()
        return super().tail()

    def _write_group(self) -> None:
        import pyarrow as pa

        table = pa.Table.from_batches(self._group)
        self._writer.write_table(table, row_group_size=len(table))
        self._group, self._group_bytes = [], 0
