"""Sobol's sequence in Gray-code order, with Joe and Kuo's direction numbers.

It is scrambled by a random triangular matrix and a digital shift (Matousek, "On the L2-discrepancy
for anchored boxes", 1998). That gives the variance of Owen's scrambling, and is applied once, to
the direction numbers.
"""

import functools
from importlib import resources

import numpy as np

from variate.designs.design import Design, Dimensions
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import bits_of, from_bits, lowest_set_bit
from variate.runtime.budget import checkpoint

# The binary digits of a coordinate and of an index.
_DIGITS, _INDEX_BITS = 52, 63
_ONE_BITS = 0x3FF0000000000000
# Scrambling takes about 4 microseconds a dimension.
_QUICK_DIMENSIONS = 256


@functools.cache
def direction_numbers() -> Ints:
    """For each dimension and each bit of the index, the first 52 digits of a fraction."""
    checkpoint(slow=True)
    text = (resources.files("variate.designs") / "joe_kuo.txt").read_text("ascii")
    rows = [[1 << _DIGITS >> (bit + 1) for bit in range(_INDEX_BITS)]]
    for line in text.splitlines():
        if line.startswith("#"):
            continue
        polynomial, *initial = map(int, line.split())
        row, degree = [m << (_DIGITS - 1 - bit) for bit, m in enumerate(initial)], len(initial)
        lags = [lag for lag in range(1, degree + 1) if polynomial >> (degree - lag) & 1]
        while len(row) < _INDEX_BITS:
            number = row[-degree] >> degree
            for lag in lags:
                number ^= row[-lag]
            row.append(number)
        rows.append(row)
    return np.array(rows)


class Sobol(Design):
    name = "sobol"
    # As far as these direction numbers have Sobol's property A.
    most_dimensions = 1111
    by_dimension = ("_numbers",)

    def __init__(self, dimensions: Dimensions, total: int) -> None:
        super().__init__(dimensions, total)
        if dimensions.count > _QUICK_DIMENSIONS:
            checkpoint(slow=True)
        self._numbers = _scramble(direction_numbers(), dimensions.scrambles(_DIGITS + 1))

    def points(self, start: int, rows: int) -> Floats:
        out = np.empty((self.dimensions.count, rows))
        _walk(self._numbers, start, out)
        return out


@inline
def _digits(u: float) -> int:
    """The 52 random bits of a uniform."""
    return bits_of(u + (1.0 - 2.0**-53)) ^ _ONE_BITS


@kernel
def _scramble(numbers: Ints, scrambles: Floats) -> Ints:
    """Each row holds a dimension's scrambled direction numbers, and then its shift."""
    out = np.zeros((scrambles.shape[0], _INDEX_BITS + 1), np.int64)
    for j in range(out.shape[0]):
        for digit in range(_DIGITS):
            # A digit keeps its position and flips a random set of the less significant ones.
            effect = 1 << digit | _digits(scrambles[j, digit]) >> (_DIGITS - digit)
            for bit in range(_INDEX_BITS):
                out[j, bit] ^= effect & -(numbers[j, bit] >> digit & 1)
        out[j, _INDEX_BITS] = _digits(scrambles[j, _DIGITS])
    return out


@kernel
def _walk(numbers: Ints, start: int, out: Floats) -> None:
    for j in range(out.shape[0]):
        own, row = numbers[j], out[j]
        point, gray = own[_INDEX_BITS], start ^ (start >> 1)
        while gray:
            point ^= own[lowest_set_bit(gray)]
            gray &= gray - 1
        for i in range(row.size):
            row[i] = from_bits(_ONE_BITS | point) - (1.0 - 2.0**-53)
            point ^= own[lowest_set_bit(start + i + 1) & 63]
