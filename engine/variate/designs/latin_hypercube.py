"""Latin hypercubes (McKay, Beckman and Conover, 1979): one row in each of `total` equal strata.

Each dimension orders its strata by a keyed permutation, so any row can be had without the others.
The permutation is a Feistel network on a grid just larger than `total`, repeated until it lands
inside (Black and Rogaway, "Ciphers with arbitrary finite domains", 2002). A random rotation after
it makes each row's stratum exactly uniform.
"""

import math

import numpy as np

from variate.designs.design import Design, Dimensions, inside
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import bits_of, shift_right, wrapping_add, wrapping_multiply

# Each round on a grid with sides s brings two rows a factor of sqrt(s) nearer to independence, so
# small grids get more.
_SMALL, _ROUNDS_IF_SMALL, _ROUNDS = 1024, 24, 6
_BLOCK = 512
_LOW = 0xFFFFFFFF
_GOLDEN = 0x9E3779B97F4A7C15 - 2**64


class LatinHypercube(Design):
    name = "latin_hypercube"
    uses_total = True
    cost = 6.0

    def __init__(self, dimensions: Dimensions, total: int) -> None:
        super().__init__(dimensions, total)
        self._total = max(total, 1)
        self._width = math.isqrt(self._total - 1) + 1
        self._scrambles = dimensions.scrambles(2)

    def points(self, start: int, rows: int) -> Floats:
        out = self.dimensions.uniforms(start, rows)
        _stratify(self._scrambles, self._total, self._width, start, out)
        return out


@inline
def _round(changed: Ints, read: Ints, size: int, key: int) -> None:
    """Add a keyed hash of one coordinate to the other, modulo that one's size."""
    low, high = key & _LOW, shift_right(key, 32)
    for i in range(changed.size):
        mixed = wrapping_multiply((read[i] + low) & _LOW, 0x85EBCA6B) & _LOW
        mixed = wrapping_multiply(mixed ^ (mixed >> 15) ^ high, 0xC2B2AE35) & _LOW
        moved = changed[i] + shift_right(wrapping_multiply(mixed, size & _LOW), 32)
        changed[i] = moved - size if moved >= size else moved


@kernel
def _shuffle(x: Ints, y: Ints, width: int, height: int, key: int, rounds: int) -> None:
    for _ in range(rounds):
        key = wrapping_add(wrapping_multiply(key ^ shift_right(key, 29), _GOLDEN), _GOLDEN)
        _round(x, y, width, key)
        x, y, width, height = y, x, height, width


@kernel
def _stratify(scrambles: Floats, total: int, width: int, start: int, out: Floats) -> None:
    """Move each uniform of `out` into its row's stratum."""
    height = (total - 1) // width + 1
    # The top line of the grid has only so many cells inside.
    last_line = total - width * (height - 1)
    rounds = _ROUNDS_IF_SMALL if total < _SMALL else _ROUNDS
    xs, ys = np.empty(_BLOCK, np.int64), np.empty(_BLOCK, np.int64)
    for j in range(out.shape[0]):
        key, turn = bits_of(scrambles[j, 0]), min(int(scrambles[j, 1] * total), total - 1)
        for first in range(0, out.shape[1], _BLOCK):
            block = out[j, first : first + _BLOCK]
            x, y = xs[: block.size], ys[: block.size]
            line, place = divmod(start + first, width)
            for i in range(block.size):
                x[i], y[i] = place, line
                line, place = (line + 1, 0) if place + 1 == width else (line, place + 1)
            _shuffle(x, y, width, height, key, rounds)
            for i in range(block.size):
                # The cycle began inside, so it comes back within the number of cells outside.
                while y[i] == height - 1 and x[i] >= last_line:
                    _shuffle(x[i : i + 1], y[i : i + 1], width, height, key, rounds)
            for i in range(block.size):
                stratum = x[i] + width * y[i] - turn
                block[i] = inside(
                    ((stratum + total if stratum < 0 else stratum) + block[i]) / total
                )
