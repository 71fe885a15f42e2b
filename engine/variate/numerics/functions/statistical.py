"""The log-gamma function, the logistic function and its inverse, and the normal CDF."""

import math

from variate.numerics.elementary import LARGEST, clamp, exp, log, log1p, sin_pi
from variate.numerics.functions.coefficients import LOG_GAMMA, NORMAL_CENTRE, NORMAL_TAIL
from variate.numerics.functions.extended import exact_product
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import floor, fma, polynomial
from variate.numerics.special import HALF_LOG_TWO_PI, stirling_error

# From here on, the terms of Stirling's formula hardly cancel.
_STIRLING_FROM = 6.5
# Below this, odds may overflow, so they are scaled by 2^-100.
_TINY, _LOG_SCALE = 2.0**-1000, 69.31471805599453


@inline
def _log_gamma_from_two(x: float) -> float:
    """For x from -1/2 to _STIRLING_FROM, by the recurrence from the nearest point to 2."""
    nearest = floor(x + 0.5)
    t = x - nearest
    factor = x * (1.0 + x) if nearest == 0.0 else (x if nearest == 1.0 else 1.0)
    factor *= (t + 2.0 if nearest > 2.0 else 1.0) * (t + 3.0 if nearest > 3.0 else 1.0)
    factor *= (t + 4.0 if nearest > 4.0 else 1.0) * (t + 5.0 if nearest > 5.0 else 1.0)
    logarithm = log(abs(factor))
    return fma(t, polynomial(t, LOG_GAMMA), logarithm if nearest > 1.0 else -logarithm)


@inline
def lgamma(x: float) -> float:
    """log |Gamma(x)| within 8 ulp; below -1/2, within 2e-14 times the larger of 1 and its size."""
    reflected = x < -0.5
    size = -x if reflected else x
    stirling = fma(size - 0.5, log(size) - 1.0, HALF_LOG_TWO_PI - 0.5 + stirling_error(size))
    result = _log_gamma_from_two(size) if size < _STIRLING_FROM else stirling
    mirrored = -log(abs(x * sin_pi(x - floor(x))) / math.pi) - result
    return math.inf if abs(x) > LARGEST else (mirrored if reflected else result)


@inline
def logit(p: float) -> float:
    """log(p / (1 - p)) within 3 ulp."""
    rarer = p if p < 0.5 else 1.0 - p
    tiny = rarer < _TINY
    size = log1p(fma(-2.0, rarer, 1.0) / (abs(rarer) * 2.0**100 if tiny else rarer))
    size += _LOG_SCALE if tiny else 0.0
    return math.copysign(size, p - 0.5) if rarer >= 0.0 else math.nan


@inline
def expit(x: float) -> float:
    """1 / (1 + exp(-x)) within 3 ulp."""
    odds = exp(-abs(x))
    return (odds if x < 0.0 else 1.0) / (1.0 + odds)


@inline
def normal_cdf(x: float) -> float:
    """Within 6 ulp, down to where it underflows."""
    size = clamp(abs(x), 0.0, 40.0)
    exponent, low = exact_product(-0.5 * size, size)
    ratio = polynomial((size - 5.0) / (size + 5.0), NORMAL_TAIL) / (size + 1.0)
    tail = fma(ratio, low, ratio) * exp(exponent)
    centre = fma(x, polynomial(x * x, NORMAL_CENTRE), 0.5)
    return centre if size < 0.5 else (tail if x < 0.0 else 1.0 - tail)
