"""The Poisson distribution."""

import math

import numpy as np

from variate.distributions.base import Interval, Moments
from variate.distributions.discrete.counting import SEARCH_BY_ROW, Counting, bernstein_margin
from variate.distributions.method_spec import method
from variate.distributions.parameters import NonNegatives, parameter, require_countable
from variate.distributions.textbook import Textbook
from variate.distributions.univariate import RowWiseCost
from variate.generators.source import Source
from variate.methods.core.cells import Cells
from variate.methods.core.lanes import LaneSampler
from variate.methods.discrete.poisson_by_row import LARGE_MEAN, invert_by_row
from variate.methods.discrete.poisson_hybrid import poisson_hybrid
from variate.numerics.arrays import Array, Floats, Ints


class Poisson(Counting):
    """The number of events in a period, when they happen independently at a constant rate."""

    name = "poisson"
    aliases = {"lambda": "mean", "lam": "mean", "rate": "mean"}
    row_wise_cost = RowWiseCost(draw=15, invert=SEARCH_BY_ROW)
    example = {"mean": 4}
    textbook = Textbook(
        density="mean^x * exp(-mean) / factorial(x)",
        mean="mean",
        variance="mean",
        scipy="stats.poisson(mean)",
        r="rpois(n, mean)",
    )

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

    def each(self, source: Source, rows: Ints, columns: Ints) -> Array:
        counts, large, means = self._invert_small(source.uniforms(rows, columns)[0])
        if large.size:
            counts[large] = poisson_hybrid(means).each(source, rows[large], columns[large])
        return counts

    def quantile_each(self, u: Floats) -> Array:
        counts, large, means = self._invert_small(u)
        if (rest := u[large]).size:
            counts[large] = self.of_arrays({"mean": means}, len(large)).inversion().quantile(rest)
        return counts

    def _invert_small(self, u: Floats) -> tuple[Ints, Ints, Floats]:
        """The counts, and the positions and means of those that are still to be drawn."""
        means, counts = np.ascontiguousarray(self.mean, np.float64), np.empty(len(u), np.int64)
        invert_by_row(np.ascontiguousarray(u), means, counts)
        large = np.flatnonzero(means >= LARGE_MEAN)
        return counts, large, means[large]
