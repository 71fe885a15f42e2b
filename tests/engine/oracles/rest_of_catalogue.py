"""The stable and Kumaraswamy distributions, random matrices and tables, and resampled rows."""

import itertools
import math
from fractions import Fraction

import mpmath as mp
import numpy as np
from scipy import stats

from tests.engine.oracles import ByCdf, Statistic, oracle
from tests.engine.oracles.tables import Atoms


def standard_stable_cdf(z, alpha, beta):
    """Gil-Pelaez's inversion of the characteristic function, along a ray where it decays."""
    z = np.clip(np.asarray(z, float), -1e60, 1e60)
    skew = 0 if alpha == 1 else beta * math.tan(math.pi * alpha / 2)
    angle = 0.1 if alpha == 1 else min((math.pi / 2 - abs(math.atan(skew))) / alpha / 2, 0.7)
    step, out = angle / 6, np.empty(z.shape)
    for sign in 1, -1:
        chosen = (z >= 0) == (sign > 0)
        first = -38 / min(alpha, 1) - math.log(1 + np.abs(z[chosen]).max(initial=0))
        t = np.exp(first + step * np.arange((6 / alpha - first) / step) - 1j * angle * sign)
        log = (
            -t * (1 + 2j * beta / math.pi * np.log(t))
            if alpha == 1
            else -(t**alpha) * (1 - 1j * skew)
        )
        integrals = [np.exp(log - 1j * t * x).imag.sum() * step for x in z[chosen]]
        out[chosen] = 0.5 - (np.array(integrals) - angle * sign) / math.pi
    return out


@oracle("stable", {"alpha": 1, "beta": -0.7, "loc": 2, "scale": 30}, {"alpha": 0.7, "beta": -0.3})
def stable(alpha, beta=0, loc=0, scale=1):
    loc += 2 / math.pi * beta * scale * math.log(scale) if alpha == 1 else 0
    return ByCdf(lambda x: standard_stable_cdf((x - loc) / scale, alpha, beta))


@oracle("stable", {"alpha": 2, "beta": 1, "scale": 3}, {"alpha": 0.5, "beta": 1, "scale": 1e-9})
def stable_in_closed_form(alpha, beta, scale):
    return stats.norm(0, scale * 2**0.5) if alpha == 2 else stats.levy(0, scale)


class Kumaraswamy:
    def __init__(self, a, b):
        self.a, self.b = a, b

    def cdf(self, x):
        with np.errstate(all="ignore"):
            log = self.a * np.log(np.clip(x, 0, 1))
            rest = np.where(log < -1, np.log1p(-np.exp(log)), np.log(-np.expm1(log)))
        return -np.expm1(self.b * rest)

    def _moment(self, power):
        return self.b * mp.beta(1 + mp.mpf(power) / self.a, self.b)

    def mean(self):
        return float(self._moment(1))

    @mp.workdps(60)
    def std(self):
        return float(mp.sqrt(self._moment(2) - self._moment(1) ** 2))


oracle("kumaraswamy", {"a": 0.3, "b": 0.6}, {"a": 1e5, "b": 3}, {"a": 0.2, "b": 1e8})(Kumaraswamy)


def _coordinate(dimension):
    return stats.beta((dimension - 1) / 2, (dimension - 1) / 2, -1, 2)


def _unit(size, phase):
    weights = np.cos(phase * np.arange(size))
    return weights / np.linalg.norm(weights)


@oracle("sphere", {"dimension": 2}, {"dimension": 40}, draws=200_000)
def sphere(dimension):
    along = Statistic(lambda rows: rows @ _unit(dimension, 1), _coordinate(dimension))
    return [_coordinate(dimension), along]


def square(rows):
    return rows.reshape(len(rows), math.isqrt(rows.shape[1]), -1)


@oracle("orthogonal", {"size": 2}, {"size": 7}, draws=100_000)
def orthogonal(size):
    entry, signs = _coordinate(size), Atoms([-1, 1], [1, 1])
    return [
        entry,
        entry,
        Statistic(lambda rows: rows[:, -1], entry),
        Statistic(lambda rows: square(rows) @ _unit(size, 1) @ _unit(size, 2), entry),
        Statistic(lambda rows: np.linalg.det(square(rows)).round().astype(int), signs),
    ]


