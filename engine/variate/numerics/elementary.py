"""Portable elementary functions for kernels; `portable` has them for Python and arrays.

They use only IEEE operations, in a fixed order, and their branches become selects, so loops around
them vectorise. A test holds each to its stated error against mpmath.
"""

import math

from variate.numerics.coefficients import EXP, LOG, SHORT_LOG, SINE
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import bits_of, fma, from_bits, polynomial, shift_right

LARGEST = 1.7976931348623157e308
SMALLEST_NORMAL = 2.2250738585072014e-308
EXPONENT_BIAS = 2.0**52 + 1023.0

_LN2_HIGH, _LN2_LOW = 0.6931471805599453, 2.3190468138462996e-17
_LOG2_E = 1.4426950408889634
_ONE_BITS, _SQRT_HALF_BITS = 0x3FF0000000000000, 0x3FE6A09E667F3BCD
_TWO_52_BITS = 0x4330000000000000
_FRACTION_MASK = 2**52 - 1
# Adding this rounds a float below 2^51 to an integer, and leaves that integer in the low bits.
_ROUNDER = 1.5 * 2.0**52
# The ends of the ranges on which LOG and EXP were fitted.
_LOG_LOW, _LOG_HIGH, _EXP_LIMIT = -0.2928, 0.4142, 0.3465


@inline
def clamp(x: float, low: float, high: float) -> float:
    x = low if x < low else x
    return high if x > high else x


@inline
def product_error(a: float, b: float) -> float:
    """What rounding took from a * b, exactly."""
    return fma(a, b, -(a * b))


@inline
def _log1pmx_near_zero(f: float) -> float:
    s = f / (2.0 + f)
    z = s * s
    return s * fma(z, polynomial(z, LOG), -f)


@inline
def split_exponent(x: float) -> tuple[float, float]:
    """m and EXPONENT_BIAS + e, where x = m 2^e and m is within a factor of sqrt(2) of 1."""
    bits = bits_of(x) + (_ONE_BITS - _SQRT_HALF_BITS)
    m = from_bits((bits & _FRACTION_MASK) + _SQRT_HALF_BITS)
    return m, from_bits(shift_right(bits, 52) | _TWO_52_BITS)


@inline
def _log_shifted(x: float, shift: float) -> float:
    """log(x / 2^shift) for a normal, positive x."""
    m, raised = split_exponent(x)
    exponent, f = raised - (EXPONENT_BIAS + shift), m - 1.0
    return fma(exponent, _LN2_HIGH, f + fma(exponent, _LN2_LOW, _log1pmx_near_zero(f)))


@inline
def log_ordinary(x: float) -> float:
    """log(x) within 1.5 ulp, for x positive, finite and not subnormal, such as a uniform."""
    return _log_shifted(x, 0.0)


@inline
def log(x: float) -> float:
    """log(x) within 1.5 ulp, for any x."""
    tiny = x < SMALLEST_NORMAL
    result = _log_shifted(x * 2.0**54 if tiny else x, 54.0 if tiny else 0.0)
    result = result if x <= LARGEST else x
    return result if x > 0.0 else (-math.inf if x == 0.0 else math.nan)


@inline
def exponential_quantile(u: float) -> float:
    """-log(1 - u) within 7 ulp, for u in [0, 1). It takes two thirds of the time of `log`."""
    m, raised = split_exponent(1.0 - u)
    # A small u would lose its last digits on the way through 1 - u.
    s = (u if u < -_LOG_LOW else 1.0 - m) / (1.0 + m)
    z = s * s
    a, b, c, d, e, f = SHORT_LOG
    series = fma(z, fma(z, fma(z, polynomial(z, (c, d, e, f)), b), a), 2.0)
    return fma(EXPONENT_BIAS - raised, _LN2_HIGH, s * series)


@inline
def log1p(x: float) -> float:
    """log(1 + x) within 2 ulp."""
    total = 1.0 + x
    lost = (x - (total - 1.0)) / total
    return log(total) + (lost if (total > 0.0) & (total <= LARGEST) else 0.0)


@inline
def log1pmx(x: float) -> float:
    """log(1 + x) - x within 12 ulp, with no cancellation near 0."""
    return _log1pmx_near_zero(x) if (x > _LOG_LOW) & (x < _LOG_HIGH) else log1p(x) - x


@inline
def _reduce(x: float) -> tuple[float, int]:
    """exp(x) as (1 + rest) 2^power, with 2048 added to the power to keep it positive."""
    rounded = fma(x, _LOG2_E, _ROUNDER + 2048.0)
    power = rounded - (_ROUNDER + 2048.0)
    r = fma(power, -_LN2_LOW, fma(power, -_LN2_HIGH, x))
    return fma(r * r, polynomial(r, EXP), r), bits_of(rounded) & 0xFFF


@inline
def _power_of_two(power: int) -> float:
    return from_bits((power + 1023) << 52)


@inline
def exp(x: float) -> float:
    """exp(x) within 1 ulp, with gradual underflow."""
    rest, power = _reduce(clamp(x, -750.0, 710.0))
    # Two factors, since 2^power alone may be out of range when the result is not.
    half = power >> 1
    return (1.0 + rest) * _power_of_two(half - 1024) * _power_of_two(power - half - 1024)


@inline
def scaled_exp(scale: float, x: float) -> float:
    """scale exp(x) within 3 ulp, also where exp(x) alone would overflow or underflow.

    Past x = 1418, where only a subnormal scale is still in range, any scale but 0 overflows.
    """
    root = exp(clamp(0.5 * x, -750.0, 709.0))
    return (scale * 2.0**60 if x > 1418.0 else scale) * root * root


@inline
def expm1(x: float) -> float:
    """exp(x) - 1 within 2 ulp."""
    rest, power = _reduce(clamp(x, -40.0, 710.0))
    half = _power_of_two(power - 2049)
    return x if abs(x) < 1e-20 else 2.0 * fma(half, rest, half - 0.5)


@inline
def expm1mx(x: float) -> float:
    """exp(x) - 1 - x within 12 ulp, with no cancellation near 0."""
    return x * x * polynomial(x, EXP) if abs(x) < _EXP_LIMIT else expm1(x) - x


@inline
def _nearest_integer(x: float) -> tuple[float, float]:
    """The distance of x from its nearest integer, and -1 to the power of that integer."""
    rounded = x + _ROUNDER
    return x - (rounded - _ROUNDER), from_bits(_ONE_BITS | (bits_of(rounded) << 63))


@inline
def sin_pi(x: float) -> float:
    """sin(pi x) within 3 ulp, for |x| < 2^51."""
    r, sign = _nearest_integer(x)
    return sign * r * polynomial(r * r, SINE)


@inline
def cos_pi(x: float) -> float:
    """cos(pi x) within 3 ulp, for |x| < 2^51."""
    r, sign = _nearest_integer(x)
    r = 0.5 - abs(r)
    return sign * r * polynomial(r * r, SINE)
