"""Exact order statistics of values that can be read again but not held.

Each wanted rank is known to lie in a bracket. A pass either counts the values between cuts inside a
bracket, which narrows it, or keeps the bracket's values. If they all fit, its ranks are settled; if
not, those that did fit supply the next cuts. Cuts are quantiles of the values themselves, so the
number of passes does not depend on the distribution's shape or scale. This is the plan of Munro and
Paterson ("Selection and sorting with limited storage", 1980), with a sample in place of their
merging.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from variate.analysis.summary.sieve import Sieve, after, before
from variate.numerics.arrays import Array

# A search among this many cuts takes ten steps within the level-1 cache.
_MOST_CUTS = 1023
# With this many sampled values between two cuts, the parts come out nearly equal.
_SAMPLES_A_CUT = 8


@dataclass
class _Bracket:
    """The `size` values from `low` to `high`, of which the least has rank `first`."""

    low: Any
    high: Any
    first: int
    size: int
    ranks: list[int]
    cuts: list[Any] | None = None


def _cuts_from(sample: Array, count: int) -> list[Any]:
    """A value that is picked twice, and the first, get a part to themselves. So ties end a search,
    and every bracket shrinks."""
    ordered = np.sort(sample[: count * _SAMPLES_A_CUT])
    places = np.linspace(0, len(ordered) - 1, max(1, min(count, len(ordered)) - 1))
    picks, times = np.unique(ordered[places.astype(np.intp)], return_counts=True)
    times[0] = 2
    return [*picks.tolist(), *map(after, picks[times > 1].tolist())]


def expected_passes(n: int, ranks: int, room: int) -> int:
    """Each count and keep leaves a fraction of a bracket, until those of all ranks fit."""
    excess = n * min(1.0, 2 * ranks / _MOST_CUTS) / room
    return 2 if excess <= 1 else 2 + 2 * math.ceil(math.log(excess, 16))


class Selection:
    """Finds the values of these 0-based ranks among n, holding about `room` values at a time."""

    def __init__(self, n: int, ranks: Iterable[int], sample: Array, room: int) -> None:
        self.found: dict[int, Any] = {}
        self._dtype, self._room = sample.dtype, room
        limits = np.iinfo(np.int64) if sample.dtype.kind == "i" else np.finfo(np.float64)
        ends = np.array([limits.min, limits.max], sample.dtype).tolist()
        whole = _Bracket(ends[0], ends[1], 0, n, sorted(set(ranks)), _cuts_from(sample, _MOST_CUTS))
        self._open = [whole] if whole.ranks else []

    @property
    def done(self) -> bool:
        return not self._open

    def sieve(self, other_cuts: Iterable[Any] = ()) -> Sieve:
        """The next pass, to be fed every value and then given to `learn`."""
        cuts, keep = list(other_cuts), []
        fit = sum(bracket.size for bracket in self._open) <= self._room
        for bracket in self._open:
            if bracket.cuts:
                cuts += [bracket.low, *bracket.cuts, after(bracket.high)]
            else:
                room = bracket.size if fit else min(bracket.size, self._share())
                keep.append((bracket.low, bracket.high, room))
        return Sieve(self._dtype, cuts, keep)

    def learn(self, sieve: Sieve) -> None:
        counted = [bracket for bracket in self._open if bracket.cuts]
        kept = [bracket for bracket in self._open if not bracket.cuts]
        count = min(_MOST_CUTS, max(16, self._share() // _SAMPLES_A_CUT))
        self._open = []
        for owner, bracket in enumerate(kept):
            values = sieve.kept(owner)
            if len(values) == bracket.size:
                places = np.array(bracket.ranks) - bracket.first
                values.partition(places)
                self.found.update(zip(bracket.ranks, values[places].tolist(), strict=True))
            else:
                bracket.cuts = _cuts_from(values, count)
                self._open.append(bracket)
        cuts, totals = sieve.cuts.tolist(), sieve.totals()
        for bracket in counted:
            self._narrow(bracket, cuts, totals)

    def _share(self) -> int:
        return max(1, self._room // max(1, len(self._open)))

    def _narrow(self, bracket: _Bracket, cuts: list[Any], totals: Array) -> None:
        parts: dict[int, list[int]] = {}
        places = np.searchsorted(totals, bracket.ranks, "right") - 1
        for rank, part in zip(bracket.ranks, places.tolist(), strict=True):
            parts.setdefault(part, []).append(rank)
        for part, ranks in parts.items():
            low = cuts[part - 1] if part else bracket.low
            high = before(cuts[part]) if part < len(cuts) else bracket.high
            first, end = totals[part : part + 2].tolist()
            if low == high:
                self.found.update(dict.fromkeys(ranks, low))
            else:
                self._open.append(_Bracket(low, high, first, end - first, ranks))