@oracle("lkj", {"size": 2, "eta": 0.8}, {"size": 7}, {"size": 4, "eta": 1e6}, draws=100_000)
def lkj(size, eta=1):
    """Two correlations, and the first two columns' partial correlation given the others."""

    def partial(rows):
        precision = np.linalg.inv(square(rows))
        return -precision[:, 0, 1] / np.sqrt(precision[:, 0, 0] * precision[:, 1, 1])

    each = _coordinate(2 * eta + size - 1)
    last = Statistic(lambda rows: rows[:, -2], each)
    return [None, each, last, Statistic(partial, _coordinate(2 * eta + 1))]


@oracle(
    "wishart",
    {"df": 0.4, "scale": [[3]]},
    {"df": 2, "scale": np.eye(4).tolist()},
    {"df": 1.5, "scale": [[1, 1, 0.8], [1, 1, 0.8], [0.8, 0.8, 1]]},
    {"df": 4.7, "scale": [[0.7 ** abs(i - j) for i in range(5)] for j in range(5)]},
    draws=100_000,
)
def wishart(df, scale):
    """Any quadratic form is chi-square, and so is the reciprocal of one of the inverse."""
    scale, size = np.array(scale, float), len(scale)

    def form(v):
        return Statistic(lambda rows: square(rows) @ v @ v, stats.chi2(df, 0, v @ scale @ v))

    forms = [form(v) for v in (np.eye(size)[-1], _unit(size, 1), _unit(size, 2))]
    if df > size - 1:
        residual = stats.chi2(df - size + 1, 0, 1 / np.linalg.inv(scale)[0, 0])
        forms.append(Statistic(lambda rows: 1 / np.linalg.inv(square(rows))[:, 0, 0], residual))
    return forms


@oracle(
    "contingency_table",
    {"row_sums": [1000, 48, 1000], "column_sums": [700, 1348]},
    {"row_sums": [1000, 49, 1000], "column_sums": [700, 1349]},
    {"row_sums": [10**6, 0, 3, 40, 500], "column_sums": [543, 10**5, 0, 4 * 10**5, 5 * 10**5]},
    draws=100_000,
)
def contingency_table(row_sums, column_sums):
    """The total of any block of cells is hypergeometric."""

    def block(rows, columns):
        truth = stats.hypergeom(sum(row_sums), sum(column_sums[columns]), sum(row_sums[rows]))
        shape = -1, len(row_sums), len(column_sums)
        return Statistic(lambda x: x.reshape(shape)[:, rows, columns].sum(axis=(1, 2)), truth)

    first, last, alternate = slice(1), slice(-1, None), slice(1, None, 2)
    return [block(first, first), block(last, last), block(alternate, alternate)]


@oracle("contingency_table", {"row_sums": [2, 3, 1], "column_sums": [1, 2, 3]}, draws=100_000)
def every_table(row_sums, column_sums):
    digits, found = 4 ** np.arange(9), {}
    for top in itertools.product(range(4), repeat=6):
        table = np.array([top[:3], top[3:], np.subtract(column_sums, top[:3]) - top[3:]])
        if table.min() >= 0 and table.sum(axis=1).tolist() == row_sums:
            weight = Fraction(1, math.prod(map(math.factorial, table.flat)))
            found[table.ravel() @ digits] = float(weight)
    return [Statistic(lambda rows: rows @ digits, Atoms(list(found), list(found.values())))]


@oracle(
    "resample",
    {"columns": {"age": [3, 3, 9, 1], "cost": [0.5, 7, 2, 4]}, "weights": [1, 5, 0, 0.01]},
    {"columns": {"cost": [2, 1], "age": [7, 3], "ward": ["a", "b"]}},
    draws=100_000,
)
def resample(columns, weights=None):
    products = np.multiply(columns["age"], columns["cost"])
    rows = Atoms(products, weights or np.ones(len(products)))
    return [Statistic(lambda rows: rows["age"] * rows["cost"], rows)]


@oracle(
    "subset",
    {"values": ["ace", "king", "queen", "ace"], "k": 2},
    {"values": [0.5, -2, 7], "weights": [1, 2, 5]},
    draws=100_000,
)
def named_items(values, k=None, weights=None):
    if weights:
        return [Atoms(values, weights)]
    return [{value: values.count(value) / len(values) for value in values}] * k


@oracle("triangular", {"mode": 1, "quantiles": {"0.125": 0.5, "0.875": 1.5}})
def triangular_from_quantiles(mode, quantiles):
    return stats.triang(0.5, 0, 2)


# A beta of shapes 3 and 3 has the CDF 10 x^3 - 15 x^4 + 6 x^5.
@oracle("pert", {"mode": 2, "quantiles": {"0.103515625": 1, "0.896484375": 3}})
def pert_from_quantiles(mode, quantiles):
    return stats.beta(3, 3, 0, 4)
