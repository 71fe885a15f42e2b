"""Poisson counts whose mean changes with every draw. All set-up happens in the vector lanes.

The ratio of uniforms needs over four attempts a draw as the mean nears 0, so small means are
chopped down instead, through a fixed number of terms.
"""

import numpy as np

from variate.methods.cell_heights import bend, log_less_linear
from variate.methods.lanes import LaneSampler, lanes
from variate.methods.ratio_of_uniforms import count_at, hat_width, is_under, propose
from variate.methods.sweep import Uniform
from variate.numerics.arrays import Numbers
from variate.numerics.elementary import exp
from variate.numerics.intrinsics import floor
from variate.numerics.jit import inline
from variate.numerics.special import stirling_error

# Below this mean, 32 terms of the CDF leave out under 1e-17.
_SMALL_MEAN, _TERMS = 4.0, 32


@inline
def _invert_small(u: float, mean: float) -> float:
    term = cdf = exp(-mean)
    count = 0.0
    for k in range(1, _TERMS):
        count += 1.0 if u > cdf else 0.0
        term *= mean * (1.0 / k)
        cdf += term
    return count


@lanes
def _draw(u: Uniform, v: Uniform, mean: float) -> tuple[int, bool]:
    mode = floor(mean)
    x, excess = mode + 1.0, mode - mean
    step = propose(u, v, hat_width(mean), excess)
    short = -(excess + 1.0) / x
    slope = log_less_linear(1.0 + short, short) + short
    under = is_under(u, step, stirling_error(x), slope, bend(step, x))
    small = mean < _SMALL_MEAN
    step = _invert_small(u, min(mean, _SMALL_MEAN)) - mode if small else step
    return count_at(int(mode), step), small | under


@lanes
def _draw_small(u: Uniform, v: Uniform, mean: float) -> tuple[int, bool]:
    """The same values from the same uniforms, in a third of the time, where no mean is large."""
    return int(_invert_small(u, mean)), True


def poisson_hybrid(mean: Numbers) -> LaneSampler:
    return (_draw_small if np.max(mean) < _SMALL_MEAN else _draw).bind(mean, cost=25)
