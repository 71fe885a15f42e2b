"""A distribution as points that plot well: bars where it has few values, and else a density."""

import math
from typing import Any, NamedTuple

import numpy as np

from variate.analysis.describe.cumulative import GRID, HALVINGS, Cumulative
from variate.analysis.replies import Atoms, Curve, value
from variate.analysis.summary.binning import spread
from variate.numerics.arrays import Array, Floats
from variate.numerics.elementary import LARGEST
from variate.validation.number import INT64_MAX

# About one for every two pixels of a plot.
MOST_POINTS = 400
# The values of the quantile function that a curve takes, roughly.
EVALUATIONS = GRID + 3 * MOST_POINTS * HALVINGS
# Less probability than this, between the values found, is not searched for more.
_UNSEEN = 1e-9
# Each round at least halves what is unseen in a gap, and all but odd tables take two or three.
_MOST_ROUNDS = 30
# A value with this share of the probability is shown apart from the density around it.
_HEAVY_ATOM = 0.01
# A density is a difference across this part of a cell: its error is then about 1e-7.
_NARROW = 2.0**-10
# Where that is this far from the mean over its cell, as at a pole or a jump, the mean is shown.
_UNTYPICAL = 0.1


class _Window(NamedTuple):
    low: Any
    high: Any
    log: bool


def _window(values: Array, bottom: Any, top: Any) -> _Window:
    """Where to look, for sorted quantiles at equal steps and the ends of the support."""
    shares = np.array([0, 0.025, 0.5, 0.975, 1])
    picks = values[np.round(shares * (len(values) - 1)).astype(np.intp)].tolist()
    least, left, median, right, most = picks
    # On a linear axis, half of such a distribution would be in the first few points.
    if left > 0 and right > 100 * median:
        return _Window(least if least > 0 else left, most, True)
    # Heavy tails are cut, so that the central 95% keeps about half of the axis.
    integer = isinstance(least, int)
    margin = (right - left) // 2 + 10 if integer else right / 2 - left / 2
    low, high = max(least, left - margin), min(most, right + margin)
    # An end of the support that is near is shown.
    reach = (high - low) // 4 + 2 if integer else high / 4 - low / 4
    if math.isfinite(bottom) and low - bottom <= reach:
        low = bottom
    if math.isfinite(top) and top - high <= reach:
        high = top
    return _Window(low, high, False)


def _masses(distribution: Cumulative, x: Array) -> tuple[Floats, Floats]:
    """Where the step at each x starts and ends."""
    return distribution.below(x), distribution.up_to(x)


def _all_atoms(distribution: Cumulative) -> tuple[Array, Floats] | None:
    """Every value and its probability, if there are few enough to plot."""
    x = np.unique(distribution.grid)
    for _ in range(_MOST_ROUNDS):
        if len(x) > MOST_POINTS:
            break
        starts, ends = _masses(distribution, x)
        lows, highs = np.append(0.0, ends), np.append(starts, 1.0)
        gaps = highs - lows > _UNSEEN
        if not gaps.any():
            return x, ends - starts
        probes = lows[gaps, None] + (highs - lows)[gaps, None] * (np.arange(1, 16, 2) / 16)
        x = np.union1d(x, distribution.at(probes.ravel()))
    return None


def _outside(shown: float) -> float:
    return max(0.0, 1 - float(shown))


def _bars(x: list[Any], y: Floats) -> Curve:
    return Curve(kind="mass", x=list(map(value, x)), y=y.tolist(), outside=_outside(y.sum()))


def likeliest(x: Array, y: Floats) -> Curve:
    """A table in its own order, without the least likely entries if it is too long."""
    shown = np.sort(np.argsort(-y, kind="stable")[:MOST_POINTS])
    return _bars(x[shown].tolist(), y[shown])


