"""Keyed permutations of 0 .. total - 1, of which any entry can be had without the others.

A permutation is a Feistel network on a grid just larger than `total`, repeated until it lands
inside (Black and Rogaway, "Ciphers with arbitrary finite domains", 2002). Callers add a random
rotation, which makes each entry exactly uniform.
"""

import numpy as np

from variate.numerics.arrays import Array, Ints
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import shift_right, wrapping_add, wrapping_multiply

# Each round on a grid with sides s brings two entries a factor of sqrt(s) nearer to independence,
# so small grids get more.
_SMALL, _ROUNDS_IF_SMALL, _ROUNDS = 1024, 24, 6
# Fewer entries than this do not repay a copy in shorter words.
_MANY = 64
_LOW = 0xFFFFFFFF
_GOLDEN = 0x9E3779B97F4A7C15 - 2**64


@inline
def _round(changed: Ints, read: Ints, size: int, key: int) -> None:
    """Add a keyed hash of one coordinate to the other, modulo that one's size."""
    low, high = key & _LOW, shift_right(key, 32)
    for i in range(changed.size):
        mixed = wrapping_multiply((read[i] + low) & _LOW, 0x85EBCA6B) & _LOW
        mixed = wrapping_multiply(mixed ^ (mixed >> 15) ^ high, 0xC2B2AE35) & _LOW
        moved = changed[i] + shift_right(wrapping_multiply(mixed, size & _LOW), 32)
        changed[i] = moved - size if moved >= size else moved


@inline
def _short_round(changed: Array, read: Array, size: int, key: int) -> None:
    """The same for a side of up to 2^16, in 32-bit words, of which a vector holds twice as many."""
    word = np.uint32
    low, high, side = word(key & _LOW), word(shift_right(key, 32)), word(size)
    for i in range(changed.size):
        mixed = word(word(read[i] + low) * word(0x85EBCA6B))
        mixed = word(word(mixed ^ (mixed >> word(15)) ^ high) * word(0xC2B2AE35))
        moved = word(changed[i] + word((np.uint64(mixed) * np.uint64(side)) >> np.uint64(32)))
        changed[i] = min(moved, word(moved - side))


@inline
def _next(key: int) -> int:
    return wrapping_add(wrapping_multiply(key ^ shift_right(key, 29), _GOLDEN), _GOLDEN)


@kernel
def _shuffle(x: Ints, y: Ints, width: int, height: int, key: int, rounds: int) -> None:
    """`rounds` is even."""
    if width > 2**16 or x.size < _MANY:
        for _ in range(rounds):
            key = _next(key)
            _round(x, y, width, key)
            x, y, width, height = y, x, height, width
        return
    short = np.empty((2, x.size), np.uint32)
    across, up = short[0], short[1]
    for i in range(x.size):
        across[i], up[i] = x[i], y[i]
    for _ in range(rounds):
        key = _next(key)
        _short_round(across, up, width, key)
        across, up, width, height = up, across, height, width
    for i in range(x.size):
        x[i], y[i] = across[i], up[i]


@inline
def permute(x: Ints, y: Ints, total: int, width: int, key: int) -> None:
    """Replace each number x + width y by its image. `width` is the root of `total`, rounded up."""
    height = (total - 1) // width + 1
    # The top line of the grid has only so many cells inside.
    last_line = total - width * (height - 1)
    rounds = _ROUNDS_IF_SMALL if total < _SMALL else _ROUNDS
    _shuffle(x, y, width, height, key, rounds)
    outside = 0
    for i in range(x.size):
        outside += (y[i] == height - 1) & (x[i] >= last_line)
    for i in range(x.size if outside else 0):
        # The cycle began inside, so it comes back within the number of cells outside.
        while y[i] == height - 1 and x[i] >= last_line:
            _shuffle(x[i : i + 1], y[i : i + 1], width, height, key, rounds)
