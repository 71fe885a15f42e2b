"""The negative binomial distribution."""

import numpy as np

from variate.distributions.base import Interval
from variate.distributions.discrete.waiting import Wait, Waiting
from variate.distributions.parameters import (
    NonNegatives,
    Parameterization,
    Positives,
    SuccessRates,
    parameter,
    require_countable,
)
from variate.distributions.textbook import Textbook
from variate.numerics import portable
from variate.numerics.arrays import Numbers

# From here on the distribution is the Poisson to every digit.
_MOST_DISPERSION = 1e60


class NegativeBinomial(Waiting):
    """The failures before a number of successes. Also a count more spread out than the Poisson."""

    name = "negative_binomial"
    other_names = ("nbinom", "neg_binomial", "negbin")
    aliases = {"r": "successes", "n": "successes"}
    parameterizations = (Parameterization("successes", "p"), Parameterization("mean", "dispersion"))
    example = {"successes": 5, "p": 0.3}
    textbook = Textbook(
        density="choose(x + successes - 1, x) * p^successes * (1 - p)^x",
        mean="successes * (1 - p) / p",
        variance="successes * (1 - p) / p^2",
        scipy="stats.nbinom(successes, p)",
        r="rnbinom(n, successes, p)",
    )

    successes: Positives = parameter(
        "The successes to wait for, which need not be an integer.", None
    )
    p: SuccessRates = parameter("The probability of success in each trial.", None)
    mean: NonNegatives = parameter("The mean.", None)
    dispersion: Positives = parameter("The variance is mean + mean^2 / dispersion.", None)

    def check(self) -> None:
        name = "p" if self.mean is None else "mean"
        mean = self.moments().mean if self.mean is None else self.numbers("mean")[0]
        require_countable(mean, name, *self.numbers(name))

    def wait(self) -> Wait:
        if self.mean is None:
            successes, p = self.numbers("successes", "p")
            return Wait(successes, (1 - p) / p, 0)
        mean, dispersion = self.numbers("mean", "dispersion")
        successes = np.minimum(dispersion, _MOST_DISPERSION)
        return Wait(successes, mean / successes, 0)

    def effective_support(self) -> Interval:
        # Vanishing successes give a long but empty tail. Markov's bound sees that, or else the
        # chance of any failure does.
        (low, high), (successes, odds, _) = super().effective_support(), self.wait()
        high = np.fmin(high, 1e9 * successes * odds)
        return Interval(low, np.where(successes * portable.log1p(odds) <= 1e-9, 0.0, high)[()])

    def derived(self) -> dict[str, Numbers]:
        successes, odds, _ = self.wait()
        return {} if self.mean is None else {"successes": successes, "p": 1 / (1 + odds)}
