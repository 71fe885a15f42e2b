"""The noncentral chi-square and F laws: a gamma variate whose shape grows by a Poisson count.

Both are drawn and described over their numerator's mean, where the shape is `a`, the count has
mean `m`, and the denominator of F has shape `b`.
"""

import math

import numpy as np

from variate.methods.density import Chart, Density
from variate.methods.lanes import LaneSampler, squeezed_by
from variate.methods.log_odds import log_height
from variate.methods.marsaglia_tsang import Hat, attempt_gamma, quick_gamma
from variate.methods.sweep import Uniform
from variate.numerics import portable
from variate.numerics.elementary import exp, expm1, log, log1p, log_ordinary, scaled_exp
from variate.numerics.elementwise import elementwise
from variate.numerics.intrinsics import floor, sqrt
from variate.numerics.jit import inline
from variate.numerics.special import (
    central_normal_quantile,
    log_gamma,
    log_poisson,
    log_spread,
    normal_quantile,
)
from variate.refusal import Refusal, show

# A denominator of this shape is 1 to every digit, as far out as any mass lies.
NO_DENOMINATOR = 1e150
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
    small = shape * log(shape) - shape - log_gamma(shape)
    return log(shape) - log_spread(shape) if shape >= 1.0 else small


@inline
def _log_term(y: float, count: float, excess: float, a: float, m: float, b: float) -> float:
    """The count's chance times the density given it. `excess` is count - m, known exactly."""
    shape = a + count
    near = abs(excess) < 0.5 * (a + m)
    moved = y - (log1p(excess / (a + m)) if near else log(shape / (a + m)))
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


def noncentral_density(a: float, m: float, b: float, chart: Chart) -> Density:
    """In y, the logarithm of the variate over its numerator's mean."""
    width = math.sqrt(min(1.0, (a + 2 * m) / (a + m) / (a + m) + 1 / b))
    # With a small shape and a small count, the counts above 0 make a peak of their own.
    marks = (0.0,) if a + m >= 1 else (0.0, -portable.log(a + m))
    return Density(lambda y: _log_density(y, a, m, b), chart, landmarks=marks, scale=width)


@inline
def _numerator(z: float, gamma: float, w: float, shift: float, boost: float) -> float:
    """Half a chi-square: a shifted normal takes the noncentrality and one degree of freedom."""
    return 0.5 * (z + shift) * (z + shift) + gamma * exp(boost * log_ordinary(w))


def _chi_quick(
    n: Uniform,
    u: Uniform,
    v: Uniform,
    w: Uniform,
    shift: float,
    d: float,
    c: float,
    boost: float,
    unit: float,
) -> tuple[float, bool]:
    (z, central), (cube, accepted) = central_normal_quantile(n), quick_gamma(u, v, d, c)
    return unit * _numerator(z, d * cube, w, shift, boost), central & accepted


@squeezed_by(_chi_quick)
def _chi(
    n: Uniform,
    u: Uniform,
    v: Uniform,
    w: Uniform,
    shift: float,
    d: float,
    c: float,
    boost: float,
    unit: float,
) -> tuple[float, bool]:
    cube, accepted = attempt_gamma(u, v, d, c)
    return unit * _numerator(normal_quantile(n), d * cube, w, shift, boost), accepted


def _f_quick(
    n: Uniform,
    u1: Uniform,
    v1: Uniform,
    w1: Uniform,
    u2: Uniform,
    v2: Uniform,
    w2: Uniform,
    shift: float,
    d1: float,
    c1: float,
    boost1: float,
    d2: float,
    c2: float,
    boost2: float,
    unit: float,
) -> tuple[float, bool]:
    z, central = central_normal_quantile(n)
    (top, first), (bottom, second) = quick_gamma(u1, v1, d1, c1), quick_gamma(u2, v2, d2, c2)
    ratio = unit * (_numerator(z, d1 * top, w1, shift, boost1) / bottom)
    return scaled_exp(ratio, -boost2 * log_ordinary(w2)), central & first & second


@squeezed_by(_f_quick)
def _f(
    n: Uniform,
    u1: Uniform,
    v1: Uniform,
    w1: Uniform,
    u2: Uniform,
    v2: Uniform,
    w2: Uniform,
    shift: float,
    d1: float,
    c1: float,
    boost1: float,
    d2: float,
    c2: float,
    boost2: float,
    unit: float,
) -> tuple[float, bool]:
    (top, first), (bottom, second) = attempt_gamma(u1, v1, d1, c1), attempt_gamma(u2, v2, d2, c2)
    ratio = unit * (_numerator(normal_quantile(n), d1 * top, w1, shift, boost1) / bottom)
    return scaled_exp(ratio, -boost2 * log_ordinary(w2)), first & second


def by_shifted_normal(df: float, noncentrality: float, df2: float | None = None) -> LaneSampler:
    """The chi-square, or with `df2` the F."""
    if df < 1:
        rule = "needs at least 1 degree of freedom in the noncentral part"
        raise Refusal(f"method characterization {rule}, got {show(df)}: use inversion", "method")
    numerator = math.sqrt(noncentrality), *Hat.of(np.float64(df - 1) / 2)
    if df2 is None:
        return _chi.bind(*numerator, 2.0, cost=10)
    b = np.float64(max(df2 / 2, _SMALLEST_SHAPE))
    denominator = Hat.of(b)
    return _f.bind(*numerator, *denominator, 2 / df * (b / denominator.d), cost=20)
