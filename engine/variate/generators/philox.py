"""Philox4x32-10 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3").

A uniform is a pure function of a key and an address: row, column, attempt and slot.
docs/reproducibility.md specifies the layout.
"""

import hashlib
import struct

import numpy as np

from variate.numerics.arrays import Floats, Ints, Pointer
from variate.numerics.intrinsics import from_bits, shift_right, short_vector_loop, wrapping_multiply
from variate.numerics.jit import inline, kernel

# The last counter word holds the attempt above the slot.
SLOTS = ATTEMPTS = 2**16

Words = tuple[int, int, int, int]
# The Philox key, then the mask over the low and the high half of the counter.
Key = tuple[int, int, int]

_LOW = 0xFFFFFFFF
_ONE_BITS = 0x3FF0000000000000
_pack_seed = struct.Struct("<QQ").pack
_unpack_key = struct.Struct("<qqq").unpack_from


class Philox:
    """The uniforms of one seed and stream, or of one part of a nested law under them."""

    __slots__ = ("_digest", "key")

    def __init__(self, material: bytes) -> None:
        self._digest = hashlib.sha256(material).digest()
        self.key: Key = _unpack_key(self._digest)

    @classmethod
    def seeded(cls, seed: int, stream: int = 0) -> "Philox":
        return cls(_pack_seed(seed, stream))

    def child(self, label: str) -> "Philox":
        """An independent source for the part of a law that `label` names."""
        return Philox(self._digest + label.encode())

    def uniforms(self, rows: Ints, columns: Ints, slots: int = 1, attempt: int = 0) -> Floats:
        """The first `slots` uniforms at each (row, column), with shape (slots, len(rows))."""
        out = np.empty((slots, len(rows)))
        _fill(self.key, rows, columns, attempt, out)
        return out


@inline
def block(counter: Words, key_low: int, key_high: int) -> Words:
    """The ten rounds. Only the low 32 bits of each word count, in and out."""
    a, b, c, d = counter
    for _ in range(10):
        first = wrapping_multiply(a & _LOW, 0xD2511F53)
        second = wrapping_multiply(c & _LOW, 0xCD9E8D57)
        a, c = shift_right(second, 32) ^ b ^ key_low, shift_right(first, 32) ^ d ^ key_high
        b, d = second, first
        key_low += 0x9E3779B9
        key_high += 0xBB67AE85
    return a, b, c, d


@inline
def _to_uniform(high: int, low: int) -> float:
    """(k + 1/2) / 2^52 for the top 52 bits k: never 0 or 1, and 1 - u is exact."""
    fraction = ((high & _LOW) << 20) | ((low & _LOW) >> 12)
    return from_bits(_ONE_BITS | fraction) - (1.0 - 2.0**-53)


@inline
def _pair_block(key: Key, pair: int, column: int, attempt: int, slot: int) -> Words:
    low, high = pair ^ key[1], (column | (slot << 32) | (attempt << 48)) ^ key[2]
    counter = (low, shift_right(low, 32), high, shift_right(high, 32))
    return block(counter, key[0] & _LOW, shift_right(key[0], 32))


@inline
def uniform_at(key: Key, row: int, column: int, attempt: int, slot: int) -> float:
    """Rows 2j and 2j + 1 take the two halves of one block."""
    a, b, c, d = _pair_block(key, row >> 1, column, attempt, slot)
    odd = row & 1
    return _to_uniform(c if odd else a, d if odd else b)


@inline
def _write_pair(j: int, key: Key, first_pair: int, slot: int, out: Pointer) -> None:
    a, b, c, d = _pair_block(key, first_pair + j, 0, 0, slot)
    out[2 * j] = _to_uniform(a, b)
    out[2 * j + 1] = _to_uniform(c, d)


@inline
def write_run(key: Key, first_pair: int, pairs: int, slot: int, out: Pointer) -> None:
    """The first attempt's uniforms for consecutive pairs of rows, in column 0."""
    short_vector_loop(_write_pair, pairs, (key, first_pair, slot, out))


@kernel
def _fill(key: Key, rows: Ints, columns: Ints, attempt: int, out: Floats) -> None:
    for slot in range(out.shape[0]):
        for i in range(out.shape[1]):
            out[slot, i] = uniform_at(key, rows[i], columns[i], attempt, slot)
