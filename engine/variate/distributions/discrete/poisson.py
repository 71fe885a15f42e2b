"""The Poisson law."""

import math

import numpy as np

from variate.distributions.discrete.counting import Counting
from variate.distributions.law import Interval, Moments
from variate.distributions.parameters import NonNegatives, parameter, require_countable
from variate.methods.cells import Cells


class Poisson(Counting):
    """The number of events in a period, when they happen independently at a constant rate."""

    name = "poisson"
    aliases = {"lambda": "mean", "lam": "mean", "rate": "mean"}
    example = {"mean": 4}

    mean: NonNegatives = parameter("The expected number of events.")

    def check(self) -> None:
        (mean,) = self.numbers("mean")
        require_countable(mean, "mean", mean)

    def support(self) -> Interval:
        return Interval(0, np.where(self.numbers("mean")[0] > 0, math.inf, 0)[()])

    def moments(self) -> Moments:
        (mean,) = self.numbers("mean")
        return Moments(mean, np.sqrt(mean))

    def cells(self) -> Cells:
        (mean,) = self.numbers("mean")
        mode = np.floor(mean)
        return Cells(mode.astype(np.int64), (mode,), (mean,), mode - mean, mean)
