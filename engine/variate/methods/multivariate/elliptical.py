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
def _place(steps: Floats, stretch: Floats, centre: Floats, out: Floats) -> None:
    for column in range(centre.size):
        step = steps[column]
        for i in range(stretch.size):
            out[i, column] = clamp(fma(stretch[i], step[i], centre[column]), -LARGEST, LARGEST)


class Elliptical(RowSampler):
    """One uniform for each column of `factor`, the weightiest first, and then one for `stretch`."""

    def __init__(
        self,
        centre: Floats,
        factor: Floats,
        normal: AttemptSampler,
        stretch: AttemptSampler | None = None,
    ) -> None:
        self._centre, self._factor, self._normal, self._stretch = centre, factor, normal, stretch
        self.row_shape, self.uniforms = centre.shape, factor.shape[1] + bool(stretch)
        self.cost = 6.0 * len(centre) + np.count_nonzero(factor) / 4 + factor.size / 32
        self.nbytes = factor.nbytes + (stretch.nbytes if stretch else 0)

    def transform(self, uniforms: Floats, out: Array) -> None:
        rank = self._factor.shape[1]
        normals = self._normal.quantile(uniforms[:rank].ravel()).reshape(rank, len(out))
        stretch = self._stretch.quantile(uniforms[rank]) if self._stretch else np.ones(len(out))
        _place(multiply(self._factor, normals), stretch, self._centre, out)
