"""The Pareto distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import Parameterization, Positives, parameter
from variate.distributions.quantiles import (
    ByQuantiles,
    Quantiles,
    TwoQuantiles,
    line,
    two_quantiles,
)
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM
from variate.methods.cdf.closed_forms import EXPONENTIAL
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.elementary import exponential_quantile, scaled_exp


class Pareto(ByQuantiles):
    """A power law from scale upwards: incomes, claim sizes, file sizes."""

    name = "pareto"
    aliases = {"alpha": "shape", "xm": "scale", "x_min": "scale"}
    parameterizations = (Parameterization("shape", scale=1.0), Parameterization("quantiles"))
    row_wise_cost = CLOSED_FORM
    closed_form = EXPONENTIAL
    example = {"shape": 3, "scale": 1}
    textbook = Textbook(
        density="shape * scale^shape / x^(shape + 1)",
        mean="shape * scale / (shape - 1), for shape > 1",
        variance="shape * scale^2 / ((shape - 1)^2 * (shape - 2)), for shape > 2",
        scipy="stats.pareto(shape, scale=scale)",
        r="scale * exp(rexp(n, shape))",
    )

    shape: Positives = parameter("The tail's exponent: the smaller, the heavier the tail.", None)
    scale: Positives = parameter("The smallest value.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        log_scale, power = line(-portable.log1p(-quantiles.levels), quantiles.logs())
        return {"shape": 1 / power, "scale": portable.exp(log_scale)}

    def support(self) -> Interval:
        return Interval(self.numbers("scale")[0], math.inf)

    def moments(self) -> Moments:
        shape, scale = self.numbers("shape", "scale")
        excess = scale / np.maximum(shape - 1, 0)
        return Moments(scale + excess, excess * np.sqrt(shape / np.maximum(shape - 2, 0)))

    def density(self) -> Density:
        return Density(lambda y: -y, LogTransform(self.scale, 1 / self.shape), low=0.0)

    def inversion(self) -> LaneSampler:
        shape, scale = self.numbers("shape", "scale")
        return _invert.bind(scale, 1 / shape, cost=2)


@lanes
def _invert(u: Uniform, scale: float, power: float) -> float:
    return scaled_exp(scale, power * exponential_quantile(u))
