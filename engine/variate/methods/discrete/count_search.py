"""Inversion of counting distributions whose parameters are lists, at a bounded cost and with no
table.

A narrow element is searched from its mode. A wide one is a corrected normal.
"""

import numpy as np

from variate.methods.core.cell_heights import DIRECTIONS
from variate.methods.core.cells import Cells
from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.nearly_normal import Expansion, expand
from variate.methods.core.ratio_of_uniforms import count_at
from variate.methods.core.sweep import Uniform
from variate.methods.discrete.chop_down import Recurrence, Sums, climb, descend
from variate.methods.discrete.reflection import Reflection, crest
from variate.numerics.arrays import Broadcast
from variate.numerics.jit.intrinsics import floor

# The u-error of the corrected normal falls as sd^-4, and is below 2e-13 from here.
NORMAL_SD = 512
_NO_EXPANSION = Expansion(0.0, 0.0, 0.0, 0.0, 0.0)


@lanes
def _invert(
    u: Uniform,
    first: int,
    direction: int,
    odds: float,
    b: float,
    c: float,
    d: float,
    mode: float,
    peak: float,
    below: float,
    q0: float,
    q1: float,
    q2: float,
    q3: float,
    q4: float,
) -> int:
    if q1 > 0.0:
        return count_at(first, floor(expand(u, q0, q1, q2, q3, q4)))
    left = (u if direction > 0 else 1.0 - u) - below
    if left > 0.0:
        return first + direction * int(climb(left, mode, peak, odds, b, c, d))
    return first + direction * int(descend(-left, mode, peak, odds, b, c, d))


def invert_recurrence(recurrence: Recurrence, wide: Expansion = _NO_EXPANSION) -> LaneSampler:
    """An element with an expansion is `first` plus its integer part."""
    cost = 25 + 1.2 * float(np.mean(recurrence.sd))
    return _invert.bind(*recurrence.distribution, *Sums.of(recurrence)[:3], *wide, cost=cost)


def _expansion(cells: Cells, direction: Broadcast) -> Expansion:
    """From the derivatives of log(f(x) / f(x - 1)), which are sums of powers over the cells."""
    top, factors = crest(cells)
    variance = 1 / sum(1 / factor for factor in factors)
    sd = np.sqrt(variance)
    shares = [sign * variance / factor for sign, factor in zip(DIRECTIONS, factors, strict=True)]
    second = sum(abs(share) * share for share in shares) * direction / sd
    third = sum(abs(share) * share * share for share in shares) / variance
    fourth = (
        sum(abs(share) * share * share * share for share in shares) * direction / (sd * variance)
    )
    standard = Expansion.of(second / 6, -third / 12, fourth / 20, 1 / sd)
    return standard.moved(np.where(direction > 0, top, 1 - top), sd)


def invert_cells(cells: Cells) -> LaneSampler:
    reflection = Reflection.of(cells)
    recurrence, wide = Recurrence.of(reflection), cells.variance > NORMAL_SD * NORMAL_SD
    if not np.any(wide):
        return invert_recurrence(recurrence)
    # A wide element keeps a recurrence with nothing to sum.
    emptied = (np.where(wide, 0, field) for field in recurrence[1:])
    searched = Recurrence(np.where(wide, cells.centre, recurrence.first), *emptied)
    terms = (np.where(wide, term, 0.0) for term in _expansion(*reflection))
    return invert_recurrence(searched, Expansion(*terms))
