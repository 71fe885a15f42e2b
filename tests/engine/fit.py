"""Whether a sample could have come from a distribution, in the tails as well as the middle.

Each comparison raises a false alarm with a chance of about 1e-7, so a suite of ten thousand does
once in a thousand choices of seed.
"""

import numpy as np
from scipy import stats

from tests.engine.oracles import Statistic

FALSE_ALARM = 1e-7
_TAIL = np.logspace(-7, -2, 11)
LEVELS = np.concatenate([_TAIL, np.linspace(0.02, 0.98, 97), 1 - _TAIL[::-1]])
# Pearson's statistic follows its distribution far enough out once every cell expects this many.
_LEAST_EXPECTED = 200


def cdf_of(distribution, points):
    with np.errstate(all="ignore"):
        below = np.asarray(distribution.cdf(points), float)
        # Some of SciPy's CDFs lose digits near 1 that its survival functions keep.
        return (
            np.where(below > 0.99, 1 - distribution.sf(points), below)
            if hasattr(distribution, "sf")
            else below
        )


def sharp_edges(distribution, edges):
    """The edges at which rounding a value moves no visible mass."""
    edges = np.unique(edges)
    if edges.dtype.kind != "f":
        return edges
    # The oracle may have an atom at an edge, so only the side above it is looked at.
    nudged = edges + 4 * np.abs(np.spacing(edges))
    return edges[
        (cdf_of(distribution, nudged) - cdf_of(distribution, edges) < 1e-10)
        & (np.abs(edges) < 1e308)
    ]


def count_p_value(counts, n, chances, slack=0.0):
    """Exact binomial tests, corrected for their number. Chances may be off by `slack`."""
    few = stats.binom.cdf(counts, n, np.clip(chances - slack, 0, 1))
    many = stats.binom.sf(counts - 1, n, np.clip(chances + slack, 0, 1))
    return min(1.0, 2 * len(counts) * np.minimum(few, many).min())


def _pearson_p_value(below, n, chances):
    kept, last = [], 0.0
    for index, chance in enumerate(chances):
        if min(chance - last, 1 - chance) * n >= _LEAST_EXPECTED:
            kept.append(index)
            last = chance
    if not kept:
        return 1.0
    seen, expected = np.diff([0, *below[kept], n]), n * np.diff([0, *chances[kept], 1])
    return stats.chi2.sf(((seen - expected) ** 2 / expected).sum(), len(kept))


def p_value(below, n, chances, stated_error=0.0):
    """For the numbers of values up to each edge, and the chances of a value up to each."""
    assert len(chances)
    assert np.isfinite(chances).all()
    each = count_p_value(below, n, chances, stated_error + 1e-13)
    return each if stated_error else 2 * min(each, _pearson_p_value(below, n, chances))


def sample_p_value(values, distribution, edges, stated_error=0.0):
    """The edges must not depend on the values."""
    if isinstance(distribution, dict):
        counts = np.array([np.count_nonzero(values == value) for value in distribution])
        assert counts.sum() == len(values)
        return count_p_value(counts, len(values), np.array(list(distribution.values())))
    edges = sharp_edges(distribution, edges)
    below = np.searchsorted(np.sort(values), edges, side="right")
    return p_value(below, len(values), cdf_of(distribution, edges), stated_error)


def pilot_edges(pilot):
    """Edges from an independent sample, for a distribution that has no quantile function."""
    return np.sort(pilot)[(LEVELS * len(pilot)).astype(int)]


def columns(values):
    if values.dtype.names:
        return [values[name] for name in values.dtype.names]
    return list(values.T) if values.ndim > 1 else [values]


def numbers_to_test(values, expected):
    """Each column or statistic that the oracle knows, with its distribution."""
    for index, distribution in enumerate(expected if isinstance(expected, list) else [expected]):
        if isinstance(distribution, Statistic):
            yield distribution.of(values), distribution.distribution
        elif distribution is not None:
            yield columns(values)[index], distribution
