"""Inversion of a finite table through a guide (Chen and Asau, 1974)."""

import numpy as np

from variate.methods.core.lanes import LaneSampler, squeezed_by
from variate.methods.core.sweep import IndexTable, Table, Uniform
from variate.numerics.arrays import Array, Floats
from variate.numerics.jit.compiler import inline, kernel
from variate.numerics.jit.intrinsics import small_int
from variate.refusal import Refusal

# With this many cells an entry, at most 1 uniform in 64 needs a search. The guide's size is capped
# to stay within the level-2 cache, unless the table itself is larger.
_CELLS_PER_ENTRY, _MOST_CELLS = 64, 2**16


@inline
def _add(total: float, lost: float, term: float) -> tuple[float, float]:
    """Kahan's compensated sum."""
    term -= lost
    grown = total + term
    return grown, (grown - total) - term


@kernel
def _accumulate(weights: Floats, cdf: Floats) -> None:
    """The upper half is summed from the top, so that both tails are as exact as floats allow."""
    total = lost = 0.0
    for i in range(weights.size):
        if weights[i] > 0.0:
            total, lost = _add(total, lost, weights[i])
        cdf[i] = total
    above = lost = 0.0
    for i in range(weights.size - 1, -1, -1):
        cdf[i] = cdf[i] / total if cdf[i] < 0.5 * total else 1.0 - above / total
        if i + 1 < weights.size:
            cdf[i] = min(cdf[i], cdf[i + 1])
        if weights[i] > 0.0:
            above, lost = _add(above, lost, weights[i])


@kernel
def _fill_guide(cdf: Floats, guide: Array) -> None:
    """Each cell names its first entry, as its complement where the cell holds several."""
    cell = 0
    for entry in range(cdf.size):
        position = cdf[entry] * guide.size
        last_cell = int(position)
        for covered in range(cell, last_cell):
            guide[covered] = entry
        cell = max(cell, last_cell)
        if cell == last_cell and cell < guide.size:
            guide[cell] = ~entry
            cell += 1


def cumulative(weights: Floats) -> Floats:
    """The CDF of non-negative weights with a positive, finite sum. It ends at exactly 1."""
    cdf = np.empty(len(weights))
    _accumulate(np.ascontiguousarray(weights), cdf)
    return cdf


def _look_up(
    u: Uniform, first: int, cells: float, cdf: Table, guide: IndexTable
) -> tuple[int, bool]:
    entry = guide[small_int(u * cells)]
    return first + entry, entry >= 0


@inline
def find_entry(u: float, cells: float, cdf: Table, guide: IndexTable) -> int:
    """The least i with u <= cdf[i]."""
    entry: int = guide[small_int(u * cells)]
    entry = max(entry, ~entry)
    while cdf[entry] < u:
        entry += 1
    return entry


@squeezed_by(_look_up)
def _search(u: Uniform, first: int, cells: float, cdf: Table, guide: IndexTable) -> int:
    return first + find_entry(u, cells, cdf, guide)


def guide_to(cdf: Floats) -> Array:
    # The kernels check no bounds, and rely on this. NaN fails it.
    if not cdf.min() >= 0 or cdf[-1] != 1:
        raise Refusal("the parameters are too extreme: the probabilities overflow or underflow")
    wanted = max(min(_CELLS_PER_ENTRY * len(cdf), _MOST_CELLS), len(cdf), 4096)
    guide = np.empty(1 << (wanted - 1).bit_length(), np.int32)
    _fill_guide(cdf, guide)
    return guide


def guide_table(weights: Floats, first: int = 0) -> LaneSampler:
    """Draws first + i with probability proportional to weights[i]: the least i with u <= F(i)."""
    cdf = cumulative(weights)
    guide = guide_to(cdf)
    return _search.bind(first, len(guide), cdf, guide, cost=2 if len(cdf) < 2**14 else 20)
