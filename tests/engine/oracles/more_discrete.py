import mpmath as mp
import numpy as np
from scipy import special, stats

from tests.engine.oracles import ByCdf, oracle

_DRAWS = 200_000


class Summed:
    """A distribution from the weights of first, first + 1, ..."""

    def __init__(self, weights, first):
        self.first, self.pmf = first, np.asarray(weights / weights.sum(), np.longdouble)
        self.values = first + np.arange(len(weights))
        self.sums = np.append(0, np.cumsum(self.pmf)).astype(float)

    def cdf(self, k):
        return self.sums[np.clip(k - self.first + 1, 0, len(self.pmf))]

    def mean(self):
        return float(self.pmf @ self.values)

    def std(self):
        return float(np.sqrt(self.pmf @ (self.values - self.pmf @ self.values) ** 2))


@oracle(
    "zipf",
    *({"exponent": a, "max": n} for a, n in [(0, 7), (1, 2049), (0.5, 100_000), (2, 100_000)]),
    draws=_DRAWS,
)
def zipf(exponent, max):
    return Summed(np.arange(1.0, max + 1) ** -exponent, 1)


class Zeta:
    def __init__(self, exponent):
        self.exponent, distribution = exponent, stats.zipf(exponent)
        self.mean, self.std = distribution.mean, distribution.std

    def cdf(self, k):
        return 1 - special.zeta(self.exponent, k + 1.0) / special.zeta(self.exponent)


oracle("zipf", *({"exponent": a} for a in (1.7, 2.5, 3.5, 20)), draws=_DRAWS)(Zeta)


@oracle("zipf", *({"exponent": 1.05, "max": n} for n in (2**44, 2**45, 2**63 - 1)), draws=_DRAWS)
def long_zipf(exponent, max):
    def up_to(k):
        return special.zeta(exponent) - special.zeta(exponent, k + 1.0)

    return ByCdf(lambda k: up_to(k) / up_to(max))


@oracle("logarithmic", {"p": 1e-4}, {"p": 0.9997}, draws=_DRAWS)
def logarithmic(p):
    counts = np.arange(1, 10 + 45 / (1 - p))
    return Summed(p**counts / counts, 1)


@oracle("logarithmic", {"p": 1 - 1e-12}, {"p": 1 - 2**-53}, draws=_DRAWS)
def long_logarithmic(p):
    """The sum of p^j / j over j > k is an exponential integral, but for the first few k."""
    total, rate = -np.log1p(-p), -np.log(p)
    counts = np.arange(1, 2001)
    head = np.append(0, np.cumsum(p**counts / counts))

    def cdf(k):
        tail = special.exp1(rate * (k + 0.5)) - np.exp(-rate * k) / (24 * (k + 0.5) ** 2)
        return np.where(k <= 2000, head[np.minimum(k, 2000)], total - tail) / total

    return ByCdf(cdf)


@oracle(
    "beta_binomial",
    *(
        {"trials": trials, "alpha": alpha, "beta": beta}
        for trials, alpha, beta in [
            (1, 1, 1),
            (50, 1e-4, 2e-4),
            (300, 40, 0.5),
            (100, 1e15, 3e15),
            (70_000, 0.5, 0.7),
            (200_000, 3, 2.5),
        ]
    ),
    draws=50_000,
)
def beta_binomial(trials, alpha, beta):
    k = np.arange(trials, dtype=np.longdouble)
    logs = np.append(
        0, np.cumsum(np.log((k + alpha) * (trials - k) / (k + 1) / (trials - k - 1 + beta)))
    )
    return Summed(np.exp(logs - logs.max()), 0)


@oracle(
    "beta_binomial",
    *({"trials": trials, "alpha": 1, "beta": 0.25} for trials in (2**30, 2**30 + 1)),
    {"trials": 10**15, "alpha": 1, "beta": 3},
    draws=50_000,
)
def long_beta_binomial(trials, alpha, beta):
    """With an alpha of 1, the chance of more than k is a ratio of rising factorials."""

    def cdf(counts):
        with mp.workdps(35):
            whole = mp.rf(trials + 1, beta)
            return [float(1 - mp.rf(trials - k, beta) / whole) for k in counts.tolist()]

    return ByCdf(cdf)
