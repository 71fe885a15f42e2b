"""The exponential distribution."""

import math

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import NonNegatives, Parameterization, Positives, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM, Continuous
from variate.methods.cdf.closed_forms import EXPONENTIAL
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.lanes import LaneSampler, brief_lanes
from variate.methods.core.sweep import Finite, Uniform
from variate.numerics.elementary import LARGEST, exponential_quantile


class Exponential(Continuous):
    """The waiting time between events that happen at a constant rate."""

    name = "exponential"
    other_names = ("exp", "expon")
    aliases = {"scale": "mean"}
    parameterizations = (Parameterization(rate=1.0), Parameterization("mean"))
    row_wise_cost = CLOSED_FORM
    closed_form = EXPONENTIAL
    example = {"rate": 0.5}
    textbook = Textbook(
        density="rate * exp(-rate * x)",
        mean="1 / rate",
        variance="1 / rate^2",
        scipy="stats.expon(scale=1 / rate)",
        r="rexp(n, rate)",
    )

    rate: Positives = parameter("Events per unit of time.", None)
    mean: NonNegatives = parameter("The mean waiting time, 1 / rate.", None)

    def support(self) -> Interval:
        return Interval(0.0, math.inf).or_point(self.moments().mean == 0, 0.0)

    def moments(self) -> Moments:
        mean = 1 / self.numbers("rate")[0] if self.mean is None else self.numbers("mean")[0]
        return Moments(mean, mean)

    def density(self) -> Density:
        return Density(lambda y: -y, LinearTransform(0.0, self.moments().mean), low=0.0)

    def inversion(self) -> LaneSampler:
        return _invert.bind(self.moments().mean, cost=1.5)


@brief_lanes
def _invert(u: Uniform, mean: float) -> Finite:
    return min(mean * exponential_quantile(u), LARGEST)
