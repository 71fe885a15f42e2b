"""Three ways to draw the Frank copula, since none serves every size and sign of theta."""

import functools

import numpy as np

from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.elementary import exp, expm1, log, log1p
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import floor, fma
from variate.numerics.ordinals import least_float

# exp(-x) is lost beside 1 from here on, and a count of exp(x) needs no rounding.
_NEGLIGIBLE = 40.0


@elementwise
@inline
def _second(u: float, w: float, theta: float) -> float:
    """The w-quantile of the second column, given the first, for a positive theta."""
    below = fma(1.0 - w, exp(-theta * u), w)
    if theta < 1.0:
        return -log1p(w * expm1(-theta) / below) / theta
    return u - log(fma(w, exp(-theta * (1.0 - u)), 1.0 - w) / below) / theta


def pair(u: Floats, theta: float) -> Floats:
    return np.array([u[0], _second(u[0] if theta > 0 else 1 - u[0], u[1], abs(theta))])


@elementwise
@inline
def _log_frailty(u: float, v: float, theta: float) -> float:
    """The log of a logarithmic-series count, as Kemp's (1981) mixture of geometric ones."""
    x = theta * u
    rate = -log1p(-exp(-x)) if x > 0.5 else -log(-expm1(-x))
    return log(floor(1.0 - log(v) / rate)) if x < _NEGLIGIBLE else x + log(-log(v))


@elementwise
@inline
def _given_frailty(u: float, log_frailty: float, theta: float) -> float:
    """-log(1 - (1 - exp(-theta)) exp(-s)) / theta, where s is an exponential over the frailty."""
    log_s = log(-log(u)) - log_frailty
    s = exp(log_s)
    product = expm1(-theta) * exp(-s)
    near = log1p(product) if product > -0.5 else log(exp(-theta - s) - expm1(-s))
    far = max(log_s, -theta) + log1p(exp(-abs(log_s + theta)))
    return -(near if log_s > -_NEGLIGIBLE or product > -0.5 else far) / theta


def by_frailty(u: Floats, theta: float) -> Floats:
    """Marshall and Olkin's method (1988), for a positive theta. Two uniforms are latent."""
    return np.asarray(_given_frailty(u[:-2], _log_frailty(u[-2], u[-1], theta), theta))


def eulerian(order: int) -> Floats:
    """Row m holds A, lowest power first, where sum(j^m z^j) = z A(z) / (1 - z)^(m + 1)."""
    table, power = np.zeros((order + 1, order + 1)), np.arange(order + 1)
    table[0, 0] = 1.0
    for m in range(1, order + 1):
        table[m] = (power + 1) * table[m - 1] + (m - power) * np.append(0.0, table[m - 1, :-1])
    return table


@inline
def _series(z: float, m: int, table: Floats) -> float:
    """The sum of j^m z^(j - 1)."""
    total, power = table[m, m], 1.0 - z
    for k in range(m - 1, -1, -1):
        total, power = fma(total, z, table[m, k]), power * (1.0 - z)
    return float(total / power)


@functools.cache
def least_theta(size: int) -> float:
    """The density has the sign of A(z), for z from 0 down to 1 - exp(-theta)."""
    terms = eulerian(size - 1)[-1, ::-1].tolist()

    def negative(distance: float) -> bool:
        return functools.reduce(lambda total, term: term - total * distance, terms, 0.0) <= 0

    # A's first root lies within twice that of its tangent at 0, and no other does.
    return -float(portable.log1p(least_float(negative, 2 / terms[-2])))


@kernel
def _bisect(u: Floats, first: float, table: Floats, shares: Floats) -> None:
    """Given m earlier columns, a share s has the CDF s series(z s) / series(z)."""
    for i in range(u.shape[1]):
        z = first * shares[0, i]
        for m in range(1, len(u)):
            wanted, share, step = u[m, i] * _series(z, m - 1, table), 0.5, 0.25
            for _ in range(56):
                share += step if share * _series(z * share, m - 1, table) < wanted else -step
                step *= 0.5
            shares[m, i] = share
            z *= share


def by_bisection(u: Floats, theta: float, table: Floats) -> Floats:
    """For a negative theta: each column's share, expm1(-theta u) / expm1(-theta), in turn."""
    full_range, shares = portable.expm1(-theta), np.empty(u.shape)
    shares[0] = portable.expm1(-theta * u[0]) / full_range
    _bisect(np.ascontiguousarray(u), -full_range, table, shares)
    return np.asarray(portable.log1p(shares * full_range) / -theta)
