"""Multivariate normal and t draws: independent normals times a factor of the matrix."""

import numpy as np

from variate.methods.core.rows import RowSampler
from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Floats
from variate.numerics.cholesky import multiply
from variate.numerics.elementary import LARGEST, clamp
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import fma


@kernel
def _shift_and_scale(steps: Floats, radius: Floats, centre: Floats, out: Floats) -> None:
    for column in range(centre.size):
        step = steps[column]
        for i in range(radius.size):
            out[i, column] = clamp(fma(radius[i], step[i], centre[column]), -LARGEST, LARGEST)


class Elliptical(RowSampler):
    """One uniform for each column of `factor`, the weightiest first, and then one for `radius`."""

    def __init__(
        self,
        centre: Floats,
        factor: Floats,
        normal: AttemptSampler,
        radius: AttemptSampler | None = None,
    ) -> None:
        self._centre, self._factor, self._normal, self._radius = centre, factor, normal, radius
        self.row_shape, self.uniforms = centre.shape, factor.shape[1] + bool(radius)
        self.cost = 6.0 * len(centre) + np.count_nonzero(factor) / 4 + factor.size / 32
        self.nbytes = factor.nbytes + (radius.nbytes if radius else 0)

    def transform(self, uniforms: Floats, out: Array) -> None:
        rank = self._factor.shape[1]
        normals = self._normal.quantile(uniforms[:rank].ravel()).reshape(rank, len(out))
        radius = self._radius.quantile(uniforms[rank]) if self._radius else np.ones(len(out))
        _shift_and_scale(multiply(self._factor, normals), radius, self._centre, out)
