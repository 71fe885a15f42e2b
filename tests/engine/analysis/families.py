"""The distributions that can be fitted, as SciPy has them."""

import numpy as np
from scipy import stats

import variate


def pert(min, mode, max, shape=4):
    alpha = 1 + shape * (mode - min) / (max - min)
    return stats.beta(alpha, 2 + shape - alpha, min, max - min)


# Each distribution in SciPy, true parameters, and those that SciPy's fit is to hold.
LOC, BOTH = {"floc": 0}, {"floc": 0, "fscale": 1}
CONTINUOUS = {
    "normal": (lambda mean, sd: stats.norm(mean, sd), (-3, 2), {}),
    "logistic": (stats.logistic, (-3, 2), {}),
    "laplace": (stats.laplace, (-3, 2), {}),
    "gumbel": (stats.gumbel_r, (-3, 2), {}),
    "cauchy": (stats.cauchy, (-3, 2), {}),
    "student_t": (stats.t, (3, -3, 2), {}),
    "skew_normal": (lambda shape, loc, scale: stats.skewnorm(shape, loc, scale), (-3, 1, 2), {}),
    "gev": (lambda shape, loc, scale: stats.genextreme(-shape, loc, scale), (0.2, -3, 2), {}),
    "generalized_pareto": (
        lambda shape, loc, scale: stats.genpareto(shape, loc, scale),
        (0.3, 5, 2),
        {},
    ),
    "von_mises": (lambda mean, kappa: stats.vonmises(kappa, mean), (0, 4), {"fscale": 1}),
    "uniform": (lambda min, max: stats.uniform(min, (max - min) * (1 + 1e-15)), (-3, 2), {}),
    "triangular": (
        lambda min, mode, max: stats.triang((mode - min) / (max - min), min, max - min),
        (-3, 0, 7),
        {},
    ),
    "pert": (pert, (-3, 0, 7), None),
    "exponential": (lambda mean: stats.expon(0, mean), (3,), LOC),
    "gamma": (lambda shape, scale: stats.gamma(shape, 0, scale), (2.5, 3), LOC),
    "lognormal": (lambda log_mean, log_sd: stats.lognorm(log_sd, 0, np.exp(log_mean)), (1, 1), LOC),
    "weibull": (lambda shape, scale: stats.weibull_min(shape, 0, scale), (1.5, 3), LOC),
    "log_logistic": (lambda shape, scale: stats.fisk(shape, 0, scale), (2.5, 3), LOC),
    "inverse_gaussian": (lambda mean, shape: stats.invgauss(mean / shape, 0, shape), (3, 2), LOC),
    "inverse_gamma": (lambda shape, scale: stats.invgamma(shape, 0, scale), (2.5, 3), LOC),
    "pareto": (lambda shape, scale: stats.pareto(shape, 0, scale), (2.5, 3), LOC),
    "rayleigh": (lambda scale: stats.rayleigh(0, scale), (3,), LOC),
    "erlang": (lambda shape, scale: stats.gamma(shape, 0, scale), (3, 2), None),
    "chi_square": (stats.chi2, (3.5,), BOTH),
    "f": (lambda df1, df2: stats.f(df1, df2), (5, 7), BOTH),
    "log_uniform": (lambda min, max: stats.loguniform(min, max), (2, 300), None),
    "beta": (lambda alpha, beta, **_: stats.beta(alpha, beta), (0.7, 3), BOTH),
}
DISCRETE = {
    "bernoulli": (stats.bernoulli, (0.3,), [(0, 1)]),
    "poisson": (lambda mean: stats.poisson(mean), (4,), [(0, 20)]),
    "geometric": (lambda p, start=1: stats.geom(p, start - 1), (0.2,), [(0, 1)]),
    "negative_binomial": (
        lambda mean, dispersion: stats.nbinom(dispersion, dispersion / (dispersion + mean)),
        (9, 3),
        [(1, 20), (0, 1)],
    ),
    "binomial": (lambda trials, p: stats.binom(trials, p), (12, 0.6), [(1, 60), (0, 1)]),
    "integer": (lambda min, max: stats.randint(min, max + 1), (1, 6), [(0, 3), (4, 9)]),
    "logarithmic": (stats.logser, (0.9,), [(0, 1)]),
    "zipf": (lambda exponent: stats.zipf(exponent), (2.2,), [(1, 9)]),
}
EVERY = CONTINUOUS | DISCRETE


def drawn(name, n):
    make, truth, _ = EVERY[name]
    return make(*truth).rvs(n, random_state=np.random.default_rng(1))


def only(data, name):
    reply = variate.fit(data, [name])
    assert reply.skipped == []
    return reply.fits[0]


def parameters(fit):
    return {key: x for key, x in fit.distribution.items() if key != "name"}


def likelihood(frozen, data):
    return (frozen.logpmf if hasattr(frozen.dist, "pmf") else frozen.logpdf)(data).sum()
