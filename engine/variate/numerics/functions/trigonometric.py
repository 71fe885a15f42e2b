"""Trigonometric functions in radians, and their inverses.

An angle is first reduced to a number of quarter turns and a remainder within pi/4 of 0.
"""

import math

import numpy as np

from variate.numerics.arrays import Floats
from variate.numerics.elementary import LARGEST
from variate.numerics.functions.coefficients import ATAN, COSINE, SINE, TWO_OVER_PI
from variate.numerics.functions.extended import (
    ROUNDER,
    Pair,
    exact_product,
    exact_sum,
    ordered_sum,
    pair_product,
)
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import bits_of, floor, fma, from_bits, polynomial, sqrt

# Quarter turns, of which only the last two bits count, and the remainder.
Angle = tuple[int, Pair]

# From here on, three floats of pi/2 are too few and the quotient may be misjudged.
LARGE_ANGLE = 2.0**32
_HALF_PI = 1.5707963267948966, 6.123233995736766e-17
_HALF_PI_REST = -1.4973849048591698e-33
_LARGE_EXPONENT = 1023 + 32


def _turn_table() -> Floats:
    """For each exponent of a large angle, its last bit in quarter turns modulo 4, in four parts."""
    bits = int(TWO_OVER_PI, 16)
    table = np.empty((2048 - _LARGE_EXPONENT, 4))
    for part in range(4):
        scale = 50 + 52 * part
        shifts = (1280 + 1075 - exponent - scale for exponent in range(_LARGE_EXPONENT, 2048))
        table[:, part] = np.ldexp([float((bits >> shift) % 2**52) for shift in shifts], -scale)
    return table


_TURNS = _turn_table()


@inline
def reduce_small(x: float) -> Angle:
    """Cody and Waite's reduction, for |x| below LARGE_ANGLE."""
    rounded = fma(x, 2.0 / math.pi, ROUNDER)
    turns = rounded - ROUNDER
    second, second_low = exact_product(turns, -_HALF_PI[1])
    high, low = exact_sum(fma(turns, -_HALF_PI[0], x), second)
    return bits_of(rounded), (high, fma(turns, -_HALF_PI_REST, low + second_low))


@inline
def reduce_large(x: float) -> Angle:
    """Payne and Hanek's reduction, which skips the bits of 2/pi that give only whole turns."""
    bits = bits_of(x)
    row = max(((bits >> 52) & 0x7FF) - _LARGE_EXPONENT, 0)
    digits = from_bits((bits & (2**52 - 1)) | (1075 << 52))
    digits = math.copysign(digits, x) if abs(x) <= LARGEST else math.nan
    first, first_low = exact_product(digits, _TURNS[row, 0])
    second, second_low = exact_product(digits, _TURNS[row, 1])
    third, third_low = exact_product(digits, _TURNS[row, 2])
    high, low = exact_sum(first - 4.0 * floor(0.25 * first) + first_low, second)
    rounded = high + ROUNDER
    high, lost = exact_sum(high - (rounded - ROUNDER), low + second_low)
    high, low = exact_sum(high, third)
    low = lost + low + fma(digits, _TURNS[row, 3], third_low)
    return bits_of(rounded), pair_product((high, low), _HALF_PI)


@inline
def _sine_and_cosine(remainder: Pair) -> Pair:
    r, low = remainder
    z, z_low = exact_product(r, r)
    cosine, cosine_low = ordered_sum(1.0, -0.5 * z)
    cosine += fma(z * z, polynomial(z, COSINE), cosine_low - fma(r, low, 0.5 * z_low))
    return r + fma(z * r, polynomial(z, SINE), low * cosine), cosine


@inline
def sine_of(angle: Angle) -> float:
    """Within 1 ulp."""
    turns, remainder = angle
    sine, cosine = _sine_and_cosine(remainder)
    size = cosine if turns & 1 else sine
    return -size if turns & 2 else size


@inline
def cosine_of(angle: Angle) -> float:
    """Within 1 ulp."""
    return sine_of((angle[0] + 1, angle[1]))


@inline
def tangent_of(angle: Angle) -> float:
    """Within 2.5 ulp."""
    turns, remainder = angle
    sine, cosine = _sine_and_cosine(remainder)
    return (-cosine if turns & 1 else sine) / (sine if turns & 1 else cosine)


@inline
def atan2(y: float, x: float) -> float:
    """The angle of the point (x, y), within 2 ulp."""
    steep = abs(y) > abs(x)
    short, long = (abs(x), abs(y)) if steep else (abs(y), abs(x))
    # Past a slope of 1/2 the angle is measured from the diagonal, and the difference is exact.
    diagonal = short + short > long
    shrink = 0.5 if long > 1.0 else 1.0
    top = shrink * (short - long) if diagonal else short
    t = top / (shrink * short + shrink * long if diagonal else long)
    diagonal |= (short == long) & (long > 0.0)
    t = 0.0 if short == long else t
    offset = fma(t * t * t, polynomial(t * t, ATAN), t)
    quarters = 0.5 if diagonal else 0.0
    quarters, offset = (1.0 - quarters, -offset) if steep else (quarters, offset)
    quarters, offset = (2.0 - quarters, -offset) if bits_of(x) < 0 else (quarters, offset)
    return math.copysign(fma(quarters, _HALF_PI[0], fma(quarters, _HALF_PI[1], offset)), y)


@inline
def atan(x: float) -> float:
    """Within 2 ulp."""
    return atan2(x, 1.0)


@inline
def asin(x: float) -> float:
    """Within 3 ulp."""
    return atan2(x, sqrt(fma(-x, x, 1.0)))


@inline
def acos(x: float) -> float:
    """Within 3 ulp."""
    return atan2(sqrt(fma(-x, x, 1.0)), x)
