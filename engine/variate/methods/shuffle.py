"""The first k steps of Fisher and Yates' shuffle of 0..size-1, in memory of the order of k."""

import numpy as np

from variate.generators.philox import Philox
from variate.methods.rows import RowSampler
from variate.methods.sampler import Sampler
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.intrinsics import small_int
from variate.numerics.jit import kernel


@kernel
def _pick(uniforms: Floats, size: int, out: Ints) -> None:
    for i in range(out.shape[0]):
        for j in range(out.shape[1]):
            out[i, j] = j + small_int(uniforms[j, i] * (size - j))


@kernel
def _swap_in_full(rows: Ints, pool: Array) -> None:
    """Step j of a row swaps places j and row[j], and leaves in row[j] what is then in place j."""
    for row in rows:
        for place in range(pool.size):
            pool[place] = place
        for j in range(row.size):
            other = np.uint64(row[j])
            row[j], pool[other] = pool[other], pool[j]


@kernel
def _swap_sparsely(rows: Ints, slots: int) -> None:
    """The same, with the places past the row's length kept in a hash table of those touched."""
    length = rows.shape[1]
    pool, keys = np.empty(length + slots, np.int64), np.empty(slots, np.int64)
    for row in rows:
        keys[:] = 0
        for place in range(length):
            pool[place] = place
        for j in range(length):
            other = row[j]
            if other >= length:
                # The places are random, so their low bits need no mixing.
                slot = other & (slots - 1)
                while keys[slot] != 0 and keys[slot] != other:
                    slot = (slot + 1) & (slots - 1)
                if keys[slot] == 0:
                    keys[slot] = pool[length + slot] = other
                other = length + slot
            row[j], pool[other] = pool[other], pool[j]


def _swap(rows: Ints, size: int) -> None:
    # The hash table is at most a quarter full. Both ways give the same values.
    slots = 4 << (rows.shape[1] - 1).bit_length()
    if size <= 4 * slots:
        _swap_in_full(rows, np.empty(size, np.uint32))
    else:
        _swap_sparsely(rows, slots)


def _cost(k: int) -> float:
    """Past the level-2 cache each swap waits for memory."""
    return 10.0 + k * (6.0 if k < 2**16 else 25.0)


class Shuffle(RowSampler):
    """One uniform a step, for a size at which that is fair."""

    dtype = np.dtype(np.int64)

    def __init__(self, size: int, k: int) -> None:
        self._size, self.row_shape, self.uniforms, self.cost = size, (k,), k, _cost(k)

    def transform(self, uniforms: Floats, out: Array) -> None:
        _pick(uniforms, self._size, out)
        _swap(out, self._size)


class WideShuffle(Sampler):
    """`places` draws rows whose element j is uniform in j..size-1."""

    dtype = np.dtype(np.int64)

    def __init__(self, size: int, places: Sampler) -> None:
        self._size, self._places, self.row_shape = size, places, places.row_shape
        self.cost, self.nbytes = 2 * places.cost + _cost(self.row_shape[0]), places.nbytes

    def at(self, source: Philox, rows: Ints, columns: Ints) -> Array:
        out = np.ascontiguousarray(self._places.at(source, rows, columns))
        _swap(out, self._size)
        return out
