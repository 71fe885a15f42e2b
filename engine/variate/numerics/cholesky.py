"""A pivoted Cholesky factor, and products with it, in a fixed order of operations."""

import numpy as np

from variate.numerics.arrays import Floats, Pointer
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import floats_at, fma, sqrt
from variate.runtime.budget import checkpoint

# How far a correlation may be from that of the factor. It forgives a singular matrix that was
# computed in floats or printed to 12 digits, and no sample could reveal it.
TOLERANCE = 1e-10
# What rounding can leave on the diagonal, for each column eliminated.
_NOISE = 2.0**-51
# A matrix of up to this many rows is factored within a millisecond.
_QUICK_SIZE = 128
# Columns of a product are taken this many at a time, to stay in the cache.
_BLOCK = 512


@kernel
def _eliminate(rest: Floats, columns: Floats) -> int:
    """Move columns out of `rest`, the largest diagonal first, and return how many there were."""
    size = rest.shape[0]
    for rank in range(size):
        pivot = 0
        for i in range(size):
            pivot = i if rest[i, i] > rest[pivot, pivot] else pivot
        top, column = rest[pivot, pivot], columns[rank]
        # A tiny pivot beside a larger entry is noise, which dividing by it would magnify.
        if top <= _NOISE * (rank + 1) or (top <= TOLERANCE and np.abs(rest[pivot]).max() > top):
            return rank
        for i in range(size):
            column[i] = rest[pivot, i] / sqrt(top)
        for i in range(size):
            row, share = rest[i], -column[i]
            for j in range(size if share != 0.0 else 0):
                row[j] = fma(share, column[j], row[j])
        for i in range(size):
            rest[pivot, i] = rest[i, pivot] = 0.0
    return int(size)


def pivoted_cholesky(correlation: Floats) -> Floats | None:
    """F of shape (k, rank) with F F' = `correlation`, or None if that is not semidefinite.

    The matrix is symmetric, with 1 or 0 on its diagonal.
    """
    if len(correlation) > _QUICK_SIZE:
        checkpoint(slow=True)
    rest = np.array(correlation, np.float64, order="C")
    columns = np.zeros_like(rest)
    rank = _eliminate(rest, columns)
    if not (np.abs(rest) <= TOLERANCE).all():
        return None
    # A constant keeps one column of zeros, so that it still takes a uniform.
    return np.ascontiguousarray(columns[: max(rank, 1)].T)


@inline
def _at(matrix: Floats, row: int, column: int) -> Pointer:
    """A slice would do, but for the time it takes to count its references."""
    base = np.int64(matrix.ctypes.data)
    return floats_at(base + 8 * (row * matrix.shape[1] + column))


@kernel
def _multiply(left: Floats, right: Floats, out: Floats) -> None:
    fours, length = left.shape[1] & -4, right.shape[1]
    for first in range(0, length, _BLOCK):
        count = min(_BLOCK, length - first)
        for i in range(left.shape[0]):
            total = _at(out, i, first)
            # Four terms a sweep save three loads and stores, and leave the order as it is.
            for r in range(0, fours, 4):
                a, b, c, d = left[i, r], left[i, r + 1], left[i, r + 2], left[i, r + 3]
                w, x = _at(right, r, first), _at(right, r + 1, first)
                y, z = _at(right, r + 2, first), _at(right, r + 3, first)
                for j in range(count if a != 0.0 or b != 0.0 or c != 0.0 or d != 0.0 else 0):
                    total[j] = fma(d, z[j], fma(c, y[j], fma(b, x[j], fma(a, w[j], total[j]))))
            for r in range(fours, left.shape[1]):
                weight, term = left[i, r], _at(right, r, first)
                for j in range(count):
                    total[j] = fma(weight, term[j], total[j])


def multiply(left: Floats, right: Floats) -> Floats:
    """The matrix product, with the same bits on every CPU."""
    out = np.zeros((left.shape[0], right.shape[1]))
    _multiply(np.ascontiguousarray(left), np.ascontiguousarray(right), out)
    return out
