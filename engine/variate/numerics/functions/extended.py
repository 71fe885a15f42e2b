"""Numbers carried as the sum of two floats, for the steps where 53 bits are too few.

See Dekker, "A floating-point technique for extending the available precision", 1971.
"""

from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import fma

# The leading float, and a correction that is far smaller.
Pair = tuple[float, float]

# Adding this rounds a float below 2^51 to an integer, and leaves that integer in the low bits.
ROUNDER = 1.5 * 2.0**52


@inline
def exact_sum(a: float, b: float) -> Pair:
    total = a + b
    from_b = total - a
    return total, (a - (total - from_b)) + (b - from_b)


@inline
def ordered_sum(large: float, small: float) -> Pair:
    """`exact_sum` at half the cost, where `large` is 0 or at least as large as `small`."""
    total = large + small
    return total, small - (total - large)


@inline
def exact_product(a: float, b: float) -> Pair:
    product = a * b
    return product, fma(a, b, -product)


@inline
def pair_product(a: Pair, b: Pair) -> Pair:
    """Within about 2^-104 of its size."""
    high, low = exact_product(a[0], b[0])
    return high, fma(a[0], b[1], fma(a[1], b[0], low))
