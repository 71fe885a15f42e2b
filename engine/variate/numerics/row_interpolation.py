"""Many small interpolations at once."""

import numpy as np

from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.interpolation import NODES, TERMS, interpolate
from variate.numerics.jit.compiler import kernel


def chebyshev_nodes() -> Floats:
    """Chebyshev-Lobatto nodes from 0 to 1."""
    return np.asarray((1 - portable.cos_pi(np.arange(NODES) / (NODES - 1))) / 2)


@kernel
def _interpolate_each(x: Floats, y: Floats, table: Floats) -> None:
    for row in range(len(table)):
        interpolate(x[row], y[row], table[row])


def interpolate_rows(x: Floats, y: Floats) -> Floats:
    """`interpolate` for each row of nodes."""
    table = np.empty((len(x), TERMS))
    _interpolate_each(np.ascontiguousarray(x), np.ascontiguousarray(y), table)
    return table
