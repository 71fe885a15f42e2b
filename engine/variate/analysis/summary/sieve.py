"""One pass over a column: counts its values between cuts, and keeps those in a few ranges."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from variate.numerics.arrays import Array, Ints
from variate.numerics.jit.compiler import kernel
from variate.validation.number import INT64_MAX

# The searches of this many values are made side by side, so that none waits on its own loads.
_BLOCK = 256
# A guide of this many equal cells leaves a step or two of a search, unless the tails are heavy.
_CELLS = 4096


class _Search(NamedTuple):
    """A value's search starts at guide[its cell], and takes steps from `step` down to 1."""

    origin: float
    slope: float
    guide: Array
    step: int
    # Padded, so that no search runs off the end or needs a branch.
    cuts: Array

    @classmethod
    def among(cls, cuts: Array, padding: Any) -> "_Search":
        origin, end = (float(x) for x in (cuts[[0, -1]] if len(cuts) else (0, 0)))
        slope = _CELLS / (end - origin) if end > origin else 0.0
        if not 0 < slope < math.inf:
            origin, slope = 0.0, 1.0
        cells = np.clip((cuts - origin) * slope, 0.0, _CELLS - 1.0).astype(np.intp)
        crowds = np.bincount(cells, minlength=_CELLS)
        reach = 1 << int(crowds.max()).bit_length()
        padded = np.concatenate([cuts, np.full(reach, padding, cuts.dtype)])
        guide = (np.cumsum(crowds) - crowds).astype(np.uint32)
        return cls(origin, slope, guide, reach // 2, padded)


@kernel
def _sift(
    values: Array,
    search: tuple[float, float, Array, int, Array],
    counts: Ints,
    owners: Ints,
    cursors: Ints,
    ends: Ints,
    kept: Array,
) -> None:
    origin, slope, guide, first_step, cuts = search
    found = np.empty(_BLOCK, np.uint32)
    for start in range(0, values.size, _BLOCK):
        block = values[start : start + _BLOCK]
        for i in range(block.size):
            found[i] = np.int32(min(max((block[i] - origin) * slope, 0.0), _CELLS - 1.0))
        for i in range(block.size):
            found[i] = guide[found[i]]
        step = first_step
        while step:
            ahead, stride = cuts[step - 1 :], np.uint32(step)
            for i in range(block.size):
                found[i] += stride * np.uint32(ahead[found[i]] <= block[i])
            step >>= 1
        for i in range(block.size):
            counts[found[i]] += 1
            owner = owners[found[i]]
            if owner >= 0 and cursors[owner] < ends[owner]:
                kept[cursors[owner]] = block[i]
                cursors[owner] += 1


def after(x: Any) -> Any:
    """The next integer, or the next float."""
    return x + 1 if isinstance(x, int) else math.nextafter(x, math.inf)


def before(x: Any) -> Any:
    return -after(-x)


class Sieve:
    """`keep` lists disjoint ranges, both ends included, each with room for so many values."""

    def __init__(
        self, dtype: np.dtype[Any], cuts: Iterable[Any], keep: Sequence[tuple[Any, Any, int]] = ()
    ) -> None:
        ends: tuple[Any, Any] = (
            (-INT64_MAX - 1, INT64_MAX) if dtype.kind == "i" else (-np.inf, np.inf)
        )
        self._bottom, self._top = ends
        wanted = {*cuts, *(end for low, high, _ in keep for end in (low, after(high)))}
        self.cuts = np.array(sorted(x for x in wanted if self._bottom < x <= self._top), dtype)
        search = _Search.among(self.cuts, self._top)
        self._search = search[:]
        self._counts = np.zeros(len(search.cuts) + 1, np.int64)
        self._owners = np.full(len(self._counts), -1)
        for owner, (low, high, _) in enumerate(keep):
            first, last = np.searchsorted(search.cuts, np.array([low, high], dtype), "right")
            self._owners[first : last + 1] = owner
        self._bounds = np.cumsum([0, *(room for _, _, room in keep)])
        self._cursors = self._bounds[:-1].copy()
        self._kept = np.empty(self._bounds[-1], dtype)

    def feed(self, values: Array) -> None:
        ends = self._bounds[1:]
        _sift(values, self._search, self._counts, self._owners, self._cursors, ends, self._kept)

    def totals(self) -> Ints:
        """How many values lay below each of `cuts`, after a 0 and before the count of them all."""
        running = np.cumsum(self._counts)
        return np.concatenate([[0], running[: len(self.cuts)], running[-1:]])

    def below(self, cuts: Iterable[Any]) -> list[int]:
        """How many values lay below each of some cuts that were asked for."""
        totals = self.totals().tolist()
        known = dict(zip(self.cuts.tolist(), totals[1:], strict=False))
        return [0 if x <= self._bottom else totals[-1] if x > self._top else known[x] for x in cuts]

    def kept(self, owner: int) -> Array:
        """The first values that fell in a range."""
        return self._kept[self._bounds[owner] : self._cursors[owner]]
