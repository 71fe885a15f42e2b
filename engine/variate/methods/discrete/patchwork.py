"""Patchwork rejection for counting distributions.

Stadlober and Zechner, "The patchwork rejection technique for sampling from unimodal
distributions", 1999. On each side of the mode, the part of the histogram that rises above a
rectangle is turned about the point of inflection to fill the gap beside it. Geometric tails
finish the hat. Points are steps from the centre, and f is 1 at the mode.
"""

import numpy as np

from variate.methods.core.cell_heights import Heights, bend_of_four
from variate.methods.core.cells import Cells
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.ratio_of_uniforms import count_at
from variate.methods.core.sweep import Uniform
from variate.methods.discrete.reflection import Reflection, crest
from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Numbers
from variate.numerics.elementary import log_ordinary
from variate.numerics.jit.intrinsics import floor, fma

# Below this mode the turned parts may overlap.
SMALLEST_MODE = 10
# A point that rounding has left just short of an integer is that integer.
_ROUNDING = 1e-12


@lanes
def _patch(
    u: Uniform,
    v: Uniform,
    w: Uniform,
    centre: int,
    direction: float,
    level: float,
    slope: float,
    a: float,
    b: float,
    c: float,
    d: float,
    mode: float,
    k2: float,
    k4: float,
    f1: float,
    f2: float,
    f4: float,
    f5: float,
    left_scale: float,
    right_scale: float,
) -> tuple[int, bool]:
    dl, dr = mode - 1.0 - k2, k4 - mode
    left_body = f2 * (2.0 * dl + 1.0)
    bodies = left_body + f4 * (2.0 * dr + 1.0)
    left_tail = bodies + f1 * left_scale
    area = u * (left_tail + f5 * right_scale)
    tail = area >= bodies
    left = area < (left_tail if tail else left_body)
    pivot, width, height, outwards = (k2, dl, f2, -1.0) if left else (k4, dr, f4, 1.0)
    rectangle = (area if left else area - left_body) < height * (width + 1.0)
    rectangle &= not tail

    beyond = floor(1.0 - log_ordinary(v) * (left_scale if left else right_scale))
    j = width + beyond if tail else 1.0 + floor(v * width)
    inner, outer = pivot - outwards * j, pivot + outwards * j
    inner_height = fma(slope, inner, level) - bend_of_four(inner, a, b, c, d)
    outer_height = fma(slope, outer, level) - bend_of_four(outer, a, b, c, d)
    turned = (not tail) & (log_ordinary(height * (2.0 - w)) <= inner_height)
    under = log_ordinary(w * (v * (f1 if left else f5) if tail else height)) <= outer_height

    step = inner if turned else outer
    step = (k2 if left else mode) + floor(v * (width + 1.0)) if rectangle else step
    return count_at(centre, direction * step), rectangle | turned | under


def reflected_mode(reflection: Reflection) -> Numbers:
    """The mode of the emptiest cell, exactly where it is `SMALLEST_MODE` or more."""
    cells = reflection.cells
    mode = cells.counts[0] + np.floor(crest(cells)[0] + _ROUNDING)
    return np.where(cells.means[0] > 1, mode, np.floor(cells.means[0]))[()]


def _log_ratio(cells: Cells, step: Broadcast) -> Numbers:
    """log(f(step) / f(step - 1)), which in a wide distribution is too small to take as a
    difference."""
    (a, b, c, d), past_mean = cells.means, cells.excess + step
    falling = portable.log1p((1 - past_mean) / b) + portable.log1p((1 - past_mean) / c)
    return falling - portable.log1p(past_mean / a) - portable.log1p(past_mean / d)


def _convex(cells: Cells, step: Broadcast) -> Numbers:
    up, down = portable.expm1(_log_ratio(cells, step + 1)), portable.expm1(-_log_ratio(cells, step))
    return up + down > _ROUNDING * np.abs(up)


def patchwork(reflection: Reflection) -> LaneSampler:
    """For a `reflected_mode` of `SMALLEST_MODE` or more."""
    cells, heights = reflection.cells, Heights.of(reflection.cells)
    nu, factors = crest(cells)
    # The published tau of each distribution: this sum, times (N + 2) / (N + 3) for an urn of N.
    tau = 1 / sum(1 / factor for factor in factors) / (1 + 1 / sum(factors))
    mode, spread = np.floor(nu + _ROUNDING), np.sqrt(tau + 0.25)
    k2 = np.minimum(np.ceil(nu - 0.5 - spread - _ROUNDING), mode - 1)
    k4 = np.floor(nu - 0.5 + spread + _ROUNDING)
    # Those are the points of inflection, but for Fisher's distribution, where one may be a step too
    # far out.
    k2, k4 = k2 + (_convex(cells, k2) & (k2 < mode - 1)), k4 - (_convex(cells, k4) & (k4 > mode))
    k1, k5 = 2 * k2 - mode + 1, 2 * k4 - mode
    f = (portable.exp(heights.at(k)) for k in (k1, k2, k4, k5))
    scales = 1 / _log_ratio(cells, k1), -1 / _log_ratio(cells, k5 + 1)
    return _patch.bind(
        cells.centre, reflection.direction, *heights, mode, k2, k4, *f, *scales, cost=25
    )
