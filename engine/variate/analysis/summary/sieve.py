"""One pass over a column: counts its values between cuts, and keeps those in a few ranges."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from variate.analysis.summary.search import (
    BLOCK,
    MOST_CELLS,
    Fields,
    Search,
    after,
    ends_of,
    locate,
)
from variate.numerics.arrays import Array, Ints
from variate.numerics.jit.compiler import kernel


@kernel
def _sift(
    values: Array,
    search: Fields,
    counts: Ints,
    owners: Array,
    cursors: Ints,
    ends: Ints,
    kept: Array,
    extremes: Array,
) -> None:
    found = np.empty(BLOCK, np.uint32)
    least, most = extremes[0], extremes[1]
    for start in range(0, values.size, BLOCK):
        block = values[start : start + BLOCK]
        locate(block, search, found)
        for i in range(block.size):
            x, part = block[i], found[i]
            least, most = x if x < least else least, x if x > most else most
            counts[part] += 1
            owner = owners[part]
            if owner >= 0 and cursors[owner] < ends[owner]:
                kept[cursors[owner]] = x
                cursors[owner] += 1
    extremes[0], extremes[1] = least, most


class Sieve:
    """`keep` lists disjoint ranges, both ends included, each with room for so many values."""

    def __init__(
        self,
        dtype: np.dtype[Any],
        cuts: Iterable[Any],
        keep: Sequence[tuple[Any, Any, int]] = (),
        cells: int = MOST_CELLS,
    ) -> None:
        bottom, top = self._bottom, self._top = ends_of(dtype)
        wanted = [*cuts, *(end for low, high, _ in keep for end in (low, after(high)))]
        if dtype.kind == "i":
            wanted = [x for x in wanted if bottom < x <= top]
        ordered = np.sort(np.array([bottom, *wanted], dtype))
        self.cuts = ordered[1:][ordered[1:] > ordered[:-1]]
        search = Search.among(self.cuts, cells)
        self._search = search[:]
        self._counts = np.zeros(len(search.cuts) + 1, np.int64)
        self._owners = np.full(len(self._counts), -1, np.int32)
        ranges = np.array([(low, high) for low, high, _ in keep], dtype)
        for owner, (first, last) in enumerate(search.cuts.searchsorted(ranges, "right").tolist()):
            self._owners[first : last + 1] = owner
        bounds = np.cumsum([0, *(room for _, _, room in keep)])
        self._starts, self._cursors, self._ends = bounds[:-1], bounds[:-1].copy(), bounds[1:]
        self._kept = np.empty(bounds[-1], dtype)
        # The least and the greatest value so far.
        self.extremes = np.array([top, bottom], dtype)

    def feed(self, values: Array) -> None:
        keeping = self._owners, self._cursors, self._ends, self._kept
        _sift(values, self._search, self._counts, *keeping, self.extremes)

    def totals(self) -> Ints:
        """How many values lay below each of `cuts`, after a 0 and before the count of them all."""
        running = self._counts.cumsum()
        return np.concatenate([[0], running[: len(self.cuts)], running[-1:]])

    def below(self, cuts: Iterable[Any]) -> list[int]:
        """How many values lay below each of some cuts that were asked for."""
        totals = self.totals().tolist()
        known = dict(zip(self.cuts.tolist(), totals[1:], strict=False))
        return [0 if x <= self._bottom else totals[-1] if x > self._top else known[x] for x in cuts]

    def kept(self, owner: int) -> Array:
        """The first values that fell in a range."""
        return self._kept[self._starts[owner] : self._cursors[owner]]
