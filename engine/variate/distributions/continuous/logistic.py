"""The logistic distribution."""

import math

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.continuous.location_scale import LocationScale
from variate.distributions.textbook import Textbook
from variate.methods.cdf.closed_forms import LOGISTIC
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.elementary import log_ordinary
from variate.numerics.jit.intrinsics import fma


class Logistic(LocationScale):
    """A bell curve with exponential tails: the log-odds of a uniform variate."""

    name = "logistic"
    aliases = {"mu": "loc", "mean": "loc", "s": "scale"}
    closed_form = LOGISTIC
    example = {"loc": 5, "scale": 2}
    textbook = Textbook(
        density="exp(-z) / (scale * (1 + exp(-z))^2)",
        mean="loc",
        variance="(pi * scale)^2 / 3",
        where="z = (x - loc) / scale",
        scipy="stats.logistic(loc, scale)",
        r="rlogis(n, loc, scale)",
    )

    def standard_moments(self) -> Moments:
        return Moments(0.0, math.pi / math.sqrt(3))

    def density(self) -> Density:
        return Density(standard_log_density, LinearTransform(self.loc, self.scale))

    def inversion(self) -> LaneSampler:
        return _invert.bind(self.loc, self.scale, cost=2)


def standard_log_density(z: Floats) -> Floats:
    size = np.abs(z)
    return np.asarray(-size - 2 * portable.log1p(portable.exp(-size)))


@lanes
def _invert(u: Uniform, loc: float, scale: float) -> float:
    return fma(scale, log_ordinary(u / (1.0 - u)), loc)
