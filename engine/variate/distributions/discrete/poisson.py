"""The Poisson distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.discrete.counting import Counting, bernstein_margin
from variate.distributions.method_spec import method
from variate.distributions.parameters import NonNegatives, parameter, require_countable
from variate.distributions.univariate import RowWiseCost
from variate.generators.philox import Philox
from variate.methods.core.cells import Cells
from variate.methods.core.lanes import LaneSampler
from variate.methods.discrete.poisson_hybrid import poisson_each, poisson_hybrid
from variate.numerics.arrays import Array, Ints


class Poisson(Counting):
    """The number of events in a period, when they happen independently at a constant rate."""

    name = "poisson"
    aliases = {"lambda": "mean", "lam": "mean", "rate": "mean"}
    row_wise_cost = RowWiseCost(draw=25, invert=500)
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

    def effective_support(self) -> Interval:
        largest = np.max(self.numbers("mean")[0])
        return Interval(0, largest + bernstein_margin(np.sqrt(largest)))

    def cells(self) -> Cells:
        (mean,) = self.numbers("mean")
        mode = np.floor(mean)
        return Cells(mode.astype(np.int64), (mode,), (mean,), mode - mean, mean)

    def auto(self) -> str:
        return "hybrid" if self.width else super().auto()

    @method("hybrid")
    def hybrid(self) -> LaneSampler:
        """Chop-down for a mean below 4 and the ratio of uniforms above, with no set-up at all."""
        return poisson_hybrid(*self.numbers("mean"))

    def each(self, source: Philox, rows: Ints, columns: Ints) -> Array:
        return poisson_each(source, self.numbers("mean")[0], rows, columns)
