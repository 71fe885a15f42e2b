"""Draws through a fitted quantile function: find the piece, evaluate it, and map it to a value."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from variate.methods.core import density
from variate.methods.core.density import Density
from variate.methods.core.mapped import Mapped
from variate.methods.core.sampler import AttemptSampler
from variate.methods.core.sweep import IndexTable, Table, Uniform
from variate.methods.inversion.direct_table import DirectLanes, look_up
from variate.methods.inversion.quantile_fit import Fit, fit_quantile
from variate.numerics.arrays import Array
from variate.numerics.elementary import clamp, log_ordinary
from variate.numerics.interpolation import evaluate
from variate.numerics.jit.compiler import inline, named_after
from variate.numerics.jit.intrinsics import small_int

# The guide covers |t| < 46, which holds every fit, in cells far narrower than most pieces.
_T_LIMIT, _CELLS_PER_UNIT = 46.0, 128.0
_CELLS = int(2 * _T_LIMIT * _CELLS_PER_UNIT) + 2
# The margin covers the rounding of t on its way to a cell.
_CELL_EDGES = np.arange(_CELLS) / _CELLS_PER_UNIT - _T_LIMIT - 1e-12


def tables(fit: Fit) -> tuple[Array, Array, Array]:
    """The knots, coefficients and guide that `locate` and `guess` read."""
    firsts = np.concatenate([[0], np.searchsorted(_CELL_EDGES, fit.knots[1:-1]), [_CELLS]])
    guide = np.repeat(np.arange(len(firsts) - 1, dtype=np.int32), firsts[1:] - firsts[:-1])
    return fit.knots, np.ascontiguousarray(fit.coefficients), guide


@inline
def _log_odds(u: float) -> tuple[float, int]:
    t = clamp(log_ordinary(u / (1.0 - u)), -_T_LIMIT, _T_LIMIT)
    return t, small_int((t + _T_LIMIT) * _CELLS_PER_UNIT)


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


def inverter(transform: Callable[[float, float, float, float], float]) -> DirectLanes:
    """The lane functions for one kind of transform, whose three parameters are a, b and c."""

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
        return clamp(transform(y, a, b, c), low, high), found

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
        return clamp(transform(locate(u, knots, terms, guide), a, b, c), low, high)

    return DirectLanes(named_after(invert, transform), named_after(quick, transform))


_INVERTERS: dict[type[density.Transform], DirectLanes] = {
    density.LinearTransform: inverter(density.linear),
    density.LogTransform: inverter(density.exponential),
    density.LogitTransform: inverter(density.logistic),
    density.AsinhTransform: inverter(density.hyperbolic),
}


class OwnTransform(density.Transform):
    """A transform that only one distribution uses. It works on arrays, so it needs no kernel."""

    def invert(self, target: Density, low: float, high: float) -> AttemptSampler:
        coordinates = invert_density(
            replace(target, transform=density.LinearTransform()),
            target.low,
            target.high,
        )
        return self.applied_to(coordinates, low, high)

    def applied_to(self, coordinates: AttemptSampler, low: float, high: float) -> AttemptSampler:
        return Mapped(coordinates, self.value, 30, (low, high))


def invert_density(target: Density, low: float, high: float) -> AttemptSampler:
    """Inversion to a u-error of 1e-12. Values are kept within [low, high] against rounding."""
    if isinstance(target.transform, OwnTransform):
        return target.transform.invert(target, low, high)
    return invert_fit(fit_quantile(target), target.transform, low, high)


def invert_fit(fit: Fit, transform: density.Transform, low: float, high: float) -> AttemptSampler:
    return _INVERTERS[type(transform)].tabulate(*tables(fit), *transform.parameters, low, high)
