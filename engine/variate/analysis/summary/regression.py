"""The mean of an output given one input, estimated in one pass from bins of the input.

The bins hold about equal shares of the rows, and less in the tails, and an atom has one to itself.
A straight line is fitted in each, or one through them all if that does as well. So a linear effect
is found exactly, and any other to the width of a bin, whether it is monotonic or not.
"""

import math
from typing import NamedTuple

import numpy as np

from variate.analysis.summary.search import BLOCK, Fields, Search, locate
from variate.numerics.arrays import Array, Floats
from variate.numerics.elementary import LARGEST
from variate.numerics.jit.compiler import kernel

# A line through fewer rows than this would add more noise than it takes away.
_FEWEST_ROWS = 8
# More bins resolve more, but each adds noise. The square root of the rows keeps both small.
_FEWEST_BINS, _MOST_BINS = 32, 1024
# An input with this many values or fewer gets a bin for each.
_MOST_LEVELS = 1024
# The bins must beat one line by this many standard errors.
_EVIDENCE = 2.5
_TENTH = 0.1
# The sums of a bin, where u is the input from the bin's edge, y the output and r the output's rank.
_N, _U, _UU, _Y, _UY, _YY, _R, _EDGE = range(8)


@kernel
def _add(x: Floats, y: Floats, ranks: Floats, search: Fields, scale: float, sums: Floats) -> None:
    found = np.empty(BLOCK, np.uint32)
    for start in range(0, x.size, BLOCK):
        block, ys, rs = x[start : start + BLOCK], y[start:], ranks[start:]
        locate(block, search, found)
        for i in range(block.size):
            at = found[i]
            u, own = block[i] * scale - sums[at, _EDGE], ys[i]
            sums[at, _N] += 1.0
            sums[at, _U] += u
            sums[at, _UU] += u * u
            sums[at, _Y] += own
            sums[at, _UY] += u * own
            sums[at, _YY] += own * own
            sums[at, _R] += rs[i]


def scale_for(sample: Floats) -> float:
    """A power of two that brings these values near 1. It is 1 for 0 and the floats next to that."""
    largest = float(np.abs(sample).max(initial=0))
    return math.ldexp(1.0, -max(math.frexp(largest)[1], -1000)) if largest > math.ulp(0) else 1.0


def _cuts(sample: Floats, n: int) -> Floats:
    ordered = np.sort(sample[np.isfinite(sample)])
    size = len(ordered)
    starts = np.flatnonzero(np.append(True, ordered[1:] > ordered[:-1])[:size])
    levels, lone = ordered[starts], np.count_nonzero(np.diff(starts, append=size) == 1)
    # A rare risk shows few values too, but each only once.
    if len(levels) <= min(_MOST_LEVELS, size // _FEWEST_ROWS) and 2 * lone <= len(levels):
        return np.union1d(levels, np.nextafter(levels, np.inf))
    bins = min(max(_FEWEST_BINS, math.isqrt(n)), _MOST_BINS, max(2, size // _FEWEST_ROWS))
    # A whole number of bins to a tenth, where there are enough.
    bins -= bins % 10 * (bins > 10)
    tail = size / bins / 2.0 ** np.arange(1, 12)
    tail = tail[(tail >= 1) & (tail * n / size >= 2 * _FEWEST_ROWS)]
    positions = np.concatenate([tail[::-1], np.arange(1, bins) * size / bins, size - tail])
    picks = ordered[positions.round().astype(np.intp).clip(0, size - 1)]
    return np.union1d(picks, np.nextafter(picks[1:][picks[1:] == picks[:-1]], np.inf))


def _about_one_line(sums: Floats) -> float:
    """The variance of the output about the line that is fitted to all the bins together."""
    n, u, uu, y, uy, yy, _, edges = sums
    count = n.sum()
    shifts = edges - (n * edges + u).sum() / count
    spread, together = (uu + shifts * (2 * u + n * shifts)).sum(), (uy + shifts * y).sum()
    squares = yy.sum() - y.sum() ** 2 / count - together * together / spread
    return float(squares / (count - 2)) if count > 2 and spread < math.inf else math.nan


class Found(NamedTuple):
    """In the units in which the output was fed. NaN marks what cannot be estimated."""

    # The mean variance of the output, given the input.
    residual: float
    # The covariance of the two ranks, over the standard deviation of the input's.
    rank_covariance: float
    low: float
    high: float


class Regression:
    def __init__(self, first: Array, n: int) -> None:
        """The bins are chosen from the `first` of the input's n values."""
        self._codes: dict[str | None, int] | None = {} if first.dtype.hasobject else None
        inner = np.arange(_MOST_LEVELS + 1.0) if first.dtype.hasobject else _cuts(first, n)
        # The first bin is for the rows in which the input has no value.
        cuts = np.union1d([-LARGEST], inner[np.isfinite(inner)])
        search = Search.among(cuts, 4 * len(cuts))
        self._search, self._scale = search[:], scale_for(cuts[1:])
        self._sums = np.zeros((len(cuts) + 1, 8))
        if len(cuts) > 1:
            self._sums[:, _EDGE] = self._scale * np.concatenate([cuts[[1, 1]], cuts[1:]])

    def feed(self, x: Array, y: Floats, ranks: Floats) -> None:
        if (codes := self._codes) is not None:
            texts = x.tolist()
            for text in dict.fromkeys(texts) if len(codes) < _MOST_LEVELS else ():
                codes.setdefault(text, len(codes))
            x = np.array([codes.get(text, _MOST_LEVELS) for text in texts], np.float64)
        elif not math.isfinite(x.sum()):
            x = np.where(np.isfinite(x), x, -np.inf)
        _add(np.ascontiguousarray(x), y, ranks, self._search, self._scale, self._sums)

    def result(self) -> Found:
        sums = self._sums[self._sums[:, _N] > 0].T
        n, u, uu, y, uy, yy, r, _ = sums
        spread, together = uu - u * u / n, uy - u * y / n
        explained = together * together / spread
        sloped = (n >= _FEWEST_ROWS) & (spread > 1e-9 * uu) & np.isfinite(explained)
        squares, freedom = yy - y * y / n - np.where(sloped, explained, 0), n - 1 - sloped
        weights, variances = n * (freedom > 0), squares / np.maximum(freedom, 1)
        residual = (weights * variances).sum() / weights.sum()
        if self._codes is not None or self._sums[0, _N]:
            return Found(residual, math.nan, math.nan, math.nan)
        # Each figure that is fitted adds noise, which would swamp the small effects of many inputs.
        noise = np.sqrt(2 * ((1 + sloped) * variances**2).sum()) / n.sum()
        if (straight := _about_one_line(sums)) < residual + _EVIDENCE * noise:
            residual = straight
        shares = n / n.sum()
        ends = shares.cumsum()
        ranks = ends - shares / 2 - 0.5
        covariance = (ranks * r).sum() / n.sum() / np.sqrt((shares * ranks * ranks).sum())
        # A bin that a tenth ends in, such as an atom, counts by the share of it that lies within.
        low, high = (np.clip(_TENTH - past, 0, shares) for past in (ends - shares, 1 - ends))
        return Found(residual, covariance, *((own * y / n).sum() / _TENTH for own in (low, high)))
