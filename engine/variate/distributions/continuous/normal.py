"""The normal distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.method_spec import method
from variate.distributions.parameters import NonNegatives, Parameterization, Reals, parameter
from variate.distributions.quantiles import (
    ByQuantiles,
    Quantiles,
    TwoQuantiles,
    line,
    two_quantiles,
)
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM
from variate.methods.cdf.closed_forms import NORMAL
from variate.methods.continuous.truncated_normal import truncated_normal_quantile
from variate.methods.core.convolution import Convolution, centred_uniform
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Table, Uniform
from variate.methods.inversion.normal_table import from_normal, tabled_normal
from variate.numerics import portable
from variate.numerics.arrays import Floats
from variate.numerics.elementary import log_ordinary
from variate.numerics.jit.intrinsics import fma, sqrt


class Normal(ByQuantiles):
    """The bell curve: the sum of many small, independent effects."""

    name = "normal"
    other_names = ("gaussian", "gauss", "norm")
    aliases = {"loc": "mean", "scale": "sd"}
    parameterizations = (Parameterization(mean=0.0, sd=1.0), Parameterization("quantiles"))
    row_wise_cost = CLOSED_FORM
    closed_form = NORMAL
    example = {"mean": 100, "sd": 15}
    textbook = Textbook(
        density="exp(-((x - mean) / sd)^2 / 2) / (sd * sqrt(2 * pi))",
        mean="mean",
        variance="sd^2",
        scipy="stats.norm(mean, sd)",
        r="rnorm(n, mean, sd)",
    )

    mean: Reals = parameter("The centre.", None)
    sd: NonNegatives = parameter("The standard deviation.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        mean, sd = line(portable.normal_quantile(quantiles.levels), quantiles.points)
        return {"mean": mean, "sd": sd}

    def support(self) -> Interval:
        mean, sd = self.moments()
        return Interval(-math.inf, math.inf).or_point(sd == 0, mean)

    def moments(self) -> Moments:
        return Moments(*self.numbers("mean", "sd"))

    def density(self) -> Density:
        return Density(lambda z: -0.5 * z * z, LinearTransform(self.mean, self.sd))

    def inversion(self) -> LaneSampler:
        return _invert.bind(*self.moments(), cost=2)

    @method("polar")
    def polar(self) -> LaneSampler:
        """Marsaglia's polar method. A sequential generator delivers both values of each point."""
        sampler = _polar.bind(*self.moments(), cost=6)
        sampler.twin = None if self.width else np.flipud
        return sampler

    @method("convolution", exact=False)
    def convolution(self) -> Convolution:
        """The sum of 12 uniforms, less 6. Its CDF is off by up to 0.0024, and it ends at 6 sd."""
        mean, sd = self.moments()
        return Convolution(centred_uniform.bind(), np.full(np.shape(mean), 12), sd, mean)

    def quantile_between(self, u: Floats, low: Floats, high: Floats) -> Floats:
        """For `of_arrays`: the quantiles once each is truncated to its own bounds."""
        mean, sd = self.numbers("mean", "sd")
        return truncated_normal_quantile(u, mean, sd, low, high)


def _invert_centre(z: Uniform, table: Table, mean: float, sd: float) -> tuple[float, bool]:
    return fma(sd, z, mean), z == z


@from_normal(_invert_centre)
def _invert(u: Uniform, table: Table, mean: float, sd: float) -> float:
    return fma(sd, tabled_normal(u, table), mean)


@lanes
def _polar(u: Uniform, v: Uniform, mean: float, sd: float) -> tuple[float, bool]:
    x, y = 2.0 * u - 1.0, 2.0 * v - 1.0
    inside = (x * x + y * y > 0.0) & (x * x + y * y < 1.0)
    square = x * x + y * y if inside else 1.0
    return fma(sd, x * sqrt(-2.0 * log_ordinary(square) / square), mean), inside
