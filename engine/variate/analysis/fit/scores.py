"""How well a distribution fits data. The figures come from the distribution itself, as rounded."""

import math

import numpy as np

from variate.analysis.fit.data import Data, NoFit
from variate.analysis.replies import Fit, figure
from variate.distributions.base import Distribution
from variate.numerics.arrays import Floats
from variate.runtime.budget import checkpoint

# A step between two checkpoints takes this many values.
_BLOCK = 2**15
# Above this, 1 - cdf has lost four digits, and the upper tail is asked for.
_UPPER_TAIL = 1 - 1e-4
# The values of a run, and the relative error that the sum of the density over one may have.
_RUN, _RUN_ERROR = 32, 1e-7

# The statistics of Kolmogorov and Smirnov, and of Anderson and Darling.
Distances = tuple[float, float]


def _tails(distribution: Distribution, x: Floats) -> tuple[Floats, Floats]:
    below, above = np.empty(len(x)), np.empty(len(x))
    for start in range(0, len(x), _BLOCK):
        block = slice(start, start + _BLOCK)
        below[block] = distribution.cdf(x[block])
        above[block] = 1 - below[block]
        if (far := below[block] > _UPPER_TAIL).any():
            above[block][far] = distribution.sf(x[block][far])
        checkpoint()
    return below, above


def _log_densities(distribution: Distribution, x: Floats) -> Floats:
    log, out = (
        distribution.logpmf if distribution.discrete else distribution.logpdf,
        np.empty(len(x)),
    )
    for start in range(0, len(x), _BLOCK):
        out[start : start + _BLOCK] = log(x[start : start + _BLOCK])
        checkpoint()
    return out


def _tails_by_density(distribution: Distribution, x: Floats, logs: Floats) -> tuple[Floats, Floats]:
    """A CDF can take microseconds a value. So it is taken at the end of each run of values, and the
    density is summed in between, wherever that sum comes out at the right total."""
    size = (len(x) - 1) // _RUN * _RUN
    knots, _ = _tails(distribution, x[: size + 1 : _RUN])
    density, rises = np.exp(logs[: size + 1]), np.diff(knots)[:, None]
    areas = (density[1:] + density[:-1]) / 2 * np.diff(x[: size + 1])
    sums = areas.reshape(-1, _RUN).cumsum(axis=1)
    totals = sums[:, -1:]
    right = (np.abs(totals - rises) < _RUN_ERROR * rises) & (knots[1:, None] <= _UPPER_TAIL)
    below = np.full(len(x), np.nan)
    below[1 : size + 1] = np.where(
        right, knots[:-1, None] + sums * (rises / totals), np.nan
    ).ravel()
    above, unknown = 1 - below, np.isnan(below)
    below[unknown], above[unknown] = _tails(distribution, x[unknown])
    return below, above


def _continuous_distances(distribution: Distribution, data: Data, logs: Floats) -> Distances:
    below, above = _tails_by_density(distribution, data.x, logs)
    reached = data.counts.cumsum() / data.n
    middle = reached - data.shares / 2
    terms = middle * np.log(below) + (1 - middle) * np.log(above)
    return (np.abs(below - middle) + data.shares / 2).max(), -data.n * (1 + 2 * data.mean(terms))


def _square_over_u(u: Floats, gap: Floats) -> float:
    """The integral of gap^2 / u, where gap is straight between the points of a rising u."""
    first, change, widths = gap[:-1], np.diff(gap), np.maximum(np.diff(u), 0)
    ratio = u[:-1] / widths
    at_zero = first - change * ratio
    logs = np.where(at_zero == 0, 0.0, at_zero * at_zero * np.log1p(1 / ratio))
    exact = change * (change * (0.5 + ratio) + 2 * at_zero) + logs
    # Over a short piece u hardly changes, and the exact form would cancel.
    short = (first * gap[1:] + change * change / 3) / (ratio + 0.5)
    vanishing = np.where((first == 0) & (change == 0), 0.0, math.inf)
    return float(np.where(u[1:] == 0, vanishing, np.where(ratio < 1e4, exact, short)).sum())


def _discrete_distances(distribution: Distribution, data: Data, logs: Floats) -> Distances:
    """For Anderson and Darling's integral, each count is spread evenly over its step of the CDF
    (Czado, Gneiting and Held, 2009). The usual sum would take every tie for a misfit."""
    (under, over), masses = _tails(distribution, data.x - 1), np.exp(logs)
    # Taking most of a tail away would lose the digits of what is left.
    beyond, most = over - masses, masses > over / 2
    beyond[most] = _tails(distribution, data.x[most])[1]
    below = np.column_stack([under, under + masses]).ravel()
    above = np.column_stack([over, beyond]).ravel()
    passed = data.counts.cumsum()
    reached = np.column_stack([passed - data.counts, passed]).ravel() / data.n
    gaps = np.pad(np.where(below < 0.5, reached - below, above - (1 - reached)), 1)
    lower = _square_over_u(np.concatenate([[0], below, [1]]), gaps)
    upper = _square_over_u(np.concatenate([[0], above[::-1], [1]]), gaps[::-1])
    return np.abs(gaps).max(), data.n * (lower + upper)


def score(distribution: Distribution, free: int, data: Data) -> Fit:
    """`free` is the number of parameters that were estimated."""
    logs = _log_densities(distribution, data.x)
    likelihood = float((data.counts * logs).sum())
    if not math.isfinite(2 * likelihood):
        raise NoFit("its likelihood for these data is beyond the range of a float")
    distances = _discrete_distances if distribution.discrete else _continuous_distances
    ks, anderson_darling = distances(distribution, data, logs)
    return Fit(
        name=distribution.name,
        distribution={key: x for key, x in distribution.dump().items() if key != "method"},
        log_likelihood=likelihood,
        aic=2 * free - 2 * likelihood,
        bic=free * math.log(data.n) - 2 * likelihood,
        ks=min(ks, 1.0),
        anderson_darling=figure(anderson_darling),
    )
