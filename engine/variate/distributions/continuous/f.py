"""Snedecor's F distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.method_spec import method
from variate.distributions.parameters import Parameterization, Positives, parameter
from variate.distributions.quantile_search import SEARCH_TIME, gamma_shape, search
from variate.distributions.quantiles import ByQuantiles, Quantiles, TwoQuantiles, two_quantiles
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.continuous.beta_inversion import LogOddsSearch
from variate.methods.continuous.gamma_ratio import ratio_of_gammas
from variate.methods.core.density import Density, LogTransform
from variate.methods.core.lanes import LaneSampler
from variate.methods.core.log_odds import log_odds_density, tame_shapes
from variate.methods.core.sampler import AttemptSampler
from variate.numerics import portable
from variate.numerics.arrays import Array, Ints, Numbers

# From here on a chi-square over its df is 1 to every digit.
_MOST_DF = 1e40


class F(ByQuantiles):
    """The ratio of two independent variance estimates."""

    name = "f"
    other_names = ("fisher_snedecor", "snedecor")
    aliases = {"dfn": "df1", "dfnum": "df1", "d1": "df1", "dfd": "df2", "dfden": "df2", "d2": "df2"}
    parameterizations = (Parameterization("df1", "df2"), Parameterization("quantiles"))
    solve_time = SEARCH_TIME
    row_wise_cost = RowWiseCost(draw=60, invert=1000)
    example = {"df1": 5, "df2": 20}
    textbook = Textbook(
        density="w^(df1 / 2) * (1 - w)^(df2 / 2) / (x * B(df1 / 2, df2 / 2))",
        mean="df2 / (df2 - 2), for df2 > 2",
        variance="2 * df2^2 * (df1 + df2 - 2) / (df1 * (df2 - 2)^2 * (df2 - 4)), for df2 > 4",
        where="w = df1 * x / (df1 * x + df2)",
        scipy="stats.f(df1, df2)",
        r="rf(n, df1, df2)",
    )

    df1: Positives = parameter("The numerator's degrees of freedom.", None)
    df2: Positives = parameter("The denominator's degrees of freedom.", None)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        def family(centre: float, spread: float) -> dict[str, float]:
            # The distribution cannot move far from 1, so the centre only shares the spread out.
            df, odds = 2 * gamma_shape(spread), portable.exp(centre / spread)
            return {"df1": df * (1 + odds), "df2": df * (1 + 1 / odds)}

        return search(self, quantiles.logs(), family)

    def _shapes(self) -> tuple[Numbers, Numbers]:
        first, second = tame_shapes(
            *(np.minimum(df, _MOST_DF) for df in self.numbers("df1", "df2"))
        )
        return first / 2, second / 2

    def support(self) -> Interval:
        return Interval(0.0, math.inf)

    def moments(self) -> Moments:
        df1, df2 = self.numbers("df1", "df2")
        mean = df2 / np.maximum(df2 - 2, 0)
        spread = np.sqrt(2 / np.maximum(df2 - 4, 0) + 2 * ((df2 - 2) / (df2 - 4)) / df1)
        return Moments(mean, np.where(df2 > 4, mean * spread, math.inf)[()])

    def effective_support(self) -> Interval:
        # Markov's bound on the numerator, and P(denominator < x) <= (e x)^shape, each at 5e-10.
        return Interval(0.0, 2e9 * portable.exp(1 + 21.5 / self._shapes()[1]))

    def density(self) -> Density:
        return log_odds_density(*self._shapes(), LogTransform())

    def inversion(self) -> AttemptSampler:
        return LogOddsSearch(*self._shapes(), LogTransform()) if self.width else super().inversion()

    def auto(self) -> str:
        return "inversion" if self.suits_table(*self._shapes()) else "characterization"

    @method("characterization")
    def characterization(self) -> LaneSampler:
        """The ratio of two gamma variates, each over its mean."""
        return ratio_of_gammas(*self._shapes())

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        return self.characterization().each(source, rows, columns)
