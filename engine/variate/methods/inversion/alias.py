"""Walker's alias method (1977): one uniform and one comparison a draw, for any finite table.

Entries are paired as IMSL pairs them, so that its examples are reproduced.
"""

import math

import numpy as np

from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import IndexTable, Table, Uniform
from variate.numerics.arrays import Array, Floats
from variate.numerics.jit.compiler import kernel
from variate.numerics.jit.intrinsics import small_int


@kernel
def _pair(cutoffs: Floats, aliases: Array) -> None:
    """Fill the first column that is short of 1 from the first that is not, until none is left."""
    size = cutoffs.size
    scanned = large = 0
    drained = -1
    for _ in range(size):
        while large < size and cutoffs[large] < 1.0:
            large += 1
        while scanned < size and cutoffs[scanned] >= 1.0:
            scanned += 1
        small = drained if drained >= 0 else scanned
        if small == size or large == size:
            return
        if small == scanned:
            scanned += 1
        aliases[small] = large
        cutoffs[large] -= 1.0 - cutoffs[small]
        # A column that has fallen short behind the scan is now the first short one.
        drained = large if cutoffs[large] < 1.0 and large < scanned else -1


@lanes
def _pick(u: Uniform, first: int, size: float, cutoffs: Table, aliases: IndexTable) -> int:
    column = small_int(u * size)
    other: int = aliases[column]
    return first + (column if u * size - column <= cutoffs[column] else other)


def alias_table(weights: Floats, first: int = 0) -> LaneSampler:
    """Draws first + i with probability proportional to weights[i], which are not all zero."""
    scaled = np.ldexp(weights, -math.frexp(weights.max())[1])
    cutoffs = scaled * len(scaled) / math.fsum(scaled.tolist())
    # A column that rounding leaves unpaired is its own alias.
    aliases = np.arange(len(scaled), dtype=np.int32)
    _pair(cutoffs, aliases)
    cutoffs[weights == 0] = -1.0
    return _pick.bind(first, len(scaled), cutoffs, aliases, cost=2 if len(scaled) < 2**16 else 8)
