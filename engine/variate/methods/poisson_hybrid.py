"""Poisson counts whose mean changes with every draw. All set-up happens in the vector lanes.

The ratio of uniforms needs over four attempts a draw as the mean nears 0, so small means are
chopped down instead, through a fixed number of terms.
"""

import numpy as np

from variate.methods.cell_heights import bend, log_less_linear
from variate.methods.gamma_poisson import SMALL_MEAN, invert_small
from variate.methods.lanes import LaneSampler, lanes
from variate.methods.ratio_of_uniforms import count_at, hat_width, is_under, propose
from variate.methods.sweep import Uniform
from variate.numerics.arrays import Numbers
from variate.numerics.intrinsics import floor
from variate.numerics.special import stirling_error


@lanes
def _draw(u: Uniform, v: Uniform, mean: float) -> tuple[int, bool]:
    mode = floor(mean)
    x, excess = mode + 1.0, mode - mean
    step = propose(u, v, hat_width(mean), excess)
    short = -(excess + 1.0) / x
    slope = log_less_linear(1.0 + short, short) + short
    under = is_under(u, step, stirling_error(x), slope, bend(step, x))
    small = mean < SMALL_MEAN
    step = invert_small(u, min(mean, SMALL_MEAN)) - mode if small else step
    return count_at(int(mode), step), small | under


@lanes
def _draw_small(u: Uniform, v: Uniform, mean: float) -> tuple[int, bool]:
    """The same values from the same uniforms, in a third of the time, where no mean is large."""
    return int(invert_small(u, mean)), True


def poisson_hybrid(mean: Numbers) -> LaneSampler:
    return (_draw_small if np.max(mean) < SMALL_MEAN else _draw).bind(mean, cost=25)
