"""Estimates for the distributions of integers."""

import math

import numpy as np
from scipy import optimize, special

from variate.analysis.fit.data import Data, NoFit, Parameters
from variate.analysis.fit.positive import mean_of
from variate.analysis.fit.search import root
from variate.numerics import portable
from variate.numerics.arrays import Floats


def poisson(data: Data) -> Parameters:
    return {"mean": mean_of(data)}


def bernoulli(data: Data) -> Parameters:
    return {"p": mean_of(data)}


def integer(data: Data) -> Parameters:
    return {"min": int(data.least), "max": int(data.most)}


def geometric(data: Data) -> Parameters:
    """Without a 0 in the data, counting from 1 is always the likelier."""
    start = int(data.least >= 1)
    return {"p": min(1.0, 1 / (mean_of(data) + 1 - start)), "start": start}


def _mean_and_variance(data: Data) -> tuple[float, float]:
    mean = data.least + data.mean(data.x - data.least)
    return mean, data.mean((data.x - mean) ** 2)


def _digamma_gap_change(size: float, step: Floats) -> Floats:
    """How much log(x) - digamma(x) falls from size to size + step, without cancelling."""
    end = size + step
    direct = special.digamma(end) - special.digamma(size) - np.log(end / size)
    if size < 100:
        return np.asarray(direct)
    a, b = 1 / size, 1 / end
    series = step * a * b * (0.5 + (a + b) * (1 / 12 - (a * a + b * b) / 120))
    return np.where(end < 100, direct, series + (a**6 - b**6) / 252)


def negative_binomial(data: Data) -> Parameters:
    mean, variance = _mean_and_variance(data)
    if variance <= mean * (1 + 1e-12):
        raise NoFit("the variance is not above the mean, so its best fit is the Poisson")

    def loss(log_size: float) -> float:
        """log(1 + mean / size), less the mean of digamma(size + x) - digamma(size)."""
        size = math.exp(log_size)
        ratios = (data.x - mean) / (size + mean)
        far = np.log((size + data.x) / (size + mean)) - ratios
        logs = np.where(ratios < -0.5, far, portable.log1pmx(ratios))
        return -data.mean(logs + _digamma_gap_change(size, data.x))

    log_size = root(loss, math.log(mean * mean / (variance - mean)))
    return {"mean": mean, "dispersion": math.exp(log_size)}


def binomial(data: Data) -> Parameters:
    """The likelihood has one peak in the number of trials (DeRiggi, 1983)."""
    mean, variance = _mean_and_variance(data)
    if variance >= mean * (1 - 1e-12):
        raise NoFit("the variance is not below the mean, so its best fit is the Poisson")

    def gain(trials: int) -> float:
        """What one more trial adds to the mean log-likelihood, in terms that do not cancel."""
        spare = trials - mean
        ratios = 1 / np.array([trials, spare])
        whole, failing = portable.log1pmx(ratios) / ratios
        return float(failing - whole - data.mean(portable.log1pmx((mean - data.x) / (spare + 1))))

    low, high = int(data.most) - 1, int(data.most)
    while gain(high) > 0:
        low, high = high, 2 * high
        if high > 2**62:
            raise NoFit("its likelihood keeps rising with the trials, towards that of the Poisson")
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if gain(middle) > 0 else (low, middle)
    return {"trials": high, "p": mean / high}


def logarithmic(data: Data) -> Parameters:
    mean = mean_of(data)
    rate = math.exp(root(lambda log: math.log(special.exprel(math.exp(log)) / mean), 0.0))
    return {"p": -math.expm1(-rate)}


def zipf(data: Data) -> Parameters:
    mean_log = data.mean(np.log(data.x))

    def cost(log_excess: float) -> float:
        exponent = 1 + math.exp(log_excess)
        return math.log1p(special.zetac(exponent)) + exponent * mean_log

    found = optimize.minimize_scalar(cost, bounds=(-5, 4), options={"xatol": 1e-10})
    return {"exponent": 1 + math.exp(found.x)}
