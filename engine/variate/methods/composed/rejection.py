"""Truncation and order statistics by brute force, for a distribution that has no inversion."""

import numpy as np

from variate.generators.philox import ATTEMPTS, Philox
from variate.methods.core.sampler import Sampler
from variate.numerics.arrays import Array, Flags, Ints
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint

# A trial run, always from the same source, shows how often a draw lies in the window. With the
# fewest hits allowed, 1 in 256, a draw misses at every attempt with a chance far below 1e-30.
TRIALS, _FEWEST_HITS = 2**12, 16
_TRIAL_SOURCE = Philox(b"trial")
# Whole samples are drawn up to this many values at a time.
_BATCH = 2**15


class Rejection(Sampler):
    """Draws again, from a fresh source, until the value lies in [low, high]."""

    def __init__(self, part: Sampler, low: float, high: float) -> None:
        checkpoint(slow=True)
        self._part, self._low, self._high = part, low, high
        trial = np.empty(TRIALS, part.dtype)
        part.fill(_TRIAL_SOURCE, 0, trial)
        hits = np.count_nonzero(self._inside(trial))
        if hits < _FEWEST_HITS:
            raise Refusal(
                f"method 'rejection' needs 1 draw in {TRIALS // _FEWEST_HITS} to lie between "
                f"{show(low)} and {show(high)}, got {hits} in a trial of {TRIALS}: widen the "
                'bounds, or invert, for which a sum needs "method": "table"'
            )
        self.dtype, self.nbytes = part.dtype, part.nbytes
        self.cost = (part.cost + 30) * TRIALS / hits

    def _inside(self, values: Array) -> Flags:
        return (values >= self._low) & (values <= self._high)

    def at(self, source: Philox, rows: Ints, columns: Ints) -> Array:
        checkpoint(slow=True)
        out, waiting = np.empty(len(rows), self.dtype), np.arange(len(rows))
        for attempt in range(ATTEMPTS):
            checkpoint()
            values = self._part.at(source.child(str(attempt)), rows[waiting], columns[waiting])
            out[waiting] = values
            waiting = waiting[~self._inside(values)]
            if not waiting.size:
                return out
        raise RuntimeError("a draw was rejected at every attempt")


class Selected(Sampler):
    """The k-th smallest of `size` draws. Draw j of column c lies in column c size + j."""

    def __init__(self, part: Sampler, k: int, size: int) -> None:
        self._part, self._k, self._size = part, k, size
        self.dtype, self.nbytes, self.cost = part.dtype, part.nbytes, size * (part.cost + 15)

    def at(self, source: Philox, rows: Ints, columns: Ints) -> Array:
        out, size, rank = np.empty(len(rows), self.dtype), self._size, self._k - 1
        step = max(1, _BATCH // size)
        for first in range(0, len(rows), step):
            held = slice(first, first + step)
            elements = (columns[held, None] * size + np.arange(size)).ravel()
            values = self._part.at(source, np.repeat(rows[held], size), elements)
            # Adding 0 leaves one kind of zero, since a sort may give either.
            out[held] = np.partition(values.reshape(-1, size), rank, axis=1)[:, rank] + 0
        return out
