"""The Rayleigh distribution."""

import math

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import NonNegative, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM, Continuous
from variate.methods.cdf.closed_forms import LOG_EXPONENTIAL
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.elementary import exponential_quantile
from variate.numerics.jit.intrinsics import sqrt


class Rayleigh(Continuous):
    """The length of a vector of two independent normals: wave heights, miss distances."""

    name = "rayleigh"
    aliases = {"sigma": "scale", "mode": "scale"}
    row_wise_cost = CLOSED_FORM
    closed_form = LOG_EXPONENTIAL
    example = {"scale": 2}
    textbook = Textbook(
        density="x * exp(-(x / scale)^2 / 2) / scale^2",
        mean="scale * sqrt(pi / 2)",
        variance="scale^2 * (2 - pi / 2)",
        scipy="stats.rayleigh(scale=scale)",
        r="rweibull(n, 2, scale * sqrt(2))",
    )

    scale: NonNegative = parameter("The mode, which is the sd of each normal.", 1.0)

    def support(self) -> Interval:
        return Interval(0.0, math.inf).or_point(self.scale == 0, 0.0)

    def moments(self) -> Moments:
        return Moments(self.scale * math.sqrt(math.pi / 2), self.scale * math.sqrt(2 - math.pi / 2))

    def density(self) -> Density:
        transform = LogTransform(self.scale, 0.5, portable.log(2.0) / 2)
        return Density(lambda y: -portable.expm1mx(y), transform)

    def inversion(self) -> LaneSampler:
        return _invert.bind(self.scale, cost=2)


@lanes
def _invert(u: Uniform, scale: float) -> float:
    return scale * sqrt(2.0 * exponential_quantile(u))
