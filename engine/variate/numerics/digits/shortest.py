"""The shortest decimal that reads back as a given float, by R. Giulietti's Schubfach method.

The float and the two ends of the interval that rounds to it are scaled by a power of ten that
leaves the interval between 1 and 10 wide. It then holds at most one multiple of 10, which is the
answer if it is there. If not, the nearest integer in the interval is.

The result has 17 digits, with zeros at its end if fewer are needed. It is given as its first eight
digits, its next eight and its last, with the number of digits that stand before the point.
"""

import numpy as np

from variate.numerics.arrays import Ints
from variate.numerics.digits.words import multiply_wide, quotient
from variate.numerics.jit.compiler import inline
from variate.numerics.jit.intrinsics import either, floor, fma, from_bits, small_int

_LEAST_POWER, _GREATEST_POWER = -292, 324
_HIDDEN_BIT = 2**52
# The floats from 2^-21 to 2^53, which are scaled by 10^22 at most. A float holds that exactly.
_LEAST_USUAL, _PAST_USUAL = 1023 - 21 << 52, 1023 + 53 << 52

Digits = tuple[int, int, int, int]


def _powers_of_ten() -> Ints:
    """The first 128 bits of each, rounded up, as a high and a low word."""
    words: list[int] = []
    for power in range(_LEAST_POWER, _GREATEST_POWER + 1):
        size = 10 ** abs(power)
        bits = size.bit_length()
        above, below = (size << 128, 1 << bits) if power >= 0 else (1 << 127 + bits, size)
        words += divmod(-(-above // below), 2**64)
    return np.array(words, np.uint64).view(np.int64)


_POWERS = _powers_of_ten()


@inline
def _scaled(high: int, low: int, x: int) -> int:
    """The product's integer part, made odd if it has a fraction, so that comparisons are exact."""
    whole, fraction = multiply_wide(high, low, x)
    return whole | ((fraction & -2) != 0)


@inline
def of_any(bits: int) -> Digits:
    """For the bits of a positive, finite float."""
    biased, fraction = bits >> 52, bits & _HIDDEN_BIT - 1
    significand = fraction | _HIDDEN_BIT if biased else fraction
    exponent = max(biased, 1) - 1075
    # Below a power of two the floats are twice as close.
    lopsided = (fraction == 0) & (biased > 1)
    # log10(2) and log10(4/3) with 22 bits of fraction, then log2(10) with 19.
    power = (exponent * 1_262_611 - lopsided * 524_031) >> 22
    shift = exponent + ((-power * 1_741_647) >> 19) + 1
    entry = np.uint64(2 * (-power - _LEAST_POWER))  # Unsigned, so that no sign is tested.
    high, low = _POWERS[entry], _POWERS[entry + np.uint64(1)]

    # In quarters. An odd float does not own the ends of its interval.
    odd = significand & 1
    lower = _scaled(high, low, (4 * significand - 2 + lopsided) << shift) + odd
    value = _scaled(high, low, (4 * significand) << shift)
    upper = _scaled(high, low, (4 * significand + 2) << shift) - odd

    below = value >> 2
    nearer_above = (value & 3) + (below & 1) > 2
    nearest = below + ((4 * below + 4 <= upper) & (nearer_above | (4 * below < lower)))
    tens = 10 * quotient(upper, 40)
    number = either((4 * tens >= lower) & (below >= 10), tens, nearest)
    while number < 10**16:
        number, power = number * 10, power - 1
    top, tens = quotient(number, 10**9), quotient(number, 10)
    return top, tens - top * 10**8, number - tens * 10, power + 17


@inline
def is_usual(bits: int) -> bool:
    """Whether the steps below take this positive float. They leave out the powers of two."""
    return (bits >= _LEAST_USUAL) & (bits < _PAST_USUAL) & (bits & _HIDDEN_BIT - 1 != 0)


@inline
def _factor(power: int, bit: int, value: float) -> float:
    return value if power & bit else 1.0


@inline
def _split(number: float, unit: float) -> tuple[float, float]:
    """The quotient and remainder of an integer below 2^31 in size."""
    units = floor((number + 0.5) * (1 / unit))
    return units, fma(-units, unit, number)


# The same as `of_any`, in three steps that a CPU takes for several floats at once. Each is a short
# chain of operations, so that the CPU can also overlap one vector with the next.


@inline
def usual_scale(bits: int) -> tuple[float, int]:
    """The power of ten that scales a usual float, and its exponent."""
    power = ((1075 - (bits >> 52) & 127) * 1_262_611 + 2**22 - 1) >> 22
    scale = _factor(power, 1, 1e1) * _factor(power, 2, 1e2) * _factor(power, 4, 1e4)
    return scale * (_factor(power, 8, 1e8) * _factor(power, 16, 1e16)), power


@inline
def usual_integer(bits: int, scale: float) -> tuple[float, float]:
    """The scaled answer, as its billions and the rest, which may be a little out of range.

    The scaled float is the exact sum of two floats, and no end of its interval is an integer.
    """
    x = from_bits(bits)
    whole = x * scale
    error = fma(x, scale, -whole)
    half_width = from_bits((bits & -_HIDDEN_BIT) - (53 << 52)) * scale
    top = floor(whole * 1e-9)
    rest = fma(-top, 1e9, whole)
    tens = np.rint((rest + error) * 0.1) * 10
    nearest = rest + np.rint(error)
    return top, tens if abs(rest - tens + error) < half_width else nearest


@inline
def usual_digits(top: float, rest: float, power: int) -> Digits:
    # The two comparisons stand for a division, since the rest is nearly in range.
    carry = (1.0 if rest >= 1e9 else 0.0) - (1.0 if rest < 0 else 0.0)
    top, rest = top + carry, fma(-carry, 1e9, rest)
    short = top < 1e7  # It has 16 digits, and so moves up by one.
    moved, left = _split(rest, 1e8)
    middle, last = _split(rest, 10.0)
    top = fma(top, 10.0, moved) if short else top
    middle = left if short else middle
    last = 0.0 if short else last
    return small_int(top), small_int(middle), small_int(last), 17 - short - power
