"""Poisson counts whose mean changes with every draw. All set-up happens in the vector lanes.

The ratio of uniforms needs over four attempts a draw as the mean nears 0, so small means are
chopped down instead, through a fixed number of terms.
"""

import numpy as np

from variate.generators.source import Source
from variate.methods.core.cell_heights import bend, log_less_linear
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.ratio_of_uniforms import count_at, hat_width, is_under, propose
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Array, Broadcast, Floats, Ints
from variate.numerics.elementary import exp
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import floor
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


@inline
def _try_large(u: float, v: float, mean: float) -> tuple[int, bool]:
    mode = floor(mean)
    x, excess = mode + 1.0, mode - mean
    step = propose(u, v, hat_width(mean), excess)
    short = -(excess + 1.0) / x
    slope = log_less_linear(1.0 + short, short) + short
    return count_at(int(mode), step), is_under(u, step, stirling_error(x), slope, bend(step, x))


@lanes
def _draw(u: Uniform, v: Uniform, mean: float) -> tuple[int, bool]:
    count, under = _try_large(u, v, mean)
    small = mean < _SMALL_MEAN
    return int(_invert_small(u, min(mean, _SMALL_MEAN))) if small else count, small | under


# Vector code pays for both branches. These give the same values where the means need only one.
@lanes
def _draw_small(u: Uniform, v: Uniform, mean: float) -> tuple[int, bool]:
    return int(_invert_small(u, min(mean, _SMALL_MEAN))), True


@lanes
def _draw_large(u: Uniform, v: Uniform, mean: float) -> tuple[int, bool]:
    return _try_large(u, v, max(mean, _SMALL_MEAN))


def poisson_hybrid(mean: Broadcast) -> LaneSampler:
    small = np.less(mean, _SMALL_MEAN)
    method = _draw_small if small.all() else _draw if small.any() else _draw_large
    return method.bind(mean, cost=25)


def poisson_each(source: Source, means: Floats, rows: Ints, columns: Ints) -> Array:
    """One count an address. All are drawn as the commoner kind of mean, and the others again."""
    small = means < _SMALL_MEAN
    most, rest, others = _draw_large, _draw_small, np.flatnonzero(small)
    if 2 * len(others) > len(means):
        most, rest, others = rest, most, np.flatnonzero(~small)
    counts = most.bind(means).each(source, rows, columns)
    if len(others):
        counts[others] = rest.bind(means[others]).each(source, rows[others], columns[others])
    return counts


def compile_each() -> None:
    """For a caller of `poisson_each`, since compiling belongs to set-up."""
    _draw_small.loops()
    _draw_large.loops()
