"""Zipf variates with no table: a power law on the reals is inverted, rounded and thinned.

After Hörmann and Derflinger, "Rejection-inversion to generate variates from monotone discrete
distributions", 1996. The first rank has a hat of its own exact weight.
"""

import numpy as np

from variate.methods.core.lanes import LaneSampler, lanes
from variate.methods.core.sweep import Uniform
from variate.numerics import portable
from variate.numerics.arrays import Broadcast
from variate.numerics.elementary import exp, expm1, log1p
from variate.numerics.jit.intrinsics import bits_of, floor

# One uniform settles this many leading bits of a rank. The pmf is flat across the others.
_LEADING_BITS = 26
_LARGEST_RANK = 2.0**63 - 1024
_LOG_START = 0.4054651081081644  # log(1.5), where the hat over the ranks from 2 begins
# An exponent of exactly 1 is drawn as one this far from it, which spares a special case.
_LEAST_RISE = 1e-100


@lanes
def _attempt(
    u: Uniform, v: Uniform, w: Uniform, rise: float, growth: float, rest: float, last: int
) -> tuple[int, bool]:
    """`rise` is 1 - exponent, and `rest` the area under the hat past the first rank."""
    beyond = u * rest - (1.0 - u)
    x = 1.5 * exp(log1p(max(beyond / rest * growth, -1.0)) / rise)
    rank = min(floor(x + 0.5), _LARGEST_RANK) if beyond > 0.0 else 1.0
    # The hat's area over the rank, divided by the rank's own weight.
    area = rank * (expm1(rise * log1p(0.5 / rank)) - expm1(rise * log1p(-0.5 / rank))) / rise
    loose = max((bits_of(rank) >> 52) - 1022 - _LEADING_BITS, 0)
    start = min(int(rank), last) >> loose << loose
    count = start + int(w * min(1 << loose, last - start + 1))
    return last if rank == _LARGEST_RANK else count, (rank == 1.0) | (v * area <= 1.0)


def zipf_by_rejection(exponent: Broadcast, high: Broadcast, last: Broadcast) -> LaneSampler:
    """`high` is the last rank, or infinity. Ranks stop at the integer `last`."""
    rise = np.where(exponent == 1, _LEAST_RISE, 1 - exponent)
    growth = portable.expm1(rise * portable.log((high + 0.5) / 1.5))
    rest = portable.exp(rise * _LOG_START) * (growth / rise)
    return _attempt.bind(rise, growth, rest, last, cost=25)
