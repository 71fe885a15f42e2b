"""ARS-7 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3").

Seven rounds of AES on the counter, with round keys that step by a constant. This module has the
rounds by table, for any CPU. `aes_instructions` has the same bits, many times faster.
"""

from typing import Any

import numpy as np

from variate.generators import aes_instructions
from variate.generators.aes_instructions import KEY_STEPS, ROUNDS
from variate.generators.source import PAIRS, SCATTERED, Source, high_half, to_uniform
from variate.numerics.arrays import Ints, Pointer
from variate.numerics.jit.compiler import callback, inline
from variate.numerics.jit.intrinsics import wrapping_add


class Ars(Source):
    __slots__ = ()

    @staticmethod
    def compile() -> tuple[Any, Any]:
        compiled = map(aes_instructions.compile_loops, aes_instructions.usable())
        sound = (loops for loops in compiled if aes_instructions.is_consistent(loops[0]))
        return next(sound, None) or compile_by_table()


def compile_by_table() -> tuple[Any, Any]:
    return callback(_pairs, PAIRS), callback(_scattered, SCATTERED)


def _double(byte: int) -> int:
    """Times x, in AES's field of 256 elements."""
    return byte << 1 ^ (0x11B if byte & 0x80 else 0)


def _substitution() -> list[int]:
    """The S-box of FIPS 197: the inverse in that field, then an affine map."""
    powers = [1]
    while len(powers) < 255:
        powers.append(powers[-1] ^ _double(powers[-1]))
    inverses = {0: 0} | {power: powers[-i] for i, power in enumerate(powers)}
    spread = (b ^ b << 1 ^ b << 2 ^ b << 3 ^ b << 4 for _, b in sorted(inverses.items()))
    return [(bits ^ bits >> 8 ^ 0x63) & 0xFF for bits in spread]


def _tables() -> Ints:
    """What a byte in each row adds to its column: in an inner round, then in the last."""
    box = _substitution()
    mixed = np.array([_double(s) | s << 8 | s << 16 | (_double(s) ^ s) << 24 for s in box])
    firsts = np.stack([mixed, np.array(box)]).astype(np.int64)[:, None]
    shifts = np.arange(0, 32, 8)[:, None]
    return (firsts << shifts | firsts >> 32 - shifts) & 0xFFFFFFFF


_TABLES = _tables()


@inline
def _column(last: int, a: int, b: int, c: int, d: int) -> int:
    """A new column, which takes row 0 from column `a`, row 1 from `b`, and so on."""
    upper = _TABLES[last, 0, a & 0xFF] ^ _TABLES[last, 1, b >> 8 & 0xFF]
    return int(upper ^ _TABLES[last, 2, c >> 16 & 0xFF] ^ _TABLES[last, 3, d >> 24 & 0xFF])


@inline
def block(low: int, high: int, key_low: int, key_high: int, rounds: int) -> tuple[int, int]:
    """The counter, the key and the result are each two little-endian halves."""
    low, high = low ^ key_low, high ^ key_high
    for left in range(rounds, 0, -1):
        key_low = wrapping_add(key_low, KEY_STEPS[0])
        key_high = wrapping_add(key_high, KEY_STEPS[1])
        a, b, c, d, last = low, low >> 32, high, high >> 32, int(left == 1)
        low = (_column(last, a, b, c, d) | _column(last, b, c, d, a) << 32) ^ key_low
        high = (_column(last, c, d, a, b) | _column(last, d, a, b, c) << 32) ^ key_high
    return low, high


def _pairs(k0: int, k1: int, k2: int, first: int, pairs: int, slot: int, out: Pointer) -> None:
    for j in range(pairs):
        even, odd = block(first + j, high_half(0, 0, slot) ^ k2, k0, k1, ROUNDS)
        out[2 * j], out[2 * j + 1] = to_uniform(even), to_uniform(odd)


def _scattered(
    k0: int,
    k1: int,
    k2: int,
    rows: Pointer,
    columns: Pointer,
    attempts: Pointer,
    count: int,
    slot: int,
    out: Pointer,
) -> None:
    for i in range(count):
        high = high_half(columns[i], attempts[i], slot) ^ k2
        even, odd = block(rows[i] >> 1, high, k0, k1, ROUNDS)
        out[i] = to_uniform(odd if rows[i] & 1 else even)
