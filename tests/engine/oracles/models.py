"""Formulas and models whose distributions are known in closed form."""

import numpy as np
from scipy import stats

from tests.engine.oracles import ByCdf, Statistic, oracle


def _pert(low, mode, high):
    width = high - low
    return stats.beta(1 + 4 * (mode - low) / width, 1 + 4 * (high - mode) / width, low, width)


def _larger_plus(first, second, constant):
    return ByCdf(lambda x: first.cdf(x - constant) * second.cdf(x - constant))


FORMULAS = {
    "max(pert(8, 10, 16), pert(5, 9, 20)) + 2": _larger_plus(_pert(8, 10, 16), _pert(5, 9, 20), 2),
    "normal(0, 1) / normal(0, 1)": stats.cauchy(),
    "-log(uniform(0, 1)) * 3": stats.expon(scale=3),
    "sum(repeat(normal(0, 1)^2, 4))": stats.chi2(4),
    "poisson(gamma(shape=3, scale=2))": stats.nbinom(3, 1 / 3),
    "binomial(20, beta(2, 5))": stats.betabinom(20, 2, 5),
    "normal(normal(1, 3), 4)": stats.norm(1, 5),
    "sum(of=uniform(0, 1) < 30%, count=poisson(8))": stats.poisson(2.4),
    "truncated(2 * normal(0, 1), min=-1, max=3)": stats.truncnorm(-0.5, 1.5, scale=2),
    "order_statistic(2 * uniform(0, 1), k=2, size=5)": stats.beta(2, 4, scale=2),
    "mixture(components=[-uniform(0, 1), 3 * uniform(0, 1)], weights=[1, 3])": stats.uniform(-1, 4),
}


@oracle("formula", *({"expression": text} for text in list(FORMULAS)[1:]), draws=200_000)
def formula(expression):
    return FORMULAS[expression]


@oracle("model", draws=200_000)
def schedule(variables):
    build, permit = _pert(15, 20, 35), _pert(12, 22, 30)
    longer = Statistic(lambda rows: rows["days"] - rows["design"], _larger_plus(build, permit, 0))
    return [_pert(8, 10, 16), build, permit, None, longer]


@oracle(
    "model",
    {"variables": "x = uniform(0, 1)\ny = uniform(0, 1)\nz = normal(0, 1)", "where": "x + y < 1"},
    draws=200_000,
)
def triangle(variables, where):
    total = Statistic(lambda rows: rows["x"] + rows["y"], stats.beta(2, 1))
    return [stats.beta(1, 2), stats.beta(1, 2), stats.norm(), total]


@oracle(
    "model",
    {
        "variables": {"a": "normal(0, 1)", "b": "normal(0, 2)", "total": "a + b"},
        "copulas": [{"of": ["a", "b"], "name": "gaussian", "correlation": 0.5}],
    },
    draws=200_000,
)
def correlated(variables, copulas):
    return [stats.norm(), stats.norm(0, 2), stats.norm(0, np.sqrt(7))]
