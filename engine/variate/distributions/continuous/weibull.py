"""The Weibull distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import NonNegatives, Parameterization, Positives, parameter
from variate.distributions.quantiles import (
    ByQuantiles,
    Quantiles,
    TwoQuantiles,
    line,
    two_quantiles,
)
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM
from variate.methods.cdf.closed_forms import LOG_EXPONENTIAL
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.arrays import Broadcast, Numbers
from variate.numerics.elementary import LARGEST, exponential_quantile, log_ordinary, scaled_exp

# (-1)^k zeta(k) (2^k - 2) / k for k from 2: the series of log Gamma(1 + 2h) - 2 log Gamma(1 + h).
_SERIES = (1.6449340668482264, -2.4041138063191885, 3.788131317988984, -6.22156653086022)


def relative_sd(h: Broadcast) -> Numbers:
    """sd / mean of an exponential to the power h. Near 0 the log-gammas cancel."""
    series = _SERIES[0] + h * (_SERIES[1] + h * (_SERIES[2] + h * _SERIES[3]))
    direct = portable.log_gamma(1 + 2 * h) - 2 * portable.log_gamma(1 + h)
    near = np.abs(h) * np.sqrt(series * (1 + series * h * h / 2))
    return np.where(np.abs(h) < 2e-3, near, np.sqrt(portable.expm1(direct)))[()]


class Weibull(ByQuantiles):
    """A lifetime whose failure rate falls (shape below 1) or rises (above 1) with age."""

    name = "weibull"
    aliases = {"k": "shape", "lambda": "scale"}
    parameterizations = (Parameterization("shape", scale=1.0), Parameterization("quantiles"))
    row_wise_cost = CLOSED_FORM
    closed_form = LOG_EXPONENTIAL
    example = {"shape": 1.5, "scale": 10}
    textbook = Textbook(
        density="shape * w * exp(-w) / x",
        mean="scale * gamma(1 + 1 / shape)",
        variance="scale^2 * (gamma(1 + 2 / shape) - gamma(1 + 1 / shape)^2)",
        where="w = (x / scale)^shape",
        scipy="stats.weibull_min(shape, scale=scale)",
        r="rweibull(n, shape, scale)",
    )

    shape: Positives = parameter("The exponent of the cumulative hazard.", None)
    scale: NonNegatives = parameter("The age by which 63.2% have failed.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        log_scale, power = line(portable.log(-portable.log1p(-quantiles.levels)), quantiles.logs())
        return {"shape": 1 / power, "scale": portable.exp(log_scale)}

    def _scale_and_power(self) -> tuple[Numbers, Numbers]:
        shape, scale = self.numbers("shape", "scale")
        return scale, np.minimum(1 / shape, LARGEST)

    def support(self) -> Interval:
        return Interval(0.0, math.inf).or_point(self.numbers("scale")[0] == 0, 0.0)

    def moments(self) -> Moments:
        scale, power = self._scale_and_power()
        mean = LogTransform(scale).value(portable.log_gamma(1 + np.minimum(power, 1e300)))
        return Moments(
            mean, np.where(scale > 0, mean * relative_sd(np.minimum(power, 1e300)), 0)[()]
        )

    def density(self) -> Density:
        return Density(lambda y: -portable.expm1mx(y), LogTransform(*self._scale_and_power()))

    def inversion(self) -> LaneSampler:
        return _invert.bind(*self._scale_and_power(), cost=3)


@lanes
def _invert(u: Uniform, scale: float, power: float) -> float:
    return scaled_exp(scale, power * log_ordinary(exponential_quantile(u)))
