"""Quantiles from tails alone, by a search among the floats or the integers. Not portable."""

from collections.abc import Callable

import numpy as np

from variate.numerics.arrays import Array, Floats, Ints
from variate.numerics.ordinals import numbered, ordinal
from variate.runtime.budget import checkpoint

BothTails = Callable[[Array], tuple[Floats, Floats] | Floats]

# A call costs as much as this many points, so a round with fewer adds evenly spaced ones.
_POINTS_A_ROUND = 512
# Secants miss by about the square of their bracket, so the root is looked for this near, in turn.
_MARGINS = 2.0 ** -np.array([[6.0], [12.0], [24.0]])
# The relative rounding of a sum of probabilities, and the most that is put down to that of p.
_ROUNDING, _MOST_ROUNDING = 1e-14, 1e-9
_BLOCK = 4096


def search_quantiles(tails: BothTails, marks: Array, p: Floats) -> Array:
    """The least x with P(X <= x) >= p, for p in (0, 1).

    `marks` are sorted. They hold both ends, and the values at which the CDF jumps or goes flat.
    """
    integer = marks.dtype.kind == "i"

    def log_odds(ordinals: Ints) -> Floats:
        below, above = tails(numbered(ordinals.ravel(), integer))
        return np.asarray(np.log(below) - np.log(above)).reshape(ordinals.shape)

    # A mark at 0 keeps the width of every bracket within int64, and one before each finds atoms.
    edges = ordinal(marks)
    inner = np.clip(np.concatenate([np.maximum(edges, edges[0] + 1) - 1, [-1, 0]]), *edges[[0, -1]])
    grid = np.union1d(edges, inner)
    if len(p) > _BLOCK:
        # Some of the quantiles give all the others narrow brackets.
        guides = search_quantiles(tails, marks, np.sort(p)[:: 4 + len(p) // _BLOCK])
        grid = np.union1d(grid, ordinal(guides))
    odds = np.maximum.accumulate(log_odds(grid))
    wanted = np.log(p) - np.log1p(-p)
    slack = np.clip(np.spacing(p) / np.minimum(p, 1 - p), _ROUNDING, _MOST_ROUNDING)

    # Where p is the CDF at a mark, rounding must not carry the quantile past it.
    at_marks = odds[np.searchsorted(grid, edges)]
    nearest = np.minimum(np.searchsorted(at_marks, wanted - slack), len(edges) - 1)
    found = edges[nearest]
    after = np.searchsorted(odds, wanted)
    between = (at_marks[nearest] > wanted + slack) & (after > 0)
    for start in range(0, np.count_nonzero(between), _BLOCK):
        some = np.flatnonzero(between)[start : start + _BLOCK]
        sides = np.array([after[some] - 1, after[some]])
        found[some] = _narrow(log_odds, wanted[some], grid[sides], odds[sides])
    return numbered(found, integer)


def _narrow(log_odds: Callable[[Ints], Floats], wanted: Floats, ends: Ints, odds: Floats) -> Ints:
    """Closes each column's bracket, whose first end is short of `wanted` and whose last is not.

    Every round halves it at least, and usually squares it by trying either side of the secant.
    """
    while (active := np.flatnonzero(ends[1] - ends[0] > 1)).size:
        checkpoint()
        (first, last), (start, end), target = ends[:, active], odds[:, active], wanted[active]
        secant = np.nan_to_num((target - start) / (end - start), nan=0.5)
        parts = max(2, _POINTS_A_ROUND // len(active))
        even = np.broadcast_to(np.arange(1, parts)[:, None] / parts, (parts - 1, len(active)))
        shares = np.sort(np.vstack([even, secant - _MARGINS, secant + _MARGINS]), axis=0)
        gap = last - first
        steps = np.clip(np.rint(shares * gap), 1, 2.0**63 - 1024).astype(np.int64)
        tried = first + np.minimum(steps, gap - 1)
        # Brackets are shared at first, and repeat their points at last.
        distinct, which = np.unique(tried, return_inverse=True)
        points = np.vstack([first, tried, last])
        heights = np.vstack([start, log_odds(distinct)[which].reshape(tried.shape), end])
        passed = np.argmax(heights >= target, axis=0)
        sides = np.array([passed - 1, passed]), np.arange(len(active))
        ends[:, active], odds[:, active] = points[sides], heights[sides]
    return np.asarray(ends[1])
