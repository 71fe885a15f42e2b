import math

import mpmath as mp
import numpy as np
from scipy import special, stats

from tests.engine.oracles import ByCdf, oracle

_DRAWS = 200_000
_MOVED = {"loc": -1e100, "scale": 1e99}


def _shapes(*shapes):
    return ({"shape": shape} for shape in shapes)


for _name, _distribution in [
    ("cauchy", stats.cauchy),
    ("laplace", stats.laplace),
    ("logistic", stats.logistic),
    ("gumbel", stats.gumbel_r),
]:
    oracle(_name, _MOVED, draws=_DRAWS)(_distribution)

oracle("rayleigh", {"scale": 1e-100}, draws=_DRAWS)(stats.rayleigh)


@oracle("gev", *_shapes(0, -0.3, -3, 0.7, 12), draws=_DRAWS)
def gev(shape, loc=0, scale=1):
    return stats.genextreme(-shape, loc, scale)


@oracle("gev", *_shapes(1e-300, -1e-15), draws=_DRAWS)
def nearly_gumbel(shape):
    return stats.gumbel_r()


@oracle("generalized_pareto", *_shapes(0, 1e-18, -1, -4, 0.7, 20), draws=_DRAWS)
def generalized_pareto(shape, loc=0, scale=1):
    return stats.genpareto(shape, loc, scale)


@oracle("log_uniform", {"min": 1, "max": 1.005}, {"min": 1, "max": 1.01}, draws=_DRAWS)
def log_uniform(min, max):
    return stats.loguniform(min, max)


@oracle("log_uniform", {"min": 1e-300, "max": 1e300}, draws=_DRAWS)
def widest_log_uniform(min, max):
    return ByCdf(stats.loguniform(min, max).cdf)


@oracle("log_logistic", *_shapes(0.1, 1.5, 1000, 1100), accuracy=1e-12, draws=_DRAWS)
def log_logistic(shape, scale=1):
    return stats.fisk(shape, scale=scale)


@oracle("inverse_gamma", *_shapes(0.05, 1, 1.5, 1e4), draws=_DRAWS)
def inverse_gamma(shape, scale=1):
    return stats.invgamma(shape, scale=scale)


@oracle(
    "inverse_gaussian",
    {"mean": 1e8, "shape": 2.25},
    {"mean": 1, "shape": 0.01},
    {"mean": 1e-30, "shape": 1e-27},
    draws=_DRAWS,
)
def inverse_gaussian(mean, shape):
    return stats.invgauss(mean / shape, scale=shape)


@oracle("inverse_gaussian", {"mean": 1e300, "shape": 1e-100}, draws=_DRAWS)
def no_drift(mean, shape):
    return ByCdf(stats.levy(scale=shape).cdf)


class VonMises:
    """By its Fourier series, since SciPy's CDF is a normal approximation from kappa = 50."""

    def __init__(self, kappa, mean=0):
        self.centre, self.orders = mean, np.arange(1, 400)
        self.terms = special.ive(self.orders, kappa) / special.ive(0, kappa) / self.orders

    def cdf(self, x):
        angle = np.clip(np.asarray(x) - self.centre, -math.pi, math.pi)
        return 0.5 + (angle / 2 + np.sin(np.outer(angle, self.orders)) @ self.terms) / math.pi

    def mean(self):
        return self.centre

    def std(self):
        return math.sqrt(math.pi**2 / 3 + 4 * sum((-1) ** self.orders * self.terms / self.orders))


oracle("von_mises", {"kappa": 0}, {"kappa": 0.5, "mean": 3}, {"kappa": 500}, draws=_DRAWS)(VonMises)


@oracle("von_mises", {"kappa": 1e15}, {"kappa": 1e300}, draws=_DRAWS)
def narrow_von_mises(kappa):
    return stats.norm(0, kappa**-0.5)


class SkewNormal:
    """By Owen's T, since SciPy's CDF integrates numerically in the thin tail."""

    def __init__(self, shape, loc=0, scale=1):
        self.shape, self.loc, self.scale = shape, loc, scale
        distribution = stats.skewnorm(shape, loc, scale)
        self.mean, self.std = distribution.mean, distribution.std

    def cdf(self, x):
        z = (x - self.loc) / self.scale
        return np.clip(special.ndtr(z) - 2 * special.owens_t(z, self.shape), 0, 1)


oracle("skew_normal", *_shapes(0, -0.7, 300, -1e12), draws=_DRAWS)(SkewNormal)


