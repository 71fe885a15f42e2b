"""Stadlober's ratio of uniforms for counting laws: no table, and a set-up of a few logarithms.

Stadlober, "The ratio of uniforms approach for generating discrete random variates", 1990. His hat
is symmetric under the reflections of the binomial and hypergeometric, so none is needed. His quick
tests are left out, since vector code computes the logarithm in every lane anyway.
"""

import numpy as np

from variate.methods.cells import Cells, log_cell
from variate.methods.lanes import LaneSampler, lanes
from variate.methods.sweep import Uniform
from variate.number import INT64_MAX
from variate.numerics.arrays import Numbers
from variate.numerics.elementary import clamp, log_ordinary
from variate.numerics.intrinsics import floor
from variate.numerics.jit import inline

# 2 / e, and 3/2 - sqrt(3 / e).
HAT_SLOPE, HAT_MARGIN = 0.7357588823428847, 0.44945808102944940
# No accepted step comes near this, and it keeps a rejected one convertible.
_FARTHEST = 2.0**60


@inline
def hat_width(variance: Numbers) -> Numbers:
    """For set-up code and kernels alike."""
    return np.sqrt(HAT_SLOPE * (variance + 0.5)) + HAT_MARGIN


@inline
def propose(u: float, v: float, width: float, excess: float) -> float:
    """A step from the centre. The hat is centred half a unit above the mean."""
    return floor(clamp((0.5 - excess) + width * (2.0 * v - 1.0) / u, -_FARTHEST, _FARTHEST))


@inline
def count_at(centre: int, step: float) -> int:
    """centre + step, stopping at the largest int64."""
    return centre + min(int(step), INT64_MAX - centre)


@lanes
def _one_cell(
    u: Uniform,
    v: Uniform,
    centre: int,
    width: float,
    excess: float,
    peak: float,
    a: float,
    mean_a: float,
) -> tuple[int, bool]:
    step = propose(u, v, width, excess)
    height = log_cell(step, a, mean_a, excess)
    return count_at(centre, step), 2.0 * log_ordinary(u) <= height - peak


@lanes
def _two_cells(
    u: Uniform,
    v: Uniform,
    centre: int,
    width: float,
    excess: float,
    peak: float,
    a: float,
    mean_a: float,
    b: float,
    mean_b: float,
) -> tuple[int, bool]:
    step = propose(u, v, width, excess)
    height = log_cell(step, a, mean_a, excess) + log_cell(-step, b, mean_b, -excess)
    return count_at(centre, step), 2.0 * log_ordinary(u) <= height - peak


@lanes
def _four_cells(
    u: Uniform,
    v: Uniform,
    centre: int,
    width: float,
    excess: float,
    peak: float,
    a: float,
    mean_a: float,
    b: float,
    mean_b: float,
    c: float,
    mean_c: float,
    d: float,
    mean_d: float,
) -> tuple[int, bool]:
    step = propose(u, v, width, excess)
    height = log_cell(step, a, mean_a, excess) + log_cell(-step, b, mean_b, -excess)
    height += log_cell(-step, c, mean_c, -excess) + log_cell(step, d, mean_d, excess)
    return count_at(centre, step), 2.0 * log_ordinary(u) <= height - peak


_BY_CELLS = {1: _one_cell, 2: _two_cells, 4: _four_cells}


def ratio_of_uniforms(cells: Cells) -> LaneSampler:
    each = [number for pair in zip(cells.counts, cells.means, strict=True) for number in pair]
    shared = cells.centre, hat_width(cells.variance), cells.excess, cells.log_peak()
    return _BY_CELLS[len(cells.counts)].bind(*shared, *each, cost=10 * len(cells.counts))
