"""The beta distribution."""

import math

from variate.distributions.base import Interval
from variate.distributions.continuous.beta_family import BetaFamily
from variate.distributions.parameters import (
    Parameterization,
    Positives,
    Reals,
    parameter,
    require_span,
)
from variate.distributions.quantile_search import SEARCH_TIME, gamma_shape, search
from variate.distributions.quantiles import ByQuantiles, Quantiles, TwoQuantiles, two_quantiles
from variate.distributions.textbook import Textbook
from variate.numerics import portable
from variate.numerics.arrays import Numbers


class Beta(BetaFamily, ByQuantiles):
    """A proportion or probability, or any quantity between two bounds."""

    name = "beta"
    aliases = {"a": "alpha", "b": "beta", "shape1": "alpha", "shape2": "beta"}
    parameterizations = (
        Parameterization("alpha", "beta", min=0.0, max=1.0),
        Parameterization("quantiles", min=0.0, max=1.0),
    )
    solve_time = SEARCH_TIME
    example = {"alpha": 2, "beta": 5}
    textbook = Textbook(
        density="z^(alpha - 1) * (1 - z)^(beta - 1) / B(alpha, beta) / (max - min)",
        mean="min + (max - min) * alpha / (alpha + beta)",
        variance="(max - min)^2 * alpha * beta / (alpha + beta)^2 / (alpha + beta + 1)",
        where="z = (x - min) / (max - min)",
        scipy="stats.beta(alpha, beta, min, max - min)",
        r="min + (max - min) * rbeta(n, alpha, beta)",
    )

    alpha: Positives = parameter("The shape that pulls the mass towards max.", None)
    beta: Positives = parameter("The shape that pulls the mass towards min.", None)
    min: Reals = parameter("The lower end.", 0.0)
    max: Reals = parameter("The upper end.", 1.0)
    quantiles: TwoQuantiles = two_quantiles()

    def solve(self, quantiles: Quantiles) -> dict[str, float]:
        def family(centre: float, spread: float) -> dict[str, float]:
            # The centre is about log(alpha / beta) + 1 / beta - 1 / alpha.
            shape = gamma_shape(spread)
            lean = centre * shape / (1 + shape)
            odds = portable.exp(centre - lean / math.sqrt(1 + lean * lean) / shape)
            return {"alpha": shape * (1 + odds), "beta": shape * (1 + 1 / odds)}

        self.check()
        points = quantiles.inside(self.min, self.max)
        return search(self, portable.log((points - self.min) / (self.max - points)), family)

    def check(self) -> None:
        require_span(*self.support())

    def support(self) -> Interval:
        return Interval(*self.numbers("min", "max"))

    def shapes(self) -> tuple[Numbers, Numbers]:
        alpha, beta = self.numbers("alpha", "beta")
        return alpha, beta
