"""The way from the log-odds of a uniform to the value of a metalog, within its bounds."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from variate.methods.cdf.base import log_sum
from variate.methods.core.density import AsinhTransform, LogitTransform, LogTransform
from variate.methods.inversion.from_density import OwnTransform
from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Floats, Numbers
from variate.numerics.metalog_curve import Curve

# The search for a value spans log-odds up to sinh(_FARTHEST), 1e17, and finds them to every digit.
_FARTHEST, _HALVINGS = 40.0, 64


class Bounds(NamedTuple):
    """Folds the whole line into an interval, by a logarithm at each end that is finite."""

    low: float
    high: float
    # What the logarithm is taken over: a distance from the one bound, or odds between the two.
    unit: float = 1.0

    def about(self, x: float) -> "Bounds":
        """With the logarithm 0 at x, so that a narrow distribution there keeps its digits."""
        unit = abs(x - self.end) if self.side else (x - self.low) / (self.high - x)
        return self._replace(unit=unit if 0 < unit < math.inf else 1.0)

    @property
    def side(self) -> int:
        """1 with a lower bound alone, -1 with an upper one alone, and else 0."""
        return math.isfinite(self.low) - math.isfinite(self.high)

    @property
    def end(self) -> float:
        """The one bound that `side` speaks of."""
        return self.low if self.side > 0 else self.high

    def fold(self, z: Broadcast) -> Numbers:
        if self.side:
            return self.end + self.side * LogTransform(self.unit).value(self.side * z)
        return LogitTransform(*self).value(z) if math.isfinite(self.low) else z

    def unfold(self, x: Broadcast) -> Numbers:
        if self.side:
            return self.side * LogTransform(self.unit).coordinate(self.side * (x - self.end))
        return LogitTransform(*self).coordinate(x) if math.isfinite(self.low) else x

    def log_slope(self, z: Broadcast) -> Numbers:
        if self.side:
            return LogTransform(self.unit).log_slope(self.side * z)
        return LogitTransform(*self).log_slope(z) if math.isfinite(self.low) else 0.0


@dataclass(frozen=True, eq=False)
class MetalogTransform(OwnTransform):
    """x = bounds.fold(curve(y))"""

    curve: Curve
    bounds: Bounds

    def value(self, y: Broadcast) -> Numbers:
        return self.bounds.fold(self.curve(y))

    def coordinate(self, x: Broadcast) -> Numbers:
        z, spread = self.bounds.unfold(np.asarray(x, float)), AsinhTransform().value
        low, high = np.full(np.shape(z), -_FARTHEST), np.full(np.shape(z), _FARTHEST)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            short = self.curve(spread(middle)) < z
            low, high = np.where(short, middle, low), np.where(short, high, middle)
        beyond = (low == -_FARTHEST) | (high == _FARTHEST)
        return np.where(beyond, np.sign(low) * np.inf, spread(high))[()]

    def log_slope(self, y: Broadcast) -> Numbers:
        own = portable.log(self.curve.unit) + portable.log(self.curve.slope(y))
        return own + self.bounds.log_slope(self.curve(y))

    def moments(self, y: Floats, log_weights: Floats) -> tuple[float, float]:
        """The mean and sd by a rule of quadrature."""
        if side := self.bounds.side:
            # In logarithms, since the tail is a power of the uniform and may overflow.
            power = self.curve.unit * self.curve.slope(side * 1e3)
            logs = side * self.curve(y) + portable.log(self.bounds.unit)
            log_mean = log_sum(logs + log_weights) if power < 1 else math.inf
            gap = logs - log_mean
            log_gap = np.maximum(gap, 0) + portable.log(-portable.expm1(-np.abs(gap)))
            log_sd = log_mean + log_sum(2 * log_gap + log_weights) / 2 if power < 0.5 else math.inf
            return self.bounds.end + side * portable.exp(log_mean), portable.exp(log_sd)
        weights = portable.exp(log_weights)
        # Over the size of the values, so that no square overflows.
        values, weights = self.value(y[weights > 1e-30]), weights[weights > 1e-30]
        size = np.abs(values).max()
        mean = np.sum(weights * (values / size))
        return size * mean, size * np.sqrt(np.sum(weights * np.square(values / size - mean)))
