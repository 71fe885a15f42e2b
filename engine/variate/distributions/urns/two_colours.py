"""What the two biased urns of two colours share."""

from collections.abc import Callable
from typing import ClassVar

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.discrete.hypergeometric import require_urn, urn_support
from variate.distributions.parameters import Counts, Positives, parameter
from variate.distributions.univariate import Discrete
from variate.numerics.arrays import Broadcast, Numbers

# Past these odds every value but one has a chance below 1e-260, so the draws are the same.
_WIDEST_ODDS = 1e300
# Sums over a lattice of a quarter of the sd, out to 12 sd or more, are exact to rounding.
_STRIDES = np.arange(-100.0, 101.0)


class BiasedUrn(Discrete):
    """An urn of successes and failures, of which one kind is favoured."""

    kind: ClassVar[str] = "urn"
    aliases = {"population_size": "population", "odds_ratio": "odds", "omega": "odds"}
    example = {"population": 1200, "successes": 500, "draws": 300, "odds": 2.5}

    population: Counts = parameter("The number of items.")
    successes: Counts = parameter("How many of the items count as a success.")
    draws: Counts = parameter("How many items are drawn.")
    odds: Positives = parameter("The weight of a success over that of a failure.")

    def urn(self) -> list[Numbers]:
        *counts, odds = self.numbers("population", "successes", "draws", "odds")
        return [*counts, np.clip(odds, 1 / _WIDEST_ODDS, _WIDEST_ODDS)]

    def check(self) -> None:
        require_urn(*self.urn()[:3])

    def support(self) -> Interval:
        return urn_support(*self.urn()[:3])

    def effective_support(self) -> Interval:
        return self.support()


def summed_moments(
    log_pmf: Callable[[Numbers], Numbers], centre: Broadcast, scale: Broadcast
) -> Moments:
    """From the log-pmf at offsets from a centre near the mode, and a rough sd."""
    offsets = np.multiply.outer(_STRIDES, np.maximum(np.floor(scale / 4), 1))
    logs = log_pmf(offsets)
    chances = np.exp(logs - logs.max(axis=0))
    chances /= chances.sum(axis=0)
    mean = (chances * offsets).sum(axis=0)
    return Moments(centre + mean, np.sqrt((chances * np.square(offsets - mean)).sum(axis=0)))
