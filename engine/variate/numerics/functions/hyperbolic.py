"""Hyperbolic functions and their inverses, each within 4 ulp."""

import math

from variate.numerics.elementary import exp, expm1, log1p
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import fma, sqrt

_LN2 = 0.6931471805599453
# Past this, exp(x) is taken as a square, since it overflows before half of it does.
_NEAR_OVERFLOW = 709.0
# Past this, x + sqrt(x^2 + 1) is 2x to the last bit.
_LARGE = 2.0**60


@inline
def sinh(x: float) -> float:
    huge = abs(x) > _NEAR_OVERFLOW
    rise = expm1(0.5 * abs(x) if huge else abs(x))
    return math.copysign(0.5 * rise * rise if huge else 0.5 * (rise + rise / (rise + 1.0)), x)


@inline
def cosh(x: float) -> float:
    huge = abs(x) > _NEAR_OVERFLOW
    rise = exp(0.5 * abs(x) if huge else abs(x))
    return 0.5 * rise * rise if huge else 0.5 * (rise + 1.0 / rise)


@inline
def tanh(x: float) -> float:
    rise = expm1(2.0 * abs(x))
    return math.copysign(1.0 if abs(x) > 20.0 else rise / (rise + 2.0), x)


@inline
def asinh(x: float) -> float:
    size = abs(x)
    large = size > _LARGE
    excess = size if large else size + x * x / (1.0 + sqrt(fma(x, x, 1.0)))
    return math.copysign(log1p(excess) + (_LN2 if large else 0.0), x)


@inline
def acosh(x: float) -> float:
    large = x > _LARGE
    excess = x if large else (x - 1.0) + sqrt(fma(x, x, -1.0))
    return log1p(excess) + (_LN2 if large else 0.0) if x >= 1.0 else math.nan


@inline
def atanh(x: float) -> float:
    return math.copysign(0.5 * log1p(2.0 * abs(x) / (1.0 - abs(x))), x)
