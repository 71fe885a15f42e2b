"""A normal process is tested on sums of its columns, which involve all of its covariance."""

import numpy as np
from scipy import linalg, signal, stats

from tests.engine.oracles import ByCdf, Statistic, oracle
from tests.engine.oracles.tables import Atoms

_DRAWS = 150_000
_TIMES = [0.001, 0.5, 0.6, 7, 40]


def grid(steps=None, dt=1, times=None):
    return np.array(times, float) if times else dt * np.arange(1.0, steps + 1)


def _normal(mean, covariance, of=np.asarray):
    """The ends, two mixes of all the columns, and the squared Mahalanobis distance."""
    size, root = len(mean), np.linalg.cholesky(covariance)

    def mix(weights):
        distribution = stats.norm(weights @ mean, np.sqrt(weights @ covariance @ weights))
        return Statistic(lambda rows: of(rows) @ weights, distribution)

    def distance(rows):
        return np.square(linalg.solve_triangular(root, (of(rows) - mean).T, lower=True)).sum(axis=0)

    mixes = (*np.eye(size)[[0, -1]], np.ones(size), np.cos(2 * np.arange(size)))
    return [*map(mix, mixes), Statistic(distance, stats.chi2(size))]


def brownian_moments(drift=0, volatility=1, start=0, **when):
    t = grid(**when)
    return start + drift * t, volatility**2 * np.minimum.outer(t, t)


# Up to 7 steps the uniforms are scattered, and from 8 they are runs.
@oracle(
    "brownian",
    {"steps": 1},
    {"steps": 7, "dt": 1e-200, "volatility": 1e100},
    {"times": _TIMES, "drift": -3, "start": 1e3},
    draws=_DRAWS,
)
def brownian(**given):
    return _normal(*brownian_moments(**given))


@oracle(
    "geometric_brownian",
    {"times": _TIMES, "volatility": 3, "drift": 1},
    {"steps": 8, "volatility": 1e-5, "start": 1e-250},
    draws=_DRAWS,
)
def geometric_brownian(volatility, drift=0, start=1, **when):
    moments = brownian_moments(drift - volatility**2 / 2, volatility, **when)
    return _normal(*moments, lambda rows: np.log(rows / start))


def ornstein_uhlenbeck_moments(reversion, volatility, mean=0, start=None, **when):
    t = grid(**when)
    settled = volatility**2 / (2 * reversion) * np.exp(-reversion * np.abs(t - t[:, None]))
    if start is None:
        return np.full(len(t), mean), settled
    grown = -np.expm1(-2 * reversion * np.minimum.outer(t, t))
    return mean + (start - mean) * np.exp(-reversion * t), settled * grown


@oracle(
    "ornstein_uhlenbeck",
    {"steps": 5, "dt": 0.1, "reversion": 2, "volatility": 3},
    {"times": _TIMES, "mean": -4, "reversion": 0.7, "volatility": 0.5},
    {"times": _TIMES, "mean": 50, "reversion": 1e-19, "volatility": 1, "start": 2},
    {"steps": 3, "reversion": 1e6, "volatility": 1, "start": 1e9},
    draws=_DRAWS,
)
def ornstein_uhlenbeck(**given):
    return _normal(*ornstein_uhlenbeck_moments(**given))


def arma_moments(steps, ar=(), ma=(), mean=0, sd=1):
    """From the series' response to one shock."""
    psi = signal.lfilter([1, *ma], [1, *-np.array(ar)], np.eye(1, 60_000)[0])
    assert abs(psi[-1]) < 1e-15
    lagged = [psi[lag:] @ psi[: len(psi) - lag] for lag in range(steps)]
    return np.full(steps, mean), sd**2 * linalg.toeplitz(lagged)


@oracle(
    "arma",
    {"steps": 2, "mean": 7, "sd": 3},
    {"steps": 6, "ar": [0.999]},
    {"steps": 5, "ma": [-1, 4, 0.5]},
    {"steps": 3, "ar": [1.2, -0.9, 0.3, 0.1, -0.2], "ma": [0.5, -0.4]},
    {"steps": 16, "ar": [0.5] + [0] * 10 + [0.8, -0.4], "ma": [0] * 11 + [-0.3]},
    draws=_DRAWS,
)
def arma(**given):
    return _normal(*arma_moments(**given))


_THREE = [[0, 1, 0], [0.2, 0.3, 0.5], [1e-4, 0, 0.9999]]


@oracle(
    "markov_chain",
    {"steps": 4, "transitions": _THREE, "start": [5, 3, 0]},
    {"steps": 9, "transitions": _THREE, "start": 1, "values": [-1, 0.5, 7]},
    {"steps": 3, "transitions": [[0.33] * 3] * 2 + [[0, 0, 1]], "values": ["a", "b", "c"]},
    draws=_DRAWS,
)
def markov_chain(steps, transitions, start=0, values=None):
    """The first three states together, and the last two."""
    matrix = np.array(transitions) / np.sum(transitions, axis=1, keepdims=True)
    size = len(matrix)
    chances = np.eye(size)[start] if isinstance(start, int) else np.array(start) / sum(start)

    def together(first, count):
        joint = chances @ np.linalg.matrix_power(matrix, first + 1)
        for _ in range(count - 1):
            joint = joint[..., None] * matrix

        def code(rows):
            states = (rows[:, first : first + count, None] == np.array(values or range(size))).T
            return np.ravel_multi_index(states.argmax(axis=0), joint.shape)

        return Statistic(code, Atoms(np.arange(joint.size), joint.ravel()))

    return [together(0, 3), together(steps - 2, 2)]


def mean_count(t, rate=None, rates=None, edges=None):
    if rate:
        return rate * t
    periods, within = np.divmod(t - edges[0], edges[-1] - edges[0])
    counts = np.append(0, np.cumsum(np.diff(edges) * rates))
    return periods * counts[-1] + np.interp(within + edges[0], edges, counts)


@oracle(
    "poisson_process",
    {"events": 2, "rate": 1e-300},
    {"events": 40, "rates": [2, 10, 4], "edges": [0, 1, 2, 3]},
    {"events": 6, "rates": [0, 0.3, 0, 5, 0], "edges": [-2, 8, 9, 12, 12.01, 22]},
    draws=_DRAWS,
)
def poisson_process(events, **rate):
    """The ends, and the gaps between the mean counts, which are independent and exponential."""

    def arrival(rank):
        return ByCdf(lambda t: stats.gamma(rank).cdf(mean_count(t, **rate)))

    def least_gap(rows):
        return np.diff(mean_count(rows, **rate), prepend=0).min(axis=1)

    return [
        Statistic(lambda rows: rows[:, 0], arrival(1)),
        Statistic(lambda rows: rows[:, -1], arrival(events)),
        Statistic(least_gap, stats.expon(scale=1 / events)),
    ]
