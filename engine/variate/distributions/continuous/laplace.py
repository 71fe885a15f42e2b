"""The Laplace distribution."""

import math

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.continuous.location_scale import LocationScale
from variate.distributions.textbook import Textbook
from variate.methods.cdf.closed_forms import LAPLACE
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics.elementary import log_ordinary
from variate.numerics.jit.intrinsics import fma


class Laplace(LocationScale):
    """A sharp peak with an exponential tail on each side: the difference of two waiting times."""

    name = "laplace"
    other_names = ("double_exponential",)
    aliases = {"mu": "loc", "mean": "loc", "b": "scale"}
    closed_form = LAPLACE
    example = {"loc": 0, "scale": 2}
    textbook = Textbook(
        density="exp(-abs(x - loc) / scale) / (2 * scale)",
        mean="loc",
        variance="2 * scale^2",
        scipy="stats.laplace(loc, scale)",
        r="loc + scale * (rexp(n) - rexp(n))",
    )

    def standard_moments(self) -> Moments:
        return Moments(0.0, math.sqrt(2))

    def density(self) -> Density:
        return Density(lambda z: -np.abs(z), LinearTransform(self.loc, self.scale))

    def inversion(self) -> LaneSampler:
        return _invert.bind(self.loc, self.scale, cost=2)


@lanes
def _invert(u: Uniform, loc: float, scale: float) -> float:
    return fma(scale if u < 0.5 else -scale, log_ordinary(2.0 * min(u, 1.0 - u)), loc)
