"""Raw little-endian values, and the same behind a NumPy file header."""

import struct

import numpy as np
from numpy.lib import format as npy

from variate import Plan, Refusal
from variate_service.formats.base import Buffer, Encoder
from variate_service.formats.table import Block, matrix_of

# Unless it is told otherwise, numpy.load refuses a longer one.
_NUMPYS_LONGEST_HEADER = 10_000


class _Packed(Encoder):
    binary = True
    holds_text = False

    def row_nanoseconds(self) -> float:
        return self.row_bytes() / 4

    def length(self) -> int:
        return len(self.head()) + self.table.rows * self.row_bytes()


class Raw(_Packed):
    """One type for all values, so that a client needs only the shape and dtype headers."""

    name = "raw"
    other_suffixes = ("bin",)
    media_type = "application/octet-stream"

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        if self.table.mixed:
            try:
                with np.errstate(all="ignore"):
                    plan.request.distribution.output("float64")
            except Refusal:
                raise Refusal(
                    "format raw sends mixed columns as float64, which would round the integers "
                    "of this distribution past 2^53: use npy or arrow.",
                    "format",
                ) from None

    @property
    def dtype(self) -> str:
        return "float64" if self.table.mixed else self.table.dtype

    def row_bytes(self) -> int:
        return self.table.width * (8 if self.dtype.endswith("64") else 4)

    def encode(self, block: Block, first: bool) -> Buffer:
        return _little_endian(matrix_of(block, self.dtype))


class Npy(_Packed):
    """The array that `variate.sample` returns: named columns are the fields of a record."""

    name = "npy"
    media_type = "application/x-npy"

    def row_bytes(self) -> int:
        dtype = self.plan.dtype
        return dtype.itemsize if dtype.names else dtype.itemsize * self.table.width

    @property
    def warnings(self) -> tuple[str, ...]:
        if not self.plan.dtype.names or (size := len(self.head())) <= _NUMPYS_LONGEST_HEADER:
            return self.plan.warnings
        advice = f"load it with numpy.load(file, max_header_size={size})"
        return (*self.plan.warnings, f"this npy has more columns than NumPy expects: {advice}")

    def head(self) -> bytes:
        # NumPy's own header writers are public only for Latin-1 names.
        dtype = self.plan.dtype.newbyteorder("<")
        shape = (self.table.rows,) if dtype.names else tuple(self.plan.shape)
        fields = {"descr": npy.dtype_to_descr(dtype), "fortran_order": False, "shape": shape}
        text = repr(fields).encode()
        version, size = (1, "<H") if text.isascii() and len(text) < 65_000 else (3, "<I")
        magic = npy.magic(version, 0)
        text += b" " * (-(len(magic) + struct.calcsize(size) + len(text) + 1) % 64) + b"\n"
        return magic + struct.pack(size, len(text)) + text

    def encode(self, block: Block, first: bool) -> Buffer:
        return _little_endian(block)


def _little_endian(block: Block) -> Buffer:
    return np.ascontiguousarray(block, block.dtype.newbyteorder("<")).view(np.uint8).ravel().data
