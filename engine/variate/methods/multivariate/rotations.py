"""Uniform directions and orthogonal matrices, from rows of standard normals, in place."""

import numpy as np

from variate.numerics.arrays import Floats
from variate.numerics.elementary import clamp
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import fma, sqrt


@kernel
def to_directions(rows: Floats) -> None:
    for i in range(len(rows)):
        total = 0.0
        for j in range(rows.shape[1]):
            total = fma(rows[i, j], rows[i, j], total)
        # Only a uniform of exactly 1/2, from another generator, can give a normal of 0.
        if total == 0.0:
            rows[i, 0] = total = 1.0
        length = sqrt(total)
        for j in range(rows.shape[1]):
            rows[i, j] /= length


@kernel
def to_orthogonal(size: int, rows: Floats) -> None:
    """From size (size + 1) / 2 normals, by the reflections of Stewart (1980).

    Each step puts a uniform direction in the first column, before a smaller uniform matrix.
    """
    normals, sums = np.empty(size * (size + 1) // 2), np.empty(size)
    for i in range(len(rows)):
        for k in range(normals.size):
            normals[k] = rows[i, k]
        for k in range(size * size):
            rows[i, k] = 0.0
        for count in range(1, size + 1):
            v, corner = np.uint64(count * (count - 1) // 2), (size - count) * (size + 1)
            total = 0.0
            for k in range(count):
                total = fma(normals[v + np.uint64(k)], normals[v + np.uint64(k)], total)
                sums[k] = 0.0
            length = sqrt(total) if normals[v] >= 0.0 else -sqrt(total)
            rows[i, corner] = -1.0 if length >= 0.0 else 1.0
            normals[v] += length
            factor = -1.0 / (length * normals[v]) if total > 0.0 else 0.0
            for r in range(count):
                weight, start = factor * normals[v + np.uint64(r)], np.uint64(corner + r * size)
                for c in range(count):
                    sums[c] = fma(weight, rows[i, start + np.uint64(c)], sums[c])
            for r in range(count):
                weight, start = normals[v + np.uint64(r)], np.uint64(corner + r * size)
                for c in range(count):
                    at = start + np.uint64(c)
                    rows[i, at] = fma(weight, sums[c], rows[i, at])
        # One reflection alone is a sign, but for its rounding.
        for k in range(size * size):
            rows[i, k] = clamp(rows[i, k] * (2.0 if size == 1 else 1.0), -1.0, 1.0)
