"""Philox4x32-10 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3").

A uniform is a pure function of a key and an address: row, column, attempt and slot.
docs/explanation/reproducibility.md specifies the layout.
"""

import hashlib
import struct

import numpy as np

from variate.numerics.arrays import Floats, Ints, Pointer
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import (
    address_of,
    floats_at,
    from_bits,
    shift_right,
    vector_loop,
    wrapping_multiply,
)

# The last counter word holds the attempt above the slot, in 16 bits each.
ATTEMPTS = 2**16

Words = tuple[int, int, int, int]
# The Philox key, then the mask over the low and the high half of the counter.
Key = tuple[int, int, int]

_FIRST_FACTOR, _SECOND_FACTOR = 0xD2511F53, 0xCD9E8D57
_LOW = 0xFFFFFFFF
_ONE_BITS = 0x3FF0000000000000
_pack_seed = struct.Struct("<QQ").pack
_unpack_key = struct.Struct("<qqq").unpack_from


class Philox:
    """The uniforms of one seed and stream, or of one part of a nested distribution under them."""

    __slots__ = ("_digest", "key")

    def __init__(self, material: bytes) -> None:
        self._digest = hashlib.sha256(material).digest()
        self.key: Key = _unpack_key(self._digest)

    @classmethod
    def seeded(cls, seed: int, stream: int = 0) -> "Philox":
        return cls(_pack_seed(seed, stream))

    def child(self, label: str) -> "Philox":
        """An independent source for the part of a distribution that `label` names."""
        return Philox(self._digest + label.encode())

    def uniforms(self, rows: Ints, columns: Ints, slots: int = 1, attempt: int = 0) -> Floats:
        """The first `slots` uniforms at each (row, column), with shape (slots, len(rows))."""
        out = np.empty((slots, len(rows)))
        _fill(self.key, rows, columns, attempt, out)
        return out


@inline
def block(counter: Words, key_low: int, key_high: int) -> tuple[int, int]:
    """The ten rounds, on the low 32 bits of each word. Output words 0 and 2 are the high halves."""
    a, b, c, d = counter
    for _ in range(9):
        first = wrapping_multiply(a & _LOW, _FIRST_FACTOR)
        second = wrapping_multiply(c & _LOW, _SECOND_FACTOR)
        a, c = shift_right(second, 32) ^ b ^ key_low, shift_right(first, 32) ^ d ^ key_high
        b, d = second, first
        key_low += 0x9E3779B9
        key_high += 0xBB67AE85
    # The last round leaves each product whole, since its halves are two output words in order.
    return (
        wrapping_multiply(c & _LOW, _SECOND_FACTOR) ^ (b << 32) ^ (key_low << 32),
        wrapping_multiply(a & _LOW, _FIRST_FACTOR) ^ (d << 32) ^ (key_high << 32),
    )


@inline
def _to_uniform(word: int) -> float:
    """(k + 1/2) / 2^52 for the top 52 bits k: never 0 or 1, and 1 - u is exact."""
    return from_bits(_ONE_BITS | shift_right(word, 12)) - (1.0 - 2.0**-53)


@inline
def _pair_block(key: Key, pair: int, upper: int, place: int) -> tuple[int, int]:
    """`upper` is pair >> 32. Where that is constant, so is a good part of the first two rounds."""
    high = place ^ key[2]
    counter = (pair ^ key[1], upper ^ shift_right(key[1], 32), high, shift_right(high, 32))
    return block(counter, key[0] & _LOW, shift_right(key[0], 32))


@inline
def uniform_at(key: Key, row: int, column: int, attempt: int, slot: int) -> float:
    """Rows 2j and 2j + 1 take the two halves of one block."""
    even, odd = _pair_block(key, row >> 1, row >> 33, column | (slot << 32) | (attempt << 48))
    return _to_uniform(odd if row & 1 else even)


@inline
def _write_pair(j: int, key: Key, first_pair: int, slot: int, out: Pointer) -> None:
    even, odd = _pair_block(key, first_pair + j, first_pair >> 32, slot << 32)
    out[2 * j], out[2 * j + 1] = _to_uniform(even), _to_uniform(odd)


@inline
def write_run(key: Key, start: int, count: int, slot: int, out: Pointer) -> None:
    """The first attempt's uniforms for consecutive rows, in column 0."""
    done = 0
    while done < count:
        row = start + done
        if row & 1 or done + 1 == count:
            out[done] = uniform_at(key, row, 0, 0, slot)
            done += 1
        else:
            # Each stretch stays below the next carry into the second counter word.
            pairs = min((count - done) >> 1, (_LOW ^ ((row >> 1) & _LOW)) + 1)
            target = floats_at(address_of(out) + 8 * done)
            vector_loop(_write_pair, pairs, (key, row >> 1, slot, target))
            done += 2 * pairs


@inline
def _write_one(
    i: int, key: Key, rows: Pointer, columns: Pointer, attempts: Pointer, slot: int, out: Pointer
) -> None:
    out[i] = uniform_at(key, rows[i], columns[i], attempts[i], slot)


@inline
def write_scattered(
    key: Key,
    rows: Pointer,
    columns: Pointer,
    attempts: Pointer,
    count: int,
    slot: int,
    out: Pointer,
) -> None:
    """One slot's uniforms at any addresses, at twice the cost of a run's."""
    vector_loop(_write_one, count, (key, rows, columns, attempts, slot, out))


@kernel
def _fill(key: Key, rows: Ints, columns: Ints, attempt: int, out: Floats) -> None:
    for slot in range(out.shape[0]):
        for i in range(out.shape[1]):
            out[slot, i] = uniform_at(key, rows[i], columns[i], attempt, slot)
