"""Truncation and order statistics by brute force, for a distribution that has no inversion."""

import numpy as np

from variate.generators.philox import Philox
from variate.generators.source import ATTEMPTS, Source
from variate.methods.core.sampler import Sampler
from variate.numerics.arrays import Array, Flags, Ints
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint

# A trial run, always from the same source, shows how often a draw lies in the window. With the
# fewest hits allowed, 1 in 256, a draw misses at every attempt with a chance far below 1e-30.
TRIALS, _FEWEST_HITS = 2**12, 16
_TRIAL_SOURCE = Philox(b"trial")
# A rarer window gets a longer trial, of up to this many draws and nanoseconds.
_MOST_TRIALS, _LONGEST_TRIAL = 2**20, 5e8
# The bits of a row that then number the attempts: enough for 128 hits in the rarest window.
_ATTEMPT_BITS = 23
# Whole samples, and the attempts at rare windows, are drawn up to this many values at a time.
_BATCH = 2**15


def rejection(part: Sampler, low: float, high: float) -> Sampler:
    """The draws of `part` that lie in [low, high]."""
    checkpoint(slow=True)
    trials = hits = 0
    while hits < _FEWEST_HITS:
        checkpoint()
        if trials and (trials >= _MOST_TRIALS or 2 * trials * part.cost > _LONGEST_TRIAL):
            raise Refusal(
                f"method 'rejection' needs 1 draw in {trials // _FEWEST_HITS:,} to lie between "
                f"{show(low)} and {show(high)}, got {hits} in a trial of {trials:,}: widen the "
                'bounds, or invert, for which a sum needs "method": "table"'
            )
        trial = np.empty(trials or TRIALS, part.dtype)
        part.fill(_TRIAL_SOURCE, trials, trial)
        hits += int(np.count_nonzero((trial >= low) & (trial <= high)))
        trials += len(trial)
    return (_Rejection if trials == TRIALS else _RareRejection)(part, low, high, trials / hits)


class _Rejection(Sampler):
    """Draws again, from a fresh source, until the value lies in [low, high]."""

    def __init__(self, part: Sampler, low: float, high: float, attempts: float) -> None:
        """`attempts` is about how many a draw takes."""
        self._part, self._low, self._high, self._attempts = part, low, high, attempts
        self.dtype, self.nbytes, self.cost = part.dtype, part.nbytes, (part.cost + 30) * attempts

    def _inside(self, values: Array) -> Flags:
        return (values >= self._low) & (values <= self._high)

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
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


class _RareRejection(_Rejection):
    """Makes many attempts of a draw in one call, each in a row of its own, and takes the first hit.

    The bits of the draw's row that the attempts displace choose the source.
    """

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        checkpoint(slow=True)
        out = np.empty(len(rows), self.dtype)
        upper, lower = np.divmod(rows, 2 ** (63 - _ATTEMPT_BITS))
        order = np.argsort(upper, kind="stable")
        for group in np.split(order, np.flatnonzero(np.diff(upper[order])) + 1):
            for first in range(0, len(group), _BATCH // 32):
                some = group[first : first + _BATCH // 32]
                own = source.child(f"rows {upper[some[0]]}")
                out[some] = self._first_hits(own, lower[some] << _ATTEMPT_BITS, columns[some])
        return out

    def _first_hits(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out, waiting, made = np.empty(len(rows), self.dtype), np.arange(len(rows)), 0
        while waiting.size:
            checkpoint()
            count = min(_BATCH // len(waiting), int(self._attempts), 2**_ATTEMPT_BITS - made)
            if not count:
                raise RuntimeError("a draw was rejected at every attempt")
            attempts = (rows[waiting, None] + np.arange(made, made + count)).ravel()
            values = self._part.at(source, attempts, columns[waiting].repeat(count)).reshape(
                -1, count
            )
            inside = self._inside(values)
            out[waiting] = values[np.arange(len(waiting)), inside.argmax(axis=1)]
            waiting, made = waiting[~inside.any(axis=1)], made + count
        return out


class Selected(Sampler):
    """The k-th smallest of `size` draws. Draw j of column c lies in column c size + j."""

    def __init__(self, part: Sampler, k: int, size: int) -> None:
        self._part, self._k, self._size = part, k, size
        self.dtype, self.nbytes, self.cost = part.dtype, part.nbytes, size * (part.cost + 15)

    def at(self, source: Source, rows: Ints, columns: Ints) -> Array:
        out, size, rank = np.empty(len(rows), self.dtype), self._size, self._k - 1
        step = max(1, _BATCH // size)
        for first in range(0, len(rows), step):
            held = slice(first, first + step)
            elements = (columns[held, None] * size + np.arange(size)).ravel()
            values = self._part.at(source, np.repeat(rows[held], size), elements)
            # Adding 0 leaves one kind of zero, since a sort may give either.
            out[held] = np.partition(values.reshape(-1, size), rank, axis=1)[:, rank] + 0
        return out
