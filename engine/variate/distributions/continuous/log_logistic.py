"""The log-logistic distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.logistic import standard_log_density
from variate.distributions.parameters import NonNegative, Parameterization, Positive, parameter
from variate.distributions.quantiles import (
    ByQuantiles,
    Quantiles,
    TwoQuantiles,
    line,
    two_quantiles,
)
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM
from variate.methods.cdf.closed_forms import LOGISTIC
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.arrays import Numbers
from variate.numerics.elementary import LARGEST, log_ordinary, scaled_exp


class LogLogistic(ByQuantiles):
    """A positive quantity whose logarithm is logistic: like the lognormal, with power tails."""

    name = "log_logistic"
    other_names = ("fisk",)
    aliases = {"median": "scale", "alpha": "scale", "beta": "shape"}
    parameterizations = (Parameterization("shape", scale=1.0), Parameterization("quantiles"))
    row_wise_cost = CLOSED_FORM
    closed_form = LOGISTIC
    example = {"shape": 5, "scale": 10}
    textbook = Textbook(
        density="shape * w / (x * (1 + w)^2)",
        mean="scale * b / sin(b), for shape > 1",
        variance="scale^2 * (2 * b / sin(2 * b) - (b / sin(b))^2), for shape > 2",
        where="w = (x / scale)^shape; b = pi / shape",
        scipy="stats.fisk(shape, scale=scale)",
        r="scale * exp(rlogis(n) / shape)",
    )

    shape: Positive = parameter("The tails' exponent: the smaller, the heavier the tails.", None)
    scale: NonNegative = parameter("The median.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        levels = quantiles.levels
        log_scale, power = line(portable.log(levels / (1 - levels)), quantiles.logs())
        return {"shape": 1 / power, "scale": portable.exp(log_scale)}

    def _power(self) -> Numbers:
        return np.minimum(1 / self.shape, LARGEST)

    def support(self) -> Interval:
        return Interval(0.0, math.inf).or_point(self.scale == 0, 0.0)

    def moments(self) -> Moments:
        if self.scale == 0:
            return Moments(0.0, 0.0)
        power = min(self._power(), 1.0)
        angle, sine = math.pi * power, abs(portable.sin_pi(power))
        mean = self.scale * (angle / sine)
        # The variance over the squared mean is tan(angle) / angle - 1, which cancels near 0.
        series = angle * math.sqrt(1 / 3 + 2 * angle * angle / 15)
        direct = np.sqrt(sine / portable.cos_pi(power) / angle - 1) if power < 0.5 else math.inf
        return Moments(mean, mean * (series if angle < 3e-3 else direct))

    def density(self) -> Density:
        return Density(standard_log_density, LogTransform(self.scale, self._power()))

    def inversion(self) -> LaneSampler:
        return _invert.bind(self.scale, self._power(), cost=3)


@lanes
def _invert(u: Uniform, scale: float, power: float) -> float:
    return scaled_exp(scale, power * log_ordinary(u / (1.0 - u)))
