"""Polynomials of degree 14 on [0, 1], through nodes that rounding may have moved.

Newton's form takes any nodes, and is stable when they come in Leja's order.
"""

import functools
from typing import NamedTuple

import numpy as np

from variate.numerics.arrays import Flags, Floats, Ints
from variate.numerics.interpolation import NODES
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import fma
from variate.numerics.row_interpolation import chebyshev_nodes

# Each node is the farthest from those before it, by the product of the distances.
_LEJA = (0, 14, 7, 4, 10, 2, 12, 8, 5, 1, 13, 9, 3, 11, 6)
# Gauss's 8-point rule on [-1, 1], which is exact here (Abramowitz and Stegun, table 25.4).
GAUSS_ROOTS = (0.9602898564975363, 0.7966664774136267, 0.525532409916329, 0.1834346424956498)
GAUSS_WEIGHTS = (0.10122853629037626, 0.22238103445337448, 0.31370664587788727, 0.362683783378362)
# Terms that shrink by less than this over five degrees are noise, or the mark of a kink.
_STALLED = 0.03

lobatto_nodes = functools.cache(chebyshev_nodes)


class NewtonFit(NamedTuple):
    """A row or an entry for each polynomial."""

    nodes: Floats
    terms: Floats
    integral: Floats
    # The size of its last terms, and whether they have stopped shrinking.
    error: Floats
    stalled: Flags


@inline
def _value(nodes: Floats, terms: Floats, row: int, s: float) -> float:
    total = terms[row, NODES - 1]
    for k in range(NODES - 2, -1, -1):
        total = fma(total, s - nodes[row, k], terms[row, k])
    return float(total)


@inline
def _mean(nodes: Floats, terms: Floats, row: int, start: float, length: float) -> float:
    half, total = 0.5 * length, 0.0
    for k in range(4):
        left = _value(nodes, terms, row, fma(half, 1.0 - GAUSS_ROOTS[k], start))
        right = _value(nodes, terms, row, fma(half, 1.0 + GAUSS_ROOTS[k], start))
        total = fma(GAUSS_WEIGHTS[k], left + right, total)
    return 0.5 * total


@kernel
def _fit(at: Floats, heights: Floats, straight: Flags, out: NewtonFit) -> None:
    nodes, terms, integral, error, stalled = out
    for row in range(len(nodes)):
        for k in range(NODES):
            nodes[row, k], terms[row, k] = at[_LEJA[k], row], heights[_LEJA[k], row]
        early = late = 0.0
        # The product of k distances to the nodes is about 4^-k.
        size = 4.0
        for level in range(1, NODES):
            size *= 0.25
            if straight[row] and level > 1:
                line = fma(terms[row, 1], nodes[row, level], terms[row, 0])
                late, terms[row, level] = max(late, abs(heights[_LEJA[level], row] - line)), 0.0
                continue
            for k in range(NODES - 1, level - 1, -1):
                gap = nodes[row, k] - nodes[row, k - level]
                terms[row, k] = (terms[row, k] - terms[row, k - 1]) / (gap if gap else 1.0)
            if level >= NODES - 3:
                late = max(late, size * abs(terms[row, level]))
            elif NODES - 8 <= level < NODES - 5:
                early = max(early, size * abs(terms[row, level]))
        integral[row] = _mean(nodes, terms, row, 0.0, 1.0)
        error[row], stalled[row] = late, late >= _STALLED * early


def fit_newton(at: Floats, heights: Floats, straight: Flags) -> NewtonFit:
    """A column of each for a polynomial. A `straight` one joins the ends, and its nodes may tie."""
    count = len(straight)
    nodes, terms = np.empty((2, count, NODES))
    out = NewtonFit(nodes, terms, np.empty(count), np.empty(count), np.empty(count, np.bool_))
    _fit(np.ascontiguousarray(at), np.ascontiguousarray(heights), straight, out)
    return out


@kernel
def _evaluate(nodes: Floats, terms: Floats, rows: Ints, at: Floats, out: Floats) -> None:
    for i in range(rows.size):
        for j in range(at.shape[1]):
            out[i, j] = max(_value(nodes, terms, rows[i], at[i, j]), 0.0)


def heights_at(nodes: Floats, terms: Floats, rows: Ints, at: Floats) -> Floats:
    """Polynomial rows[i] at each of at[i], or 0 where it is negative."""
    out = np.empty(at.shape)
    _evaluate(nodes, terms, rows, np.ascontiguousarray(at), out)
    return out


@kernel
def _integrate(nodes: Floats, terms: Floats, rows: Ints, lengths: Floats, out: Floats) -> None:
    for i in range(rows.size):
        start = 1.0 if lengths[i] < 0.0 else 0.0
        out[i] = lengths[i] * _mean(nodes, terms, rows[i], start, lengths[i])


def integrals(nodes: Floats, terms: Floats, rows: Ints, lengths: Floats) -> Floats:
    """Of polynomial rows[i], over lengths[i] from 0, or back from 1 if that is negative."""
    out = np.empty(len(rows))
    _integrate(nodes, terms, rows, lengths, out)
    return out
