"""Arrow replies into arrays. Draws that hold text come this way."""

import httpx
import nanoarrow as na
import numpy as np
from nanoarrow.ipc import InputStream

from variate_client.errors import UnexpectedReply
from variate_client.sample import Array

_START, _END = b"\xff\xff\xff\xff", b"\xff\xff\xff\xff\x00\x00\x00\x00"
_FORMATS = {"float64": "g", "float32": "f", "int64": "l", "int32": "i", "object": "u"}

# Each 8 bytes of the longest text cost a pass over the column. Past this, that saves nothing.
_LONGEST_COMPARED = 96
_LOW_BYTES = np.array([2 ** (8 * count) - 1 for count in range(9)], np.uint64)
# Fibonacci hashing: 2^64 over the golden ratio, and the top 16 bits as the slot.
_SCATTER, _SLOT_BITS = np.uint64(0x9E3779B97F4A7C15), 16


def read_arrow(body: bytes, out: Array) -> None:
    """Fills `out`, which has the rows and columns that were asked for."""
    if not body.startswith(_START[: len(body)]):
        raise UnexpectedReply(f"expected an Arrow stream, got {body[:60]!r}")
    if not body.endswith(_END):  # A gateway can end a broken reply as if it were whole.
        raise httpx.ReadError("the reply ended early")
    names = out.dtype.names
    columns = [out[name] for name in names] if names else list(out.reshape(len(out), -1).T)
    filled = 0
    try:
        with InputStream.from_readable(body) as stream:
            batches = na.c_array_stream(stream)
            formats = [child.format for child in batches.get_schema().children]
            if formats != [_FORMATS[column.dtype.name] for column in columns]:
                raise UnexpectedReply(f"the servers disagree on the layout of a row: {formats}")
            for batch in batches:
                start, filled = filled, filled + len(batch)
                if filled > len(out):
                    raise UnexpectedReply(f"asked for {len(out)} rows, and got more")
                for column, child in zip(columns, batch.view().children, strict=True):
                    _, first, *rest = (np.frombuffer(part, np.uint8) for part in child.buffers)
                    column[start:filled] = (
                        texts(first.view("<i4"), rest[0]) if rest else first.view(column.dtype)
                    )
    except RuntimeError as error:  # nanoarrow's own. A cut can fall where it looks like the end.
        raise httpx.ReadError("the reply is damaged") from error
    if filled < len(out):
        raise httpx.ReadError("the reply ended early")


def texts(offsets: Array, data: Array) -> Array:
    """The strings of a column. Draws repeat a few, so each is decoded once and then shared."""
    starts, ends = offsets[:-1].astype(np.intp), offsets[1:]
    rows = np.arange(len(starts))
    twins = _twins(starts, ends - starts, data, rows)
    own, whole = np.flatnonzero(twins == rows), data.tobytes()
    spans = zip(starts[own].tolist(), ends[own].tolist(), strict=True)
    decoded = np.array([whole[start:end].decode() for start, end in spans], object)
    rows[own] = np.arange(len(own))
    return decoded.take(rows.take(twins))


def _twins(starts: Array, lengths: Array, data: Array, rows: Array) -> Array:
    """For each row, a row with the same bytes that is its own twin: itself, if none is found."""
    longest = int(lengths.max(initial=0))
    if longest > _LONGEST_COMPARED:
        return rows.copy()
    padded = np.concatenate([data, np.zeros(longest + 8, np.uint8)])
    # The 8 bytes that start at each position.
    windows: Array = np.ndarray(len(padded) - 7, "<u8", padded, strides=(1,))
    words = [lengths.astype(np.uint64)] + [
        windows[at:][starts] & _LOW_BYTES.take(lengths - at, mode="clip")
        for at in range(0, longest, 8)
    ]
    hashes = np.zeros(len(rows), np.uint64)
    for word in words:
        hashes ^= word
        hashes *= _SCATTER
    slots = (hashes >> np.uint64(64 - _SLOT_BITS)).view(np.int64)
    owners = np.empty(2**_SLOT_BITS, np.intp)
    owners[slots] = rows
    twins = owners.take(slots)
    for word in words:
        np.copyto(twins, rows, where=word.take(twins) != word)
    return twins
