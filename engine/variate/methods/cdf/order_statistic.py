"""An order statistic: the log-odds of its base's CDF are those of a beta variate.

Log-odds carry both B and 1 - B, so the largest of many draws is as precise as the smallest.
"""

import math
from dataclasses import replace

import numpy as np

from variate.methods.cdf.atoms import Atoms
from variate.methods.cdf.base import EPSILON, Cdf, End, Tails, Unresolved, log_sum, neighbour
from variate.methods.cdf.integral import Integral, restrict
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.log_odds import log_odds_density
from variate.numerics import portable
from variate.numerics.arrays import Array, Broadcast, Floats, Numbers
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

# The base's tails must be known to where 1e-9 of the statistic's mass is left.
_LEAST_DEPTH = 21.0
# A log-density this far below its peak is rounded by 1e-7.
_DEEPEST_CUT = 1e9


def _log_add(a: Broadcast, b: Broadcast) -> Numbers:
    most = np.maximum(a, b)
    return most + np.fmax(portable.log1p(portable.exp(np.minimum(a, b) - most)), 0.0)


class OrderStatisticCdf(Cdf):
    """The k-th smallest of `size` draws, where it falls within `base`.

    `before` and `after` are the logs of what was cut from the base's ends, over what is left.
    """

    def __init__(
        self, base: Cdf, k: int, size: int, before: float = -math.inf, after: float = -math.inf
    ) -> None:
        self._base, self._k, self._size, self._before, self._after = base, k, size, before, after
        self.low, self.high, self.integer = base.low, base.high, base.integer
        self.terms = base.terms + 1
        above = size - k + 1
        self._centre = portable.log(k / above)
        self.depth = base.depth - abs(self._centre)
        if self.depth < _LEAST_DEPTH:
            base.tails(base.breaks()[:1])  # Any refusal of its own names the true cause.
            rule = "size must be smaller, since the tail of 'of' is not known that far out"
            raise Refusal(f"{rule}, got {size}", "size")

        beta = log_odds_density(float(k), float(above), LinearTransform())
        first, last = self._coordinate(np.array([0.0, 1.0]), np.array([1.0, 0.0]))[0]
        # Across a narrow cut the log-odds would cancel, so they are measured from its start.
        self._narrow = min(before, after) > 0
        if self._narrow:
            beta, first, last = _moved(beta, first), 0.0, self._rise(np.ones(1))[0]
        self._beta, peak = restrict(beta, first, last) if first < last else (beta, math.nan)
        self._log_peak = self._beta.log(np.array([peak]))[0]

    def _coordinate(self, below: Floats, above: Floats) -> tuple[Floats, Floats, Floats]:
        """The beta's coordinate, and the logs of the two masses whose odds it is."""
        under = _log_add(self._before, portable.log(below))
        over = _log_add(self._after, portable.log(above))
        return under - over - self._centre, under, over

    def _rise(self, below: Floats) -> Floats:
        share_before, share_after = portable.exp(-np.array([self._before, self._after]))
        lost = below * share_after / (1 + share_after)
        return np.asarray(portable.log1p(below * share_before) - portable.log1p(-lost))

    @lazy
    def _integral(self) -> Integral:
        return Integral(self._beta)

    @property
    def log_total(self) -> float:
        return self._integral.log_total

    @property
    def listed(self) -> bool:
        return self._base.listed

    def as_drawn(self) -> Cdf:
        base = self._base.as_drawn()
        if base is self._base or base.depth - abs(self._centre) < _LEAST_DEPTH:
            return self
        return OrderStatisticCdf(base, self._k, self._size, self._before, self._after)

    def tails(self, x: Array) -> Tails:
        below, above, error = self._base.tails(x)
        if self._narrow:
            y = self._rise(below)
            blur = 4 * EPSILON * y + 2 * error * self._beta.high
        else:
            y, under, over = self._coordinate(below, above)
            rounded = EPSILON * (np.abs(under) + np.abs(over) + abs(self._centre) + 1)
            blur = portable.exp(portable.log(error) - np.minimum(under, over)) + rounded
        y = np.where(above == 0, np.inf, np.where(below == 0, -np.inf, y))
        return self._integral.tails(y, blur)

    def log_pdf(self, x: Floats) -> Floats:
        below, above, _ = self._base.tails(x)
        y, under, over = self._coordinate(below, above)
        log_beta = self._beta.log(self._rise(below) if self._narrow else y) - self.log_total
        inside = (below > 0) & (above > 0)
        return np.where(inside, log_beta + _log_add(-under, -over) + self._base.log_pdf(x), -np.inf)

    def breaks(self) -> Array:
        return self._base.breaks()

    def quadrature(self) -> tuple[Array, Floats] | None:
        if not (isinstance(self._base, Atoms) or (self.integer and self._base.quadrature())):
            return None
        values = np.unique(self.breaks())
        below, above, _ = self.tails(values)
        return values, np.where(
            below < above, np.diff(below, prepend=0), -np.diff(above, prepend=1)
        )

    def cut(self, low: End, high: End) -> Cdf | None:
        base = self._base
        kept = base.within(low, high)
        if kept is None:
            return None
        if isinstance(kept, Unresolved) or kept.log_total == -math.inf:
            return Unresolved(low, high, self.integer)

        def outside(earlier: float, start: End, end: End, bounded: bool) -> float:
            lost = base.within(start, end) if bounded else None
            logs = [earlier + base.log_total, lost.log_total if lost else -math.inf]
            return log_sum(logs) - kept.log_total

        before = outside(self._before, self.low, neighbour(low, -1, self.integer), low > self.low)
        after = outside(self._after, neighbour(high, 1, self.integer), self.high, high < self.high)
        cut = OrderStatisticCdf(kept, self._k, self._size, before, after)
        if not cut._log_peak >= -_DEEPEST_CUT:
            return Unresolved(low, high, self.integer, cut._log_peak)
        return cut


def _moved(density: Density, origin: float) -> Density:
    marks = tuple(mark - origin for mark in density.breakpoints)
    return replace(density, log=lambda y: density.log(y + origin), breakpoints=marks)
