"""SciPy's discrete distributions at loc 0, each as one of our own or as a log-pmf.

SciPy's own ppf sums the pmf for every draw, and its log-pmf cancels when the counts are large.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from variate.distributions.scipy.bridge import Standard
from variate.methods.inversion.from_pmf import Mass
from variate.numerics.arrays import Floats
from variate.refusal import Refusal

# From here on, four terms of Stirling's series are exact.
_STIRLING = 20.0
# The time to add up the trials grows as the square of their number.
_MOST_CHANCES = 4096


def _stirling_rest(x: Floats) -> Floats:
    square = 1 / (x * x)
    return (1 / 12 - square * (1 / 360 - square * (1 / 1260 - square / 1680))) / x


def _log_rising(x: Floats, steps: float) -> Floats:
    """log Gamma(x + steps) - log Gamma(x), which cancels as written when x is large."""
    from scipy.special import gammaln

    rests = _stirling_rest(x + steps) - _stirling_rest(x)
    far = ((x - 0.5) * np.log1p(steps / x) - steps) + steps * np.log(x + steps) + rests
    return np.where(x < _STIRLING, gammaln(x + steps) - gammaln(x), far)


def _beta_negative_binomial(n: int, a: float, b: float, first: int = 0) -> Mass:
    if n == 0:
        return _falling(1.0, 0, 0)
    mode = max(0, math.floor((n - 1) * (b - 1) / (a + 1)))

    def log(step: Floats) -> Floats:
        return _log_rising(mode + step + 1, n - 1) - _log_rising(mode + step + b, a + n)

    return Mass(log, first + mode, first, math.inf, 1.0)


def _skellam(mu1: float, mu2: float) -> Mass:
    distribution, centre = Standard("skellam", {"mu1": mu1, "mu2": mu2}), round(mu1 - mu2)
    sd = math.sqrt(mu1 + mu2)

    def log(step: Floats) -> Floats:
        # Further out the pmf underflows, and SciPy may take for ever to find that out.
        near, logs = np.abs(step) <= 40 * sd + 200, np.full(step.shape, -np.inf)
        logs[near] = distribution.evaluate("logpmf", centre + step[near])
        return np.asarray(np.fmax(logs, -np.inf))

    return Mass(log, centre, -math.inf, math.inf, sd)


def _poisson_binomial(p: Sequence[float]) -> Mass:
    if len(p) > _MOST_CHANCES:
        raise Refusal(f"p must have at most {_MOST_CHANCES} entries, got {len(p)}", "p")
    pmf = np.ones(1)
    for chance in p:
        pmf = np.convolve(pmf, [1 - chance, chance])
    logs, mode = np.log(pmf), int(pmf.argmax())
    ends = p.count(1), len(p) - p.count(0)
    return Mass(lambda step: logs[mode + step.astype(np.intp)], mode, *ends, 1.0)


def _falling(rate: float, low: float, high: float) -> Mass:
    return Mass(lambda step: -rate * np.abs(step), 0, low, high, min(1 / rate, high - low))


def _own(name: str, *names: str) -> Callable[..., dict[str, Any]]:
    """Our distribution with the same parameters in the same order."""
    return lambda *shapes: {"name": name, **dict(zip(names, shapes, strict=True))}


_URN = "population", "successes", "draws"

COUNTS: dict[str, Callable[..., dict[str, Any] | Mass]] = {
    "bernoulli": _own("bernoulli", "p"),
    "betabinom": _own("beta_binomial", "trials", "alpha", "beta"),
    "betanbinom": _beta_negative_binomial,
    "binom": _own("binomial", "trials", "p"),
    "boltzmann": lambda rate, count: _falling(rate, 0, count - 1),
    "dlaplace": lambda a: _falling(a, -math.inf, math.inf),
    "geom": _own("geometric", "p"),
    "hypergeom": _own("hypergeometric", *_URN),
    "logser": _own("logarithmic", "p"),
    "nbinom": _own("negative_binomial", "successes", "p"),
    "nchypergeom_fisher": _own("fisher_hypergeometric", *_URN, "odds"),
    "nchypergeom_wallenius": _own("wallenius_hypergeometric", *_URN, "odds"),
    "nhypergeom": lambda total, n, r: {
        "name": "beta_binomial",
        "trials": n if r else 0,
        "alpha": max(r, 1),
        "beta": total - n - r + 1,
    },
    "planck": lambda rate: _falling(rate, 0, math.inf),
    "poisson": _own("poisson", "mean"),
    "poisson_binom": _poisson_binomial,
    "randint": lambda low, high: {"name": "integer", "min": low, "max": high - 1},
    "skellam": _skellam,
    "yulesimon": lambda alpha: _beta_negative_binomial(1, alpha, 1.0, first=1),
    "zipf": _own("zipf", "exponent"),
    "zipfian": _own("zipf", "exponent", "max"),
}
