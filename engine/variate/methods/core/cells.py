"""Counting distributions as Poisson cells with fixed margins, which gives them one log-pmf.

A Poisson count is one cell. A binomial is two, successes and failures, conditioned on their sum. A
hypergeometric is the four cells of a two-by-two table. One step up in the count is a step up in the
first and fourth cell and down in the others, so all cells share one distance from their means.
That distance is known exactly, and nothing cancels however large the counts are.
"""

from dataclasses import dataclass

import numpy as np

from variate.numerics.arrays import Broadcast, Numbers
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.special import log_poisson

_DIRECTIONS = (1.0, -1.0, -1.0, 1.0)


@inline
def log_cell(step: float, count: float, mean: float, excess: float) -> float:
    """The log-pmf of one cell, `step` away from `count`, which is `excess` above `mean`."""
    return log_poisson(count + step, mean, excess + step) if count + step >= 0.0 else -np.inf


_log_cell = elementwise(log_cell)


@dataclass(frozen=True)
class Cells:
    """The cells at `centre`, a count within 1 of the mode. Any field may be an array."""

    centre: Numbers
    counts: tuple[Numbers, ...]
    means: tuple[Numbers, ...]
    # The centre less the first cell's mean.
    excess: Numbers
    variance: Numbers

    def log_pmf(self, offsets: Broadcast) -> Numbers:
        """At offsets from the centre, up to a constant."""
        total = 0.0
        for sign, count, mean in zip(_DIRECTIONS, self.counts, self.means, strict=False):
            total = total + _log_cell(sign * offsets, count, mean, sign * self.excess)
        return total

    def log_peak(self) -> Numbers:
        """`log_pmf` at the mode."""
        return np.maximum(np.maximum(self.log_pmf(-1.0), self.log_pmf(0.0)), self.log_pmf(1.0))
