"""Finds the repeats among drawn texts, so that each is encoded once."""

import numpy as np

from variate.numerics.arrays import Array, Ints
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import shift_right, wrapping_multiply

# 2^64 over the golden ratio, which spreads neighbouring keys over the table.
_SPREAD = 0x9E3779B97F4A7C15 - 2**64


def distinct(objects: Array) -> tuple[Array, Ints]:
    """Each object once, and for each entry of the flattened array its index among those.

    They are told apart by identity, which is ten times quicker than by equality. Draws from one
    table share its objects.
    """
    flat = objects.ravel()
    identities = np.frombuffer(flat.tobytes(), np.intp).astype(np.int64)
    bits = len(flat).bit_length() + 1
    firsts, indices = np.empty(len(flat), np.int64), np.empty(len(flat), np.int64)
    count = _number(identities, bits, np.zeros(2**bits, np.int32), firsts, indices)
    return flat[firsts[:count]], indices


@kernel
def _number(keys: Ints, bits: int, table: Array, firsts: Ints, indices: Ints) -> int:
    """`table` is a hash table of 2^bits entries: 0, or one more than a key's index."""
    count = 0
    for i in range(keys.size):
        slot = shift_right(wrapping_multiply(keys[i], _SPREAD), 64 - bits)
        while table[slot] and keys[firsts[table[slot] - 1]] != keys[i]:
            slot = (slot + 1) & (table.size - 1)
        if not table[slot]:
            firsts[count] = i
            count += 1
            table[slot] = count
        indices[i] = table[slot] - 1
    return count
