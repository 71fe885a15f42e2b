"""The von Mises distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.uniform import Uniform
from variate.distributions.parameters import NonNegative, Parameterization, Real, parameter
from variate.distributions.preparation import inverse_of
from variate.distributions.quantile_search import SEARCH_TIME, search
from variate.distributions.quantiles import ByQuantiles, Quantiles, TwoQuantiles, two_quantiles
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.continuous.von_mises import best_fisher
from variate.methods.core.density import Density, LinearTransform
from variate.methods.core.sampler import AttemptSampler
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Ints, Numbers

# In the units of the density, under 1e-20 of the mass lies further out than this.
_LARGEST_Y = 16.0
# Simpson's rule on this many steps gives the variance to 1e-12.
_STEPS = 1024


class VonMises(ByQuantiles):
    """An angle in radians, with a bell curve about its mean direction.

    The values lie within pi of the mean. They are not wrapped into [-pi, pi], as NumPy's are.
    """

    name = "von_mises"
    other_names = ("circular_normal",)
    aliases = {"loc": "mean", "concentration": "kappa"}
    parameterizations = (Parameterization("kappa", mean=0.0), Parameterization("quantiles"))
    solve_time = SEARCH_TIME
    row_wise_cost = RowWiseCost(draw=30)
    example = {"mean": 0, "kappa": 4}
    textbook = Textbook(
        density="exp(kappa * cos(x - mean)) / (2 * pi * besseli(0, kappa))",
        mean="mean",
        variance="That of the values on the line is integrated. The circular variance is `1 - "
        "besseli(1, kappa) / besseli(0, kappa)`.",
        scipy="stats.vonmises_line(kappa, mean)",
        r="mean - pi + as.numeric(circular::rvonmises(n, circular::circular(pi), kappa))",
    )

    mean: Real = parameter("The mean direction.", None)
    kappa: NonNegative = parameter("The concentration: 0 is uniform, and 1 / sd^2 if large.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        return search(self, quantiles.points, lambda mean, sd: {"mean": mean, "kappa": 1 / sd / sd})

    def _unit(self) -> float:
        return 1 / math.sqrt(max(self.kappa, 1.0))

    def support(self) -> Interval:
        return Interval(self.mean - math.pi, self.mean + math.pi)

    def moments(self) -> Moments:
        density = self.density()
        y: Numbers = np.arange(_STEPS + 1) * (min(density.high, _LARGEST_Y) / _STEPS)
        weights = portable.exp(density.log(y)) * [1, *[4, 2] * (_STEPS // 2 - 1), 4, 1]
        variance = math.fsum(weights * y * y) / math.fsum(weights)
        return Moments(self.mean, self._unit() * math.sqrt(variance))

    def effective_support(self) -> Interval:
        return self.support()

    def inversion(self) -> AttemptSampler:
        if self.kappa:
            return super().inversion()
        low, high = self.support()
        return inverse_of(Uniform(min=low, max=high))

    def density(self) -> Density:
        unit, root = self._unit(), math.sqrt(self.kappa)

        def log(y: Floats) -> Floats:
            # kappa (cos - 1) would cancel when the distribution is narrow.
            sine = root * portable.sin_pi(y * (unit / math.tau))
            return np.asarray(-2 * sine * sine)

        return Density(log, LinearTransform(self.mean, unit), -math.pi / unit, math.pi / unit)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return best_fisher(*self.numbers("mean", "kappa")).each(source, rows, columns)
