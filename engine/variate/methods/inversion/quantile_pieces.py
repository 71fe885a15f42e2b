"""One round of a quantile fit: integrate each piece, interpolate its inverse, and judge it."""

import functools
import math
from typing import NamedTuple

import numpy as np

from variate.numerics import portable
from variate.numerics.arrays import Floats, Ints
from variate.numerics.elementary import clamp, exp, log
from variate.numerics.interpolation import NODES, TERMS, evaluate, interpolate
from variate.numerics.jit.compiler import inline, kernel

# A fifth of the 1e-12 that we promise, since the error is sampled rather than bounded.
_U_ERROR = 2e-13
# The relative error of a tail probability.
_TAIL_ERROR = 1e-10
# The fit ends 2^11 times further out than the smallest uniform.
_TAIL = 2.0**-64
# Stands for an infinite t.
FARTHEST = 800.0

# A piece must be split, or is good, or lies beyond the end of the fit.
COARSE, FITTED, BEYOND = range(3)


class Pieces(NamedTuple):
    """For each piece: t at its two ends, y as a polynomial in t less the first, and a verdict."""

    ends: Floats
    coefficients: Floats
    verdicts: Ints
    # Of all the pieces, where the peak has a height of 1.
    mass: float


@functools.cache
def quadrature() -> tuple[Floats, Floats]:
    """Chebyshev-Lobatto nodes on [0, 1], and the weights of the integral from 0 to each."""
    last = NODES - 1
    order = np.arange(NODES + 1)
    chebyshev = portable.cos_pi(np.outer(order, last - order[:-1]) / last)
    rises = chebyshev - chebyshev[:, :1]
    integrals = [rises[1], rises[2] / 4]
    integrals += [(rises[k + 1] / (k + 1) - rises[k - 1] / (k - 1)) / 2 for k in range(2, NODES)]
    ends = np.where(order[:-1] % last == 0, 0.5, 1.0)
    weights = sum(
        np.outer(chebyshev[k] * ends, integrals[k]) * (ends[k] / last) for k in range(NODES)
    )
    return (1 + chebyshev[1]) / 2, np.asarray(weights)


def fit_pieces(edges: Floats, logs: Floats, peak: float, outside: tuple[float, float]) -> Pieces:
    """`logs` has a row of nodes for each piece, and `outside` is the mass below and above all."""
    nodes, weights = quadrature()
    count = len(logs)
    heights, inside, sides = np.empty(logs.shape), np.zeros(logs.shape), np.empty((2, count + 1))
    sides[0, 0], sides[1, count] = outside
    mass = _integrate(edges, np.ascontiguousarray(logs - peak), weights, heights, inside, sides)
    out = np.empty((count, 2)), np.empty((count, TERMS)), np.empty(count, np.int64)
    # A large log-density is itself rounded by about its ulp.
    _judge(edges, nodes, heights, inside, sides, 4e-16 * abs(peak), np.empty((3, NODES)), *out)
    return Pieces(*out, mass)


@kernel
def _integrate(
    edges: Floats, logs: Floats, weights: Floats, heights: Floats, inside: Floats, sides: Floats
) -> float:
    """The mass of each piece up to each node, and the mass to either side of each edge."""
    count, mass = len(logs), 0.0
    for piece in range(count):
        for node in range(NODES):
            heights[piece, node] = exp(logs[piece, node])
        for node in range(NODES):
            share = heights[piece, node] * (edges[piece + 1] - edges[piece])
            for end in range(NODES):
                inside[piece, end] += weights[node, end] * share
        sides[0, piece + 1] = sides[0, piece] + inside[piece, NODES - 1]
        mass += inside[piece, NODES - 1]
    for piece in range(count - 1, -1, -1):
        sides[1, piece] = sides[1, piece + 1] + inside[piece, NODES - 1]
    return mass


@inline
def _straighten(terms: Floats, slope: float) -> None:
    for k in range(TERMS):
        terms[k] = slope if k == 1 and 0.0 < slope < math.inf else 0.0


@kernel
def _judge(
    edges: Floats,
    nodes: Floats,
    heights: Floats,
    inside: Floats,
    sides: Floats,
    rounding: float,
    scratch: Floats,
    ends: Floats,
    coefficients: Floats,
    verdicts: Ints,
) -> None:
    steps, offsets, tails = scratch[0], scratch[1], scratch[2]
    total = sides[0, 0] + sides[1, 0]
    for piece in range(len(heights)):
        low, high, terms = edges[piece], edges[piece + 1], coefficients[piece]
        before, after = sides[0, piece], sides[1, piece + 1]
        first = last = log(before / sides[1, piece])
        for node in range(NODES):
            left = before + inside[piece, node]
            right = after + (inside[piece, NODES - 1] - inside[piece, node])
            last = log(left / right)
            steps[node] = last - first if node else 0.0
            offsets[node], tails[node] = nodes[node] * (high - low), min(left, right)
        interpolate(steps, offsets, terms)

        close, most, least = True, 0.0, math.inf
        for node in range(NODES):
            # The mass that may be misplaced.
            allowed = min(_U_ERROR * total, _TAIL_ERROR * tails[node]) + rounding * tails[node]
            error = abs(evaluate(terms, 0, steps[node]) - offsets[node])
            # The second bound keeps the polynomial monotone where there is little mass to misplace.
            close &= (error * heights[piece, node] <= allowed) & (error <= 1e-3 * (high - low))
            most, least = max(most, heights[piece, node] * (high - low)), min(least, allowed)
        # What is too light or too narrow to matter becomes a straight line.
        negligible = most <= least or high - low <= 9e-16 * max(abs(low), abs(high), 3e-308)
        if not close:
            _straighten(terms, (high - low) / steps[NODES - 1])
        terms[0] = low
        ends[piece, 0] = clamp(first, -FARTHEST, FARTHEST)
        ends[piece, 1] = clamp(last, -FARTHEST, FARTHEST)
        verdict = FITTED if close or negligible else COARSE
        verdicts[piece] = BEYOND if min(before, after) + most < _TAIL * total else verdict
