"""Fits a quantile function from a log-density alone, as polynomials in t = log(u / (1 - u)).

As in Derflinger, Hörmann and Leydold ("Random variate generation by numerical inversion when only
the density is known", 2010), the density is integrated between nodes and the inverse interpolated,
so no equation is solved. Interpolating in t rather than u keeps both tails to a relative error.
"""

import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from variate.methods.core.density import Density
from variate.methods.inversion.quantile_pieces import (
    COARSE,
    FARTHEST,
    FITTED,
    fit_pieces,
    quadrature,
)
from variate.numerics import portable
from variate.numerics.arrays import Flags, Floats
from variate.numerics.interpolation import TERMS
from variate.refusal import Refusal
from variate.runtime.budget import checkpoint

_MOST_PIECES, _MOST_ROUNDS = 30_000, 100
_DOUBLINGS = np.ldexp(1.0, np.arange(1024))
_FEW_RUNGS = 24
# Starting with quarters saves a round on most distributions.
_FIRST_CUTS, _CUTS = np.arange(1, 4)[:, None] / 4, np.arange(1, 3)[:, None] / 3
_NO_MASS = np.empty(0)


class Fit(NamedTuple):
    """Piece j starts at knots[j], and gives y as a polynomial in t - knots[j]."""

    knots: Floats
    coefficients: Floats
    # The log of the integral of the density as it was given.
    log_total: float


def _failure() -> Refusal:
    return Refusal(
        "method 'inversion' cannot fit the quantile function to within 1e-12 in probability at "
        "these parameters: use less extreme ones, or another method"
    )


def distinct(*parts: Floats) -> Floats:
    """Their values in order, each once. `np.unique` takes several times as long on few values."""
    values = np.concatenate(parts)
    values.sort()
    return np.concatenate((values[:1], values[1:][values[1:] != values[:-1]]))


def _ladder(density: Density, rungs: int) -> Floats:
    """Doublings from each breakpoint: all that fit, but only `rungs` towards an infinite end."""
    marks = sorted(
        {float(min(max(mark, density.low), density.high)) for mark in density.breakpoints}
    )
    limits = [density.low, *(a / 2 + b / 2 for a, b in itertools.pairwise(marks)), density.high]
    steps = density.scale * _DOUBLINGS
    parts = [np.array([*marks, *limits])]
    for mark, low, high in zip(marks, limits, limits[1:], strict=False):
        down, up = (steps[:rungs] if math.isinf(limit) else steps for limit in (low, high))
        parts += [mark - down[down < mark - low], mark + up[up < high - mark]]
    edges = distinct(*parts)
    return edges[np.abs(edges) < 1e307] if math.isinf(edges[0]) or math.isinf(edges[-1]) else edges


def significant_edges(density: Density, depth: float = 50.0) -> Floats:
    """Points that step away from each breakpoint by doublings, as far as there is mass.

    What is left out weighs less than exp(-depth) of the total.
    """
    for rungs in _FEW_RUNGS, len(_DOUBLINGS):
        edges = _ladder(density, rungs)
        # Far out a log-density may overflow into NaN or infinity, where there is no mass anyway.
        heights, widths = density.log(edges), portable.log(edges[1:] - edges[:-1])
        heights = np.where(heights < np.inf, heights, -np.inf)
        least = (np.minimum(heights[:-1], heights[1:]) + widths).max(initial=-np.inf) - depth
        # A tail only falls, and is shorter than exp(710), so a low last rung ends the search.
        ends = zip((density.low, density.high), (*heights[:1], *heights[-1:]), strict=False)
        if all(height + 710 < least for end, height in ends if math.isinf(end)):
            break
    kept = np.flatnonzero(np.maximum(heights[:-1], heights[1:]) + widths > least)
    return edges[kept[0] : kept[-1] + 2] if kept.size else edges


