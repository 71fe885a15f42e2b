import itertools
import math
from fractions import Fraction

import numpy as np
from scipy import stats

from tests.engine.oracles import Statistic, oracle
from tests.engine.oracles.tables import Atoms


# Past 48 columns the shares are drawn along each row.
@oracle(
    "dirichlet",
    {"alpha": [0.1, 0.02, 0.05]},
    {"alpha": [1e6, 0.5, 3e5]},
    {"alpha": [0.5, 2] * 24},
    {"alpha": [1, 2] * 24 + [1]},
    {"alpha": [0.01, 0.03] * 25},
    draws=200_000,
)
def dirichlet(alpha):
    def share(group):
        distribution = stats.beta(sum(alpha[group]), sum(alpha) - sum(alpha[group]))
        # Adding up rounded shares may pass 1 by an ulp.
        return Statistic(lambda rows: np.minimum(rows[:, group].sum(axis=1), 1), distribution)

    return [share(slice(1)), share(slice(-1, None)), share(slice(1, None, 2))]


def _elliptical(centre, matrix, line, radius):
    """Each column, a mix of them all, and the squared Mahalanobis distance."""
    matrix = np.array(matrix, float)
    centre = np.zeros(len(matrix)) if centre is None else np.array(centre)
    sd = np.sqrt(matrix.diagonal())
    correlation = matrix / sd / sd[:, None]
    mix, inverse = np.cos(np.arange(len(sd))), np.linalg.pinv(correlation, 1e-10)

    def distance(rows):
        z = (rows - centre) / sd
        return ((z @ inverse) * z).sum(axis=1)

    return [
        *map(line, centre[:3], sd),
        Statistic(
            lambda rows: (rows - centre) / sd @ mix, line(0, np.sqrt(mix @ correlation @ mix))
        ),
        Statistic(distance, radius(np.linalg.matrix_rank(correlation, 1e-10))),
    ]


_MATRICES = [
    [[4]],
    [[1, 1, 0.8], [1, 1, 0.8], [0.8, 0.8, 1]],
    [[1e-200, -0.9, 0], [-0.9, 1e200, 3e99], [0, 3e99, 1]],
    [[0.7 ** abs(i - j) for i in range(12)] for j in range(12)],
]


@oracle("multivariate_normal", *({"cov": matrix} for matrix in _MATRICES), draws=300_000)
def multivariate_normal(cov, mean=None):
    return _elliptical(mean, cov, stats.norm, stats.chi2)


@oracle(
    "multivariate_t",
    *({"df": df, "scale": m} for df, m in zip((0.2, 1, 1e6, 3), _MATRICES, strict=True)),
    draws=300_000,
)
def multivariate_t(df, scale, loc=None):
    return _elliptical(
        loc, scale, lambda *line: stats.t(df, *line), lambda rank: stats.f(rank, df, scale=rank)
    )


# A pick takes one uniform up to a size of 2^24.
@oracle(
    "subset",
    {"size": 2**24, "k": 2},
    {"size": 2**24 + 1, "k": 2},
    {"size": 2**52, "k": 3},
    draws=100_000,
)
def subset(size, k=None):
    return [Statistic(lambda rows, j=j: rows[:, j], stats.randint(0, size)) for j in (0, 1, -1)]


@oracle(
    "subset",
    {"size": 5},
    {"size": 40, "k": 2},
    {"size": 6, "k": 4, "weights": [1, 0, 2, 30, 0.5, 4]},
    {"size": 5, "k": 4, "weights": [1e-300, 1.7e308, 3e-300, 1e308, 2e-300]},
    draws=300_000,
)
def every_order(size, k=None, weights=None):
    weights, digits = [Fraction(w) for w in weights or [1] * size], size ** np.arange(k or size)
    orders = list(itertools.permutations(np.flatnonzero(weights), k or size))
    total = sum(weights)
    chances = [
        float(
            math.prod(
                weights[i] / (total - sum(weights[j] for j in order[:turn]))
                for turn, i in enumerate(order)
            )
        )
        for order in orders
    ]
    return [Statistic(lambda rows: rows @ digits, Atoms(np.array(orders) @ digits, chances))]