@oracle(
    "noncentral_chi_square",
    *(
        {"df": df, "noncentrality": size}
        for df, size in [(0.15, 0.3), (0.999, 45), (1, 2), (2.5, 0), (30, 5000)]
    ),
    draws=_DRAWS,
)
def noncentral_chi_square(df, noncentrality):
    return stats.ncx2(df, noncentrality) if noncentrality else stats.chi2(df)


@oracle("noncentral_chi_square", {"df": 1, "noncentrality": 1e18}, draws=_DRAWS)
def squared_normal(df, noncentrality):
    root = math.sqrt(noncentrality)
    return ByCdf(lambda x: special.ndtr((x - noncentrality) / (np.sqrt(x) + root)))


class NoncentralF:
    """As a Poisson mixture of incomplete beta functions, each taken from its nearer end."""

    def __init__(self, df1, df2, noncentrality):
        self.df1, self.df2 = df1, df2
        self.counts = np.arange(noncentrality + 40)[:, None]
        self.weights = stats.poisson.pmf(self.counts[:, 0], noncentrality / 2)
        distribution = stats.ncf(df1, df2, noncentrality)
        self.mean, self.std = distribution.mean, distribution.std

    def cdf(self, x):
        odds, a, b = x * (self.df1 / self.df2), self.df1 / 2 + self.counts, self.df2 / 2
        lower = special.betainc(a, b, np.minimum(odds / (1 + odds), 0.5))
        upper = 1 - special.betainc(b, a, 1 / (1 + odds))
        return self.weights @ np.where(odds < 1, lower, upper) / self.weights.sum()


oracle(
    "noncentral_f",
    *(
        {"df1": df1, "df2": df2, "noncentrality": size}
        for df1, df2, size in [(0.3, 9, 1), (1, 0.3, 60), (40, 300, 0.01)]
    ),
    draws=_DRAWS,
)(NoncentralF)


def metalog_quantile(quantiles, low=None, high=None):
    """Keelin's formulas, solved in high precision, as a function of the log-odds."""

    def terms(t, count, maths):
        c = maths.tanh(t / 2) / 2
        later = [c ** ((j - 1) // 2) * (1 if j % 2 else t) for j in range(5, count + 1)]
        return [1 + 0 * t, t, c * t, c, *later][:count]

    def unfold(x):
        if low is None and high is None:
            return x
        return (0 if low is None else mp.log(x - low)) - (0 if high is None else mp.log(high - x))

    def fold(z):
        if low is None:
            return z if high is None else high - np.exp(-z)
        return low + (np.exp(z) if high is None else (high - low) * special.expit(z))

    with mp.workdps(40):
        levels = [mp.mpf(float(level)) for level in quantiles]
        rows = [terms(mp.log(u / (1 - u)), len(levels), mp) for u in levels]
        solved = mp.lu_solve(rows, [unfold(mp.mpf(x)) for x in quantiles.values()])
    a = [float(term) for term in solved]
    return lambda t: fold(sum(k * term for k, term in zip(a, terms(t, len(a), np), strict=True)))


class Metalog:
    def __init__(self, quantiles, min=None, max=None):
        self.quantile = metalog_quantile(quantiles, min, max)
        t = np.linspace(-200, 200, 8001)
        values, weights = self.quantile(t), stats.logistic.pdf(t) / 20
        self.mean = lambda: weights @ values
        self.std = lambda: math.sqrt(weights @ (values - self.mean()) ** 2)

    def cdf(self, x):
        low, high = np.full(len(x), -50.0), np.full(len(x), 50.0)
        for _ in range(60):
            middle = (low + high) / 2
            short = self.quantile(middle) <= x
            low, high = np.where(short, middle, low), np.where(short, high, middle)
        return special.expit(low)


_NINE = {str(k / 10): round(stats.gamma.ppf(k / 10, 6), 6) for k in range(1, 10)}
oracle(
    "metalog",
    {"quantiles": {"0.25": -1, "0.75": 3}},
    {"quantiles": {"0.1": 20, "0.5": 30, "0.9": 50}},
    {"quantiles": {"0.05": 3, "0.25": 5, "0.5": 6.5, "0.75": 8.5, "0.95": 13}, "min": 1},
    {"quantiles": {"0.1": -9, "0.3": -6.5, "0.6": -4.7, "0.9": -3}, "max": 0},
    {"quantiles": _NINE},
    draws=_DRAWS,
)(Metalog)
