"""Densities for the continuous distributions whose ppf in SciPy is slow, loses its tails or may
hang.

Each takes SciPy's shape parameters, and gives the distribution at loc 0 and scale 1.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from variate.distributions.continuous.inverse_gaussian import two_sided_density
from variate.distributions.registry import parse_distribution
from variate.distributions.univariate import Continuous
from variate.methods.core.density import (
    AsinhTransform,
    Density,
    LogitTransform,
    LogTransform,
    Transform,
)
from variate.numerics.arrays import Floats

# Within the limits on their shapes, the scanned distributions peak on this grid, and are no
# narrower.
_SCANNED, _NARROWEST = np.linspace(-60, 60, 2401), 2.0**-14
# SciPy's scaled Bessel function gives up at 1e9. Here two terms of its expansion have taken over.
_LARGE_ARGUMENT = 1e9


def own_density(name: str, **parameters: Any) -> Density:
    distribution = parse_distribution({"name": name, **parameters})
    assert isinstance(distribution, Continuous)
    return distribution.density()


def _scanned(log: Callable[[Floats], Floats], transform: Transform) -> Density:
    """With its highest peak, and any other turn, found on a grid."""
    logs = log(_SCANNED)
    rises = np.diff(logs[logs > logs.max() - 700]) > 0
    turns = _SCANNED[logs > logs.max() - 700][1:-1][rises[:-1] != rises[1:]]
    around = _SCANNED[logs.argmax()] + _NARROWEST * np.arange(-1024, 1025)
    return Density(
        log, transform, breakpoints=(around[log(around).argmax()], *turns[:4]), scale=_NARROWEST
    )


def _generalized_hyperbolic(p: float, a: float, b: float) -> Density:
    from scipy.special import kve

    order, gap = p - 0.5, math.sqrt(a - b) * math.sqrt(a + b)

    def log(y: Floats) -> Floats:
        log_cosh = np.logaddexp(y, -y) - math.log(2)
        z = a * np.cosh(y)
        far = math.log(math.pi / 2 / a) / 2 - log_cosh / 2 + (order * order / 2 - 0.125) / z
        bessel = np.where(z < _LARGE_ARGUMENT, np.log(kve(order, z)), far)
        # a cosh(y) - b sinh(y), less its least value.
        if gap:
            pull = 2 * gap * np.square(np.sinh((y - math.log((a + b) / gap)) / 2))
        else:
            pull = a * np.exp(-math.copysign(1, b) * y)
        return np.asarray((p + 0.5) * log_cosh + bessel - pull)

    return _scanned(log, AsinhTransform())


def _gauss_hypergeometric(a: float, b: float, c: float, z: float) -> Density:
    beta = own_density("beta", alpha=a, beta=b)

    def log(y: Floats) -> Floats:
        # 1 + z x, from the odds of x, which keep the digits of 1 - x.
        odds = np.clip(y + math.log(a / b), -100, 100)
        return np.asarray(
            beta.log(y) - c * np.log((1 + (1 + z) * np.exp(odds)) / (1 + np.exp(odds)))
        )

    return _scanned(log, beta.transform)


def _generalized_inverse_gaussian(p: float, b: float) -> Density:
    larger = (abs(p) + math.hypot(p, b)) / 2
    smaller = b / 4 * (b / larger)
    left, right = (smaller, larger) if p > 0 else (larger, smaller)
    return two_sided_density(left, right, 2 * right / b)


def power_of_gamma(shape: float, power: float, scale: float = 1.0) -> Density:
    """scale (G / shape)^power. SciPy takes the power after G has underflowed."""
    gamma, sign = own_density("gamma", shape=shape), math.copysign(1, power)
    return Density(
        lambda y: gamma.log(sign * y), LogTransform(scale, abs(power)), scale=gamma.scale
    )


def _generalized_gamma(a: float, c: float) -> Density:
    density = power_of_gamma(a, 1 / c)
    return replace(density, transform=LogTransform(1.0, abs(1 / c), math.log(a) / c))


def _jones_faddy(a: float, b: float) -> Density:
    """sqrt(a + b) sinh(y), where 2y is the log-odds of a beta variate."""
    beta, peak = own_density("beta", alpha=a, beta=b), (math.log(a) - math.log(b)) / 2
    transform = AsinhTransform(0.0, 1.0, math.sqrt(a + b))
    return Density(
        lambda y: beta.log(2 * (y - peak)), transform, breakpoints=(peak,), scale=beta.scale / 2
    )


def _irwin_hall(n: int) -> Density:
    from scipy.interpolate import BSpline

    spline, transform = BSpline.basis_element(np.arange(n + 1)), LogitTransform(0.0, n)

    def log(y: Floats) -> Floats:
        # By symmetry, from the lower end, where floats are dense.
        return np.asarray(np.log(spline(transform.value(-np.abs(y)))) + transform.log_slope(y))

    kinks = transform.coordinate(np.arange(1.0, n))
    return Density(log, transform, breakpoints=(0.0, *kinks), scale=1 / math.sqrt(n))


def _rice(b: float) -> Density:
    squared = own_density("noncentral_chi_square", df=2, noncentrality=b * b)
    return replace(squared, transform=LogTransform(math.sqrt(2 + b * b), 0.5))


def _reciprocal_inverse_gaussian(mu: float) -> Density:
    density = _generalized_inverse_gaussian(0.5, 1 / mu)
    return replace(density, transform=LogTransform(density.transform.value(0.0) / mu))


DENSITIES: dict[str, Callable[..., Density]] = {
    "beta": lambda a, b: own_density("beta", alpha=a, beta=b),
    "betaprime": lambda a, b: replace(
        own_density("beta", alpha=a, beta=b), transform=LogTransform(a / b)
    ),
    "chi": lambda df: power_of_gamma(df / 2, 0.5, math.sqrt(df)),
    "f": lambda dfn, dfd: own_density("f", df1=dfn, df2=dfd),
    "gausshyper": _gauss_hypergeometric,
    "gengamma": _generalized_gamma,
    "genhyperbolic": _generalized_hyperbolic,
    "geninvgauss": _generalized_inverse_gaussian,
    "invgauss": lambda mu: own_density("inverse_gaussian", mean=mu, shape=1),
    "irwinhall": _irwin_hall,
    "jf_skew_t": _jones_faddy,
    "nakagami": lambda nu: power_of_gamma(nu, 0.5),
    "ncf": lambda dfn, dfd, nc: own_density("noncentral_f", df1=dfn, df2=dfd, noncentrality=nc),
    "ncx2": lambda df, nc: own_density("noncentral_chi_square", df=df, noncentrality=nc),
    "norminvgauss": lambda a, b: _generalized_hyperbolic(-0.5, a, b),
    "rdist": lambda c: own_density("beta", alpha=c / 2, beta=c / 2, min=-1),
    "recipinvgauss": _reciprocal_inverse_gaussian,
    "rice": _rice,
    "skewnorm": lambda a: own_density("skew_normal", shape=a),
    "t": lambda df: own_density("student_t", df=df),
    "vonmises": lambda kappa: own_density("von_mises", kappa=kappa),
    "vonmises_line": lambda kappa: own_density("von_mises", kappa=kappa),
    "wald": lambda: own_density("inverse_gaussian", mean=1, shape=1),
}

# Of those, the ones that take microseconds a value.
SLOW_DENSITIES = {"genhyperbolic", "irwinhall", "ncf", "ncx2", "norminvgauss", "rice"}

# Where the densities of the other distributions bend sharply, besides at 0 and at their ends.
KINKS: dict[str, Callable[..., Iterable[float]]] = {
    "crystalball": lambda beta, m: [-beta],
    "ksone": lambda n: [k / n for k in range(1, min(n, 8))],
    "loglaplace": lambda c: [1.0],
    "trapezoid": lambda c, d: [c, d],
    "triang": lambda c: [c],
}
