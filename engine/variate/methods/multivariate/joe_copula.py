"""The Joe copula by Marshall and Olkin's method (1988): exponentials over one Sibuya count.

The count's tail is P(V > k) = Gamma(k + 1 - a) / (Gamma(k + 1) Gamma(1 - a)), where a = 1 / theta.
"""

import numpy as np

from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.elementary import exp, expm1, log, log1p
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import floor
from variate.numerics.special import stirling_error

# A count of over exp(this) needs no rounding, and exp(-this) is lost beside 1.
_NEGLIGIBLE = 37.0


@inline
def _log_ratio(k: float, index: float) -> float:
    """log(Gamma(k + 1 - index) / Gamma(k + 1)) for k >= 1, with no cancellation at a large k."""
    x = k + 1.0
    power = (x - index - 0.5) * log1p(-index / x) + index * (1.0 - log(x))
    return power + (stirling_error(x - index) - stirling_error(x))


@elementwise
@inline
def _log_frailty(u: float, index: float, log_gamma_rest: float) -> float:
    """By inversion. The tail's power law gives one of two counts, and the tail itself decides."""
    wanted = log1p(-u) + log_gamma_rest
    log_guess = -wanted / index
    count = max(floor(exp(min(log_guess, _NEGLIGIBLE))), 1.0)
    count += 1.0 if (u > index) & (_log_ratio(count, index) > wanted) else 0.0
    return log_guess if log_guess > _NEGLIGIBLE else log(count if u > index else 1.0)


@elementwise
@inline
def _given_frailty(u: float, log_frailty: float, index: float) -> float:
    """1 - (1 - exp(-s))^index, where s is an exponential over the frailty."""
    log_s = log(-log(u)) - log_frailty
    s = exp(log_s)
    near = log(-expm1(-s)) if s < 0.7 else log1p(-exp(-s))
    return -expm1(index * (near if log_s > -_NEGLIGIBLE else log_s))


def by_frailty(u: Floats, index: float) -> Floats:
    """The last uniform is latent."""
    frailty = _log_frailty(u[-1], index, _log_gamma_rest(index))
    return np.asarray(_given_frailty(u[:-1], frailty, index))


def _log_gamma_rest(index: float) -> float:
    """log Gamma(1 - index). It is divided by the index, so near 0 it needs its own digits."""
    series = index * (
        0.5772156649015329 + index * (0.8224670334241132 + index * 0.4006856343865314)
    )
    return series if index < 1e-4 else float(portable.log_gamma(1 - index))
