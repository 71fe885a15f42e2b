"""The metalog's quantile function (Keelin, "The metalog distributions", 2016).

With c = u - 1/2 and t = log(u / (1 - u)), it is one polynomial in c plus t times another.
"""

import functools
import math
from typing import NamedTuple

import numpy as np

from variate.numerics import portable
from variate.numerics.arrays import Floats, Numbers

# With more, the terms cancel so much that the curve misses its own quantiles.
MOST_TERMS = 16
# Keelin's order, each term as (the power of t, the power of c).
_TERMS = [(0, 0), (1, 0), (1, 1), (0, 1), *((t, c) for c in range(2, 10) for t in (0, 1))]
# Relative to the range of the quantiles: what is only rounding, and how far the curve may miss.
_ROUNDING, _MISS = 1e-12, 1e-9
# Beyond this t, c is 1/2 to every digit, so the slope is constant.
_GRID = np.arange(-40 * 32, 40 * 32 + 1) / 32


def _horner(coefficients: Floats, c: Numbers) -> Numbers:
    return functools.reduce(lambda total, term: total * c + term, coefficients[::-1])


def _derivative(coefficients: Floats) -> Floats:
    return np.append(coefficients[1:] * np.arange(1, len(coefficients)), 0.0)


def _centred(t: Numbers) -> Numbers:
    grown = portable.expm1(np.minimum(t, 40.0))
    return 0.5 * grown / (grown + 2)


class Curve(NamedTuple):
    """origin + unit (body(c) + t tails(c)), with the lowest powers first."""

    origin: float
    unit: float
    body: Floats
    tails: Floats

    def __call__(self, t: Numbers) -> Numbers:
        c = _centred(t)
        return self.origin + self.unit * (_horner(self.body, c) + t * _horner(self.tails, c))

    def slope(self, t: Numbers) -> Numbers:
        """In t, over `unit`."""
        c, small = _centred(t), portable.exp(-np.abs(t))
        bend = _horner(_derivative(self.body), c) + t * _horner(_derivative(self.tails), c)
        return _horner(self.tails, c) + bend * (small / ((1 + small) * (1 + small)))

    def coefficients(self) -> Floats:
        """Keelin's a1, a2, ..."""
        parts = self.body, self.tails
        terms = [self.unit * parts[t][c] if c < len(parts[t]) else 0.0 for t, c in _TERMS]
        terms[0] += self.origin
        return np.trim_zeros(np.array(terms), "b")


def _solve(levels: Floats, t: Floats, targets: Floats) -> Floats:
    """Gaussian elimination, for the coefficients by their powers of t and c.

    A term that the earlier ones already span is passed over. That is so of the last of 7, 11 or 15
    terms at levels that are symmetric about 1/2.
    """
    # Powers of 2c keep all the columns of one size.
    powers = np.cumprod([np.ones_like(t), *[2 * levels - 1] * _TERMS[-1][1]], axis=0)
    table = np.column_stack([*(powers[c] * (t if tail else 1.0) for tail, c in _TERMS), targets])
    sizes, used = np.abs(table).max(axis=0), list[int]()
    for column in range(len(_TERMS)):
        row = len(used)
        if row == len(levels):
            break
        best = row + int(np.argmax(np.abs(table[row:, column])))
        if abs(table[best, column]) > _ROUNDING * sizes[column]:
            table[[row, best]] = table[[best, row]]
            table[row + 1 :] -= np.outer(table[row + 1 :, column] / table[row, column], table[row])
            used.append(column)
    solution, result = np.zeros(len(_TERMS)), np.zeros((2, len(powers)))
    for row, column in reversed(list(enumerate(used))):
        rest = table[row, -1] - math.fsum(table[row, :-1] * solution)
        solution[column] = rest / table[row, column]
    for (tail, c), term in zip(_TERMS, solution, strict=True):
        result[tail, c] = math.ldexp(term, c) if abs(term) > _ROUNDING else 0.0
    return result


def _flattest(curve: Curve) -> tuple[float, float]:
    """The least slope and its t. Each dip on the grid is followed down to its floor."""
    slopes = curve.slope(_GRID)
    walls = np.concatenate([[np.inf], slopes, [np.inf]])
    t = _GRID[(slopes < walls[:-2]) & (slopes <= walls[2:])]
    for step in 2.0**-10, 2.0**-15, 2.0**-20:
        around = t[:, None] + step * np.arange(-32, 33)
        slopes = curve.slope(around)
        t = around[np.arange(len(t)), slopes.argmin(axis=1)]
    return slopes.min(), t[slopes.min(axis=1).argmin()]


def fit_curve(levels: Floats, values: Floats) -> Curve:
    """The curve through these points. Raises `ArithmeticError` unless it always rises."""
    origin, unit = values[len(values) // 2], values[-1] / 2 - values[0] / 2
    if not (0 < unit < math.inf):
        raise ArithmeticError("the values are too close together for their distance from a bound")
    t, targets = portable.log(levels / (1 - levels)), (values / 2 - origin / 2) / unit * 2
    body, tails = (np.trim_zeros(part, "b") for part in _solve(levels, t, targets))
    curve = Curve(0.0, 1.0, *(part if len(part) else np.zeros(1) for part in (body, tails)))
    if not np.abs(curve(t) - targets).max() <= _MISS:
        raise ArithmeticError("the levels are too close together to solve for")
    slope, where = _flattest(curve)
    if slope < 0:
        level = 0.5 + _centred(where)
        raise ArithmeticError(f"the curve through them falls near probability {level:.3g}")
    return curve._replace(origin=origin, unit=unit)
