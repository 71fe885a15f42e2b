"""The noncentral F distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.continuous.f import F
from variate.distributions.continuous.noncentral_chi_square import NoncentralChiSquare, mixed_shapes
from variate.distributions.parameters import NonNegative, Positive, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import Continuous, RowWiseCost
from variate.generators.source import Source
from variate.methods.continuous.noncentral import (
    DENSITY_TIME,
    SET_UP_TIME,
    noncentral_density,
    tame,
)
from variate.methods.core.density import Density, LogTransform
from variate.numerics.arrays import Array, Ints


class NoncentralF(Continuous):
    """The F ratio when the numerator carries an effect: the power of an analysis of variance."""

    name = "noncentral_f"
    other_names = ("ncf",)
    aliases = {**F.aliases, **NoncentralChiSquare.aliases}
    density_time = DENSITY_TIME
    row_wise_cost = RowWiseCost(draw=100)
    example = {"df1": 5, "df2": 20, "noncentrality": 3}
    textbook = Textbook(
        density="exp(-c / 2) * w^a * (1 - w)^b * hyp1f1(a + b, a, c * w / 2) / (x * B(a, b))",
        mean="df2 * (df1 + c) / (df1 * (df2 - 2)), for df2 > 2",
        variance="2 * (df2 / df1)^2 * ((df1 + c)^2 + (df1 + 2 * c) * (df2 - 2)) / ((df2 - 2)^2 * "
        "(df2 - 4)), for df2 > 4",
        where="a = df1 / 2; b = df2 / 2; c = noncentrality; w = df1 * x / (df1 * x + df2)",
        scipy="stats.ncf(df1, df2, noncentrality)",
        r="rf(n, df1, df2, noncentrality)",
    )

    df1: Positive = parameter("The numerator's degrees of freedom.")
    df2: Positive = parameter("The denominator's degrees of freedom.")
    noncentrality: NonNegative = parameter("The sum of the numerator's squared means.")

    def _numerator_mean(self) -> float:
        return 1 + self.noncentrality / self.df1

    def support(self) -> Interval:
        return Interval(0.0, math.inf)

    def moments(self) -> Moments:
        (a, m), (df2,) = tame(self.df1, self.noncentrality), self.numbers("df2")
        mean = self._numerator_mean() * (df2 / np.maximum(df2 - 2, 0))
        top, bottom = (a + 2 * m) / (a + m) / (a + m), 2 / (df2 - 4)
        return Moments(mean, mean * np.sqrt(top + bottom + top * bottom) if df2 > 4 else math.inf)

    def density(self) -> Density:
        b, transform = tame(self.df2, 0.0)[0], LogTransform(self._numerator_mean())
        return noncentral_density(*tame(self.df1, self.noncentrality), b, transform)

    def estimate(self, rows: int) -> float:
        return SET_UP_TIME

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        df1, df2, noncentrality = self.numbers("df1", "df2", "noncentrality")
        shape = mixed_shapes(df1, noncentrality, source, rows, columns)
        central = F.of_arrays({"df1": 2 * shape, "df2": df2}, len(rows))
        return np.asarray(central.each(source, rows, columns) * (2 * shape / df1))
