"""A distribution known only through a large sample of it."""

import numpy as np

from variate.generators.philox import Philox
from variate.methods.cdf.atoms import Atoms
from variate.methods.cdf.base import Cdf, End
from variate.methods.core.sampler import Sampler
from variate.numerics import portable
from variate.numerics.arrays import Array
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


class Sampled(Atoms):
    """The values of a sorted sample. Its ends are those of the true support."""

    def __init__(self, sample: Array, low: End, high: End) -> None:
        values, counts = np.unique(sample, return_counts=True)
        super().__init__(values, np.asarray(portable.log(counts.astype(np.float64))))
        self._sample, self.low, self.high = sample, low, high

    def cut(self, low: End, high: End) -> Cdf:
        kept = self._sample[(self._sample >= low) & (self._sample <= high)]
        if len(kept) < FEWEST_IN_WINDOW:
            raise Refusal(
                f"the window from {show(low)} to {show(high)} holds {len(kept)} of the table's "
                f"values, and needs {FEWEST_IN_WINDOW}: widen it, or give method 'table' more rows, "
                'as in {"name": "table", "rows": 16777216}'
            )
        return Sampled(kept, low, high)
