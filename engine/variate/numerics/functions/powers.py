"""Powers, and logarithms to other bases, by way of a logarithm of 64 bits.

Before their last rounding these are within a fraction of an ulp, so a result that a float can hold
comes out exactly.
"""

import math

from variate.numerics.elementary import (
    EXPONENT_BIAS,
    LARGEST,
    SMALLEST_NORMAL,
    clamp,
    split_exponent,
)
from variate.numerics.functions.coefficients import ATANH, EXP
from variate.numerics.functions.extended import (
    ROUNDER,
    Pair,
    exact_product,
    ordered_sum,
    pair_product,
)
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import bits_of, floor, fma, from_bits, polynomial, sqrt

# The leading part has 42 bits, so that its product with any exponent is exact.
_LN2 = 0.6931471805598903, 5.497923018708371e-14
_LOG2_E = 1.4426950408889634, 2.0355273740931033e-17
_LOG10_E = 0.4342944819032518, 1.098319650216765e-17
_TWO_THIRDS = 0.6666666666666666, 3.700743415417188e-17


@inline
def _long_log(x: float) -> Pair:
    """log(x) within 2^-63 of its size, for a positive, finite x."""
    tiny = x < SMALLEST_NORMAL
    m, raised = split_exponent(x * 2.0**54 if tiny else x)
    exponent = raised - (EXPONENT_BIAS + 54.0 if tiny else EXPONENT_BIAS)
    # log(m) = 2 atanh(s), with s = f / (2 + f).
    f = m - 1.0
    inverse = 1.0 / (2.0 + f)
    s = f * inverse
    s_low = fma(-s, f, fma(-2.0, s, f)) * inverse
    z = exact_product(s, s)
    cube = pair_product(z, (s, 0.0))
    third, third_low = pair_product(cube, _TWO_THIRDS)
    # The slope of 2 atanh(s) is 2 / (1 - z).
    rest = fma(2.0 * s_low, fma(z[0], z[0], z[0]) + 1.0, third_low)
    high, first_low = ordered_sum(2.0 * s, third)
    high, second_low = ordered_sum(exponent * _LN2[0], high)
    low = fma(exponent, _LN2[1], rest + first_low + second_low)
    return ordered_sum(high, fma(cube[0] * z[0], polynomial(z[0], ATANH), low))


@inline
def _long_exp(high: float, low: float) -> float:
    """exp(high + low), for `low` of a few ulp of `high` at most."""
    low = low if abs(high) < 750.0 else 0.0
    high = clamp(high, -750.0, 710.0)
    # Adding 2048 keeps the power of two positive.
    rounded = fma(high, _LOG2_E[0], ROUNDER + 2048.0)
    twos = rounded - (ROUNDER + 2048.0)
    r, r_low = ordered_sum(fma(twos, -_LN2[0], high), fma(twos, -_LN2[1], low))
    square, square_low = exact_product(0.5 * r, r)
    total, first_low = ordered_sum(1.0, r)
    total, second_low = ordered_sum(total, square)
    rest = fma(r_low, total, square_low + first_low + second_low)
    total += fma(2.0 * square * r, polynomial(r, EXP), rest)
    # Two factors, since the power of two alone may be out of range when the result is not.
    biased = bits_of(rounded) & 0xFFF
    half = biased >> 1
    return total * from_bits((half - 1) << 52) * from_bits((biased - half - 1) << 52)


@inline
def _at_the_ends(x: float, logarithm: float) -> float:
    """A logarithm of x, with the right value where x is not positive and finite."""
    logarithm = logarithm if x <= LARGEST else x
    return logarithm if x > 0.0 else (-math.inf if x == 0.0 else math.nan)


@inline
def log2(x: float) -> float:
    """Within 0.51 ulp."""
    high, low = pair_product(_long_log(x), _LOG2_E)
    return _at_the_ends(x, high + low)


@inline
def log10(x: float) -> float:
    """Within 0.51 ulp."""
    high, low = pair_product(_long_log(x), _LOG10_E)
    return _at_the_ends(x, high + low)


@inline
def power(x: float, y: float) -> float:
    """x^y within 1 ulp. Powers 2, -1 and 1/2 are x * x, 1 / x and sqrt(x). NaN stays NaN."""
    size = abs(x)
    logarithm, low = _long_log(size)
    high, low = pair_product((_at_the_ends(size, logarithm), low), (y, 0.0))
    result = 1.0 if (y == 0.0) | (size == 1.0) else _long_exp(high, low)
    integer = floor(y) == y
    odd = integer & (floor(0.5 * y) != 0.5 * y)
    result = math.copysign(result, x) if odd else result
    result = math.nan if ((x < 0.0) & (not integer)) | (x != x) | (y != y) else result
    result = x * x if y == 2.0 else result
    result = 1.0 / x if y == -1.0 else result
    return sqrt(x) if y == 0.5 else result
