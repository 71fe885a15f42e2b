"""Beta variates by rejection.

Jöhnk, "Erzeugung von betaverteilten und gammaverteilten Zufallszahlen", 1964, in logarithms; and
Cheng, "Generating beta variates with nonintegral shape parameters", 1978, with a logistic hat.
"""

import numpy as np

from variate.methods.core.density import logistic
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.log_odds import log_height, order_shapes
from variate.methods.core.sweep import Uniform
from variate.numerics.arrays import Broadcast
from variate.numerics.elementary import exp, log_ordinary


@lanes
def _johnk(
    u: Uniform, v: Uniform, per_alpha: float, per_beta: float, low: float, high: float
) -> tuple[float, bool]:
    left, right = per_alpha * log_ordinary(u), per_beta * log_ordinary(v)
    root = exp(-0.5 * abs(left - right))
    total = 1.0 + root * root
    part = (high - low) * root * root / total
    return low + part if left < right else high - part, exp(max(left, right)) * total <= 1.0


def johnk(alpha: Broadcast, beta: Broadcast, low: Broadcast, high: Broadcast) -> LaneSampler:
    """For shapes up to 1, where at least half of the attempts are accepted."""
    return _johnk.bind(1 / alpha, 1 / beta, low, high, cost=6)


@lanes
def _cheng(
    u: Uniform,
    v: Uniform,
    spread: float,
    odds: float,
    low: float,
    high: float,
    sign: float,
    a: float,
    b: float,
    log_share: float,
) -> tuple[float, bool]:
    y = spread * log_ordinary(u / (1.0 - u))
    accepted = log_ordinary(4.0 * u * (1.0 - u) * v) <= log_height(sign * y, a, b, log_share)
    return logistic(y, low, high, odds), accepted


def cheng(alpha: Broadcast, beta: Broadcast, low: Broadcast, high: Broadcast) -> LaneSampler:
    """For any shapes. At least a quarter of the attempts are accepted."""
    sign, a, b, log_share = order_shapes(alpha, beta)
    rate = np.where(a > 1, np.sqrt(1 + 2 / (1 / (a - 1) + 1 / (b - 1))), a)
    return _cheng.bind(1 / rate, alpha / beta, low, high, sign, a, b, log_share, cost=15)
