"""Beta and F variates from two gamma variates, which are accepted or rejected together."""

import numpy as np

from variate.methods.core.density import between
from variate.methods.core.lanes import LaneSampler, lanes, squeezed_by
from variate.methods.core.marsaglia_tsang import Hat, attempt_gamma, quick_gamma
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Broadcast
from variate.numerics.elementary import exp, log_ordinary, scaled_exp


def _beta_quick(
    u1: Uniform,
    v1: Uniform,
    u2: Uniform,
    v2: Uniform,
    d1: float,
    c1: float,
    d2: float,
    c2: float,
    low: float,
    high: float,
) -> tuple[float, bool]:
    (left, first), (right, second) = quick_gamma(u1, v1, d1, c1), quick_gamma(u2, v2, d2, c2)
    return between(low, high, d1 * left, d2 * right), first & second


@squeezed_by(_beta_quick)
def _beta(
    u1: Uniform,
    v1: Uniform,
    u2: Uniform,
    v2: Uniform,
    d1: float,
    c1: float,
    d2: float,
    c2: float,
    low: float,
    high: float,
) -> tuple[float, bool]:
    (left, first), (right, second) = attempt_gamma(u1, v1, d1, c1), attempt_gamma(u2, v2, d2, c2)
    return between(low, high, d1 * left, d2 * right), first & second


@lanes
def _boosted_beta(
    u1: Uniform,
    v1: Uniform,
    w1: Uniform,
    u2: Uniform,
    v2: Uniform,
    w2: Uniform,
    d1: float,
    c1: float,
    boost1: float,
    d2: float,
    c2: float,
    boost2: float,
    low: float,
    high: float,
) -> tuple[float, bool]:
    (left, first), (right, second) = attempt_gamma(u1, v1, d1, c1), attempt_gamma(u2, v2, d2, c2)
    # Either boost alone may underflow, so only their ratio is applied.
    gap = boost1 * log_ordinary(w1) - boost2 * log_ordinary(w2)
    shrink = exp(-abs(gap))
    left, right = (shrink * left, right) if gap < 0.0 else (left, shrink * right)
    return between(low, high, d1 * left, d2 * right), first & second


def beta_by_gammas(
    alpha: Broadcast, beta: Broadcast, low: Broadcast, high: Broadcast
) -> LaneSampler:
    first, second = Hat.of(alpha), Hat.of(beta)
    if np.any(first.boost + second.boost):
        return _boosted_beta.bind(*first, *second, low, high, cost=15)
    return _beta.bind(first.d, first.c, second.d, second.c, low, high, cost=8)


@lanes
def _ratio(
    u1: Uniform,
    v1: Uniform,
    w1: Uniform,
    u2: Uniform,
    v2: Uniform,
    w2: Uniform,
    d1: float,
    c1: float,
    boost1: float,
    d2: float,
    c2: float,
    boost2: float,
    factor: float,
) -> tuple[float, bool]:
    (top, first), (bottom, second) = attempt_gamma(u1, v1, d1, c1), attempt_gamma(u2, v2, d2, c2)
    gap = boost1 * log_ordinary(w1) - boost2 * log_ordinary(w2)
    return scaled_exp(factor * (top / bottom), gap), first & second


def ratio_of_gammas(top: Broadcast, bottom: Broadcast) -> LaneSampler:
    """The ratio of two gamma variates of these shapes, each with a mean of 1."""
    first, second = Hat.of(top), Hat.of(bottom)
    return _ratio.bind(*first, *second, (first.d / top) / (second.d / bottom), cost=15)