def _whole_edges(window: _Window) -> Array:
    """Cell i holds the integers above edge i, up to edge i + 1."""
    low, high = max(window.low - 1, -INT64_MAX - 1), window.high
    if window.log:
        inner = [int(x) for x in np.geomspace(float(window.low), float(high), MOST_POINTS)[:-1]]
    else:
        inner = [low + (high - low) * cell // MOST_POINTS for cell in range(MOST_POINTS)]
    return np.unique([low, *(x for x in inner if low < x < high), high])


class _Cells(NamedTuple):
    edges: Array
    middles: Array
    # On a log axis, a width is the slope of x at the middle, which is what keeps areas right.
    widths: Array
    # The ends of a narrow interval about each middle.
    left: Array
    right: Array

    @classmethod
    def across(cls, window: _Window) -> "_Cells":
        if isinstance(window.low, int):
            edges = _whole_edges(window)
            widths = np.diff(edges)
            x, half = edges[1:] - widths // 2, (widths * _NARROW).astype(np.int64)
            return cls(edges, x, widths, x - 1 - half, x + half)
        if window.log:
            inner = np.geomspace(window.low, window.high, MOST_POINTS + 1)
            edges = np.unique(np.clip(inner, window.low, window.high))
            x = np.sqrt(edges[:-1]) * np.sqrt(edges[1:])
            widths = x * np.diff(np.log(edges))
        else:
            edges = spread(window.low, window.high, MOST_POINTS)
            widths = np.diff(edges)
            x = edges[:-1] + widths / 2
        # The interval must span many floats, or the rounding of the values would show.
        half = np.maximum(widths * _NARROW, 2.0**20 * np.spacing(np.abs(x)))
        left, right = np.maximum(x - half, edges[:-1]), np.minimum(x + half, edges[1:])
        return cls(edges, x, widths, left, right)


def _density(
    distribution: Cumulative, window: _Window, atoms: Array, masses: Floats
) -> Curve | None:
    edges, x, widths, left, right = _Cells.across(window)
    points = np.concatenate([left, right, edges])
    taken = np.append(0.0, np.cumsum(masses))[np.searchsorted(atoms, points, "right")]
    at_left, at_right, at_edges = np.split(distribution.up_to(points) - taken, [len(x), 2 * len(x)])
    mean = np.diff(at_edges) / widths
    here = (at_right - at_left) / (right - left)
    y = np.where(np.abs(here - mean) <= _UNTYPICAL * mean, here, mean)
    y = here if distribution.consecutive else y
    if not np.isfinite(y).all():
        return None
    return Curve(
        kind="density",
        x=list(map(value, x)),
        y=np.maximum(y, 0.0).tolist(),
        scale="log" if window.log else "linear",
        atoms=Atoms(x=atoms.tolist(), y=masses.tolist()) if len(atoms) else None,
        outside=_outside(at_edges[-1] - at_edges[0] + masses.sum()),
    )


def curve(distribution: Cumulative, bottom: Any, top: Any) -> Curve | None:
    """For a distribution between `bottom` and `top`. None if its height, or most of it,
    overflows."""
    distribution.outline()
    integer = distribution.grid.dtype.kind == "i"
    overflowed = (
        distribution.grid == INT64_MAX if integer else ~(np.abs(distribution.grid) < LARGEST)
    )
    values = distribution.grid[~overflowed | (distribution.grid == top)]
    if len(values) < GRID // 2:
        return None
    window = _window(values, bottom, top)
    few = _all_atoms(distribution) if len(values) == GRID else None
    # Integers that lie close together are shown in a row, without the far tails.
    if few and not (integer and int(few[0][-1]) - int(few[0][0]) < 2 * len(few[0]) > 40):
        return _bars(few[0].tolist(), few[1])
    if integer and window.high - window.low < MOST_POINTS:
        x = window.low + np.arange(window.high - window.low + 1)
        starts, ends = _masses(distribution, x)
        return _bars(x.tolist(), ends - starts)
    distinct, times = np.unique(values, return_counts=True)
    atoms, masses = distinct[(times >= _HEAVY_ATOM * GRID) & (not integer)], np.empty(0)
    if len(atoms):
        starts, ends = _masses(distribution, atoms)
        masses, rest = ends - starts, values[~np.isin(values, atoms)]
        if not len(rest) or rest[0] == rest[-1]:
            return _bars(atoms.tolist(), masses)
        window = _window(rest, bottom, top)
    return _density(distribution, window, atoms, masses)
