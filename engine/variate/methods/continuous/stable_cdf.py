"""A stable distribution, or a window of one, as a `Cdf`."""

import math
from dataclasses import dataclass

import numpy as np

from variate.methods.cdf.base import EPSILON, Cdf, End, Tails, Unresolved
from variate.methods.cdf.smooth import Costly
from variate.methods.continuous.stable_integral import standard_stable
from variate.methods.core.density import Density, LinearTransform
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats
from variate.numerics.elementary import LARGEST
from variate.runtime.budget import checkpoint

# So many points take some milliseconds.
_BLOCK = 256
# A window with less than this share of the tail that it lies in is integrated from the density,
# since a difference of tails would lose too many digits.
_NARROW = 0.02
# Where the integrand is this much steeper than usual, rounding shows in the density's integral.
_SHARP = 1e5


@dataclass(frozen=True)
class StableCurve:
    """loc + scale Z, for a standard Z."""

    alpha: float
    beta: float
    loc: float
    scale: float

    def _standard(self, z: Floats) -> Floats:
        out = np.empty((3, len(z)))
        for first in range(0, len(z), _BLOCK):
            checkpoint(slow=True)
            checkpoint()
            some = slice(first, first + _BLOCK)
            out[:, some] = standard_stable(self.alpha, self.beta, z[some])
        return out

    def _z(self, x: Array) -> Floats:
        return np.asarray(np.clip((x / 2 - self.loc / 2) / self.scale * 2, -LARGEST, LARGEST))

    def tails(self, x: Array) -> Tails:
        z = self._z(x)
        below, above, density = self._standard(z)
        below, above = np.where(np.isinf(x), [x > 0, x < 0], [below, above])
        blur = np.where(np.isinf(x), 0.0, density * np.abs(z))
        return Tails(below, above, EPSILON * (32 * np.minimum(below, above) + 4 * blur))

    def log_pdf(self, x: Floats) -> Floats:
        z = self._z(x)
        below, above, density = self._standard(z)
        logs, tail = portable.log(density), np.minimum(below, above)
        if self.alpha == 1:
            sharp, centre = 1 + np.abs(z) > _SHARP * abs(self.beta), 0.0
        else:
            sharp = np.full(len(z), abs(self.alpha - 1) * _SHARP < 1)
            centre = self.beta * portable.sin_pi(self.alpha / 2) / portable.cos_pi(self.alpha / 2)
        if (sharp := sharp & (tail > 0)).any():
            # There the log of the tail is smooth, and its slope is taken by differences.
            at, upper = z[sharp], (above < below)[sharp]
            step = np.maximum(1e-3 * (1 + np.abs(at - centre)), 1e3 * np.spacing(np.abs(at)))
            points = at + step * np.array([[-2.0], [-1.0], [1.0], [2.0]])
            around = self._standard(points.ravel())[:2].reshape(2, 4, -1)
            a, b, c, d = portable.log(np.where(upper, around[1], around[0]) / tail[sharp])
            slope = np.abs(8 * (c - b) - (d - a)) / (12 * step)
            logs[sharp] = portable.log(tail[sharp]) + portable.log(slope)
        return np.asarray(logs - portable.log(self.scale))


class StableCdf(Cdf):
    # One point takes some hundreds of evaluations of the integrand.
    terms = 100

    def __init__(self, curve: StableCurve, low: End, high: End) -> None:
        self._curve, self.low, self.high = curve, low, high
        ends = np.array(curve.tails(np.array([low, high], np.float64)))
        self._first, self._last = Tails(*ends[:, :1]), Tails(*ends[:, 1:])
        self._mass = float(_between(self._first, self._last)[0])

    @property
    def log_total(self) -> float:
        return float(portable.log(self._mass))

    def tails(self, x: Array) -> Tails:
        own = self._curve.tails(np.clip(x, self.low, self.high))
        below, above = _between(self._first, own), _between(own, self._last)
        error = own.error + np.where(below < above, self._first.error, self._last.error)
        return Tails(below / self._mass, above / self._mass, error / self._mass)

    def log_pdf(self, x: Floats) -> Floats:
        inside = (x >= self.low) & (x <= self.high)
        return np.where(inside, self._curve.log_pdf(x) - self.log_total, -np.inf)

    def breaks(self) -> Array:
        points = np.unique(np.clip([self.low, self._curve.loc, self.high], self.low, self.high))
        return np.asarray(points[np.isfinite(points)])

    def cut(self, low: End, high: End) -> Cdf | None:
        if low == high:
            return None
        window, width = StableCdf(self._curve, low, high), high - low
        tail = min(window._first.above[0], window._last.below[0])
        if tail < 1e-290:
            return Unresolved(low, high, False)
        if window._mass > _NARROW * tail or width == math.inf:
            return window

        def log(share: Floats) -> Floats:
            logs = self._curve.log_pdf(np.ravel(low + width * share)) + portable.log(width)
            return np.asarray(logs).reshape(np.shape(share))

        return Costly(Density(log, LinearTransform(low, width), 0.0, 1.0, (0.5,)), low, high)


def _between(first: Tails, last: Tails) -> Floats:
    """The mass from one point to a later one, from the tails that have the more digits."""
    mass = np.where(first.above < last.below, first.above - last.above, last.below - first.below)
    return np.maximum(mass, 0.0)
