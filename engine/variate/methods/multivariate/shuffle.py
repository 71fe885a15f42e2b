"""The first k steps of Fisher and Yates' shuffle of 0..size-1, in memory of the order of k."""

import numpy as np

from variate.methods.core.rows import RowSampler
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import small_int

# Up to this size one uniform gives each position its share to within 4e-9 of it.
NARROW = 2**24
# A larger size takes digits from several uniforms: few from each, since some have only 31 bits.
_DIGIT_BITS, _SPARE_BITS = 24, 28
_DIGIT_MASK = (1 << _DIGIT_BITS) - 1


@inline
def _scale(digit: int, count: int, carried: int) -> int:
    """(digit count + carried) >> _DIGIT_BITS, without overflow."""
    low = digit * (count & _DIGIT_MASK) + (carried & _DIGIT_MASK)
    return digit * (count >> _DIGIT_BITS) + (carried >> _DIGIT_BITS) + (low >> _DIGIT_BITS)


@kernel
def _pick(uniforms: Floats, size: int, out: Ints) -> None:
    """For step j, a position in j..size-1."""
    digits = len(uniforms) // out.shape[1]
    for i in range(out.shape[0]):
        if digits == 1:
            for j in range(out.shape[1]):
                out[i, j] = j + small_int(uniforms[j, i] * (size - j))
            continue
        for j in range(out.shape[1]):
            step = 0
            for slot in range((j + 1) * digits - 1, j * digits - 1, -1):
                step = _scale(small_int(uniforms[slot, i] * (_DIGIT_MASK + 1)), size - j, step)
            out[i, j] = j + step


@kernel
def _swap_in_full(rows: Ints, pool: Array) -> None:
    """Step j of a row swaps positions j and row[j], and leaves in row[j] what is then at j."""
    for row in rows:
        for position in range(pool.size):
            pool[position] = position
        for j in range(row.size):
            other = np.uint64(row[j])
            row[j], pool[other] = pool[other], pool[j]


@kernel
def _swap_sparsely(rows: Ints, slots: int) -> None:
    """The same, with the positions past the row's length kept in a hash table of those touched."""
    length = rows.shape[1]
    pool, keys = np.empty(length + slots, np.int64), np.empty(slots, np.int64)
    for row in rows:
        keys[:] = 0
        for position in range(length):
            pool[position] = position
        for j in range(length):
            other = row[j]
            if other >= length:
                # The positions are random, so their low bits need no mixing.
                slot = other & (slots - 1)
                while keys[slot] != 0 and keys[slot] != other:
                    slot = (slot + 1) & (slots - 1)
                if keys[slot] == 0:
                    keys[slot] = pool[length + slot] = other
                other = length + slot
            row[j], pool[other] = pool[other], pool[j]


class Shuffle(RowSampler):
    dtype = np.dtype(np.int64)

    def __init__(self, size: int, k: int) -> None:
        digits = 1 if size <= NARROW else -(-(size.bit_length() + _SPARE_BITS) // _DIGIT_BITS)
        self._size, self.row_shape, self.uniforms = size, (k,), k * digits
        # Past the level-2 cache each swap waits for memory.
        self.cost = 10.0 + k * (3.0 * digits + (3.0 if k < 2**16 else 20.0))

    def transform(self, uniforms: Floats, out: Array) -> None:
        _pick(uniforms, self._size, out)
        # The hash table is at most a quarter full. Both ways give the same values.
        slots = 4 << (out.shape[1] - 1).bit_length()
        if self._size <= 4 * slots:
            _swap_in_full(out, np.empty(self._size, np.uint32))
        else:
            _swap_sparsely(out, slots)
