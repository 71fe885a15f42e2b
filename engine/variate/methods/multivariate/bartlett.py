"""Wishart matrices by Bartlett's decomposition (1933), and the correlations of such matrices.

The matrix is F' T' T F. T is upper triangular, with normals above its diagonal and the roots of
chi-squares on it. Its rows past the degrees of freedom, if those are an integer, are 0.
"""

import numpy as np

from variate.generators.source import Source
from variate.methods.core.marsaglia_tsang import gamma_sampler
from variate.methods.core.sampler import Sampler
from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.elementary import LARGEST, clamp
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import fma, sqrt


@inline
def _to_correlations(size: int, roots: Floats, matrices: Floats, i: int) -> None:
    for r in range(size):
        roots[r] = sqrt(matrices[i, r * (size + 1)])
    for r in range(size):
        for c in range(r):
            at, both = np.uint64(r * size + c), roots[r] * roots[c]
            matrices[i, at] = clamp(matrices[i, at] / both, -1.0, 1.0) if both > 0.0 else 0.0
        matrices[i, r * (size + 1)] = 1.0


@kernel
def _assemble(
    factor: Floats, weights: Floats, gammas: Floats, normals: Floats, scales: Floats, out: Floats
) -> None:
    """The last of `weights` multiplies the normals. With no `scales` it gives correlations."""
    (rank, size), row = factor.shape, np.empty(factor.shape[1])
    for i in range(len(out)):
        used = 0
        for k in range(size * size):
            out[i, k] = 0.0
        for j in range(gammas.shape[1]):
            root = weights[j] * sqrt(gammas[i, j])
            for c in range(size):
                row[c] = root * factor[j, c]
            for k in range(j + 1, rank):
                normal, used = weights[-1] * normals[i, used], used + 1
                for c in range(size):
                    row[c] = fma(normal, factor[np.uint64(k), c], row[c])
            for r in range(size):
                for c in range(r + 1 if row[r] else 0):
                    at = np.uint64(r * size + c)
                    out[i, at] = fma(row[r], row[c], out[i, at])
        if not scales.size:
            _to_correlations(size, row, out, i)
        for r in range(size):
            for c in range(r + 1):
                value = out[i, r * size + c]
                if scales.size:
                    value = clamp(value * scales[r] * scales[c], -LARGEST, LARGEST)
                out[i, r * size + c] = out[i, c * size + r] = value


def normals_needed(shapes: Floats, rank: int) -> int:
    return max(1, sum(rank - 1 - j for j in range(len(shapes))))


def bartlett_time(size: int) -> float:
    """Roughly the nanoseconds of one matrix."""
    return size * (20 + size * (10 + size / 2))


class Bartlett(Sampler):
    """`factor` has a row for each dimension of its rank. None for `sds` asks for correlations."""

    def __init__(
        self, shapes: Floats, factor: Floats, sds: Floats | None, normals: Sampler
    ) -> None:
        self._gammas, self._normals = gamma_sampler(shapes, np.ones(len(shapes))), normals
        # The sums are formed near 1, and scaled at the end, so that only a result can overflow.
        unit = np.sqrt(max(shapes[0], 1.0))
        self._weights = np.append(np.sqrt(2.0) * np.sqrt(np.maximum(shapes, 1.0)), 1.0) / unit
        self._factor = np.ascontiguousarray(factor)
        self._scales = np.empty(0) if sds is None else np.minimum(sds * unit, LARGEST)
        size = factor.shape[1]
        self.row_shape, self.cost, self.nbytes = (size * size,), bartlett_time(size), factor.nbytes

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        gammas = self._gammas.at(source.child("diagonal"), rows, columns)
        normals = self._normals.at(source, rows, columns)
        out = np.empty((len(rows), *self.row_shape))
        _assemble(self._factor, self._weights, gammas, normals, self._scales, out)
        return out
