"""The uniform fractional part copula."""

import math
from typing import Self

import numpy as np

from variate.distributions.continuous.beta import Beta
from variate.distributions.copulas.base import Copula, RankCorrelation
from variate.distributions.parameters import Parameterization, parameter
from variate.distributions.preparation import inverse_of
from variate.methods.composed.records import Coupling
from variate.numerics.arrays import Floats
from variate.refusal import Refusal

# Just above the least rank correlation that any shift gives. Below it the pair is mirrored.
LEAST_UNMIRRORED = -0.2122


class Ufp(Copula):
    """The second uniform is the fractional part of the first plus a Beta(2, b) shift.

    Pairs wrap round, so it models joint extremes badly, and spearman 0 is not independence.
    """

    name = "ufp"
    aliases = {**Copula.aliases, "rho": "spearman"}
    parameterizations = (Parameterization("spearman"),)

    spearman: RankCorrelation = parameter("Spearman's rank correlation.", None)

    def sized(self, size: int) -> Self:
        if size != 2:
            raise Refusal(f"the ufp copula takes 2 columns, got {size}: use 'gaussian'")
        return self

    def coupling(self, size: int) -> Coupling:
        mirrored = self.spearman < LEAST_UNMIRRORED
        rho = -self.spearman if mirrored else self.spearman
        # The root of rho = (b - 1)(b - 6) / ((b + 2)(b + 3)). At rho = 1 there is no shift.
        top = 7 + 5 * rho + math.sqrt(rho * rho + 118 * rho + 25)
        shift = inverse_of(Beta(alpha=2, beta=top / max(2 - 2 * rho, 1e-300), max=float(rho < 1)))

        def couple(u: Floats) -> Floats:
            second = u[0] + shift.quantile(u[1])
            second -= second >= 1
            return np.array([u[0], 1 - second if mirrored else second])

        return Coupling(couple, 0, 10.0, shift.nbytes)
