"""A mass with a density."""

import math

import numpy as np

from variate.methods.cdf.base import EPSILON, Cdf, End, Tails, Unresolved
from variate.methods.cdf.integral import Integral, restrict
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.sampler import AttemptSampler
from variate.methods.inversion.from_density import invert_density
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats
from variate.refusal import Refusal
from variate.runtime.lazy import lazy

# A window narrower than this share of its coordinate loses ten bits in that coordinate.
_NARROW = 2.0**-10
# A cut is refused if its bulk spans fewer floats of the coordinate than the first number, or than
# the second while the values themselves have many more.
_FEWEST_FLOATS, _FEW_FLOATS = 2**8, 2**20
_PROBES = np.arange(9) / 8


class Smooth(Cdf):
    """A density, whose values lie within [low, high]."""

    def __init__(self, density: Density, low: End, high: End) -> None:
        self._density, self.low, self.high = density, low, high

    @lazy
    def _integral(self) -> Integral:
        return Integral(self._density)

    @property
    def log_total(self) -> float:
        return self._integral.log_total

    def tails(self, x: Array) -> Tails:
        if self.low == 0:
            x = np.where(x == 0, math.ulp(0.0), x)  # What underflows is 0.
        y = np.where(x <= self.low, -np.inf, np.inf)
        inside = (x > self.low) & (x < self.high)
        y[inside] = self._density.transform.coordinate(x[inside])
        return self._integral.tails(y, self._blur(x, y))

    def _blur(self, x: Floats, y: Floats) -> Floats:
        """How far rounding may have moved the coordinates of some values."""
        # Only a linear transform is sure to keep the digits of a coordinate next to 0.
        least = 0.0 if isinstance(self._density.transform, LinearTransform) else self._density.scale
        return np.asarray(2 * EPSILON * np.maximum(np.abs(y), least))

    def log_pdf(self, x: Floats) -> Floats:
        inside = (x > self.low) & (x < self.high)
        return np.where(inside, self._density.log_at(x) - self.log_total, -np.inf)

    def breaks(self) -> Array:
        marks = self._density.transform.value(np.array(self._density.breakpoints))
        points = np.clip([self.low, *marks, self.high], self.low, self.high)
        return np.asarray(points[np.isfinite(points)])

    def cut(self, low: End, high: End) -> Cdf | None:
        if low == high:
            return None
        density, transform = self._density, self._density.transform
        first = max(transform.coordinate(low), density.low) if low > self.low else density.low
        last = min(transform.coordinate(high), density.high) if high < self.high else density.high
        if last - first <= min(_NARROW * max(abs(first), density.scale), density.scale) and (
            magnified := self._magnified(low, high)
        ):
            return Smooth(magnified, low, high)
        if not first < last:
            return Unresolved(low, high, False)

        density, peak = restrict(density, first, last)
        log_peak = density.log(np.array([peak]))[0]
        floats = density.scale / np.spacing(abs(peak))
        step = portable.exp(transform.log_slope(peak) + portable.log(np.spacing(abs(peak))))
        coarse = floats < _FEW_FLOATS and step > 64 * np.spacing(abs(transform.value(peak)))
        if floats < _FEWEST_FLOATS or coarse or not np.isfinite(log_peak):
            return Unresolved(low, high, False, log_peak + portable.log(density.scale))
        return self.like(density, low, high)

    def like(self, density: Density, low: End, high: End) -> Cdf:
        return type(self)(density, low, high)

    def _magnified(self, low: End, high: End) -> Density | None:
        """A window as its own coordinate, from 0 to 1, if the log-density is a parabola there."""
        transform, width = self._density.transform, high - low
        y = transform.coordinate(np.clip(low + width * _PROBES, low, high))
        logs = self._density.log(y) - transform.log_slope(y) + portable.log(width)
        start, rise, bend = logs[0], logs[8] - logs[0], 2 * (logs[0] + logs[8]) - 4 * logs[4]

        def log(share: Array) -> Array:
            return np.asarray(start + share * (rise - bend * (1 - share)))

        allowed = 1e-13 + 8 * EPSILON * abs(start)
        if abs(rise) <= 1 and np.all(np.abs(log(_PROBES) - logs) <= min(allowed, 1e-9)):
            return Density(log, LinearTransform(low, width), 0.0, 1.0, (0.5,))
        return None

    def own_inverse(self) -> AttemptSampler | None:
        try:
            return invert_density(self._density, self.low, self.high)
        except Refusal:
            return None  # A density that rounding has made rough can still be fitted by its CDF.


class Rounded(Smooth):
    """Its transform rounds the value on the way to a coordinate, which tells next to an end."""

    def _blur(self, x: Floats, y: Floats) -> Floats:
        slope = portable.exp(self._density.transform.log_slope(y))
        return np.asarray(super()._blur(x, y) + np.fmax(4 * EPSILON * np.abs(x) / slope, 0.0))


class Costly(Smooth):
    """A density that takes microseconds a value, such as the sum of a series."""

    @lazy
    def _integral(self) -> Integral:
        return Integral(self._density, costly=True)
