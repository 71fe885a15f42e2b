"""The urns from their definitions: products of binomial coefficients, or a step for each draw."""

import functools
import itertools
import math
from collections import defaultdict
from fractions import Fraction

import numpy as np
from scipy import stats

from tests.engine.oracles import Statistic, oracle
from tests.engine.oracles.core_discrete import hypergeometric
from tests.engine.oracles.tables import Atoms


@functools.cache
def fisher(population, successes, draws, odds):
    """From the ratio of neighbouring terms, in extended precision, around the mode."""
    rest = population - successes - draws
    low, high = max(0, -rest), min(successes, draws)
    mode, top = low, high
    while mode < top:
        x = (mode + top + 1) // 2
        rises = Fraction(odds) * (successes - x + 1) * (draws - x + 1) >= x * (rest + x)
        mode, top = (x, top) if rises else (mode, x - 1)
    low, high = max(low, mode - 200_000), min(high, mode + 200_000)
    x = np.arange(low + 1, high + 1).astype(np.longdouble)
    steps = np.log((successes - x + 1) * (draws - x + 1) / (x * (rest + x)) * odds)
    below, above = steps[: mode - low], steps[mode - low :]
    logs = np.concatenate([-np.cumsum(below[::-1])[::-1], [0], np.cumsum(above)])
    return Atoms(np.arange(low, high + 1), np.exp(np.maximum(logs, -5000)))


@functools.cache
def wallenius(population, successes, draws, odds):
    chances = np.ones(1, np.longdouble)
    for taken in range(draws):
        x = np.arange(taken + 1).astype(np.longdouble)
        good, bad = (
            np.maximum(successes - x, 0) * odds,
            np.maximum(population - successes - taken + x, 0),
        )
        chances = np.append(chances * bad / (good + bad), 0) + np.append(
            0, chances * good / (good + bad)
        )
    return Atoms(np.arange(draws + 1), chances)


def _urns(*cases):
    return [dict(zip(("population", "successes", "draws", "odds"), c, strict=True)) for c in cases]


_SMALL = _urns(
    (2, 1, 1, 3),
    (57, 25, 20, 2.5),
    (40, 30, 35, 0.1),
    (1000, 500, 500, 1000),
    (1000, 500, 500, 1e-7),
    (10**15, 10**3, 400, 1e12),
    (9 * 10**18, 4 * 10**18, 30, 0.7),
    (60, 20, 30, 1e300),
    (60, 20, 20, 1e-300),
    (6158, 5, 5, 5e170),
)
oracle("fisher_hypergeometric", *_SMALL)(fisher)
oracle("wallenius_hypergeometric", *_SMALL)(wallenius)
# The odds are rounded once on the way in, which moves a distribution of this width by about 1e-12.
oracle("fisher_hypergeometric", *_urns((8 * 10**9, 3 * 10**9, 10**9, 2.5)), accuracy=1e-11)(fisher)


@oracle("wallenius_hypergeometric", *_urns((8 * 10**9, 3 * 10**9, 10**9, 1)), accuracy=1e-11)
def unbiased(population, successes, draws, odds):
    return hypergeometric(population, successes, draws)


def fisher_rows(counts, draws, weights):
    """The chance of every row."""
    rows = (row for row in itertools.product(*(range(m + 1) for m in counts)) if sum(row) == draws)
    terms = {
        row: math.prod(
            math.comb(m, x) * Fraction(w) ** x for m, x, w in zip(counts, row, weights, strict=True)
        )
        for row in rows
    }
    total = sum(terms.values())
    return {row: float(term / total) for row, term in terms.items()}


def wallenius_rows(counts, draws, weights):
    chances = {(0,) * len(counts): 1.0}
    for _ in range(draws):
        chances, before = defaultdict(float), chances
        for row, chance in before.items():
            left = [
                (m - x) * np.longdouble(w) for m, x, w in zip(counts, row, weights, strict=True)
            ]
            for i in np.flatnonzero(left):
                chances[(*row[:i], row[i] + 1, *row[i + 1 :])] += chance * float(
                    left[i] / sum(left)
                )
    return dict(chances)


