"""Student's t distribution."""

import math
from typing import Any

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.method_spec import method
from variate.distributions.parameters import (
    NonNegatives,
    Parameterization,
    Positives,
    Reals,
    parameter,
    require,
)
from variate.distributions.preparation import inverse_of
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
from variate.methods.continuous.beta_inversion import LogOddsSearch
from variate.methods.core.density import AsinhTransform, Density
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.marsaglia_tsang import Hat, attempt_gamma
from variate.methods.core.sampler import AttemptSampler
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.arrays import Array, Floats, Ints, Numbers
from variate.numerics.elementary import LARGEST, clamp, cos_pi, expm1, log_ordinary, scaled_exp
from variate.numerics.jit.intrinsics import fma, sqrt
from variate.numerics.special import normal_quantile

_FEWEST_DF = 0.03
# From here on the distribution is the normal to every digit.
_MOST_DF = 1e30


class StudentT(ByQuantiles):
    """A bell curve with heavy tails: a normal whose spread is itself uncertain."""

    name = "student_t"
    other_names = ("t", "student", "students_t")
    parameterizations = (
        Parameterization("df", loc=0.0, scale=1.0),
        Parameterization("df", "quantiles"),
    )
    row_wise_cost = RowWiseCost(draw=15, invert=1000)
    example = {"df": 5}
    textbook = Textbook(
        density="(1 + z^2 / df)^(-(df + 1) / 2) / (scale * sqrt(df) * B(df / 2, 1 / 2))",
        mean="loc, for df > 1",
        variance="scale^2 * df / (df - 2), for df > 2",
        where="z = (x - loc) / scale",
        scipy="stats.t(df, loc, scale)",
        r="loc + scale * rt(n, df)",
    )

    df: Positives = parameter("The degrees of freedom. The fewer, the heavier the tails.")
    loc: Reals = parameter("The centre.", None)
    scale: NonNegatives = parameter("The spread, which is less than the sd.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        standard = inverse_of(self.with_solution({})).quantile(quantiles.levels)
        loc, scale = line(standard, quantiles.points)
        return {"loc": loc, "scale": scale}

    def check_range(self, dtype: np.dtype[Any]) -> None:
        df, scale = self.numbers("df", "scale")
        rule = f"be at least {_FEWEST_DF} for the values to fit float64 without 'truncated'"
        require((df >= _FEWEST_DF) | (scale == 0), "df", df, rule)
        super().check_range(dtype)

    def bounded_df(self) -> Numbers:
        """A constant has no use for its df, however extreme."""
        df, scale = self.numbers("df", "scale")
        return np.where(scale == 0, _MOST_DF, np.minimum(df, _MOST_DF))[()]

    def support(self) -> Interval:
        loc, scale = self.numbers("loc", "scale")
        return Interval(-math.inf, math.inf).or_point(scale == 0, loc)

    def moments(self) -> Moments:
        df, loc, scale = self.numbers("df", "loc", "scale")
        sd = np.where(df > 1, scale * np.sqrt(df / np.maximum(df - 2, 0)), np.nan)
        mean = np.where((df > 1) | (scale == 0), loc, np.nan)
        return Moments(mean[()], np.where(scale == 0, 0.0, sd)[()])

    def effective_support(self) -> Interval:
        # The polar method's radius, where its uniform is exp(-21).
        (loc, scale), df = self.numbers("loc", "scale"), self.bounded_df()
        grown = portable.expm1(21 / df)
        radius = scale * (np.sqrt(df * grown) * np.sqrt(grown + 2))
        return Interval(loc - radius, loc + radius)

    def _transform(self) -> AsinhTransform:
        loc, scale = self.numbers("loc", "scale")
        return AsinhTransform(loc, scale, np.sqrt(self.bounded_df()))

    def density(self) -> Density:
        df = self.bounded_df()
        width = 1 / math.sqrt(max(df, 1.0))
        return Density(lambda y: -df * _log_cosh(y), self._transform(), scale=width)

    def inversion(self) -> AttemptSampler:
        if not self.width:
            return super().inversion()
        # The coordinate is half the log-odds of a symmetric beta variate.
        shape = self.bounded_df() / 2
        return LogOddsSearch(shape, shape, self._transform(), rate=0.5)

    def auto(self) -> str:
        return "inversion" if self.suits_table(self.bounded_df() / 2) else "polar"

    @method("polar")
    def polar(self) -> LaneSampler:
        """Bailey's polar method (1994), with the angle drawn directly, so nothing is rejected."""
        df = self.bounded_df()
        return _polar.bind(*self.numbers("loc", "scale"), df, 1 / df, np.sqrt(df), cost=4)

    @method("characterization")
    def characterization(self) -> LaneSampler:
        """A normal variate over the root of a chi-square variate divided by its df."""
        shape = self.bounded_df() / 2
        hat = Hat.of(shape)
        return _quotient.bind(*self.numbers("loc", "scale"), *hat, hat.d / shape, cost=12)

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return self.polar().each(source, rows, columns)


def _log_cosh(y: Floats) -> Floats:
    size = np.abs(y)
    grown = portable.expm1(np.minimum(size, 300.0))
    near = portable.log1p(grown * grown / (2 * grown + 2))
    return np.asarray(near + np.maximum(size - 300.0, 0.0))


@lanes
def _polar(
    u: Uniform, v: Uniform, loc: float, scale: float, df: float, per_df: float, root_df: float
) -> float:
    # The radius is sqrt(df (u^(-2/df) - 1)), whose square may overflow when it does not.
    grown = min(expm1(-per_df * log_ordinary(u)), LARGEST)
    radius = sqrt(df * grown * (grown + 2.0)) if grown < 1e100 else root_df * grown
    return fma(scale, radius * cos_pi(v), loc)


@lanes
def _quotient(
    z: Uniform,
    u: Uniform,
    v: Uniform,
    w: Uniform,
    loc: float,
    scale: float,
    d: float,
    c: float,
    boost: float,
    ratio: float,
) -> tuple[float, bool]:
    cube, accepted = attempt_gamma(u, v, d, c)
    # The gamma variate may underflow where its root does not, so its boost stays a logarithm.
    t = scaled_exp(normal_quantile(z) / sqrt(ratio * cube), -0.5 * boost * log_ordinary(w))
    return fma(scale, clamp(t, -LARGEST, LARGEST), loc), accepted
