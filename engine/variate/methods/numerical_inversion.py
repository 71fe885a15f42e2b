"""Draws through a fitted quantile function: find the piece, evaluate it, and map it to a value."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from variate.methods import density
from variate.methods.density import Density
from variate.methods.direct_table import DirectLanes, look_up
from variate.methods.mapped import Mapped
from variate.methods.quantile_fit import Fit, fit_quantile
from variate.methods.sampler import AttemptSampler
from variate.methods.sweep import IndexTable, Table, Uniform
from variate.numerics.arrays import Array
from variate.numerics.elementary import clamp, log_ordinary
from variate.numerics.interpolation import evaluate
from variate.numerics.intrinsics import small_int
from variate.numerics.jit import inline, named_after

# The guide covers |t| < 46, past which no fit reaches, in cells far narrower than most pieces.
_REACH, _CELLS_PER_UNIT = 46.0, 128.0
_CELLS = int(2 * _REACH * _CELLS_PER_UNIT) + 2
# The margin covers the rounding of t on its way to a cell.
_CELL_EDGES = np.arange(_CELLS) / _CELLS_PER_UNIT - _REACH - 1e-12


def tables(fit: Fit) -> tuple[Array, Array, Array]:
    """The knots, coefficients and guide that `locate` and `guess` read."""
    firsts = np.concatenate([[0], np.searchsorted(_CELL_EDGES, fit.knots[1:-1]), [_CELLS]])
    guide = np.repeat(np.arange(len(firsts) - 1, dtype=np.int32), firsts[1:] - firsts[:-1])
    return fit.knots, np.ascontiguousarray(fit.coefficients), guide


@inline
def _log_odds(u: float) -> tuple[float, int]:
    t = clamp(log_ordinary(u / (1.0 - u)), -_REACH, _REACH)
    return t, small_int((t + _REACH) * _CELLS_PER_UNIT)


@inline
def guess(u: float, knots: Table, coefficients: Table, guide: IndexTable) -> tuple[float, bool]:
    """`locate` without its search, and whether the guide's piece was the right one."""
    t, cell = _log_odds(u)
    piece = guide[cell]
    step = t - knots[piece]
    return evaluate(coefficients, piece, step), (step >= 0.0) & (t < knots[piece + 1])


@inline
def locate(u: float, knots: Table, coefficients: Table, guide: IndexTable) -> float:
    """The coordinate whose cumulative probability is u."""
    t, cell = _log_odds(u)
    piece, last = guide[cell], guide[cell + 1]
    while piece < last:
        middle = (piece + last + 1) >> 1
        piece, last = (middle, last) if knots[middle] <= t else (piece, middle - 1)
    return evaluate(coefficients, piece, clamp(t, knots[piece], knots[piece + 1]) - knots[piece])


def inverter(chart: Callable[[float, float, float, float], float]) -> DirectLanes:
    """The lane functions for one kind of chart, whose three parameters are a, b and c."""

    def quick(
        u: Uniform,
        direct: Table,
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
        direct: Table,
        knots: Table,
        terms: Table,
        guide: IndexTable,
        a: float,
        b: float,
        c: float,
        low: float,
        high: float,
    ) -> float:
        value = look_up(u, direct)
        if value == value:
            return value
        return clamp(chart(locate(u, knots, terms, guide), a, b, c), low, high)

    return DirectLanes(named_after(invert, chart), named_after(quick, chart))


_INVERTERS: dict[type[density.Chart], DirectLanes] = {
    density.Linear: inverter(density.linear),
    density.Exponential: inverter(density.exponential),
    density.Logistic: inverter(density.logistic),
    density.Hyperbolic: inverter(density.hyperbolic),
}


class OwnChart(density.Chart):
    """A chart that one law alone uses. It is applied to arrays, so it costs no kernel."""

    def invert(self, law: Density, low: float, high: float) -> AttemptSampler:
        coordinates = invert_density(replace(law, chart=density.Linear()), law.low, law.high)
        return self.applied_to(coordinates, low, high)

    def applied_to(self, coordinates: AttemptSampler, low: float, high: float) -> AttemptSampler:
        return Mapped(coordinates, self.value, 30, (low, high))


def invert_density(law: Density, low: float, high: float) -> AttemptSampler:
    """Inversion to a u-error of 1e-12. Values are kept within [low, high] against rounding."""
    if isinstance(law.chart, OwnChart):
        return law.chart.invert(law, low, high)
    return invert_fit(fit_quantile(law), law.chart, low, high)


def invert_fit(fit: Fit, chart: density.Chart, low: float, high: float) -> AttemptSampler:
    return _INVERTERS[type(chart)].tabulate(*tables(fit), *chart.parameters, low, high)
