"""Binomial and hypergeometric draws whose parameters change with every draw.

They are rejection methods with their set-up moved into the vector loop. Each counts the emptiest
cell, whose mode is then found in floats to far less than a standard deviation.
"""

import functools

import numpy as np

from variate.methods.core.cell_heights import bend, bend_of_four
from variate.methods.core.lanes import lanes
from variate.methods.core.ratio_of_uniforms import hat_width, is_under, propose
from variate.methods.core.sweep import Table, Uniform
from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.elementary import SMALLEST_NORMAL, clamp, log_ordinary
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import floor, fma, small_int, sqrt
from variate.numerics.special import stirling_error

# Nanoseconds a draw, with its rejections and the array work around it.
BINOMIAL_COST, HYPERGEOMETRIC_COST = 35.0, 50.0
# Up to this many balls, differences of log-factorials keep a chance to 2e-11 of itself.
SMALL_URN = 2048
# Hörmann's hat covers the binomial from this mean up, and wastes half as much as Stadlober's.
_TRANSFORMED_FROM = 10.0
# Near 2^63 the mean is rounded by 1e-6 sd, which the hats must still cover.
_SLACK = 1.00001


@inline
def _transformed(u: float, v: float, sd: float, rare: float, excess: float) -> tuple[float, float]:
    """A step and a height: Hörmann, "The generation of binomial random variates", 1993."""
    b = 1.15 + 2.53 * sd
    a, per_edge = -0.0873 + 0.0248 * b + 0.01 * rare, 1.0 / (0.5 - abs(u - 0.5))
    point = (2.0 * a * per_edge + b) * (u - 0.5) + (0.5 - excess)
    height = v * _SLACK * sd * (2.83 * b + 5.1) / (b * (a * per_edge * per_edge + b))
    return floor(clamp(point, -(2.0**60), 2.0**60)), height


@lanes
def binomial(u: Uniform, v: Uniform, trials: int, p: float, q: float) -> tuple[int, bool]:
    """q is 1 - p, given apart so that neither loses its digits."""
    rare, common = min(p, q), max(p, q)
    mean = trials * rare
    mode = floor(mean + rare) if trials > 1 else 0.0
    step, height = _transformed(u, v, sqrt(mean * common), rare, mode - mean)
    if mean < _TRANSFORMED_FROM:
        step, height = propose(u, v, hat_width(mean * common), mode - mean), u * u
    a, b = mode + 1.0, (trials - mode) + 1.0
    slope = log_ordinary(max(rare * b / (common * a), SMALLEST_NORMAL))
    level = fma(slope, step, stirling_error(a) + stirling_error(b))
    accepted = log_ordinary(height) <= level - (bend(step, a) + bend(-step, b))
    count = int(mode) + int(step) if mean > 0.0 else 0
    return count if p <= q else trials - count, accepted | (mean == 0.0)


@inline
def _attempt(u: float, v: float, draws: int, good: int, bad: int) -> tuple[float, ...]:
    """A step by the ratio of uniforms, and the four cells at the mode, the emptiest first."""
    total = good + bad
    taken, marked = min(draws, total - draws), min(good, bad)
    share = marked / max(total, 1)
    mean = taken * share
    mode = floor((taken + 1.0) * (marked + 1.0) / (total + 2.0))
    variance = mean * (1.0 - share) * (total - taken) / max(total - 1, 1)
    step = propose(u, v, _SLACK * hat_width(variance), mode - mean) if mean > 0.0 else 0.0
    return step, mode, marked - mode, taken - mode, (total - marked - taken) + mode


@inline
def _good_drawn(emptiest: int, draws: int, good: int, bad: int) -> int:
    taken = min(draws, good + bad - draws)
    count = emptiest if good <= bad else taken - emptiest
    return count if taken == draws else good - count


@lanes
def hypergeometric(u: Uniform, v: Uniform, draws: int, good: int, bad: int) -> tuple[int, bool]:
    step, mode, b, c, d = _attempt(u, v, draws, good, bad)
    a, b, c, d = mode + 1.0, b + 1.0, c + 1.0, d + 1.0
    level = (stirling_error(a) + stirling_error(b)) + (stirling_error(c) + stirling_error(d))
    slope = log_ordinary(b * c / (a * d))
    accepted = is_under(u, step, level, slope, bend_of_four(step, a, b, c, d))
    return _good_drawn(int(mode) + int(step), draws, good, bad), accepted


@functools.cache
def log_factorials() -> Floats:
    return np.asarray(portable.log_gamma(np.arange(SMALL_URN + 1) + 1.0))


@inline
def _rise(count: float, step: float, logs: Table) -> float:
    moved: float = logs[small_int(count + step)]
    return moved - float(logs[small_int(count)])


@lanes
def small_hypergeometric(
    u: Uniform, v: Uniform, draws: int, good: int, bad: int, logs: Table
) -> tuple[int, bool]:
    """`hypergeometric` at half the cost, for a `SMALL_URN` and its `log_factorials`."""
    proposed, a, b, c, d = _attempt(u, v, draws, good, bad)
    step = clamp(proposed, -a, min(b, c))
    fall = (_rise(a, step, logs) + _rise(b, -step, logs)) + (
        _rise(c, -step, logs) + _rise(d, step, logs)
    )
    accepted = (step == proposed) & (2.0 * log_ordinary(u) <= -fall)
    return _good_drawn(small_int(a + step), draws, good, bad), accepted
