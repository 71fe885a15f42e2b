"""The generalised extreme value distribution."""

import math

import numpy as np

from variate.distributions.base import Moments
from variate.distributions.continuous.extremes import Extreme, bend
from variate.distributions.continuous.gumbel import Gumbel
from variate.distributions.continuous.weibull import relative_sd
from variate.distributions.textbook import Textbook
from variate.methods.cdf.closed_forms import GUMBEL
from variate.methods.core.density import Density
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.elementary import clamp, log_ordinary

# Below this shape the log-gamma in the mean cancels, and three terms of its series are exact.
_SMALL_SHAPE = 1e-4
_SERIES = (np.euler_gamma, 0.8224670334241132, 0.4006856343865314)


class Gev(Extreme):
    """The largest of many values: Gumbel at shape 0, Fréchet above it, reversed Weibull below it.

    The shape has the opposite sign to the c of SciPy's genextreme.
    """

    name = "gev"
    other_names = ("generalized_extreme_value", "generalised_extreme_value")
    closed_form = GUMBEL
    example = {"shape": 0.1, "loc": 30, "scale": 5}
    textbook = Textbook(
        density="t^(shape + 1) * exp(-t) / scale, for shape != 0",
        mean="loc + scale * (gamma(1 - shape) - 1) / shape, for 0 != shape < 1",
        variance="scale^2 * (gamma(1 - 2 * shape) - gamma(1 - shape)^2) / shape^2, for 0 != shape "
        "< 1 / 2",
        where="t = (1 + shape * (x - loc) / scale)^(-1 / shape)",
        scipy="stats.genextreme(-shape, loc, scale)",
        r="evd::rgev(n, loc, scale, shape)",
    )

    def standard_moments(self) -> Moments:
        shape = max(self.shape, -1e300)
        if abs(shape) < 1e-100:
            return Gumbel().standard_moments()
        if shape >= 1:
            return Moments(math.inf, math.inf)
        series = shape * (_SERIES[0] + shape * (_SERIES[1] + shape * _SERIES[2]))
        log_mean = series if abs(shape) < _SMALL_SHAPE else portable.log_gamma(1 - shape)
        sd = portable.exp(log_mean) * relative_sd(-shape) / abs(shape) if shape < 0.5 else math.inf
        return Moments(portable.expm1(log_mean) / shape, sd)

    def density(self) -> Density:
        return Density(Gumbel().density().log, self.transform())

    def inversion(self) -> LaneSampler:
        return _invert.bind(*self.transform().parameters, *self.support(), cost=4)


@lanes
def _invert(u: Uniform, loc: float, scale: float, shape: float, low: float, high: float) -> float:
    return clamp(bend(-log_ordinary(-log_ordinary(u)), loc, scale, shape), low, high)
