"""Our reconstruction of the Uniform Fractional Part Generator, whose recurrence is unpublished.

What is known of it: two seed values, fractional parts of sums, a small table used as in the alias
method, and two outputs a step. Here x and y are 64-bit fractions, so a sum wraps to its fractional
part. A step adds 1 / golden ratio to a clock w, and w to x. Then, twice over, x takes in y and y
takes in x. To take in v is to add frac(64 v) and an entry from column floor(64 v) of the table: the
column's own if frac(64 v) is below its cutoff, and else its alias. The outputs are x and y.

Each addition can be undone and the clock has period 2^64, so every state lies on a cycle of at
least 2^64 steps.
"""

import hashlib
import struct
from typing import Self

import numpy as np

from variate.generators.sequential import Facts, Sequential
from variate.numerics.arrays import Floats, Ints
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import shift_right, wrapping_add

_TICK = 0x9E3779B97F4A7C15 - 2**64
_COLUMN_BITS = 6
# The cutoff, own entry and alias of each column: arbitrary fractions, so they come from a hash.
_TABLE = np.frombuffer(hashlib.shake_256(b"ufpg").digest(24 << _COLUMN_BITS), "<i8").astype(
    np.int64
)


class Ufpg(Sequential):
    """The words are x, y and w, each low word first, then 1 if y is yet to be delivered."""

    name = "ufpg"
    facts = Facts(
        "Our reconstruction of the Uniform Fractional Part Generator, from a survey's description.",
        period="at least 2^65",
        bits=53,
        warning="It is not the original, whose recurrence is unpublished, and it has had far less "
        "study than the other generators.",
    )
    size = 7
    cost = 12.0

    @classmethod
    def seeded(cls, seed: int, stream: int) -> Self:
        digest = hashlib.sha256(b"ufpg" + struct.pack("<QQ", seed, stream)).digest()
        return cls(np.array([*struct.unpack_from("<4I", digest), 0, 0, 0]))

    @classmethod
    def restored(cls, words: Ints) -> Self:
        if words[6] > 1:
            raise cls.degenerate(f"its last word must be 0 or 1, got {words[6]}")
        return cls(words)

    def fill(self, out: Floats) -> None:
        _run(self.words, _TABLE, out)


@inline
def _take_in(total: int, v: int, table: Ints) -> int:
    column, rest = 3 * shift_right(v, 64 - _COLUMN_BITS), v << _COLUMN_BITS
    # The fractions are unsigned, so they are compared by their upper 63 bits.
    aliased = shift_right(rest, 1) >= shift_right(table[column], 1)
    return wrapping_add(wrapping_add(total, rest), table[column + 1 + aliased])


@kernel
def _run(words: Ints, table: Ints, out: Floats) -> None:
    x, y, w = words[0] | words[1] << 32, words[2] | words[3] << 32, words[4] | words[5] << 32
    held = words[6]
    for i in range(out.size):
        if not held:
            w = wrapping_add(w, _TICK)
            x = wrapping_add(x, w)
            for _ in range(2):
                x = _take_in(x, y, table)
                y = _take_in(y, x, table)
        out[i] = shift_right(y if held else x, 11) * 2.0**-53
        held ^= 1
    for index, fraction in enumerate((x, y, w)):
        words[2 * index], words[2 * index + 1] = fraction & 0xFFFFFFFF, shift_right(fraction, 32)
    words[6] = held
