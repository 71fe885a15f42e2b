"""A distribution as points that plot well: bars where it has few values, and else a density."""

import math
from typing import Any, NamedTuple

import numpy as np

from variate.analysis.describe.formulas import Line
from variate.analysis.describe.gaps import gapless
from variate.analysis.replies import Atoms, Curve, value
from variate.analysis.summary.binning import spread
from variate.distributions.univariate import Univariate
from variate.methods.cdf.base import type_range
from variate.numerics.arrays import Array, Floats
from variate.validation.number import INT64_MAX

Plotted = Univariate | Line

# About one for every two pixels of a plot.
MOST_POINTS = 400
# The levels of the quantiles that set a plot's range.
_OUTLINE = np.array([2.0**-13, 0.025, 0.5, 0.975, 1 - 2.0**-13])
# A value with less probability than the first gets no bar, if all such hold less than the second.
_UNSEEN, _ALL_UNSEEN = 1e-9, 1e-6
# A value with this share of the probability is shown apart from the density around it.
_HEAVY_ATOM = 0.01
# Where a density is this far from its cell's mean, as at a pole or a jump, the mean is shown.
_UNTYPICAL = 0.1


class _Window(NamedTuple):
    low: Any
    high: Any
    log: bool


def _window(outline: Array, bottom: Any, top: Any) -> _Window:
    """Where to look, for the quantiles at `_OUTLINE` and the ends of the support."""
    least, left, median, right, most = outline.tolist()
    # On a linear axis, half of such a distribution would be in the first few points.
    if left > 0 and right > 100 * median:
        return _Window(least if least > 0 else left, most, True)
    # Heavy tails are cut, so that the central 95% keeps about half of the axis.
    integer = isinstance(least, int)
    margin = (right - left) // 2 + 10 if integer else right / 2 - left / 2
    low, high = max(least, left - margin), min(most, right + margin)
    # An end of the support that is near is shown.
    near = (high - low) // 4 + 2 if integer else high / 4 - low / 4
    if math.isfinite(bottom) and low - bottom <= near:
        low = bottom
    if math.isfinite(top) and top - high <= near:
        high = top
    return _Window(low, high, False)


def _outside(shown: float) -> float:
    return max(0.0, 1 - float(shown))


def _bars(x: list[Any], y: Floats) -> Curve:
    return Curve(kind="mass", x=list(map(value, x)), y=y.tolist(), outside=_outside(y.sum()))


def likeliest(x: Array, y: Floats) -> Curve:
    """A table in its own order, without the least likely entries if it is too long."""
    shown = np.sort(np.argsort(-y, kind="stable")[:MOST_POINTS])
    return _bars(x[shown].tolist(), y[shown])


def _integer_edges(window: _Window) -> Array:
    """Cell i holds the integers above edge i, up to edge i + 1."""
    low, high = max(window.low - 1, -INT64_MAX - 1), window.high
    if window.log:
        inner = [int(x) for x in np.geomspace(float(window.low), float(high), MOST_POINTS)[:-1]]
    else:
        inner = [low + (high - low) * cell // MOST_POINTS for cell in range(MOST_POINTS)]
    return np.unique([low, *(x for x in inner if low < x < high), high])


def _cells(window: _Window) -> tuple[Array, Array, Array]:
    """Their edges, middles and widths."""
    if isinstance(window.low, int):
        edges = _integer_edges(window)
        widths = np.diff(edges)
        return edges, edges[1:] - widths // 2, widths
    if window.log:
        inner = np.geomspace(window.low, window.high, MOST_POINTS + 1)
        edges = np.unique(np.clip(inner, window.low, window.high))
        x = np.sqrt(edges[:-1]) * np.sqrt(edges[1:])
        # A width is the slope of x at the middle, which is what keeps areas right.
        return edges, x, x * np.diff(np.log(edges))
    edges = spread(window.low, window.high, MOST_POINTS)
    return edges, edges[:-1] + np.diff(edges) / 2, np.diff(edges)


def _density(distribution: Plotted, window: _Window, atoms: Array, masses: Floats) -> Curve | None:
    edges, x, widths = _cells(window)
    taken = np.append(0.0, np.cumsum(masses))[np.searchsorted(atoms, edges, "right")]
    at_edges = distribution.cdf(edges) - taken
    mean = np.diff(at_edges) / widths
    if distribution.discrete:
        here = distribution.pmf(x)
        typical = gapless(distribution) if isinstance(distribution, Univariate) else False
    else:
        here = mean if distribution.atomic else distribution.pdf(x)
        typical = False
    y = np.where(typical | (np.abs(here - mean) <= _UNTYPICAL * mean), here, mean)
    if not (len(y) and np.isfinite(y).all()):
        return None
    return Curve(
        kind="density",
        x=list(map(value, x)),
        y=np.maximum(y, 0.0).tolist(),
        scale="log" if window.log else "linear",
        atoms=Atoms(x=atoms.tolist(), y=masses.tolist()) if len(atoms) else None,
        outside=_outside(at_edges[-1] - at_edges[0] + masses.sum()),
    )


def _outline(distribution: Plotted, span: Floats, atoms: Array, masses: Floats) -> Array:
    """The quantiles at `_OUTLINE` of the probability within `span` that is not in `atoms`."""
    levels = span[0] + _OUTLINE * (span[1] - span[0] - masses.sum())
    passed = np.searchsorted(distribution.cdf(atoms) - np.cumsum(masses), levels)
    levels = np.clip(levels + np.append(0.0, np.cumsum(masses))[passed], 0.0, 1.0)
    return np.asarray(distribution.quantile(levels))


def curve(distribution: Plotted, bottom: Any, top: Any) -> Curve | None:
    """For a distribution between `bottom` and `top`. None if its height, or most of it,
    overflows."""
    integer = distribution.discrete
    x = np.array([bottom]) if bottom == top else distribution.marks()
    masses = distribution.pmf(x)
    few, seen = x[masses > _UNSEEN], masses[masses > _UNSEEN]
    if len(few) <= MOST_POINTS and seen.sum() > 1 - _ALL_UNSEEN:
        # Many integers that lie close together are shown in a row, without the far tails.
        in_a_row = integer and int(few[-1]) - int(few[0]) < 2 * len(few) > 40
        if not in_a_row:
            return _bars(few.tolist(), seen)
    # The probabilities between which the values are within the range of their type.
    least, most = type_range(integer)
    span = np.array([distribution.cdf(least) if bottom < least else 0.0, distribution.cdf(most)])
    if span[1] - span[0] < 0.5:
        return None
    heavy = (masses >= _HEAVY_ATOM) & (not integer)
    atoms, masses = x[heavy], masses[heavy]
    outline = _outline(distribution, span, atoms, masses)
    if not np.isfinite(outline).all():
        return None
    if len(atoms) and outline[0] == outline[-1]:
        return _bars(atoms.tolist(), masses)
    window = _window(outline, bottom, top)
    if integer and window.high - window.low < MOST_POINTS:
        x = window.low + np.arange(window.high - window.low + 1)
        return _bars(x.tolist(), distribution.pmf(x))
    return _density(distribution, window, atoms, masses)
