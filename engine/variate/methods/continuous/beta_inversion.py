"""Inversion of the beta distribution and its relatives, for shapes that change with every draw.

The coordinate is that of `log_odds`. Its density is log-concave, so Halley's method on the
logarithm of the nearer tail settles in two or three steps. Large shapes need no search at all.
"""

import math

import numpy as np

from variate.methods.core.by_element import ByElement
from variate.methods.core.density import Transform
from variate.methods.core.lanes import lanes
from variate.methods.core.log_odds import log_height, order_shapes
from variate.methods.core.nearly_normal import Expansion, expand
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Array, Broadcast, Flags, Floats
from variate.numerics.elementary import LARGEST, exp, expm1, log, log1p, scaled_exp
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import sqrt
from variate.numerics.special import HALF_LOG_TWO_PI, log_gamma, normal_quantile, stirling_error

# With both shapes this large the corrected normal has a u-error below 2e-13.
NORMAL_SHAPE = 3e5
# Below that the continued fraction ends well within this many steps.
_MOST_STEPS = 2000
# Bisection alone would close the bracket in 60 rounds.
_MOST_ROUNDS = 120
# No quantile of tamed shapes lies further out.
_FARTHEST = 1e200


@inline
def _fraction(a: float, b: float, x: float, slope: float) -> float:
    """The density over the mass below x, where `slope` is a - (a + b) x, known exactly.

    This is the even part of DLMF 8.17.22. With the slope given, a huge shape cancels nothing.
    """
    value = ahead = a * ((slope + 1.0) / (a + 1.0))
    behind = 0.0
    for m in range(1, _MOST_STEPS):
        odd = a + (2.0 * m - 1.0)
        share = m * ((b - m) * x) / odd
        top = (a + (m - 1.0)) / odd * ((a + b + (m - 1.0)) * x) * share
        bottom = m + share + (a + m) / (odd + 2.0) * (slope + 1.0 + m * (2.0 - x))
        ahead, behind = bottom + top / ahead, 1.0 / (bottom + top * behind)
        value *= ahead * behind
        if abs(ahead * behind - 1.0) < 3e-16:
            break
    return value


@inline
def _log_tail(y: float, a: float, b: float, log_density: float) -> tuple[float, float]:
    """The log of the mass below y, and the slope of the log-density there."""
    x, rest = 1.0 / (1.0 + scaled_exp(b / a, -y)), 1.0 / (1.0 + scaled_exp(a / b, y))
    slope = -a * rest * expm1(y) if y < 0.0 else b * x * expm1(-y)
    if slope + (rest - x) > 0.0:
        return log_density - log(_fraction(a, b, x, slope)), slope
    return log1p(-min(exp(log_density) / _fraction(b, a, rest, -slope), 1.0)), slope


@inline
def _middle(low: float, high: float) -> float:
    """Halfway on a scale that is linear near 0 and logarithmic far from it."""
    left, right = math.copysign(log1p(abs(low)), low), math.copysign(log1p(abs(high)), high)
    half = 0.5 * (left + right)
    return math.copysign(expm1(abs(half)), half) if right - left > 0.5 else 0.5 * (low + high)


@inline
def _solve(
    u: float, turn: float, least: float, most: float, log_share: float, log_peak: float
) -> float:
    """For u up to 1/2. `turn` is 1 where the first shape is the smaller, else -1."""
    a, b = (least, most) if turn > 0.0 else (most, least)
    spread = 1.0 / a + 1.0 / b
    z, target = normal_quantile(u), log(u)
    y = z * sqrt(spread) - (z * z + 2.0) / 6.0 * (1.0 / a - 1.0 / b) if least > 1.0 else 0.0
    low, high, last = -_FARTHEST, _FARTHEST, math.inf
    for _ in range(_MOST_ROUNDS):
        log_density = log_peak + log_height(turn * y, least, most, log_share)
        log_tail, slope = _log_tail(y, a, b, log_density)
        miss, run = log_tail - target, exp(log_tail - log_density)
        low, high = (y, high) if not miss > 0.0 else (low, y)
        curve = miss * (slope * run - 1.0)
        moved = y - miss * run / (1.0 - 0.5 * curve if abs(curve) < 1.0 else 1.0)
        if abs(miss) < 1e-5:
            return moved
        if not (low < moved < high and abs(miss) < 0.25 * last):
            moved = _middle(low, high)
            if not low < moved < high:
                break
        y, last = moved, abs(miss)
    return y


@lanes
def _coordinate(
    u: Uniform,
    sign: float,
    least: float,
    most: float,
    log_share: float,
    log_peak: float,
    q0: float,
    q1: float,
    q2: float,
    q3: float,
    q4: float,
) -> float:
    if least >= NORMAL_SHAPE:
        return expand(u, q0, q1, q2, q3, q4)
    side = 1.0 if u <= 0.5 else -1.0
    return side * _solve(min(u, 1.0 - u), side * sign, least, most, log_share, log_peak)


@elementwise
@inline
def _log_gamma_rest(t: float) -> float:
    """log Gamma(t) - t log t + t."""
    large = HALF_LOG_TWO_PI - 0.5 * log(t) + stirling_error(t)
    return large if t >= 1.0 else log_gamma(t) - t * log(t) + t


def _expansion(alpha: Broadcast, beta: Broadcast) -> Expansion:
    """The log-density's derivatives are the cumulants of a coin, times -(alpha + beta)."""
    first, second = alpha / (alpha + beta), beta / (alpha + beta)
    lean, coin, sd = first - second, first * second, np.sqrt(1 / alpha + 1 / beta)
    c4, c5 = (6 * coin - 1) * sd * sd / 24, lean * (1 - 12 * coin) * sd * sd * sd / 120
    return Expansion.of(lean * sd / 6, c4, c5).moved(0.0, sd)


class LogOddsSearch(ByElement):
    """The transform's value at `rate` times the coordinate. Its fields may be arrays too."""

    def __init__(
        self, alpha: Floats, beta: Floats, transform: Transform, rate: float = 1.0
    ) -> None:
        super().__init__(len(alpha))
        rest = _log_gamma_rest
        log_peak = rest(alpha + beta) - rest(alpha) - rest(beta)
        shapes = *order_shapes(alpha, beta), log_peak, *_expansion(alpha, beta)
        self._coordinate, self._transform, self._rate = _coordinate.bind(*shapes), transform, rate
        # Tiny shapes take more rounds, and large ones a longer fraction.
        least = np.minimum(alpha, beta)
        self.cost = float(np.sum(np.where((least > 0.01) & (least < 1000), 800.0, 5000.0)))

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        y, accepted = self._coordinate.attempt(uniforms)
        rows = np.resize(self._rate * y, (-(-len(y) // self.width), self.width))
        return np.clip(self._transform.value(rows), -LARGEST, LARGEST).ravel()[: len(y)], accepted
