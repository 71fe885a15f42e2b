"""Estimates for the distributions that have two ends."""

import math
from collections.abc import Callable
from functools import partial
from typing import TypeAlias

import numpy as np
from scipy import optimize, special

from variate.analysis.fit.data import Data, Frame, NoFit, Parameters
from variate.analysis.fit.positive import digamma_gap
from variate.analysis.fit.reals import on_unit_interval
from variate.analysis.fit.search import root
from variate.numerics.arrays import Floats

# The logs of how far an end may lie beyond the data, as a share of their range.
_LOG_GAPS = (-36.0, 4.0)
# Each round of the triangular's search tries this many of the likeliest modes.
_MODES_A_ROUND = 6

# For the gaps below 0 and above 1: the mean log-likelihood, and its derivative in each.
ByGaps: TypeAlias = Callable[[float, float], tuple[float, float, float]]


def between_extremes(data: Data) -> Parameters:
    return {"min": data.least, "max": data.most}


def _beta_shapes(log_low: float, log_high: float) -> tuple[float, float]:
    """From the means of log(x) and log(1 - x). Each shape follows from their sum."""

    def shapes(log_sum: float) -> tuple[float, float]:
        level = log_sum - digamma_gap(math.exp(log_sum))
        return _inverse_digamma(level + log_low), _inverse_digamma(level + log_high)

    larger, smaller = max(log_low, log_high), min(log_low, log_high)
    slack = -math.expm1(larger) - math.exp(smaller)
    # The sum of the shapes is about 1 / (2 slack), and the equations cancel to that order.
    if not slack > 1e-11:
        raise NoFit("the values lie too close together, or too near 0 or 1, to settle its shapes")
    return shapes(root(lambda log: log - math.log(sum(shapes(log))), -math.log(2 * slack)))


def _inverse_digamma(y: float) -> float:
    """Newton's method from Minka's start (2000), which needs five steps for 14 digits."""
    x = math.exp(y) + 0.5 if y >= -2.22 else -1 / (y + np.euler_gamma)
    for _ in range(6):
        x -= (special.digamma(x) - y) / special.zeta(2, x)
    return float(x)


def beta(data: Data) -> Parameters:
    shapes = _beta_shapes(data.mean(np.log(data.x)), data.mean(np.log1p(-data.x)))
    return dict(zip(("alpha", "beta"), shapes, strict=True))


def _best_gaps(likelihood: ByGaps, start: Floats) -> tuple[float, Floats]:
    def cost(logs: Floats) -> tuple[float, Floats]:
        gaps = np.exp(logs)
        height, *slopes = likelihood(*gaps.tolist())
        return -height, -gaps * slopes

    options = {"ftol": 1e-14, "gtol": 1e-9}
    logs = np.log(start).clip(*_LOG_GAPS)
    found = optimize.minimize(
        cost, logs, jac=True, method="L-BFGS-B", bounds=[_LOG_GAPS] * 2, options=options
    )
    return -found.fun, np.exp(found.x)


def _three_points(data: Data, frame: Frame, gaps: Floats, mode: float) -> Parameters:
    """An end that is not the mode has no density, so it must not round onto a value."""
    low = min(data.least - frame.unit * gaps[0], math.nextafter(data.least, -math.inf))
    high = max(data.most + frame.unit * gaps[1], math.nextafter(data.most, math.inf))
    low = data.least if mode <= data.least else low
    high = data.most if mode >= data.most else high
    return {"min": low, "mode": min(max(mode, low), high), "max": high}


def _pert(u: Data, below: float, above: float) -> tuple[float, float, float, float]:
    """With the best mode for these gaps, which it gives last, as a share of the width."""
    width, up, down = 1 + below + above, u.x + below, (1 - u.x) + above
    log_up, log_down = u.mean(np.log(up)), u.mean(np.log(down))

    def excess(share: float) -> float:
        powers = special.digamma(1 + 4 * share) - special.digamma(5 - 4 * share)
        return float(powers - (log_up - log_down))

    share = 0.0 if excess(0) >= 0 else 1.0 if excess(1) <= 0 else optimize.brentq(excess, 0, 1)
    rise, fall = 4 * share, 4 - 4 * share
    constant = special.betaln(1 + rise, 1 + fall) + 5 * math.log(width)
    slopes = rise * u.mean(1 / up) - 5 / width, fall * u.mean(1 / down) - 5 / width
    return rise * log_up + fall * log_down - constant, *slopes, share


def pert(data: Data) -> Parameters:
    def likelihood(u: Data) -> ByGaps:
        return lambda below, above: _pert(u, below, above)[:3]

    frame, u = on_unit_interval(data)
    starts = np.array([[0.1, 0.1], [1e-9, 0.1], [0.1, 1e-9]])
    found = (_best_gaps(likelihood(u.sketch()), start) for start in starts)
    _, gaps = _best_gaps(likelihood(u), max(found, key=lambda pair: pair[0])[1])
    share = _pert(u, *gaps)[3]
    if share in (0, 1):
        return _three_points(data, frame, gaps, data.most if share else data.least)
    mode = frame.value(share * (1 + gaps.sum()) - gaps[0])
    ends = _three_points(data, frame, gaps, data.least / 2 + data.most / 2)
    return {**ends, "mode": min(max(mode, ends["min"]), ends["max"])}


def _triangular(u: Data, at: int, below: float, above: float) -> tuple[float, float, float]:
    """With the mode at the value of this index."""
    sides = np.concatenate([u.x[:at] + below, (1 - u.x[at:]) + above])
    left, right, width = u.x[at] + below, sides[at], 1 + below + above
    lower, upper = u.shares[:at], u.shares[at:]
    lower_share, upper_share = lower.sum(), upper.sum()
    height = u.mean(np.log(sides)) - lower_share * math.log(left) - upper_share * math.log(right)
    return (
        height - math.log(width),
        (lower / sides[:at]).sum() - lower_share / left - 1 / width,
        (upper[1:] / sides[at + 1 :]).sum() - upper[1:].sum() / right - 1 / width,
    )


def _likeliest_modes(u: Data, gaps: Floats) -> list[int]:
    up, down = np.log(u.x + gaps[0]), np.log((1 - u.x) + gaps[1])
    passed = u.shares.cumsum()
    heights = (u.shares * (up - down)).cumsum() - passed * up - (1 - passed) * down
    count = min(_MODES_A_ROUND, len(heights))
    return list(np.argpartition(heights, -count)[-count:].tolist())


def _climb_modes(u: Data, modes: list[int], gaps: Floats) -> tuple[int, Floats]:
    tried: dict[int, tuple[float, Floats]] = {}
    while modes:
        for at in modes:
            # From a gap that has closed, the search would see no slope in its logarithm.
            tried[at] = _best_gaps(partial(_triangular, u, at), np.maximum(gaps, 1 / u.n))
        best = max(tried, key=lambda at: tried[at][0])
        gaps = tried[best][1]
        modes = [at for at in _likeliest_modes(u, gaps) if at not in tried]
    return best, gaps


def triangular(data: Data) -> Parameters:
    """The best mode is one of the values (Oliver, 1972), so modes and ends are sought in turn."""
    frame, u = on_unit_interval(data)
    sketch = u.sketch()
    spread = np.unique(np.linspace(0, len(sketch.x) - 1, 16).round().astype(int)).tolist()
    at, gaps = _climb_modes(sketch, spread, np.array([0.1, 0.1]))
    if sketch is not u:
        at, gaps = _climb_modes(u, _likeliest_modes(u, gaps), gaps)
    return _three_points(data, frame, gaps, float(data.x[at]))
