"""What the distributions share that are a standard distribution, stretched and moved."""

import math
from abc import abstractmethod

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import NonNegative, Parameterization, Real, parameter
from variate.distributions.preparation import inverse_of
from variate.distributions.quantiles import (
    ByQuantiles,
    Quantiles,
    TwoQuantiles,
    line,
    two_quantiles,
)
from variate.distributions.univariate import CLOSED_FORM

# The parameterizations of a distribution that also has a shape, which two quantiles cannot settle.
WITH_SHAPE = (Parameterization("shape", loc=0.0, scale=1.0), Parameterization("shape", "quantiles"))


class LocationScale(ByQuantiles):
    """loc + scale z, for a standard variate z."""

    parameterizations = (Parameterization(loc=0.0, scale=1.0), Parameterization("quantiles"))
    row_wise_cost = CLOSED_FORM

    loc: Real = parameter("The location, which moves the distribution.", None)
    scale: NonNegative = parameter("The spread, which stretches the distribution about loc.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        standard = inverse_of(self.with_solution({})).quantile(quantiles.levels)
        loc, scale = line(standard, quantiles.points)
        return {"loc": loc, "scale": scale}

    @abstractmethod
    def standard_moments(self) -> Moments:
        """Those of z."""

    def support(self) -> Interval:
        return Interval(-math.inf, math.inf).or_point(self.scale == 0, self.loc)

    def moments(self) -> Moments:
        if self.scale == 0:
            return Moments(self.loc, 0.0)
        mean, sd = self.standard_moments()
        return Moments(self.loc + self.scale * mean, self.scale * sd)
