import numpy as np
from scipy import special, stats

from tests.engine.oracles import ByCdf, oracle
from tests.engine.oracles.tables import Atoms


@oracle("bernoulli", {"p": 1e-4}, {"p": 0.9})
def bernoulli(p):
    return stats.bernoulli(p)


# The default is a table up to an sd of 819, and inversion is by table up to an sd of about 3,400.
@oracle("poisson", *({"mean": mean} for mean in (1e-4, 0.6, 9.9, 10, 1000, 6.6e5, 6.8e5)))
def poisson(mean):
    return stats.poisson(mean)


@oracle("poisson", *({"mean": mean} for mean in (1e7, 2e7, 1e15)), accuracy=3e-11)
def wide_poisson(mean):
    """Temme's uniform expansion of Q(k + 1, mean), to its first term. SciPy loses the tails."""

    def cdf(k):
        a = k + 1.0
        x = (mean - a) / a
        eta = x * np.sqrt(1 - x * (2 / 3 - x * (1 / 2 - x * (2 / 5 - x / 3))))
        first = -1 / 3 + eta / 12 - 2 * eta**2 / 135
        rest = np.exp(-a * eta**2 / 2) / np.sqrt(2 * np.pi * a) * first
        return special.ndtr(-eta * np.sqrt(a)) + rest

    return ByCdf(cdf)


_TRIALS = [(1, 0.5), (7, 0.02), (60, 0.99), (45, 0.5), (1000, 0.3), (10**9, 2e-9)]
_WIDE_TRIALS = [(2_600_000, 0.5), (2_800_000, 0.5), (10**9, 0.7)]


@oracle("binomial", *({"trials": n, "p": p} for n, p in _WIDE_TRIALS), accuracy=1e-11)
@oracle("binomial", *({"trials": n, "p": p} for n, p in _TRIALS))
def binomial(trials, p):
    distribution = stats.binom(trials, p)
    if trials > 10**6 and trials * p < 10:
        # SciPy's CDF is off by 2e-8 here, but its pmf is right.
        return Atoms(np.arange(80), distribution.pmf(np.arange(80)))
    return distribution


# Below 2^-40 = 9.09e-13 one uniform would skip integers.
@oracle("geometric", {"p": 0.999}, {"p": 0.5, "start": 0}, {"p": 1e-12}, {"p": 8e-13})
def geometric(p, start=1):
    return stats.geom(p, loc=start - 1)


_WAITS = [(0.01, 0.5), (1, 0.9), (2.5, 0.01), (5, 0.006), (5, 0.005), (0.5, 1e-6), (4000, 0.2)]


@oracle(
    "negative_binomial",
    *({"successes": successes, "p": p} for successes, p in _WAITS),
    {"mean": 12, "dispersion": 0.7},
)
def negative_binomial(successes=None, p=None, mean=None, dispersion=None):
    if mean is not None:
        successes, p = dispersion, dispersion / (dispersion + mean)
    return stats.nbinom(successes, p)


@oracle("pascal", {"successes": 1, "p": 0.7}, {"successes": 40, "p": 1e-4})
def pascal(successes, p):
    return stats.nbinom(successes, p, loc=successes)


@oracle("integer", *({"min": -7, "max": top - 8} for top in (2, 2**24, 2**24 + 1, 3 * 2**48)))
def integer(min, max):
    return stats.randint(min, max + 1)


_URNS = [(2, 1, 1), (20, 17, 15), (100, 50, 49), (10**6, 30, 10**4), (300, 280, 40)]
_WIDE_URNS = [(10**7, 5 * 10**6, 5 * 10**6), (8 * 10**9, 3 * 10**9, 10**9)]


@oracle(
    "hypergeometric",
    *({"population": a, "successes": b, "draws": c} for a, b, c in _URNS + _WIDE_URNS),
)
def hypergeometric(population, successes, draws):
    """The pmf from the ratio of neighbouring terms, in extended precision."""
    failures, mode = population - successes, (draws + 1) * (successes + 1) // (population + 2)
    low, high = max(0, draws - failures, mode - 200_000), min(successes, draws, mode + 200_000)
    x = np.arange(low + 1, high + 1).astype(np.longdouble)
    steps = np.log((successes - x + 1) * (draws - x + 1) / (x * (failures - draws + x)))
    below, above = steps[: mode - low], steps[mode - low :]
    logs = np.concatenate([-np.cumsum(below[::-1])[::-1], [0], np.cumsum(above)])
    sums = np.cumsum(np.exp(np.maximum(logs, -200)))
    table = np.concatenate([[0], sums / sums[-1]]).astype(float)
    return ByCdf(lambda k: table[np.clip(k - low + 1, 0, len(table) - 1).astype(int)])
