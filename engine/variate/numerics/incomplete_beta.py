"""The regularised incomplete beta function, by its continued fraction (DLMF 8.17.22)."""

from variate.numerics.elementary import exp, log, log1p
from variate.numerics.jit.compiler import inline
from variate.numerics.special import log_gamma

# The fraction needs about sqrt(a + b) steps, so this serves shapes up to a million.
_MOST_STEPS = 4000


@inline
def _lower_tail(x: float, a: float, b: float, log_power: float) -> float:
    """For x below (a + 1) / (a + b + 2), by Lentz's recurrences."""
    ahead, behind, fraction = 1.0, 0.0, 1.0
    for step in range(1, _MOST_STEPS):
        m = step >> 1
        top = -(a + m) * (a + b + m) if step & 1 else m * (b - m)
        term = x * top / ((a + step - 1.0) * (a + step))
        ahead, behind = 1.0 + term / ahead, 1.0 / (1.0 + term * behind)
        fraction *= ahead * behind
        if abs(ahead * behind - 1.0) < 3e-16:
            break
    return exp(log_power + log_gamma(a + b) - log_gamma(a) - log_gamma(b)) / (a * fraction)


@inline
def beta_tails(x: float, a: float, b: float) -> tuple[float, float]:
    """I_x(a, b) and its complement, to a relative error of about 1e-15 (a + b) log(a + b)."""
    rising = x * (a + b + 2.0) < a + 1.0
    near, first, second = (x, a, b) if rising else (1.0 - x, b, a)
    tail = _lower_tail(near, first, second, a * log(x) + b * log1p(-x))
    return (tail, 1.0 - tail) if rising else (1.0 - tail, tail)
