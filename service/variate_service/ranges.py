"""Ranges of a reply's bytes: which ones are asked for, and which rows hold them."""

import re
import threading
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cachetools import LRUCache

from variate.runtime.budget import checkpoint
from variate_service.formats import Encoder
from variate_service.formats.base import Piece
from variate_service.problems import HttpProblem

_ONE_RANGE = re.compile(rb"bytes *= *(\d{0,40}) *- *(\d{0,40})", re.IGNORECASE)
# The starts of pieces that are remembered, over all replies. Each takes some 80 bytes.
_REMEMBERED_STARTS = 100_000


class Index(NamedTuple):
    """A reply's length. Writing can start afresh at each of `rows`, at that entry of `starts`."""

    length: int
    rows: Sequence[int]
    starts: Sequence[int]

    def rows_for(self, wanted: range, total: int) -> tuple[range, int]:
        """The rows that hold these bytes, and where the first begins. Row 0 has the head too."""
        first, past = bisect_right(self.starts, wanted.start), bisect_left(self.starts, wanted.stop)
        stop = self.rows[past] if past < len(self.rows) else total
        if not first:
            return range(stop), 0
        return range(self.rows[first - 1], stop), self.starts[first - 1]


class Indexes:
    """Those of recent replies, by ETag. Any replica can make one again."""

    def __init__(self) -> None:
        self._known = LRUCache[bytes, Index](_REMEMBERED_STARTS, lambda index: len(index.rows) + 4)
        self._lock = threading.Lock()

    def find(self, etag: bytes, encoder: Encoder) -> Index | None:
        """The index, if it is known without drawing."""
        if (length := encoder.length()) is not None:
            rows, size = encoder.table.rows, encoder.row_bytes()
            return Index(length, range(1, rows), range(length - (rows - 1) * size, length, size))
        with self._lock:
            return self._known.get(etag)

    def measure(self, etag: bytes, encoder: Encoder) -> Index:
        """Writes the whole reply, and keeps none of it."""
        rows, starts, row, length = [], [], 0, 0
        for piece in encoder.pieces():
            if row and piece.rows and encoder.starts_anywhere:
                rows.append(row)
                starts.append(length)
            row, length = row + piece.rows, length + len(piece.data)
            checkpoint()
        index = Index(length, rows, starts)
        if len(rows) < _REMEMBERED_STARTS // 2:
            with self._lock:
                self._known[etag] = index
        return index


def wanted_bytes(header: bytes, length: int) -> range | None:
    """None for several ranges or a malformed one, which get the whole reply, as RFC 9110 allows."""
    found = _ONE_RANGE.fullmatch(header.strip())
    if not found or not any(found.groups()):
        return None
    first, last = (int(digits) if digits else None for digits in found.groups())
    if first is None:
        wanted = range(max(length - (last or 0), 0), length)
    elif last is not None and last < first:
        return None
    else:
        wanted = range(first, length if last is None else min(last + 1, length))
    if not wanted:
        detail = f"Range asks for none of this reply's {length:,} bytes."
        raise HttpProblem(416, detail, headers=[(b"content-range", b"bytes */%d" % length)])
    return wanted


def cut(pieces: Iterator[Piece], at: int, wanted: range) -> Iterator[Piece]:
    """The `wanted` bytes of a reply, from pieces that begin at byte `at`."""
    for data, rows, _ in pieces:
        kept = memoryview(data)[max(wanted.start - at, 0) : wanted.stop - at]
        at += len(data)
        yield Piece(kept, rows, final=at >= wanted.stop)
