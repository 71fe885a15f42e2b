"""A distribution known only through a large sample of it."""

import math

import numpy as np

from variate.generators.philox import Philox
from variate.methods.cdf.atoms import Atoms
from variate.methods.cdf.base import Cdf, End
from variate.methods.core.look_up import any_of
from variate.methods.core.sampler import AttemptSampler, Sampler
from variate.numerics import portable
from variate.numerics.arrays import Array, Ints
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint

# Always the same source, so that a table depends on its distribution alone.
_SOURCE = Philox(b"table")
# With fewer of the sample in a window, the window's probability is off by over 10%.
FEWEST_IN_WINDOW = 100
# Nanoseconds of drawing between two checkpoints.
_STEP_TIME = 2e7


def sorted_sample(sampler: Sampler, rows: int) -> Array:
    checkpoint(slow=True)
    values = np.empty(rows, sampler.dtype)
    step = max(sampler.least_rows, int(_STEP_TIME / sampler.cost))
    for start in range(0, rows, step):
        checkpoint()
        sampler.fill(_SOURCE, start, values[start : start + step])
    # Adding 0 leaves one kind of zero, since a sort may put either first.
    values += 0
    values.sort()
    return values


def _groups(size: int) -> Ints:
    """Where groups of neighbours start and end. A group r from the nearer end has sqrt(r) / 4
    members, so its middle one stands for it to an eighth of the sample's own error."""
    lower = np.arange(8 * math.isqrt(size // 2) + 1) ** 2 // 64
    return np.unique(np.concatenate([lower, size - lower]))


class Sampled(Atoms):
    """A sorted sample, with the ends of the true support.

    Its CDF has a step for each group, since a mixture could not be inverted quickly through a
    million steps.
    """

    def __init__(self, sample: Array, low: End, high: End) -> None:
        edges = _groups(len(sample))
        values, firsts = np.unique(sample[(edges[:-1] + edges[1:]) // 2], return_index=True)
        counts = np.diff(edges[firsts], append=len(sample))
        super().__init__(values, np.asarray(portable.log(counts.astype(np.float64))))
        self._sample, self.low, self.high = sample, low, high

    def own_inverse(self) -> AttemptSampler:
        return any_of(self._sample)

    def cut(self, low: End, high: End) -> Cdf:
        kept = self._sample[(self._sample >= low) & (self._sample <= high)]
        if len(kept) < FEWEST_IN_WINDOW:
            raise Refusal(
                f"the window from {show(low)} to {show(high)} holds {len(kept)} of the table's "
                f"values, and needs {FEWEST_IN_WINDOW}: widen it, or give method 'table' more "
                'rows, as in {"name": "table", "rows": 16777216}'
            )
        return Sampled(kept, low, high)
