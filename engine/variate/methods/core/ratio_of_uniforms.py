"""Stadlober's ratio of uniforms for counts: no table, and a set-up of a few logarithms.

Stadlober, "The ratio of uniforms approach for generating discrete random variates", 1990. His hat
is symmetric under the reflections of the binomial and hypergeometric, so none is needed. His quick
tests are left out, since vector code computes the logarithm in every lane anyway.
"""

import numpy as np

from variate.methods.core.cell_heights import Heights, bend, bend_of_four
from variate.methods.core.cells import Cells
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Numbers
from variate.numerics.elementary import clamp, log_ordinary
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import floor, fma
from variate.validation.number import INT64_MAX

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


@inline
def is_under(u: float, step: float, level: float, slope: float, bent: float) -> bool:
    return 2.0 * log_ordinary(u) <= fma(slope, step, level) - bent


@lanes
def _one_cell(
    u: Uniform,
    v: Uniform,
    centre: int,
    width: float,
    excess: float,
    level: float,
    slope: float,
    a: float,
) -> tuple[int, bool]:
    step = propose(u, v, width, excess)
    return count_at(centre, step), is_under(u, step, level, slope, bend(step, a))


@lanes
def _two_cells(
    u: Uniform,
    v: Uniform,
    centre: int,
    width: float,
    excess: float,
    level: float,
    slope: float,
    a: float,
    b: float,
) -> tuple[int, bool]:
    step = propose(u, v, width, excess)
    return count_at(centre, step), is_under(u, step, level, slope, bend(step, a) + bend(-step, b))


@lanes
def _four_cells(
    u: Uniform,
    v: Uniform,
    centre: int,
    width: float,
    excess: float,
    level: float,
    slope: float,
    a: float,
    b: float,
    c: float,
    d: float,
) -> tuple[int, bool]:
    step = propose(u, v, width, excess)
    return count_at(centre, step), is_under(u, step, level, slope, bend_of_four(step, a, b, c, d))


_BY_CELLS = {1: _one_cell, 2: _two_cells, 4: _four_cells}


def ratio_of_uniforms(cells: Cells) -> LaneSampler:
    size = len(cells.counts)
    hat = cells.centre, hat_width(cells.variance), cells.excess
    return _BY_CELLS[size].bind(*hat, *Heights.of(cells)[: 2 + size], cost=6 + 2 * size)
