"""Replies into arrays."""

import ast
from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import Any, Self

import httpx
import numpy as np
from numpy.lib import format as npy

from variate_client.errors import UnexpectedReply
from variate_client.request import Document
from variate_client.sample import Array

_NPY_MAGIC = b"\x93NUMPY"
_DTYPES = {"float64": "<f8", "float32": "<f4", "int64": "<i8", "int32": "<i4", "text": "O"}


@dataclass(frozen=True)
class Layout:
    """What one row of a draw looks like."""

    dtype: np.dtype[Any]
    row_shape: tuple[int, ...]

    @classmethod
    def of_reply(cls, reply: Document) -> Self:
        if "columns" in reply:
            types = [_DTYPES[name] for name in reply["column_dtypes"]]
            return cls(np.dtype({"names": reply["columns"], "formats": types}), ())
        return cls(np.dtype(_DTYPES[reply["dtype"]]), tuple(reply["shape"][1:]))

    @property
    def width(self) -> int:
        return len(self.dtype.names) if self.dtype.names else int(np.prod(self.row_shape))

    @property
    def row_bytes(self) -> int:
        return self.dtype.itemsize * int(np.prod(self.row_shape))

    def empty(self, rows: int) -> Array:
        # For records that hold objects, `zeros` is many times faster than `empty`.
        allocate = np.zeros if self.dtype.hasobject else np.empty
        return allocate((rows, *self.row_shape), self.dtype)

    def array(self, values: list[Any]) -> Array:
        """The `values` of a JSON reply, whose numbers all read back exactly."""
        return np.array(list(map(tuple, values)) if self.dtype.names else values, self.dtype)


class NpyReader:
    """Reads an npy reply straight into its place, and knows how far it got if the reply breaks."""

    def __init__(self, layout: Layout, pieces: AsyncIterator[bytes], first: bytes) -> None:
        self.layout = layout
        self._pieces = pieces
        self._first = first

    @classmethod
    async def open(cls, response: httpx.Response, rows: int) -> Self:
        """Reads the header of a reply that should have this many rows."""
        pieces, head = response.aiter_bytes(), bytearray()

        async def take(size: int) -> bytes:
            while len(head) < size:
                head.extend(await _next(pieces))
            taken = bytes(head[:size])
            del head[:size]
            return taken

        magic = await take(8)
        if not magic.startswith(_NPY_MAGIC):
            raise UnexpectedReply(
                f"{response.url.path} sent no npy array, but {magic + head[:52]!r}"
            )
        size = int.from_bytes(await take(2 if magic[6] == 1 else 4), "little")
        header = ast.literal_eval((await take(size)).decode())
        if header["shape"][0] != rows:
            raise UnexpectedReply(f"asked for {rows} rows, and got {header['shape'][0]}")
        layout = Layout(npy.descr_to_dtype(header["descr"]), header["shape"][1:])
        if layout.dtype.hasobject:  # Its bytes would be taken for pointers.
            raise UnexpectedReply("an npy reply may hold only numbers")
        return cls(layout, pieces, bytes(head))

    async def fill(self, out: Array) -> AsyncIterator[int]:
        """Yields the number of rows that each piece of the reply completes."""
        if self.layout != Layout(out.dtype, out.shape[1:]):
            raise UnexpectedReply(f"the servers disagree on the layout of a row: {self.layout}")
        space = out.reshape(-1).view(np.uint8)
        size, filled, piece = self.layout.row_bytes, 0, self._first
        while True:
            end = filled + len(piece)
            if end > len(space):
                raise UnexpectedReply("an npy reply is longer than its header says")
            space[filled:end] = np.frombuffer(piece, np.uint8)
            yield end // size - filled // size
            if end == len(space):
                await anext(self._pieces, None)  # Read to its end, the connection can be reused.
                return
            filled, piece = end, await _next(self._pieces)


async def _next(pieces: AsyncIterator[bytes]) -> bytes:
    piece = await anext(pieces, None)
    if piece is None:  # A gateway can end a broken reply as if it were whole.
        raise httpx.ReadError("the reply ended early")
    return piece
