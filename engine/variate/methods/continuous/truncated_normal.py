"""The quantile of a truncated normal distribution, for bounds that change with every draw.

Everything is measured from the bound that is nearer the mean, so that a window keeps its digits
however narrow it is, and however far out.
"""

import numpy as np

from variate.numerics.arrays import Broadcast, Floats
from variate.numerics.elementary import SMALLEST_NORMAL, exp, expm1, log, log1p
from variate.numerics.functions.statistical import normal_cdf
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import polynomial, sqrt
from variate.numerics.special import normal_quantile

# Across fewer sd than this the log-density is a straight line to 2e-11, and a difference of two
# CDFs would keep fewer digits than that.
_NARROW = 1e-5
# From this many sd, the series below is good to 2e-12. Soon after it the tail's mass underflows.
_FAR = 30.0
# Mills' ratio times x, in powers of 1 / x^2 (DLMF 7.12.1).
_MILLS = (1.0, -1.0, 3.0, -15.0, 105.0)


@elementwise
@inline
def _by_cdf(below: float, above: float, near: float, far: float) -> float:
    """The standard quantile that has these shares of the window below and above it."""
    tail, beyond = normal_cdf(-abs(near)), normal_cdf(-far)
    mass = (1.0 - tail if near < 0.0 else tail) - beyond
    upper = beyond + above * mass
    z = normal_quantile(max(upper if upper < 0.5 else tail + below * mass, SMALLEST_NORMAL))
    return -z if upper < 0.5 else z


@inline
def _hazard(below: float, above: float, total: float) -> float:
    """The quantile of a standard exponential variate that is truncated at `total`."""
    return -log1p(below * expm1(-total)) if below < 0.5 else -log(above + below * exp(-total))


@inline
def _log_mills_ratio(near: float, step: float) -> float:
    """How much the log of Mills' ratio changes over a step."""
    x = near + step
    series = polynomial(1.0 / (x * x), _MILLS) / polynomial(1.0 / (near * near), _MILLS)
    return log(series) - log1p(step / near)


@elementwise
@inline
def _step_by_hazard(below: float, above: float, near: float, width: float) -> float:
    """The quantile's distance from the near bound, in a narrow or a far window."""
    if width < _NARROW:
        fall = (near + 0.5 * width) * width
        if fall < 0.5:
            return width * (below if fall < 1e-17 else -log1p(below * expm1(-fall)) / fall)
        return width * (_hazard(below, above, fall) / fall)
    hazard = _hazard(below, above, (near + 0.5 * width) * width - _log_mills_ratio(near, width))
    step = 0.0
    # Each round gains a factor of near^2.
    for _ in range(5):
        linear = (hazard + _log_mills_ratio(near, step)) / near
        step = 2.0 * linear / (1.0 + sqrt(1.0 + 2.0 * linear / near))
    return step


def truncated_normal_quantile(
    u: Floats, mean: Broadcast, sd: Broadcast, low: Floats, high: Floats
) -> Floats:
    """To a u-error of 1e-10. The bounds may be infinite, and must leave some width."""
    first, last = (low - mean) / sd, (high - mean) / sd
    turned = first + last < 0
    near, far = np.where(turned, -last, first), np.where(turned, -first, last)
    below, above = np.where(turned, 1 - u, u), np.where(turned, u, 1 - u)
    signed_sd, width = np.where(turned, -sd, sd), (high - low) / sd
    out: Floats = mean + signed_sd * _by_cdf(below, above, near, far)
    if (hard := np.flatnonzero((near > _FAR) | (width < _NARROW))).size:
        bound = np.where(turned, high, low)[hard]
        steps = _step_by_hazard(below[hard], above[hard], near[hard], width[hard])
        out[hard] = np.where(near[hard] < np.inf, bound + signed_sd[hard] * steps, bound)
    return out
