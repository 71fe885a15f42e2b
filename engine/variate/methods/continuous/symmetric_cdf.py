"""The CDF of a symmetric density, from a table of polynomials on equal cells of its tail."""

import numpy as np

from variate.methods.cdf.integral import Integral
from variate.methods.core.density import Density
from variate.numerics.arrays import Floats
from variate.numerics.elementary import exp
from variate.numerics.interpolation import NODES, evaluate
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import small_int
from variate.numerics.row_interpolation import chebyshev_nodes, interpolate_rows

# A tail that falls by exp(-39) across them keeps a relative error of 1e-13 in each.
_CELLS = 256


@kernel
def _look_up(y: Floats, table: Floats, limit: float, decay: float, out: Floats) -> None:
    per_unit = _CELLS / limit
    for i in range(len(y)):
        position = min(abs(y[i]) * per_unit, float(_CELLS))
        cell = min(small_int(position), _CELLS - 1)
        out[i] = evaluate(table, cell, position - cell)
    for i in range(len(y)):
        if abs(y[i]) > limit:
            out[i] *= exp(decay * (limit - abs(y[i])))
    for i in range(len(y)):
        out[i] = out[i] if y[i] < 0.0 else 1.0 - out[i]


class SymmetricCdf:
    """Past `limit` the tail falls exponentially, at the rate `decay`."""

    def __init__(self, density: Density, limit: float, decay: float) -> None:
        self._limit, self._decay = float(limit), float(decay)
        nodes = np.tile(chebyshev_nodes(), (_CELLS, 1))
        y = (np.arange(_CELLS)[:, None] + nodes) * (limit / _CELLS)
        tails = Integral(density).tails(y.ravel(), 0.0).above.reshape(_CELLS, NODES)
        self._table = interpolate_rows(nodes, tails).ravel()
        self.nbytes = self._table.nbytes

    def __call__(self, y: Floats) -> Floats:
        out = np.empty(y.shape)
        _look_up(y.ravel(), self._table, self._limit, self._decay, out.ravel())
        return out
