"""The tails of a `Cdf` past its depth, down to the smallest float. Not portable."""

import math

from variate.methods.cdf.base import Cdf, Unresolved, neighbour
from variate.numerics.arrays import Array, Floats
from variate.refusal import Refusal

# This far short of its depth, what a `Cdf` leaves out is below the rounding of a tail.
_MARGIN = 40.0
# A `Cdf` that is shallower still is so by noise or overflow, which no cut would cure.
_LEAST_REACH = 60.0


def faintest(cdf: Cdf) -> float:
    """The least tail that `cdf.tails` gives to full precision."""
    return math.exp(-max(cdf.depth - _MARGIN, _LEAST_REACH))


def far_tails(cdf: Cdf, x: Array) -> tuple[Floats, Floats]:
    """P(X <= x) and P(X > x). A faint tail is read from a cut that holds nothing else."""
    below, above, _ = cdf.tails(x)
    return _deepen(cdf, x, below, 0, 1.0), _deepen(cdf, x, above, 1, 1.0)


def _deepen(cdf: Cdf, x: Array, tail: Floats, upper: int, share: float) -> Floats:
    """One tail of a cut that holds `share` of the whole, as a share of the whole."""
    faint = (tail < faintest(cdf)) & (x >= cdf.low) & (x < cdf.high)
    tail = tail * share
    if not faint.any() or (cdf.integer and x.dtype.kind == "f"):
        return tail
    x = x[faint]
    try:
        if upper:
            # A cut that starts at an atom may be nearly all that atom, and the next leaves it out.
            cut = cdf.within(max(x.min().item(), neighbour(cdf.low, 1, cdf.integer)), cdf.high)
        else:
            cut = cdf.within(cdf.low, x.max().item())
        if cut is None or cut is cdf or isinstance(cut, Unresolved) or cut.log_total == -math.inf:
            return tail
        share *= math.exp(cut.log_total - cdf.log_total)
        tail[faint] = _deepen(cut, x, cut.tails(x)[upper], upper, share) if share else 0.0
    except Refusal:
        pass  # Floats cannot resolve the cut, and the tail is right to within `faintest`.
    return tail
