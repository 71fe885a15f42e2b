"""Exact order statistics of values that can be read again but not held.

Each wanted rank is known to lie in a bracket. A pass either counts the values between cuts inside a
bracket, which narrows it, or keeps the bracket's values. If they all fit, its ranks are settled; if
not, those that did fit supply the next cuts. Cuts are quantiles of the values themselves, so the
number of passes does not depend on the distribution's shape or scale. This is the plan of Munro and
Paterson ("Selection and sorting with limited storage", 1980), with a sample in place of their
merging.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from variate.analysis.summary.search import MOST_CELLS, after, before
from variate.analysis.summary.sieve import Sieve
from variate.numerics.arrays import Array
from variate.validation.number import INT64_MAX

# A search among this many cuts takes ten steps within the level-1 cache.
_MOST_CUTS = 1023
# With this many sampled values between two cuts, the parts come out nearly equal.
_SAMPLES_A_CUT = 8


@dataclass(slots=True)
class _Bracket:
    """The `size` values from `low` to `high`, of which the least has rank `first`."""

    low: Any
    high: Any
    first: int
    size: int
    ranks: list[int]
    cuts: Array | None = None


def _cuts_from(sample: Array, count: int) -> Array:
    """A value that is picked twice, and the first, get a part to themselves. So ties end a search,
    and every bracket shrinks."""
    ordered = np.sort(sample[: count * _SAMPLES_A_CUT])
    places = np.linspace(0, len(ordered) - 1, max(1, min(count, len(ordered)) - 1))
    picks = ordered[places.astype(np.intp)]
    alone = np.append(picks[0], picks[1:][picks[1:] == picks[:-1]])
    if picks.dtype.kind == "i":
        return np.concatenate([picks, alone[alone < INT64_MAX] + 1])
    return np.concatenate([picks, np.nextafter(alone, np.inf)])


def expected_passes(n: int, ranks: Sequence[int], sample: int, room: int) -> int:
    """Each count and keep leaves a fraction of a bracket, until those of all ranks fit."""
    cuts = min(_MOST_CUTS, sample)
    brackets = len({rank * cuts // n for rank in ranks})
    # A rank tends to fall in a wide bracket, the more so the fewer values lie between two cuts.
    widening = 1.5 + 0.5 / min(_SAMPLES_A_CUT, sample / cuts)
    excess = n * min(1.0, widening * brackets / cuts) / room
    return 2 if excess <= 1 else 2 + 2 * math.ceil(math.log(excess, 16))


class Selection:
    """Finds the values of these 0-based ranks among n, holding about `room` values at a time."""

    def __init__(self, n: int, ranks: Iterable[int], sample: Array, room: int) -> None:
        self.found: dict[int, Any] = {}
        self._dtype, self._room = sample.dtype, room
        # Short chunks mean many columns, whose guides must all fit in memory.
        self._cells = min(MOST_CELLS, max(256, len(sample)))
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
            if bracket.cuts is not None:
                cuts += [bracket.low, *bracket.cuts.tolist(), after(bracket.high)]
            else:
                room = bracket.size if fit else min(bracket.size, self._share())
                keep.append((bracket.low, bracket.high, room))
        return Sieve(self._dtype, cuts, keep, self._cells)

    def learn(self, sieve: Sieve) -> None:
        counted = [bracket for bracket in self._open if bracket.cuts is not None]
        kept = [bracket for bracket in self._open if bracket.cuts is None]
        count = min(_MOST_CUTS, max(16, self._share() // _SAMPLES_A_CUT))
        self._open = []
        for owner, bracket in enumerate(kept):
            values = sieve.kept(owner)
            if len(values) == bracket.size:
                values.sort()
                for rank in bracket.ranks:
                    self.found[rank] = values.item(rank - bracket.first)
            else:
                bracket.cuts = _cuts_from(values, count)
                self._open.append(bracket)
        totals = sieve.totals()
        for bracket in counted:
            self._narrow(bracket, sieve.cuts, totals)

    def _share(self) -> int:
        return max(1, self._room // max(1, len(self._open)))

    def _narrow(self, bracket: _Bracket, cuts: Array, totals: Array) -> None:
        parts: dict[int, list[int]] = {}
        places = np.searchsorted(totals, bracket.ranks, "right") - 1
        for rank, part in zip(bracket.ranks, places.tolist(), strict=True):
            parts.setdefault(part, []).append(rank)
        for part, ranks in parts.items():
            low = cuts.item(part - 1) if part else bracket.low
            high = before(cuts.item(part)) if part < len(cuts) else bracket.high
            first, end = totals[part : part + 2].tolist()
            if low == high:
                self.found.update(dict.fromkeys(ranks, low))
            else:
                self._open.append(_Bracket(low, high, first, end - first, ranks))
