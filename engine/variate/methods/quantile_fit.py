"""Fits a quantile function from a log-density alone, as polynomials in t = log(u / (1 - u)).

As in Derflinger, Hörmann and Leydold ("Random variate generation by numerical inversion when only
the density is known", 2010), the density is integrated between nodes and the inverse interpolated,
so no equation is solved. Interpolating in t rather than u keeps both tails to a relative error.
"""

import math
from typing import NamedTuple

import numpy as np

from variate.methods.density import Density
from variate.methods.quantile_pieces import COARSE, FARTHEST, FITTED, fit_pieces, quadrature
from variate.numerics import portable
from variate.numerics.arrays import Flags, Floats
from variate.numerics.effort import announce_slow_step
from variate.numerics.interpolation import TERMS
from variate.refusal import Refusal

_MOST_PIECES, _MOST_ROUNDS = 30_000, 100
_DOUBLINGS = np.ldexp(1.0, np.arange(1024))
_NO_MASS = np.empty(0)


class Fit(NamedTuple):
    """Piece j starts at knots[j], and gives y as a polynomial in t - knots[j]."""

    knots: Floats
    coefficients: Floats
    # The log of the integral of the density as it was given.
    log_total: float


def _failure() -> Refusal:
    return Refusal("numerical inversion cannot reach its accuracy at these parameters")


def significant_edges(density: Density, depth: float = 50.0) -> Floats:
    """Points that step away from each landmark by doublings, as far as the mass reaches.

    What is left out weighs less than exp(-depth) of the whole.
    """
    marks = np.unique(np.clip(density.landmarks, density.low, density.high))
    limits = [density.low, *(marks[:-1] / 2 + marks[1:] / 2), density.high]
    steps = density.scale * _DOUBLINGS
    ladders = [marks, np.array(limits)]
    for mark, low, high in zip(marks, limits, limits[1:], strict=False):
        ladders += [mark - steps[steps < mark - low], mark + steps[steps < high - mark]]
    edges = np.unique(np.concatenate(ladders))
    edges = edges[np.abs(edges) < 1e307] if np.isinf(edges).any() else edges
    # Far out a log-density may overflow into NaN or infinity, where there is no mass anyway.
    heights, widths = density.log(edges), portable.log(np.diff(edges))
    heights = np.where(heights < np.inf, heights, -np.inf)
    least = np.max(np.minimum(heights[:-1], heights[1:]) + widths, initial=-np.inf)
    kept = np.flatnonzero(np.maximum(heights[:-1], heights[1:]) + widths > least - depth)
    return edges[kept[0] : kept[-1] + 2] if kept.size else edges


def _first_edges(density: Density) -> Floats:
    edges = significant_edges(density)
    if len(edges) < 2 or np.abs(edges).max() > 1e300:
        raise _failure()
    # Towards a finite end t runs off to infinity, so pieces must shrink geometrically.
    halvings = 1 / _DOUBLINGS[1:70]
    graded = [edges]
    if edges[0] == density.low:
        graded.append(edges[0] + (edges[1] - edges[0]) * halvings)
    if edges[-1] == density.high:
        graded.append(edges[-1] - (edges[-1] - edges[-2]) * halvings)
    edges = np.unique(np.concatenate(graded))
    return _split(edges, np.ones(len(edges) - 1, np.bool_), 2)


def _split(edges: Floats, which: Flags, parts: int) -> Floats:
    cuts = edges[:-1][which] + np.diff(edges)[which] * (np.arange(1, parts)[:, None] / parts)
    return np.unique(np.concatenate([edges, cuts.ravel()]))


def _running_sum(start: float, masses: Floats) -> Floats:
    return np.cumsum(np.concatenate([[start], masses]))


def fit_quantile(density: Density, below: Floats = _NO_MASS, above: Floats = _NO_MASS) -> Fit:
    """Refine pieces until each meets the error bounds.

    `below` and `above` are the log-masses of atoms at unit steps outside the density's interval,
    half a step from its ends. Each becomes a constant piece.
    """
    announce_slow_step()
    nodes, edges = quadrature()[0], _first_edges(density)
    highest_atom = np.concatenate([below, above]).max(initial=-np.inf)
    for _ in range(_MOST_ROUNDS):
        widths = np.diff(edges)
        logs = density.log(np.minimum(edges[:-1, None] + widths[:, None] * nodes, edges[1:, None]))
        peak = max(logs.max(), highest_atom)
        if not np.isfinite(peak) or len(edges) > _MOST_PIECES:
            break
        lower, upper = (portable.exp(part - peak) if len(part) else part for part in (below, above))
        outside = math.fsum(lower), math.fsum(upper)
        pieces = fit_pieces(edges, logs, peak, outside)
        if (pieces.verdicts == COARSE).any():
            edges = _split(edges, pieces.verdicts == COARSE, 3)
            continue
        kept = pieces.verdicts == FITTED
        parts = [(pieces.ends[kept, 0], pieces.coefficients[kept])]
        if len(lower):
            first = density.low - len(lower) + 0.5
            parts.insert(0, _atoms(lower, 0.0, pieces.mass + outside[1], first))
        if len(upper):
            parts.append(_atoms(upper, outside[0] + pieces.mass, 0.0, density.high + 0.5))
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
