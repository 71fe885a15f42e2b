"""Latin hypercubes (McKay, Beckman and Conover, 1979): one row in each of `total` equal strata.

Each dimension orders its strata by a keyed permutation, so any row can be had without the others.
"""

import math

import numpy as np

from variate.designs.design import Design, Dimensions, inside
from variate.designs.permutation import permute
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import bits_of, from_bits, small_int, wrapping_multiply

_BLOCK = 512
_LOW, _BITS_OF_2_TO_52 = 0xFFFFFFFF, 0x433 << 52
_IN_A_RUN = np.empty(0, np.int64)


class LatinHypercube(Design):
    name = "latin_hypercube"
    uses_total = True
    cost = 6.0
    by_dimension = ("_scrambles",)

    def __init__(self, dimensions: Dimensions, total: int) -> None:
        super().__init__(dimensions, total)
        self._total = max(total, 1)
        self._width = math.isqrt(self._total - 1) + 1
        self._scrambles = dimensions.scrambles(2)

    def points(self, start: int, rows: int) -> Floats:
        out = self.dimensions.uniforms(start, rows)
        _stratify(self._scrambles, self._total, self._width, start, _IN_A_RUN, out)
        return out

    def points_at(self, start: int, rows: int, chosen: Ints) -> Floats:
        out = self.dimensions.uniforms_at(chosen + start)
        _stratify(self._scrambles, self._total, self._width, start, chosen, out)
        return out


@inline
def _count(first: int, width: int, x: Ints, y: Ints) -> None:
    """The cells of consecutive numbers, a line of the grid at a time."""
    line, position = divmod(first, width)
    done = 0
    while done < x.size:
        across, up = x[done : done + width - position], y[done : done + width - position]
        for i in range(across.size):
            across[i], up[i] = position + i, line
        done, line, position = done + across.size, line + 1, 0


@inline
def _real(small: int) -> float:
    """For 0 to 2^52 - 1. Unlike `float`, this has a vector form before AVX-512."""
    return from_bits(small | _BITS_OF_2_TO_52) - 2.0**52


@inline
def _find(start: int, chosen: Ints, width: int, x: Ints, y: Ints) -> None:
    """The cells of start + chosen. The quotients are small, so floats give them exactly."""
    line, position = divmod(start, width)
    for i in range(x.size):
        more = small_int(_real(position + chosen[i]) / width)
        x[i], y[i] = position + chosen[i] - (more & _LOW) * (width & _LOW), line + more


@inline
def _shift(x: Ints, y: Ints, total: int, width: int, turn: int, block: Floats) -> None:
    for i in range(block.size):
        stratum = wrapping_multiply(width & _LOW, y[i] & _LOW) + x[i] - turn
        x[i] = stratum + total if stratum < 0 else stratum
    if total <= 2**52:
        for i in range(block.size):
            block[i] = inside((_real(x[i]) + block[i]) / total)
    else:
        for i in range(block.size):
            block[i] = inside((x[i] + block[i]) / total)


@kernel
def _stratify(
    scrambles: Floats, total: int, width: int, start: int, chosen: Ints, out: Floats
) -> None:
    """Move each uniform of `out` into its row's stratum. Rows count from `start`."""
    xs, ys = np.empty(_BLOCK, np.int64), np.empty(_BLOCK, np.int64)
    for j in range(out.shape[0]):
        key, turn = bits_of(scrambles[j, 0]), min(int(scrambles[j, 1] * total), total - 1)
        for first in range(0, out.shape[1], _BLOCK):
            block = out[j, first : first + _BLOCK]
            x, y = xs[: block.size], ys[: block.size]
            if chosen.size:
                _find(start, chosen[first : first + _BLOCK], width, x, y)
            else:
                _count(start + first, width, x, y)
            permute(x, y, total, width, key)
            _shift(x, y, total, width, turn, block)
