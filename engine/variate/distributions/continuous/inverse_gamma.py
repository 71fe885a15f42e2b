"""The inverse gamma distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.gamma import Gamma
from variate.distributions.parameters import NonNegative, Parameterization, Positive, parameter
from variate.distributions.quantile_search import SEARCH_TIME, gamma_shape, search
from variate.distributions.quantiles import ByQuantiles, Quantiles, TwoQuantiles, two_quantiles
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.marsaglia_tsang import gamma_sampler
from variate.numerics import portable
from variate.numerics.arrays import Array, Ints


class InverseGamma(ByQuantiles):
    """scale divided by a gamma variate: the usual prior for an unknown variance."""

    name = "inverse_gamma"
    other_names = ("invgamma",)
    aliases = {"alpha": "shape", "beta": "scale"}
    parameterizations = (Parameterization("shape", scale=1.0), Parameterization("quantiles"))
    solve_time = SEARCH_TIME
    row_wise_cost = RowWiseCost(draw=20)
    example = {"shape": 5, "scale": 8}
    textbook = Textbook(
        density="scale^shape * x^(-shape - 1) * exp(-scale / x) / gamma(shape)",
        mean="scale / (shape - 1), for shape > 1",
        variance="scale^2 / ((shape - 1)^2 * (shape - 2)), for shape > 2",
        scipy="stats.invgamma(shape, scale=scale)",
        r="scale / rgamma(n, shape)",
    )

    shape: Positive = parameter("The tail's exponent: the smaller, the heavier the tail.", None)
    scale: NonNegative = parameter("The mode is scale / (shape + 1).", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        def family(centre: float, spread: float) -> dict[str, float]:
            shape = gamma_shape(spread)
            return {"shape": shape, "scale": portable.exp(centre - 1 / shape) * (shape + 0.5)}

        return search(self, quantiles.logs(), family)

    def support(self) -> Interval:
        return Interval(0.0, math.inf).or_point(self.scale == 0, 0.0)

    def moments(self) -> Moments:
        if self.scale == 0:
            return Moments(0.0, 0.0)
        shape, scale = self.numbers("shape", "scale")
        mean = scale / np.maximum(shape - 1, 0)
        return Moments(mean, mean / np.sqrt(shape - 2) if shape > 2 else math.inf)

    def density(self) -> Density:
        gamma = Gamma(shape=self.shape).density()
        unit, shift = self.scale / max(self.shape, 1.0), -portable.log(min(self.shape, 1.0))
        return Density(lambda y: gamma.log(-y), LogTransform(unit, 1.0, shift), scale=gamma.scale)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        shape, scale = self.numbers("shape", "scale")
        gammas = gamma_sampler(shape, 1.0).each(source, rows, columns)
        return np.where(scale == 0, 0.0, scale / np.maximum(shape, 1.0) / gammas)
