"""Estimates for the distributions of positive numbers. Most are worked out from the logarithms."""

import math

import numpy as np
from scipy import special

from variate.analysis.fit import reals
from variate.analysis.fit.data import Data, NoFit, Parameters
from variate.analysis.fit.search import Estimate, peak, root
from variate.numerics import portable

# Below this spread of the logarithms, rounding the parameters to floats would spoil the fit.
_LEAST_SPREAD = 1e-10


def _logs(data: Data, origin: float | None = None) -> tuple[float, Data]:
    origin, logs = data.logs(origin)
    if logs.most - logs.least < _LEAST_SPREAD:
        raise NoFit("the values agree to ten digits: subtract what they have in common")
    return origin, logs


def _times_exp(origin: float, log: float) -> float:
    return origin * math.exp(log) if abs(log) < 700 else math.exp(math.log(origin) + log)


def mean_of(data: Data) -> float:
    return data.most * data.mean(data.x / data.most) if data.most else 0.0


def exponential(data: Data) -> Parameters:
    return {"mean": mean_of(data)}


def rayleigh(data: Data) -> Parameters:
    return {"scale": data.root_mean_square(data.x) / math.sqrt(2)}


def lognormal(data: Data) -> Parameters:
    origin, logs = _logs(data)
    found = reals.normal(logs)
    return {"log_mean": math.log(origin) + found["mean"], "log_sd": found["sd"]}


def weibull(data: Data) -> Parameters:
    origin, logs = _logs(data)
    found = reals.gumbel(logs.negated())
    return {"shape": 1 / found["scale"], "scale": _times_exp(origin, -found["loc"])}


def log_logistic(data: Data) -> Parameters:
    origin, logs = _logs(data)
    found = reals.logistic(logs)
    return {"shape": 1 / found["scale"], "scale": _times_exp(origin, found["loc"])}


def pareto(data: Data) -> Parameters:
    _, logs = _logs(data, data.least)
    return {"shape": 1 / logs.mean(logs.x), "scale": data.least}


def digamma_gap(shape: float) -> float:
    """log(shape) - digamma(shape), which for a large shape would cancel."""
    if shape < 100:
        return float(math.log(shape) - special.digamma(shape))
    square = 1 / shape / shape
    return 0.5 / shape + square * (1 / 12 - square * (1 / 120 - square / 252))


def _gamma(logs: Data) -> tuple[float, float, float]:
    """The shape, the log of the mean, and by how much that exceeds the mean of the logs."""
    log_mean = logs.most + math.log(logs.mean(np.exp(logs.x - logs.most)))
    log_mean += math.log1p(logs.mean(np.expm1(logs.x - log_mean)))
    y = logs.x - log_mean
    gap = logs.mean(np.where(np.abs(y) < 1e-5, y * y * (0.5 + y / 6), np.expm1(y) - y))
    shape = math.exp(root(lambda log: 1 - digamma_gap(math.exp(log)) / gap, -math.log(2 * gap)))
    return shape, log_mean, gap


def gamma(data: Data) -> Parameters:
    shape, _, _ = _gamma(_logs(data)[1])
    return {"shape": shape, "scale": mean_of(data) / shape}


def erlang(data: Data) -> Parameters:
    best, _, gap = _gamma(_logs(data)[1])
    shape = max(1, math.floor(best))
    # What one more stage adds to the mean log-likelihood.
    shape += (shape + 1) * math.log1p(1 / shape) - 1 > gap
    return {"shape": shape, "scale": mean_of(data) / shape}


def inverse_gamma(data: Data) -> Parameters:
    origin, logs = _logs(data)
    shape, log_mean, _ = _gamma(logs.negated())
    return {"shape": shape, "scale": shape * _times_exp(origin, -log_mean)}


def chi_square(data: Data) -> Parameters:
    target = data.mean(np.log(data.x)) - math.log(2)
    log_half = root(lambda log: log - digamma_gap(math.exp(log)) - target, max(target, 0.0))
    return {"df": 2 * math.exp(log_half)}


def inverse_gaussian(data: Data) -> Parameters:
    mean = mean_of(data)
    spread = data.root_mean_square((data.x - mean) / mean / np.sqrt(data.x))
    return {"mean": mean, "shape": 1 / spread / spread}


def _stirling_rest(x: float) -> float:
    """log Gamma(x) less Stirling's formula, which for a large x would cancel."""
    if x < 100:
        return math.lgamma(x) - (x - 0.5) * math.log(x) + x - math.log(2 * math.pi) / 2
    square = 1 / x / x
    return (1 / 12 - square * (1 / 360 - square / 1260)) / x


def f(data: Data) -> Parameters:
    """For one ratio of the dfs, a function of the value is a beta variate whose shapes have that
    ratio, and one equation gives their size. Every term is measured from its value at x = 1, so
    nothing cancels however large the dfs are."""

    def profile(logs: Data, log_ratio: float, near: Estimate | None) -> Estimate:
        p, q = map(float, special.expit([log_ratio, -log_ratio]))
        # The mean of log(q + p x) - p log(x), which is about p q log(x)^2 / 2 near x = 1.
        terms = np.logaddexp(math.log(q) - p * logs.x, math.log(p) + q * logs.x)
        close = logs.x[small := np.abs(logs.x) < 1]
        terms[small] = np.log1p(q * portable.expm1mx(-p * close) + p * portable.expm1mx(q * close))
        gap = logs.mean(terms)

        def excess(log_size: float) -> float:
            size = math.exp(log_size)
            return gap + digamma_gap(size) - p * digamma_gap(size * p) - q * digamma_gap(size * q)

        size = math.exp(root(excess, math.log(near.shape) if near else -math.log(2 * gap)))
        rests = _stirling_rest(size) - _stirling_rest(size * p) - _stirling_rest(size * q)
        likelihood = math.log(size * p * q / (2 * math.pi)) / 2 + rests - size * gap
        return Estimate(likelihood, 2 * size * p, 2 * size * q, size)

    reason = "its likelihood keeps rising as {} grows"
    ends = reason.format("df2"), reason.format("df1")
    found = peak(data.rising(np.log(data.x)), profile, np.arange(-9.0, 10.0), ends)
    return {"df1": found.loc, "df2": found.scale}
