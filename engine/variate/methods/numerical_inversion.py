"""Draws through a fitted quantile function: find the piece, evaluate it, and map it to a value."""

from collections.abc import Callable

import numpy as np

from variate.methods import density
from variate.methods.density import Density
from variate.methods.lanes import Lanes, LaneSampler
from variate.methods.quantile_fit import TERMS, Fit, fit_quantile
from variate.methods.sweep import IndexTable, Table, Uniform
from variate.numerics.arrays import Array
from variate.numerics.elementary import clamp, log_ordinary
from variate.numerics.intrinsics import polynomial, small_int
from variate.numerics.jit import inline, named_after

# The guide covers |t| < 46, past which no fit reaches, in cells far narrower than most pieces.
_REACH, _CELLS_PER_UNIT = 46.0, 128.0
_CELL_EDGES = np.arange(2 * _REACH * _CELLS_PER_UNIT + 2) / _CELLS_PER_UNIT - _REACH


def tables(fit: Fit) -> tuple[Array, Array, Array]:
    """The knots, coefficients and guide that `locate` and `guess` read."""
    # The margin covers the rounding of t on its way to a cell.
    guide = np.searchsorted(fit.knots[1:-1], _CELL_EDGES - 1e-12, side="right")
    return fit.knots, np.ascontiguousarray(fit.coefficients), guide.astype(np.int32)


@inline
def _log_odds(u: float) -> tuple[float, int]:
    t = clamp(log_ordinary(u / (1.0 - u)), -_REACH, _REACH)
    return t, small_int((t + _REACH) * _CELLS_PER_UNIT)


@inline
def _evaluate(coefficients: Table, piece: int, step: float) -> float:
    c, at = coefficients, piece * TERMS
    terms = (c[at], c[at + 1], c[at + 2], c[at + 3], c[at + 4], c[at + 5], c[at + 6], c[at + 7])
    return polynomial(step, terms)


@inline
def guess(u: float, knots: Table, coefficients: Table, guide: IndexTable) -> tuple[float, bool]:
    """`locate` without its search, and whether the guide's piece was the right one."""
    t, cell = _log_odds(u)
    piece = guide[cell]
    step = t - knots[piece]
    return _evaluate(coefficients, piece, step), (step >= 0.0) & (t < knots[piece + 1])


@inline
def locate(u: float, knots: Table, coefficients: Table, guide: IndexTable) -> float:
    """The coordinate whose cumulative probability is u."""
    t, cell = _log_odds(u)
    piece, last = guide[cell], guide[cell + 1]
    while piece < last:
        middle = (piece + last + 1) >> 1
        piece, last = (middle, last) if knots[middle] <= t else (piece, middle - 1)
    return _evaluate(coefficients, piece, clamp(t, knots[piece], knots[piece + 1]) - knots[piece])


def _inverter(chart: Callable[[float, float, float, float], float]) -> Lanes:
    """The lane function for one kind of chart, whose three parameters are a, b and c."""

    def quick(
        u: Uniform,
        knots: Table,
        terms: Table,
        guide: IndexTable,
        a: float,
        b: float,
        c: float,
        low: float,
        high: float,
    ) -> tuple[float, bool]:
        y, found = guess(u, knots, terms, guide)
        return clamp(chart(y, a, b, c), low, high), found

    def invert(
        u: Uniform,
        knots: Table,
        terms: Table,
        guide: IndexTable,
        a: float,
        b: float,
        c: float,
        low: float,
        high: float,
    ) -> float:
        return clamp(chart(locate(u, knots, terms, guide), a, b, c), low, high)

    return Lanes(named_after(invert, chart), named_after(quick, chart))


_INVERTERS: dict[type[density.Chart], Lanes] = {
    density.Linear: _inverter(density.linear),
    density.Exponential: _inverter(density.exponential),
    density.Logistic: _inverter(density.logistic),
    density.Hyperbolic: _inverter(density.hyperbolic),
}


def invert_density(law: Density, low: float, high: float) -> LaneSampler:
    """Inversion to a u-error of 1e-12. Values are kept within [low, high] against rounding."""
    inverter = _INVERTERS[type(law.chart)]
    return inverter.bind(*tables(fit_quantile(law)), *law.chart.parameters, low, high, cost=8)