def _from_rows(chances):
    """Each column, and a number that tells all rows apart."""
    rows, chances = np.array(list(chances)), list(chances.values())
    digits = (rows.max() + 1) ** np.arange(rows.shape[1])
    whole = Statistic(lambda drawn: drawn @ digits, Atoms(rows @ digits, chances))
    return [*(Atoms(column, chances) for column in rows.T), whole]


def _weighted(*cases):
    return [dict(zip(("counts", "draws", "weights"), case, strict=True)) for case in cases]


WEIGHTED = _weighted(
    ([3, 0, 5, 2, 4], 6, [1, 9, 0.2, 0, 30]),
    ([4, 3, 5, 6], 8, [1e300, 2e-300, 1e-300, 5e-324]),
    ([7, 9], 15, [1, 40]),
    ([5], 3, [2]),
)


@oracle("multivariate_fisher", *WEIGHTED, draws=200_000)
def multivariate_fisher(counts, draws, weights):
    return _from_rows(fisher_rows(counts, draws, weights))


@oracle("multivariate_wallenius", *WEIGHTED, draws=200_000)
def multivariate_wallenius(counts, draws, weights):
    return _from_rows(wallenius_rows(counts, draws, weights))


def _two_weights(distribution):
    """Colours of equal weight together are one colour, so the first has the univariate
    distribution."""

    def margins(counts, draws, weights):
        return [distribution(sum(counts), counts[0], draws, weights[0] / weights[1])]

    return margins


oracle(
    "multivariate_fisher",
    *_weighted(
        ([3 * 10**9, 10**9, 4 * 10**9], 10**9, [5, 2, 2]),
        ([300, 10**15, 200, 10**18], 10**17, [1, 4, 4, 4]),
    ),
)(_two_weights(fisher))
oracle(
    "multivariate_wallenius",
    *_weighted(([170, 290, 40], 350, [5, 2, 2]), ([30, 10**15, 10**18], 60, [1e17, 4, 4])),
)(_two_weights(wallenius))


def _with_sums(distribution, sizes):
    """The first and last columns, and the sums of two groups that cut across any split."""
    groups = slice(1), slice(-1, None), slice(None, None, 2), slice(1, -1)
    return [
        Statistic(
            lambda rows, group=group: rows[:, group].sum(axis=1), distribution(sum(sizes[group]))
        )
        for group in groups
        if 0 < sum(sizes[group]) < sum(sizes)
    ]


@oracle(
    "multinomial",
    {"trials": 2, "weights": [1, 0, 2, 3, 1e-3]},
    {"trials": 300, "weights": [1e-4, 5, 1]},
    {"trials": 10**7, "weights": [3, 1, 4, 1, 5]},
    {"trials": 10**12, "weights": [1e-12, 0, 0, 0.25, 0.75, 3e-11]},
    {"trials": 200, "weights": [1, 2, 3] * 43},
    draws=200_000,
)
def multinomial(trials, weights):
    return _with_sums(lambda weight: stats.binom(trials, weight / sum(weights)), weights)


@oracle(
    "multivariate_hypergeometric",
    {"counts": [1, 0, 1, 2], "draws": 3},
    {"counts": [90, 2, 150, 50], "draws": 200},
    {"counts": [3 * 10**9, 10**9, 7, 4 * 10**9], "draws": 5 * 10**9},
    {"counts": [4 * 10**18, 3, 9], "draws": 3 * 10**18},
    {"counts": [1, 2, 9] * 43, "draws": 60},
    draws=200_000,
)
def multivariate_hypergeometric(counts, draws):
    return _with_sums(lambda count: fisher(sum(counts), count, draws, 1), counts)
