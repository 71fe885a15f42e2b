"""A continuous distribution for numerical methods: its log-density in a coordinate with no
poles."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Floats, Numbers
from variate.numerics.elementary import expm1, scaled_exp
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import fma


class Transform(ABC):
    """An increasing map from the coordinate y to the value x."""

    @property
    def parameters(self) -> tuple[float, ...]:
        """The fields, padded to the three numbers that every transform's kernel function takes."""
        return (*vars(self).values(), 0.0)[:3]

    @abstractmethod
    def value(self, y: Numbers) -> Numbers: ...

    @abstractmethod
    def coordinate(self, x: Numbers) -> Numbers:
        """The inverse of `value`. Beyond the transform's range it is infinite."""

    @abstractmethod
    def log_slope(self, y: Numbers) -> Numbers:
        """log dx/dy, which turns the log-density of y into that of x."""


@inline
def between(low: float, high: float, left: float, right: float) -> float:
    """The point left / (left + right) of the way up, measured from the nearer end."""
    part = (high - low) * (min(left, right) / (left + right))
    return low + part if left < right else high - part


@inline
def linear(y: float, origin: float, scale: float, unused: float) -> float:
    return fma(scale, y, origin)


@inline
def exponential(y: float, scale: float, rate: float, shift: float) -> float:
    return scaled_exp(scale, fma(rate, y, shift))


@inline
def logistic(y: float, low: float, high: float, odds: float) -> float:
    return between(low, high, scaled_exp(odds, y), 1.0)


@inline
def hyperbolic(y: float, origin: float, scale: float, stretch: float) -> float:
    # Growth past exp(700) goes into the scale, since sinh may overflow where the value does not.
    grown, scale = expm1(min(abs(y), 700.0)), scaled_exp(scale, max(abs(y) - 700.0, 0.0))
    sinh = stretch * 0.5 * grown * (1.0 + 1.0 / (grown + 1.0))
    return fma(scale, -sinh if y < 0.0 else sinh, origin)


_exponential, _logistic, _hyperbolic = map(elementwise, (exponential, logistic, hyperbolic))


def _log_ratio(x: Broadcast, reference: Broadcast) -> Numbers:
    """log(x / reference), to full precision near 1 and without overflow far from it."""
    x = np.maximum(x, 0.0)
    ratio = x / reference
    near = np.where(ratio > 0.5, portable.log1p((x - reference) / reference), portable.log(ratio))
    far = portable.log(x) - portable.log(reference)
    return np.where((ratio > 1e-300) & (ratio < 1e300), near, far)[()]


@dataclass(frozen=True)
class LinearTransform(Transform):
    """x = origin + scale y"""

    origin: float = 0.0
    scale: float = 1.0

    def value(self, y: Broadcast) -> Numbers:
        return self.origin + self.scale * y

    def coordinate(self, x: Broadcast) -> Numbers:
        return (x - self.origin) / self.scale

    def log_slope(self, y: Broadcast) -> Numbers:
        return portable.log(self.scale) + np.zeros_like(y)


@dataclass(frozen=True)
class LogTransform(Transform):
    """x = scale exp(rate y + shift)"""

    scale: float = 1.0
    rate: float = 1.0
    shift: float = 0.0

    def value(self, y: Broadcast) -> Numbers:
        return _exponential(y, *self.parameters)

    def coordinate(self, x: Broadcast) -> Numbers:
        return (_log_ratio(x, self.scale) - self.shift) / self.rate

    def log_slope(self, y: Broadcast) -> Numbers:
        return portable.log(self.scale) + portable.log(self.rate) + self.rate * y + self.shift


@dataclass(frozen=True)
class LogitTransform(Transform):
    """(x - low) / (high - x) = odds exp(y)"""

    low: float = 0.0
    high: float = 1.0
    odds: float = 1.0

    def value(self, y: Broadcast) -> Numbers:
        return _logistic(y, *self.parameters)

    def coordinate(self, x: Broadcast) -> Numbers:
        x = np.clip(x, self.low, self.high)
        return _log_ratio((x - self.low) / (self.high - x), self.odds)

    def log_slope(self, y: Broadcast) -> Numbers:
        size = np.abs(y + portable.log(self.odds))
        return portable.log(self.high - self.low) - size - 2 * portable.log1p(portable.exp(-size))


@dataclass(frozen=True)
class AsinhTransform(Transform):
    """x = origin + scale stretch sinh(y), which turns power tails into exponential ones"""

    origin: float = 0.0
    scale: float = 1.0
    stretch: float = 1.0

    def value(self, y: Broadcast) -> Numbers:
        return _hyperbolic(y, *self.parameters)

    def coordinate(self, x: Broadcast) -> Numbers:
        z = (x - self.origin) / self.scale / self.stretch
        size = np.abs(z)
        near = portable.log1p(size + size * size / (1 + np.sqrt(1 + size * size)))
        log_unit = portable.log(self.scale) + portable.log(self.stretch / 2)
        far = portable.log(np.abs(x - self.origin)) - log_unit
        return np.sign(z) * np.where(size < 1e100, near, far)

    def log_slope(self, y: Broadcast) -> Numbers:
        size = np.abs(y)
        log_unit = portable.log(self.scale) + portable.log(self.stretch / 2)
        return log_unit + size + portable.log1p(portable.exp(-2 * size))


@dataclass(frozen=True)
class Density:
    """The log-density of the coordinate, up to a constant, between `low` and `high`.

    It must be finite or -inf, and smooth and monotone between `breakpoints`, which are its peaks,
    troughs and kinks; a peak need only be located to within `scale`, the width of the narrowest
    one.
    """

    log: Callable[[Floats], Floats]
    transform: Transform
    low: float = -math.inf
    high: float = math.inf
    breakpoints: tuple[float, ...] = (0.0,)
    scale: float = 1.0

    def log_at(self, x: Floats) -> Floats:
        """The log-density of the value itself, up to the same constant."""
        y = self.transform.coordinate(x)
        return np.asarray(self.log(y) - self.transform.log_slope(y))
