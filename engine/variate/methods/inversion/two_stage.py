"""Counts too large for one uniform to tell apart: one picks a block, and a second a count in it."""

import numpy as np

from variate.methods.core.sampler import AttemptSampler
from variate.numerics.arrays import Array, Flags, Floats

# A block is the counts that share their leading 26 bits. A pmf that falls as a power or an
# exponential is so flat across one that the CDF moves by under 1e-15.
_LEADING_BITS = 26


class TwoStage(AttemptSampler):
    """For positive counts up to `last`."""

    dtype = np.dtype(np.int64)
    uniforms, rejects = 2, False

    def __init__(self, inversion: AttemptSampler, last: int) -> None:
        self._inversion, self._last = inversion, last
        self.cost, self.nbytes = inversion.cost + 15, inversion.nbytes

    def attempt(self, uniforms: Floats) -> tuple[Array, Flags]:
        counts, accepted = self._inversion.attempt(uniforms[:1])
        loose = np.maximum(np.frexp(counts)[1] - _LEADING_BITS, 0).astype(np.int64)
        start = counts >> loose << loose
        size = np.minimum(1 << loose, self._last - start + 1)
        return start + (uniforms[1] * size).astype(np.int64), accepted
