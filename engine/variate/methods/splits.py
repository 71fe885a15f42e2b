"""Binomial and hypergeometric draws whose parameters change with every draw.

They are the ratio of uniforms with its set-up moved into the vector loop. Each counts the emptiest
cell, whose mode is then found in floats to far less than a standard deviation.
"""

from variate.methods.cell_heights import bend, bend_of_four
from variate.methods.lanes import lanes
from variate.methods.ratio_of_uniforms import hat_width, is_under, propose
from variate.methods.sweep import Uniform
from variate.numerics.elementary import SMALLEST_NORMAL, log_ordinary
from variate.numerics.intrinsics import floor
from variate.numerics.special import stirling_error

# Nanoseconds a draw, with its rejections and the array work around it.
BINOMIAL_COST, HYPERGEOMETRIC_COST = 35.0, 50.0
# Near 2^63 the mean is rounded by 1e-6 sd, which the hat must still cover.
_SLACK = 1.00001


@lanes
def binomial(u: Uniform, v: Uniform, trials: int, p: float, q: float) -> tuple[int, bool]:
    """q is 1 - p, given apart so that neither loses its digits."""
    rare, common = min(p, q), max(p, q)
    mean = trials * rare
    mode = floor(mean + rare) if trials > 1 else 0.0
    a, b = mode + 1.0, (trials - mode) + 1.0
    step = propose(u, v, _SLACK * hat_width(mean * common), mode - mean)
    slope = log_ordinary(max(rare * b / (common * a), SMALLEST_NORMAL))
    level = stirling_error(a) + stirling_error(b)
    accepted = is_under(u, step, level, slope, bend(step, a) + bend(-step, b))
    count = int(mode) + int(step) if mean > 0.0 else 0
    return count if p <= q else trials - count, accepted | (mean == 0.0)


@lanes
def hypergeometric(u: Uniform, v: Uniform, draws: int, good: int, bad: int) -> tuple[int, bool]:
    total = good + bad
    taken, marked = min(draws, total - draws), min(good, bad)
    share = marked / max(total, 1)
    mean = taken * share
    mode = floor((taken + 1.0) * (marked + 1.0) / (total + 2.0))
    a, b, c = mode + 1.0, (marked - mode) + 1.0, (taken - mode) + 1.0
    d = (total - marked - taken) + a
    variance = mean * (1.0 - share) * (total - taken) / max(total - 1, 1)
    step = propose(u, v, _SLACK * hat_width(variance), mode - mean)
    level = (stirling_error(a) + stirling_error(b)) + (stirling_error(c) + stirling_error(d))
    slope = log_ordinary(b * c / (a * d))
    accepted = is_under(u, step, level, slope, bend_of_four(step, a, b, c, d))
    count = int(mode) + int(step) if mean > 0.0 else 0
    count = count if marked == good else taken - count
    return count if taken == draws else good - count, accepted | (mean == 0.0)
