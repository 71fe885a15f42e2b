"""What the two distributions of extreme values share."""

import math
from dataclasses import dataclass

import numpy as np

from variate.distributions.base import Interval
from variate.distributions.continuous.location_scale import WITH_SHAPE, LocationScale
from variate.distributions.parameters import Real, parameter
from variate.methods.inversion.from_density import OwnTransform
from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Numbers
from variate.numerics.elementary import expm1
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.jit.intrinsics import fma

# Below this, expm1(x) and log1p(x) are x to every digit.
_STRAIGHT = 1e-17


@inline
def bend(y: float, loc: float, scale: float, shape: float) -> float:
    """loc + scale (exp(shape y) - 1) / shape, which is a straight line at a shape of 0."""
    power = shape * y
    # Where the exponential alone would overflow, it is taken as the product of two halves.
    grown = expm1(power if power < 700.0 else 0.5 * power)
    factor = scale if power < 700.0 else scale * grown
    return fma(factor, y if abs(power) < _STRAIGHT else grown / shape, loc)


_bend = elementwise(bend)


@dataclass(frozen=True)
class Bent(OwnTransform):
    """x = bend(y)"""

    loc: float
    scale: float
    shape: float

    def value(self, y: Broadcast) -> Numbers:
        return _bend(y, *self.parameters)

    def coordinate(self, x: Broadcast) -> Numbers:
        z = (np.asarray(x) - self.loc) / self.scale
        grown = np.maximum(self.shape * z, -1.0)
        straight = (np.abs(grown) < _STRAIGHT) | (self.shape == 0)
        # Far out z or its product with the shape may overflow, where their logarithms do not.
        log_unit = portable.log(self.scale) - portable.log(abs(self.shape))
        far = portable.log(np.abs(np.asarray(x) / 2 - self.loc / 2)) + portable.log(2.0) - log_unit
        logs = np.where(grown < np.inf, portable.log1p(grown), far)
        return np.where(straight, z, logs / self.shape)[()]

    def log_slope(self, y: Broadcast) -> Numbers:
        return portable.log(self.scale) + self.shape * y


class Extreme(LocationScale):
    """A light-tailed standard distribution, bent into a power tail or towards an upper end."""

    parameterizations = WITH_SHAPE
    aliases = {"xi": "shape", "mu": "loc", "sigma": "scale"}

    shape: Real = parameter("Above 0 the upper tail is heavy, and below 0 it has an end.")

    def transform(self) -> Bent:
        return Bent(self.loc, self.scale, self.shape)

    def support(self) -> Interval:
        loc, scale, shape = self.numbers("loc", "scale", "shape")
        end = loc - scale / np.where(shape == 0, math.nan, shape)
        ends = Interval(np.where(shape > 0, end, -math.inf), np.where(shape < 0, end, math.inf))
        return ends.or_point(scale == 0, loc)
