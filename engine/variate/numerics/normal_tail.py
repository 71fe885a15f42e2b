"""The logarithm of the normal CDF, for set-up code."""

from variate.numerics.elementary import exp, log, log1p
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.elementwise import elementwise
from variate.numerics.special import HALF_LOG_TWO_PI

# Past this the series cancels, and short of it the continued fraction is slow.
_SWITCH = 2.0


@elementwise
@inline
def log_normal_cdf(x: float) -> float:
    """Within 1e-14 times the larger of 1 and its size (DLMF 7.6.2 and 7.9.1)."""
    size, log_height = abs(x), -0.5 * x * x - HALF_LOG_TWO_PI
    if not size >= _SWITCH:
        series = 1.0
        for k in range(26, 0, -1):
            series = 1.0 + series * (x * x / (2 * k + 1))
        return log(0.5 + x * series * exp(log_height))
    fraction = size
    for k in range(12 + int(400.0 / (size * size)), 0, -1):
        fraction = size + k / fraction
    log_tail = log_height - log(fraction)
    return log_tail if x < 0.0 else log1p(-exp(log_tail))