def _first_edges(density: Density) -> Floats:
    edges = significant_edges(density)
    if len(edges) < 2 or max(-edges[0], edges[-1]) > 1e300:
        raise _failure()
    # Towards a finite end t runs off to infinity, so pieces must shrink geometrically.
    if edges[0] == density.low or edges[-1] == density.high:
        halvings = 1 / _DOUBLINGS[1:70]
        first = edges[0] + (edges[1] - edges[0]) * halvings * (edges[0] == density.low)
        last = edges[-1] - (edges[-1] - edges[-2]) * halvings * (edges[-1] == density.high)
        edges = distinct(edges, first, last)
    return _split(edges, slice(None), _FIRST_CUTS)


def _split(edges: Floats, which: Flags | slice, cuts: Floats) -> Floats:
    starts = edges[:-1][which]
    return distinct(edges, (starts + (edges[1:][which] - starts) * cuts).ravel())


def _running_sum(start: float, masses: Floats) -> Floats:
    return np.cumsum(np.concatenate([[start], masses]))


def fit_quantile(density: Density, below: Floats = _NO_MASS, above: Floats = _NO_MASS) -> Fit:
    """Refine pieces until each meets the error bounds.

    `below` and `above` are the log-masses of atoms at unit steps outside the density's interval,
    half a step from its ends. Each becomes a constant piece.
    """
    checkpoint(slow=True)
    nodes = quadrature()[0]

    def logs_on(edges: Floats) -> Floats:
        points = edges[:-1, None] + (edges[1:] - edges[:-1])[:, None] * nodes
        return density.log(np.minimum(points, edges[1:, None]))

    return fit_on_edges(_first_edges(density), logs_on, (density.low, density.high), below, above)


def fit_on_edges(
    edges: Floats,
    logs_on: Callable[[Floats], Floats],
    ends: tuple[float, float] = (-math.inf, math.inf),
    below: Floats = _NO_MASS,
    above: Floats = _NO_MASS,
) -> Fit:
    """`logs_on` gives the log-density at a row of nodes for each piece between some edges."""
    highest_atom = np.concatenate([below, above]).max(initial=-np.inf)
    for _ in range(_MOST_ROUNDS):
        logs = logs_on(edges)
        peak = max(logs.max(), highest_atom)
        if not np.isfinite(peak) or len(edges) > _MOST_PIECES:
            break
        lower, upper = (portable.exp(part - peak) if len(part) else part for part in (below, above))
        outside = math.fsum(lower), math.fsum(upper)
        pieces = fit_pieces(edges, logs, peak, outside)
        if (pieces.verdicts == COARSE).any():
            edges = _split(edges, pieces.verdicts == COARSE, _CUTS)
            continue
        kept = pieces.verdicts == FITTED
        parts = [(pieces.ends[kept, 0], pieces.coefficients[kept])]
        if len(lower):
            first = ends[0] - len(lower) + 0.5
            parts.insert(0, _atoms(lower, 0.0, pieces.mass + outside[1], first))
        if len(upper):
            parts.append(_atoms(upper, outside[0] + pieces.mass, 0.0, ends[1] + 0.5))
        end = pieces.ends[kept, 1][-1] if kept.any() and not len(upper) else FARTHEST
        knots = np.maximum.accumulate(np.concatenate([*(part[0] for part in parts), [end]]))
        table = np.concatenate([part[1] for part in parts])
        return Fit(knots, table, peak + portable.log(math.fsum([pieces.mass, *outside])))
    raise _failure()


def _atoms(masses: Floats, before: float, after: float, first: float) -> tuple[Floats, Floats]:
    """The knots and coefficients of constant pieces at first, first + 1, ..."""
    odds = _running_sum(before, masses)[:-1] / _running_sum(after, masses[::-1])[:0:-1]
    coefficients = np.zeros((len(masses), TERMS))
    coefficients[:, 0] = first + np.arange(len(masses))
    return np.clip(portable.log(odds), -FARTHEST, FARTHEST), coefficients
