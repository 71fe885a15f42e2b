"""Portable special functions for kernels; `portable` has them for Python and arrays."""

from variate.numerics.coefficients import NORMAL_CENTRE, NORMAL_TAIL, STIRLING
from variate.numerics.elementary import log, log1pmx, log_ordinary
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import fma, polynomial, sqrt

HALF_LOG_TWO_PI = 0.9189385332046728
# NORMAL_CENTRE holds for w below this, which is 99.9% of uniforms.
_CENTRE_LIMIT = 6.25


@inline
def central_normal_quantile(u: float) -> tuple[float, bool]:
    """`normal_quantile(u)` at half the cost, and whether u is central enough for it to be right."""
    w = -log_ordinary(4.0 * u * (1.0 - u))
    return (u - 0.5) * polynomial(w - 3.125, NORMAL_CENTRE), w < _CENTRE_LIMIT


@inline
def normal_quantile(u: float) -> float:
    """The standard normal quantile within 5 ulp, for u in [1e-308, 1)."""
    value, central = central_normal_quantile(u)
    if central:
        return value
    w = -log_ordinary(4.0 * u * (1.0 - u))
    size = sqrt(w) * polynomial(log_ordinary(w) - 4.25, NORMAL_TAIL)
    return -size if u < 0.5 else size


@inline
def stirling_error(x: float) -> float:
    """log x! less Stirling's formula, within 1e-15, for x >= 1."""
    inverse = 1.0 / x
    return inverse * polynomial(inverse - 0.5, STIRLING)


@inline
def log_gamma(x: float) -> float:
    """log Gamma(x) for x > 0, within 2e-15 times the larger of 1 and its size."""
    lifted = x + 1.0 if x < 1.0 else x
    result = fma(lifted - 0.5, log(lifted), HALF_LOG_TWO_PI - lifted) + stirling_error(lifted)
    return result - log(x) if x < 1.0 else result


@inline
def deviance(count: float, mean: float, excess: float) -> float:
    """count log(count / mean) - excess, where `excess` is count - mean, known exactly.

    This is the part of a log-pmf that cancels when it is written with log-factorials (Loader, "Fast
    and accurate computation of binomial probabilities", 2000).
    """
    ratio = excess / count
    if abs(ratio) < 0.29:
        return -count * log1pmx(-ratio)
    return -count * log(mean / count) - excess


@inline
def log_spread(count: float) -> float:
    """log(count!) - count log(count) + count, for a count of at least 1."""
    return fma(0.5, log_ordinary(count), HALF_LOG_TWO_PI) + stirling_error(count)


@inline
def log_poisson(count: float, mean: float, excess: float) -> float:
    """The Poisson log-pmf at a real count that is 0 or at least 1. `excess` is count - mean."""
    result = -deviance(count, mean, excess) - log_spread(count)
    return result if count > 0.5 else -mean
