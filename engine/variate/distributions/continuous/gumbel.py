"""The Gumbel distribution."""

import math

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.continuous.location_scale import LocationScale
from variate.distributions.textbook import Textbook
from variate.methods.cdf.closed_forms import GUMBEL
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.elementary import log_ordinary
from variate.numerics.jit.intrinsics import fma


class Gumbel(LocationScale):
    """The largest of many values with light tails: a year's highest flood. loc is the mode."""

    name = "gumbel"
    other_names = ("gumbel_r", "gumbel_max")
    aliases = {"mu": "loc", "mode": "loc", "beta": "scale"}
    closed_form = GUMBEL
    example = {"loc": 30, "scale": 5}
    textbook = Textbook(
        density="exp(-z - exp(-z)) / scale",
        mean="loc + euler * scale",
        variance="(pi * scale)^2 / 6",
        where="z = (x - loc) / scale",
        scipy="stats.gumbel_r(loc, scale)",
        r="evd::rgumbel(n, loc, scale)",
    )

    def standard_moments(self) -> Moments:
        return Moments(np.euler_gamma, math.pi / math.sqrt(6))

    def density(self) -> Density:
        return Density(lambda z: -portable.expm1mx(-z), LinearTransform(self.loc, self.scale))

    def inversion(self) -> LaneSampler:
        return _invert.bind(self.loc, self.scale, cost=3)


@lanes
def _invert(u: Uniform, loc: float, scale: float) -> float:
    return fma(-scale, log_ordinary(-log_ordinary(u)), loc)
