"""Finds which of some sorted cuts each value lies between, several times faster than bisection."""

import math
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from variate.numerics.arrays import Array
from variate.numerics.jit.compiler import inline
from variate.validation.number import INT64_MAX

# The searches of this many values are made side by side, so that none waits on its own loads.
BLOCK = 256
# A guide of this many equal cells leaves a step or two of a search, unless the tails are heavy.
MOST_CELLS = 4096

# A `Search` as a plain tuple, which a kernel takes with less ado.
Fields: TypeAlias = tuple[float, float, Array, int, Array]


def after(x: Any) -> Any:
    """The next integer, or the next float."""
    return x + 1 if isinstance(x, int) else math.nextafter(x, math.inf)


def before(x: Any) -> Any:
    return -after(-x)


def ends_of(dtype: np.dtype[Any]) -> tuple[Any, Any]:
    """No value of this type lies outside these two."""
    return (-INT64_MAX - 1, INT64_MAX) if dtype.kind == "i" else (-math.inf, math.inf)


class Search(NamedTuple):
    """A value's search starts at guide[its cell], and takes steps from `step` down to 1."""

    origin: float
    slope: float
    guide: Array
    step: int
    # Padded, so that no search runs off the end or needs a branch.
    cuts: Array

    @classmethod
    def among(cls, cuts: Array, cells: int = MOST_CELLS) -> "Search":
        # The outermost cuts may be the very ends of the type, and would leave the rest one cell.
        inner = cuts[1:-1] if len(cuts) > 3 else cuts
        origin, end = (float(inner[0]), float(inner[-1])) if len(cuts) else (0.0, 0.0)
        slope = cells / (end - origin) if end > origin else 0.0
        if not 0 < slope < math.inf:
            origin, slope = 0.0, 1.0
        with np.errstate(over="ignore"):
            homes = ((cuts - origin) * slope).clip(0.0, cells - 1.0).astype(np.intp)
        crowds = np.bincount(homes, minlength=cells)
        reach = 1 << int(crowds.max()).bit_length()
        padded = np.concatenate([cuts, np.full(reach, ends_of(cuts.dtype)[1], cuts.dtype)])
        guide = (crowds.cumsum() - crowds).astype(np.uint32)
        return cls(origin, slope, guide, reach // 2, padded)


@inline
def locate(block: Array, search: Fields, found: Array) -> None:
    """Writes how many cuts are at most each value. The greatest integer counts padding too."""
    origin, slope, guide, step, cuts = search
    last = guide.size - 1.0
    for i in range(block.size):
        found[i] = np.int32(min(max((block[i] - origin) * slope, 0.0), last))
    for i in range(block.size):
        found[i] = guide[found[i]]
    while step:
        ahead, stride = cuts[step - 1 :], np.uint32(step)
        for i in range(block.size):
            found[i] += stride * np.uint32(ahead[found[i]] <= block[i])
        step >>= 1
