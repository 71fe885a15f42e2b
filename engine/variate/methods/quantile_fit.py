"""Fits a quantile function from a log-density alone, as polynomials in t = log(u / (1 - u)).

As in Derflinger, Hörmann and Leydold ("Random variate generation by numerical inversion when only
the density is known", 2010), the density is integrated between nodes and the inverse interpolated,
so no equation is solved. Interpolating in t rather than u keeps both tails to a relative error.
"""

import functools
import math
from typing import NamedTuple

import numpy as np

from variate.methods.density import Density
from variate.numerics import portable
from variate.numerics.arrays import Flags, Floats
from variate.numerics.effort import announce_slow_step
from variate.refusal import Refusal

TERMS = 8
# Every second node is interpolated, and those between measure the error.
_NODES = 2 * TERMS - 1
# A fifth of the 1e-12 that we promise, since the error is sampled rather than bounded.
_U_ERROR = 2e-13
# The relative error of a tail probability.
_TAIL_ERROR = 1e-10
# The fit ends 2^11 times further out than the smallest uniform.
_TAIL = 2.0**-64
_MOST_PIECES, _MOST_ROUNDS = 30_000, 100
_DOUBLINGS = np.ldexp(1.0, np.arange(1024))
_NO_MASS = np.empty(0)


class Fit(NamedTuple):
    """Piece j starts at knots[j], and gives y as a polynomial in t - knots[j]."""

    knots: Floats
    coefficients: Floats
    # The log of the integral of the density as it was given.
    log_total: float


@functools.cache
def _quadrature() -> tuple[Floats, Floats]:
    """Chebyshev-Lobatto nodes on [0, 1], and the weights of the integral from 0 to each."""
    last = _NODES - 1
    order = np.arange(_NODES + 1)
    chebyshev = portable.cos_pi(np.outer(order, last - order[:-1]) / last)
    rises = chebyshev - chebyshev[:, :1]
    integrals = [rises[1], rises[2] / 4]
    integrals += [(rises[k + 1] / (k + 1) - rises[k - 1] / (k - 1)) / 2 for k in range(2, _NODES)]
    ends = np.where(order[:-1] % last == 0, 0.5, 1.0)
    weights = sum(
        np.outer(chebyshev[k] * ends, integrals[k]) * (ends[k] / last) for k in range(_NODES)
    )
    return (1 + chebyshev[1]) / 2, np.asarray(weights)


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


def _interpolate(t: Floats, y: Floats) -> Floats:
    """The polynomial through the points of each column, in powers of t. The first t is 0."""
    table = y.copy()
    for level in range(1, TERMS):
        table[level:] = (table[level:] - table[level - 1 : -1]) / (t[level:] - t[:-level])
    for level in range(TERMS - 2, 0, -1):
        table[level:-1] -= t[level] * table[level + 1 :]
    return table


def fit_quantile(density: Density, below: Floats = _NO_MASS, above: Floats = _NO_MASS) -> Fit:
    """Refine pieces until each meets the error bounds.

    `below` and `above` are the log-masses of atoms at unit steps outside the density's interval,
    half a step from its ends. Each becomes a constant piece.
    """
    announce_slow_step()
    nodes, weights = _quadrature()
    edges = _first_edges(density)
    for _ in range(_MOST_ROUNDS):
        widths = np.diff(edges)
        offsets = nodes[:, None] * widths
        logs = density.log(np.minimum(edges[:-1] + offsets, edges[1:]))
        peak = np.max(np.concatenate([logs.ravel(), below, above]))
        if not np.isfinite(peak) or len(edges) > _MOST_PIECES:
            break
        heights, lower, upper = (portable.exp(part - peak) for part in (logs, below, above))
        inside = np.zeros_like(heights)
        for row, height in zip(weights, heights * widths, strict=True):
            inside += row[:, None] * height
        masses = inside[-1]
        before = _running_sum(math.fsum(lower), masses)
        after = _running_sum(math.fsum(upper), masses[::-1])[::-1]
        total = before[0] + after[0]
        left, right = before[:-1] + inside, after[1:] + (masses - inside)
        t = portable.log(left / right)
        t[-1, :-1] = t[0, 1:]
        steps = t - t[0]
        coefficients = _interpolate(steps[::2], offsets[::2])
        fitted = functools.reduce(lambda sum_, term: sum_ * steps + term, coefficients[::-1])
        error = np.abs(fitted - offsets)

        # The mass that may be misplaced. A large log-density is itself rounded by about its ulp.
        tail = np.minimum(left, right)
        allowed = np.minimum(_U_ERROR * total, _TAIL_ERROR * tail) + 4e-16 * abs(peak) * tail
        # The second bound keeps the polynomial monotone where there is little mass to misplace.
        close = np.all((error * heights <= allowed) & (error <= 1e-3 * widths), axis=0)
        most = heights.max(axis=0) * widths
        beyond = np.minimum(before[:-1], after[1:]) + most < _TAIL * total
        finest = widths <= 4 * np.spacing(np.maximum(np.abs(edges[:-1]), np.abs(edges[1:])))
        settled = close | beyond | finest | (most <= allowed.min(axis=0))
        if not settled.all():
            edges = _split(edges, ~settled, 3)
            continue

        # What is too light or too narrow to matter becomes a straight line.
        coefficients[:, ~close] = 0.0
        coefficients[1, ~close] = np.nan_to_num(widths / steps[-1], posinf=0.0)[~close]
        coefficients[0] = edges[:-1]
        knots = np.where(close | np.isfinite(t[0]), t[0], np.sign(t[0]) * 800)
        kept = ~beyond
        head = _atoms(lower, 0.0, after[0], density.low - len(lower) + 0.5)
        foot = _atoms(upper, before[-1], 0.0, density.high + 0.5)
        end = 800.0 if len(upper) else min(t[-1, kept][-1:].sum(), 800.0)
        knots = np.concatenate([head[0], knots[kept], foot[0], [end if kept.any() else 800.0]])
        table = np.concatenate([head[1], coefficients[:, kept].T, foot[1]])
        return Fit(np.maximum.accumulate(knots), table, peak + portable.log(total))
    raise _failure()


def _atoms(masses: Floats, before: float, after: float, first: float) -> tuple[Floats, Floats]:
    """The knots and coefficients of constant pieces at first, first + 1, ..."""
    odds = _running_sum(before, masses)[:-1] / _running_sum(after, masses[::-1])[:0:-1]
    coefficients = np.zeros((len(masses), TERMS))
    coefficients[:, 0] = first + np.arange(len(masses))
    return np.clip(portable.log(odds), -800.0, 800.0), coefficients
