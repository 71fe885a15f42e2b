"""The beta distribution in y = log-odds - log(alpha / beta), where its density has no poles."""

import math

import numpy as np

from variate.methods.core.density import Density, Transform
from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Numbers
from variate.numerics.elementary import expm1, expm1mx, log1p, log1pmx
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.refusal import Refusal

_LEAST_ODDS = 1e-307
# Past this ratio y is the logarithm of a gamma variate to every digit, and `log_height` overflows.
_WIDEST_RATIO = 1e290


def tame_shapes(alpha: Broadcast, beta: Broadcast) -> tuple[Numbers, Numbers]:
    """Shapes that give the same floats but for a chance of 1e-45, and are safe to divide and add.

    Two tiny shapes give a coin toss, and two huge ones a constant: only their ratio counts.
    """
    least, most = np.minimum(alpha, beta), np.maximum(alpha, beta)
    factor = np.maximum(1e-50 / most, np.minimum(1e40 / least, 1.0))
    floor = 1e-100 * np.minimum(most * factor, 1.0)
    return np.maximum(alpha * factor, floor), np.maximum(beta * factor, floor)


def order_shapes(alpha: Broadcast, beta: Broadcast) -> tuple[Numbers, Numbers, Numbers, Numbers]:
    """The sign that turns y towards the smaller shape, and then the arguments of `log_height`."""
    least, most = np.minimum(alpha, beta), np.maximum(alpha, beta)
    if np.any(least / most < _LEAST_ODDS):
        raise Refusal(
            "methods 'inversion' and 'rejection' need each beta shape to be at least "
            f"{_LEAST_ODDS} times the other: use 'characterization'",
            "method",
        )
    most = np.minimum(most, least * _WIDEST_RATIO)
    return np.where(alpha <= beta, 1.0, -1.0)[()], least, most, portable.log(least / (least + most))


@inline
def log_height(y: float, a: float, b: float, log_share: float) -> float:
    """The log-density over its peak, at y = 0, for a <= b. `log_share` is log(a / (a + b))."""
    total = a + b
    w = a / total * expm1(y)
    # The plain formula cancels near the peak when the shapes are large, and overflows far out.
    height = -a * expm1mx(y) - total * log1pmx(w) if abs(y) < 0.34 else a * y - total * log1p(w)
    return height if y < 700.0 else -b * y - total * log_share


_log_height = elementwise(log_height)


def log_odds_density(alpha: float, beta: float, transform: Transform) -> Density:
    sign, *shapes = order_shapes(alpha, beta)
    width = 1 / math.sqrt(max(shapes[0], 1.0))
    return Density(lambda y: _log_height(sign * y, *shapes), transform, scale=width)
