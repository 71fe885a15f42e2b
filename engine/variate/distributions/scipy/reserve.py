"""Densities for distributions that SciPy's formulas serve only at moderate shapes.

They give the distribution's probabilities and moments, and its draws wherever a table of SciPy's
quantiles is refused. Each takes SciPy's shapes, and gives the distribution at loc 0 and scale 1.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from variate.distributions.continuous.extremes import Bent
from variate.distributions.scipy.densities import own_density
from variate.methods.core.density import Density, LinearTransform, LogitTransform, LogTransform
from variate.methods.inversion.from_density import OwnTransform
from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Floats, Numbers
from variate.numerics.ordinals import least_where, numbered, ordinal

# SciPy defines Pearson's type III as the normal below this skew.
_LEAST_SKEW = 1.6e-5
# A log-odds beyond any that matters.
_FARTHEST = 1e5


def _log_complement(log_size: Broadcast) -> Numbers:
    """log(1 - exp(-x)), from log x."""
    x = np.exp(log_size)
    near = np.where(log_size < -40, log_size, np.log(-np.expm1(-x)))
    return np.where(x < 0.7, near, np.log1p(-np.exp(-x)))


def pearson_skew(skew: float) -> float:
    return skew if abs(skew) >= _LEAST_SKEW else 0.0


def _pearson_three(skew: float) -> Density:
    """A standardised gamma variate, in a coordinate that becomes the value itself at no skew."""
    half = pearson_skew(skew) / 2
    if not half:
        return own_density("normal")
    return Density(
        lambda y: -portable.expm1mx(half * y) / half / half,
        Bent(0.0, 1.0, half),
        scale=min(1.0, 1 / abs(half)),
    )


def _exponentiated_weibull(a: float, c: float) -> Density:
    def log(y: Floats) -> Floats:
        return np.asarray((a - 1) * _log_complement(y) + y - np.exp(y))

    peak = math.log1p(a)
    transform = LogTransform(1.0, 1 / c)
    return Density(log, transform, breakpoints=(math.log(peak),), scale=1 / max(peak, 1.0))


def _cosine() -> Density:
    transform = LogitTransform(-math.pi, math.pi)

    def log(y: Floats) -> Floats:
        # 1 + cos(x), from the distance to the nearer end.
        sine = np.sin(math.pi / (1 + np.exp(np.abs(y))))
        return np.asarray(2 * np.log(sine) + transform.log_slope(y))

    return Density(log, transform)


def _log_gamma(c: float) -> Density:
    return replace(own_density("gamma", shape=c), transform=LinearTransform(math.log(c)))


@dataclass(frozen=True)
class _Kappa(OwnTransform):
    """Hosking's quantile function, at the probability exp(-exp(-y)) of a Gumbel variate."""

    h: float
    bent: Bent

    def _unbent(self, y: Broadcast) -> Numbers:
        """-log((1 - F^h) / h)"""
        log_h = math.log(abs(self.h))
        return log_h - _log_complement(log_h - y) - (np.exp(log_h - y) if self.h < 0 else 0.0)

    def value(self, y: Broadcast) -> Numbers:
        return self.bent.value(self._unbent(y))

    def coordinate(self, x: Broadcast) -> Numbers:
        log_h = math.log(abs(self.h))
        v = self.bent.coordinate(x) - log_h
        size = np.logaddexp(0, -v) if self.h < 0 else -_log_complement(np.log(np.maximum(v, 0)))
        return (log_h - np.where(v > 40, -v, np.log(size)))[()]

    def log_slope(self, y: Broadcast) -> Numbers:
        v = self._unbent(y)
        return self.bent.log_slope(v) + v - y - self.h * np.exp(-y)


def _kappa_four(h: float, k: float) -> Density:
    bent = Bent(0.0, 1.0, -k)
    return replace(own_density("gumbel"), transform=_Kappa(h, bent) if h else bent)


def _exponentially_modified_normal(k: float) -> Density:
    from scipy.special import erfcx, log_ndtr

    def log(x: Floats) -> Floats:
        # Each form cancels where the other is used.
        short = 1 / k - x
        near = np.log(erfcx(short / math.sqrt(2)) / 2) - x * x / 2
        return np.asarray(np.where(short > 0, near, (0.5 / k - x) / k + log_ndtr(-short)))

    peak = k if k < 1 else math.sqrt(2 * math.log(k))
    return Density(log, LinearTransform(), breakpoints=(peak,))


@dataclass(frozen=True)
class _Tukey(OwnTransform):
    """(u^lam - (1 - u)^lam) / lam, where y is the log-odds of u."""

    lam: float

    def value(self, y: Broadcast) -> Numbers:
        # The larger power is taken out, so that the rest neither overflows nor cancels.
        size, lam = np.abs(y), self.lam
        larger = -lam * np.logaddexp(0, -size if lam > 0 else size)
        return np.sign(y) * np.exp(larger) * -np.expm1(-abs(lam) * size) / abs(lam)

    def coordinate(self, x: Broadcast) -> Numbers:
        size = np.abs(np.asarray(x, float))
        ends = (ordinal(np.full(size.size, end)) for end in (0.0, _FARTHEST))
        found = least_where(lambda y: self.value(numbered(y, False)) >= size.ravel(), *ends)
        y = numbered(found, False).reshape(size.shape)
        beyond = (y == _FARTHEST) | (size * self.lam >= 1)
        return (np.copysign(np.where(beyond, np.inf, y * (size > 0)), x))[()]

    def log_slope(self, y: Broadcast) -> Numbers:
        below, above = -np.logaddexp(0, -y), -np.logaddexp(0, y)
        return np.logaddexp(self.lam * below + above, self.lam * above + below)


def _tukey_lambda(lam: float) -> Density:
    logistic = own_density("logistic")
    return replace(logistic, transform=_Tukey(lam)) if abs(lam) > 1e-100 else logistic


RESERVE_DENSITIES: dict[str, Callable[..., Density]] = {
    "chi2": lambda df: own_density("chi_square", df=df),
    "cosine": _cosine,
    "erlang": lambda a: own_density("gamma", shape=a),
    "exponnorm": _exponentially_modified_normal,
    "exponweib": _exponentiated_weibull,
    "gamma": lambda a: own_density("gamma", shape=a),
    "invgamma": lambda a: own_density("inverse_gamma", shape=a),
    "kappa4": _kappa_four,
    "loggamma": _log_gamma,
    "pearson3": _pearson_three,
    "tukeylambda": _tukey_lambda,
}
