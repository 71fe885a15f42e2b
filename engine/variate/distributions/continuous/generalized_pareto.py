"""The generalised Pareto distribution."""

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.extremes import Extreme, bend
from variate.distributions.textbook import Textbook
from variate.methods.cdf.closed_forms import EXPONENTIAL
from variate.methods.core.density import Density
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics.elementary import exponential_quantile


class GeneralizedPareto(Extreme):
    """The values that exceed a high threshold, loc. At shape 0 their excess is exponential."""

    name = "generalized_pareto"
    other_names = ("generalised_pareto", "gpd", "genpareto")
    closed_form = EXPONENTIAL
    example = {"shape": 0.2, "loc": 100, "scale": 10}
    textbook = Textbook(
        density="(1 + shape * z)^(-1 / shape - 1) / scale, for shape != 0",
        mean="loc + scale / (1 - shape), for shape < 1",
        variance="scale^2 / ((1 - shape)^2 * (1 - 2 * shape)), for shape < 1 / 2",
        where="z = (x - loc) / scale",
        scipy="stats.genpareto(shape, loc, scale)",
        r="evd::rgpd(n, loc, scale, shape)",
    )

    def support(self) -> Interval:
        return Interval(self.loc, super().support().high)

    def standard_moments(self) -> Moments:
        (shape,) = self.numbers("shape")
        mean = 1 / np.maximum(1 - shape, 0)
        return Moments(mean, mean / np.sqrt(np.maximum(1 - 2 * shape, 0)))

    def density(self) -> Density:
        return Density(lambda y: -y, self.transform(), low=0.0)

    def inversion(self) -> LaneSampler:
        return _invert.bind(*self.transform().parameters, self.support().high, cost=3)


@lanes
def _invert(u: Uniform, loc: float, scale: float, shape: float, high: float) -> float:
    return min(bend(exponential_quantile(u), loc, scale, shape), high)
