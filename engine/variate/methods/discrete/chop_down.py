"""Searches of a counting distribution by the ratio of neighbouring terms, with no table.

Each subtracts probabilities from one uniform until none of it is left: from 0 upwards (chop-down),
from the mode to either side in turn, or from the mode in one direction, which is inversion.
"""

from typing import NamedTuple

import numpy as np

from variate.methods.core.cell_heights import ABSENT
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.methods.discrete.reflection import Reflection
from variate.numerics.arrays import Broadcast, Floats, Numbers
from variate.numerics.jit.compiler import inline, kernel
from variate.runtime.budget import checkpoint

# Up to this mean f(0) is above 1e-300. The hypergeometric comes nearest, at about 16^-mean.
LARGEST_MEAN = 245
# Up to this sd the rounding of the ratios adds up to under 1e-12, and a draw takes microseconds.
WIDEST_SD = 2048
# The terms past one this small add up to under 1e-16, also in the slowest tail that is searched.
_NEGLIGIBLE = 1e-20
# Terms that rounding may have made unequal count as a tie, and the later one is the mode.
_TIE = 1 - 1e-14
# The set-up sums about 20 terms for each unit of sd, and this many in half a millisecond.
_QUICK_TERMS = 2e5


class Recurrence(NamedTuple):
    """The distribution of first + direction x, for x from 0.

    f(x + 1) / f(x) = odds (b - x) (c - x) / ((x + 1) (d + x + 1)).
    """

    first: Numbers
    direction: Numbers
    odds: Numbers
    b: Numbers
    c: Numbers
    d: Numbers
    # An integer x within 1 of the mode.
    near: Numbers
    # The sd, or the length of the tail where that is more.
    sd: Numbers

    @classmethod
    def of(cls, reflection: Reflection) -> "Recurrence":
        cells, direction = reflection
        (a, b, c, d), means = cells.counts, cells.means
        # A distribution of no width has empty cells, and 0 / 0 here.
        odds = np.fmax(means[0] / means[1] * (means[3] / means[2]), 0.0) * (means[0] > 0)
        first = cells.centre - direction * np.asarray(a).astype(np.int64)
        return cls(
            first, direction, np.nan_to_num(odds), b + a, c + a, d - a, a, np.sqrt(cells.variance)
        )

    @classmethod
    def waiting(cls, successes: Broadcast, odds: Broadcast, first: Broadcast) -> "Recurrence":
        """The negative binomial is a binomial with a negative number of trials."""
        near = np.floor(np.maximum(successes - 1, 0) * odds)
        sd = np.sqrt(np.maximum(successes, 1) * odds) * np.sqrt(1 + odds)
        return cls(first, 1, -odds / (1 + odds), -successes, ABSENT, ABSENT, near, sd)

    @property
    def distribution(self) -> tuple[Numbers, ...]:
        return self[:6]


class Sums(NamedTuple):
    """The mode, its probability, that of all smaller x, and that of 0 up to `LARGEST_MEAN`."""

    mode: Numbers
    peak: Numbers
    below: Numbers
    at_zero: Numbers

    @classmethod
    def of(cls, recurrence: Recurrence) -> "Sums":
        if np.sum(20 * recurrence.sd + 20) > _QUICK_TERMS:
            checkpoint(slow=True)
        columns = np.array(np.broadcast_arrays(*recurrence[2:7]), np.float64)
        sums = np.empty((4, *columns.shape[1:]))
        _add_up(columns.reshape(5, -1), sums.reshape(4, -1))
        return cls(*sums)


@inline
def _up(x: float, odds: float, b: float, c: float, d: float) -> float:
    """f(x + 1) / f(x), which is 0 at the top of the support."""
    return odds * (b - x) * (c - x) / ((x + 1.0) * (d + (x + 1.0)))


@inline
def _down(x: float, odds: float, b: float, c: float, d: float) -> float:
    """f(x - 1) / f(x), for x above 0."""
    return x * (d + x) / (odds * (b - (x - 1.0)) * (c - (x - 1.0)))


@kernel
def _add_up(columns: Floats, sums: Floats) -> None:
    for i in range(columns.shape[1]):
        odds, b, c, d = columns[0, i], columns[1, i], columns[2, i], columns[3, i]
        mode = columns[4, i]
        if _up(mode, odds, b, c, d) >= _TIE:
            mode += 1.0
        elif mode > 0.0 and _up(mode - 1.0, odds, b, c, d) < _TIE:
            mode -= 1.0
        x, term, above = mode, 1.0, 0.0
        while term > _NEGLIGIBLE:
            term *= _up(x, odds, b, c, d)
            x, above = x + 1.0, above + term
        x, term, below = mode, 1.0, 0.0
        while x > 0.0 and (term > _NEGLIGIBLE or mode <= LARGEST_MEAN + 1):
            term *= _down(x, odds, b, c, d)
            x, below = x - 1.0, below + term
        peak = 1.0 / (1.0 + below + above)
        sums[0, i], sums[1, i], sums[2, i], sums[3, i] = mode, peak, below * peak, term * peak


@inline
def climb(left: float, x: float, term: float, odds: float, b: float, c: float, d: float) -> float:
    """Subtract f(x) = `term`, f(x + 1), ... from `left`. What rounding leaves goes to the last."""
    while left > term:
        following = term * _up(x, odds, b, c, d)
        if following < min(term, _NEGLIGIBLE):
            break
        left, x, term = left - term, x + 1.0, following
    return x


@inline
def descend(left: float, x: float, term: float, odds: float, b: float, c: float, d: float) -> float:
    """Subtract f(x - 1), f(x - 2), ... from `left`, where f(x) = `term`."""
    while left >= 0.0 and x > 0.0 and term > _NEGLIGIBLE:
        term *= _down(x, odds, b, c, d)
        left, x = left - term, x - 1.0
    return x


@lanes
def _from_zero(
    u: Uniform,
    first: int,
    direction: int,
    odds: float,
    b: float,
    c: float,
    d: float,
    at_zero: float,
) -> int:
    return first + direction * int(climb(u, 0.0, at_zero, odds, b, c, d))


@lanes
def _from_mode(
    u: Uniform,
    first: int,
    direction: int,
    odds: float,
    b: float,
    c: float,
    d: float,
    mode: float,
    peak: float,
) -> int:
    left, low, high, lower, upper, x = u - peak, mode, mode, peak, peak, mode
    while left > 0.0 and max(lower, upper) > _NEGLIGIBLE:
        lower = lower * _down(low, odds, b, c, d) if low > 0.0 else 0.0
        upper *= _up(high, odds, b, c, d)
        low, high = low - 1.0, high + 1.0
        x = low if lower > 0.0 else x
        left -= lower
        x = high if (left > 0.0) & (upper > 0.0) else x
        left -= upper
    return first + direction * int(x)


def chop_down(recurrence: Recurrence) -> LaneSampler:
    """For a mean of x up to `LARGEST_MEAN`."""
    cost = 12 + 1.5 * float(np.mean(recurrence.near))
    return _from_zero.bind(*recurrence.distribution, Sums.of(recurrence).at_zero, cost=cost)


def chop_down_mode(recurrence: Recurrence) -> LaneSampler:
    """For an sd up to `WIDEST_SD`."""
    cost = 12 + 2.5 * float(np.mean(recurrence.sd))
    return _from_mode.bind(*recurrence.distribution, *Sums.of(recurrence)[:2], cost=cost)
