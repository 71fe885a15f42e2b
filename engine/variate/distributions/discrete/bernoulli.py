"""The Bernoulli distribution."""

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.parameters import Probabilities, parameter
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import CLOSED_FORM, Discrete
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.methods.inversion.from_pmf import Mass
from variate.numerics import portable


class Bernoulli(Discrete):
    """One yes-or-no trial: 1 with probability p, else 0."""

    name = "bernoulli"
    other_names = ("coin",)
    row_wise_cost = CLOSED_FORM
    example = {"p": 0.3}
    textbook = Textbook(
        density="p^x * (1 - p)^(1 - x)",
        mean="p",
        variance="p * (1 - p)",
        scipy="stats.bernoulli(p)",
        r="rbinom(n, 1, p)",
    )

    p: Probabilities = parameter("The probability of a 1.")

    def support(self) -> Interval:
        (p,) = self.numbers("p")
        return Interval(1 * (p == 1), 1 * (p > 0))

    def moments(self) -> Moments:
        (p,) = self.numbers("p")
        return Moments(p, np.sqrt(p * (1 - p)))

    def mass(self) -> Mass:
        mode = int(self.p > 0.5)
        no, yes = portable.log1p(-self.p), portable.log(self.p)
        return Mass(lambda step: np.asarray(np.where(mode + step > 0, yes, no)), mode, 0, 1, 1.0)

    def inversion(self) -> LaneSampler:
        return _invert.bind(1 - self.numbers("p")[0], cost=1)


@lanes
def _invert(u: Uniform, failure: float) -> int:
    return 1 if u > failure else 0
