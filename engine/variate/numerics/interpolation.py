"""Polynomials of degree 7, whose coefficients fill one cache line."""

from variate.numerics.arrays import Floats, Pointer
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import polynomial

TERMS = 8
# Every second node is interpolated, and those between measure the error.
NODES = 2 * TERMS - 1


@inline
def interpolate(x: Floats, y: Floats, terms: Floats) -> None:
    """Write the polynomial through every second point, lowest power first. The first x is 0."""
    for k in range(TERMS):
        terms[k] = y[2 * k]
    for level in range(1, TERMS):
        for k in range(TERMS - 1, level - 1, -1):
            terms[k] = (terms[k] - terms[k - 1]) / (x[2 * k] - x[2 * (k - level)])
    for level in range(TERMS - 2, 0, -1):
        for k in range(level, TERMS - 1):
            terms[k] -= x[2 * level] * terms[k + 1]


@inline
def evaluate(table: Pointer | Floats, row: int, x: float) -> float:
    """The polynomial in one row of a flat table."""
    c, at = table, row * TERMS
    terms = (c[at], c[at + 1], c[at + 2], c[at + 3], c[at + 4], c[at + 5], c[at + 6], c[at + 7])
    return polynomial(x, terms)
