"""The noncentral chi-square and F distributions: a gamma variate whose shape grows by a Poisson
count.

Both are described over their numerator's mean, where the shape is `a`, the count has
mean `m`, and the denominator of F has shape `b`.
"""

import math

from variate.methods.core.density import Density, Transform
from variate.methods.core.log_odds import log_height
from variate.numerics import portable
from variate.numerics.elementary import exp, expm1, expm1mx, log, log1p
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import floor, sqrt
from variate.numerics.special import (
    HALF_LOG_TWO_PI,
    log_gamma,
    log_poisson,
    stirling_error,
)

# A denominator of this shape is 1 to every digit, as far out as any mass lies.
NO_DENOMINATOR = 1e150
# Roughly the nanoseconds of the density at one value, and of a table made from it.
DENSITY_TIME, SET_UP_TIME = 5e3, 25e6
# From here on a gamma variate over its mean is 1 to every digit.
_MOST_SHAPE = 1e40
_SMALLEST_SHAPE = 1e-100
# Terms that are this many strides wide sum to their integral within exp(-38).
_STRIDES_PER_SD = 2.2
# The terms are log-concave, and fall by exp(-40) within 40 strides of their peak.
_DEPTH, _MOST_STRIDES = 40.0, 64


def tame(df: float, noncentrality: float) -> tuple[float, float]:
    """The `a` and `m` that give the same floats over their sum, and are safe to multiply."""
    shrink = min(1.0, _MOST_SHAPE / max(df, noncentrality)) / 2
    return max(df * shrink, _SMALLEST_SHAPE), noncentrality * shrink


@inline
def _log_peak(shape: float) -> float:
    """The log-density of the logarithm of a gamma variate, at its mode."""
    if shape < 1.0:
        return shape * log(shape) - shape - log_gamma(shape)
    return 0.5 * log(shape) - HALF_LOG_TWO_PI - stirling_error(shape)


@inline
def _log_term(y: float, count: float, excess: float, a: float, m: float, b: float) -> float:
    """The count's chance times the density given it. `excess` is count - m, known exactly."""
    shape = a + count
    near = abs(excess) < 0.5 * (a + m)
    moved = y - (log1p(excess / (a + m)) if near else log(shape / (a + m)))
    if b == NO_DENOMINATOR:
        return log_poisson(count, m, excess) - shape * expm1mx(moved) + _log_peak(shape)
    least, most = min(shape, b), max(shape, b)
    height = log_height(moved if shape <= b else -moved, least, most, log(least / (least + most)))
    peak = _log_peak(shape) + (_log_peak(b) - _log_peak(shape + b))
    return log_poisson(count, m, excess) + height + peak


@inline
def _largest_term(y: float, a: float, m: float, b: float) -> tuple[float, float]:
    """The count j at which j (a + j) = m p (a + b + j), and the same less m."""
    mean = a + m
    y = min(y, 300.0)
    grown = mean * exp(y)
    p, q = grown / (grown + b), b / (grown + b)
    slope, product = a - m * p, m * p * (a + b)
    root = sqrt(slope * slope + 4.0 * product)
    count = 2.0 * product / (slope + root) if slope > 0.0 else 0.5 * (root - slope)
    return count, 2.0 * m * (q * expm1(y)) * (mean / (mean + m * q + root))


@elementwise
@inline
def _log_density(y: float, a: float, m: float, b: float) -> float:
    count, excess = _largest_term(y, a, m, b)
    shape = a + count
    sd = sqrt(count / (1.0 + count / shape * (b / (shape + b))))
    stride = max(1.0, floor(sd / _STRIDES_PER_SD))
    if stride == 1.0:
        count = floor(count + 0.5)
        excess = count - m
    top, total = _log_term(y, count, excess, a, m, b), 1.0
    # This far down the other terms are lost in the rounding of the first.
    if not top > -1e17:
        return top
    for direction in (-stride, stride):
        for strides in range(1, _MOST_STRIDES):
            step = direction * strides
            if count + step < 0.0:
                break
            term = _log_term(y, count + step, excess + step, a, m, b)
            if not term > top - _DEPTH:
                break
            total = total * exp(top - term) + 1.0 if term > top else total + exp(term - top)
            top = max(top, term)
    return top + log(total * stride)


def noncentral_density(a: float, m: float, b: float, transform: Transform) -> Density:
    """In y, the logarithm of the variate over its numerator's mean."""
    width = math.sqrt(min(1.0, (a + 2 * m) / (a + m) / (a + m) + 1 / b))
    # With a small shape and a small count, the counts above 0 make a peak of their own.
    marks = (0.0,) if a + m >= 1 else (0.0, -portable.log(a + m))
    return Density(lambda y: _log_density(y, a, m, b), transform, breakpoints=marks, scale=width)
