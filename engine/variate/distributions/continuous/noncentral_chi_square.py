"""The noncentral chi-square distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import NonNegative, Parameterization, Positive, parameter
from variate.distributions.quantile_search import SEARCH_TIME, gamma_shape, search
from variate.distributions.quantiles import (
    ByQuantiles,
    Quantiles,
    TwoQuantiles,
    line,
    two_quantiles,
)
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.continuous.noncentral import (
    DENSITY_TIME,
    NO_DENOMINATOR,
    SET_UP_TIME,
    noncentral_density,
    tame,
)
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.marsaglia_tsang import gamma_sampler
from variate.methods.discrete.poisson_hybrid import poisson_each
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Ints

# The sd of the logarithm at which df is about 1.
_WIDE = 2.0
# The root of the variate spreads no more than a normal, but for under this much when df is below 1.
# A search would take seconds to give up on quantiles that are further apart.
_SLACK = 3.0
# A Poisson count with this mean fits int64, and is normal to within 1e-10.
_LARGEST_MEAN = 1e18


class NoncentralChiSquare(ByQuantiles):
    """The sum of df squared normals whose means are not 0: a test's statistic under an effect."""

    name = "noncentral_chi_square"
    other_names = ("noncentral_chi_squared", "ncx2")
    aliases = dict.fromkeys(["nonc", "nc", "ncp", "lambda"], "noncentrality")
    parameterizations = (Parameterization("df", "noncentrality"), Parameterization("quantiles"))
    solve_time = 15 * SEARCH_TIME
    density_time = DENSITY_TIME
    row_wise_cost = RowWiseCost(draw=60)
    example = {"df": 4, "noncentrality": 3}
    textbook = Textbook(
        density="exp(-(x + c) / 2) * (x / c)^(df / 4 - 1 / 2) * besseli(df / 2 - 1, sqrt(c * x)) "
        "/ 2",
        mean="df + c",
        variance="2 * df + 4 * c",
        where="c = noncentrality",
        scipy="stats.ncx2(df, noncentrality)",
        r="rchisq(n, df, noncentrality)",
    )

    df: Positive = parameter("The degrees of freedom, which need not be an integer.", None)
    noncentrality: NonNegative = parameter("The sum of the squared means.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        def family(centre: float, spread: float) -> dict[str, float]:
            # The variance runs from 2 to 4 times the mean, as the noncentrality takes over.
            mean = portable.exp(centre + spread * spread / (2 + spread))
            width = mean / (3 * gamma_shape(spread))
            odds = width * width * width * width
            return {"df": mean / (1 + odds), "noncentrality": mean / (1 + 1 / odds)}

        def wide(centre: float, spread: float) -> dict[str, float]:
            # Over many decades the lower tail sets the spread, and the noncentrality only moves it.
            return {"df": 2 * gamma_shape(spread), "noncentrality": portable.exp(centre / spread)}

        logs, normals = quantiles.logs(), portable.normal_quantile(quantiles.levels)
        low, high = map(math.sqrt, quantiles.points)
        if high - low > normals[1] - normals[0] + _SLACK:
            raise self.impossible(", which lie too far apart. A metalog fits most quantiles")
        spread = line(normals, logs)[1]
        return search(self, logs, family if spread < _WIDE else wide)

    def support(self) -> Interval:
        return Interval(0.0, math.inf)

    def moments(self) -> Moments:
        return Moments(
            self.df + self.noncentrality, 2 * math.sqrt(self.df / 2 + self.noncentrality)
        )

    def density(self) -> Density:
        transform = LogTransform(self.df + self.noncentrality)
        return noncentral_density(*tame(self.df, self.noncentrality), NO_DENOMINATOR, transform)

    def estimate(self, rows: int) -> float:
        return SET_UP_TIME

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        df, noncentrality = self.numbers("df", "noncentrality")
        shape = mixed_shapes(df, noncentrality, source, rows, columns)
        return gamma_sampler(shape, 2 * np.maximum(shape, 1.0)).each(source, rows, columns)


def mixed_shapes(
    df: Floats, noncentrality: Floats, source: Source, rows: Ints, columns: Ints
) -> Floats:
    """df / 2 plus a Poisson count: a gamma variate of that shape is half a noncentral one."""
    mean = noncentrality / 2
    counts = poisson_each(source.child("shape"), np.minimum(mean, _LARGEST_MEAN), rows, columns)
    stretched = mean + (counts - _LARGEST_MEAN) * np.sqrt(mean / _LARGEST_MEAN)
    return df / 2 + np.where(mean > _LARGEST_MEAN, stretched, counts)
